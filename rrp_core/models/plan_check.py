"""Verifies a plan from its timetable alone. It shares no code with the searches."""

from __future__ import annotations

from ..errors import CheckError
from ..plan import Plan
from ..problem import TOLERANCE
from ..text import tr


def require(holds: bool, rule: str) -> None:
    if not holds:
        raise CheckError(
            tr(
                "The plan failed its own check ({rule}), so nothing was written. This is a fault "
                "in the plugin: please report it, and try another model meanwhile.",
                rule=rule,
            )
        )


def check_plan(plan: Plan, *, ends_at_makespan: bool = True) -> None:
    problem, jobs = plan.problem, plan.selection
    margin = TOLERANCE * (1 + plan.makespan)
    require(len(set(jobs)) == len(jobs), "each job once")
    require(problem.cut_off <= problem.reached_by(jobs), "every settlement reached")
    require(not problem.restore_all or len(jobs) == len(problem.jobs), "every road restored")
    minima, maxima = problem.minima[jobs].tolist(), problem.maxima[jobs].tolist()
    for slot, least, most in zip(plan.timetable, minima, maxima):
        require(slot.start >= 0, "no start before 0")
        require(least - margin <= slot.duration <= most + margin, "times in range")
    last_end = max((slot.end for slot in plan.timetable), default=0.0)
    require(last_end <= plan.makespan + margin, "no end after the makespan")
    require(not ends_at_makespan or last_end >= plan.makespan - margin, "makespan attained")
