"""`python -m rrp_core.selfcheck [CBC]` solves a tiny model with each solver, and lists versions."""

from __future__ import annotations

import platform
import sys

from .packages import OLDEST, version_of
from .problem import Job, Problem
from .progress import Clock
from .solver.backend import Solver, SolverFailure
from .solver.cbc import Cbc
from .solver.cut_and_branch import cut_and_branch
from .solver.highs import Highs
from .solver.instance import Instance
from .solver.tree_search import TreeSearch


def solves(solver: Solver) -> bool:
    """Of a 5-hour road and a detour of two 2-hour ones, it must prove the detour best."""
    roads = {(0, 2): 5, (0, 1): 2, (1, 2): 2}
    problem = Problem(tuple(Job(ends, (ends,), t, t) for ends, t in roads.items()), {2: 1})
    search = TreeSearch(Instance.of(problem).priced(problem.caps), problem.caps)
    try:
        solver.require()
        cut_and_branch(search, solver, Clock(60))
    except SolverFailure as failure:
        print(failure)
    return search.cost == search.bound == 4


def main(cbc_path: str | None = None) -> int:
    cbc = Cbc(cbc_path)
    versions = {"Python": platform.python_version(), **{name: version_of(name) for name in OLDEST}}
    print(*(f"{name} {version}" for name, version in versions.items() if version), sep=", ")
    solvers: dict[str, Solver] = {f"CBC {cbc.version() or '?'}": cbc}
    if versions["highspy"]:
        solvers["HiGHS"] = Highs()
    results = {name: solves(solver) for name, solver in solvers.items()}
    print(*(f"{name}: {'✓' if works else '✗'}" for name, works in results.items()), sep=", ")
    return 0 if any(results.values()) else 1


if __name__ == "__main__":
    sys.exit(main(*sys.argv[1:]))
