"""Where roads end, branch or merely pass from one feature to the next."""

from __future__ import annotations

import numpy as np
import shapely

from ..arrays import Floats, Ints, Mask
from ..network.lines import Lines
from .spans import SHORTEST

_EXACT = 1e-6  # metres


class Junctions:
    """The places where a job may have to end: the ends of parts, and wherever roads branch."""

    def __init__(self, lines: Lines) -> None:
        self.branches: Mask = lines.neighbours > 2
        """For each node."""
        # A road that ends on another, between two of its vertices, branches from it too.
        tips = lines.dead_ends
        points = shapely.points(lines.xy[tips])
        tip, part, _ = lines.near(points, SHORTEST)
        measures = lines.locate(part, points[tip])
        away = np.abs(measures - lines.measure[tips[tip]]) > 2 * SHORTEST
        tip, measures = tips[tip[away]], measures[away]
        self.branches[tip] = True

        stops = self.branches[lines.node]
        stops[lines.first] = stops[lines.last] = True
        vertices = np.flatnonzero(stops)
        on_vertex = np.isin(lines.vertex_near(measures, _EXACT), vertices)
        places = np.concatenate([lines.measure[vertices], measures[~on_vertex]])
        self.measures, first = np.unique(places, return_index=True)
        self.nodes: Ints = np.concatenate([lines.node[vertices], tip[~on_vertex]])[first]

    def nearest(self, measures: Floats, distance: float = _EXACT) -> Ints:
        """For each measure, the position of the place within this distance of it, or -1."""
        after = np.searchsorted(self.measures, measures).clip(1, len(self.measures) - 1)
        found = after - (measures - self.measures[after - 1] < self.measures[after] - measures)
        return np.where(np.abs(self.measures[found] - measures) <= distance, found, -1)
