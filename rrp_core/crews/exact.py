"""Proves the best schedule of a small case, by branch and bound over the order of starts.

No objective gains from a delay. So some best schedule starts each job as soon as a crew and a route
allow, given those that started before it, and only orders whose starts never go back are tried.
A branch is cut if `_bound` shows that it cannot win, or if the same state was reached more cheaply.

Cost: up to n! orders of n jobs. In practice about 11 jobs can always be proved.
"""

from __future__ import annotations

import math
from collections.abc import Iterator

from ..problem import TOLERANCE
from ..progress import Clock
from .crew_problem import CrewProblem, Rank, rank
from .partial_schedule import PartialSchedule

_MOST_PACKED = 11  # jobs whose every division among the crews is tried


class BranchAndBound:
    def __init__(
        self, crew_problem: CrewProblem, best: PartialSchedule, most_nodes: float, clock: Clock
    ) -> None:
        self._crew_problem, self._nodes_left, self._clock = crew_problem, most_nodes, clock
        self.best, self._best_rank = best, best.rank()
        self._seen: dict[object, float] = {}
        self._essential = _essential_jobs(crew_problem)

    def run(self) -> bool:
        """Returns whether the search was complete."""
        stack = [PartialSchedule.of(self._crew_problem)]
        while stack:
            self._nodes_left -= 1
            if self._nodes_left < 0 or self._clock.expired():
                return False
            partial = stack.pop()
            if partial.rank() < self._best_rank:
                self.best, self._best_rank = partial, partial.rank()
            if self._is_new(partial) and self._bound(partial) < self._best_rank:
                stack += self._extensions(partial)
        return True

    def _extensions(self, partial: PartialSchedule) -> Iterator[PartialSchedule]:
        last = partial.slots[-1] if partial.slots else None
        for job in self._crew_problem.jobs:
            if job in partial.ends or (start := partial.next_start(job)) == math.inf:
                continue
            # Jobs that start together are tried in one order, unless one may open the way.
            if last and (start, job if last.duration else math.inf) < (last.start, last.job):
                continue
            end = start + self._crew_problem.durations[job]
            if any(partial.opened.get(i, math.inf) > end for i in self._crew_problem.islands[job]):
                longer = partial.copy()
                longer.add(job)
                yield longer

    def _is_new(self, partial: PartialSchedule) -> bool:
        """False if a schedule with the same future has had a past that was no worse."""
        if not partial.slots:
            return True
        last = partial.slots[-1]
        pending = frozenset((i, round(t, 9)) for i, t in partial.opened.items() if t >= last.start)
        running = frozenset((j, round(t, 9)) for j, t in partial.ends.items() if t >= last.start)
        now = round(last.start, 9), last.job, partial.free[0] < last.start
        state = frozenset(partial.ends), now, pending, running
        people = self._crew_problem.people
        past = sum(people.get(i, 0) * t for i, t in partial.opened.items() if t < last.start)
        if past >= self._seen.get(state, math.inf):
            return False
        self._seen[state] = past
        return True

    def _bound(self, partial: PartialSchedule) -> Rank:
        crew_problem = self._crew_problem
        now = max(partial.free[0], partial.slots[-1].start if partial.slots else 0.0)
        opened = crew_problem.soonest(partial.ends, now)
        person_time = sum(people * opened[island] for island, people in crew_problem.people.items())
        finish = max(opened[island] for island in crew_problem.people)

        # The essential jobs that are left also queue for crews, who are free no sooner than now.
        # Eastman, Even and Isaacs (1964) bound their waiting by Smith's order on one fast crew.
        work, queued = 0.0, person_time
        for job, behind in self._essential:
            if job not in partial.ends:
                duration = crew_problem.durations[job]
                work += duration
                end = now + (work + duration * (crew_problem.crews - 1) / 2) / crew_problem.crews
                queued += sum(
                    crew_problem.people[island] * (end - opened[island]) for island in behind
                )
        if work and crew_problem.objective == "finish" and finish <= self._best_rank[0]:
            finish = max(finish, self._packed_finish(partial, now))
        return rank(crew_problem.objective, max(person_time, queued), finish)

    def _packed_finish(self, partial: PartialSchedule, now: float) -> float:
        """Infinite, the best finish or 0, as the essential jobs fit after, at or before it."""
        left = (
            self._crew_problem.durations[job]
            for job, _ in self._essential
            if job not in partial.ends
        )
        durations, best = sorted(left)[-_MOST_PACKED:], self._best_rank[0]
        for margin, bound in ((TOLERANCE / 10, math.inf), (-TOLERANCE / 10, best)):
            if not _fits(durations, [best + margin - max(time, now) for time in partial.free]):
                return bound
        return 0.0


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


def _essential_jobs(crew_problem: CrewProblem) -> list[tuple[int, set[int]]]:
    """The jobs that no schedule can skip, most people per hour first.

    Each settlement's island is listed behind one job at most: the one with the fewest behind it.
    """
    needs = {
        job: set(crew_problem.people)
        - crew_problem.problem.reached_by(set(crew_problem.jobs) - {job})
        for job in crew_problem.jobs
    }
    essential, claimed = [], set[int]()
    for job in sorted(filter(needs.__getitem__, needs), key=lambda job: len(needs[job])):
        essential.append((job, needs[job] - claimed))
        claimed |= needs[job]

    def hours_per_person(entry: tuple[int, set[int]]) -> float:
        people = sum(crew_problem.people[island] for island in entry[1])
        return crew_problem.durations[entry[0]] / people if people else math.inf

    return sorted(essential, key=hours_per_person)
