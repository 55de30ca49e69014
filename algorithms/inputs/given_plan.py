"""Reads a plan that the user supplies: its order, and any surveyed times."""

from __future__ import annotations

import numpy as np

from ...rrp_core.reading.values import read_number
from ...rrp_core.text import tr
from ..layers import columns
from ..parameters.run import Run
from .study import Study


def read_order(run: Run, study: Study) -> list[int]:
    """Positions in the problem's jobs."""
    roads, field = study.roads, run.text("ORDER_FIELD")
    remedy = tr("Give the plan's roads a number, and leave the others empty.")
    numbers = columns.read_column(roads, field, None, read_number, remedy)
    needless = np.flatnonzero(~np.isnan(numbers) & ~study.blocked)
    if len(needless):
        run.warn(
            tr(
                "Roads with a number in “{field}” that are open, and so left out: {count} (ids: "
                "{ids}).",
                field=field,
                count=len(needless),
                ids=roads.ids(needless),
            )
        )
    numbers = numbers[study.job_roads]
    jobs = np.flatnonzero(~np.isnan(numbers))
    if len(np.unique(numbers[jobs])) < len(jobs):
        run.warn(
            tr(
                "Some roads share a number in “{field}”. They start one period apart, and to be "
                "safe the longest is taken to start last.",
                field=field,
            )
        )
    return jobs[np.lexsort((study.problem.caps[jobs], numbers[jobs]))].tolist()


def read_surveyed(run: Run, study: Study, order: list[int]) -> dict[int, float]:
    field, roads = run.text("ACTUAL_FIELD"), study.job_roads[order]
    if not field:
        return {}
    planned = np.isin(np.arange(len(study.blocked)), roads)
    times = columns.times(study.roads, field, planned, run.time_unit)[roads]
    outside = (times < study.problem.minima[order]) | (times > study.problem.maxima[order])
    if outside.any():
        run.warn(
            tr(
                "Surveyed times outside their range: {count} (ids: {ids}). The new order uses "
                "them, but the worst cases do not: widen those ranges and plan again.",
                count=int(outside.sum()),
                ids=study.roads.ids(roads[outside]),
            )
        )
    return {job: time for job, time in zip(order, times.tolist()) if not np.isnan(time)}
