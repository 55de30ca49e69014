"""Illustrative repair times in hours, shortest and longest. No source gives real ones."""

LANDSLIDE_CLASSES = {
    "very small": (0.5, 2.0),
    "small": (1.0, 6.0),
    "medium": (4.0, 12.0),
    "high": (8.0, 30.0),
    "very high": (20.0, 72.0),
}
"""The paper's five classes."""

NOT_ANALYSED = ("not analysed", "not analyzed", "unknown")
DAMAGE_GRADES = {
    "destroyed": (24.0, 96.0),
    "damaged": (6.0, 24.0),
    "possibly damaged": (1.0, 8.0),
    "no visible damage": (0.0, 0.0),
    "not passable": (8.0, 48.0),
    "passable with restrictions/damaged": (0.5, 4.0),
    "passable with restrictions": (0.5, 4.0),
    "passable": (0.0, 0.0),
    **dict.fromkeys(NOT_ANALYSED, (0.0, 0.0)),
}
"""The words of Copernicus EMS and of the Logistics Cluster."""

RATES_PER_100_M = (2.0, 8.0)
FLOOD_THRESHOLD = 0.3
"""Metres of water that stop a car (Pregnolato et al., 2017)."""
