"""Two ways in which a dispatcher might send crews out, to measure the search against."""

from __future__ import annotations

import heapq
from collections.abc import Callable

import networkx as nx

from rrp_core import DEPOTS, Problem

Rule = Callable[[Problem, nx.Graph, list[tuple[int, int]]], tuple[int, int]]
"""Picks one of the pieces that a crew can reach, given the graph of what nobody has claimed."""


def quickest_useful(
    problem: Problem, unclaimed: nx.Graph, useful: list[tuple[int, int]]
) -> tuple[int, int]:
    return min(useful, key=lambda piece: (problem.caps[piece[0]], piece))


def most_people_per_hour(
    problem: Problem, unclaimed: nx.Graph, useful: list[tuple[int, int]]
) -> tuple[int, int]:
    """The first job on the way to the settlement with the most people per hour of that way."""
    hours, paths = nx.multi_source_dijkstra(
        nx.compose(unclaimed.to_directed(), nx.DiGraph((DEPOTS, piece) for piece in useful)),
        {DEPOTS},
        weight=lambda _, node, __: problem.caps[node[0]] if isinstance(node, tuple) else 0,
    )
    targets = (island for island in hours if island in problem.cut_off)
    return paths[max(targets, key=lambda i: (problem.demand[i] / max(hours[i], 1e-9), -i))][1]


def dispatch(problem: Problem, crews: int, rule: Rule) -> tuple[float, float]:
    """The person-time and the finish, if a free crew takes a job that leads to someone by rule."""
    whole = problem.graph()
    unclaimed = whole.subgraph(nx.node_connected_component(whole, DEPOTS) - {DEPOTS}).copy()
    opened, free, now = {DEPOTS: 0.0}, [0.0] * crews, 0.0
    while waiting := problem.cut_off - set(opened):
        now = max(now, free[0])
        for part in list(nx.connected_components(unclaimed)):
            if not part & waiting:
                unclaimed.remove_nodes_from(part)
        reached = (island for island, time in opened.items() if time <= now)
        useful = sorted(
            {piece for island in reached for piece in whole[island] if piece in unclaimed}
        )
        if not useful:
            now = min(time for time in opened.values() if time > now)
            continue
        piece = rule(problem, unclaimed, useful)
        end = now + problem.caps[piece[0]]
        heapq.heapreplace(free, end)
        for island in whole[piece]:
            opened.setdefault(island, end)
        unclaimed.remove_nodes_from([piece, *whole[piece]])
    person_time = sum(problem.demand[island] * opened[island] for island in problem.cut_off)
    return person_time, max(opened[island] for island in problem.cut_off)
