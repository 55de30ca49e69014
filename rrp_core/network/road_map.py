"""The roads cut at their junctions and at the points where places attach."""

from __future__ import annotations

from collections.abc import Sequence
from functools import cached_property
from typing import Any

import numpy as np
import shapely

from ..arrays import Floats, Ints, components, expand
from ..distance.road_graph import NOWHERE
from .connections import Connections
from .lines import SAME_PLACE


class RoadMap:
    """Edges, each a stretch of one road, and the nodes between them. A closed gap has no length."""

    def __init__(self, connections: Connections, *attached: Floats) -> None:
        """`attached` are the measures of each kind of place, with NaN for those off the roads."""
        lines = self._lines = connections.lines
        groups = [*attached, *(side for join in connections.joins for side in join)]
        measures = np.concatenate(groups)
        placed = ~np.isnan(measures)
        vertex = np.full(len(measures), -1)
        vertex[placed] = lines.vertex_near(measures[placed], SAME_PLACE)
        between = placed & (vertex < 0)

        is_stop = np.bincount(lines.node)[lines.node] > 1
        is_stop[np.concatenate([lines.first, lines.last, vertex[vertex >= 0]])] = True
        vertices = np.flatnonzero(is_stop)
        names, nodes = np.unique(lines.node[vertices], return_inverse=True)
        own = np.where(between, len(names) + np.cumsum(between) - 1, NOWHERE)
        own[vertex >= 0] = np.searchsorted(names, lines.node[vertex[vertex >= 0]])
        by_group = np.split(own, np.cumsum(list(map(len, groups)))[:-1])
        joined = ([own[:0], *by_group[len(attached) + side :: 2]] for side in (0, 1))
        merged = components(len(names) + int(between.sum()), *map(np.concatenate, joined))
        self.size = int(merged.max()) + 1
        self.attached: list[Ints] = [
            np.append(merged, NOWHERE)[group] for group in by_group[: len(attached)]
        ]
        """The nodes of each kind of place."""

        stops = np.concatenate([lines.measure[vertices], measures[between]])
        part = np.concatenate([lines.part[vertices], lines.part[lines.split(measures[between])[0]]])
        order = np.argsort(stops, kind="stable")
        pairs = np.column_stack([order[:-1], order[1:]])[part[order[:-1]] == part[order[1:]]]
        self.ends: Ints = merged[np.concatenate([nodes, own[between]])[pairs]]
        self.road: Ints = lines.road[part[pairs[:, 0]]]
        self._spans: Floats = stops[pairs]
        self.km: Floats = (self._spans[:, 1] - self._spans[:, 0]) / 1000

    def position(self, node: int) -> Floats:
        return self._positions[node]

    @cached_property
    def _positions(self) -> Floats:
        positions = np.zeros((self.size, 2))
        positions[self.ends] = self._tips
        return positions

    @cached_property
    def _tips(self) -> Floats:
        """Of each edge. They differ from its nodes' positions where a gap was closed."""
        return self._lines.position(self._spans.ravel()).reshape(-1, 2, 2)

    @cached_property
    def _vertex_ranges(self) -> Ints:
        return np.searchsorted(self._lines.measure, self._spans)

    def nodes_along(self, origin: int, edges: Sequence[int]) -> list[int]:
        nodes = [origin]
        for both in self.ends[list(edges)].sum(axis=1).tolist():
            nodes.append(both - nodes[-1])
        return nodes

    def line(self, origin: int, edges: Sequence[int]) -> Any:
        """The shapely line of a route."""
        lines, rows = self._lines, np.array(edges, dtype=np.int64)
        backwards = self.ends[rows, 0] != self.nodes_along(origin, edges)[:-1]
        inner, owner = expand(*self._vertex_ranges[rows].T)
        measures = np.concatenate([lines.measure[inner], self._spans[rows].ravel()])
        xy = np.concatenate([lines.xy[inner], self._tips[rows].reshape(-1, 2)])
        owner = np.concatenate([owner, np.arange(2 * len(rows)) // 2])
        xy = xy[np.lexsort((np.where(backwards[owner], -measures, measures), owner))]
        moved = np.append(True, (xy[1:] != xy[:-1]).any(axis=1))
        return shapely.linestrings(xy[moved] if moved.sum() > 1 else xy)
