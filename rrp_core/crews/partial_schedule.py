"""A schedule as it is built up, job by job."""

from __future__ import annotations

import heapq
import math
from collections.abc import Iterable
from typing import NamedTuple

from ..plan import Slot
from ..problem import DEPOTS
from ..routes import Routes
from .crew_problem import CrewProblem, Rank


class PartialSchedule(NamedTuple):
    """A schedule so far. Each job starts once a crew is free and a route leads to it."""

    crew_problem: CrewProblem
    slots: list[Slot]
    ends: dict[int, float]
    opened: dict[int, float]
    free: list[float]
    """When each crew is free, as a heap."""

    @classmethod
    def of(cls, crew_problem: CrewProblem, order: Iterable[int] = ()) -> PartialSchedule:
        """Jobs that no route leads to when their turn comes are left out."""
        partial = cls(crew_problem, [], {}, {DEPOTS: 0.0}, [0.0] * crew_problem.crews)
        for job in order:
            if partial.next_start(job) < math.inf:
                partial.add(job)
        return partial

    def copy(self) -> PartialSchedule:
        return PartialSchedule(
            self.crew_problem, [*self.slots], {**self.ends}, {**self.opened}, [*self.free]
        )

    def next_start(self, job: int) -> float:
        return max(self.free[0], self.crew_problem.access(job, self.opened))

    def add(self, job: int) -> None:
        slot = Slot(job, self.next_start(job), self.crew_problem.durations[job])
        self.slots.append(slot)
        self.ends[job] = slot.end
        heapq.heapreplace(self.free, slot.end)
        passable = [(job, piece) for piece in self.crew_problem.problem.jobs[job].pieces]
        while passable:
            finished, piece = passable.pop()
            reached = min([self.opened.get(island, math.inf) for island in piece])
            time = max(reached, self.ends[finished])
            for island in piece:
                if time < self.opened.get(island, math.inf):
                    self.opened[island] = time
                    passable += [
                        way for way in self.crew_problem.pieces_at[island] if way[0] in self.ends
                    ]

    def rank(self) -> Rank:
        return self.crew_problem.rank(self.opened)

    def order(self) -> list[int]:
        return [slot.job for slot in sorted(self.slots, key=lambda slot: slot.start)]

    def trimmed(self) -> PartialSchedule:
        needed = Routes(self.crew_problem.problem, self.ends).jobs_needed(self.crew_problem.people)
        return PartialSchedule.of(self.crew_problem, (job for job in self.order() if job in needed))
