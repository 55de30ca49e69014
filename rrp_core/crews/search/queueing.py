"""What the branch and bound of a plain case knows of the jobs that no schedule can skip."""

from __future__ import annotations

import math
from collections.abc import Container, Mapping, Sequence

from ..crew_problem import CrewProblem

_MOST_PACKED = 11  # jobs whose every division among the crews is tried


class Queueing:
    def __init__(self, crew_problem: CrewProblem, jobs: Sequence[int]) -> None:
        """Each island is listed behind one job at most: the one with the fewest behind it."""
        self._weights, self._crews = crew_problem.weights, len(crew_problem.crews)
        self._durations = crew_problem.quickest
        reached_by = crew_problem.problem.reached_by
        needs = {job: self._weights.keys() - reached_by(set(jobs) - {job}) for job in jobs}
        essential, claimed = [], set[int]()
        for job in sorted(filter(needs.__getitem__, needs), key=lambda job: len(needs[job])):
            essential.append((job, needs[job] - claimed))
            claimed |= needs[job]
        self._essential = sorted(essential, key=self._hours_per_person)

    def _hours_per_person(self, entry: tuple[int, set[int]]) -> float:
        people = sum(self._weights[island] for island in entry[1])
        return self._durations[entry[0]] / people if people else math.inf

    def waiting(self, begun: Container[int], opened: Mapping[int, float], now: float) -> float:
        """The jobs that are left queue for crews, who are free no sooner than now.

        Eastman, Even and Isaacs (1964) bound their waiting by Smith's order on one fast crew.
        """
        work, total = 0.0, sum(weight * opened[i] for i, weight in self._weights.items())
        for job, behind in self._essential:
            if job not in begun:
                work += self._durations[job]
                end = now + (work + self._durations[job] * (self._crews - 1) / 2) / self._crews
                total += sum(self._weights[island] * (end - opened[island]) for island in behind)
        return total

    def fits(self, begun: Container[int], free: Sequence[float], limit: float) -> bool:
        """False only if the jobs that are left cannot all end by the limit."""
        left = sorted(self._durations[job] for job, _ in self._essential if job not in begun)
        return _fits(left[-_MOST_PACKED:], [limit - time for time in free])


def _fits(durations: list[float], rooms: list[float]) -> bool:
    """Whether jobs, listed shortest first, can be dealt out to crews with this much time each."""
    if not durations:
        return True
    rooms = [room for room in rooms if room >= durations[0]]
    if sum(durations) > sum(rooms):
        return False
    *rest, longest = durations
    return any(
        _fits(rest, [*rooms[:crew], room - longest, *rooms[crew + 1 :]])
        for crew, room in enumerate(rooms)
        if room >= longest and room not in rooms[:crew]
    )
