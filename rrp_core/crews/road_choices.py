"""Choices of roads to start from, and those that differ from a given one by a detour."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

import numpy as np

from ..arrays import Floats
from ..solver.digraph import ROOT, Digraph
from ..solver.instance import Instance, jobs_of
from ..solver.reductions import Reducer
from .crew_problem import CrewProblem

_NEARLY_FREE = 1e-3


class RoadChoices:
    def __init__(self, crew_problem: CrewProblem) -> None:
        problem = crew_problem.problem
        self.instance = Reducer(
            Instance.of(problem, crew_problem.jobs).priced(problem.caps)
        ).result()
        self._graph = Digraph(self.instance)
        self._costs = self._graph.arc_costs(self._graph.link_costs) + 1e-9
        self._arc_jobs = np.array([*jobs_of(self.instance.links), -1])[self._graph.links]
        self._quickest = self._graph.shortest_path_arcs(self._costs)

    def _tree(self, costs: Floats) -> tuple[int, ...] | None:
        """The jobs on the shortest paths to the terminals."""
        entering = self._graph.shortest_path_arcs(costs)
        if not all(terminal in entering for terminal in self._graph.terminals):
            return None
        arcs = self._paths(entering, self._graph.terminals)
        return tuple(jobs_of(self._graph.links_of(arcs)))

    def _paths(self, entering: dict[int, tuple[int, int]], nodes: Sequence[int]) -> list[int]:
        arcs, seen = [], {ROOT}
        for node in nodes:
            while node not in seen:
                seen.add(node)
                arc, node = entering[node]
                arcs.append(arc)
        return arcs

    def _favouring(self, jobs: Sequence[int], share: float) -> Floats:
        return self._costs * np.where(np.isin(self._arc_jobs, jobs), share, 1)

    def blends(self, least_work: Sequence[int]) -> Iterator[tuple[int, ...]]:
        """From the tree with the least work to the tree of the shortest paths."""
        for share in (_NEARLY_FREE, 0.3, 0.6, 1):
            if tree := self._tree(self._favouring(least_work, share)):
                yield tree

    def changes(self) -> list[tuple[str, int]]:
        """Each can be tried on any choice: do without a job, or take a quickest way."""
        optional = (region for region in self.instance.regions() if len(region.links) > 1)
        avoidable = [job for region in optional for job in jobs_of(region.links)]
        return [("quickest", t) for t in self._graph.terminals] + [("avoid", j) for j in avoidable]

    def changed(self, jobs: Sequence[int], change: tuple[str, int]) -> tuple[int, ...] | None:
        kind, subject = change
        if kind == "avoid":
            if subject not in jobs:
                return None
            costs = self._favouring(jobs, _NEARLY_FREE)
            costs[self._arc_jobs == subject] = np.inf
        else:
            path = self._paths(self._quickest, [subject])
            if set(self._arc_jobs[path].tolist()) <= {-1, *jobs}:
                return None
            costs = self._favouring(jobs, _NEARLY_FREE)
            costs[path] = 0
        return self._tree(costs)
