"""The first route from the depots to each island, as jobs finish."""

from __future__ import annotations

import heapq
from collections import Counter, defaultdict
from collections.abc import Iterable, Mapping

from .problem import DEPOTS, Problem


class Routes:
    """A tree of routes, grown outward over the job that ends soonest (Prim's rule).

    That tree holds a minimax path to every island, so it gives the time at which each opens.
    """

    def __init__(self, problem: Problem, ends: Mapping[int, float]) -> None:
        self._demand = problem.demand
        self._ends = ends
        self.opened: dict[int, float] = {}
        self.entry: dict[int, tuple[int, int]] = {}
        """For each island, outward, the job that leads into it and the island before that."""
        self.access: dict[int, float] = {}
        """For each job, outward, when a crew can first drive to it."""
        self.approach: dict[int, int] = {}
        """For each job, the island from which it is first reached."""

        pieces_at = defaultdict(list)
        for job in ends:
            for piece in problem.jobs[job].pieces:
                for island in piece:
                    pieces_at[island].append((job, piece))
        frontier = [(0.0, -1, DEPOTS, DEPOTS)]
        while frontier:
            end, job, island, before = heapq.heappop(frontier)
            if island in self.opened:
                continue
            self.opened[island] = max(end, self.opened.get(before, 0.0))
            if island != DEPOTS:
                self.entry[island] = job, before
            for onward, piece in pieces_at[island]:
                self.access.setdefault(onward, self.opened[island])
                self.approach.setdefault(onward, island)
                for beyond in piece:
                    if beyond not in self.opened:
                        heapq.heappush(frontier, (ends[onward], onward, beyond, island))

    def jobs_needed(self, islands: Iterable[int]) -> set[int]:
        """The jobs on the routes to these islands, and on the routes to those jobs."""
        needed, seen, waiting = set(), {DEPOTS}, list(islands)
        while waiting:
            if (island := waiting.pop()) not in seen:
                seen.add(island)
                job, before = self.entry[island]
                needed.add(job)
                waiting += [before, self.approach[job]]
        return needed

    def people_served(self) -> dict[int, float]:
        """For each job, the people whose route runs over it."""
        behind = {island: self._demand.get(island, 0.0) for island in self.opened}
        for island, (_, before) in reversed(self.entry.items()):
            behind[before] += behind[island]
        entries = Counter(job for job, _ in self.entry.values())
        served: dict[int, float] = defaultdict(float)
        for island, (job, before) in self.entry.items():
            # A route can cross two pieces of one job, and its people count once.
            if entries[job] == 1 or not self._crosses(before, job):
                served[job] += behind[island]
        return served

    def _crosses(self, island: int, job: int) -> bool:
        while island != self.approach[job] and island != DEPOTS:
            crossed, island = self.entry[island]
            if crossed == job:
                return True
        return False

    def islands_opened(self) -> dict[int, list[int]]:
        """For each job, the islands on whose route it is the last to end."""
        last: dict[int, int] = {}
        islands = defaultdict(list)
        for island, (job, before) in self.entry.items():
            last[island] = job if self._ends[job] >= self.opened[before] else last[before]
            islands[last[island]].append(island)
        return islands
