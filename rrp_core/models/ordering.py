"""Orders in which to do a selection of jobs."""

from __future__ import annotations

import heapq
import math
from collections.abc import Sequence
from typing import NamedTuple

from ..arrays import Floats
from ..plan import Slot
from ..problem import DEPOTS, Problem, Selection
from ..routes import Routes, first_routes


def longest_first(selection: Selection, times: Floats) -> list[int]:
    """The order that ends soonest when one job starts each period (the paper's Proposition 1)."""
    return sorted(selection, key=lambda job: (-times[job], job))


def staggered(order: Selection, times: Floats, gap: float) -> list[Slot]:
    return [Slot(job, place * gap, float(times[job])) for place, job in enumerate(order)]


class Forest(NamedTuple):
    """A selection as tasks that each wait for one other. Parents come first, and -1 means none."""

    jobs: list[int]
    parents: list[int]
    durations: list[float]
    people: list[float]
    """Who is reached when the task ends."""

    @classmethod
    def of(cls, problem: Problem, selection: Selection, times: Floats) -> Forest:
        """Jobs that no route leads to are left out."""
        ends = dict(zip(selection, times[list(selection)].tolist()))
        routes = Routes(problem, ends)
        jobs = list(routes.approach)
        task_of = {job: task for task, job in enumerate(jobs)}
        last_needed = {DEPOTS: -1}
        people = [0.0] * len(jobs)
        for island, (job, before) in routes.entry.items():
            last_needed[island] = max(task_of[job], last_needed[before])
            people[last_needed[island]] += problem.demand.get(island, 0.0)
        if problem.limit:
            short, people = first_routes(problem, ends), [0.0] * len(jobs)
            for place in problem.cut_off.intersection(short.opened):
                people[max(map(task_of.__getitem__, short.jobs_to(place)))] += problem.demand[place]
        parents = [last_needed[routes.approach[job]] for job in jobs]
        return cls(jobs, parents, times[jobs].tolist(), people)


def outward(problem: Problem, selection: Selection, times: Floats) -> list[int]:
    """From the depots outward, most people soonest. Jobs that no route leads to come last."""
    forest = Forest.of(problem, selection, times)
    order = horn_order(forest.parents, forest.durations, forest.people)
    return [forest.jobs[task] for task in order] + sorted(set(selection) - set(forest.jobs))


def horn_order(
    parents: Sequence[int], durations: Sequence[float], weights: Sequence[float]
) -> list[int]:
    return horn_groups(parents, durations, weights)[0]


def horn_groups(
    parents: Sequence[int], durations: Sequence[float], weights: Sequence[float]
) -> tuple[list[int], list[float], list[float]]:
    """The order of a forest's tasks with the least weighted waiting for one crew (Horn, 1972).

    The group with the most weight per hour must follow its parent's at once, so the two merge.
    Also gives the duration and the weight of the group that each task leads. A parent of -1 means
    none. O(n log n).
    """
    size = len(parents)
    duration, weight = [*durations, 0.0], [*weights, 0.0]
    group, last, following = list(range(size + 1)), list(range(size + 1)), [-1] * (size + 1)
    urgency = [-w / d if d else -math.inf for d, w in zip(durations, weights)]
    queue = sorted(zip(urgency, range(size)))
    while queue:
        queued, task = heapq.heappop(queue)
        if group[task] != task or queued != urgency[task]:
            continue
        above = parents[task] % (size + 1)
        while group[above] != above:
            group[above] = above = group[group[above]]
        group[task] = above
        following[last[above]], last[above] = task, last[task]
        duration[above] += duration[task]
        weight[above] += weight[task]
        if above != size:
            urgency[above] = -weight[above] / duration[above] if duration[above] else -math.inf
            heapq.heappush(queue, (urgency[above], above))
    order = [following[size]]
    while order[-1] != -1:
        order.append(following[order[-1]])
    return order[:-1], duration[:-1], weight[:-1]
