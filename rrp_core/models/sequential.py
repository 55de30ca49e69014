"""The paper's P4: one job at a time, each in a window as long as the largest maximum.

    score = (jobs − 1)·window + level(selection)

The shortest job goes last, so the worst case keeps all of them as long as it can. A level never
exceeds the window, so the best selection has the fewest jobs, and then the lowest level.
"""

from __future__ import annotations

import math
from collections.abc import Callable

import numpy as np

from ..arrays import Floats
from ..plan import Slot
from ..problem import TOLERANCE, Selection
from ..solver.quotas import Quota
from .base import Model
from .budget import level, worst_scenario
from .ordering import longest_first, staggered
from .search import Search


class Sequential(Model):
    @property
    def ranking(self) -> tuple[Floats, ...]:
        return self.problem.caps, self.problem.minima

    @property
    def cost_per_job(self) -> float:
        return 0.0  # the fewest jobs win already

    @property
    def _window(self) -> float:
        return float(self.problem.maxima.max())

    def _final_window(self, selection: Selection) -> float:
        """Once the roads are chosen, the window need only hold the longest (section 4.3)."""
        tight = float(self.problem.maxima[list(selection)].max())
        return tight if self.problem.tighten else self._window

    def score(self, selection: Selection) -> float:
        return (len(selection) - 1) * self._window + level(self.problem, selection)

    def makespan(self, selection: Selection) -> float:
        return (len(selection) - 1) * self._final_window(selection) + level(self.problem, selection)

    def makespan_bound(self, search: Search) -> float:
        # No window shrinks below the bottleneck, and no makespan by more than its window does.
        return search.bound * (search.bottleneck() / self._window if self.problem.tighten else 1)

    def timetable(self, selection: Selection) -> list[Slot]:
        times = worst_scenario(self.problem, selection, selection)
        return staggered(longest_first(selection, times), times, self._final_window(selection))

    def optimise(self, search: Search) -> None:
        quick = search.few_and_quick()
        fewest = quick.bound
        if fewest < len(search.best):
            fewest = search.cheapest(search.ones, below=len(search.best)).bound
        lowest = float(self.problem.minima[search.candidates].min())
        search.raise_bound((fewest - 1) * self._window + lowest)
        if fewest < len(search.best):
            return
        # A level is low because one job has a low cap, or because the slack runs out.
        routes = self._with_low_cap, self._with_little_slack
        if all(self._lower_level(search, route) for route in routes):
            search.raise_bound(search.value)
        if quick.proved and quick.jobs is not None and self.value(quick.jobs) <= search.value:
            return
        for route in routes:
            quotas = route(search, level(self.problem, search.best) + TOLERANCE / 4)[1]
            search.cheapest(self.times, quotas, below=math.fsum(self.times[search.best]))

    def _lower_level(
        self, search: Search, route: Callable[[Search, float], tuple[Floats, list[Quota]]]
    ) -> bool:
        """Lower the level for as long as this route can. Returns whether that end is proved."""
        while (target := level(self.problem, search.best) - TOLERANCE) >= 0:
            before = search.value
            costs, quotas = route(search, target)
            found = search.cheapest(costs, quotas, enough=math.fsum(costs))
            if search.value >= before:
                return found.proved and found.jobs is None
        return True

    def _with_low_cap(self, search: Search, target: float) -> tuple[Floats, list[Quota]]:
        count = len(search.best)
        return search.ones, [search.at_most(count), Quota(self.times > target, count - 1)]

    def _with_little_slack(self, search: Search, target: float) -> tuple[Floats, list[Quota]]:
        count = len(search.best)
        covered = np.minimum(self.problem.minima, target)
        most = count * target - max(self.problem.slack, TOLERANCE / 8)
        return covered, [search.at_most(count), Quota(covered, most)]
