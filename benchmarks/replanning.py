"""Plays whole responses on Sindhupalchok: the first schedule kept, or planned again each evening.

Usage: replanning.py [DRAWS]
"""

from __future__ import annotations

import sys
from collections.abc import Sequence

import numpy as np
from cases import REFERENCE, layer_case
from tables import heading, row

from rrp_core import Crew, Schedule, WorkingDay, evaluate_schedule, forecast, schedule_crews
from rrp_core.arrays import Floats
from rrp_core.assessment.scenarios import draw_scenarios
from rrp_core.crews.situation import Situation
from rrp_core.examples.case import Case, column
from rrp_core.reading.news import News
from rrp_core.routes import first_routes

CREWS, HOURS, SECONDS = 3, 10, 1.5
RULES = {"speed": 20, "day": WorkingDay(HOURS)}
OTHER_SEED = 2  # than the forecast's
Reached = dict[int, float]


def response(
    case: Case, first: Schedule, truth: dict[int, float], *, replan: bool
) -> tuple[Reached, int]:
    """When each island is reached, and on how many evenings the lists were changed.

    `truth` is by road. Each evening, crews report the per cent done and the time left.
    """
    ranges = [np.array(column(case.roads, name), dtype=float) for name in ("t_min", "t_max")]
    news: dict[int, News] = {}
    ends: dict[int, float] = {}
    changes, today, crews, day = 0, first, [Crew()] * CREWS, 0
    while today.timetable:
        roads: list[int] = [job.key for job in today.problem.jobs]  # type: ignore[misc]
        left = {
            job: truth[road] * (1 - (news.get(road, News()).done or 0) / 100)
            for job, road in enumerate(roads)
        }
        played = evaluate_schedule(today.problem, today.lists, crews, left, **RULES).surveyed
        news = {
            road: said._replace(order=-1 / (1 + ends.get(road, 0))) for road, said in news.items()
        }
        for order, slot in enumerate(played.timetable):
            road, rest = roads[slot.job], slot.duration - max(0.0, HOURS - slot.start)
            if rest < 1e-9:
                ends[road], news[road] = (
                    24 * day + slot.end,
                    News(100, None, None, slot.crew, order),
                )
            elif (done := 100 * (1 - rest / truth[road])) > 1e-6:
                news[road] = News(done, rest, None, slot.crew, order)
            else:
                news[road] = News(None, None, None, slot.crew, order)
        news = {
            road: said
            for road, said in news.items()
            if said.done or roads.index(road) in today.ends
        }

        situation, day = Situation(news), day + 1
        network, people = case.network(situation.finished), column(case.settlements, "people")
        minimum, maximum = map(situation.remaining, ranges)
        problem = network.problem(minimum, maximum, people=people)
        crews = situation.crews([Crew()] * CREWS, network, problem)
        earlier = situation.earlier_lists(problem, CREWS)
        if replan:
            today = schedule_crews(problem, crews, earlier=earlier, time_limit=SECONDS, **RULES)
            changes += not today.kept
        else:
            today = evaluate_schedule(problem, earlier, crews, **RULES).worst
    by_job = {
        number: ends[job.key] for number, job in enumerate(first.problem.jobs) if job.key in ends
    }
    return first_routes(first.problem, by_job).opened, changes


def report(
    title: str, first: Schedule, outcomes: Sequence[Reached], kept: Floats | None, changes: float
) -> Floats:
    outlook, demand, islands = forecast(first), first.problem.demand, sorted(first.problem.cut_off)
    times = np.array([[reached[island] for island in islands] for reached in outcomes])
    waiting = times @ [demand[island] for island in islands]
    held = (times <= [outlook.nine_in_ten[island] + 1e-6 for island in islands]).mean()
    gains = (
        ""
        if kept is None
        else "{:.1%} ({:.1%} to {:.1%})".format(
            *(f(1 - waiting / kept) for f in (np.mean, min, max))
        )
    )
    last = times.max(axis=1).mean() / 24
    row(
        title,
        len(times),
        f"{round(waiting.mean(), -4):,.0f}",
        gains,
        f"{last:.1f}",
        f"{changes:.1f}",
        f"{held:.1%}",
    )
    return waiting


def main(draws: int = 30, quick_draws: int = 300) -> None:
    case = layer_case(REFERENCE / "data/sindhupalchok.gpkg")
    first = schedule_crews(problem := case.problem(), CREWS, **RULES)
    scenarios = np.vstack(list(draw_scenarios(problem, quick_draws, OTHER_SEED))).tolist()
    heading(
        "Response",
        "Draws",
        "Person-hours",
        "Gain (range)",
        "Last reached, days",
        "Changes",
        "Nine-in-ten held",
    )
    unbroken = (
        evaluate_schedule(problem, first.lists, None, dict(enumerate(s)), **RULES)
        for s in scenarios
    )
    report(
        "First schedule, without a break",
        first,
        [dict(e.surveyed.opened) for e in unbroken],
        None,
        0,
    )
    truths = [{job.key: time for job, time in zip(problem.jobs, s)} for s in scenarios[:draws]]
    kept = None
    for title, replan in (
        ("First schedule, day by day", False),
        ("Planned again each evening", True),
    ):
        outcomes, changes = zip(*(response(case, first, truth, replan=replan) for truth in truths))  # type: ignore[arg-type]
        kept = report(title, first, outcomes, kept, float(np.mean(changes)))


if __name__ == "__main__":
    main(*map(int, sys.argv[1:]))
