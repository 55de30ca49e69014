"""The paper's P3: one job starts each period, longest first, and each may take its cap.

    score = max over k of (k − 1)·period + the k-th largest cap

This is the exact worst case of an order fixed in advance. It meets a deadline if and only if,
for each k, fewer than k jobs are too long to start in k-th place.
"""

from __future__ import annotations

import numpy as np

from ..arrays import Floats
from ..plan import Slot
from ..problem import Selection
from ..solver.quotas import Quota
from .deadline import DeadlineModel
from .ordering import longest_first, staggered
from .search import Search


def staggered_ends(times: Floats, period: float) -> Floats:
    """When each job ends if they start longest first. Each row of `times` is a scenario."""
    return -np.sort(-times) + period * np.arange(times.shape[-1])


class Robust(DeadlineModel):
    def score(self, selection: Selection) -> float:
        return float(staggered_ends(self.times[list(selection)], self.problem.period).max())

    def timetable(self, selection: Selection) -> list[Slot]:
        return staggered(longest_first(selection, self.times), self.times, self.problem.period)

    def finish_bound(self, search: Search, fewest: float) -> float:
        forced = self.score(search.core.forced) if search.core.forced else 0.0
        return max(forced, search.bottleneck(), (fewest - 1) * self.problem.period)

    def quotas(self, search: Search, deadline: float) -> list[Quota]:
        return [
            Quota(self.times > time_left, place - 1)
            for place, time_left in self.places_at_risk(search.candidates, deadline)
        ]

    def places_at_risk(self, jobs: Selection, deadline: float) -> list[tuple[int, float]]:
        """Each place in the order at which these jobs could be late, and the time left there."""
        period = self.problem.period
        late = np.flatnonzero(staggered_ends(self.times[list(jobs)], period) > deadline)
        # Once a place starts after the deadline, later ones add nothing.
        late = late[: np.searchsorted(late, deadline / period, side="right") + 1]
        return [(before + 1, deadline - before * period) for before in late.tolist()]
