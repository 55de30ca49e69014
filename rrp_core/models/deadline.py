"""Models for which meeting a deadline is a matter of quotas, and the search that they share."""

from __future__ import annotations

import math
from abc import abstractmethod
from collections.abc import Sequence
from typing import Any

from ..arrays import Floats
from ..problem import TOLERANCE, Selection
from ..solver.quotas import Quota
from ..solver.steiner import Found
from .base import Model
from .search import Search

_MARGIN = TOLERANCE / 4  # keeps a deadline clear of the rounding in a score that equals it


class DeadlineModel(Model):
    """The value of a selection is its `finish` plus `charge` for each job."""

    @property
    def charge(self) -> float:
        return self.cost_per_job

    def finish(self, selection: Selection) -> float:
        return self.score(selection)

    @abstractmethod
    def quotas(self, search: Search, deadline: float) -> list[Quota]:
        """Quotas that every selection keeps if it finishes by the deadline."""

    def quotas_against(self, search: Search, deadline: float, late: Selection) -> list[Quota]:
        """More of them, which exclude a selection that kept the first but is late."""
        return []

    @abstractmethod
    def finish_bound(self, search: Search, fewest: float) -> float:
        """A quick bound on the finish, given one on the number of jobs."""

    def optimise(self, search: Search) -> None:
        fewest = search.few_and_quick().bound
        search.few_and_quick([Quota(self.times > search.bottleneck(), 0)])
        floor = self._earliest_finish(search, self.finish_bound(search, fewest))
        search.raise_bound(floor + self.charge * fewest)
        if self.charge:
            self._trade_finish_for_jobs(search, floor, fewest)
        self._break_ties(search)

    def _by(
        self,
        search: Search,
        deadline: float,
        costs: Floats,
        also: Sequence[Quota] = (),
        **options: Any,
    ) -> Found:
        """The cheapest selection that finishes by the deadline."""
        deadline += _MARGIN
        quotas = [*also, *self.quotas(search, deadline)]
        while True:
            found = search.cheapest(costs, quotas, **options)
            if found.jobs is None or self.finish(found.jobs) <= deadline:
                return found
            if found.bound >= options.get("below", math.inf) - TOLERANCE:
                return found._replace(jobs=None)
            more = self.quotas_against(search, deadline, found.jobs)
            if not more or search.clock.expired():
                return Found(None, found.bound, False)
            quotas += more

    def _earliest_finish(self, search: Search, floor: float) -> float:
        """Raise the floor to the least finish, trying by turns "any better?" and "halfway?"."""
        ceiling, halfway = self.finish(search.best), False
        while floor < ceiling - TOLERANCE and not search.clock.expired():
            deadline = (floor + ceiling) / 2 if halfway else ceiling - TOLERANCE
            found = self._by(search, deadline, search.ones, enough=len(search.ones))
            if found.jobs is not None:
                ceiling = self.finish(found.jobs)
            elif found.proved:
                floor = deadline if halfway else ceiling
            elif ceiling - floor > 1e-3 * ceiling:
                ceiling = deadline  # undecided without a solver, but an earlier one may be clear
            else:
                break
            halfway = not halfway
        return floor

    def _trade_finish_for_jobs(self, search: Search, floor: float, fewest: float) -> None:
        """Walk from the fewest jobs towards the earliest finish, while that can still pay."""
        deadline = search.value - self.charge * fewest
        while deadline >= floor - _MARGIN:
            too_many = math.floor((search.value - floor + _MARGIN) / self.charge) + 1
            found = self._by(search, deadline, search.ones, below=too_many)
            search.raise_bound(floor + self.charge * found.bound)
            if not found.proved:
                return
            if found.jobs is None or len(found.jobs) >= too_many:
                break
            deadline = min(
                self.finish(found.jobs) - TOLERANCE, search.value - self.charge * len(found.jobs)
            )
        search.raise_bound(search.value)

    def _break_ties(self, search: Search) -> None:
        deadline = self.finish(search.best)
        quick = search.few_and_quick(self.quotas(search, deadline + _MARGIN))
        if (
            quick.proved
            and quick.jobs is not None
            and self.finish(quick.jobs) <= deadline + _MARGIN
        ):
            return
        if quick.bound < len(search.best):
            self._by(search, deadline, search.ones, below=len(search.best))
        total = math.fsum(self.times[search.best])
        self._by(search, deadline, self.times, [search.at_most(len(search.best))], below=total)
