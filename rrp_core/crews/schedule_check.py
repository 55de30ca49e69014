"""Verifies a crew schedule by playing it through. It shares no code with the search."""

from __future__ import annotations

import math

from networkx.utils import UnionFind

from ..plan import Plan, Slot
from ..plan_check import check_plan, require
from ..problem import DEPOTS, TOLERANCE


def check_schedule(plan: Plan, crews: int) -> None:
    check_plan(plan)
    problem = plan.problem
    busy_until: dict[int | None, float] = {}
    under_way: list[Slot] = []
    joined, previous = UnionFind(), 0.0
    for slot in plan.timetable:
        require(slot.start >= previous, "jobs listed by start")
        require(slot.crew is not None and 1 <= slot.crew <= crews, "a crew for each job")
        require(busy_until.get(slot.crew, 0.0) <= slot.start + TOLERANCE, "one job per crew")
        require(math.isclose(slot.duration, problem.caps[slot.job]), "jobs take their caps")
        for earlier in [s for s in under_way if s.end <= slot.start + TOLERANCE]:
            under_way.remove(earlier)
            for piece in problem.jobs[earlier.job].pieces:
                joined.union(*piece)
        islands = (island for piece in problem.jobs[slot.job].pieces for island in piece)
        require(any(joined[i] == joined[DEPOTS] for i in islands), "a route to each job")
        busy_until[slot.crew], previous = slot.end, slot.start
        under_way.append(slot)
