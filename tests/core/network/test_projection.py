import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from rrp_core.network.projection import LocalProjection

osr = pytest.importorskip("osgeo.osr")

osr.DontUseExceptions()  # as QGIS expects; GDAL 3.7 warns until told


def true_places(longitude, latitude, metres):
    """By PROJ, in a plane that keeps distances and bearings from its centre."""
    plane, earth = osr.SpatialReference(), osr.SpatialReference()
    plane.ImportFromProj4(f"+proj=aeqd +lon_0={longitude:f} +lat_0={latitude:f} +datum=WGS84")
    earth.ImportFromProj4("+proj=longlat +datum=WGS84")
    return np.array(osr.CoordinateTransformation(plane, earth).TransformPoints(metres))[:, :2]


@given(st.floats(-180, 180), st.floats(-85, 85), st.floats(0, 6.28), st.integers(0, 1_240_000))
def test_a_metre_is_a_metre_and_the_way_back_is_exact(longitude, latitude, bearing, distance):
    way = np.array([np.cos(bearing), np.sin(bearing)])
    places = true_places(longitude, latitude, [way * distance, way * (distance + 100)])
    projection = LocalProjection(np.array([[longitude, latitude]]))
    xy = projection.forward(places)
    error = 1e-4 + 0.01 * (distance / 1_250_000) ** 2
    assert np.hypot(*(xy[1] - xy[0])) == pytest.approx(100, rel=1.05 * error)
    assert projection.forward(projection.inverse(xy)) == pytest.approx(xy, abs=1e-5)
