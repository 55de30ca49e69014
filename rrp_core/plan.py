"""The answer: which jobs to do and when, and what that means for each island."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

from .problem import TOLERANCE, Job, Problem
from .routes import Routes, RouteTree, first_routes


class Slot(NamedTuple):
    """A line of a timetable. `job` is a position in `Problem.jobs`."""

    job: int
    start: float
    duration: float
    crew: int | None = None
    pause: float = 0.0
    """The nights between its start and its end."""

    @property
    def end(self) -> float:
        return self.start + self.duration + self.pause


@dataclass(frozen=True)
class Step:
    """A job of the plan, with its times and what it is for."""

    job: Job
    order: int
    start: float
    duration: float
    end: float
    crew: int | None
    accessible: bool
    """Whether a crew can drive to it from a depot at its start."""
    people: float
    """Whose first route to a depot runs over it."""
    opens: tuple[int, ...]
    """The islands whose first route is complete when it ends."""


@dataclass(frozen=True, eq=False)
class Plan:
    problem: Problem
    model: str
    timetable: Sequence[Slot]
    makespan: float
    bound: float
    """No plan does better on what was minimised."""
    optimal: bool
    warnings: tuple[str, ...] = ()
    solve_seconds: float = 0.0

    @property
    def status(self) -> str:
        return "optimal" if self.optimal else "feasible"

    @property
    def selection(self) -> list[int]:
        return [slot.job for slot in self.timetable]

    @cached_property
    def ends(self) -> dict[int, float]:
        return {slot.job: slot.end for slot in self.timetable}

    @cached_property
    def routes(self) -> RouteTree:
        return first_routes(self.problem, self.ends)

    def _accessible(self) -> list[bool]:
        routes = self.routes
        if not isinstance(routes, Routes):  # a crew takes any road, however long
            routes = Routes(self.problem, self.ends)
        access = routes.access
        return [access.get(slot.job, math.inf) <= slot.start + TOLERANCE for slot in self.timetable]

    @property
    def opened(self) -> Mapping[int, float]:
        """When each island is reached. Those that the plan never reaches are absent."""
        return self.routes.opened

    @cached_property
    def steps(self) -> tuple[Step, ...]:
        people, opens = self.routes.people_served(), self.routes.islands_opened()
        return tuple(
            Step(
                job=self.problem.jobs[slot.job],
                order=order,
                start=slot.start,
                duration=slot.duration,
                end=slot.end,
                crew=slot.crew,
                accessible=accessible,
                people=people.get(slot.job, 0.0),
                opens=tuple(opens.get(slot.job, ())),
            )
            for order, (slot, accessible) in enumerate(zip(self.timetable, self._accessible()), 1)
        )

    @property
    def person_time(self) -> float:
        """People times the time until they are reached, summed over those who are."""
        demand = self.problem.demand
        return sum(demand.get(island, 0.0) * time for island, time in self.opened.items())

    @cached_property
    def workload(self) -> list[tuple[float, int]]:
        """The number of jobs under way, from each time at which it changes."""
        changes: dict[float, int] = {}
        for slot in self.timetable:
            for time, change in ((round(slot.start, 6), 1), (round(slot.end, 6), -1)):
                changes[time] = changes.get(time, 0) + change
        busy, workload = 0, []
        for time in sorted(changes):
            busy += changes[time]
            workload.append((time, busy))
        return workload

    @property
    def peak_jobs(self) -> int:
        # A job that takes no time still needs somebody.
        return max((max(busy, 1) for _, busy in self.workload), default=0)

    @property
    def idle_time(self) -> float:
        """How long nothing is under way between the first start and the last end."""
        spans = zip(self.workload, self.workload[1:])
        return sum(until - since for (since, busy), (until, _) in spans if not busy)
