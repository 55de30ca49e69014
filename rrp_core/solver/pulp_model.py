"""A program as a PuLP model, in any release from 2.6 to 4."""

from __future__ import annotations

import math
from pathlib import Path
from typing import Any

from .program import Program, Terms


class PulpModel:
    """Variable n is named xn."""

    def __init__(self, program: Program) -> None:
        import pulp

        self._pulp, self._program = pulp, program
        self._model = pulp.LpProblem("restoration", pulp.LpMinimize)
        create = getattr(self._model, "add_variable", pulp.LpVariable)  # new in PuLP 3.3
        self._variables = [
            create(
                f"x{n}", 0, most if most < math.inf else None, "Integer" if whole else "Continuous"
            )
            for n, (_, most, whole) in enumerate(program.variables)
        ]
        costs = (variable.cost for variable in program.variables)
        self._model.setObjective(self._sum(enumerate(costs)))
        self._rows_taken = 0

    def write(self, path: Path) -> None:
        """As an MPS file, with the rows that the program has now."""
        for terms, least, most in self._program.rows[self._rows_taken :]:
            total = self._sum(terms)
            if least == most:
                self._model += total == most
            else:
                self._model += total <= most if most < math.inf else total >= least
        self._rows_taken = len(self._program.rows)
        self._model.writeMPS(str(path))

    def _sum(self, terms: Terms) -> Any:
        expression = self._pulp.LpAffineExpression
        pairs = [(self._variables[number], weight) for number, weight in terms]
        return getattr(expression, "from_list", expression)(pairs)  # new in PuLP 4
