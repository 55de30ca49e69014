"""Sizes beyond which a run is refused at once, before it can exhaust the machine."""

from __future__ import annotations

from .errors import InputError
from .text import number, tr

MAX_FEATURES = 5_000_000
MAX_VERTICES = 50_000_000
MAX_SCENARIOS = 1_000_000


def check_size(layer: str, features: int = 0, vertices: int = 0) -> None:
    if features > MAX_FEATURES or vertices > MAX_VERTICES:
        raise InputError(
            tr(
                "Layer “{layer}” is too large: the limits are {features} features and {vertices} "
                "vertices. Clip it to the affected region, or simplify its geometries.",
                layer=layer,
                features=number(MAX_FEATURES),
                vertices=number(MAX_VERTICES),
            )
        )
