"""What must be said before any result, because it makes the result doubtful."""

from __future__ import annotations

from ..network.settlements import Settlements
from ..problem import Problem
from ..text import tr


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
