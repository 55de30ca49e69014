"""The paper's P1, P3, P4 and P6 as it prints them, with a period of 1 and node 0 as the depot."""

from pathlib import Path
from typing import NamedTuple

import pulp

from rrp_core import Cbc
from rrp_core.progress import Clock
from rrp_core.solver.process import run_process, scratch_folder


class Roads(NamedTuple):
    open: list
    blocked: list  # junction, junction, minimum, maximum
    demand: list
    gamma: float


class Printed:
    def __init__(self, roads):
        self.roads, self.model, self.count = roads, pulp.LpProblem("printed", pulp.LpMinimize), 0
        self.jobs = range(len(roads.blocked))
        self.low, self.high = ([road[side] for road in roads.blocked] for side in (2, 3))

    def variable(self, low=0, high=None, kind="Continuous"):
        self.count += 1
        return getattr(self.model, "add_variable", pulp.LpVariable)(
            f"v{self.count}", low, high, kind
        )

    def binaries(self, count):
        return [self.variable(0, 1, "Integer") for _ in range(count)]

    def per_job(self):
        return [self.variable() for _ in self.jobs]

    def connect(self, usable, supply=1, kind="Integer"):
        """Constraints 7 and 8, or 3 to 5: a unit flows to each demand node."""
        most, inflow = len(self.roads.demand), {}
        for number, (one, other, *_) in enumerate([*self.roads.blocked, *self.roads.open]):
            flow = self.variable(-most, most, kind)
            inflow.setdefault(one, []).append(-flow)
            inflow.setdefault(other, []).append(flow)
            if number in self.jobs:
                self.model += flow <= most * usable[number]
                self.model += -flow <= most * usable[number]
        for node, flows in inflow.items():
            share = -most if node == 0 else int(node in self.roads.demand)
            self.model += pulp.lpSum(flows) == share * supply

    def budget_dual(self, scale=1):
        """The dual of a maximum over the uncertainty set: its objective, and each job's weight."""
        a, b, c = self.per_job(), self.per_job(), self.variable()
        terms = (
            self.high[j] * (a[j] + self.roads.gamma * c) - self.low[j] * b[j] for j in self.jobs
        )
        return pulp.lpSum(terms) * (1 / scale), [a[j] - b[j] + c for j in self.jobs]

    def minimise(self, objective, seconds=60):
        """The optimum by CBC at its default settings, or None without a proof."""
        self.model.setObjective(1 * objective)
        with scratch_folder() as folder:
            self.model.writeMPS(f"{folder}/printed.mps")
            command = [Cbc().program(), "printed.mps", "-solve", "-solution", "printed.sol"]
            clock, solution = Clock(seconds), Path(folder, "printed.sol")
            run_process(command, Path(folder, "printed.log"), clock)
            headline = "" if clock.expired() else solution.read_text().splitlines()[0]
        return float(headline.split()[-1]) if headline.startswith("Optimal") else None


def _starts(printed, horizon):
    starts = [printed.binaries(len(printed.jobs)) for _ in range(horizon)]
    for period in starts:
        printed.model += pulp.lpSum(period) <= 1
    return starts


def p1(roads, times, horizon):
    printed = Printed(roads)
    starts, done = _starts(printed, horizon), printed.binaries(horizon)
    for job in printed.jobs:
        printed.model += pulp.lpSum(period[job] for period in starts) <= 1
    for t in range(1, horizon + 1):
        finished = [pulp.lpSum(x[j] for x in starts[: max(0, t - times[j])]) for j in printed.jobs]
        printed.connect(finished, done[t - 1], "Continuous")
    printed.model += pulp.lpSum(done) == 1
    return printed.minimise(pulp.lpSum(t * z for t, z in enumerate(done, 1))) - 1


def p3(roads, horizon, seconds=60):
    printed = Printed(roads)
    chosen, starts, end = (
        printed.binaries(len(printed.jobs)),
        _starts(printed, horizon),
        printed.variable(),
    )
    printed.connect(chosen)
    for job in printed.jobs:
        printed.model += pulp.lpSum(period[job] for period in starts) == chosen[job]
    before = None
    for t, period in enumerate(starts, 1):
        longest, weights = printed.budget_dual()
        printed.model += end >= t * pulp.lpSum(period) + longest
        for weight, started in zip(weights, period):
            printed.model += weight >= started
        if before is not None:
            printed.model += before >= longest
        before = longest
    optimum = printed.minimise(end, seconds)
    return optimum and optimum - 1


def p4(roads, *, whole_window=False):
    """As printed, an unchosen road is released by its own maximum. The remedy is a whole window."""
    printed = Printed(roads)
    window, chosen = max(printed.high), printed.binaries(len(printed.jobs))
    printed.connect(chosen)
    (shortest, weights), d, e = printed.budget_dual(window), printed.per_job(), printed.per_job()
    printed.model += pulp.lpSum(d) >= 1
    for j in printed.jobs:
        printed.model += weights[j] >= d[j]
        printed.model += e[j] <= d[j]
        printed.model += e[j] >= d[j] - 2 * chosen[j]
        printed.model += e[j] <= 2 * (1 - chosen[j])
    release = pulp.lpSum(
        (1 if whole_window else printed.high[j] / window) * e[j] for j in printed.jobs
    )
    return (printed.minimise(pulp.lpSum(chosen) + shortest + release) - 1) * window


def p6(roads):
    printed = Printed(roads)
    chosen, longest = printed.binaries(len(printed.jobs)), printed.variable()
    printed.connect(chosen)
    slack = roads.gamma * sum(printed.high) - sum(printed.low)
    for j, time in enumerate(printed.per_job()):
        at_maximum, at_budget = printed.binaries(2)
        printed.model += longest >= time
        printed.model += time >= printed.high[j] * at_maximum
        printed.model += time >= (printed.low[j] + slack) * at_budget
        printed.model += at_maximum + at_budget == chosen[j]
    return printed.minimise(pulp.lpSum(chosen) + longest) - 1
