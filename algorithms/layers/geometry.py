"""Between QGIS geometries and shapely's."""

from __future__ import annotations

import math
import struct
from collections.abc import Sequence

import numpy as np
import shapely
from qgis.core import QgsAbstractGeometry, QgsGeometry, QgsLineString, QgsPoint

from ...rrp_core.arrays import Mask, Shapes

# The dimensions that a layer's geometries may have.
LINES, PLACES, ANY = (1,), (0, 2), (0, 1, 2)

_FLAT_TYPES = {struct.pack("<I", code) for code in range(1, 7)}


def flat_wkb(geometry: QgsGeometry) -> bytes | None:
    wkb = geometry.asWkb().data()
    if wkb[1:5] in _FLAT_TYPES:
        return wkb
    return flattened(geometry).asWkb().data() if wkb else None


def flattened(geometry: QgsGeometry) -> QgsAbstractGeometry:
    """Without Z, M or curves."""
    shape = geometry.constGet().segmentize()
    shape.dropZValue()
    shape.dropMValue()
    return shape


def to_shapes(wkbs: Sequence[bytes | None]) -> Shapes:
    """None where there is nothing usable: no geometry, no length, or no finite coordinates."""
    with np.errstate(invalid="ignore"):
        shapes = shapely.from_wkb(np.array(wkbs, dtype=object), on_invalid="ignore")
        length = shapely.length(shapes)
        usable = np.isfinite(shapely.bounds(shapes)).all(axis=1) & np.isfinite(length)
        usable &= (shapely.get_dimensions(shapes) == 0) | (length > 0)
    shapes[~usable] = None
    return shapes


def from_shape(shape: shapely.Geometry) -> QgsGeometry:
    geometry = QgsGeometry()
    geometry.fromWkb(shapely.to_wkb(shape, output_dimension=2))
    return geometry


def one_point_each(shapes: Shapes) -> Shapes:
    """A polygon or a group of points counts as one point on it."""
    return shapely.point_on_surface(shapely.make_valid(shapes))


def every_point(shapes: Shapes) -> Shapes:
    return one_point_each(shapely.get_parts(shapes))


def are_points(shapes: Shapes) -> Mask:
    return shapely.get_dimensions(shapes) == 0


def drawn_parts(geometry: QgsGeometry) -> list[QgsLineString]:
    """A road's parts, numbered as the core numbers them, with their Z and M."""
    straight = QgsGeometry(geometry.constGet().segmentize())
    return [part.clone() for part in straight.constParts() if part.length() > 0]


def substring(line: QgsLineString, start: float, end: float, geographic: bool) -> QgsLineString:
    """Between two positions that count vertices. Those on the way are kept exactly."""
    inner = [line.pointN(vertex) for vertex in range(math.floor(start) + 1, math.ceil(end))]
    first, last = (_point_at(line, position, geographic) for position in (start, end))
    return QgsLineString([first, *inner, last])


def _point_at(line: QgsLineString, position: float, geographic: bool) -> QgsPoint:
    vertex, share = divmod(position, 1)
    point = line.pointN(int(vertex))
    if share:
        following = line.pointN(int(vertex) + 1)
        eastward = following.x() - point.x()
        if geographic and abs(eastward) > 180:  # the short way, across 180°
            point.setX(math.remainder(point.x() + share * math.remainder(eastward, 360), 360))
        else:
            point.setX(point.x() + share * eastward)
        point.setY(point.y() + share * (following.y() - point.y()))
        point.setZ(point.z() + share * (following.z() - point.z()))
        point.setM(point.m() + share * (following.m() - point.m()))
    return point
