"""Settlements, and what a plan means for each."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import numpy as np

from ..arrays import Floats, Ints, Mask
from ..problem import DEPOTS, Problem
from ..text import first_few, tr
from .build import OFF_NETWORK

CONNECTED, RESTORED, CUT_OFF = "connected", "restored", "cut_off"
UNREACHABLE, TOO_FAR = "unreachable", "off_network"


@dataclass(frozen=True, eq=False)
class Settlements:
    names: Sequence[str]
    people: Floats
    islands: Ints

    def statuses(self, problem: Problem, opened: Mapping[int, float] | None = None) -> np.ndarray:
        """`opened` holds the islands that a plan reaches."""
        statuses = np.full(len(self.islands), UNREACHABLE, dtype=object)
        statuses[np.isin(self.islands, list(problem.reachable))] = CUT_OFF
        statuses[np.isin(self.islands, list(opened or ()))] = RESTORED
        statuses[self.islands == DEPOTS] = CONNECTED
        statuses[self.islands == OFF_NETWORK] = TOO_FAR
        return statuses

    def beyond_repair(self, problem: Problem) -> Mask:
        """Those that are unreachable or off the network."""
        return ~np.isin(self.islands, list(problem.reachable))

    def describe(self, chosen: np.ndarray) -> str:
        """Their number, their people and the largest by name."""
        rows = np.flatnonzero(chosen)
        largest_first = rows[np.argsort(-self.people[rows], kind="stable")]
        return tr(
            "{count} (people: {people}): {names}",
            count=len(rows),
            people=float(self.people[rows].sum()),
            names=first_few(self.names[row] for row in largest_first),
        )

    def warnings(self, problem: Problem) -> list[str]:
        statuses, warnings = self.statuses(problem), []
        if (statuses == UNREACHABLE).any():
            warnings.append(
                tr(
                    "Settlements that are unreachable even with every road restored: {which}. The "
                    "cause is often a gap in the road layer: “Check network” (rrp:checknetwork) "
                    "shows where.",
                    which=self.describe(statuses == UNREACHABLE),
                )
            )
        if (statuses == TOO_FAR).any():
            warnings.append(
                tr(
                    "Settlements that are off the network, with no road within MAX_SNAP: {which}. "
                    "Check their positions with “Check network” (rrp:checknetwork), add the "
                    "missing roads, or raise MAX_SNAP.",
                    which=self.describe(statuses == TOO_FAR),
                )
            )
        return warnings
