"""A plan as layers and values."""

from __future__ import annotations

from collections.abc import Mapping
from functools import partial
from typing import cast

import numpy as np

from ..rrp_core.plan import Plan
from ..rrp_core.progress import Progress, Stage
from ..rrp_core.text import tr
from .base import Results
from .layers import styles
from .layers.style_storage import Style
from .layers.writing import Column, write_features
from .run import Run
from .study import Study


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


def write_plan(run: Run, study: Study, plan: Plan) -> Results:
    progress = run.stage(tr("Writing the results"), 0.8, 0.95)
    return {
        **_write_jobs(run, study, plan, Stage(progress, 0, 0.2)),
        **write_settlements(run, study, plan.opened, Stage(progress, 0.2, 0.5)),
        **_write_network(run, study, plan, Stage(progress, 0.5, 1)),
    }


def _write_jobs(run: Run, study: Study, plan: Plan, progress: Progress) -> Results:
    steps = plan.steps
    columns = [
        Column("rrp_order", int, [step.order for step in steps]),
        Column("rrp_start", float, [round(step.start, 9) for step in steps]),
        Column("rrp_time", float, [round(step.duration, 9) for step in steps]),
        Column("rrp_end", float, [round(step.end, 9) for step in steps]),
        Column("rrp_access", int, [int(step.accessible) for step in steps]),
        Column("rrp_people", float, [step.people for step in steps]),
    ]
    style: Style = partial(styles.jobs_by_order, count=len(steps))
    features = [study.roads.features[road] for road in road_rows(plan)]
    return write_features(run, "OUTPUT", study.roads, features, columns, style, progress)


def road_rows(plan: Plan) -> list[int]:
    return [cast(int, step.job.key) for step in plan.steps]


def write_settlements(
    run: Run, study: Study, opened: Mapping[int, float], progress: Progress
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


def _write_network(run: Run, study: Study, plan: Plan, progress: Progress) -> Results:
    states = np.where(study.blocked, "leave", "open").astype(object)
    orders = np.full(len(states), None)
    states[road_rows(plan)] = "restore"
    orders[road_rows(plan)] = range(1, len(plan.steps) + 1)
    columns = [Column("rrp_state", str, states.tolist()), Column("rrp_order", int, orders.tolist())]
    roads, style = study.roads, styles.roads_by_state
    return write_features(run, "OUTPUT_NETWORK", roads, roads.features, columns, style, progress)
