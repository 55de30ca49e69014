"""Opens a raster of depths, or of any other hazard, for reading block by block."""

from __future__ import annotations

import math

import numpy as np
from osgeo import gdal

from ...rrp_core.arrays import Floats, Mask
from ...rrp_core.damage.raster import HazardRaster
from ...rrp_core.errors import InputError
from ...rrp_core.text import tr
from ..layers.locations import opened
from ..layers.plane import Plane
from ..parameters.algorithm_run import AlgorithmRun

_FEWEST_CELLS, _MOST_CELLS = 65_536, 4_000_000  # in one read
_MOST_CACHED = 30_000_000  # cells. GDAL would keep what it reads, up to a twentieth of all memory


def open_raster(run: AlgorithmRun, plane: Plane, rates: tuple[float, float]) -> HazardRaster:
    layer, number = run.value("RasterLayer", "HAZARD_RASTER"), run.integer("BAND")
    dataset = None
    if layer is not None and layer.providerType() == "gdal":
        with opened(layer.source(), gdal.OF_RASTER) as dataset:
            pass
    if dataset is None:
        raise InputError(tr("The hazard raster cannot be read. Save it as a GeoTIFF."))
    placement = dataset.GetGeoTransform(can_return_null=True)
    crs = layer.crs()
    if not crs.isValid() or not placement or not plane.is_on_earth:
        name = layer.name() if plane.is_on_earth else tr("Roads")
        raise InputError(
            tr(
                "Layer “{layer}” has no CRS, so the raster cannot be laid over the roads. Assign "
                "it its true CRS.",
                layer=name,
            )
        )
    if not 1 <= number <= dataset.RasterCount:
        raise InputError(
            tr(
                "Raster “{layer}” has no band {band}. Choose a BAND from 1 to {count}.",
                layer=layer.name(),
                band=number,
                count=dataset.RasterCount,
            )
        )
    inverse = np.array(gdal.InvGeoTransform(placement)).reshape(2, 3)

    def to_cells(xy: Floats) -> Floats:
        with np.errstate(invalid="ignore"):
            return plane.to_crs(xy, crs) @ inverse[:, 1:].T + inverse[:, 0]

    provider = layer.dataProvider()
    ignored = [(span.min(), span.max()) for span in provider.userNoDataValues(number)]
    band = _Band(dataset, number, run.number("THRESHOLD"), ignored)
    size = dataset.RasterXSize, dataset.RasterYSize
    return HazardRaster(size, to_cells, band.blocking, rates, band.window_size())


class _Band:
    def __init__(
        self,
        dataset: gdal.Dataset,
        number: int,
        threshold: float,
        ignored: list[tuple[float, float]],
    ) -> None:
        """`ignored` are the ranges that the user has made no-data in the layer's properties."""
        self._dataset, self._band = dataset, dataset.GetRasterBand(number)
        self._threshold, self._ignored, self._cached = threshold, ignored, 0
        # Whole blocks of a GeoTIFF are read once each. Keeping them costs more than reading them.
        is_tiff = dataset.GetDriver().ShortName == "GTiff"
        read_once = is_tiff and math.prod(self._band.GetBlockSize()) <= _MOST_CELLS
        self._most_cached = 0 if read_once else _MOST_CACHED

    def window_size(self) -> tuple[int, int]:
        width, height = self._band.GetBlockSize()
        width = min(width, _MOST_CELLS)
        height *= max(1, _FEWEST_CELLS // (width * height))
        return width, min(height, _MOST_CELLS // width)

    def blocking(self, *window: int) -> Mask:
        stored = self._read(self._band, window)
        scale, offset = self._band.GetScale() or 1, self._band.GetOffset() or 0
        values = stored if (scale, offset) == (1, 0) else stored * scale + offset
        with np.errstate(invalid="ignore"):
            # A little below, since 0.7 in single precision is less than 0.7.
            blocking = values >= self._threshold - 1e-6 * abs(self._threshold)
        if blocking.any() and self._band.GetMaskFlags() != gdal.GMF_ALL_VALID:
            blocking &= self._read(self._band.GetMaskBand(), window) > 0
        for least, most in self._ignored:
            blocking &= (stored < least) | (stored > most)
        self._cached += stored.size
        if self._cached > self._most_cached:
            self._dataset.FlushCache()
            self._band.GetMaskBand().FlushCache()
            self._cached = 0
        return blocking

    def _read(self, band: gdal.Band, window: tuple[int, ...]) -> Floats:
        try:
            data = band.ReadRaster(*window, buf_type=gdal.GDT_Float32)
        except RuntimeError:  # where another plugin has turned GDAL's exceptions on
            data = None
        if data is None:
            raise InputError(tr("The hazard raster cannot be read. Save it as a GeoTIFF."))
        return np.frombuffer(data, np.float32).reshape(window[3], window[2])
