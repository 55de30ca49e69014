"""One crew goes from job to job without a break (the note in the paper's section 6).

    score = min(Σ maximum, Σ minimum + slack)

So the best selection is the better of two plain Steiner trees.
"""

from __future__ import annotations

import math

from ..arrays import Floats
from ..plan import Slot
from ..problem import Selection
from .base import Model
from .budget import worst_scenario
from .ordering import outward
from .search import Search


class SingleCrew(Model):
    @property
    def ranking(self) -> tuple[Floats, ...]:
        return self.problem.maxima, self.problem.minima

    def score(self, selection: Selection) -> float:
        jobs, problem = list(selection), self.problem
        return min(math.fsum(problem.maxima[jobs]), math.fsum(problem.minima[jobs]) + problem.slack)

    def timetable(self, selection: Selection) -> list[Slot]:
        times = worst_scenario(self.problem, selection)
        slots: list[Slot] = []
        for job in outward(self.problem, selection, times):
            slots.append(Slot(job, slots[-1].end if slots else 0.0, float(times[job])))
        return slots

    def optimise(self, search: Search) -> None:
        problem = self.problem
        trees = [(problem.maxima + self.cost_per_job, 0.0)]
        if problem.gamma < 1:
            trees.append((problem.minima + self.cost_per_job, problem.slack))
            for costs, _ in trees:  # so that both have a plan before either uses up the time
                search.cheapest(costs, exact=False)
        bounds = [
            extra + search.cheapest(costs, below=search.value - extra).bound
            for costs, extra in trees
        ]
        search.raise_bound(min(bounds))
