"""A plan as layers and values."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from functools import partial

import numpy as np
from qgis.PyQt.QtCore import QDateTime

from ...rrp_core.arrays import Ints
from ...rrp_core.crews.scheduling import Schedule
from ...rrp_core.plan import Plan
from ...rrp_core.presentation.legends import job_legend
from ...rrp_core.progress import Progress, Stage
from ...rrp_core.reading.values import UNIT_SECONDS
from ...rrp_core.text import tr
from ..inputs.study import Study
from ..layers.writing import Column, write_features
from ..parameters.run import Results, Run
from . import styles


def plan_values(study: Study, plan: Plan) -> Results:
    return {
        "MAKESPAN": round(plan.makespan, 9),
        "ROAD_COUNT": len(plan.steps),
        "STATUS": plan.status,
        "BOUND": round(plan.bound, 9),
        "PEAK_JOBS": plan.peak_jobs,
        "UNREACHABLE_COUNT": int(study.settlements.beyond_repair(plan.problem).sum()),
        "SOLVE_SECONDS": plan.solve_seconds,
    }


def write_plan(
    run: Run, study: Study, plan: Plan, start: QDateTime | None = None, extra: Sequence[Column] = ()
) -> Results:
    """With a `start`, times are also written as dates. `extra` columns go to the plan's roads."""
    progress = run.stage(tr("Writing the results"), 0.85, 1)
    steps = plan.steps
    columns = [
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
    roads = study.job_roads[plan.selection]
    features = [study.roads.features[road] for road in roads]
    return {
        **write_features(
            run, "OUTPUT", study.roads, features, columns, style, Stage(progress, 0, 0.2)
        ),
        **write_settlements(run, study, plan.opened, Stage(progress, 0.2, 0.5), start),
        **_write_network(run, study, roads, Stage(progress, 0.5, 1)),
    }


def _dates(run: Run, name: str, start: QDateTime, times: Sequence[float | None]) -> Column:
    seconds = UNIT_SECONDS[run.time_unit]
    dates = [None if time is None else start.addSecs(round(time * seconds)) for time in times]
    return Column(name, QDateTime, dates)


def write_settlements(
    run: Run,
    study: Study,
    opened: Mapping[int, float],
    progress: Progress,
    start: QDateTime | None = None,
) -> Results:
    if study.villages is None:
        return {}
    statuses = study.settlements.statuses(study.problem, opened)
    islands = study.settlements.islands.tolist()
    times = [round(opened[island], 9) if island in opened else None for island in islands]
    columns = [
        Column("rrp_status", str, statuses.tolist()),
        Column("rrp_open", float, times),
        Column("rrp_snap", float, study.network.settlement_snaps.round(3).tolist()),
    ]
    if start:
        columns.append(_dates(run, "rrp_from", start, times))
    style = partial(
        styles.settlements_by_status,
        statuses=set(statuses),
        last=max(filter(None, times), default=0.0),
        unit=run.unit if run.takes("TIME_UNIT") else "",
        name_field=run.text("NAME_FIELD"),
    )
    table = study.villages
    return write_features(
        run, "OUTPUT_SETTLEMENTS", table, table.features, columns, style, progress
    )


def _write_network(run: Run, study: Study, chosen: Ints, progress: Progress) -> Results:
    states = np.where(study.blocked, "leave", "open").astype(object)
    orders = np.full(len(states), None)
    states[chosen] = "restore"
    orders[chosen] = range(1, len(chosen) + 1)
    columns = [Column("rrp_state", str, states.tolist()), Column("rrp_order", int, orders.tolist())]
    roads, style = study.roads, styles.roads_by_state
    return write_features(run, "OUTPUT_NETWORK", roads, roads.features, columns, style, progress)
