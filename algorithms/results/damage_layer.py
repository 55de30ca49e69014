"""The output of "Mark blocked roads": every road, cut where a hazard begins and ends."""

from __future__ import annotations

from collections.abc import Callable
from typing import Optional

from qgis.core import QgsFeature, QgsGeometry, QgsWkbTypes

from ...rrp_core.arrays import Floats
from ...rrp_core.damage.cover import Cover, Stretch
from ...rrp_core.progress import checkpoint
from ...rrp_core.text import tr
from ..inputs.hazard_times import Damage
from ..layers import geometry
from ..layers.reading import Table
from ..layers.writing import Column, write_features
from ..parameters.algorithm_run import AlgorithmRun, Results
from . import styles

_State = tuple[int, Optional[float], Optional[float]]  # blocked, shortest time, longest time
_OPEN: _State = (0, None, None)


def write_damage(
    run: AlgorithmRun, roads: Table, earlier: Damage, cover: Cover, minimum: Floats, maximum: Floats
) -> Results:
    progress = run.stage(tr("Cutting the roads"), 0.5, 0.7)
    jobs = [(1, least, most) for least, most in zip(minimum.tolist(), maximum.tolist())]
    features: list[QgsFeature] = []
    rows: list[_State] = []
    cut = _cutter(roads)
    damage = zip(roads.features, *(column.tolist() for column in earlier))
    for road, (feature, blocked, least, most) in enumerate(damage):
        if road % 5000 == 0:
            checkpoint(progress, road / len(roads.features))
        stretches = cover.stretches.get(road)
        if blocked:
            # It is one job already, and stays one. A worse hazard makes it a longer one.
            hits = (jobs[stretch.job] for stretch in stretches or () if stretch.job is not None)
            features.append(feature)
            rows.append(max([(1, least, most), *hits], key=lambda state: state[::-1]))
        elif stretches:
            features += cut(feature, stretches) if len(stretches) > 1 else [feature]
            rows += [_OPEN if stretch.job is None else jobs[stretch.job] for stretch in stretches]
        else:
            features.append(feature)
            rows.append(_OPEN)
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


def _cutter(roads: Table) -> Callable[[QgsFeature, list[Stretch]], list[QgsFeature]]:
    """Cuts a road into features of the layer's own geometry type."""
    curved, multi = (
        QgsWkbTypes.isCurvedType(roads.wkb_type),
        QgsWkbTypes.isMultiType(roads.wkb_type),
    )
    geographic = roads.crs.isGeographic()

    def cut(feature: QgsFeature, stretches: list[Stretch]) -> list[QgsFeature]:
        parts, pieces = geometry.drawn_parts(feature.geometry()), []
        for part, start, end, _ in stretches:
            line = geometry.substring(parts[part], start, end, geographic)
            shape = QgsGeometry(line.toCurveType() if curved else line)
            if multi:
                shape.convertToMultiType()
            pieces.append(QgsFeature(feature))
            pieces[-1].setGeometry(shape)
        return pieces

    return cut
