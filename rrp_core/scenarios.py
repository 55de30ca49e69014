"""Seeded repair times inside the uncertainty set."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from .arrays import Floats
from .errors import InputError
from .limits import MAX_SCENARIOS
from .problem import Problem
from .text import number, tr

_CELLS = 2_000_000  # times held in memory at once


def check_sampling(count: int, seed: int) -> None:
    if not 1 <= count <= MAX_SCENARIOS or seed < 0:
        raise InputError(
            tr(
                "SCENARIOS must lie between 1 and {most}, and SEED must be 0 or more.",
                most=number(MAX_SCENARIOS),
            )
        )


def draw_scenarios(problem: Problem, count: int, seed: int) -> Iterator[Floats]:
    """Batches with a row per scenario and a column per job.

    Each time is drawn evenly from its range. If a draw overspends the budget, all of its overruns
    shrink by one factor until it just fits, so no draw is rejected however tight the budget.
    """
    check_sampling(count, seed)
    rng, spreads = np.random.default_rng(seed), problem.maxima - problem.minima
    rows = max(1, _CELLS // max(len(spreads), 1))
    for first in range(0, count, rows):
        overruns = rng.random((min(rows, count - first), len(spreads))) * spreads
        spent = overruns.sum(axis=1)
        over = spent > problem.slack
        overruns[over] *= (problem.slack / spent[over])[:, None]
        yield problem.minima + overruns
