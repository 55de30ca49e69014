"""The parts that every kind of report shares."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator, Sequence

import numpy as np

from ...network.settlements import CUT_OFF, TOO_FAR, UNREACHABLE
from ...plan import Plan
from ...progress import checkpoint
from ...text import first_few, number, tr
from ..legends import status_titles
from . import charts
from .context import ReportContext
from .page import Html, bullets, picture, section, table, tag
from .plan_map import plan_map


def answer(lines: Sequence[str], context: ReportContext) -> Html:
    parts = [tag("p", alarm, class_="lead alert") for alarm in context.alarms]
    parts += [tag("p", lines[0], class_="lead"), bullets([*lines[1:], *context.remarks])]
    if context.warnings:
        notice = tr("Warnings to read before you act: {count}.", count=len(context.warnings))
        parts.append(tag("p", tag("a", notice, href="#warnings"), class_="alert"))
    return tag("section", *parts)


def the_work(plan: Plan, context: ReportContext) -> Iterator[Html]:
    figure, numbered = plan_map(plan, context)
    caption = tr("The numbers give the order of the starts. North is up.")
    if numbered < len(plan.steps):
        caption += " " + tr(
            "Only {shown} of the {count} numbers fit. The work list locates every job.",
            shown=numbered,
            count=len(plan.steps),
        )
    checkpoint(context.progress, 0.2)
    yield section(tr("Where"), picture(figure, caption, raster=True))
    checkpoint(context.progress, 0.4)
    if not plan.steps:
        return
    caption = tr("Each bar runs from a job's start over the range of its repair time.")
    pictures = [picture(charts.gantt(plan, context.unit), caption)]
    if plan.problem.cut_off.intersection(plan.opened):
        caption = tr("People reached since the start, if each job takes its planned time.")
        pictures.append(picture(charts.people_reconnected(plan, context.unit), caption))
    yield section(tr("When"), *pictures)
    checkpoint(context.progress, 0.6)
    yield _work_list(plan, context)


def _work_list(plan: Plan, context: ReportContext) -> Html:
    settlements, names_on = context.settlements, defaultdict(list)
    for row in np.argsort(-settlements.people, kind="stable").tolist():
        names_on[int(settlements.islands[row])].append(settlements.names[row])
    steps = plan.steps
    columns: dict[str, Sequence[object]] = {
        tr("No."): [step.order for step in steps],
        tr("Crew"): [step.crew for step in steps],
        tr("Road"): [
            tag(
                "span",
                context.road_names[step.job.key] + ("" if step.accessible else " †"),
                tag("div", context.road_places[step.job.key], class_="note place"),
            )
            for step in steps
        ],
        tr("Start"): [step.start for step in steps],
        tr("End"): [step.end for step in steps],
        tr("Range"): [
            f"{number(s.job.minimum)}\u2060–\u2060{number(s.job.maximum)}" for s in steps
        ],
        tr("People who depend on it"): [step.people for step in steps],
        tr("Completes the route to"): [
            first_few((name for island in step.opens for name in names_on[island]), 4)
            for step in steps
        ],
    }
    if steps[0].crew is None:
        del columns[tr("Crew")]
    notes = [tr("Times ({unit}) count from the first start.", unit=context.unit)]
    if context.start:
        notes.append(tr("The first start is at {start}.", start=context.start))
    if not all(step.accessible for step in steps):
        notes.append(tr("† At its start, no crew can drive there from a depot."))
    listing = table(list(columns), zip(*columns.values()))
    return section(tr("Work list"), tag("p", " ".join(notes), class_="note"), listing)


def caveats(plan: Plan, context: ReportContext, assumptions: Sequence[str]) -> Iterator[Html]:
    warnings = (
        bullets(context.warnings, class_="alert") if context.warnings else tag("p", tr("None."))
    )
    yield section(tr("Warnings"), warnings, id="warnings")
    settlements = context.settlements
    statuses = settlements.statuses(plan.problem, plan.opened)
    rows = np.flatnonzero(np.isin(statuses, [CUT_OFF, UNREACHABLE, TOO_FAR]))
    if len(rows):
        rows = rows[np.argsort(-settlements.people[rows], kind="stable")]
        listing = table(
            [tr("Settlement"), tr("People"), tr("Why")],
            (
                (
                    settlements.names[row],
                    float(settlements.people[row]),
                    status_titles()[statuses[row]],
                )
                for row in rows
            ),
        )
        yield section(tr("Who is not reached"), listing)
    common = (
        tr("Roads are two-way, and driving takes no time."),
        tr("A blocked road cannot be driven at all until all of it is restored."),
        tr("A settlement is reached when the nearest point of its nearest road is."),
        tr("Repair times stay within their ranges and the budget, and no more roads are blocked."),
    )
    yield section(tr("Assumptions"), bullets([*assumptions, *common]))


def provenance(context: ReportContext, proof: Html) -> Iterator[Html]:
    titles = [tr("Parameter"), tr("Name"), tr("Value")]
    versions = ", ".join(f"{name} {version}" for name, version in context.versions.items())
    yield section(tr("Parameters"), table(titles, context.parameters, class_="settings"))
    yield section(tr("Versions"), tag("p", versions))
    yield section(tr("Proof status"), proof)
