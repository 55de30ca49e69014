"""A plan as layers and values."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from datetime import datetime
from functools import partial

import numpy as np
from qgis.PyQt.QtCore import QDateTime

from ...rrp_core.arrays import Ints
from ...rrp_core.crews.schedule import Schedule
from ...rrp_core.plan import Plan
from ...rrp_core.presentation.legends import job_legend
from ...rrp_core.progress import Progress, Stage
from ...rrp_core.reading.values import UNIT_SECONDS
from ...rrp_core.text import tr
from ..host.compat import date_time
from ..inputs.network_inputs import NetworkInputs
from ..layers.writing import Column, write_features
from ..parameters.algorithm_run import AlgorithmRun, Results
from . import styles


def plan_values(inputs: NetworkInputs, plan: Plan) -> Results:
    return {
        "MAKESPAN": round(plan.makespan, 9),
        "ROAD_COUNT": len(plan.steps),
        "STATUS": plan.status,
        "BOUND": round(plan.bound, 9),
        "PEAK_JOBS": plan.peak_jobs,
        "UNREACHABLE_COUNT": int(inputs.settlements.beyond_repair(plan.problem).sum()),
        "SOLVE_SECONDS": plan.solve_seconds,
    }


def write_plan(
    run: AlgorithmRun,
    inputs: NetworkInputs,
    plan: Plan,
    start: datetime | None = None,
    extra: Sequence[Column] = (),
) -> Results:
    """With a `start`, times are also written as dates. `extra` columns go to the plan's roads."""
    progress = run.stage(tr("Writing the results"), 0.85, 1)
    steps, roads = plan.steps, inputs.job_roads[plan.selection]
    columns = [
        Column("rrp_job", str, [inputs.job_names[road] for road in roads.tolist()]),
        Column("rrp_order", int, [step.order for step in steps]),
        Column("rrp_start", float, [round(step.start, 9) for step in steps]),
        Column("rrp_time", float, [round(step.duration, 9) for step in steps]),
        Column("rrp_end", float, [round(step.end, 9) for step in steps]),
        Column("rrp_access", int, [int(step.accessible) for step in steps]),
        Column("rrp_people", float, [step.people for step in steps]),
        *extra,
    ]
    if isinstance(plan, Schedule):
        columns.append(Column("rrp_crew", int, [step.crew for step in steps]))
    if start:
        columns.append(_dates(run, "rrp_from", start, [step.start for step in steps]))
        columns.append(_dates(run, "rrp_to", start, [step.end for step in steps]))
    attribute, entries = job_legend(plan)
    style = partial(styles.jobs, attribute=attribute, entries=entries, count=len(steps))
    features = [inputs.roads.features[road] for road in roads]
    return {
        **write_features(
            run, "OUTPUT", inputs.roads, features, columns, style, Stage(progress, 0, 0.2)
        ),
        **write_settlements(run, inputs, plan.opened, Stage(progress, 0.2, 0.5), start),
        **_write_network(run, inputs, roads, Stage(progress, 0.5, 1)),
    }


def _dates(run: AlgorithmRun, name: str, start: datetime, times: Sequence[float | None]) -> Column:
    seconds, first = UNIT_SECONDS[run.time_unit], date_time(start)
    dates = [None if time is None else first.addSecs(round(time * seconds)) for time in times]
    return Column(name, QDateTime, dates)


def write_settlements(
    run: AlgorithmRun,
    inputs: NetworkInputs,
    opened: Mapping[int, float],
    progress: Progress,
    start: datetime | None = None,
) -> Results:
    if inputs.villages is None:
        return {}
    statuses = inputs.settlements.statuses(inputs.problem, opened)
    islands = inputs.settlements.islands.tolist()
    times = [round(opened[island], 9) if island in opened else None for island in islands]
    columns = [
        Column("rrp_status", str, statuses.tolist()),
        Column("rrp_open", float, times),
        Column("rrp_snap", float, inputs.network.settlement_snaps.round(3).tolist()),
    ]
    if start:
        columns.append(_dates(run, "rrp_from", start, times))
    table = inputs.villages
    named = table.find(run.text("NAME_FIELD")) if run.text("NAME_FIELD") else -1
    style = partial(
        styles.settlements_by_status,
        statuses=set(statuses),
        last=max(filter(None, times), default=0.0),
        unit=run.unit if run.takes("TIME_UNIT") else "",
        name_field=table.fields.at(named).name() if named >= 0 else "",
    )
    return write_features(
        run, "OUTPUT_SETTLEMENTS", table, table.features, columns, style, progress
    )


def _write_network(
    run: AlgorithmRun, inputs: NetworkInputs, chosen: Ints, progress: Progress
) -> Results:
    if not run.given("OUTPUT_NETWORK"):
        return {}
    states = np.where(inputs.blocked, "leave", "open").astype(object)
    orders = np.full(len(states), None)
    states[~inputs.usable], states[chosen] = "unused", "restore"
    orders[chosen] = range(1, len(chosen) + 1)
    names = list(map(inputs.job_names.get, range(len(states))))
    columns = [
        Column("rrp_job", str, names),
        Column("rrp_state", str, states.tolist()),
        Column("rrp_order", int, orders.tolist()),
    ]
    roads, style = inputs.roads, styles.roads_by_state
    return write_features(run, "OUTPUT_NETWORK", roads, roads.features, columns, style, progress)
