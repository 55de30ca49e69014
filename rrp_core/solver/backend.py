"""What the search asks of a MILP solver."""

from __future__ import annotations

import math
from dataclasses import dataclass, field
from pathlib import Path
from typing import Protocol

from ..errors import RestorationError
from ..progress import Clock


class SolverFailure(RestorationError):
    """The solver is missing or gave no usable answer. The search goes on without it."""


@dataclass(frozen=True)
class Answer:
    bound: float = -math.inf
    """No solution below the cutoff costs less. Infinite if there is none."""
    values: dict[str, float] = field(default_factory=dict)
    """The best solution found, if any."""


class Solver(Protocol):
    def require(self) -> None:
        """Raise `SolverFailure` if the solver is not installed."""

    def solve(self, model: Path, clock: Clock, *, relaxed: bool, cutoff: float) -> Answer:
        """Minimise an MPS file, whose folder is free for scratch files."""
