"""A random graph by the recipe of the paper's section 5."""

from __future__ import annotations

from itertools import combinations

import networkx as nx
import numpy as np
import shapely

from .case import Case, on_map

_NODES, _EDGE_CHANCE, _SETTLEMENTS = 10, 0.5, 5


def random_graph(seed: int = 1) -> Case:
    """G(10, 0.5), drawn again until connected, with every edge blocked. Node 0 is the depot."""
    rng = np.random.default_rng(seed)
    graph = nx.empty_graph(_NODES)
    while not nx.is_connected(graph):
        graph = nx.empty_graph(_NODES)
        graph.add_edges_from(e for e in combinations(graph, 2) if rng.random() < _EDGE_CHANCE)
    angles = np.arange(_NODES) * 2 * np.pi / _NODES
    xy = 5000 * np.column_stack([np.cos(angles), np.sin(angles)])
    roads = []
    for one, other in graph.edges:
        nominal = round(rng.uniform(0, 50), 1)
        roads.append(
            {
                "geometry": on_map(shapely.LineString(xy[[one, other]])),
                "name": f"{one}–{other}",
                "blocked": 1,
                "t_min": round(rng.uniform(0, nominal), 1),
                "t_max": round(rng.uniform(nominal, 75), 1),
                "t_nominal": nominal,
            }
        )
    places = [{"geometry": on_map(shapely.Point(at)), "name": str(n)} for n, at in enumerate(xy)]
    served = np.sort(1 + rng.permutation(_NODES - 1)[:_SETTLEMENTS])
    return Case(roads, places[:1], [{**places[node], "people": 1} for node in served])
