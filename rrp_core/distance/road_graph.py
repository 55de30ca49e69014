"""The roads between their junctions, with lengths. Here depots are not joined to each other."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Hashable, Iterable, Mapping
from dataclasses import dataclass, field
from functools import cached_property

import numpy as np

from ..arrays import Floats, Ints, Mask, components
from ..errors import InputError
from ..text import tr
from .shortest_paths import ShortestPaths

OPEN, RULED_OUT = -1, -2
"""In place of a job: an edge that can be driven now, and one that never will be."""
NOWHERE = -1
"""In place of a node."""


@dataclass(frozen=True, eq=False)
class RoadGraph:
    size: int
    ends: Ints
    """Two nodes for each edge."""
    km: Floats
    hours: Floats
    """To drive each edge. NaN where the road has no speed of its own."""
    jobs: Ints
    """For each edge, the position of the job that opens it, `OPEN` or `RULED_OUT`."""
    depots: Ints
    places: Mapping[Hashable, int] = field(default_factory=dict)
    """The nodes at which crews may start, by name."""

    @cached_property
    def paths(self) -> ShortestPaths:
        return ShortestPaths(self.size, self.ends)

    def passable(self, selection: Iterable[int] | None = None) -> Mask:
        """The edges that can be driven once these jobs (by default, all) are done."""
        if selection is None:
            return self.jobs != RULED_OUT
        return np.isin(self.jobs, np.array([OPEN, *selection], dtype=np.int64))

    def km_after(self, selection: Iterable[int] | None = None) -> Floats:
        """From the nearest depot to each node, once these jobs are done."""
        lengths = np.where(self.passable(selection), self.km, np.inf)
        return self.paths.from_nearest(lengths, self.depots)

    @cached_property
    def km_before(self) -> Floats:
        """The same with nothing blocked."""
        return self.paths.from_nearest(self.km, self.depots)

    @cached_property
    def km_today(self) -> Floats:
        return self.km_after([])

    def nearest_to_depots(self, nodes: Iterable[int]) -> int:
        """Over today's roads if any of them can be reached, and else as the roads used to be."""
        return min(nodes, key=lambda node: (self.km_today[node], self.km_before[node]))

    @cached_property
    def islands(self) -> Ints:
        """For each node, a label that it shares with those that it can be driven to today."""
        return components(self.size, *self.ends[self.jobs == OPEN].T)

    @cached_property
    def nodes_of(self) -> Mapping[int, list[int]]:
        """For each job, the nodes on it."""
        nodes, blocked = defaultdict(set), self.jobs >= 0
        for job, ends in zip(self.jobs[blocked].tolist(), self.ends[blocked].tolist()):
            nodes[job].update(ends)
        return defaultdict(list, {job: sorted(found) for job, found in nodes.items()})

    @cached_property
    def neighbours(self) -> list[list[tuple[int, float, float, int, int]]]:
        """For each node and each edge at it: the node beyond, km, hours, job and edge."""
        found: list[list[tuple[int, float, float, int, int]]] = [[] for _ in range(self.size)]
        columns = self.ends.tolist(), self.km.tolist(), self.hours.tolist(), self.jobs.tolist()
        for edge, ((one, other), km, hours, job) in enumerate(zip(*columns)):
            if job != RULED_OUT:
                found[one].append((other, km, hours, job, edge))
                found[other].append((one, km, hours, job, edge))
        return found


def hours_to_drive(km: Floats, speeds: Floats) -> Floats:
    if (speeds <= 0).any():
        raise InputError(tr("Every speed must be above 0 km/h."))
    return km / speeds
