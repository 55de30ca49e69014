"""Colours for maps and charts. Each set can be told apart with any common colour blindness."""

from __future__ import annotations

INK = "#222222"
ROAD = "#9a9a9a"
FAINT = "#dcdcdc"
ALERT = "#d55e00"
ORDER = ("#420a68", "#932667", "#dd513a", "#fca50a", "#f6e96b")
"""First to last, dark to light: from the inferno ramp."""
WAIT = ("#c6e2f5", "#4ba3dd", "#0b4a8b")
"""Reached soon to reached late."""
DISTINCT = ("#0072b2", "#e69f00", "#009e73", "#cc79a7", "#56b4e9", "#d55e00", "#f0e442", "#000000")
"""Okabe and Ito's set."""


def distinct_colour(number: int) -> str:
    """Counting from 1."""
    return DISTINCT[(number - 1) % len(DISTINCT)]


def is_light(colour: str) -> bool:
    """Whether black text reads better on it than white."""
    red, green, blue = bytes.fromhex(colour[1:])
    return 0.3 * red + 0.59 * green + 0.11 * blue > 135
