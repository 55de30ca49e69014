"""Splits a graph at its cut vertices, as seen from the depots."""

from __future__ import annotations

from typing import Any, NamedTuple

import networkx as nx

from ..problem import DEPOTS


class Block(NamedTuple):
    gate: Any
    """The last node that every route from the depots into the block must pass."""
    inside: set[Any]


def blocks_outward(graph: nx.Graph) -> list[Block]:
    """The biconnected components that the depots reach, each after the one that holds its gate."""
    depth = nx.single_source_shortest_path_length(graph, DEPOTS)
    reached = (nodes for nodes in nx.biconnected_components(graph) if next(iter(nodes)) in depth)
    gated = [(min(nodes, key=depth.__getitem__), nodes) for nodes in reached]
    return [Block(gate, nodes - {gate}) for gate, nodes in sorted(gated, key=lambda b: depth[b[0]])]
