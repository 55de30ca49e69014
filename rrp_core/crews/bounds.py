"""Lower bounds on the finish and the person-time of every schedule, without a solver.

Each solves an easier problem of which every true schedule is a solution.
"""

from __future__ import annotations

import math
from typing import NamedTuple

import networkx as nx
import numpy as np

from ..models.ordering import horn_order
from ..problem import DEPOTS
from ..progress import Clock
from ..solver.blocks import blocks_outward
from .crew_problem import CrewProblem
from .partial_schedule import PartialSchedule

_MOST_CELLS = 4_000_000  # stages × time steps
_MOST_STEPS = 6000
_MOST_WORK = 150_000_000  # cells, over all rounds
_MOST_ROUNDS = 300
_MOST_MOMENTS = 200  # crews stand idle only early on, so the first few starts are enough
_MOMENTUM = 0.7  # the share of the last direction that is kept, which damps zigzags in the prices
_FASTER, _SLOWER = 1.05, 0.97  # how the step changes after a gain, and after none


def finish_bound(crew_problem: CrewProblem, least_work: float) -> float:
    """No schedule reaches its last settlement sooner than this. It is the larger of two bounds.

    1. With a crew for every job, each settlement opens after its shortest path of repair times.
    2. Every selection takes `least_work` or more. By any time t, a job has had at most the time
       since it could first be reached. The rest of the work is at best shared evenly after t.

    Cost: O(n) for each of up to `_MOST_MOMENTS` values of t.
    """
    earliest = crew_problem.earliest
    longest = max(earliest[island] for island in crew_problem.people)
    durations = crew_problem.problem.caps[crew_problem.jobs]
    starts = np.array([crew_problem.access(job, earliest) for job in crew_problem.jobs])
    shared = least_work / crew_problem.crews
    for time in np.unique(starts[starts <= longest])[:_MOST_MOMENTS].tolist():
        done = np.clip(time - starts, 0, durations).sum()
        shared = max(shared, time + (least_work - done) / crew_problem.crews)
    if np.abs(durations * 10 - (durations * 10).round()).max() < 1e-8:
        shared = math.ceil(shared * 10 - 1e-6) / 10  # a finish is a sum of durations
    return max(longest, shared)


class Stages(NamedTuple):
    """What every choice of roads must pass, as a forest in which parents come first."""

    parents: list[int]
    lags: list[float]
    """The least time from passing a stage's parent to passing the stage."""
    work: list[float]
    """For how long before that a crew is surely at work for this stage and no other."""
    people: list[float]


def unavoidable_stages(crew_problem: CrewProblem) -> Stages:
    """The pieces and islands that lie on all routes to a settlement: its dominators.

    In an undirected graph these are the cut vertices between it and the depots. A stage's lag is
    the shortest path from the stage before. Its work is its own job, or for an island the quickest
    way in. No job counts as the work of two stages. Cost: one run of Dijkstra's algorithm.
    """
    jobs = crew_problem.problem.jobs
    graph = crew_problem.problem.graph(crew_problem.jobs)

    def time(node: object) -> float:
        # A job of several pieces may have been done from elsewhere already.
        if isinstance(node, tuple) and len(jobs[node[0]].pieces) == 1:
            return crew_problem.durations[node[0]]
        return 0.0

    def sure_work(node: object) -> float:
        if isinstance(node, tuple):
            return time(node)
        ways_in = [piece for piece in graph[node] if dominator[piece] != node]
        if dominator[node] in ways_in:
            return 0.0
        return min(time(piece) if len(graph[piece]) == 2 else 0.0 for piece in ways_in)

    dominator = {node: gate for gate, inside in blocks_outward(graph) for node in inside}
    distance = nx.single_source_dijkstra_path_length(
        graph, DEPOTS, weight=lambda _, to, __: time(to)
    )
    stages, stage_of = Stages([], [], [], []), {DEPOTS: -1}
    for island, people in crew_problem.people.items():
        chain, node = [], island
        while node not in stage_of:
            chain.append(node)
            node = dominator[node]
        for node in reversed(chain):
            parent, lag = stage_of[dominator[node]], distance[node] - distance[dominator[node]]
            stage_of[node] = parent
            if lag:
                stage_of[node] = len(stages.parents)
                stages.parents.append(parent)
                stages.lags.append(lag)
                stages.work.append(min(sure_work(node), lag))
                stages.people.append(0.0)
        if stage_of[island] >= 0:
            stages.people[stage_of[island]] += people
    return stages


