"""A mixed-integer linear program, in a form that any solver can take."""

from __future__ import annotations

import math
from collections.abc import Iterable
from typing import NamedTuple

Terms = Iterable[tuple[int, float]]
"""Variables, each with its coefficient."""


class Variable(NamedTuple):
    cost: float
    most: float
    whole: bool


class Row(NamedTuple):
    terms: list[tuple[int, float]]
    least: float
    most: float


class Program:
    """Minimises the cost of variables that are 0 or more. Rows may be added between solves."""

    def __init__(self) -> None:
        self.variables: list[Variable] = []
        self.rows: list[Row] = []

    def variable(self, cost: float = 0.0, most: float = 1.0, *, whole: bool = False) -> int:
        self.variables.append(Variable(cost, most, whole))
        return len(self.variables) - 1

    def at_least(self, terms: Terms, least: float) -> None:
        self.rows.append(Row(list(terms), least, math.inf))

    def at_most(self, terms: Terms, most: float) -> None:
        self.rows.append(Row(list(terms), -math.inf, most))

    def exactly(self, terms: Terms, total: float) -> None:
        self.rows.append(Row(list(terms), total, total))
