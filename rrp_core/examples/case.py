from __future__ import annotations

from collections.abc import Collection
from dataclasses import dataclass, field
from typing import Any

import numpy as np
import shapely

from ..network.build import Network, build_network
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

    def network(self, finished: Collection[int] = ()) -> Network:
        """With these roads open again."""
        blocked = [
            bool(road.get("blocked")) and n not in finished for n, road in enumerate(self.roads)
        ]
        places = (column(rows, "geometry") for rows in (self.depots, self.settlements))
        return build_network(column(self.roads, "geometry"), blocked, *places)

    def problem(self, **settings: Any) -> Problem:
        minimum, maximum, nominal = (column(self.roads, n) for n in ("t_min", "t_max", "t_nominal"))
        people = column(self.settlements, "people")
        return self.network().problem(minimum, maximum, nominal, people, **settings)


def column(rows: Rows, name: str) -> list[Any]:
    return [row.get(name) for row in rows]


def on_map(geometry: Any) -> Any:
    return shapely.transform(geometry, lambda xy: np.round(xy + ORIGIN, 1))
