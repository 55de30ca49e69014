"""A settlement counts as reached only by a route that is not much longer than it used to be.

This is the access rule of Maya Duque, Dolinskaya and Sörensen (2016), with a margin in place of a
factor.
"""

from __future__ import annotations

import math
from collections.abc import Iterable

import numpy as np

from ..arrays import Floats, Ints, Mask
from ..errors import InputError
from ..text import tr
from .outline import Outline
from .road_graph import NOWHERE, RoadGraph

_ROUNDING_KM = 1e-6
_FIRST_PLACE = 10**8  # above the number of any island


class DetourLimit:
    """Two settlements of one island can now differ, so each has a *place* of its own."""

    def __init__(self, roads: RoadGraph, nodes: Ints, islands: Ints, margin: float) -> None:
        """`nodes` and `islands` are by settlement. Those in island 0 may be connected today."""
        if not 0 <= margin < math.inf:
            raise InputError(tr("The longest detour (MAX_DETOUR) must be 0 km or more."))
        self.margin = margin
        most_km = roads.km_before + margin + _ROUNDING_KM
        most_km[np.isinf(most_km)] = -1.0
        waiting = (nodes != NOWHERE) & (roads.km_today > most_km)[nodes]
        self.settlement_places: Ints = np.where(waiting, _FIRST_PLACE + nodes, islands)
        """What stands for each settlement in `Problem.demand`."""

        outline = Outline(roads, None, nodes[waiting], roads.km)
        self.graph = outline.graph
        self.most_km: Floats = most_km[outline.nodes]
        """For each node. No short enough route to any settlement passes it later than this."""
        self.places, first = np.unique(self.settlement_places[waiting], return_index=True)
        self.nodes: Ints = outline.number[nodes[waiting][first]]
        self.island_of: dict[int, int] = dict(
            zip(self.places.tolist(), islands[waiting][first].tolist())
        )

    def within(self, selection: Iterable[int] | None) -> Mask:
        """For each of `places`, whether these jobs (by default, all) bring it within the limit."""
        return (self.graph.km_after(selection) <= self.most_km)[self.nodes]
