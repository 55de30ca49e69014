"""Measures speed against each bar, all in one run on one machine.

Usage: speed.py [district|layers|city|steinlib|scenarios|solvers ...]
"""

from __future__ import annotations

import json
import logging
import subprocess
import sys
import time
from collections.abc import Callable
from functools import partial
from pathlib import Path
from statistics import geometric_mean, median
from typing import Any

from cases import GAMMA, generator, road_layers, road_problem, steinlib_graph, steinlib_optima
from layers import depth_raster
from printed import Roads, p3
from tables import heading, row

from rrp_core import MODEL_NAMES, Cbc, Highs, Plan, evaluate, problem_from_graph, solve

SEEDS = (1, 2, 3)


def timed(work: Callable[[], Any]) -> tuple[float, Any]:
    started = time.perf_counter()
    result = work()
    return time.perf_counter() - started, result


def bar(case: str, measured: str, goal: str, met: bool) -> None:
    row(case, measured, goal, "yes" if met else "**no**")


def slowest_proof(size: str, seeds: range, **options: Any) -> float:
    """Over all models and seeds. Infinite if one is not proved."""
    plans = [solve(road_problem(size, s), model, **options) for s in seeds for model in MODEL_NAMES]
    return max(plan.solve_seconds if plan.optimal else float("inf") for plan in plans)


def district() -> None:
    ours = slowest_proof("district", range(1, 11))
    bar("`district`, slowest of 6 models × 10 seeds", f"{ours:.3f} s, proved", "0.1 s", ours < 0.1)
    case = generator().generate("district", 1)
    swap = {case.depot: 0, 0: case.depot}  # the printed model has its depot at node 0
    passable, blocked = (
        [(swap.get(u, u), swap.get(v, v), *times) for u, v, *times in roads]
        for roads in (case.open_edges, case.blocked)
    )
    roads = Roads(passable, blocked, [swap.get(node, node) for node in case.demand], GAMMA)
    seconds, optimum = timed(lambda: p3(roads, horizon=100, seconds=120))
    outcome = "proved in" if optimum else "no proof after"
    ratio = seconds / ours
    bar(
        "The printed P3 on seed 1, in the same CBC",
        f"{outcome} {seconds:.0f} s: {ratio:,.0f} ×",
        "1,000 ×",
        ratio > 1000,
    )


def run_layers(size: str, seed: int, algorithm: str, *settings: str) -> dict[str, Any]:
    command = [
        sys.executable,
        str(Path(__file__).with_name("layers.py")),
        size,
        str(seed),
        algorithm,
    ]
    done = subprocess.run([*command, *settings], capture_output=True, text=True, check=True)
    return json.loads(done.stdout)


def against_reading(case: str, runs: list[dict[str, Any]], most: float) -> None:
    ratios = sorted(run["seconds"] / run["reading"] for run in runs)
    seconds, reading = (median(run[key] for run in runs) for key in ("seconds", "reading"))
    spread = f"{median(ratios):.1f} × ({ratios[0]:.1f}–{ratios[-1]:.1f})"
    measured = f"{spread}: {seconds:.2f} s against {reading:.2f} s"
    bar(case, measured, f"{most} ×", median(ratios) <= most)


def layers() -> None:
    for size in ("province", "country"):
        for seed in SEEDS:
            road_layers(size, seed)  # written here, so that no measured process pays the memory
    runs = {
        size: [run_layers(size, s, "planrestoration") for s in SEEDS]
        for size in ("province", "country")
    }
    for size, robust in runs.items():
        against_reading(f"`{size}`, `robust`, to GeoPackages", robust, 4)
        every = robust + [
            run_layers(size, 1 + m % 3, "planrestoration", f"MODEL={m}") for m in range(1, 6)
        ]
        proved = sum(run["status"] == "optimal" for run in every)
        slowest, memory = (max(run[key] for run in every) for key in ("seconds", "megabytes"))
        measured = f"{proved} of {len(every)} proved, within {slowest:.1f} s and {memory:.0f} MB"
        bar(
            f"`{size}`, all six models",
            measured,
            "all, 2 GB",
            proved == len(every) and memory < 2000,
        )

    def middle(runs: list[dict[str, Any]], key: str) -> float:
        return median(run[key] for run in runs)

    growth = [
        middle(runs["country"], key) / middle(runs["province"], key)
        for key in ("seconds", "megabytes")
    ]
    bar(
        "From `province` to `country`",
        "time {:.1f} ×, memory {:.1f} ×".format(*growth),
        "13 ×",
        max(growth) <= 13,
    )
    tolerant = [run_layers("country", seed, "planrestoration", "TOLERANCE=1") for seed in SEEDS]
    added = middle(tolerant, "seconds") / middle(runs["country"], "seconds") - 1
    bar("`country` at the default tolerance", f"{added:+.0%}", "+25%", added <= 0.25)
    silences = {"`planrestoration`": runs["country"] + tolerant}
    for algorithm in ("markblocked", "checknetwork"):
        for target, settings in (("temporary layers", ["TEMPORARY=1"]), ("GeoPackages", [])):
            case = f"`{algorithm}`, to {target}"
            silences[case] = [run_layers("country", seed, algorithm, *settings) for seed in SEEDS]
            against_reading(f"`country`, {case}", silences[case], 6)
    depth_raster(road_layers("country", 1))
    for target, settings in (("temporary layers", ["TEMPORARY=1"]), ("GeoPackages", [])):
        case = f"`markblocked` from 20,000² cells, to {target}"
        silences[case] = [run_layers("country", 1, "markblocked", "RASTER=1", *settings)]
        against_reading(f"`country`, {case}", silences[case], 6)
    for case, measured_runs in silences.items():
        silence = max(run["deaf"] for run in measured_runs)
        bar(
            f"Longest wait for cancel on `country`: {case}", f"{silence:.1f} s", "2 s", silence <= 2
        )


