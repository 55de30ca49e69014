"""Finds blocked roads that are drawn a second time as open, which cancels the blockage."""

from __future__ import annotations

import numpy as np
import shapely

from ..arrays import Floats, Ints, Mask
from .lines import Lines

_WIDEST = 0.5  # metres between two drawings of one road
_SLENDER = 50  # and at most this fraction of its length, so that a short road's ends do not count


def open_twins(lines: Lines, blocked: Mask) -> tuple[Ints, Floats]:
    """The blocked parts along whose middle fifth an open part runs, and those middles."""
    parts = np.flatnonzero(blocked)
    begin = lines.measure[lines.first[parts]]
    length = lines.measure[lines.last[parts]] - begin
    reach = np.minimum(_WIDEST, length / _SLENDER)
    twinned = np.arange(len(parts))
    for share in (0.5, 0.4, 0.6):
        points = shapely.points(lines.position(begin[twinned] + share * length[twinned]))
        point, other, _ = lines.near(points, reach[twinned])
        twinned = twinned[np.unique(point[~blocked[other]])]
    return parts[twinned], lines.position(begin[twinned] + length[twinned] / 2)
