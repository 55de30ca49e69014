"""Closes a gap with the solver: relax, add the violated cuts, repeat, and at last branch."""

from __future__ import annotations

import tempfile
from pathlib import Path

from ..problem import TOLERANCE
from ..progress import Clock
from .attempt import Attempt
from .backend import Solver
from .milp import CutModel
from .separation import violated_cuts

_STALLED_ROUNDS = 5


def cut_and_branch(attempt: Attempt, solver: Solver, clock: Clock) -> None:
    model = CutModel(attempt.graph, attempt.quotas)
    model.add_cuts(attempt.cuts)
    relaxed, best_bound, stalled = True, -1.0, 0
    with tempfile.TemporaryDirectory(prefix="rrp-") as folder:
        path = Path(folder, "model.mps")
        while not clock.expired():
            model.write(path)
            answer = solver.solve(path, clock, relaxed=relaxed, cutoff=attempt.cutoff)
            usage = model.usage(answer.values)
            if answer.values:
                attempt.follow(usage, model.bought(answer.values))
            attempt.raise_bound(answer.bound)
            if attempt.settled() or not answer.values:
                return
            added = model.add_cuts(violated_cuts(attempt.graph, usage, clock))
            if not added and not relaxed:
                return
            stalled = 0 if answer.bound > best_bound + TOLERANCE else stalled + 1
            best_bound = max(best_bound, answer.bound)
            relaxed = relaxed and added > 0 and stalled < _STALLED_ROUNDS
