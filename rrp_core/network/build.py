"""Roads, depots and settlements become islands and the jobs between them."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
import shapely
from networkx.utils import UnionFind
from numpy.typing import ArrayLike

from ..arrays import Floats, Ints, Mask, Shapes, run_starts
from ..errors import InputError
from ..problem import DEPOTS, Job, Pieces, Problem
from ..progress import SILENT, Progress, Stage, checkpoint
from ..text import tr
from .connections import Connections
from .crossings import find_crossings
from .gaps import close_gaps
from .lines import Lines, best_of_each

OFF_NETWORK = -1


@dataclass(frozen=True, eq=False)
class Network:
    connections: Connections
    islands: Ints
    """For each node of `connections`."""
    pieces: dict[int, Pieces]
    """For each blocked road, by its position, the islands that it joins."""
    settlement_islands: Ints
    """`OFF_NETWORK` for those too far from a road."""
    settlement_snaps: Floats
    """Metres to the road that each attaches to."""
    depot_snaps: Floats
    gaps_closed: int
    piece_count: int
    """Into how many separate pieces the roads fall with all of them restored."""

    def demand(self, people: ArrayLike = 1.0) -> dict[int, float]:
        demand: dict[int, float] = defaultdict(float)
        counts = np.broadcast_to(np.asarray(people, dtype=float), len(self.settlement_islands))
        for island, count in zip(self.settlement_islands.tolist(), counts.tolist()):
            demand[island] += count
        demand.pop(OFF_NETWORK, None)
        return dict(demand)

    def problem(
        self,
        minimum: ArrayLike,
        maximum: ArrayLike,
        nominal: ArrayLike | None = None,
        people: ArrayLike = 1.0,
        **settings: Any,
    ) -> Problem:
        """Times are by road, and a job's key is its road's position. `people` is by settlement."""
        roads = list(self.pieces)
        given = [times for times in (minimum, maximum, nominal) if times is not None]
        times = [np.asarray(column, dtype=float)[roads].tolist() for column in given]
        jobs = tuple(map(Job, roads, self.pieces.values(), *times))
        return Problem(jobs, self.demand(people), **settings)


def build_network(
    roads: Sequence[Any] | Shapes,
    blocked: ArrayLike,
    depots: Sequence[Any] | Shapes,
    settlements: Sequence[Any] | Shapes,
    *,
    tolerance: float = 1.0,
    max_snap: float = 5000.0,
    join_crossings: bool = False,
    snap_connected: bool = False,
    effort: ArrayLike | None = None,
    progress: Progress = SILENT,
) -> Network:
    """Join shapely lines and attach shapely points. All coordinates are metres in one plane.

    A point that is equally near to several roads takes an open one, or else the blocked one with
    the least `effort`, which is by road.
    """
    lines = Lines(np.asarray(roads, dtype=object))
    depots, settlements = np.asarray(depots, dtype=object), np.asarray(settlements, dtype=object)
    if not len(lines.parts):
        raise InputError(tr("There are no roads. Check the road layer, its filter and selection."))
    if not len(depots):
        raise InputError(tr("There is no depot. Give at least one place that crews start from."))
    if not (tolerance >= 0 and max_snap >= 0):
        raise InputError(tr("TOLERANCE and MAX_SNAP must be 0 metres or more."))
    checkpoint(progress, 0.1)
    connections = Connections(lines, np.asarray(blocked, dtype=bool))
    checkpoint(progress, 0.4)
    if join_crossings:
        crossings = find_crossings(lines, Stage(progress, 0.4, 0.5))
        points = shapely.points(crossings.xy)
        sides = crossings.parts, crossings.other_parts
        connections.link(*(connections.nodes_at(parts, points) for parts in sides))
    gaps_closed = close_gaps(connections, tolerance, Stage(progress, 0.5, 0.7))
    piece_count = len(np.unique(connections.restored()))

    efforts = np.zeros(len(roads)) if effort is None else np.asarray(effort, dtype=float)
    preference = np.where(connections.blocked, efforts[lines.road], -1.0)
    usable = np.ones(len(lines.parts), dtype=bool)
    depot_nodes, depot_snaps = _attach(
        connections, depots, max_snap, preference, usable, Stage(progress, 0.7, 0.75)
    )
    _require_any(depot_snaps, max_snap, tr("No depot is near a road"))
    depot_nodes = depot_nodes[depot_nodes != OFF_NETWORK]
    connections.link(depot_nodes[:-1], depot_nodes[1:])
    if snap_connected:
        restored = connections.restored()
        usable = restored[: len(lines.parts)] == restored[depot_nodes[0]]
    nodes, snaps = _attach(
        connections, settlements, max_snap, preference, usable, Stage(progress, 0.75, 0.9)
    )
    _require_any(snaps, max_snap, tr("No settlement is near a road"))
    checkpoint(progress, 0.9)

    islands = connections.islands() + 1
    islands[islands == islands[depot_nodes[0]]] = DEPOTS
    settled = np.where(nodes == OFF_NETWORK, OFF_NETWORK, islands[nodes])
    pieces = _pieces(connections, islands, settled)
    return Network(
        connections, islands, pieces, settled, snaps, depot_snaps, gaps_closed, piece_count
    )


def _attach(
    connections: Connections,
    points: Shapes,
    max_snap: float,
    preference: Floats,
    usable: Mask,
    progress: Progress,
) -> tuple[Ints, Floats]:
    """The node at the nearest point of the nearest usable road, and the distance to it."""
    lines = connections.lines
    point, part, distance = lines.nearest(points, max_snap, usable, progress)
    # Roads that are equally near must not be told apart by their row order.
    best = best_of_each(point, preference[part], *shapely.bounds(lines.parts[part]).T)
    nodes, snaps = np.full(len(points), OFF_NETWORK), np.zeros(len(points))
    nodes[point[best]] = connections.nodes_at(part[best], points[point[best]])
    snaps[point[best]] = distance[best]
    if (far := nodes == OFF_NETWORK).any():
        index = lines.index if usable.all() else shapely.STRtree(lines.parts[usable])
        snaps[far] = index.query_nearest(points[far], return_distance=True, all_matches=False)[1]
    return nodes, snaps


def _require_any(snaps: Floats, max_snap: float, complaint: str) -> None:
    if len(snaps) and snaps.min() > max_snap:
        raise InputError(
            tr(
                "{complaint}: the closest one is {distance} km away, and MAX_SNAP is {limit} m. "
                "Check that the layer has the right CRS and that X and Y are not swapped, or "
                "raise MAX_SNAP.",
                complaint=complaint,
                distance=float(snaps.min()) / 1000,
                limit=float(max_snap),
            )
        )


def _pieces(connections: Connections, islands: Ints, settled: Ints) -> dict[int, Pieces]:
    """The islands on each blocked part, less those that lead nowhere and hold nobody."""
    part, island = connections.blocked_parts, islands[connections.blocked_nodes]
    order = np.lexsort((island, part))
    order = order[run_starts(part[order], island[order])]
    part, island = part[order], island[order]
    matters = (np.bincount(island)[island] > 1) | (island == DEPOTS) | np.isin(island, settled)
    on_part = defaultdict(list)
    for number, touched in zip(part[matters].tolist(), island[matters].tolist()):
        on_part[number].append(touched)
    blocked = np.flatnonzero(connections.blocked)
    on_road = defaultdict(list)
    for number, road in zip(blocked.tolist(), connections.lines.road[blocked].tolist()):
        on_road[road].append(on_part[number])
    return {road: _merged(parts) for road, parts in on_road.items()}


def _merged(parts: list[list[int]]) -> Pieces:
    """Parts that share an island are one piece. One with a single island can still give access."""
    if len(parts) > 1:
        together = UnionFind()
        for part in filter(None, parts):
            together.union(*part)
        parts = sorted(map(sorted, together.to_sets()))
    return tuple(tuple(part) for part in parts if part)
