"""A bound that sees loops, long chains and the limit on crews together.

Let each island k choose its own route from the depots, with a time for each job on it. In a true
schedule they agree, and the work done by any moment s is at most W(s):

    Σ over arcs a of (max over k of the work that k's timing has done on a by s)  ≤  W(s)

Give each of some moments a price, and divide that price on each arc among the islands. A share is
no more than the maximum, so the islands' waiting plus their shares of the work, less the price of
W, is at most the true objective (a Lagrangian relaxation). Each island's part is a shortest path
in a graph with a copy of each node for each time step. Times are rounded in the islands' favour.

So any prices and shares give a bound. Prices rise where too much work is wanted, and an island's
share rises on the arcs that it uses, both by multiplicative steps (Kivinen and Warmuth, 1997).

Cost of a round: O(arcs × islands × steps).
"""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ...arrays import Floats, Ints
from ...problem import DEPOTS
from ...progress import Clock
from ...solver.digraph import ROOT
from ...solver.instance import jobs_of
from ..playback import Playback
from .relaxation import Relaxation

_MOST_CELLS = 6_000_000  # arcs × islands × steps
_STEPS = range(100, 501)
_MOMENTS, _ROUNDS = 40, 150
_SINGLE_PRECISION = 2e-5  # more than rounding can add to the sum of the paths
_FIRST_PACE, _LAST_PACE = 1.5, 0.1
_CLOSE_ENOUGH = 2e-3


def timed_routes_bound(relaxation: Relaxation, best: Playback, clock: Clock) -> float:
    """0 if the case is too large."""
    graph = relaxation.graph
    steps = min(_STEPS[-1], _MOST_CELLS // (len(graph.tails) * len(graph.terminals)))
    if steps not in _STEPS:
        return 0.0
    horizon = max(visit.end for visit in best.visits)
    moments = horizon * np.linspace(0, 1, _MOMENTS + 1) ** 1.5  # denser where more people wait
    routes = _Routes(relaxation, horizon / steps, steps, moments[1:])
    worth = relaxation.worth_of_work((moments[1:] + moments[:-1]) / 2, best)
    prices = worth - np.append(worth[1:], 0) + 1e-3 * worth[0] / _MOMENTS
    supply = relaxation.most_work(moments[1:])
    shares = np.ones((len(graph.tails), len(graph.terminals), _MOMENTS), dtype=np.float32)
    shares *= routes.weights[:, None]
    bound = 0.0
    for pace in np.geomspace(_FIRST_PACE, _LAST_PACE, _ROUNDS).tolist():
        if clock.expired() or bound > (1 - _CLOSE_ENOUGH) * best.rank.value:
            break
        shares /= shares.sum(axis=1, keepdims=True)
        cost, arcs, islands, times = routes.cheapest(shares * prices.astype(np.float32))
        bound = max(bound, cost * (1 - _SINGLE_PRECISION) - float(prices @ supply))
        done = routes.work_done[arcs, :, times]
        wanted = (shares[arcs, islands] * done).sum(axis=0)
        prices *= np.exp(pace / 2 * np.clip(wanted / (supply + 1e-9) - 1, -1, 1))
        shares[arcs, islands] *= np.exp(pace * done / (routes.work[arcs, None] + 1e-9))
        np.maximum(shares, 1e-5, out=shares)
    return bound


class _Routes:
    def __init__(self, relaxation: Relaxation, step: float, steps: int, moments: Floats) -> None:
        graph = self._graph = relaxation.graph
        self.work = graph.arc_costs(graph.link_costs)
        # A job of several pieces may have been done from elsewhere already.
        jobs = (relaxation.problem.jobs[job] for job in jobs_of(graph.instance.links))
        single = np.array([*(len(job.pieces) == 1 for job in jobs), False])
        self._lags = np.minimum(self.work * single[graph.links] / step, steps).astype(int).tolist()
        times = step * np.arange(steps + 1)
        ends = np.append(times[1:], np.inf)  # the last step stands for all later time
        begun = moments[:, None] - ends + self.work[:, None, None]
        self.work_done = np.clip(begun, 0, self.work[:, None, None]).astype(np.float32)
        """By arc, moment and the step in which the arc ends."""
        curves = relaxation.curves(times)
        self._settled = float(curves.pop(DEPOTS)[0])
        by_node = {graph.node_of[island]: curve for island, curve in curves.items()}
        self._curves = np.array([by_node[node] for node in graph.terminals])
        self.weights = (self._curves[:, -1] + 1e-9) / (self._curves[:, -1].max() + 1e-9) + 1e-3
        depth = graph.distances(self.work + 1e-6, [ROOT])
        order = np.argsort(depth[graph.tails], kind="stable").tolist()
        self._arcs = [(arc, int(graph.tails[arc]), int(graph.heads[arc])) for arc in order]

    def cheapest(self, prices: Floats) -> tuple[float, Ints, Ints, Ints]:
        """The sum of the islands' costs, and each arc that one uses, with the island and step."""
        graph, costs = self._graph, self.work_done.transpose(0, 2, 1) @ prices.transpose(0, 2, 1)
        reach = np.full((graph.size, *costs.shape[1:]), np.inf, dtype=np.float32)
        reach[ROOT] = 0
        self._relax(reach, costs)
        totals = reach[graph.terminals, :, range(len(graph.terminals))] + self._curves
        used = [
            (arc, island, step)
            for island, time in enumerate(totals.argmin(axis=1).tolist())
            for arc, step in self._route(reach[:, :, island], costs[:, :, island], island, time)
        ]
        arcs, islands, times = np.array(used, dtype=np.int64).reshape(-1, 3).T
        return self._settled + float(totals.min(axis=1).sum()), arcs, islands, times

    def _route(
        self, reach: Floats, costs: Floats, island: int, time: int
    ) -> Iterator[tuple[int, int]]:
        """Backwards from an island that is reached in this step. Unpriced arcs may be left out."""
        node, seen = self._graph.terminals[island], {ROOT}
        while node not in seen and time < reach.shape[1] - 1:
            seen.add(node)
            _, arc, node = min(
                (reach.item(tail, time - self._lags[arc]) + costs.item(arc, time), arc, tail)
                for arc, tail in self._graph.entering[node]
                if time >= self._lags[arc]
            )
            yield arc, time
            time -= self._lags[arc]

    def _relax(self, reach: Floats, costs: Floats) -> None:
        """Bellman and Ford's algorithm, for all islands and steps at once."""
        steps, changed = len(reach[ROOT]), True
        version, used = [0] * self._graph.size, [-1] * len(self._arcs)
        while changed:
            changed = False
            for arc, tail, head in self._arcs:
                if used[arc] == version[tail]:
                    continue
                used[arc], lag = version[tail], self._lags[arc]
                through = reach[tail, : steps - lag] + costs[arc, lag:]
                through[-1] = reach[tail, -1]
                if (through < reach[head, lag:]).any():
                    np.minimum(reach[head, lag:], through, out=reach[head, lag:])
                    version[head] += 1
                    changed = True
