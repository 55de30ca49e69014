"""How far the budget of uncertainty lets several jobs overrun at once."""

from __future__ import annotations

import numpy as np

from ..arrays import Floats
from ..problem import Problem, Selection


def fill_level(minima: Floats, slack: float) -> float:
    """The level reached when `slack` is poured onto the lowest of `minima`, like water."""
    floors = np.sort(minima)
    return float(((slack + np.cumsum(floors)) / np.arange(1, len(floors) + 1)).min())


def level(problem: Problem, jobs: Selection) -> float:
    """The longest that all of these jobs can take at once."""
    chosen = list(jobs)
    return min(float(problem.caps[chosen].min()), fill_level(problem.minima[chosen], problem.slack))


def worst_scenario(problem: Problem, selection: Selection, levelled: Selection = ()) -> Floats:
    """Times in which the `levelled` jobs reach their level, and no slack is wasted.

    What slack is left goes to the selection: to each job the same share of its remaining range.
    """
    times, chosen = problem.minima.copy(), list(selection)
    if levelled:
        times[list(levelled)] = np.maximum(times[list(levelled)], level(problem, levelled))
    left = max(0.0, problem.slack - (times - problem.minima).sum())
    room = problem.maxima[chosen] - times[chosen]
    if left < room.sum() - 1e-9:
        times[chosen] += room * left / room.sum()
    else:
        times[chosen] = problem.maxima[chosen]
    return times


def highest_level(problem: Problem, selection: Selection, count: int) -> list[int]:
    """The `count` jobs of the selection with the highest level. O(n log² n).

    Among jobs whose cap passes a threshold, those with the largest minima are cheapest to raise.
    A higher threshold lowers their fill level, so the best is where the two cross.
    """
    jobs = np.array(selection)
    jobs = jobs[np.argsort(-problem.caps[jobs], kind="stable")]

    def cheapest_among(slowest: int) -> list[int]:
        by_minimum = np.argsort(-problem.minima[jobs[:slowest]], kind="stable")
        return jobs[by_minimum[:count]].tolist()

    low, high = count, len(jobs)
    while low < high:
        middle = (low + high) // 2
        filled = fill_level(problem.minima[cheapest_among(middle)], problem.slack)
        if filled >= problem.caps[jobs[middle - 1]]:
            high = middle
        else:
            low = middle + 1
    sides = cheapest_among(max(low - 1, count)), cheapest_among(low)
    return max(sides, key=lambda side: level(problem, side))
