"""The output of "Mark blocked roads": every road, cut where a hazard begins and ends."""

from __future__ import annotations

from qgis.core import QgsFeature, QgsGeometry, QgsWkbTypes

from ..rrp_core.arrays import Floats
from ..rrp_core.hazards import Cover, Stretch
from ..rrp_core.progress import checkpoint
from ..rrp_core.text import tr
from .base import Results
from .hazard_times import Damage
from .layers import geometry, styles
from .layers.reading import Table
from .layers.writing import Column, write_features
from .run import Run

_OPEN = (0, None, None)


def write_damage(
    run: Run, roads: Table, earlier: Damage, cover: Cover, minimum: Floats, maximum: Floats
) -> Results:
    progress = run.stage(tr("Cutting the roads"), 0.5, 0.7)
    jobs = [(1, least, most) for least, most in zip(minimum.tolist(), maximum.tolist())]
    features, rows = [], []
    for road, (feature, blocked) in enumerate(zip(roads.features, earlier.blocked.tolist())):
        if road % 5000 == 0:
            checkpoint(progress, road / len(roads.features))
        stretches = cover.stretches.get(road, [])
        states = [_OPEN if stretch.job is None else jobs[stretch.job] for stretch in stretches]
        if blocked:
            # It is one job already, and stays one. A worse hazard makes it a longer one.
            before = (1, float(earlier.minimum[road]), float(earlier.maximum[road]))
            hits = (jobs[stretch.job] for stretch in stretches if stretch.job is not None)
            states = [max([before, *hits], key=lambda state: state[::-1])]
        features += _cut(roads, feature, stretches) if len(states) > 1 else [feature]
        rows += states or [_OPEN]
    flags, minima, maxima = zip(*rows)
    columns = [
        Column("blocked", int, flags),
        Column("t_min", float, minima),
        Column("t_max", float, maxima),
    ]
    progress = run.stage(tr("Writing the results"), 0.7, 1)
    written = write_features(
        run, "OUTPUT", roads, features, columns, styles.roads_by_damage, progress
    )
    return {**written, "BLOCKED_COUNT": sum(flags)}


def _cut(roads: Table, feature: QgsFeature, stretches: list[Stretch]) -> list[QgsFeature]:
    parts, pieces = geometry.drawn_parts(feature.geometry()), []
    for part, start, end, _ in stretches:
        line = geometry.substring(parts[part], start, end, roads.crs.isGeographic())
        shape = QgsGeometry(
            line.toCurveType() if QgsWkbTypes.isCurvedType(roads.wkb_type) else line
        )
        if QgsWkbTypes.isMultiType(roads.wkb_type):
            shape.convertToMultiType()
        pieces.append(QgsFeature(feature))
        pieces[-1].setGeometry(shape)
    return pieces
