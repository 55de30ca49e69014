"""The directed cut formulation in PuLP, with a binary per link and no time index.

    minimise    Σ cost · buy
    subject to  a piece is entered at most once, and only if its link is bought
                a terminal is entered once, any other node at most once and never as a dead end
                each quota
                every cut between the depots and a terminal is crossed

Cuts are too many to list, so the caller adds those that a solution violates.

Keep the objective on binaries alone. Without preprocessing, CBC 2.10 can take a continuous variable
with a cost for a whole number, and then calls a solution optimal that is up to 1 too high.
"""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import Any

import numpy as np

from ..arrays import Floats
from .digraph import ROOT, Cut, Digraph
from .instance import jobs_of
from .quotas import Quota


class CutModel:
    def __init__(self, graph: Digraph, quotas: Sequence[Quota]) -> None:
        """With quotas, every link must be a single job."""
        import pulp

        self._pulp, self._graph = pulp, graph
        self._model = pulp.LpProblem("restoration", pulp.LpMinimize)
        self._buy = [self._variable(f"b{n}", "Integer") for n in range(len(graph.instance.links))]
        self._use = [self._variable(f"u{arc}") for arc in range(len(graph.tails))]
        self._cuts: set[frozenset[int]] = set()
        self._model.setObjective(self._sum(zip(self._buy, graph.link_costs.tolist())))
        self._add_purchase_rows()
        self._add_tree_rows()
        for quota in quotas:
            weights = quota.weights[jobs_of(graph.instance.links)]
            terms = [(self._buy[n], float(weights[n])) for n in np.flatnonzero(weights)]
            self._model += self._sum(terms) <= quota.most

    def _variable(self, name: str, kind: str = "Continuous") -> Any:
        create = getattr(self._model, "add_variable", self._pulp.LpVariable)  # new in PuLP 3.3
        return create(name, 0, 1, kind)

    def _sum(self, terms: Iterable[tuple[Any, float]]) -> Any:
        expression = self._pulp.LpAffineExpression
        return getattr(expression, "from_list", expression)(list(terms))  # new in PuLP 4

    def _uses(self, arcs: Iterable[int], sign: float = 1.0) -> list[tuple[Any, float]]:
        return [(self._use[arc], sign) for arc in arcs]

    def _add_purchase_rows(self) -> None:
        for number, arcs in self._graph.entrances:
            excess = self._sum([*self._uses(arcs), (self._buy[number], -1.0)])
            single = len(self._graph.instance.links[number].pieces) == 1
            self._model += excess == 0 if single else excess <= 0

    def _add_tree_rows(self) -> None:
        graph, terminals = self._graph, set(self._graph.terminals)
        for node in range(ROOT + 1, graph.size):
            inward = self._uses(arc for arc, _ in graph.entering[node])
            if node in terminals:
                self._model += self._sum(inward) == 1
                continue
            entered = self._variable(f"e{node}")
            self._model += self._sum([*inward, (entered, -1.0)]) == 0
            outward = self._uses(arc for arc, _ in graph.leaving[node])
            self._model += self._sum([*outward, (entered, -1.0)]) >= 0
            by_neighbour: dict[int, list[int]] = {}
            for arc, neighbour in graph.entering[node] + graph.leaving[node]:
                by_neighbour.setdefault(neighbour, []).append(arc)
            for arcs in by_neighbour.values():
                self._model += self._sum([*self._uses(arcs), (entered, -1.0)]) <= 0

    def add_cuts(self, cuts: Iterable[Cut]) -> int:
        """Returns how many were new."""
        known = len(self._cuts)
        for cut in cuts:
            if frozenset(cut) not in self._cuts:
                self._cuts.add(frozenset(cut))
                self._model += self._sum(self._uses(cut)) >= 1
        return len(self._cuts) - known

    def write(self, path: Path) -> None:
        self._model.writeMPS(str(path))

    def bought(self, values: dict[str, float]) -> Floats:
        return np.array([values.get(f"b{n}", 0.0) for n in range(len(self._buy))])

    def usage(self, values: dict[str, float]) -> Floats:
        return np.array([values.get(f"u{arc}", 0.0) for arc in range(len(self._use))]).clip(0, 1)
