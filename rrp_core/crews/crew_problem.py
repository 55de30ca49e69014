"""The jobs that can matter to crews, and how schedules of them rank."""

from __future__ import annotations

import heapq
import math
from collections import defaultdict
from functools import cached_property

from ..problem import DEPOTS, Problem
from ..routes import Routes
from ..solver.instance import Instance, jobs_of
from ..solver.reductions import Reducer

OBJECTIVES = ("person_time", "finish")
"""A position is a value of the `OBJECTIVE` parameter."""

Rank = tuple[float, float]
"""The objective, and then the other one, which breaks its ties."""


def rank(objective: str, person_time: float, finish: float) -> Rank:
    person_time, finish = float(f"{person_time:.11g}"), round(finish, 7)
    return (finish, person_time) if objective == "finish" else (person_time, finish)


class CrewProblem:
    def __init__(self, problem: Problem, crews: int, objective: str) -> None:
        self.problem, self.objective = problem, objective
        self.durations: list[float] = problem.caps.tolist()
        self.people = {island: problem.demand[island] for island in sorted(problem.cut_off)}
        self.jobs = _useful_jobs(problem)
        self.crews = min(crews, max(len(self.jobs), 1))
        self.islands = {job: _islands(problem, job) for job in self.jobs}
        self.pieces_at: dict[int, list[tuple[int, tuple[int, ...]]]] = defaultdict(list)
        for job in self.jobs:
            for piece in problem.jobs[job].pieces:
                for island in piece:
                    self.pieces_at[island].append((job, piece))

    def rank(self, opened: dict[int, float]) -> Rank:
        if not all(island in opened for island in self.people):
            return math.inf, math.inf
        person_time = sum(people * opened[island] for island, people in self.people.items())
        return rank(self.objective, person_time, max(opened[island] for island in self.people))

    def soonest(self, ends: dict[int, float], not_before: float) -> dict[int, float]:
        """When each island opens if there is a crew for every job not yet among `ends`."""
        ends, opened, queue = dict(ends), {}, [(0.0, DEPOTS)]
        while queue:
            time, island = heapq.heappop(queue)
            if island in opened:
                continue
            opened[island] = time
            for job, piece in self.pieces_at[island]:
                if job not in ends:
                    ends[job] = max(time, not_before) + self.durations[job]
                for beyond in piece:
                    if beyond not in opened:
                        heapq.heappush(queue, (max(time, ends[job]), beyond))
        return opened

    @cached_property
    def earliest(self) -> dict[int, float]:
        return self.soonest({}, 0.0)

    def access(self, job: int, opened: dict[int, float]) -> float:
        return min([opened.get(island, math.inf) for island in self.islands[job]])

    def unhurried_order(self) -> list[int]:
        """The jobs that are needed if each can start as soon as it is reached, in that order."""
        ends = {job: self.access(job, self.earliest) + self.durations[job] for job in self.jobs}
        routes = Routes(self.problem, ends)
        needed = routes.jobs_needed(self.people)
        return [job for job in routes.access if job in needed]


def _islands(problem: Problem, job: int) -> tuple[int, ...]:
    return tuple({island for piece in problem.jobs[job].pieces for island in piece})


def _useful_jobs(problem: Problem) -> list[int]:
    """All but loops, slower parallels, and jobs on no way from the depots to a settlement.

    A job's pieces count as one here, since any of them lets a crew start on it.
    """
    whole = Instance.of(problem).priced(problem.caps)
    joining = (link for link in whole.links if any(len(set(piece)) > 1 for piece in link.pieces))
    as_one = whole.only(link._replace(pieces=(sum(link.pieces, ()),)) for link in joining)
    regions = Reducer(as_one).result().regions()
    return sorted(job for region in regions for job in jobs_of(region.links))
