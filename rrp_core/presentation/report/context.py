from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

from ...arrays import Shapes
from ...network.settlements import Settlements
from ...progress import SILENT, Progress


@dataclass(frozen=True, eq=False)
class ReportContext:
    """What a report tells besides the result. Geometries are metres, and a job's key is a road."""

    roads: Shapes
    depots: Shapes
    settlement_points: Shapes
    settlements: Settlements
    unit: str
    road_names: Mapping[Any, str]
    """By job key."""
    road_places: Mapping[Any, str]
    """By job key: coordinates to drive to."""
    alarms: Sequence[str] = ()
    """Warnings that go before the headline."""
    remarks: Sequence[str] = ()
    """What the summary must add."""
    warnings: Sequence[str] = ()
    parameters: Sequence[tuple[str, str, str]] = ()
    """Each one's title, name and value."""
    versions: Mapping[str, str] = field(default_factory=dict)
    start: str = ""
    """The date and time that times count from, if there is one."""
    progress: Progress = SILENT
