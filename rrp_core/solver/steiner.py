"""The cheapest jobs that reach every terminal, with or without quotas.

Each step runs only if those before it left a gap: reductions, heuristics and dual ascent, the MILP.
"""

from __future__ import annotations

import math
from collections.abc import Iterable
from typing import NamedTuple

from ..arrays import Floats
from ..problem import TOLERANCE
from ..progress import Clock
from .backend import Solver, SolverFailure
from .cut_and_branch import cut_and_branch
from .distance_tests import reduce_by_distance
from .instance import Instance, jobs_of
from .quotas import Quota, restrict
from .reductions import reduce
from .tree_search import TreeSearch

_WORTH_REPEATING = 0.9  # reduce again if no more than this share of the links is left
_QUOTAS_TRIED_ALONE = 2


class Found(NamedTuple):
    jobs: list[int] | None
    """The best selection seen, if any."""
    bound: float
    """No selection costs less."""
    proved: bool
    """Whether there is nothing better to find."""


class Steiner:
    def __init__(self, solver: Solver, clock: Clock) -> None:
        self.clock = clock
        self.failure: str | None = None
        """Why the solver cannot be used. The search then makes do with heuristics and bounds."""
        self.solver = solver
        try:
            solver.require()
        except SolverFailure as failure:
            self.failure = str(failure)

    def cheapest(
        self,
        instance: Instance,
        costs: Floats,
        quotas: Iterable[Quota] = (),
        *,
        below: float = math.inf,
        enough: float = -math.inf,
        exact: bool = True,
    ) -> Found:
        """Minimise the sum of `costs`, which are by job, over the selections that keep the quotas.

        The search may stop once nothing can cost less than `below`, or something costs no more
        than `enough`. Only an `exact` search calls the solver.
        """
        restricted = restrict(instance, quotas)
        if restricted is None:
            return Found(None, math.inf, True)
        instance, binding = restricted
        instance = instance.priced(costs)
        if not binding:
            return self._by_region(instance, costs, below, exact)

        fixed = math.fsum(costs[list(instance.forced)])
        search = TreeSearch(instance, costs, binding)
        search.below, search.enough = below - fixed, enough - fixed
        tree = jobs_of(search.estimate(self.clock))
        for quota in sorted(binding, key=lambda quota: quota.spare(tree))[:_QUOTAS_TRIED_ALONE]:
            if search.jobs is None and not search.settled():
                self._try_alone(quota, search)
        if exact:
            self._run_milp(search)
        return _joined(instance, fixed, [search], below)

    def _try_alone(self, quota: Quota, search: TreeSearch) -> None:
        """Spend as little of one quota as can be. That may fit them all, or show that none fits."""
        weights = quota.weights.astype(float)
        alone = TreeSearch(search.graph.instance.priced(weights), weights)
        search.offer(jobs_of(alone.estimate(self.clock)))
        search.cuts += alone.cuts
        if alone.bound > quota.most + TOLERANCE:
            search.raise_bound(math.inf)

    def _by_region(self, instance: Instance, costs: Floats, below: float, exact: bool) -> Found:
        instance = self._reduced(instance)
        fixed = math.fsum(costs[list(instance.forced)])
        searches = [TreeSearch(region, costs) for region in instance.regions()]
        for search in searches:
            search.estimate(self.clock)
        for search in sorted(searches, key=lambda search: search.graph.size):
            if not search.settled() and not self.clock.expired():
                others = math.fsum(other.bound for other in searches if other is not search)
                search.below = below - fixed - others
                self._close_gap(search, costs, exact)
        return _joined(instance, fixed, searches, below)

    def _reduced(self, instance: Instance) -> Instance:
        instance = reduce(instance, additive=True)
        while instance.links and not self.clock.expired():
            before, instance = len(instance.links), reduce_by_distance(instance)
            if len(instance.links) > _WORTH_REPEATING * before:
                break
        return instance

    def _close_gap(self, search: TreeSearch, costs: Floats, exact: bool) -> None:
        instance = search.graph.instance
        hopeful = instance.only(search.hopeful_links())
        if not hopeful.solvable():
            search.raise_bound(math.inf)
        elif len(hopeful.links) <= _WORTH_REPEATING * len(instance.links):
            found = self._by_region(hopeful, costs, search.ceiling, exact)
            if found.jobs is not None:
                search.offer(found.jobs)
            search.raise_bound(found.bound)
        elif exact:
            self._run_milp(search)

    def _run_milp(self, search: TreeSearch) -> None:
        if self.failure or search.settled() or self.clock.expired():
            return
        try:
            cut_and_branch(search, self.solver, self.clock)
        except (SolverFailure, OSError) as failure:
            self.failure = str(failure)


def _joined(instance: Instance, fixed: float, searches: list[TreeSearch], below: float) -> Found:
    """The forced jobs together with those of independent searches."""
    bound = fixed + math.fsum(search.bound for search in searches)
    cost = fixed + math.fsum(search.cost for search in searches)
    jobs = [*instance.forced, *(job for search in searches for job in search.jobs or ())]
    return Found(jobs if cost < math.inf else None, bound, bound >= min(cost, below) - TOLERANCE)
