"""The solver and time limit that a run asks for."""

from __future__ import annotations

from typing import Any

from ...rrp_core.solver.cbc import Cbc
from ...rrp_core.solver.highs import Highs
from ..host.settings import cbc_path
from .algorithm_run import AlgorithmRun


def search_options(run: AlgorithmRun) -> dict[str, Any]:
    """An algorithm without these parameters gets the defaults."""
    if not run.takes("SOLVER"):
        return {"solver": Cbc(cbc_path())}
    solver = (Cbc(cbc_path()), Highs())[run.choice("SOLVER")]
    return {"solver": solver, "time_limit": run.number("TIME_LIMIT")}
