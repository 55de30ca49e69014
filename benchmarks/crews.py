"""Crew schedules beside two rules of thumb, and beside their own bounds."""

from __future__ import annotations

import sys

from cases import GAMMA, REFERENCE, layer_problem, road_layers
from rules_of_thumb import dispatch, most_people_per_hour, quickest_useful
from tables import heading, row

from rrp_core import schedule_crews
from rrp_core.crews.response import OBJECTIVES


def main(*names: str) -> None:
    heading(
        "Case",
        "Crews",
        "Objective",
        "Value",
        "Below “quickest”",
        "Below “people per hour”",
        "Gap to bound",
        "Seconds",
    )
    for name in names or ("sindhupalchok", "district", "city", "province"):
        if name == "sindhupalchok":
            problem, counts = layer_problem(REFERENCE / "data/sindhupalchok.gpkg"), [1, 2, 3, 10]
        else:
            problem, counts = layer_problem(road_layers(name, 1), gamma=GAMMA), [1, 3, 10]
        for crews in counts:
            rules = [
                dispatch(problem, crews, rule) for rule in (quickest_useful, most_people_per_hour)
            ]
            for objective, *rivals in zip(OBJECTIVES, *rules):
                schedule = schedule_crews(problem, crews, objective)
                row(
                    name,
                    crews,
                    objective,
                    f"{schedule.value:,.1f}" if objective == "finish" else f"{schedule.value:,.0f}",
                    *(f"{round(1 - schedule.value / rival, 9) + 0:.1%}" for rival in rivals),
                    "optimal" if schedule.optimal else f"{1 - schedule.bound / schedule.value:.1%}",
                    f"{schedule.solve_seconds:.1f}",
                )


if __name__ == "__main__":
    main(*sys.argv[1:])
