"""HiGHS, from the `highspy` package: for machines on which no CBC runs."""

from __future__ import annotations

import math
from dataclasses import dataclass
from importlib import import_module
from pathlib import Path

from ..progress import Clock
from ..text import tr
from .backend import Answer, SolverFailure


@dataclass(frozen=True)
class Highs:
    def require(self) -> None:
        try:
            import_module("highspy")
        except ImportError:
            raise SolverFailure(tr("The solver “{name}” was not found.", name="highspy")) from None

    def solve(self, model: Path, clock: Clock, *, relaxed: bool, cutoff: float) -> Answer:
        import highspy

        solver, statuses = highspy.Highs(), highspy.HighsModelStatus
        solver.silent()
        options = {
            "time_limit": max(clock.remaining(), 0.01),
            "solve_relaxation": relaxed,
            "mip_rel_gap": 0.0,
            "mip_abs_gap": 1e-7,
        }
        for name, value in options.items():
            solver.setOptionValue(name, value)
        solver.readModel(str(model))
        solver.HandleUserInterrupt = True
        thread = solver.startSolve()
        try:
            while thread.is_alive() and not clock.expired():
                thread.join(0.05)
        finally:
            solver.cancelSolve()
            thread.join()

        status, info = solver.getModelStatus(), solver.getInfo()
        if status == statuses.kInfeasible:
            return Answer(math.inf)
        if status not in (statuses.kOptimal, statuses.kTimeLimit, statuses.kInterrupt):
            raise SolverFailure(
                tr("HiGHS stopped without an answer ({status}).", status=status.name)
            )
        values = {}
        if info.primal_solution_status == highspy.SolutionStatus.kSolutionStatusFeasible:
            values = dict(zip(solver.getLp().col_names_, solver.getSolution().col_value))
        if status == statuses.kOptimal:
            return Answer(info.objective_function_value, values)
        return Answer(-math.inf if relaxed else info.mip_dual_bound, values)
