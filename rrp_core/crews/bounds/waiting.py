"""The best of the bounds on person-time, or on who is reached after a deadline."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ...progress import Clock
from ...solver.backend import SolverFailure
from ...solver.steiner import Steiner
from ..playback import Playback
from .order_program import one_crew_bound
from .relaxation import Relaxation
from .stages import one_crew_waiting, priced_bound, unavoidable_stages
from .timed_routes import timed_routes_bound

_CLOSE_ENOUGH = 1e-3  # a gap not worth the dearer bounds


def waiting_bound(relaxation: Relaxation, best: Playback, steiner: Steiner, clock: Clock) -> float:
    bound = 0.0
    for found in _bounds(relaxation, best, steiner, clock):
        clock.remaining()
        if (bound := max(bound, found)) >= (1 - _CLOSE_ENOUGH) * best.rank.value:
            break
    return bound


def _bounds(
    relaxation: Relaxation, best: Playback, steiner: Steiner, clock: Clock
) -> Iterator[float]:
    """The quickest first. One crew as fast as all together ends each job no later than they do."""
    yield float(sum(curve[0] for curve in relaxation.curves(np.zeros(1)).values()))
    if not any(relaxation.people.values()) or not best.rank.finish:
        return
    stages, capacity = unavoidable_stages(relaxation), relaxation.capacity
    if relaxation.crew_problem.objective == "person_time":
        yield relaxation.elapsed(one_crew_waiting(stages) / capacity)
        if capacity < 2 and not steiner.failure:
            enough = (1 - _CLOSE_ENOUGH) * best.rank.value * capacity
            try:
                yield relaxation.elapsed(
                    one_crew_bound(relaxation, steiner.solver, enough, clock) / capacity
                )
            except (SolverFailure, OSError) as failure:
                steiner.failure = str(failure)
    if stages.parents:
        yield priced_bound(relaxation, stages, best, clock)
    yield timed_routes_bound(relaxation, best, clock)
