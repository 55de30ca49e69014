"""Seeded repair times inside the uncertainty set."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np
from scipy.optimize import brentq

from ..arrays import Floats
from ..errors import InputError
from ..limits import MAX_DRAWS, MAX_SCENARIOS, check_limit
from ..problem import Problem
from ..text import number, tr

_CELLS = 2_000_000  # times held in memory at once


def check_sampling(count: int, seed: int, jobs: int = 0) -> None:
    if not 1 <= count <= MAX_SCENARIOS or seed < 0:
        raise InputError(
            tr(
                "SCENARIOS must lie between 1 and {most}, and SEED must be 0 or more.",
                most=number(MAX_SCENARIOS),
            )
        )
    check_limit("SCENARIOS", count, MAX_DRAWS // max(jobs, 1))


def draw_scenarios(problem: Problem, count: int, seed: int) -> Iterator[Floats]:
    """Batches with a row per scenario and a column per job.

    Under a loose budget each time is drawn evenly from its range. Under a tight one nearly all such
    draws would overspend, so they lean towards short times, as points spread evenly over the set
    do. A draw that still overspends has its overruns shrunk by one factor. None is rejected.
    """
    check_sampling(count, seed, len(problem.jobs))
    rng, spreads = np.random.default_rng(seed), problem.maxima - problem.minima
    rows, lean = max(1, _CELLS // max(len(spreads), 1)), _lean(spreads, problem.slack)
    for first in range(0, count, rows):
        draws = rng.random((min(rows, count - first), len(spreads)))
        overruns = -np.log1p(draws * np.expm1(-lean * spreads)) / lean if lean else draws * spreads
        spent = overruns.sum(axis=1)
        over = spent > problem.slack
        overruns[over] *= (problem.slack / spent[over])[:, None]
        yield np.minimum(problem.minima + overruns, problem.maxima)


def _lean(spreads: Floats, slack: float) -> float:
    """The rate at which an overrun's density must fall for the mean draw to fit the budget."""
    spreads = spreads[spreads > 0]
    spend = slack * len(spreads) / (len(spreads) + 1)  # the mean over a simplex

    def excess(rate: float) -> float:
        scaled = np.minimum(rate * spreads, 500)
        return float((1 - scaled / np.expm1(scaled)).sum()) / rate - spend

    if not spend or excess(gentlest := 1e-4 / spreads.max()) <= 0:
        return 0.0
    return brentq(excess, gentlest, 2 * len(spreads) / spend, maxiter=500)