def city() -> None:
    ours = slowest_proof("city", range(1, 11))
    bar("`city`, slowest of 6 models × 10 seeds", f"{ours:.2f} s, proved", "15 s", ours <= 15)


def steiner_plan(graph: Any, terminals: list[int], **options: Any) -> Plan:
    problem = problem_from_graph(graph, terminals[:1], terminals[1:])
    return solve(problem, "single_crew", time_limit=20, **options)


def rival_run(graph: Any, terminals: list[int], optimum: float) -> tuple[float, bool]:
    """SteinerPy's best of three settings, for each case apart. A miss counts as 20 s."""
    import steinerpy

    logging.disable(logging.CRITICAL)

    def attempt(reduce: bool, **options: bool) -> bool:
        problem = steinerpy.SteinerProblem(graph.copy(), [terminals], da_reduce=reduce)
        try:
            found = problem.get_solution(time_limit=20, **options)
        except RuntimeError:  # out of time without a tree
            return False
        return found.gap < 1e-6 and abs(found.objective - optimum) < 1e-6

    runs = [
        timed(partial(attempt, False)),
        timed(partial(attempt, False, dual_ascent=True)),
        timed(partial(attempt, True, dual_ascent=True, decompose=True)),
    ]
    return min((seconds for seconds, proved in runs if proved), default=20), any(p for _, p in runs)


def steinlib() -> None:
    ours, theirs, proved, rival_proved, wrong = [], [], 0, 0, 0
    for name, optimum in steinlib_optima().items():
        case = steinlib_graph(name)
        seconds, plan = timed(partial(steiner_plan, *case))
        rival_seconds, rival_proof = rival_run(*case, optimum)
        ours.append(seconds)
        theirs.append(rival_seconds)
        proved, rival_proved = proved + plan.optimal, rival_proved + rival_proof
        wrong += not plan.bound - 1e-6 <= optimum <= plan.makespan + 1e-6
    measured = f"{proved} of {len(ours)} proved, {wrong} wrong (SteinerPy: {rival_proved})"
    bar("SteinLib B and C, 20 s each", measured, "36, none wrong", proved >= 36 and not wrong)
    mean, rival_mean = geometric_mean(ours), geometric_mean(theirs)
    measured = f"{mean:.3f} s against {rival_mean:.3f} s: {rival_mean / mean:.1f} × faster"
    bar("SteinLib, geometric mean beside SteinerPy", measured, "lower", mean < rival_mean)


def scenarios() -> None:
    problem = road_problem("province", 1)
    seconds, _ = timed(partial(evaluate, problem, solve(problem).selection, scenarios=1000))
    bar("`province`, evaluating a plan on 1,000 scenarios", f"{seconds:.2f} s", "2 s", seconds < 2)


def solvers() -> None:
    heading("Hard case", "CBC", "HiGHS")
    both = Cbc(), Highs()
    row(
        "`city`, slowest of 6 models × 10 seeds",
        *(f"{slowest_proof('city', range(1, 11), solver=s):.2f} s" for s in both),
    )
    for name in ("c13", "c18", "c19"):
        plans = [steiner_plan(*steinlib_graph(f"{name}.stp"), solver=solver) for solver in both]
        row(f"SteinLib {name}", *(f"{plan.solve_seconds:.2f} s, {plan.status}" for plan in plans))


if __name__ == "__main__":
    solve(road_problem("district", 0))  # loads the modules
    heading("Case", "Measured", "Bar", "Met")
    for part in (district, layers, city, steinlib, scenarios, solvers):
        if part.__name__ in (sys.argv[1:] or [part.__name__]):
            part()
