"""What must be said beside any result, because it makes that result doubtful."""

from __future__ import annotations

from ..arrays import Floats
from ..network.build import OFF_NETWORK
from ..network.settlements import Settlements
from ..problem import Problem
from ..text import tr

FAR_METRES = 1000.0


def mostly_unreachable(problem: Problem, settlements: Settlements, cause: str = "") -> list[str]:
    """`cause` is the likely one, if one is known."""
    lost = settlements.beyond_repair(problem)
    if 2 * lost.sum() <= len(lost):
        return []
    headline = tr(
        "Most settlements cannot be reached, whatever is repaired: {count} of {total}. The results "
        "cover only the others.",
        count=int(lost.sum()),
        total=len(lost),
    )
    usual = tr(
        "The road layer may be filtered or have gaps, or the depot may be misplaced. “Check "
        "network” shows where."
    )
    return [f"{headline} {cause or usual}"]


def only_blocked_roads() -> str:
    return tr(
        "Every road in the layer is blocked, so it may be a plan's own “Roads to restore”. Choose "
        "the layer that holds all roads, open ones too."
    )


def stray_depot(depot: str, metres: float) -> str:
    return tr(
        "{depot} stands by a piece of road, {length} m long, that does not join the network. Move "
        "it, draw the missing road, or turn on SNAP_CONNECTED.",
        depot=depot,
        length=float(round(metres)),
    )


def far_from_roads(settlements: Settlements, snaps: Floats) -> list[str]:
    far = (snaps > FAR_METRES) & (settlements.islands != OFF_NETWORK)
    if not far.any():
        return []
    return [
        tr(
            "Settlements over 1 km from their road, at worst {distance} km: {which}. They count as "
            "reached when that road is, so check how supplies get there.",
            distance=round(float(snaps[far].max()) / 1000, 1),
            which=settlements.describe(far),
        )
    ]
