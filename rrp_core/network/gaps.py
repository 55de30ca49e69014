"""Joins dead ends that stop just short of a road."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable

import numpy as np
import shapely
from networkx.utils import UnionFind
from scipy.spatial import cKDTree

from ..arrays import Floats, Ints, best_of_each
from ..limits import check_pairs
from ..progress import Progress, checkpoint
from .connections import Connections
from .lines import SAME_PLACE

_SAMPLE = 100
_VERTICES_PER_PAIR = 10  # looking at this many blocked vertices costs as much as one distance


def close_gaps(connections: Connections, tolerance: float, progress: Progress) -> int:
    """Join each dead end to the nearest road that it does not yet reach. Returns how many.

    A join is refused if its two sides already meet through blocked roads close by, because it
    would shorten one of those to nothing or lead round it. The next nearest road is then tried.
    """
    lines, reach = connections.lines, max(tolerance, SAME_PLACE)
    vertices = lines.dead_ends
    points = shapely.points(lines.xy[vertices])
    end, part, gap = lines.near(points, reach, "TOLERANCE")
    checkpoint(progress, 0.5)
    islands, sources = connections.islands(), connections.vertex_nodes[vertices[end]]
    others = part != lines.part[vertices[end]]
    candidates = vertices[end[others]], part[others], gap[others]
    apart = others & (islands[part] != islands[sources])
    closed = _join_islands(
        connections, vertices[end[apart]], part[apart], gap[apart], reach, progress
    )
    _join_within_islands(connections, *candidates, reach)
    return closed


def _join_islands(
    connections: Connections, end: Ints, part: Ints, gap: Floats, reach: float, progress: Progress
) -> int:
    """Each row is a dead end's vertex, a part in another island, and the gap between them."""
    if not len(end):
        return 0
    lines, sources = connections.lines, connections.vertex_nodes[end]
    places = lines.xy[end]
    targets = connections.nodes_at(part, shapely.points(places))
    islands = connections.islands()
    blocked_places = cKDTree(connections.blocked_xy)
    sample = places[:: 1 + len(places) // _SAMPLE]
    crowding = blocked_places.query_ball_point(sample, 2 * reach, return_length=True).mean()
    check_pairs("TOLERANCE", crowding * len(places) / _VERTICES_PER_PAIR, len(lines.parts))
    nearby = blocked_places.query_ball_point(places, 2 * reach)
    blocked_islands = islands[connections.blocked_nodes]

    joined, done, chosen = UnionFind(), set(), []
    # Ties go to the blocked road, so that nothing slips past it, and never by row order.
    order = np.lexsort((*places.T, ~connections.blocked[part], gap.round(6)))
    for count, row in enumerate(order.tolist()):
        if count % 5000 == 0:
            checkpoint(progress, 0.5 + count / len(order) / 2)
        if end[row] in done:
            continue
        one, other = joined[islands[sources[row]]], joined[islands[targets[row]]]
        touches = ((connections.blocked_parts[n], joined[blocked_islands[n]]) for n in nearby[row])
        if one == other:
            done.add(end[row])
        elif not _meet(one, other, touches):
            done.add(end[row])
            joined.union(one, other)
            chosen.append(row)
    connections.link(sources[chosen], targets[chosen])
    _note_joins(connections, end[chosen], part[chosen])
    return len(chosen)


def _join_within_islands(
    connections: Connections, end: Ints, part: Ints, gap: Floats, reach: float
) -> None:
    """These joins connect nobody, but without them a side road would be reached the long way."""
    if not len(end):
        return
    lines, islands = connections.lines, connections.islands()
    rows = np.flatnonzero(islands[part] == islands[lines.part[end]])
    if len(rows) and len(connections.blocked_xy):
        rows = rows[cKDTree(connections.blocked_xy).query(lines.xy[end[rows]])[0] > 2 * reach]
    rows = rows[
        best_of_each(end[rows], gap[rows].round(6), *shapely.bounds(lines.parts[part[rows]]).T)
    ]
    _note_joins(connections, end[rows], part[rows])


def _note_joins(connections: Connections, vertices: Ints, parts: Ints) -> None:
    lines = connections.lines
    beside = lines.locate(parts, shapely.points(lines.xy[vertices]))
    connections.joins.append((lines.measure[vertices], beside))


def _meet(one: int, other: int, touches: Iterable[tuple[int, int]]) -> bool:
    """Whether two islands are joined by the blocked parts of these (part, island) pairs."""
    islands_of, through = defaultdict(list), UnionFind()
    for part, island in touches:
        islands_of[part].append(island)
    for islands in islands_of.values():
        through.union(*islands)
    return through[one] == through[other]
