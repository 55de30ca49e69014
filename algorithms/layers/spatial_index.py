"""Indexes a large GeoPackage in a way that obeys cancel.

Before version 3.8, GDAL spends seconds on the index when it closes such a file, deaf to the user.
"""

from __future__ import annotations

from concurrent.futures import ThreadPoolExecutor, wait

from osgeo import gdal
from qgis.core import QgsSqliteUtils

from ...rrp_core.progress import Progress

_MANY_FEATURES = 50_000
_FIRST_QUICK_GDAL = 3_08_00_00
_CACHE_KILOBYTES = 64_000


def is_slow_to_index(features: int) -> bool:
    return features >= _MANY_FEATURES and int(gdal.VersionInfo()) < _FIRST_QUICK_GDAL


def build_index(path: str, progress: Progress) -> None:
    """For the one layer of a new GeoPackage. Cancelling leaves it without an index."""
    package = gdal.OpenEx(path, gdal.OF_VECTOR | gdal.OF_UPDATE)
    package.ExecuteSQL(f"PRAGMA cache_size = -{_CACHE_KILOBYTES}")
    layer = package.GetLayer(0)
    table, column = map(QgsSqliteUtils.quotedString, (layer.GetName(), layer.GetGeometryColumn()))
    statement = f"SELECT CreateSpatialIndex({table}, {column})"
    with ThreadPoolExecutor(1) as pool:  # joined, so that the file is closed on return
        indexing = pool.submit(lambda: package.ReleaseResultSet(package.ExecuteSQL(statement)))
        while not wait([indexing], timeout=0.05).done:
            if progress.cancelled():
                package.AbortSQL()
    if not progress.cancelled():
        indexing.result()
