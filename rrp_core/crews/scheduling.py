"""From a problem and a number of crews to a checked schedule."""

from __future__ import annotations

import math
from dataclasses import dataclass

from ..errors import InputError
from ..plan import Plan, Slot
from ..plan_check import require
from ..planning import search_warnings, start_clock
from ..problem import TOLERANCE, Problem
from ..progress import SILENT, Clock, Progress, Stage
from ..solver.backend import Solver
from ..solver.cbc import Cbc
from ..solver.steiner import Steiner
from ..text import tr
from .bounds import finish_bound, person_time_bound
from .crew_problem import OBJECTIVES, CrewProblem
from .exact import BranchAndBound
from .local_search import LocalSearch
from .partial_schedule import PartialSchedule
from .road_choices import RoadChoices
from .schedule_check import check_schedule

_ALWAYS_EXACT, _WORTH_TRYING = 11, 18  # useful jobs
_TRIAL_NODES = 15_000
_FEW_CREWS = 6  # a table of crews has this many rows in any case, if they are asked for
_SEARCH_SHARE = 0.9  # of the time limit: the bound and the checks need the rest


@dataclass(frozen=True, eq=False)
class Schedule(Plan):
    """A plan whose `bound` and `optimal` speak of its objective."""

    crews: int = 1
    objective: str = OBJECTIVES[0]

    @property
    def value(self) -> float:
        return self.makespan if self.objective == "finish" else self.person_time


def schedule_crews(
    problem: Problem,
    crews: int = 2,
    objective: str = "person_time",
    *,
    time_limit: float = 60.0,
    solver: Solver | None = None,
    progress: Progress = SILENT,
    start_from: Schedule | None = None,
) -> Schedule:
    """Choose and schedule jobs for the least "person_time" cut off, or the earliest "finish".

    A job starts only when a crew is free and can drive to it, and takes its cap.
    """
    if crews < 1 or objective not in OBJECTIVES or problem.restore_all:
        raise InputError(
            tr(
                "Crew scheduling needs at least one crew, the goal of reaching every settlement, "
                "and one of these objectives: {names}.",
                names=", ".join(OBJECTIVES),
            )
        )
    clock = start_clock(time_limit, progress)
    search_clock = clock.first(_SEARCH_SHARE)
    steiner = Steiner(solver or Cbc(), search_clock)
    slots, value, bound = [], 0.0, 0.0
    if problem.cut_off:
        crew_problem = CrewProblem(problem, crews, objective)
        partial, bound = _search(crew_problem, steiner, search_clock, clock, start_from)
        slots, value = _assign_crews(partial), partial.rank()[0]
    margin = TOLERANCE + 1e-9 * value
    optimal = bound >= value - margin
    schedule = Schedule(
        problem=problem,
        model="crews",
        timetable=tuple(slots),
        makespan=max((slot.end for slot in slots), default=0.0),
        bound=value if optimal else float(bound),
        optimal=optimal,
        warnings=search_warnings(steiner.failure, optimal, search_clock),
        solve_seconds=clock.elapsed(),
        crews=crews,
        objective=objective,
    )
    check_schedule(schedule, crews)
    require(abs(schedule.value - value) <= margin, "objective recomputed")
    require(bound <= value + margin, "bound below the objective")
    return schedule


def _search(
    crew_problem: CrewProblem,
    steiner: Steiner,
    clock: Clock,
    bound_clock: Clock,
    start_from: Schedule | None,
) -> tuple[PartialSchedule, float]:
    choices = RoadChoices(crew_problem)
    least_work = steiner.cheapest(choices.instance, crew_problem.problem.caps)
    finish = finish_bound(crew_problem, least_work.bound)
    search = LocalSearch(crew_problem, choices, finish, clock)
    tree = least_work.jobs or []
    starts = [
        search.best_start([tree, *choices.blends(tree)]),
        PartialSchedule.of(crew_problem, crew_problem.unhurried_order()),
    ]
    if start_from:
        starts.append(PartialSchedule.of(crew_problem, start_from.selection))
    best = search.improve(
        min(starts, key=PartialSchedule.rank), crew_problem.rank(crew_problem.earliest)
    )

    proved = False
    if len(crew_problem.jobs) <= _WORTH_TRYING:
        nodes = math.inf if len(crew_problem.jobs) <= _ALWAYS_EXACT else _TRIAL_NODES
        exact = BranchAndBound(crew_problem, best, nodes, clock)
        proved, best = exact.run(), exact.best
    while len((lean := best.trimmed()).slots) < len(best.slots):
        best = lean
    if proved:
        return best, best.rank()[0]
    if crew_problem.objective == "finish":
        return best, finish
    return best, person_time_bound(crew_problem, best, bound_clock)


def _assign_crews(partial: PartialSchedule) -> list[Slot]:
    """A job goes to the crew that came free last, which is often the one that opened its way."""
    free, slots = [0.0] * partial.crew_problem.crews, []
    for slot in sorted(partial.slots, key=lambda slot: slot.start):
        idle = (crew for crew, time in enumerate(free) if time <= slot.start)
        crew = max(idle, key=free.__getitem__)
        free[crew] = slot.end
        slots.append(slot._replace(crew=crew + 1))
    return slots


def crew_curve(
    schedule: Schedule,
    most_crews: int,
    *,
    time_limit: float = 60.0,
    solver: Solver | None = None,
    progress: Progress = SILENT,
) -> list[Schedule]:
    """Schedules for 1 to `most_crews` crews, `schedule` among them. They share the time limit.

    Past a few crews, the list ends if another crew cannot help, or if the time is up.
    """
    curve: list[Schedule] = []
    clock, problem = Clock(time_limit), schedule.problem
    unlimited = CrewProblem(problem, most_crews, schedule.objective)
    best_possible = unlimited.rank(unlimited.earliest)[0] if problem.cut_off else 0.0
    for crews in range(1, most_crews + 1):
        curve.append(
            schedule
            if crews == schedule.crews
            else schedule_crews(
                problem,
                crews,
                schedule.objective,
                time_limit=max(0.0, clock.remaining()) / min(most_crews - crews + 1, _FEW_CREWS),
                solver=solver,
                progress=Stage(progress, (crews - 1) / most_crews, crews / most_crews),
                start_from=curve[-1] if curve else None,
            )
        )
        done = curve[-1].value <= best_possible * (1 + 1e-9) or clock.expired()
        if done and crews >= _FEW_CREWS:
            break
    return curve
