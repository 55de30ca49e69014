"""What the search asks of a MILP solver."""

from __future__ import annotations

import math
from collections.abc import Sequence
from contextlib import AbstractContextManager
from dataclasses import dataclass
from typing import Protocol

from ..errors import RestorationError
from ..progress import Clock
from .program import Program


class SolverFailure(RestorationError):
    """The solver is missing or gave no usable answer. The search goes on without it."""


@dataclass(frozen=True)
class Answer:
    bound: float = -math.inf
    """No solution below the cutoff costs less. Infinite if there is none."""
    values: Sequence[float] = ()
    """The best solution found, if any."""


class LoadedProgram(Protocol):
    def solve(self, clock: Clock, *, relaxed: bool, cutoff: float = math.inf) -> Answer:
        """Minimise the program, with any rows that it has gained since the last call."""


class Solver(Protocol):
    def require(self) -> None:
        """Raise `SolverFailure` if the solver is not installed."""

    def load(self, program: Program) -> AbstractContextManager[LoadedProgram]: ...
