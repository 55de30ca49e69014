"""What a model must say about a selection of jobs."""

from __future__ import annotations

from abc import ABC, abstractmethod

from ..arrays import Floats
from ..plan import Slot
from ..problem import Problem, Selection
from .search import Search


class Model(ABC):
    """The reductions rely on a score that treats jobs alike and never falls when a time grows."""

    ends_at_makespan = True
    """Whether the timetable shows the worst case itself."""

    def __init__(self, problem: Problem) -> None:
        self.problem = problem

    @property
    def times(self) -> Floats:
        """The time of each job taken alone. Its total breaks the last tie."""
        return self.problem.caps

    @property
    def ranking(self) -> tuple[Floats, ...]:
        """One or two times. A job can replace another if it is no slower in each."""
        return (self.times,)

    @property
    def cost_per_job(self) -> float:
        return self.problem.epsilon * self.problem.period

    @abstractmethod
    def score(self, selection: Selection) -> float:
        """The makespan of a selection, which is not empty."""

    @abstractmethod
    def timetable(self, selection: Selection) -> list[Slot]:
        """Its jobs in order, with the times of the scenario that the score speaks of."""

    @abstractmethod
    def optimise(self, search: Search) -> None:
        """Offer selections and raise the bound until they meet, then break ties."""

    def value(self, selection: Selection) -> float:
        """What is minimised."""
        return self.score(selection) + self.cost_per_job * len(selection) if selection else 0.0

    def makespan(self, selection: Selection) -> float:
        return self.score(selection)

    def makespan_bound(self, search: Search) -> float:
        """The bound of an unfinished search, on the scale of the makespan."""
        return max(0.0, search.bound - self.cost_per_job * len(search.best))
