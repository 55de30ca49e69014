"""Default repair times for hazards."""

LANDSLIDE_CLASSES = {
    "very small": (0.5, 2.0),
    "small": (1.0, 6.0),
    "medium": (4.0, 12.0),
    "high": (8.0, 30.0),
    "very high": (20.0, 72.0),
}
"""The paper's five classes. The hours are illustrative: the paper's own are not available."""

RATES_PER_100_M = (2.0, 8.0)
"""Illustrative hours, shortest and longest."""
