"""The rival: OR-Tools CP-SAT on a fixed choice of roads. It runs in an environment of its own.

Reads the tasks as JSON, and prints each crew's list. The crews' routes form a multiple circuit, a
job starts no sooner than its crew and its parent allow, and a cumulative constraint helps to prune.
"""

from __future__ import annotations

import json
import sys
from typing import Any

from ortools.sat.python import cp_model

_STEPS_PER_HOUR, _WORKERS = 100, 8  # with fewer workers it leaves out its best neighbourhoods


def best_lists(case: dict[str, Any]) -> list[list[int]]:
    def steps(hours: float) -> int:
        return round(hours * _STEPS_PER_HOUR)

    model, work, drives = cp_model.CpModel(), list(map(steps, case["work"])), case["drives"]
    size, horizon = len(work), steps(case["horizon"])
    starts = [model.new_int_var(steps(drives[size][job]), horizon, "") for job in range(size)]
    spans = [
        model.new_fixed_size_interval_var(start, time, "") for start, time in zip(starts, work)
    ]
    model.add_cumulative(spans, [1] * size, case["crews"])
    follows = {
        (a, b): model.new_bool_var("") for a in range(-1, size) for b in range(-1, size) if a != b
    }
    model.add_multiple_circuit([(a + 1, b + 1, arc) for (a, b), arc in follows.items()])
    model.add(sum(follows[-1, job] for job in range(size)) <= case["crews"])
    for (before, job), arc in follows.items():
        if min(before, job) >= 0:
            gap = model.add(
                starts[job] >= starts[before] + work[before] + steps(drives[before][job])
            )
            if case["parents"][job] != before:
                gap.only_enforce_if(arc)
    model.minimize(sum(round(w) * (start + t) for w, start, t in zip(case["people"], starts, work)))

    solver = cp_model.CpSolver()
    solver.parameters.max_time_in_seconds, solver.parameters.num_workers = case["seconds"], _WORKERS
    if solver.solve(model) not in (cp_model.OPTIMAL, cp_model.FEASIBLE):
        return []
    chosen = [pair for pair, arc in follows.items() if solver.value(arc)]
    after, lists = dict(chosen), [[job] for before, job in chosen if before < 0]
    for jobs in lists:
        while after[jobs[-1]] >= 0:
            jobs.append(after[jobs[-1]])
    return lists


if __name__ == "__main__":
    print(json.dumps(best_lists(json.load(sys.stdin))))
