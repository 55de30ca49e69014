"""A bound on the time at which the last settlement is reached."""

from __future__ import annotations

import math

import numpy as np

from .relaxation import Relaxation


def finish_bound(relaxation: Relaxation, least_work: float) -> float:
    """In working time. It is the larger of two bounds.

    1. With a crew for every job, each settlement opens after its quickest way of drives and jobs.
    2. Every selection takes `least_work` or more, and `Relaxation.most_work` limits how soon.
    """
    longest = max((relaxation.crew_problem.soonest[goal] for goal in relaxation.goals), default=0.0)
    # From here on the most work grows no faster than the crews can do it.
    left = least_work - float(relaxation.most_work(np.array([longest]))[0])
    if left <= 0:
        return longest
    shared, tenths = longest + left / relaxation.capacity, relaxation.durations * 10
    crew_problem = relaxation.crew_problem
    if (
        crew_problem.is_plain
        and not any(crew_problem.ready)
        and np.abs(tenths - tenths.round()).max() < 1e-8
    ):
        return math.ceil(shared * 10 - 1e-6) / 10  # a finish is then a sum of durations
    return shared
