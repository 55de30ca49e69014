"""Looks for a good schedule where none can be proved: roads and order are improved by turns.

A round anneals the order on fixed roads, then tries each of `RoadChoices.changes` with that order.
The result is feasible and no worse than the start. Nothing more is promised, since the problem is
NP-hard even for one crew (Averbakh and Pereira, 2012).

Cost of a round, for n jobs: up to `_MOVES_PER_JOB` × n moves of O(n), and a shortest-path tree for
each change of roads.
"""

from __future__ import annotations

from collections.abc import Iterable, Sequence

import numpy as np

from ..models.ordering import Forest
from ..progress import Clock
from .crew_problem import CrewProblem, Rank, rank
from .partial_schedule import PartialSchedule
from .road_choices import RoadChoices
from .sequencing import anneal, inherited_order, outcome, rule_orders

_PATIENCE = 4  # rounds without a gain
_GAIN = 2e-4  # the share of the objective that counts as one, for each 100 jobs
_MOVES_PER_JOB = 250
_MOST_WORK = 5_000_000  # jobs scheduled in one round of annealing


class LocalSearch:
    """Its effort is counted in moves, never in seconds, so the same input gives the same plan."""

    def __init__(
        self, crew_problem: CrewProblem, choices: RoadChoices, target: float, clock: Clock
    ) -> None:
        """`target` is a finish to aim for."""
        self._crew_problem, self._choices, self._target, self._clock = (
            crew_problem,
            choices,
            target,
            clock,
        )
        self._rng = np.random.default_rng(0)
        self._changes = choices.changes()

    def best_start(self, selections: Iterable[Sequence[int]]) -> PartialSchedule:
        return min(
            (self._played(*self._by_rule(jobs)[1:]) for jobs in selections),
            key=PartialSchedule.rank,
        )

    def improve(self, best: PartialSchedule, floor: Rank) -> PartialSchedule:
        # Roads are first judged by rule alone: a polished order would beat any rival's rough one.
        best = min(best, self._change_roads(best, keep_order=False), key=PartialSchedule.rank)
        idle_rounds, rerouted, gain = 0, None, _GAIN * max(1, len(best.slots) / 100)
        while idle_rounds < _PATIENCE and best.rank() > floor and not self._clock.expired():
            before = best.rank()
            best = min(best, self._reorder(best), key=PartialSchedule.rank)
            if best is not rerouted:
                rerouted = best = min(
                    best, self._change_roads(best, keep_order=True), key=PartialSchedule.rank
                )
            gained = any(new < (1 - gain) * old for new, old in zip(best.rank(), before))
            idle_rounds = 0 if gained else idle_rounds + 1
        return best

    def _forest(self, jobs: Sequence[int]) -> Forest:
        return Forest.of(self._crew_problem.problem, jobs, self._crew_problem.problem.caps)

    def _played(self, forest: Forest, order: Sequence[int]) -> PartialSchedule:
        return PartialSchedule.of(self._crew_problem, (forest.jobs[task] for task in order))

    def _by_rule(
        self, jobs: Sequence[int], places: dict[int, int] | None = None
    ) -> tuple[Rank, Forest, list[int]]:
        crew_problem, forest = self._crew_problem, self._forest(jobs)
        orders = (
            [inherited_order(forest, places)]
            if places
            else rule_orders(crew_problem, forest, self._target)
        )
        ranked, order = min(
            (rank(crew_problem.objective, *outcome(forest, o, crew_problem.crews)), o)
            for o in orders
        )
        return ranked, forest, order

    def _change_roads(self, partial: PartialSchedule, *, keep_order: bool) -> PartialSchedule:
        places = {job: place for place, job in enumerate(partial.order())} if keep_order else None
        best, tried, improved = self._by_rule(partial.order(), places), set(), True
        while improved:
            improved = False
            for change in self._changes:
                if self._clock.expired():
                    break
                jobs = self._choices.changed(best[1].jobs, change)
                if jobs and hash(jobs) not in tried:
                    tried.add(hash(jobs))
                    if (rival := self._by_rule(jobs, places))[0] < best[0]:
                        best, improved = rival, not keep_order
        return self._played(*best[1:])

    def _reorder(self, partial: PartialSchedule) -> PartialSchedule:
        places = {job: place for place, job in enumerate(partial.order())}
        _, forest, order = self._by_rule(partial.order(), places)
        if len(order) < 2:
            return partial
        moves = min(_MOVES_PER_JOB * len(order), _MOST_WORK // len(order))
        return self._played(
            forest, anneal(self._crew_problem, forest, order, moves, self._rng, self._clock)
        )
