"""The `rrp_job` of blocked roads."""

from __future__ import annotations

from collections.abc import Sequence

from ...rrp_core.arrays import Shapes
from ...rrp_core.network.job_names import job_names
from ..layers.plane import Plane


def name_jobs(plane: Plane, lines: Shapes, given: Sequence[object] | None) -> list[str]:
    """`lines` lie in the plane. `given` are the names that they have already, if any."""
    known = None if given is None else [None if name is None else str(name) for name in given]
    return job_names(lines, plane.to_degrees if plane.is_on_earth else None, known)
