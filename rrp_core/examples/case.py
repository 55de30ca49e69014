from __future__ import annotations

from dataclasses import dataclass, field
from typing import Any

import numpy as np
import shapely

from ..network.build import build_network
from ..problem import Problem

ORIGIN = (350_000.0, 3_060_000.0)  # in EPSG:32645

Rows = list[dict[str, Any]]
"""Features: their attributes, and a shapely geometry under "geometry"."""


@dataclass(frozen=True)
class Case:
    roads: Rows
    depots: Rows
    settlements: Rows
    landslides: Rows = field(default_factory=list)
    rivers: Rows = field(default_factory=list)

    def problem(self, **settings: Any) -> Problem:
        def column(rows: Rows, name: str) -> list[Any]:
            return [row.get(name) for row in rows]

        network = build_network(
            column(self.roads, "geometry"),
            column(self.roads, "blocked"),
            column(self.depots, "geometry"),
            column(self.settlements, "geometry"),
        )
        minimum, maximum, nominal = (column(self.roads, n) for n in ("t_min", "t_max", "t_nominal"))
        people = column(self.settlements, "people")
        return network.problem(minimum, maximum, nominal, people, **settings)


def on_map(geometry: Any) -> Any:
    return shapely.transform(geometry, lambda xy: np.round(xy + ORIGIN, 1))
