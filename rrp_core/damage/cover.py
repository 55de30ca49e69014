"""Finds the stretches of road that hazards cover, and cuts the roads at their ends."""

from __future__ import annotations

from collections import defaultdict
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
import shapely

from ..arrays import Floats, Ints, Mask, Shapes, expand
from ..network.lines import SAME_PLACE, Lines, best_of_each
from ..progress import SILENT, Progress, Stage, checkpoint

POINT_SEARCH = 50.0
"""Without a distance, a point blocks the nearest road within this many metres."""
POINT_STRETCH = 10.0
"""The metres of that road which it blocks."""
LINE_REACH = 0.5
"""Without a distance, a line blocks this many metres to each side."""

_SHORTEST = 0.02  # metres: a stretch or a gap shorter than this is not worth a feature
_BATCH = 4000


class Stretch(NamedTuple):
    """A piece of one part of a road. Its ends count vertices, so 2.5 is halfway from 2 to 3."""

    part: int
    """Among the parts that have a length."""
    start: float
    end: float
    job: int | None
    """None if it is open."""


@dataclass(frozen=True, eq=False)
class Cover:
    """One job for each unbroken stretch under one or more hazards."""

    stretches: dict[int, list[Stretch]]
    """For each road that is hit, all of its stretches, open ones included."""
    lengths: Floats
    """For each job, in metres."""
    hazards: Ints
    """For each job, its worst hazard."""
    harmless: Mask
    """For each hazard, whether it touches no road."""


def cover_roads(
    roads: Shapes,
    hazards: Shapes,
    severity: Ints,
    distance: float = 0.0,
    progress: Progress = SILENT,
) -> Cover:
    """All coordinates are metres. Where hazards overlap, the highest `severity` is the worst."""
    lines = Lines(roads)
    checkpoint(progress, 0.1)
    shapes, owner = _simple_parts(hazards)
    dimension = shapely.get_dimensions(shapes)
    pinned = (dimension == 0) & (distance == 0)
    reach = np.where(dimension == 1, distance or LINE_REACH, distance)
    areas = shapes[~pinned]
    widened = reach[~pinned] > 0
    areas[widened] = shapely.buffer(areas[widened], reach[~pinned][widened])

    under = _spans_under(lines, areas, Stage(progress, 0.2, 0.8))
    beside = _spans_beside(lines, shapes[pinned])
    starts, ends = np.concatenate([under[0], beside[0]]), np.concatenate([under[1], beside[1]])
    hazard = np.concatenate([owner[~pinned][under[2]], owner[pinned][beside[2]]])
    starts, ends, job = _merge(starts, ends)
    worst = hazard[best_of_each(job, -severity[hazard])]
    checkpoint(progress, 0.85)

    starts, ends = _cut_points(lines, starts, -1), _cut_points(lines, ends, +1)
    real = ends - starts > SAME_PLACE
    harmless = ~np.isin(np.arange(len(hazards)), hazard[real[job]])
    starts, ends = starts[real], ends[real]
    return Cover(_stretches(lines, starts, ends), ends - starts, worst[real], harmless)


def _simple_parts(hazards: Shapes) -> tuple[Shapes, Ints]:
    """Valid single geometries, and the hazard that each belongs to."""
    shapes, owner = hazards.copy(), np.arange(len(hazards))
    while (shapely.get_type_id(shapes) >= shapely.GeometryType.MULTIPOINT).any():
        shapes, index = shapely.get_parts(shapes, return_index=True)
        owner = owner[index]
    # Part by part, since repairing a whole would turn the overlap of two parts into a hole.
    broken = ~shapely.is_valid(shapes)
    if broken.any():
        mended, index = _simple_parts(shapely.make_valid(shapes[broken]))
        shapes = np.concatenate([shapes[~broken], mended])
        owner = np.concatenate([owner[~broken], owner[broken][index]])
    drawn = ~shapely.is_empty(shapes)
    return shapes[drawn], owner[drawn]


