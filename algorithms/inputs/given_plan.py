"""Reads a plan that the user supplies: its order, and any surveyed times."""

from __future__ import annotations

import numpy as np

from ...rrp_core.reading.values import read_number
from ...rrp_core.text import first_few, tr
from ..layers import columns
from ..parameters.algorithm_run import AlgorithmRun
from .network_inputs import NetworkInputs


def read_order(run: AlgorithmRun, inputs: NetworkInputs) -> list[int]:
    """Positions in the problem's jobs."""
    roads, field = inputs.roads, run.text("ORDER_FIELD")
    remedy = tr("Give the plan's roads a number, and leave the others empty.")
    numbers = columns.read_column(roads, field, None, read_number, remedy)
    needless = np.flatnonzero(~np.isnan(numbers) & ~inputs.blocked)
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
    numbers = numbers[inputs.job_roads]
    jobs = np.flatnonzero(~np.isnan(numbers))
    if len(np.unique(numbers[jobs])) < len(jobs):
        run.warn(
            tr(
                "Some roads share a number in “{field}”. They start one period apart, and to be "
                "safe the longest is taken to start last.",
                field=field,
            )
        )
    return jobs[np.lexsort((inputs.problem.caps[jobs], numbers[jobs]))].tolist()


def read_surveyed(run: AlgorithmRun, inputs: NetworkInputs, order: list[int]) -> dict[int, float]:
    field, roads = run.text("ACTUAL_FIELD"), inputs.job_roads[order]
    if not field:
        return {}
    planned = np.isin(np.arange(len(inputs.blocked)), roads)
    times = columns.times(inputs.roads, field, planned, run.time_unit)[roads]
    outside = (times < inputs.problem.minima[order]) | (times > inputs.problem.maxima[order])
    if outside.any():
        run.warn(
            tr(
                "Surveyed times outside their range: {count} (ids: {ids}). The new order uses "
                "them, but the worst cases do not: widen those ranges and plan again.",
                count=int(outside.sum()),
                ids=first_few(inputs.job_names[road] for road in roads[outside].tolist()),
            )
        )
    return {job: time for job, time in zip(order, times.tolist()) if not np.isnan(time)}
