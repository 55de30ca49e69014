"""Finds the cuts that a fractional or disconnected solution fails to cross."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np
from scipy.sparse import csr_matrix
from scipy.sparse.csgraph import breadth_first_order, maximum_flow

from ..arrays import Floats, Mask
from ..progress import Clock
from .digraph import ROOT, Cut, Digraph

_UNIT = 100_000  # scipy's flows are whole numbers
_ENOUGH = 0.995 * _UNIT
_CUTS_PER_TERMINAL = 3


def violated_cuts(graph: Digraph, usage: Floats, clock: Clock) -> list[Cut]:
    """Cuts between the root and a terminal over which `usage` adds up to less than one.

    With `usage` as capacities, such a cut exists exactly if the maximum flow to that terminal is
    below one. The nodes that can still send flow to the terminal lie behind it. Every cut returned
    is valid for every tree, so rounding can only cost a cut, and never a solution.

    Each cut found is then filled, so that the next is a different one. A trickle on every arc
    favours cuts with few arcs (both after Koch and Martin, 1998).

    Cost: up to `_CUTS_PER_TERMINAL` maximum flows for each terminal that whole arcs do not reach.
    """
    capacity = _capacities(usage)
    supplied = _reached(_matrix(graph, (capacity >= _ENOUGH).astype(np.int32)), ROOT)
    cuts = []
    for terminal in graph.terminals:
        if supplied[terminal]:
            continue
        if clock.expired():
            break
        for inside in _fill_cuts(graph, capacity, terminal):
            cuts.append(tuple(np.flatnonzero(inside[graph.heads] & ~inside[graph.tails]).tolist()))
    return cuts


def weak_sides(graph: Digraph, usage: Floats, terminal: int) -> Iterator[Mask]:
    """The nodes behind each of the violated cuts of one terminal."""
    return _fill_cuts(graph, _capacities(usage.clip(0, 1)), terminal)


def _capacities(usage: Floats) -> np.ndarray:
    return (usage * _UNIT).round().astype(np.int32) + 1


def _fill_cuts(graph: Digraph, capacity: np.ndarray, terminal: int) -> Iterator[Mask]:
    for _ in range(_CUTS_PER_TERMINAL):
        network = _matrix(graph, capacity)
        result = maximum_flow(network, ROOT, terminal)
        if result.flow_value >= _ENOUGH:
            return
        spare = network - (result.flow if hasattr(result, "flow") else result.residual)
        inside = _reached(spare.T.tocsr(), terminal)
        capacity[inside[graph.heads] & ~inside[graph.tails]] = _UNIT
        yield inside


def _matrix(graph: Digraph, capacity: np.ndarray) -> csr_matrix:
    return csr_matrix((capacity, (graph.tails, graph.heads)), shape=(graph.size, graph.size))


def _reached(network: csr_matrix, source: int) -> Mask:
    network.eliminate_zeros()
    reached = np.zeros(network.shape[0], dtype=bool)
    reached[breadth_first_order(network, source, return_predecessors=False)] = True
    return reached
