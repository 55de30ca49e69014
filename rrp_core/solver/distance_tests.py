"""Two Steiner tree reductions that look at distances. They hold only where costs add up.

The special distance test drops a link that is in no cheapest tree. The nearest vertex test chooses
a link that is in one. Each function gives its exchange argument. Ties are first broken by a tiny
nudge, so that all the exchanges of one round speak of the same cheapest tree.

Cost, for n islands, m links and t terminals: O(n m log n) for the distances, O(t³) for the
bottlenecks, and O(n²) memory, which is why large instances are passed over.

Source: Duin and Volgenant (1989), "Reduction tests for the Steiner problem in graphs", Networks 19.
"""

from __future__ import annotations

import numpy as np
from scipy.sparse import csr_matrix
from scipy.sparse.csgraph import dijkstra

from ..arrays import Floats, Ints, Mask, run_starts
from ..problem import DEPOTS
from .instance import Instance
from .reductions import Reducer

_NEAREST_TERMINALS = 3
_MOST_ISLANDS = 1500  # the tests keep a table of all distances


def reduce_by_distance(instance: Instance) -> Instance:
    """One round of both tests, on an instance that `reduce` has left without parallel links."""
    plain = [number for number, link in enumerate(instance.links) if link.plain]
    pairs = [instance.links[number].pieces[0] for number in plain]
    islands, ends = np.unique(np.array(pairs, dtype=np.int64), return_inverse=True)
    terminal = np.isin(islands, [DEPOTS, *instance.terminals])
    if len(islands) > _MOST_ISLANDS or terminal.sum() < 2:
        return instance
    ends = ends.reshape(-1, 2)
    costs = _without_ties(np.array([instance.links[number].cost for number in plain]))
    roads = csr_matrix((costs, (ends[:, 0], ends[:, 1])), shape=(len(islands),) * 2)
    distance = dijkstra(roads, directed=False)

    useful = costs <= _special_distances(distance, terminal, ends)
    tangled = [i for link in instance.links if not link.plain for p in link.pieces for i in p]
    swappable = terminal & ~np.isin(islands, tangled)
    safe = _nearest_vertex_links(distance, terminal, swappable, ends[useful], costs[useful])

    kept = [instance.links[number] for number in np.array(plain)[useful]]
    kept += [link for link in instance.links if not link.plain]
    reducer = Reducer(instance.only(kept), additive=True)
    for number in safe.tolist():
        reducer.force(number)
    reducer.settle()
    return reducer.result()


def _without_ties(costs: Floats) -> Floats:
    """Nudge costs far below the tolerance, so that tied links cannot each excuse the other.

    The square makes a long link lose to a path of short ones.
    """
    scale = costs.max() or 1.0
    shuffle = np.random.default_rng(0).random(len(costs))
    return costs + min(scale, 10.0) * 1e-10 * ((costs / scale) ** 2 + 1e-2 * (1 + shuffle))


def _special_distances(distance: Floats, terminal: Mask, ends: Ints) -> Floats:
    """For each link, the longest stretch between terminals on a good path between its ends.

    Take a costlier link out of a tree, and one such stretch joins the two halves for less.
    """
    terminals = np.flatnonzero(terminal)
    bottleneck = distance[np.ix_(terminals, terminals)]
    for via in range(len(terminals)):
        np.minimum(bottleneck, np.maximum.outer(bottleneck[via], bottleneck[via]), out=bottleneck)
    near = np.argsort(distance[:, terminals], axis=1)[:, :_NEAREST_TERMINALS]
    reach = np.take_along_axis(distance[:, terminals], near, axis=1)
    one, other = ends.T
    outer = np.maximum(reach[one][:, :, None], reach[other][:, None, :])
    inner = bottleneck[near[one][:, :, None], near[other][:, None, :]]
    return np.minimum(distance[one, other], np.maximum(outer, inner).min(axis=(1, 2)))


def _nearest_vertex_links(
    distance: Floats, terminal: Mask, swappable: Mask, ends: Ints, costs: Floats
) -> Ints:
    """Links that are a terminal's quickest, and lead to another for less than its next link.

    A tree that leaves the terminal by another link can swap that link for this path.
    """
    here, there = np.concatenate([ends, ends[:, ::-1]]).T
    cost = np.tile(costs, 2)
    order = np.lexsort((cost, here))
    first = np.flatnonzero(run_starts(here[order])[:-1] & (np.diff(here[order]) == 0))
    first = first[swappable[here[order[first]]]]
    quickest, runner_up = order[first], order[first + 1]
    onward = distance[there[quickest]][:, terminal]
    onward[np.flatnonzero(terminal) == here[quickest][:, None]] = np.inf
    safe = cost[quickest] + onward.min(axis=1) < cost[runner_up]
    return quickest[safe] % max(len(costs), 1)
