"""Repeats the comparisons of the paper's sections 5 and 6, on data made by its recipes."""

from __future__ import annotations

from collections.abc import Callable

import numpy as np
from tables import heading, row

from rrp_core import compare, solve
from rrp_core.examples.case import Case
from rrp_core.examples.district import mountain_district
from rrp_core.examples.random_graph import random_graph

MODELS = ("deterministic", "robust", "blind")
GAMMA, SEEDS = 0.8, range(1, 51)
FIGURES = {
    "roads": "Roads",
    "nominal": "Nominal",
    "worst": "Worst",
    "worst_any": "Worst, any order",
    "mean": "Mean",
    "stdev": "Stdev",
    "min": "Min",
    "max": "Max",
}


def rows(case: Case) -> list[dict[str, float]]:
    return [contender.row() for contender in compare(case.problem(gamma=GAMMA), MODELS)]


def one_case(title: str, case: Case) -> None:
    heading(title, *FIGURES.values())
    for figures in rows(case):
        row(figures["model"], *(f"{round(figures[key], 1):g}" for key in FIGURES))


def many_cases(title: str, make: Callable[[int], Case]) -> None:
    """One case can be luck, so count how often robustness helps."""
    results = [rows(make(seed)) for seed in SEEDS]
    heading(f"{title}: robust against deterministic", "Lower", "Equal", "Higher", "Mean change")
    for key in ("nominal", "worst", "mean", "stdev"):
        change = np.array([robust[key] - nominal[key] for nominal, robust, _ in results]).round(6)
        counts = ((np.sign(change) == sign).sum() for sign in (-1, 0, 1))
        row(FIGURES[key], *counts, f"{change.mean():+.1f} h")


def one_at_a_time(case: Case) -> None:
    heading("District, one job at a time", "Roads", "Makespan", "Idle")
    for title, model, tighten in (
        ("sequential", "sequential", False),
        ("sequential, tight window", "sequential", True),
        ("single_crew", "single_crew", False),
    ):
        plan = solve(case.problem(gamma=GAMMA, tighten=tighten), model)
        row(title, len(plan.steps), f"{plan.makespan:.1f}", f"{plan.idle_time:.1f}")


if __name__ == "__main__":
    one_case("Random graph", random_graph())
    many_cases(f"{len(SEEDS)} random graphs", random_graph)
    one_case("District", mountain_district())
    many_cases(f"{len(SEEDS)} districts", mountain_district)
    one_at_a_time(mountain_district())
