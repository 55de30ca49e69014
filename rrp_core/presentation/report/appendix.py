"""The report's last part: workload, the budget, and the paper's Propositions 5 and 6."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from dataclasses import replace

from ...assessment.propositions import proposition_5, proposition_6
from ...plan import Plan
from ...problem import Problem
from ...text import tr
from ..plan_summary import budget_effect
from . import charts
from .page import Html, picture, section, table, tag

Solve = Callable[[Problem, str], Plan]
"""`solve`, with whatever solver and time limit the diagnostics may use."""


def technical_part(plan: Plan, unit: str, solve: Solve) -> Iterator[Html]:
    if not plan.steps:
        return
    plain = replace(plan.problem, epsilon=0.0)
    caption = tr(
        "Crews needed at the peak: {count}. Idle time, with no job under way: {time} {unit}.",
        count=plan.peak_jobs,
        time=float(plan.idle_time),
        unit=unit,
    )
    budget = tr(
        "For these roads Γ can run from {lowest}, where every job takes its shortest time, to 1.",
        lowest=plan.problem.lowest_gamma,
    )
    yield section(
        tr("Technical part"),
        tag("h3", tr("Jobs at once")),
        picture(charts.jobs_at_once(plan, unit), caption),
        tag("h3", tr("Where the budget matters")),
        tag("p", f"{budget} {budget_effect(plan)}"),
        *_survey_value(solve(plain, "blind"), solve(plain, "adaptive")),
        tag("h3", tr("Does the last job decide? (Proposition 6)")),
        tag("p", _last_place(plan)),
        tag(
            "p",
            tr("The propositions are those of Caunhye, Aydin and Duzgun (2020)."),
            class_="note",
        ),
    )


def _survey_value(blind: Plan, adaptive: Plan) -> Iterator[Html]:
    if not blind.steps:
        return
    conditions = proposition_5(blind, adaptive)
    meanings = (
        tr("The adaptive worst case falls at the position of the blind plan's last job."),
        tr("The blind and the adaptive plan restore equally many roads."),
        tr("The blind plan includes a job as long as the longest of all."),
        tr("The blind plan includes a job as short as the shortest of all."),
    )
    if all(conditions):
        verdict = tr(
            "All four hold, so roads chosen blind are also best if a survey sets the order."
        )
    elif set(blind.selection) == set(adaptive.selection):
        verdict = tr(
            "Not all hold, so nothing is promised. Here both choose the same roads anyway."
        )
    else:
        verdict = tr("Not all hold, and here the two models do choose different roads.")
    if not (blind.optimal and adaptive.optimal):
        verdict += " " + tr("This is provisional: the two plans were not both proved optimal.")
    yield tag("h3", tr("Would a survey change the roads? (Proposition 5)"))
    yield table(
        [tr("No."), tr("Condition"), tr("Holds")],
        (
            (place, meaning, tr("yes") if holds else tr("no"))
            for place, (meaning, holds) in enumerate(zip(meanings, conditions), 1)
        ),
    )
    yield tag("p", verdict)


def _last_place(plan: Plan) -> str:
    chance = proposition_6(plan.problem)
    if chance is None:
        return tr(
            "It does not apply: it needs two or more blocked roads, none capped by the budget."
        )
    bound = tr(
        "If every blocked road were restored, the chance that the last to start decides the end "
        "would be at least {chance}.",
        chance=f"{chance:.3f}",
    )
    if chance < 0.5:
        return bound + " " + tr("That says little: jobs here are long compared with the period.")
    return bound + " " + tr("So the number of jobs is likely to matter more than their order.")
