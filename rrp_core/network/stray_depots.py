"""Finds depots that have attached to a scrap of road, and not to the network."""

from __future__ import annotations

import numpy as np
import shapely

from ..arrays import Ints
from .lines import Lines

_SCRAP = 0.01  # of all the length of road
_FEW = 0.1  # of the settlements


def stray_pieces(
    lines: Lines, piece_of: Ints, depot_parts: Ints, settlement_parts: Ints
) -> dict[int, float]:
    """The depots' pieces of road that no settlement is nearest to, with their lengths.

    A depot often stands in a town, which then attaches to the same scrap. So if the depots lead to
    few settlements in all, a very short piece is stray even with one on it.
    """
    served = piece_of[depot_parts[depot_parts >= 0]]
    settled = piece_of[settlement_parts[settlement_parts >= 0]]
    if not len(settled):
        return {}
    stray = ~np.isin(served, settled)
    lengths = np.bincount(piece_of, shapely.length(lines.parts))
    if np.isin(settled, served).mean() < _FEW:
        stray |= lengths[served] < _SCRAP * lengths.sum()
    stray &= not np.isin(settled, served[stray]).all()
    return {piece: float(lengths[piece]) for piece in served[stray].tolist()}
