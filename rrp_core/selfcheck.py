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
    solver.require()
    cut_and_branch(search, solver, Clock(60))
    return search.cost == search.bound == 4


def check_solvers(cbc_path: str | None = None) -> tuple[bool, list[str]]:
    """Whether any solver works, and a few lines on each."""
    cbc = Cbc(cbc_path)
    versions = {"Python": platform.python_version(), **{name: version_of(name) for name in OLDEST}}
    lines = [", ".join(f"{name} {version}" for name, version in versions.items() if version)]
    solvers: dict[str, Solver] = {f"CBC {cbc.version() or '?'}": cbc}
    if versions["highspy"]:
        solvers["HiGHS"] = Highs()
    works = dict.fromkeys(solvers, False)
    for name, solver in solvers.items():
        try:
            works[name] = solves(solver)
        except SolverFailure as failure:
            lines.append(str(failure))
    lines.append(", ".join(f"{name}: {'✓' if works[name] else '✗'}" for name in solvers))
    return any(works.values()), lines


if __name__ == "__main__":
    any_works, report = check_solvers(*sys.argv[1:])
    print(*report, sep="\n")
    sys.exit(not any_works)
