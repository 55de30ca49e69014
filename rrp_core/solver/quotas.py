"""Side constraints on a selection. Each model states "score at most this" as a few of them."""

from __future__ import annotations

from collections.abc import Iterable
from typing import NamedTuple

import numpy as np

from ..problem import Selection
from .instance import Instance, jobs_of
from .reductions import reduce

_ROUNDING = 1e-9


class Quota(NamedTuple):
    """The weights of the chosen jobs, none negative, add up to no more than `most`."""

    weights: np.ndarray
    most: float

    def spare(self, jobs: Selection) -> float:
        return self.most - float(self.weights[list(jobs)].sum())

    def allows(self, jobs: Selection) -> bool:
        return self.spare(jobs) >= -_ROUNDING


def restrict(instance: Instance, quotas: Iterable[Quota]) -> tuple[Instance, list[Quota]] | None:
    """Drop the jobs that no quota has room for, and the quotas that cannot bind.

    The quotas returned count only the jobs still to be chosen. None means that nothing fits.
    The instance is reduced again, so its costs must rank jobs as the score does.
    """
    quotas = list(quotas)
    while True:
        left = [Quota(quota.weights, quota.spare(instance.forced)) for quota in quotas]
        if not all(quota.allows([]) for quota in left):
            return None
        jobs = jobs_of(instance.links)
        fits = np.ones(len(jobs), dtype=bool)
        for quota in left:
            fits &= quota.weights[jobs] <= quota.most + _ROUNDING
        if fits.all():
            break
        instance = instance.only(link for link, fit in zip(instance.links, fits) if fit)
        if not instance.solvable():
            return None
        instance = reduce(instance)
    loosest_first = sorted((q for q in left if not q.allows(jobs)), key=lambda q: -q.most)
    return instance, list({q.weights[jobs].tobytes(): q for q in loosest_first}.values())