def _spans_under(lines: Lines, areas: Shapes, progress: Progress) -> tuple[Floats, Floats, Ints]:
    """The measures between which each area covers a road, found segment by segment.

    Clipping whole roads would lose track of where they loop or double back.
    """
    spans = [(np.zeros(0), np.zeros(0), np.zeros(0, dtype=np.int64))]
    shapely.prepare(areas)
    pair_areas, pair_parts = lines.boxes_meet(areas, "DISTANCE")
    boxes = shapely.bounds(areas).reshape(-1, 4)
    for first in range(0, len(pair_areas), _BATCH):
        checkpoint(progress, first / len(pair_areas))
        parts = pair_parts[first : first + _BATCH]
        segment, pair = expand(lines.first[parts], lines.last[parts])
        area = pair_areas[first + pair]
        xy = np.stack([lines.xy[segment], lines.xy[segment + 1]], axis=1)
        near = ((xy.min(axis=1) <= boxes[area, 2:]) & (xy.max(axis=1) >= boxes[area, :2])).all(1)
        segment, area, xy = segment[near], area[near], xy[near]

        clipped = shapely.linestrings(xy)
        crossing = shapely.intersects(areas[area], clipped)
        segment, area, xy, clipped = (
            segment[crossing],
            area[crossing],
            xy[crossing],
            clipped[crossing],
        )
        partly = ~shapely.covers(areas[area], clipped)
        clipped[partly] = shapely.intersection(clipped[partly], areas[area[partly]])
        pieces, row = shapely.get_parts(clipped, return_index=True)
        covered = shapely.length(pieces) > 0
        bounds, row = shapely.bounds(pieces[covered]).reshape(-1, 2, 2), row[covered]
        # A piece of a straight segment spans its own bounding box.
        offsets = np.abs(bounds - xy[row, :1])
        near_end, far_end = np.hypot(*offsets.min(axis=1).T), np.hypot(*offsets.max(axis=1).T)
        begin, finish = lines.measure[segment[row]], lines.measure[segment[row] + 1]
        spans.append((begin + near_end, np.minimum(begin + far_end, finish), area[row]))
    starts, ends, area = map(np.concatenate, zip(*spans))
    return starts, ends, area


def _spans_beside(lines: Lines, points: Shapes) -> tuple[Floats, Floats, Ints]:
    """A short stretch of the road nearest to each point, or of each if several are as near."""
    point, part, _ = lines.nearest(points, POINT_SEARCH, np.ones(len(lines.parts), dtype=bool))
    middle = lines.locate(part, points[point])
    starts = np.maximum(middle - POINT_STRETCH / 2, lines.measure[lines.first[part]])
    return starts, np.minimum(middle + POINT_STRETCH / 2, lines.measure[lines.last[part]]), point


def _merge(starts: Floats, ends: Floats) -> tuple[Floats, Floats, Ints]:
    """Join the spans that overlap or touch. Also gives, for each span, the one that it joined."""
    order = np.argsort(starts)
    reached = np.maximum.accumulate(ends[order])
    apart = starts[order] > np.concatenate([[-np.inf], reached[:-1]]) + 3 * _SHORTEST
    job = np.empty(len(order), dtype=np.int64)
    job[order] = np.cumsum(apart) - 1
    return starts[order][apart], reached[np.roll(apart, -1)], job


def _cut_points(lines: Lines, measures: Floats, outward: int) -> Floats:
    """Cut at a vertex if one is at hand. Never cut on another road, which would join the two."""
    vertex = lines.vertex_near(measures, _SHORTEST)
    fresh = np.flatnonzero(vertex < 0)
    measures = np.where(vertex < 0, measures, lines.measure[vertex])
    point, _, _ = lines.near(shapely.points(lines.position(measures[fresh])), 2 * SAME_PLACE)
    measures[fresh[np.bincount(point, minlength=len(fresh)) > 1]] += outward * _SHORTEST / 2
    return measures


def _stretches(lines: Lines, starts: Floats, ends: Floats) -> dict[int, list[Stretch]]:
    (first, first_share), (last, last_share) = lines.split(starts), lines.split(ends)
    part = lines.part[first]
    begins = (first - lines.first[part] + first_share).tolist()
    finishes = (last - lines.first[part] + last_share).tolist()
    jobs_on = defaultdict(list)
    for job, (number, begin, finish) in enumerate(zip(part.tolist(), begins, finishes)):
        jobs_on[number].append((begin, finish, job))

    stretches: dict[int, list[Stretch]] = defaultdict(list)
    parts = np.flatnonzero(np.isin(lines.road, lines.road[part]))
    places = parts - np.searchsorted(lines.road, lines.road[parts])
    sizes = lines.last[parts] - lines.first[parts]
    for number, road, place, size in np.column_stack(
        [parts, lines.road[parts], places, sizes]
    ).tolist():
        reached = 0.0
        for begin, finish, job in jobs_on[number]:
            if begin > reached:
                stretches[road].append(Stretch(place, reached, begin, None))
            stretches[road].append(Stretch(place, begin, finish, job))
            reached = finish
        if reached < size:
            stretches[road].append(Stretch(place, reached, size, None))
    return dict(stretches)
