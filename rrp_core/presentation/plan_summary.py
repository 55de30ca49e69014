"""What a plan comes to, in plain words."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import Any

import numpy as np

from ..crews.schedule import Schedule
from ..network.settlements import CONNECTED, RESTORED, Settlements
from ..plan import Plan
from ..problem import TOLERANCE, Problem
from ..text import tr


def plan_summary(plan: Plan, settlements: Settlements, unit: str) -> list[str]:
    lines = _outcome(plan, settlements, unit)
    if plan.steps:
        if isinstance(plan, Schedule):
            lines.append(_waiting(plan, unit))
        lines += [proof(plan, unit), *practicality(plan), budget_effect(plan)]
    return lines + left_out(plan.problem, settlements)


def _outcome(plan: Plan, settlements: Settlements, unit: str) -> list[str]:
    if not plan.problem.jobs:
        return [tr("No road is blocked, so there is nothing to restore.")]
    if not plan.steps and settlements.beyond_repair(plan.problem).any():
        return [tr("No repair would reach a settlement that is not connected already.")]
    if not plan.steps:
        return [tr("No settlement is cut off by a blocked road, so there is nothing to restore.")]
    roads = tr(
        "Roads to restore: {count} of the {blocked} that are blocked.",
        count=len(plan.steps),
        blocked=len(plan.problem.jobs),
    )
    end = {"time": plan.makespan, "unit": unit}
    if plan.model == "deterministic":
        lines = [roads + " " + tr("At the expected times, the work takes {time} {unit}.", **end)]
    else:
        lines = [roads + " " + tr("The work is done within {time} {unit}.", **end)]
    statuses = settlements.statuses(plan.problem, plan.opened)
    if (statuses == RESTORED).any():
        lines.append(
            tr(
                "Settlements reconnected: {count} (people: {people}), the last after {time} "
                "{unit}. Connected already: {connected}.",
                count=int((statuses == RESTORED).sum()),
                people=float(settlements.people[statuses == RESTORED].sum()),
                time=max(plan.opened.get(island, 0.0) for island in plan.problem.cut_off),
                unit=unit,
                connected=int((statuses == CONNECTED).sum()),
            )
        )
    return lines


def proof(plan: Plan, unit: str) -> str:
    value = plan.value if isinstance(plan, Schedule) else plan.makespan
    if isinstance(plan, Schedule) and plan.objective == "person_time":
        unit = tr("person-{unit}", unit=unit)
    if not plan.optimal:
        return tr(
            "Not proved optimal: no plan can do better than {bound} {unit}, a gap of {gap}%.",
            bound=plan.bound,
            unit=unit,
            gap=_percent_below(plan.bound, value),
        )
    if plan.problem.epsilon:
        return tr("Proved optimal: no plan does better in this model, with its cost per road.")
    return tr("Proved optimal: no other plan does better in this model.")


def _percent_below(lower: float, upper: float) -> float:
    return 100 * (upper - lower) / upper if upper else 0.0


def _waiting(schedule: Schedule, unit: str) -> str:
    people = sum(schedule.problem.demand[island] for island in schedule.problem.cut_off)
    return tr(
        "Crews: {crews}. Those cut off wait {mean} {unit} on average, and {total} person-{unit} in "
        "all.",
        crews=schedule.crews,
        mean=schedule.person_time / (people or 1),
        total=float(schedule.person_time),
        unit=unit,
    )


def curve_rows(curve: Sequence[Schedule]) -> list[dict[str, Any]]:
    """What each further crew gains on the objective."""
    return [
        {
            "crews": schedule.crews,
            "roads": len(schedule.timetable),
            "makespan": round(schedule.makespan, 9),
            "waiting": round(schedule.person_time, 6),
            "gain_pct": round(_percent_below(schedule.value, before.value), 2) if before else None,
            "status": schedule.status,
            "bound": round(schedule.bound, 6),
            "gap_pct": round(_percent_below(schedule.bound, schedule.value), 2),
        }
        for before, schedule in zip([None, *curve], curve)
    ]


def practicality(plan: Plan) -> list[str]:
    stranded = sum(not step.accessible for step in plan.steps)
    lines = [tr("Most jobs under way at once: {count}.", count=plan.peak_jobs)]
    if plan.idle_time > TOLERANCE:
        lines[0] += " " + tr(
            "For {share}% of the time, no job is under way.",
            share=round(100 * plan.idle_time / plan.makespan),
        )
    if not stranded:
        return [*lines, tr("A crew can drive to every job when it starts.")]
    return [
        *lines,
        tr(
            "Jobs that start out of reach, behind a road that is still blocked: {count}. If crews "
            "must drive there, use “Schedule repair crews” (rrp:schedulecrews).",
            count=stranded,
        ),
    ]


def budget_effect(plan: Plan) -> str:
    """Whether Γ shortened any chosen job, and below which value it starts to."""
    problem, jobs = plan.problem, plan.selection
    if plan.model == "deterministic":
        return tr("The budget of uncertainty Γ plays no part: this model uses nominal times.")
    spreads = problem.maxima[jobs] - problem.minima[jobs]
    if not spreads.any():
        return tr("The budget of uncertainty Γ plays no part: the chosen jobs have exact times.")
    # In these models the jobs share the budget. In the others, each can use it all.
    shared = plan.model in ("sequential", "adaptive", "single_crew")
    threshold = problem.gamma_with_slack(float(spreads.sum() if shared else spreads.max()))
    times = np.array([slot.duration for slot in plan.timetable]) if shared else problem.caps[jobs]
    shortened = int((times < problem.maxima[jobs] - TOLERANCE).sum())
    values = {
        "gamma": f"{problem.gamma:g}",
        "threshold": f"{math.ceil(threshold * 1e3 - 1e-6) / 1e3:g}",
    }
    if not shortened:
        return tr(
            "The budget Γ = {gamma} shortens none of these jobs. It matters below {threshold}.",
            **values,
        )
    return tr(
        "The budget Γ = {gamma} matters. Jobs that it holds below their maximum: {count}. From "
        "{threshold} up it would shorten none.",
        count=shortened,
        **values,
    )


def left_out(problem: Problem, settlements: Settlements) -> list[str]:
    lost = settlements.beyond_repair(problem)
    if not lost.any():
        return [tr("Every settlement can be reached.")] if len(lost) else []
    return [tr("Settlements that no repair can reach: {which}.", which=settlements.describe(lost))]
