"""The road that a reported point blocks."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np
import shapely

from ..arrays import Ints, Shapes
from ..network.lines import SAME_PLACE, Lines
from .junctions import Junctions
from .spans import Spans

POINT_SEARCH = 50.0
"""Without a distance, a point blocks the nearest road within this many metres."""
POINT_STRETCH = 10.0
"""The metres of that road which it blocks, unless a junction comes first."""

_CARRIAGEWAYS = 25.0  # metres between the two halves of a divided road, at most
_PARALLEL = 0.95  # the cosine of 18°


def spans_beside(lines: Lines, junctions: Junctions, points: Shapes) -> tuple[Spans, Ints]:
    """A stretch of the road nearest to each point, or of each if several are as near.

    Also gives the points that have a second carriageway beside that road.
    """
    point, part, _ = lines.nearest(points, POINT_SEARCH, np.ones(len(lines.parts), dtype=bool))
    middles = lines.locate(part, points[point])
    walked = [
        (start, end, cause)
        for cause, number, middle in zip(point.tolist(), part.tolist(), middles.tolist())
        for step in (-1, 1)
        for start, end in _walk(lines, junctions, number, middle, step)
    ]
    starts, ends, causes = np.array(walked).reshape(-1, 3).T
    return Spans(starts, ends, causes.astype(np.int64)), point[_has_twin(lines, middles)]


def _walk(
    lines: Lines, junctions: Junctions, part: int, here: float, step: int
) -> Iterator[tuple[float, float]]:
    """Half the stretch, forward or backward, and on into the next feature if no road branches."""
    left = POINT_STRETCH / 2
    while True:
        ahead = np.searchsorted(junctions.measures, here + step * SAME_PLACE) - (step < 0)
        tip = lines.last[part] if step > 0 else lines.first[part]
        at_tip = abs(lines.measure[tip] - here) <= SAME_PLACE
        stop = lines.measure[tip] if at_tip else junctions.measures[ahead]
        there = here + step * min(left, abs(stop - here))
        yield min(here, there), max(here, there)
        left -= max(abs(there - here), SAME_PLACE)
        if left <= 0 or stop != lines.measure[tip] or junctions.branches[lines.node[tip]]:
            return
        onward = junctions.measures[junctions.nodes == lines.node[tip]]
        onward = onward[onward != stop]
        if len(onward) != 1:
            return
        here = float(onward[0])
        part = lines.part[lines.split(onward)[0][0]]
        step = 1 if here == lines.measure[lines.first[part]] else -1


def _has_twin(lines: Lines, middles: np.ndarray) -> Ints:
    """The rows beside which another road runs the same way."""
    here = lines.position(middles)
    row, part, distance = lines.near(shapely.points(here), _CARRIAGEWAYS)
    abreast = lines.locate(part, shapely.points(here[row]))
    heading = lines.direction(middles[row])
    parallel = np.abs((heading * lines.direction(abreast)).sum(axis=1)) > _PARALLEL
    ahead = np.abs(((lines.position(abreast) - here[row]) * heading).sum(axis=1))
    return np.unique(row[parallel & (distance > 1) & (ahead < distance / 2)])
