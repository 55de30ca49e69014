"""Reads an algorithm's roads, depots and settlements into a network and a problem."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property, partial
from typing import Any, cast

import numpy as np

from ...rrp_core.arrays import Ints, Mask, Shapes
from ...rrp_core.network.build import Network, build_network
from ...rrp_core.network.settlements import Settlements
from ...rrp_core.problem import Job, Problem
from ...rrp_core.progress import Stage
from ...rrp_core.text import tr
from ..layers import columns, geometry
from ..layers.plane import Plane
from ..layers.reading import Table, read_layer
from ..parameters.algorithm_run import AlgorithmRun
from .job_names import name_jobs
from .road_kinds import usable_roads


@dataclass(frozen=True, eq=False)
class NetworkInputs:
    roads: Table
    usable: Mask
    blocked: Mask
    depots: Table
    villages: Table | None
    plane: Plane
    road_lines: Shapes
    depot_points: Shapes
    settlement_points: Shapes
    network: Network
    rebuild: Callable[[Mask], Network]
    """The network with other roads blocked."""
    settlements: Settlements
    problem: Problem

    @cached_property
    def job_roads(self) -> Ints:
        """For each job, the position of its road."""
        return np.array([job.key for job in self.problem.jobs], dtype=np.int64)

    @cached_property
    def job_names(self) -> dict[int, str]:
        """By the position of the road."""
        roads = np.flatnonzero(self.blocked).tolist()
        given = self.roads.cells("rrp_job", roads) if self.roads.find("rrp_job") >= 0 else None
        return dict(zip(roads, name_jobs(self.plane, self.road_lines[roads], given)))

    def road_name(self, job: Job) -> str:
        """The job's name, and then the road's if the layer has a field for one."""
        road = cast(int, job.key)
        return " ".join(filter(None, [self.job_names[road], self.roads.name_of(road)]))


def read_network_inputs(run: AlgorithmRun, **settings: Any) -> NetworkInputs:
    """Each algorithm takes the parameters that apply to it. Without times, every job takes 0."""
    roads = read_layer(run, "ROADS", geometry.LINES, run.stage(tr("Reading the layers"), 0, 0.25))
    depots = read_layer(run, "DEPOTS", geometry.PLACES, Stage(run, 0.25, 0.25))
    villages = None
    if run.given("SETTLEMENTS"):
        villages = read_layer(run, "SETTLEMENTS", geometry.PLACES, Stage(run, 0.25, 0.25))
    usable = usable_roads(run, roads)
    blocked = columns.blocked(run, roads, run.text("BLOCKED_FIELD"), usable)
    minimum = maximum = nominal = np.zeros(len(blocked))
    if run.takes("MIN_FIELD"):
        fields = run.text("MIN_FIELD"), run.text("MAX_FIELD")
        minimum, maximum = columns.time_ranges(roads, *fields, blocked, run.time_unit)
        nominal = columns.nominal_times(run, roads, blocked, minimum, maximum)
    people = columns.population(run, villages) if villages else np.zeros(0)
    names = columns.names(run, villages) if villages else []

    plane = Plane(run, roads, [depots, villages] if villages else [depots])
    lines = plane.project(roads, run.stage(tr("Building the network"), 0.25, 0.3))
    depot_points = geometry.every_point(plane.project(depots))
    points = geometry.one_point_each(plane.project(villages)) if villages else lines[:0]
    build = partial(
        build_network,
        lines,
        depots=depot_points,
        settlements=points,
        tolerance=run.number("TOLERANCE"),
        max_snap=run.number("MAX_SNAP"),
        join_crossings=run.flag("JOIN_CROSSINGS"),
        snap_connected=run.flag("SNAP_CONNECTED"),
        effort=np.nan_to_num(maximum + 1e-6 * minimum),
        usable=usable,
        progress=Stage(run, 0.3, 0.5),
    )
    network = build(blocked)
    for name in ("GAMMA", "PERIOD", "EPSILON", "TIGHTEN"):
        if run.takes(name):
            settings.setdefault(name.lower(), (run.flag if name == "TIGHTEN" else run.number)(name))
    return NetworkInputs(
        roads=plane.placed(roads),
        usable=usable,
        blocked=blocked,
        depots=depots,
        villages=plane.placed(villages) if villages else None,
        plane=plane,
        road_lines=lines,
        depot_points=depot_points,
        settlement_points=points,
        network=network,
        rebuild=build,
        settlements=Settlements(names, people, network.settlement_islands),
        problem=network.problem(minimum, maximum, nominal, people, **settings),
    )
