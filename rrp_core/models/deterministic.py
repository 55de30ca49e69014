"""The paper's P1: the robust score, on nominal times in place of caps."""

from __future__ import annotations

from ..arrays import Floats
from .robust import Robust


class Deterministic(Robust):
    @property
    def times(self) -> Floats:
        return self.problem.nominals
