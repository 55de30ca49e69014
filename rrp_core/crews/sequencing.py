"""Orders for a fixed choice of roads: rules that give a good start, and annealing from there."""

from __future__ import annotations

import heapq
import math
from collections.abc import Callable, Sequence

import numpy as np

from ..models.ordering import Forest, horn_order
from ..progress import Clock
from .crew_problem import CrewProblem, rank

_FINISH_WEIGHT = 2.0  # an hour on the finish costs as much as everybody waiting this many
_MOVE_SPAN = 60


def rule_orders(crew_problem: CrewProblem, forest: Forest, target: float) -> list[list[int]]:
    """Most people per hour first; and for the finish, long chains first, always or once urgent."""
    by_horn = np.argsort(horn_order(forest.parents, forest.durations, forest.people))
    order, starts = _eager(forest, by_horn.tolist(), crew_problem.crews)
    if crew_problem.objective != "finish":
        return [order]
    chains = list(forest.durations)
    for task in reversed(range(len(chains))):
        if (parent := forest.parents[task]) >= 0:
            chains[parent] = max(chains[parent], forest.durations[parent] + chains[task])
    latest = [target - chain for chain in chains]
    urgent = list(map(min, starts, latest))
    return [order, *(_eager(forest, keys, crew_problem.crews)[0] for keys in (latest, urgent))]


def _eager(forest: Forest, keys: Sequence[float], crews: int) -> tuple[list[int], list[float]]:
    """A free crew takes the reachable task with the least key. Gives the order and the starts."""
    children = forest.children()
    coming = [(0.0, task) for task in children[-1]]
    ready: list[tuple[float, int]] = []
    free, order, starts, now = [0.0] * crews, [], [0.0] * len(keys), 0.0
    while coming or ready:
        now = max(now, free[0], 0.0 if ready else coming[0][0])
        while coming and coming[0][0] <= now:
            task = heapq.heappop(coming)[1]
            heapq.heappush(ready, (keys[task], task))
        task = heapq.heappop(ready)[1]
        order.append(task)
        starts[task] = now
        heapq.heapreplace(free, now + forest.durations[task])
        for child in children[task]:
            heapq.heappush(coming, (now + forest.durations[task], child))
    return order, starts


def inherited_order(forest: Forest, places: dict[int, int]) -> list[int]:
    """Known jobs keep their places. A new one comes just before the first that needs it."""
    keys = [places.get(job, math.inf) for job in forest.jobs]
    for task in reversed(range(len(keys))):
        if (parent := forest.parents[task]) >= 0:
            keys[parent] = min(keys[parent], keys[task])
    return sorted(range(len(keys)), key=keys.__getitem__)


def outcome(forest: Forest, order: Sequence[int], crews: int) -> tuple[float, float]:
    """The person-time and the finish, if each task in turn starts as soon as it can."""
    parents, durations, people = forest.parents, forest.durations, forest.people
    ends, free, person_time = [0.0] * (len(order) + 1), [0.0] * crews, 0.0
    for task in order:
        access, crew = ends[parents[task]], free[0]
        ends[task] = end = (access if access > crew else crew) + durations[task]
        heapq.heapreplace(free, end)
        person_time += people[task] * end
    return person_time, max(free)


def anneal(
    crew_problem: CrewProblem,
    forest: Forest,
    order: list[int],
    moves: int,
    rng: np.random.Generator,
    clock: Clock,
) -> list[int]:
    """The best order seen in simulated annealing (Kirkpatrick, Gelatt and Vecchi, 1983).

    Each move reorders a short window, and keeps every task behind the one that it waits for. A
    worse order is taken if it costs less than a random allowance, which shrinks as the walk cools.
    """
    everybody = sum(forest.people) or 1.0
    finish_weight = everybody * (_FINISH_WEIGHT if crew_problem.objective == "finish" else 1e-6)
    person_time, finish = outcome(forest, order, crew_problem.crews)
    energy = person_time + finish_weight * finish
    best, best_rank = order, rank(crew_problem.objective, person_time, finish)
    size = len(order)
    # About what it costs to delay one typical job by another, cooling to a hundredth of that.
    heat = everybody * sum(forest.durations) / size**2 * rng.choice([0.03, 0.3, 1.0])
    allowances = heat * np.geomspace(1, 0.01, moves) * rng.exponential(size=moves)
    spans = np.exp(rng.uniform(0, math.log(min(size, _MOVE_SPAN)), moves)).astype(int)
    firsts = (rng.random(moves) * (size - spans)).astype(int)
    draws = zip(
        firsts.tolist(), spans.tolist(), rng.integers(len(_MOVES), size=moves).tolist(), allowances
    )
    for count, (first, span, kind, allowance) in enumerate(draws):
        if count % 64 == 0 and clock.expired():
            break
        window = order[first : first + span + 1]
        moved = _MOVES[kind](window, forest.parents)
        if moved == window:
            continue
        candidate = order[:first] + moved + order[first + span + 1 :]
        person_time, finish = outcome(forest, candidate, crew_problem.crews)
        if person_time + finish_weight * finish <= energy + allowance:
            order, energy = candidate, person_time + finish_weight * finish
            if (ranked := rank(crew_problem.objective, person_time, finish)) < best_rank:
                best, best_rank = order, ranked
    return best


def _postponed(window: list[int], parents: Sequence[int]) -> list[int]:
    """The first task goes to the back, with all that wait for it."""
    late = {window[0]}
    for task in window:
        if parents[task] in late:
            late.add(task)
    return sorted(window, key=late.__contains__)


def _advanced(window: list[int], parents: Sequence[int], task: int | None = None) -> list[int]:
    """A task, by default the last, goes to the front, with all that it waits for."""
    rest, early, task = set(window), [], window[-1] if task is None else task
    while task in rest:
        rest.remove(task)
        early.append(task)
        task = parents[task]
    return early[::-1] + [task for task in window if task in rest]


def _swapped(window: list[int], parents: Sequence[int]) -> list[int]:
    return _advanced(_postponed(window, parents), parents, window[-1])


_MOVES: tuple[Callable[[list[int], Sequence[int]], list[int]], ...] = (
    _advanced,
    _postponed,
    _swapped,
)
