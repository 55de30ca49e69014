"""The paper's Propositions 5 and 6: when planning blind gives the roads that a survey would."""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np

from ..models.budget import highest_level, level
from ..plan import Plan
from ..problem import TOLERANCE, Problem


class Conditions(NamedTuple):
    """If all four hold, the blind selection is optimal for the adaptive model too."""

    last_place_decides: bool
    equal_counts: bool
    has_longest_job: bool
    has_shortest_job: bool


def proposition_5(blind: Plan, adaptive: Plan) -> Conditions:
    """For two plans of one problem, neither of them empty."""
    problem, count = blind.problem, len(blind.selection)
    end_at_count = -math.inf
    if count <= len(adaptive.selection):
        jobs = highest_level(problem, adaptive.selection, count)
        end_at_count = (count - 1) * problem.period + level(problem, jobs)
    chosen = problem.caps[blind.selection]
    return Conditions(
        end_at_count >= adaptive.makespan - TOLERANCE,
        count == len(adaptive.selection),
        bool(chosen.max() >= problem.caps.max() - TOLERANCE),
        bool(chosen.min() <= problem.caps.min() + TOLERANCE),
    )


def last_place_chance(jobs: int, longest_in_periods: float) -> float:
    """At least how likely it is that the last of all jobs to start decides the makespan."""
    with np.errstate(divide="ignore"):
        return float(np.prod(-np.expm1(-((np.arange(2, jobs + 1) / longest_in_periods) ** 2))))


def proposition_6(problem: Problem) -> float | None:
    """None where it does not apply: a single job, or a budget that caps one."""
    if len(problem.jobs) < 2 or (problem.caps < problem.maxima).any():
        return None
    return last_place_chance(len(problem.jobs), problem.maxima.max() / problem.period)
