"""A bound on the waiting with one crew that sees loops: a linear program over orders.

    z(k)    the share of people who still wait just before island k is reached
    y(a)    that share while arc a is repaired, or 0 if it never is
    δ(k,j)  1 if k is reached before j

    minimise    Σ time(a) · y(a)
    subject to  z(k) = people(k) + Σ people(j) · δ(k,j),    δ(k,j) + δ(j,k) = 1
                y over any cut between the depots and k is at least z(k)
                y into any set of islands is at least their people

Cuts are too many to list, so those that a solution violates are added, and it is solved again. Each
program lacks only constraints, so each optimum is a bound.

Source: the relaxation of Hermans, Leus and Matuschke (2022), "Exact and approximation algorithms
for the expanding search problem", less its variables for the tree, so that islands may be skipped.
"""

from __future__ import annotations

from collections.abc import Iterator
from itertools import combinations

import numpy as np

from ...arrays import Floats, Mask
from ...progress import Clock
from ...solver.backend import Solver
from ...solver.digraph import ROOT, Digraph
from ...solver.program import Program
from ...solver.separation import weak_sides
from .relaxation import Relaxation

_MOST_ISLANDS, _MOST_ARCS = 130, 4000
_MOST_ROUNDS, _STALLED = 40, 3e-4  # a gain below this share, twice over, ends the rounds
_SOLVER_ROUNDING = 1e-6


def one_crew_bound(relaxation: Relaxation, solver: Solver, enough: float, clock: Clock) -> float:
    """In working time. 0 if the case is too large."""
    graph, everybody = relaxation.graph, sum(relaxation.people.values())
    shares = {
        graph.node_of[i]: people / everybody for i, people in relaxation.people.items() if people
    }
    if not 0 < len(shares) <= _MOST_ISLANDS or len(graph.tails) > _MOST_ARCS:
        return 0.0
    model, bounds = _OrderModel(graph, shares), [0.0, 0.0]
    with solver.load(model.program) as loaded:
        while len(bounds) < _MOST_ROUNDS and bounds[-1] < enough and not clock.expired():
            answer = loaded.solve(clock, relaxed=True)
            if not answer.values or not np.isfinite(answer.bound):
                break
            bounds.append(max(bounds[-1], answer.bound * everybody * (1 - _SOLVER_ROUNDING)))
            stalled = bounds[-1] < (1 + _STALLED) * bounds[-3]
            if stalled or not model.add_cuts(np.array(answer.values), clock):
                break
    return bounds[-1]


class _OrderModel:
    def __init__(self, graph: Digraph, shares: dict[int, float]) -> None:
        self._graph, self._shares, self.program = graph, shares, Program()
        self._waiting_on = [
            self.program.variable(t) for t in graph.arc_costs(graph.link_costs).tolist()
        ]
        self._waiting_for = {node: self.program.variable() for node in shares}
        self._known: set[tuple[int, bytes]] = set()
        self._add_order_rows()
        self._add_flow_rows()

    def _into(self, inside: Mask) -> list[tuple[int, float]]:
        arcs = np.flatnonzero(inside[self._graph.heads] & ~inside[self._graph.tails])
        return [(self._waiting_on[arc], 1.0) for arc in arcs.tolist()]

    def _add_order_rows(self) -> None:
        shares, terms = self._shares, {k: [(z, 1.0)] for k, z in self._waiting_for.items()}
        totals = dict(shares)
        for one, other in combinations(shares, 2):
            sooner = self.program.variable()
            terms[one].append((sooner, -shares[other]))
            terms[other].append((sooner, shares[one]))
            totals[other] += shares[one]
        for node in shares:
            self.program.exactly(terms[node], totals[node])

    def _add_flow_rows(self) -> None:
        """The cuts round one node and round two, which nearly every solution needs."""
        graph, program = self._graph, self.program
        entered = {node: program.variable() for node in range(ROOT + 1, graph.size)}
        for node, total in entered.items():
            inward = [(self._waiting_on[arc], 1.0) for arc, _ in graph.entering[node]]
            program.exactly([*inward, (total, -1.0)], 0)
            if node in self._shares:
                program.exactly([(total, 1.0), (self._waiting_for[node], -1.0)], 0)
        costs = graph.arc_costs(graph.link_costs)
        for node, total in entered.items():
            near = sorted(graph.leaving[node], key=lambda way: costs[way[0]])[:6]
            for other in dict.fromkeys(head for _, head in near):
                between = [
                    a for a, end in graph.entering[node] + graph.leaving[node] if end == other
                ]
                terms = [(total, 1.0), *((self._waiting_on[arc], -1.0) for arc in between)]
                program.at_least(terms, 0)

    def add_cuts(self, values: Floats, clock: Clock) -> int:
        """Returns how many were new."""
        usage, known = values[self._waiting_on].clip(0), len(self._known)
        for node, inside in self._violated(usage, values, clock):
            if (key := (node, inside.tobytes())) in self._known:
                continue
            self._known.add(key)
            if node == ROOT:
                people = sum(share for island, share in self._shares.items() if inside[island])
                self.program.at_least(self._into(inside), people)
            else:
                self.program.at_least([*self._into(inside), (self._waiting_for[node], -1.0)], 0)
        return len(self._known) - known

    def _violated(self, usage: Floats, values: Floats, clock: Clock) -> Iterator[tuple[int, Mask]]:
        """Sets of nodes, each with the island that it starves, or the root if its own people."""
        graph, people = self._graph, np.zeros(self._graph.size)
        people[list(self._shares)] = list(self._shares.values())
        for node, variable in self._waiting_for.items():
            if clock.expired():
                return
            for inside in weak_sides(graph, usage / max(values[variable], 1e-9), node):
                yield node, inside
                if (
                    usage[inside[graph.heads] & ~inside[graph.tails]].sum()
                    < 0.999 * people[inside].sum()
                ):
                    yield ROOT, inside
