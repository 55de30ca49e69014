"""Gathers what a report needs from a run, and writes the file."""

from __future__ import annotations

from collections.abc import Iterator
from pathlib import Path
from typing import Any

import numpy as np
import shapely

from ...rrp_core.errors import RestorationError
from ...rrp_core.plan import Plan
from ...rrp_core.planning import solve
from ...rrp_core.presentation.report.context import ReportContext
from ...rrp_core.problem import Problem
from ...rrp_core.progress import Progress, checkpoint
from ...rrp_core.text import date_text, tr
from ..inputs.network_inputs import NetworkInputs
from ..layers.reading import layer_title
from ..packages.environment import versions
from ..parameters.algorithm_run import AlgorithmRun, Results
from ..parameters.search_options import search_options

_DIAGNOSIS_SECONDS = 5.0


def write_report(run: AlgorithmRun, inputs: NetworkInputs, kind: str, *subject: Any) -> Results:
    """`kind` names the report: plan, schedule, evaluation or comparison."""
    if not run.given("OUTPUT_REPORT"):
        return {}
    from ...rrp_core.presentation.report import reports  # matplotlib takes half a second to load

    progress = run.stage(tr("Writing the report"), 0.8, 0.85)
    options = search_options(run)
    options["time_limit"] = min(options.get("time_limit", _DIAGNOSIS_SECONDS), _DIAGNOSIS_SECONDS)

    def replan(problem: Problem, model: str) -> Plan:
        return solve(problem, model, progress=progress, **options)

    checkpoint(progress, 0)
    page = getattr(reports, f"{kind}_report")(*subject, _context(run, inputs, progress), replan)
    path = run.value("FileOutput", "OUTPUT_REPORT")
    try:
        Path(path).write_text(page, encoding="utf-8")
    except OSError as error:
        raise RestorationError(
            tr("The report could not be written: {error}. Choose another file.", error=error)
        ) from error
    return {"OUTPUT_REPORT": path}


def _context(run: AlgorithmRun, inputs: NetworkInputs, progress: Progress) -> ReportContext:
    roads = inputs.job_roads.tolist()
    middles = shapely.line_interpolate_point(inputs.road_lines[roads], 0.5, normalized=True)
    start = run.moment("START")
    return ReportContext(
        roads=np.where(inputs.usable, inputs.road_lines, None),
        depots=inputs.depot_points,
        settlement_points=inputs.settlement_points,
        settlements=inputs.settlements,
        unit=run.unit,
        road_names={job.key: inputs.road_name(job) for job in inputs.problem.jobs},
        road_places=dict(zip(roads, inputs.plane.addresses(shapely.get_coordinates(middles)))),
        alarms=run.alarms,
        remarks=run.remarks,
        warnings=run.warnings,
        parameters=list(_parameters(run)),
        versions=versions(),
        start=date_text(start) if start else "",
        progress=progress,
    )


def _parameters(run: AlgorithmRun) -> Iterator[tuple[str, str, str]]:
    """Layers go by their names: a source can hold a password."""
    for definition in run.algorithm.parameterDefinitions():
        name, kind = definition.name(), definition.type()
        if definition.isDestination():
            continue
        if not run.given(name) and definition.defaultValue() is None:
            value = "–"
        elif kind == "source":
            value = layer_title(run, name)
        elif kind == "enum":
            value = "; ".join(definition.options()[option] for option in run.choices(name))
        elif kind == "boolean":
            value = tr("yes") if run.flag(name) else tr("no")
        elif kind == "number":
            value = f"{run.number(name):.10g}"
        elif moment := kind == "datetime" and run.moment(name):
            value = date_text(moment)
        else:
            value = run.text(name)
        yield definition.description(), name, value
