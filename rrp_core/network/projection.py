"""A stereographic plane in metres round any place on Earth. It is true to 1% within 1,250 km.

It is not a custom CRS, because QGIS 3.22 cannot safely make one in a background task.
"""

from __future__ import annotations

import numpy as np

from ..arrays import Floats

_RADII = np.array([6_378_137.0, 6_378_137.0, 6_356_752.314245])  # WGS 84
_DEPTH = 12_800_000.0  # of the point of view: just beyond the far side, so that every place maps


def _upward(degrees: Floats) -> Floats:
    longitude, latitude = np.radians(degrees).T
    level = np.cos(latitude)
    return np.column_stack([level * np.cos(longitude), level * np.sin(longitude), np.sin(latitude)])


def _in_space(degrees: Floats) -> Floats:
    scaled = _upward(degrees) * _RADII
    return scaled * _RADII / np.linalg.norm(scaled, axis=1, keepdims=True)


def _degrees(upward: Floats) -> Floats:
    x, y, z = upward.T
    return np.degrees(np.column_stack([np.arctan2(y, x), np.arctan2(z, np.hypot(x, y))]))


class LocalProjection:
    def __init__(self, degrees: Floats) -> None:
        """Centred on the mean direction of these longitudes and latitudes, even across 180°."""
        centre = _degrees(_upward(degrees).sum(axis=0, keepdims=True)).round(1)
        east, north = _upward(centre * [1, 0] + [90, 0]), _upward(centre + np.array([0, 90]))
        self._axes = np.vstack([east, north, _upward(centre)])
        self._eye = _in_space(centre) - _DEPTH * self._axes[2]

    def forward(self, degrees: Floats) -> Floats:
        with np.errstate(invalid="ignore"):
            seen = (_in_space(degrees) - self._eye) @ self._axes.T
        return _DEPTH * seen[:, :2] / seen[:, 2:]

    def inverse(self, xy: Floats) -> Floats:
        """Where the line of sight leaves the ellipsoid."""
        sight = np.column_stack([xy, np.full(len(xy), _DEPTH)]) @ self._axes / _RADII
        eye = self._eye[0] / _RADII
        square, half = (sight**2).sum(axis=1), sight @ eye
        reach = (np.sqrt(np.maximum(half**2 - square * (eye @ eye - 1), 0)) - half) / square
        return _degrees((eye + reach[:, None] * sight) / _RADII)
