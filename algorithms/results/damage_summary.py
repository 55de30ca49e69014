"""What "Mark blocked roads" did, and what the user should look at."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ...rrp_core.presentation.time_sources import NOT_ANALYSED, describe_sources
from ...rrp_core.text import tr
from ..inputs.damage_inputs import Damage
from ..layers import geometry
from ..layers.reading import Table
from ..parameters.algorithm_run import AlgorithmRun
from .damage_layer import MarkedRoad


def conclude_damage(run: AlgorithmRun, damage: Damage, marked: Sequence[MarkedRoad]) -> None:
    marking, roads = damage.marking, damage.roads
    blocked = [road for road in marked if road.maximum is not None]
    lines = [
        tr(
            "Blocked roads: {count}, of which {earlier} were blocked already. The damage covers "
            "{length} km.",
            count=len(blocked),
            earlier=int(damage.earlier.blocked.sum()),
            length=sum(blockage.length for blockage in marking.blockages) / 1000,
        )
    ]
    if damage.hazards:
        lines.append(_hazards_used(run, damage, damage.hazards))
    elif not marking.blockages and not marking.spared_roads:
        run.warn(tr("The damage blocks no road. Check THRESHOLD, BAND and the class table."))
    if unknown := sum(road.source == NOT_ANALYSED for road in marked):
        lines.append(tr("Roads that were not analysed, and stay open: {count}.", count=unknown))
    if marking.spared_roads:
        run.warn(
            tr(
                "Tunnels or bridges that lie in a hazard, and were left open: {count} (ids: "
                "{ids}). Check that they are sound.",
                count=len(marking.spared_roads),
                ids=roads.ids(sorted(marking.spared_roads)),
            )
        )
    exposed = damage.structures & damage.usable & ~(damage.grades.maximum > 0)
    if hit := [road for road in sorted(marking.stretches) if exposed[road]]:
        run.warn(
            tr(
                "Tunnels or bridges that are marked as blocked: {count} (ids: {ids}). If the "
                "hazard passes over or under them, leave them open with SPARE.",
                count=len(hit),
                ids=roads.ids(hit),
            )
        )
    warnings, remarks = describe_sources(road.source for road in blocked)
    run.caution(*warnings)
    run.conclude(tr("Summary"), lines + remarks)


def _hazards_used(run: AlgorithmRun, damage: Damage, hazards: Table) -> str:
    marking, count = damage.marking, len(hazards.features)
    idle = ~np.isin(np.arange(count), list(marking.hazards_on_roads))
    missed = np.flatnonzero(
        idle & (damage.hazard_times.maximum > 0) & geometry.are_points(hazards.shapes)
    )
    if idle.all():
        run.warn(tr("No hazard touches a road. Check the layers' CRS, or raise DISTANCE."))
    elif len(missed):
        run.warn(
            tr(
                "Hazard points with no road in reach, which block nothing: {count} (ids: {ids}). "
                "Move them onto their road, or raise DISTANCE.",
                count=len(missed),
                ids=hazards.ids(missed),
            )
        )
    if marking.half_blocked:
        run.warn(
            tr(
                "Hazard points that block one road, while a second carriageway beside it stays "
                "open: {count} (ids: {ids}). If both are blocked, raise DISTANCE.",
                count=len(marking.half_blocked),
                ids=hazards.ids(sorted(marking.half_blocked)),
            )
        )
    return tr("Hazards on a road: {hits} of {hazards}.", hits=int((~idle).sum()), hazards=count)
