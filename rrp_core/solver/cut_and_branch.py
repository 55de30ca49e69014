"""Proves the cheapest tree with a MILP solver, on a model whose cuts are too many to list.

The linear relaxation is solved, the cuts that its solution fails to cross are added, and so on.
When none is left, or the bound stalls, the same loop goes on with whole numbers.

Each model solved lacks only constraints, so its optimum is a true bound. A whole solution that
crosses every cut is a tree, and so the cheapest. Cuts are finite in number, so the loop ends.

Cost: exponential at worst. On road networks the relaxation is nearly always exact.

Source: Koch and Martin (1998), "Solving Steiner tree problems in graphs to optimality",
Networks 32. They add cuts within one search tree. CBC as a child process must start again.
"""

from __future__ import annotations

from ..problem import TOLERANCE
from ..progress import Clock
from .backend import Solver
from .milp import CutModel
from .separation import violated_cuts
from .tree_search import TreeSearch

_STALLED_ROUNDS = 5


def cut_and_branch(search: TreeSearch, solver: Solver, clock: Clock) -> None:
    model = CutModel(search.graph, search.quotas)
    model.add_cuts(search.cuts)
    relaxed, best_bound, stalled = True, -1.0, 0
    with solver.load(model.program) as loaded:
        while not clock.expired():
            answer = loaded.solve(clock, relaxed=relaxed, cutoff=search.cutoff)
            if answer.values:
                usage = model.usage(answer.values)
                search.follow(usage, model.bought(answer.values))
            search.raise_bound(answer.bound)
            if search.settled() or not answer.values:
                return
            added = model.add_cuts(violated_cuts(search.graph, usage, clock))
            if not added and not relaxed:
                return
            stalled = 0 if answer.bound > best_bound + TOLERANCE else stalled + 1
            best_bound = max(best_bound, answer.bound)
            relaxed = relaxed and added > 0 and stalled < _STALLED_ROUNDS
