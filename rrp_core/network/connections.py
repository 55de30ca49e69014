"""The network while it is being joined up: nodes, open links, and nodes on blocked roads."""

from __future__ import annotations

import numpy as np
from numpy.typing import ArrayLike

from ..arrays import Floats, Ints, Mask, Shapes, components
from .lines import SAME_PLACE, Lines


class Connections:
    """Each open part is one node. A blocked part has a node wherever something can meet it."""

    def __init__(self, lines: Lines, blocked_roads: Mask) -> None:
        self.lines = lines
        self.blocked: Mask = blocked_roads[lines.road]
        """For each part."""
        self.size = len(lines.parts)
        self._links: list[tuple[ArrayLike, ArrayLike]] = []
        self.joins: list[tuple[Floats, Floats]] = []
        """Pairs of measures at which roads meet without a shared vertex."""

        # Blocked vertices get nodes of their own. An open one stands for its whole part.
        on_blocked = self.blocked[lines.part]
        self.blocked_parts: Ints = lines.part[on_blocked]
        self.blocked_xy: Floats = lines.xy[on_blocked]
        self.blocked_nodes: Ints = self._new_nodes(len(self.blocked_parts))
        self.vertex_nodes: Ints = lines.part.copy()
        self.vertex_nodes[on_blocked] = self.blocked_nodes
        shared = np.flatnonzero(lines.node != np.arange(len(lines.node)))
        self.link(self.vertex_nodes[shared], self.vertex_nodes[lines.node[shared]])

    def _new_nodes(self, count: int) -> Ints:
        self.size += count
        return np.arange(self.size - count, self.size)

    def link(self, nodes: ArrayLike, others: ArrayLike) -> None:
        self._links.append((nodes, others))

    def nodes_at(self, parts: Ints, points: Shapes) -> Ints:
        """A node on each part, where it is nearest to the matching point."""
        nodes, on_blocked = parts.copy(), np.flatnonzero(self.blocked[parts])
        if len(on_blocked):
            measures = self.lines.locate(parts[on_blocked], points[on_blocked])
            vertex = self.lines.vertex_near(measures, SAME_PLACE)
            nodes[on_blocked] = self.vertex_nodes[vertex]
            between = on_blocked[vertex < 0]
            nodes[between] = self._new_nodes(len(between))
            self.blocked_nodes = np.append(self.blocked_nodes, nodes[between])
            self.blocked_parts = np.append(self.blocked_parts, parts[between])
            self.blocked_xy = np.vstack(
                [self.blocked_xy, self.lines.position(measures[vertex < 0])]
            )
        return nodes

    def islands(self) -> Ints:
        """For each node, a label that it shares with those it reaches by open roads."""
        return components(self.size, *map(np.concatenate, zip(*self._links)))

    def restored(self) -> Ints:
        """The same, with every road restored."""
        links = [*self._links, (self.blocked_nodes, self.blocked_parts)]
        return components(self.size, *map(np.concatenate, zip(*links)))
