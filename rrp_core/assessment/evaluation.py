"""How any plan fares: at worst, as expected, and over sampled scenarios."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np

from ..arrays import Floats
from ..distance.short_selections import ShortSelections
from ..errors import InputError
from ..models import create_model
from ..models.ordering import longest_first, staggered
from ..models.robust import staggered_ends
from ..plan import Plan
from ..problem import Problem, Selection
from ..progress import SILENT, Clock, Progress, checkpoint
from ..solver.instance import Instance
from ..solver.reductions import without_spare_links
from ..text import tr
from .scenarios import draw_scenarios


class Scores(NamedTuple):
    """Makespans of one selection. All but the last are exact worst cases."""

    fixed: float
    resequenced: float
    any_order: float
    one_crew: float
    nominal: float


def scores(problem: Problem, order: Selection) -> Scores:
    if not order:
        return Scores(0.0, 0.0, 0.0, 0.0, 0.0)
    fixed = max(slot.end for slot in staggered(order, problem.caps, problem.period))
    models = "adaptive", "blind", "single_crew", "deterministic"
    return Scores(fixed, *(create_model(name, problem).score(order) for name in models))


def stdev(makespans: Floats) -> float:
    return float(makespans.std(ddof=1)) if len(makespans) > 1 else 0.0


class Spread(NamedTuple):
    """The makespan in each scenario."""

    resequenced: Floats
    fixed: Floats

    @property
    def stdev(self) -> float:
        return stdev(self.resequenced)

    @property
    def mean(self) -> float:
        return float(self.resequenced.mean())

    def percentile(self, percent: float) -> float:
        return float(np.percentile(self.resequenced, percent))


def sample(
    problem: Problem,
    orders: Sequence[Selection],
    count: int,
    seed: int,
    progress: Progress = SILENT,
) -> list[Spread]:
    """Play every order through the same scenarios."""
    spreads = [Spread(np.zeros(count), np.zeros(count)) for _ in orders]
    first = 0
    for batch in draw_scenarios(problem, count, seed):
        rows = slice(first, first + len(batch))
        for order, spread in zip(orders, spreads):
            checkpoint(progress, first / count)
            times, starts = batch[:, list(order)], problem.period * np.arange(len(order))
            spread.resequenced[rows] = staggered_ends(times, problem.period).max(axis=1, initial=0)
            spread.fixed[rows] = (times + starts).max(axis=1, initial=0)
        first += len(batch)
    return spreads


def budget_curve(problem: Problem, order: Selection) -> dict[float, Scores]:
    """The scores at each of a range of budgets, closest together where they change most."""
    shares = np.concatenate([[0], np.geomspace(1e-3, 1, 24)])
    gammas = np.minimum(problem.lowest_gamma + (1 - problem.lowest_gamma) * shares, 1)
    return {gamma: scores(replace(problem, gamma=gamma), order) for gamma in gammas.tolist()}


@dataclass(frozen=True, eq=False)
class Evaluation:
    order: Selection
    plan: Plan
    """The same jobs, longest first, on the surveyed times or else the caps."""
    scores: Scores
    spread: Spread
    missed: frozenset[int]
    """Islands with settlements that could be reached, but are not."""
    unneeded: frozenset[int]
    """Jobs that can all be dropped, and the same settlements are reached."""


def evaluate(
    problem: Problem,
    order: Selection,
    surveyed: Mapping[int, float] | None = None,
    *,
    scenarios: int = 1000,
    seed: int = 1,
    progress: Progress = SILENT,
) -> Evaluation:
    """`order` and the keys of `surveyed` are positions in `problem.jobs`."""
    order = list(order)
    if len(set(order).intersection(range(len(problem.jobs)))) < len(order):
        raise InputError(tr("A plan may name only the problem's own jobs, and each only once."))
    times = problem.caps.copy()
    for job, time in (surveyed or {}).items():
        times[job] = time
    timetable = tuple(staggered(longest_first(order, times), times, problem.period))
    makespan = max((slot.end for slot in timetable), default=0.0)
    served = problem.cut_off & problem.reached_by(order)
    if problem.limit:
        needed = ShortSelections(problem.limit, served).pruned(
            order, times, Clock(progress=progress)
        )
    else:
        instance = replace(Instance.of(problem, order), terminals=served)
        needed = without_spare_links(instance.priced(times))
    return Evaluation(
        order=order,
        plan=Plan(problem, "given", timetable, makespan, bound=0.0, optimal=False),
        scores=scores(problem, order),
        spread=sample(problem, [order], scenarios, seed, progress)[0],
        missed=problem.cut_off - served,
        unneeded=frozenset(order).difference(needed),
    )
