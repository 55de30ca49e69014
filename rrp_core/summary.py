"""What a plan comes to, in plain words."""

from __future__ import annotations

import math

from .plan import Plan
from .problem import TOLERANCE, Problem
from .settlements import CONNECTED, RESTORED, Settlements
from .text import tr


def plan_summary(plan: Plan, settlements: Settlements, unit: str) -> list[str]:
    lines = outcome(plan, settlements, unit)
    if plan.steps:
        lines += [_proof(plan, unit), *practicality(plan), budget_effect(plan)]
    return lines + left_out(plan.problem, settlements)


def outcome(plan: Plan, settlements: Settlements, unit: str) -> list[str]:
    if not plan.problem.jobs:
        return [tr("No road is blocked, so there is nothing to restore.")]
    if not plan.steps:
        return [tr("No settlement is cut off by a blocked road, so there is nothing to restore.")]
    lines = [
        tr(
            "Roads to restore: {count} of the {blocked} that are blocked. The work is done within "
            "{time} {unit}.",
            count=len(plan.steps),
            blocked=len(plan.problem.jobs),
            time=plan.makespan,
            unit=unit,
        )
    ]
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


def _proof(plan: Plan, unit: str) -> str:
    if plan.optimal and plan.problem.epsilon:
        return tr("Proved optimal: no plan does better in this model, with its cost per road.")
    if plan.optimal:
        return tr("Proved optimal: no other choice of roads does better in this model.")
    return unproved(plan.makespan, plan.bound, unit)


def unproved(value: float, bound: float, unit: str) -> str:
    return tr(
        "Not proved optimal: no plan can do better than {bound} {unit}, a gap of {gap}%.",
        bound=bound,
        unit=unit,
        gap=100 * (value - bound) / value,
    )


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
    shortened = sum(step.duration < step.job.maximum - TOLERANCE for step in plan.steps)
    values = {
        "gamma": f"{problem.gamma:g}",
        "threshold": f"{math.ceil(threshold * 1e3 - 1e-6) / 1e3:g}",
    }
    if not shortened:
        return tr(
            "The budget Γ = {gamma} shortens none of these jobs. It starts to below {threshold}.",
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
