"""Where the models agree with the paper's printed ones, and the two places where they do not."""

import random
from itertools import combinations

import networkx as nx
import pytest
from printed import Roads, p1, p3, p4, p6

from rrp_core import problem_from_graph, solve

each_case = pytest.mark.parametrize("seed", range(8))


def random_roads(seed):
    """Whole-numbered midpoints, which P1 needs, and mostly tight budgets."""
    rng = random.Random(seed)
    tree = [(rng.randrange(node), node) for node in range(1, 6)]
    edges = tree + rng.sample(sorted(set(combinations(range(6), 2)) - set(tree)), 2)
    lows = [rng.randint(1, 3) for _ in edges]
    blocked = [(*edge, low, low + 2 * rng.randint(0, 3)) for edge, low in zip(edges, lows)]
    lowest = sum(lows) / sum(road[3] for road in blocked)
    return Roads([(5, 6)], blocked, [3, 4, 6], lowest + (1 - lowest) * rng.choice([0.05, 0.2, 0.6]))


def ours(roads, model):
    graph = nx.Graph(roads.open)
    graph.add_edges_from((u, v, {"t_min": low, "t_max": high}) for u, v, low, high in roads.blocked)
    return solve(
        problem_from_graph(graph, [0], roads.demand, gamma=roads.gamma, tighten=False), model
    )


def agrees(roads, model):
    return pytest.approx(ours(roads, model).makespan, abs=1e-4)


@each_case
def test_p1_is_the_deterministic_model(seed):
    roads = random_roads(seed)
    assert p1(roads, [(low + high) // 2 for *_, low, high in roads.blocked], 12) == agrees(
        roads, "deterministic"
    )


@each_case
def test_p3_is_the_robust_model(seed):
    assert p3(random_roads(seed), 6) == agrees(random_roads(seed), "robust")


@each_case
def test_p6_is_the_blind_model(seed):
    assert p6(random_roads(seed)) == agrees(random_roads(seed), "blind")


@each_case
def test_p4_with_a_whole_window_is_the_sequential_model(seed):
    assert p4(random_roads(seed), whole_window=True) == agrees(random_roads(seed), "sequential")


def test_p3_can_exceed_p2_and_choose_worse_roads_for_it():
    # Either job of the detour can take 5, but only 3 if both overrun. The direct road takes 5.5.
    roads = Roads([], [(0, 1, 1, 9), (1, 2, 1, 9), (0, 2, 5.5, 5.5)], [2], 11.5 / 23.5)
    assert p3(roads, 3) == pytest.approx(5.5)
    assert len(ours(roads, "robust").steps) == 1
    assert (ours(roads, "adaptive").makespan, len(ours(roads, "adaptive").steps)) == (
        pytest.approx(5),
        2,
    )


def test_printed_p4_understates_the_worst_case():
    # The only road that is needed can take 10. An unchosen one of at most 1 holds P4 down to 2.
    roads = Roads([], [(0, 1, 1, 10), (0, 2, 1, 1)], [1], 1)
    assert p4(roads) == pytest.approx(2)
    assert ours(roads, "sequential").makespan == 10
