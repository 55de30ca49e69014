"""The paper's P5 and P6: one job starts each period, and the longest may turn out to be last.

score = (jobs − 1)·period + the largest cap
"""

from __future__ import annotations

from ..plan import Slot
from ..problem import Selection
from ..solver.quotas import Quota
from .deadline import DeadlineModel
from .ordering import outward, staggered
from .search import Search


class Blind(DeadlineModel):
    ends_at_makespan = False

    @property
    def charge(self) -> float:
        return self.problem.period + self.cost_per_job

    def finish(self, selection: Selection) -> float:
        return float(self.times[list(selection)].max()) - self.problem.period

    def score(self, selection: Selection) -> float:
        return self.finish(selection) + self.problem.period * len(selection)

    def timetable(self, selection: Selection) -> list[Slot]:
        # Every order meets the score, so take the one that serves people best.
        order = outward(self.problem, selection, self.times)
        return staggered(order, self.times, self.problem.period)

    def finish_bound(self, search: Search, fewest: float) -> float:
        return search.bottleneck() - self.problem.period

    def quotas(self, search: Search, deadline: float) -> list[Quota]:
        return [Quota(self.times - self.problem.period > deadline, 0)]
