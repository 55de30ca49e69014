"""A lower bound on the cheapest tree, without a solver. It also rules out links and gives cuts.

Every tree enters each set of nodes that holds a terminal but not the root. Put a charge on such
sets, so that no arc enters sets whose charges add up to more than its cost. Every tree then costs
at least the sum of the charges, plus what is left of the costs of its arcs. This is a feasible
solution to the dual of the directed cut model, so the bound holds wherever the ascent stops.

Cost, for m arcs: each charge uses up an arc, so there are at most m, of O(m) each.

Source: Wong (1984), "A dual ascent approach for Steiner tree problems on a directed graph",
Mathematical Programming 28.
"""

from __future__ import annotations

import heapq
from dataclasses import dataclass

import numpy as np

from ..arrays import Floats
from ..progress import Clock
from .digraph import FREE, ROOT, Cut, Digraph

_ZERO = 1e-12
_NEARLY_SMALLEST = 1.25  # a cut this much larger than the next is charged, not queued again


@dataclass(frozen=True)
class Ascent:
    bound: float
    reduced_costs: Floats
    """Every tree costs at least the bound plus these, over its arcs."""
    cuts: list[Cut]

    def link_bounds(self, graph: Digraph) -> Floats:
        """For each link, the least cost of a tree that needs it on the way to a terminal."""
        before = graph.distances(self.reduced_costs, [ROOT])
        after = graph.distances(self.reduced_costs, graph.terminals, backward=True)
        through = self.bound + before[graph.tails] + self.reduced_costs + after[graph.heads]
        bounds = np.full(len(graph.instance.links), np.inf)
        paid = graph.links != FREE
        np.minimum.at(bounds, graph.links[paid], through[paid])
        return bounds


def ascend(graph: Digraph, costs: Floats, clock: Clock) -> Ascent:
    """Charge each terminal for the cheapest arc into the nodes that reach it for nothing.

    Small cuts go first, since they use up the fewest arcs. The bound is valid at every step.
    """
    left = costs.tolist()
    bound, cuts = 0.0, []
    active = {ROOT, *graph.terminals}
    inside = {terminal: {terminal} for terminal in graph.terminals}
    borders = {terminal: graph.entering[terminal] for terminal in graph.terminals}
    queue = [(len(borders[terminal]), terminal) for terminal in graph.terminals]
    heapq.heapify(queue)
    while queue:
        _, terminal = heapq.heappop(queue)
        nodes, border, met = inside[terminal], list(borders[terminal]), False
        for arc, tail in border:  # the list grows as it is read
            if left[arc] <= _ZERO and tail not in nodes:
                if tail in active:
                    met = True
                    break
                nodes.add(tail)
                border += graph.entering[tail]
        if met:
            active.remove(terminal)
            del inside[terminal], borders[terminal]
            continue
        border = borders[terminal] = [way for way in border if way[1] not in nodes]
        if not queue or len(border) <= _NEARLY_SMALLEST * queue[0][0]:
            cut = tuple(arc for arc, _ in border)
            charge = min([left[arc] for arc in cut])
            for arc in cut:
                left[arc] -= charge
            bound += charge
            cuts.append(cut)
            if len(cuts) % 1000 == 0 and clock.expired():
                break
        heapq.heappush(queue, (len(border), terminal))
    return Ascent(bound, np.array(left), cuts)
