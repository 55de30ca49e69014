"""Reads an algorithm's roads, depots and settlements into a network and a problem."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property
from typing import Any, cast

import numpy as np

from ...rrp_core.arrays import Ints, Mask, Shapes
from ...rrp_core.network.build import Network, build_network
from ...rrp_core.network.settlements import Settlements
from ...rrp_core.network.twins import open_twins
from ...rrp_core.presentation.alarms import mostly_unreachable, only_blocked_roads
from ...rrp_core.problem import Job, Problem
from ...rrp_core.progress import Stage
from ...rrp_core.text import tr
from ..host.compat import plain
from ..layers import columns, geometry
from ..layers.plane import Plane
from ..layers.reading import Table, read_layer
from ..parameters.algorithm_run import AlgorithmRun


@dataclass(frozen=True, eq=False)
class NetworkInputs:
    roads: Table
    blocked: Mask
    villages: Table | None
    plane: Plane
    road_lines: Shapes
    depot_points: Shapes
    settlement_points: Shapes
    network: Network
    settlements: Settlements
    problem: Problem

    @cached_property
    def job_roads(self) -> Ints:
        """For each job, the position of its road."""
        return np.array([job.key for job in self.problem.jobs], dtype=np.int64)

    def road_name(self, job: Job) -> str:
        """Its feature id, after its name if the layer has a field for one."""
        feature = self.roads.features[cast(int, job.key)]
        fields = (self.roads.fields.lookupField(name) for name in ("name", "ref"))
        names = [plain(feature.attribute(field)) for field in fields if field >= 0]
        return " ".join([*map(str, filter(None, names)), f"#{feature.id()}"])


def read_network_inputs(run: AlgorithmRun, **settings: Any) -> NetworkInputs:
    """Each algorithm takes the parameters that apply to it. Without times, every job takes 0."""
    roads = read_layer(run, "ROADS", geometry.LINES, run.stage(tr("Reading the layers"), 0, 0.25))
    depots = read_layer(run, "DEPOTS", geometry.PLACES, Stage(run, 0.25, 0.25))
    villages = None
    if run.given("SETTLEMENTS"):
        villages = read_layer(run, "SETTLEMENTS", geometry.PLACES, Stage(run, 0.25, 0.25))
    blocked = columns.blocked(run, roads, run.text("BLOCKED_FIELD"))
    minimum = maximum = nominal = np.zeros(len(blocked))
    if run.takes("MIN_FIELD"):
        fields = run.text("MIN_FIELD"), run.text("MAX_FIELD")
        minimum, maximum = columns.time_ranges(roads, *fields, blocked, run.time_unit)
        if run.text("BLOCKED_FIELD") in fields:
            run.alarm(
                tr(
                    "Field “{field}” serves both as the blocked flag and as a repair time. Check "
                    "the choice of fields.",
                    field=run.text("BLOCKED_FIELD"),
                )
            )
        nominal = columns.nominal_times(run, roads, blocked, minimum, maximum)
    people = columns.population(run, villages) if villages else np.zeros(0)
    names = columns.names(run, villages) if villages else []

    plane = Plane(run, roads, [depots, villages] if villages else [depots])
    lines = plane.project(roads, run.stage(tr("Building the network"), 0.25, 0.3))
    depot_points = geometry.every_point(plane.project(depots))
    points = geometry.one_point_each(plane.project(villages)) if villages else lines[:0]
    network = build_network(
        lines,
        blocked,
        depot_points,
        points,
        tolerance=run.number("TOLERANCE"),
        max_snap=run.number("MAX_SNAP"),
        join_crossings=run.flag("JOIN_CROSSINGS"),
        snap_connected=run.flag("SNAP_CONNECTED"),
        effort=maximum + 1e-6 * minimum,
        progress=Stage(run, 0.3, 0.5),
    )
    for name in ("GAMMA", "PERIOD", "EPSILON", "TIGHTEN"):
        if run.takes(name):
            settings.setdefault(name.lower(), (run.flag if name == "TIGHTEN" else run.number)(name))
    problem = network.problem(minimum, maximum, nominal, people, **settings)
    settlements = Settlements(names, people, network.settlement_islands)
    _describe(run, roads, network)
    cause = only_blocked_roads() if blocked.all() else ""
    run.alarm(*mostly_unreachable(problem, settlements, cause))
    run.warn(*settlements.warnings(problem))
    return NetworkInputs(
        roads, blocked, villages, plane, lines, depot_points, points, network, settlements, problem
    )


def _describe(run: AlgorithmRun, roads: Table, network: Network) -> None:
    run.say(
        tr(
            "Roads: {roads}. Blocked: {blocked}. Gaps closed: {gaps}. Separate pieces, with every "
            "road restored: {pieces}.",
            roads=len(roads.features),
            blocked=len(network.pieces),
            gaps=network.gaps_closed,
            pieces=network.piece_count,
        )
    )
    lines = network.connections.lines
    if len(twins := np.unique(lines.road[open_twins(lines, network.connections.blocked)[0]])):
        run.warn(
            tr(
                "Blocked roads that are drawn a second time as open, so that the plan drives "
                "through them: {count} (ids: {ids}). Mark both as blocked, or delete one.",
                count=len(twins),
                ids=roads.ids(twins),
            )
        )
    if stray := int((network.depot_snaps > run.number("MAX_SNAP")).sum()):
        run.warn(
            tr(
                "Depots left out, with no road within MAX_SNAP: {count}. Check their positions.",
                count=stray,
            )
        )
