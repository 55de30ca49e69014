"""Reads the roads and every source of damage of "Mark blocked roads", and marks them."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...rrp_core.arrays import Mask
from ...rrp_core.damage.marking import Hazards, Marking, mark_damage
from ...rrp_core.errors import InputError
from ...rrp_core.text import tr
from ..layers import geometry
from ..layers.plane import Plane
from ..layers.reading import Table, read_layer
from ..parameters.algorithm_run import AlgorithmRun
from .hazard_raster import open_raster
from .hazard_times import (
    EarlierDamage,
    Times,
    earlier_damage,
    hazard_times,
    times_by_class,
    times_by_rate,
)
from .road_kinds import tagged, usable_roads


@dataclass(frozen=True, eq=False)
class Damage:
    roads: Table
    hazards: Table | None
    hazard_times: Times
    plane: Plane
    usable: Mask
    structures: Mask
    """Tunnels and bridges."""
    earlier: EarlierDamage
    grades: Times
    marking: Marking
    sources: list[str | None]
    """For each cause of the marking, where its times came from."""


def read_damage(run: AlgorithmRun) -> Damage:
    if not any(map(run.given, ("HAZARDS", "HAZARD_RASTER", "ROAD_CLASS_FIELD"))):
        raise InputError(
            tr(
                "There is no source of damage. Choose hazards (HAZARDS), a raster (HAZARD_RASTER) "
                "or the roads' field with their damage grade (ROAD_CLASS_FIELD)."
            )
        )
    reading = run.stage(tr("Reading the layers"), 0, 0.2)
    roads = read_layer(run, "ROADS", geometry.LINES, reading)
    count = len(roads.features)
    hazards, times = None, Times(np.zeros(0), np.zeros(0), [])
    if run.given("HAZARDS"):
        hazards = read_layer(run, "HAZARDS", geometry.ANY, reading, may_be_empty=True)
        times = hazard_times(run, hazards)
    grades = Times(np.zeros(count), np.zeros(count), [None] * count)
    if run.given("ROAD_CLASS_FIELD"):
        grades = times_by_class(run, roads, run.text("ROAD_CLASS_FIELD"), blank_is_sound=True)
    earlier, usable = earlier_damage(run, roads), usable_roads(run, roads)
    tunnels, bridges = tagged(roads, "tunnel"), tagged(roads, "bridge")
    plane = Plane(run, roads, [hazards] if hazards else [])
    raster, raster_source = None, None
    if run.given("HAZARD_RASTER"):
        (least,), (most,), (raster_source,), _ = times_by_rate(run, 1)
        raster = open_raster(run, plane, (least, most))

    shapes = plane.project(hazards, reading) if hazards else []
    marking = mark_damage(
        plane.project(roads, reading),
        Hazards(shapes, times.minimum, times.maximum, times.per_100_m, run.number("DISTANCE")),
        raster,
        (grades.minimum, grades.maximum),
        usable=usable,
        spared=(False, tunnels, tunnels | bridges)[run.choice("SPARE")],
        kept_apart=earlier.blocked,
        progress=run.stage(tr("Finding the covered stretches"), 0.2, 0.5),
    )
    return Damage(
        roads=plane.placed(roads),
        hazards=hazards,
        hazard_times=times,
        plane=plane,
        usable=usable,
        structures=tunnels | bridges,
        earlier=earlier,
        grades=grades,
        marking=marking,
        sources=[*times.sources, raster_source, *grades.sources],
    )
