"""The kinds of report. Each gives the answer first, then the work, then what it rests on."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from datetime import datetime

from ...assessment.comparison import Contender, at_widest_budget, safest
from ...assessment.evaluation import Evaluation, budget_curve
from ...crews.schedule import Schedule
from ...models import model_titles
from ...plan import Plan
from ...text import tr
from ..assessment_summary import comparison_summary, evaluation_summary
from ..plan_summary import curve_rows, plan_summary, proof
from . import charts, sections
from .context import ReportContext
from .page import Html, document, picture, section, table, tag
from .technical import Solve, technical_part


def _report(
    title: str,
    context: ReportContext,
    solve: Solve,
    *,
    summary: Sequence[str],
    plan: Plan,
    assumptions: Sequence[str],
    status: Html,
    before: Sequence[Html] = (),
    after: Sequence[Html] = (),
) -> str:
    """`before` and `after` stand either side of the plan's map, chart and work list."""
    return document(
        title,
        f"Route Restoration · {datetime.now().astimezone():%Y-%m-%d %H:%M %z}",
        sections.answer(summary, context),
        *before,
        *sections.the_work(plan, context),
        *after,
        *sections.caveats(plan, context, assumptions),
        *sections.provenance(context, status),
        *technical_part(plan, context.unit, solve),
    )


def _situation(plan: Plan) -> list[str]:
    lines = [tr("Situation: {title}.", title=model_titles()[plan.model])]
    if plan.model == "deterministic":
        lines.append(tr("Every job takes its expected time. The work may well take longer."))
    if plan.model != "single_crew":
        lines.append(_starts_anywhere())
    return lines


def _starts_anywhere() -> str:
    return tr("A job can start wherever it lies, even behind a road that is still blocked.")


def plan_report(plan: Plan, context: ReportContext, solve: Solve) -> str:
    return _report(
        tr("Road restoration plan"),
        context,
        solve,
        summary=plan_summary(plan, context.settlements, context.unit),
        plan=plan,
        assumptions=_situation(plan),
        status=tag("p", proof(plan, context.unit)),
    )


def schedule_report(
    schedule: Schedule, curve: Sequence[Schedule], context: ReportContext, solve: Solve
) -> str:
    titles = [
        tr("Crews"),
        tr("Roads"),
        tr("Work done after ({unit})", unit=context.unit),
        tr("Person-time cut off"),
        tr("Gain from this crew (%)"),
        tr("Gap to the bound (%)"),
    ]
    keys = "crews", "roads", "makespan", "waiting", "gain_pct", "gap_pct"
    rows = ([row[key] or 0 for key in keys] for row in curve_rows(curve))
    return _report(
        tr("Repair crew schedule"),
        context,
        solve,
        summary=plan_summary(schedule, context.settlements, context.unit),
        plan=schedule,
        assumptions=[
            tr("A job starts only when a crew is free and can drive to it from a depot."),
            tr("Every job is given its longest possible time. Crews are alike, and never rest."),
        ],
        status=tag("p", proof(schedule, context.unit)),
        after=[section(tr("What does one more crew buy?"), table(titles, rows))] if curve else [],
    )


def _spread_caption(count: int) -> str:
    return tr(
        "The same {count} random scenarios for each row, spread over all that the ranges and the "
        "budget allow.",
        count=count,
    )


def evaluation_report(evaluation: Evaluation, context: ReportContext, solve: Solve) -> str:
    scores, spread, unit = evaluation.scores, evaluation.spread, context.unit
    given, best = tr("Given order"), tr("Best order")
    samples = {given: (spread.fixed, scores.fixed), best: (spread.resequenced, scores.resequenced)}
    curve = budget_curve(evaluation.plan.problem, evaluation.order).items()
    curves = {
        tr("Any order"): {gamma: at.any_order for gamma, at in curve},
        given: {gamma: at.fixed for gamma, at in curve},
        best: {gamma: at.resequenced for gamma, at in curve},
    }
    risk = section(
        tr("How long it may take"),
        picture(charts.distributions(samples, unit), _spread_caption(len(spread.fixed))),
        picture(charts.gamma_curves(curves, unit, dots=False), _kept_roads_caption()),
    )
    status = tr(
        "The worst cases are exact. The plan was given, so whether it is optimal is not tested."
    )
    return _report(
        tr("Evaluation of a plan"),
        context,
        solve,
        summary=evaluation_summary(evaluation, context.settlements, unit),
        plan=evaluation.plan,
        assumptions=[
            tr("One job starts each period, with as many crews as that takes."),
            _starts_anywhere(),
        ],
        status=tag("p", status),
        after=[risk] if evaluation.order else [],
    )


def _kept_roads_caption() -> str:
    return tr(
        "The worst case of the same roads under other budgets. Where it is flat, Γ does not matter."
    )


def comparison_report(contenders: Sequence[Contender], context: ReportContext, solve: Solve) -> str:
    plan = safest(contenders).plan
    proofs = table(
        [tr("Model"), "Γ", tr("Proof status")],
        ((c.plan.model, c.plan.problem.gamma, proof(c.plan, context.unit)) for c in contenders),
    )
    shown = tr(
        "The map, charts and work list below show the plan of the {model} model.", model=plan.model
    )
    return _report(
        tr("Comparison of models"),
        context,
        solve,
        summary=comparison_summary(contenders, context.settlements, context.unit),
        plan=plan,
        assumptions=_situation(plan),
        status=proofs,
        before=[
            section(tr("Side by side"), *_side_by_side(contenders, context.unit), tag("p", shown))
        ],
    )


def _side_by_side(contenders: Sequence[Contender], unit: str) -> Iterator[Html]:
    columns = {
        "model": tr("Model"),
        "gamma": "Γ",
        "roads": tr("Roads"),
        "makespan": tr("Time in its own model"),
        "nominal": tr("At expected times"),
        "mean": tr("Mean"),
        "stdev": tr("Standard deviation"),
        "p95": tr("95th percentile"),
        "worst": tr("Worst, best order"),
        "worst_any": tr("Worst, any order"),
    }
    note = tr(
        "Times ({unit}). Each model's own score assumes its own situation. The other columns judge "
        "every choice of roads alike: with many crews, and one start each period.",
        unit=unit,
    )
    rows = (contender.row() for contender in contenders)
    yield tag("p", note, class_="note")
    yield table(list(columns.values()), ([row[key] for key in columns] for row in rows))

    rivals = at_widest_budget(contenders)
    samples = {c.plan.model: (c.spread.resequenced, c.scores.resequenced) for c in rivals}
    caption = _spread_caption(len(rivals[0].spread.resequenced))
    yield picture(
        charts.distributions(samples, unit), f"Γ = {rivals[0].plan.problem.gamma:g}. {caption}"
    )

    swept = len(rivals) < len(contenders)
    curves: dict[str, dict[float, float]] = {rival.plan.model: {} for rival in rivals}
    for contender in contenders:
        problem = contender.plan.problem
        points = (
            {problem.gamma: contender.scores}
            if swept
            else budget_curve(problem, contender.plan.selection)
        )
        curves[contender.plan.model].update({g: at.resequenced for g, at in points.items()})
    caption = (
        tr("The worst case, with the roads chosen again for each budget.")
        if swept
        else _kept_roads_caption()
    )
    yield picture(charts.gamma_curves(curves, unit, dots=swept), caption)
