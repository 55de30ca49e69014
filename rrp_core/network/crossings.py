"""Finds where roads cross without a shared vertex."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np
import shapely

from ..arrays import Floats, Ints, expand
from ..progress import Progress, checkpoint
from .lines import Lines

_RUN = 12  # segments per box: few enough that two boxes can be compared segment by segment
_BATCH = 20_000


class Crossings(NamedTuple):
    parts: Ints
    other_parts: Ints
    xy: Floats


def find_crossings(lines: Lines, progress: Progress) -> Crossings:
    runs, part = expand(np.zeros_like(lines.first), -((lines.first - lines.last) // _RUN))
    starts = lines.first[part] + runs * _RUN
    stops = np.minimum(starts + _RUN, lines.last[part])
    following = lines.xy.copy()
    following[lines.segments] = lines.xy[lines.segments + 1]
    low, high = np.minimum(lines.xy, following), np.maximum(lines.xy, following)
    run_low, run_high = np.minimum.reduceat(low, starts), np.maximum.reduceat(high, starts)
    boxes = shapely.box(*run_low.T, *run_high.T)
    index = shapely.STRtree(boxes)

    def segments_inside(runs: Ints, others: Ints) -> tuple[Ints, Ints]:
        segments, pair = expand(starts[runs], stops[runs])
        for axis in (0, 1):
            box = others[pair]
            inside = (low[segments, axis] <= run_high[box, axis]) & (
                high[segments, axis] >= run_low[box, axis]
            )
            segments, pair = segments[inside], pair[inside]
        return segments, pair

    found = [Crossings(part[:0], part[:0], lines.xy[:0])]
    for first in range(0, len(boxes), _BATCH):
        checkpoint(progress, first / len(boxes))
        one, other = index.query(boxes[first : first + _BATCH])
        keep = part[one + first] < part[other]
        one, other = one[keep] + first, other[keep]
        ours, our_pair = segments_inside(one, other)
        theirs, their_pair = segments_inside(other, one)
        limits = np.searchsorted(their_pair, np.arange(len(one) + 1))
        matches, row = expand(limits[our_pair], limits[our_pair + 1])
        found.append(_intersect(lines, ours[row], theirs[matches]))
    parts, other_parts, xy = map(np.concatenate, zip(*found))
    # A crossing on a vertex of one road is found on the segments at both sides of it.
    once = np.unique(np.column_stack([parts, other_parts, xy.round(3)]), axis=0, return_index=True)
    return Crossings(parts[once[1]], other_parts[once[1]], xy[once[1]])


def _intersect(lines: Lines, ours: Ints, theirs: Ints) -> Crossings:
    for our_end, their_end in ((0, 0), (0, 1), (1, 0), (1, 1)):
        apart = lines.node[ours + our_end] != lines.node[theirs + their_end]
        ours, theirs = ours[apart], theirs[apart]
    start, between = lines.xy[ours], lines.xy[theirs] - lines.xy[ours]
    our_way, their_way = lines.xy[ours + 1] - start, lines.xy[theirs + 1] - lines.xy[theirs]
    with np.errstate(divide="ignore", invalid="ignore"):
        turn = _cross(our_way, their_way)
        our_share, their_share = _cross(between, their_way) / turn, _cross(between, our_way) / turn
    meet = (np.abs(our_share - 0.5) <= 0.5 + 1e-9) & (np.abs(their_share - 0.5) <= 0.5 + 1e-9)
    xy = start[meet] + our_share[meet, None] * our_way[meet]
    return Crossings(lines.part[ours[meet]], lines.part[theirs[meet]], xy)


def _cross(one: Floats, other: Floats) -> Floats:
    return one[:, 0] * other[:, 1] - one[:, 1] * other[:, 0]
