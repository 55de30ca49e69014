"""The output of "Mark blocked roads": every road, cut where a blockage begins and ends."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import lru_cache
from typing import NamedTuple

from qgis.core import QgsFeature, QgsGeometry, QgsWkbTypes

from ...rrp_core.damage.marking import Stretch
from ...rrp_core.progress import Progress, checkpoint
from ...rrp_core.text import tr
from ..inputs.damage_inputs import Damage
from ..inputs.job_names import name_jobs
from ..layers import geometry
from ..layers.reading import Table
from ..layers.writing import Column, write_features
from ..parameters.algorithm_run import AlgorithmRun, Results
from . import styles


class MarkedRoad(NamedTuple):
    feature: QgsFeature
    source: str | None = None
    minimum: float | None = None
    maximum: float | None = None
    name: str | None = None


def marked_roads(run: AlgorithmRun, damage: Damage) -> list[MarkedRoad]:
    return list(_marked(damage, run.stage(tr("Cutting the roads"), 0.5, 0.7)))


def _marked(damage: Damage, progress: Progress) -> Iterator[MarkedRoad]:
    roads, marking, earlier = damage.roads, damage.marking, damage.earlier.times
    cutter, was_blocked = _Cutter(roads), damage.earlier.blocked.tolist()
    for road, feature in enumerate(roads.features):
        if road % 5000 == 0:
            checkpoint(progress, road / len(roads.features))
        stretches = marking.stretches.get(road, ())
        if was_blocked[road]:
            yield _still_blocked(damage, road)
            continue
        source = damage.grades.sources[road] or earlier.sources[road]
        if not stretches:
            yield MarkedRoad(feature, source)
        for stretch, number in stretches:
            if number is None:
                yield MarkedRoad(cutter.cut(road, [stretch]), source)
            elif (blockage := marking.blockages[number]).longest == stretch:
                whole = len(stretches) == len(blockage.stretches) == 1
                yield MarkedRoad(
                    feature if whole else cutter.cut(road, blockage.stretches),
                    damage.sources[blockage.cause],
                    blockage.minimum,
                    blockage.maximum,
                )


def _still_blocked(damage: Damage, road: int) -> MarkedRoad:
    """It is one job already, and stays one under its name. Worse damage makes it a longer one."""
    roads, earlier, stretches = damage.roads, damage.earlier.times, damage.marking.stretches
    name = roads.cells("rrp_job", [road])[0] if roads.find("rrp_job") >= 0 else None
    numbers = {number for _, number in stretches.get(road, ()) if number is not None}
    hits = [damage.marking.blockages[number] for number in sorted(numbers)]
    source, times = earlier.sources[road], (earlier.minimum[road], earlier.maximum[road])
    new = round(sum(hit.minimum for hit in hits), 6), round(sum(hit.maximum for hit in hits), 6)
    if new[::-1] > times[::-1]:
        source, times = damage.sources[max(hits, key=lambda hit: hit.maximum).cause], new
    return MarkedRoad(roads.features[road], source, float(times[0]), float(times[1]), name)


def write_damage(run: AlgorithmRun, damage: Damage, marked: Sequence[MarkedRoad]) -> Results:
    progress = run.stage(tr("Writing the results"), 0.7, 1)
    features, sources, minima, maxima, given = zip(*marked)
    blocked = [row for row, time in enumerate(maxima) if time is not None]
    shapes = geometry.to_shapes([features[row] for row in blocked])
    lines = damage.plane.project(replace(damage.roads, shapes=shapes))
    checkpoint(progress, 0)
    names = dict(zip(blocked, name_jobs(damage.plane, lines, [given[row] for row in blocked])))
    columns = [
        Column("blocked", int, [int(time is not None) for time in maxima]),
        Column("t_min", float, minima),
        Column("t_max", float, maxima),
        Column("rrp_job", str, list(map(names.get, range(len(marked))))),
        Column("rrp_basis", str, sources),
    ]
    written = write_features(
        run, "OUTPUT", damage.roads, features, columns, styles.roads_by_damage, progress
    )
    return {**written, "BLOCKED_COUNT": len(blocked)}


class _Cutter:
    """Makes features of the layer's own geometry type out of stretches of its roads."""

    def __init__(self, roads: Table) -> None:
        self._features, self._geographic = roads.features, roads.crs.isGeographic()
        self._curved = QgsWkbTypes.isCurvedType(roads.wkb_type)
        self._multi = QgsWkbTypes.isMultiType(roads.wkb_type)
        self._z_and_m = QgsWkbTypes.hasZ(roads.wkb_type), QgsWkbTypes.hasM(roads.wkb_type)
        self._parts = lru_cache(64)(lambda n: geometry.drawn_parts(roads.features[n].geometry()))

    def cut(self, road: int, stretches: Sequence[Stretch]) -> QgsFeature:
        """With the attributes of `road`."""
        vertices: list[geometry.Vertex] = []
        for source, part, start, end in stretches:
            line = self._parts(source)[part]
            piece = geometry.substring(line, min(start, end), max(start, end), self._geographic)
            vertices += piece[:: 1 if start < end else -1][bool(vertices) :]
        line = geometry.line_through(vertices, *self._z_and_m)
        shape = QgsGeometry(line.toCurveType() if self._curved else line)
        if self._multi:
            shape.convertToMultiType()
        feature = QgsFeature(self._features[road])
        feature.setGeometry(shape)
        return feature
