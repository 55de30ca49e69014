"""A problem from a NetworkX graph of roads."""

from __future__ import annotations

from collections.abc import Hashable, Iterable, Mapping
from typing import Any

import networkx as nx
from networkx.utils import UnionFind

from .errors import InputError
from .problem import DEPOTS, Job, Problem
from .text import first_few, tr


def problem_from_graph(
    roads: nx.Graph,
    depots: Iterable[Hashable],
    settlements: Iterable[Hashable] | Mapping[Hashable, float],
    **settings: Any,
) -> Problem:
    """An edge with `t_min` and `t_max` (and perhaps `t_nominal`) is blocked; any other is open.

    `settlements` are nodes, or a mapping from node to people. A job's key is its edge.
    `settings` are the other fields of `Problem`.
    """
    depots = list(depots)
    people = settlements if isinstance(settlements, Mapping) else dict.fromkeys(settlements, 1.0)
    if not depots:
        raise InputError(tr("There is no depot. Give at least one place that crews start from."))
    if strangers := [node for node in (*depots, *people) if node not in roads]:
        raise InputError(
            tr("These are not nodes of the graph: {nodes}.", nodes=first_few(strangers))
        )

    joined, blocked = UnionFind(), []
    joined.union(*depots)
    for *edge, data in roads.edges(data=True, **({"keys": True} if roads.is_multigraph() else {})):
        if "t_min" in data or "t_max" in data:
            blocked.append((tuple(edge), data))
        else:
            joined.union(*edge[:2])
    islands = {joined[depots[0]]: DEPOTS}

    def island(node: Hashable) -> int:
        return islands.setdefault(joined[node], len(islands))

    jobs = tuple(
        Job(
            edge,
            ((island(edge[0]), island(edge[1])),),
            data.get("t_min"),
            data.get("t_max"),
            data.get("t_nominal"),
        )
        for edge, data in blocked
    )
    demand: dict[int, float] = {}
    for node, count in people.items():
        demand[island(node)] = demand.get(island(node), 0.0) + count
    return Problem(jobs, demand, **settings)
