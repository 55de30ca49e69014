"""Proves the least waiting for one crew that does not drive, over all sets of reached islands.

What is still to be waited depends only on the set reached so far. The next island is entered by its
quickest road from that set, while everybody outside it waits:

    rest(S) = min over v outside S of  time(S → v) · people outside S + rest(S + v)

Cost: O(n · 2ⁿ) for n islands, in whole arrays. It is Held and Karp's (1962) recursion.
"""

from __future__ import annotations

import numpy as np

from ...progress import Clock
from ...solver.digraph import ROOT
from ..bounds.relaxation import Relaxation

_MOST_NODES = 21


def best_order(relaxation: Relaxation, clock: Clock) -> list[int] | None:
    """Jobs in order. None if the case is too large, has a job of several pieces, or time is up."""
    graph = relaxation.graph
    size, costs = graph.size - 1, graph.arc_costs(graph.link_costs)
    if size > _MOST_NODES or any(len(link.pieces) > 1 for link in graph.instance.links):
        return None
    between, people = np.full((graph.size, graph.size), np.inf), np.zeros(graph.size)
    np.minimum.at(between, (graph.tails, graph.heads), costs)
    # A trace of a person on each island makes it be reached, and the finish break ties.
    least = 1e-12 * (sum(relaxation.people.values()) or 1.0)
    for island, count in relaxation.people.items():
        people[graph.node_of[island]] = count + least

    # Node n is bit n − 1. The quickest way in from a set is looked up in its two halves.
    half, waiting, members = size // 2, np.zeros(1), np.zeros(1, dtype=np.int8)
    for node in range(1, graph.size):
        waiting, members = (
            np.append(waiting + people[node], waiting),
            np.append(members, members + 1),
        )
    low, high = (
        _quickest_in(between, range(1, half + 1)),
        _quickest_in(between, range(half + 1, size + 1)),
    )
    rest, choice = np.where(waiting > 0, np.inf, 0.0), np.zeros(len(waiting), dtype=np.int8)
    for count in reversed(range(size)):
        layer = np.flatnonzero((members == count) & (waiting > 0))
        for node in range(1, graph.size):
            if clock.expired():
                return None
            sets = layer[layer >> (node - 1) & 1 == 0]
            time = np.minimum(low[node][sets & (1 << half) - 1], high[node][sets >> half])
            total = time * waiting[sets] + rest[sets | 1 << (node - 1)]
            better = total < rest[sets]
            rest[sets[better]], choice[sets[better]] = total[better], node

    reached, inside, order = 0, {ROOT}, []
    while node := int(choice[reached]):
        ways = (arc for arc, tail in graph.entering[node] if tail in inside)
        order += [link.jobs[0] for link in graph.links_of([min(ways, key=costs.item)])]
        reached |= 1 << (node - 1)
        inside.add(node)
    return order


def _quickest_in(between: np.ndarray, nodes: range) -> np.ndarray:
    """For each node and each set of these nodes, from that set or the root."""
    table = between[ROOT][:, None]
    for node in nodes:
        table = np.hstack([table, np.minimum(table, between[node][:, None])])
    return table
