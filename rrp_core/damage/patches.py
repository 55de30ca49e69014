"""Shares the time of a class among the jobs of one connected patch of damage."""

from __future__ import annotations

import numpy as np
from scipy.sparse import csr_matrix
from scipy.sparse.csgraph import dijkstra

from ..arrays import Floats, Ints, best_of_each, components, run_starts


def shares_of_patches(nodes: Ints, lengths: Floats, classes: Ints) -> Floats:
    """Each job's length, as a share of the longest way through its patch.

    `nodes` holds the two ends of each job. Jobs of one class that meet are a patch.
    """
    keys = nodes * (classes.max(initial=0) + 1) + classes[:, None]
    ends = np.unique(keys, return_inverse=True)[1].reshape(-1, 2)
    patch = components(ends.max(initial=-1) + 1, *ends.T)[ends[:, 0]]
    shares, order = np.ones(len(lengths)), np.argsort(patch, kind="stable")
    order = order[np.bincount(patch)[patch[order]] > 1]
    for jobs in np.split(order, np.flatnonzero(run_starts(patch[order])))[1:]:
        longest = max(_diameter(ends[jobs], lengths[jobs]), lengths[jobs].max())
        shares[jobs] = lengths[jobs] / longest
    return shares


def _diameter(ends: Ints, lengths: Floats) -> float:
    """The longest of the shortest paths between the nodes of a connected graph.

    One search from v gives its greatest distance e(v), and for each other node w the bounds
    max(d, e(v) − d) ≤ e(w) ≤ e(v) + d, where d is their distance. Searches go on from the most and
    the least central nodes by turns, until no node can beat the best. The result is exact, and
    road graphs need a handful of searches (Takes and Kosters, 2011).
    """
    ends = np.sort(np.unique(ends, return_inverse=True)[1].reshape(-1, 2), axis=1)
    size = int(ends.max()) + 1
    if np.bincount(ends.ravel()).max() == len(ends) == size - 1:  # one junction and its arms
        return float(np.sort(lengths)[-2:].sum())
    rows = best_of_each(ends[:, 0] * size + ends[:, 1], lengths)
    graph = csr_matrix((lengths[rows], tuple(ends[rows].T)), shape=(size, size))
    least, most = np.zeros(size), np.full(size, np.inf)
    outermost = True
    while len(open_nodes := np.flatnonzero(most > least.max() * (1 + 1e-12))):
        node = open_nodes[most[open_nodes].argmax() if outermost else least[open_nodes].argmin()]
        distance = dijkstra(graph, directed=False, indices=node)
        least = np.maximum(least, np.maximum(distance, distance.max() - distance))
        most, outermost = np.minimum(most, distance.max() + distance), not outermost
    return float(least.max())
