"""Settlements, and what a plan means for each."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import cast

import numpy as np

from ..arrays import Floats, Ints, Mask
from ..distance.road_graph import RoadGraph
from ..problem import DEPOTS, Problem, Selection
from ..text import first_few, place_text, tr
from .build import OFF_NETWORK, Network

CONNECTED, RESTORED, CUT_OFF = "connected", "restored", "cut_off"
UNREACHABLE, TOO_FAR = "unreachable", "off_network"


@dataclass(frozen=True, eq=False)
class Settlements:
    """Facilities are held in the same way, with no people."""

    names: Sequence[str]
    people: Floats
    islands: Ints
    """Their keys in `Problem.demand`."""
    nodes: Ints
    snaps: Floats
    roads: RoadGraph
    _km_after: dict[frozenset[int], Floats] = field(default_factory=dict, init=False, repr=False)

    @classmethod
    def of(
        cls,
        network: Network,
        problem: Problem,
        names: Sequence[str],
        people: Floats,
        first: int = 0,
    ) -> Settlements:
        """The network's settlements from the `first` on, one for each name."""
        rows, limit = slice(first, first + len(names)), problem.limit
        islands = limit.settlement_places if limit else network.settlement_islands
        nodes, snaps = network.settlement_nodes[rows], network.settlement_snaps[rows]
        return cls(names, people, islands[rows], nodes, snaps, cast(RoadGraph, problem.roads))

    def _km(self, by_node: Floats) -> Floats:
        return np.where(self.islands == OFF_NETWORK, np.inf, by_node[self.nodes])

    @property
    def km_before(self) -> Floats:
        """From the nearest depot with nothing blocked. Infinite where no road ever led."""
        return self._km(self.roads.km_before)

    def km_after(self, selection: Selection) -> Floats:
        """Layers, warnings and the report all ask about the same plan, so it is remembered."""
        if (jobs := frozenset(selection)) not in self._km_after:
            self._km_after[jobs] = self._km(self.roads.km_after(jobs))
        return self._km_after[jobs]

    @property
    def beyond_repair(self) -> Mask:
        """Those that are unreachable or off the network."""
        return np.isinf(self.km_before)

    def statuses(self, opened: Mapping[int, float] | None = None) -> np.ndarray:
        """`opened` holds the islands that a plan reaches."""
        statuses = np.full(len(self.islands), CUT_OFF, dtype=object)
        statuses[self.beyond_repair] = UNREACHABLE
        statuses[np.isin(self.islands, list(opened or ()))] = RESTORED
        statuses[self.islands == DEPOTS] = CONNECTED
        statuses[self.islands == OFF_NETWORK] = TOO_FAR
        return statuses

    def largest_first(self, chosen: np.ndarray) -> list[int]:
        rows = np.flatnonzero(chosen)
        return rows[np.argsort(-self.people[rows], kind="stable")].tolist()

    def describe(self, chosen: np.ndarray) -> str:
        """Their number, their people and the largest by name."""
        rows = self.largest_first(chosen)
        return tr(
            "{count} (people: {people}): {names}",
            count=len(rows),
            people=float(self.people[rows].sum()),
            names=first_few(place_text(self.names[row]) for row in rows),
        )