def person_time_bound(crew_problem: CrewProblem, best: PartialSchedule, clock: Clock) -> float:
    """No schedule has less person-time than this. It is the largest of three bounds.

    1. With a crew for every job, everybody waits for their shortest path.
    2. One crew that is as fast as all together can end each job no later than they do. For the
       unavoidable work, which is a forest, Horn's order is best for that crew.
    3. `_priced_bound`, which also sees crews stand idle.

    Work that a choice of roads can avoid is not counted, so large loops make the last two weak.
    """
    unhurried = sum(
        people * crew_problem.earliest[island] for island, people in crew_problem.people.items()
    )
    stages = unavoidable_stages(crew_problem)
    order = horn_order(stages.parents, stages.work, stages.people)
    ends = np.cumsum(np.array(stages.work)[order]) / crew_problem.crews
    bound = max(unhurried, float(np.dot(np.array(stages.people)[order], ends)))
    if not order or bound >= best.rank()[0] * (1 - 1e-9):
        return bound
    return max(bound, _priced_bound(crew_problem, stages, best, clock))


def _priced_bound(
    crew_problem: CrewProblem, stages: Stages, best: PartialSchedule, clock: Clock
) -> float:
    """Drop the limit on crews, and charge for their time instead (a Lagrangian relaxation).

    Give each time step a price of 0 or more. A true schedule uses at most K crews in each step, so
    its waiting is at least its waiting plus its charges, less K times the sum of the prices. With
    no limit on crews, `_cheapest_timing` minimises that exactly, so every price list gives a bound.
    Times are rounded down to the grid, which keeps every true schedule feasible. The last steps
    are free, and stand for all later time.

    Prices rise where too many crews are used, and fall elsewhere, by Polyak's subgradient step.
    Cost: O(stages × steps) for each round. Source: Fisher (1981), "The Lagrangian relaxation
    method for solving integer programming problems", Management Science 27.
    """
    size = len(stages.parents)
    steps = min(_MOST_STEPS, _MOST_CELLS // size)
    step = (max(best.free) + max(stages.work)) / steps
    lags, work = ((np.array(times) / step).astype(int).tolist() for times in stages[1:3])
    # Start from what a crew's time is worth in the best schedule: its share of those who wait.
    prices = np.zeros(steps + 1)
    for island, people in crew_problem.people.items():
        prices[: int(best.opened[island] / step)] += people * step / crew_problem.crews
    chargeable = np.arange(steps + 1) < steps - max(work)

    bound, pace, heading = 0.0, 0.5, np.zeros(steps + 1)
    for _ in range(min(_MOST_ROUNDS, _MOST_WORK // (size * steps))):
        if clock.expired():
            break
        prices = np.maximum(prices, 0) * chargeable
        cost, used = _cheapest_timing(stages, lags, work, prices, step)
        value = cost - crew_problem.crews * prices.sum()
        pace *= _FASTER if value > bound else _SLOWER
        bound = max(bound, value)
        excess = np.where(
            prices > 0, used - crew_problem.crews, np.maximum(used - crew_problem.crews, 0)
        )
        heading = _MOMENTUM * heading + (1 - _MOMENTUM) * excess * chargeable
        if not heading.any():
            break
        prices = (
            prices + min(pace, 1) * (best.rank()[0] - bound) / heading.dot(heading) * heading * 0.3
        )
    return bound


def _cheapest_timing(
    stages: Stages, lags: list[int], work: list[int], prices: np.ndarray, step: float
) -> tuple[float, np.ndarray]:
    """The least waiting plus charges, and the crews that it uses in each time step.

    A dynamic programme from the leaves up: `costs[stage, t]` is the least cost of a stage and all
    behind it, if it is passed at step t. A pass from the roots down then reads off the times.
    """
    last = len(prices) - 1
    times = np.arange(last + 1)
    paid = np.concatenate([[0.0], np.cumsum(prices[:-1])])
    costs = np.outer(np.array(stages.people) * step, times)
    total = 0.0
    for stage in reversed(range(len(lags))):
        cost, length, lag = costs[stage], work[stage], min(lags[stage], last)
        cost[length:] += paid[length:] - paid[: last + 1 - length]
        from_then_on = np.minimum.accumulate(cost[::-1])[::-1]
        if (parent := stages.parents[stage]) < 0:
            total += from_then_on[lag]
        else:
            costs[parent, : last + 1 - lag] += from_then_on[lag:]
            costs[parent, last + 1 - lag :] += from_then_on[last]
    ends, changes = [0] * (len(lags) + 1), np.zeros(last + 1)
    for stage, parent in enumerate(stages.parents):
        soonest = min(ends[parent] + lags[stage], last)
        ends[stage] = end = soonest + int(costs[stage, soonest:].argmin())
        changes[end - work[stage]] += 1
        changes[end] -= 1
    return float(total), np.cumsum(changes)
