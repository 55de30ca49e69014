"""Where "Mark blocked roads" gets its repair times."""

from __future__ import annotations

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ...rrp_core.arrays import Floats, Ints, Mask
from ...rrp_core.damage.default_times import LANDSLIDE_CLASSES, RATES_PER_100_M
from ...rrp_core.errors import InputError
from ...rrp_core.reading.values import class_key, read_amount
from ...rrp_core.text import first_few, tr
from ..host.compat import plain
from ..layers import columns
from ..layers.reading import Table
from ..parameters.algorithm_run import AlgorithmRun


@dataclass(frozen=True, eq=False)
class HazardTimes:
    minimum: Floats
    maximum: Floats
    per_100_m: bool = False

    @property
    def severity(self) -> Ints:
        return np.argsort(np.lexsort((self.minimum, self.maximum)))

    def of_jobs(self, hazards: Ints, lengths: Floats) -> tuple[Floats, Floats]:
        scale = lengths / 100 if self.per_100_m else 1
        return (self.minimum[hazards] * scale).round(6), (self.maximum[hazards] * scale).round(6)


class Damage(NamedTuple):
    blocked: Mask
    minimum: Floats
    maximum: Floats


def hazard_times(run: AlgorithmRun, hazards: Table) -> HazardTimes:
    own = run.text("HAZARD_MIN_FIELD"), run.text("HAZARD_MAX_FIELD")
    if any(own) and (run.text("CLASS_FIELD") or not all(own)):
        raise InputError(
            tr("Choose either a class field, or both of the hazard's own time fields, or neither.")
        )
    count = len(hazards.features)
    if all(own):
        everyone = np.ones(count, dtype=bool)
        return HazardTimes(*columns.time_ranges(hazards, *own, everyone, run.time_unit))
    if run.text("CLASS_FIELD"):
        return _by_class(run, hazards, run.text("CLASS_FIELD"))
    rates = run.number("MIN_RATE"), run.number("MAX_RATE")
    if rates[0] > rates[1]:
        raise InputError(
            tr(
                "MIN_RATE is above MAX_RATE. Swap them, or check that neither is left at its "
                "default."
            )
        )
    if rates == RATES_PER_100_M:
        _warn_of_defaults(run)
    return HazardTimes(np.full(count, rates[0]), np.full(count, rates[1]), per_100_m=True)


def _warn_of_defaults(run: AlgorithmRun) -> None:
    run.warn(
        tr(
            "The repair times are the illustrative defaults, meant as hours. Replace them with "
            "local figures before you rely on a plan."
        )
    )


def _by_class(run: AlgorithmRun, hazards: Table, field: str) -> HazardTimes:
    columns.refuse_key(hazards, field)
    table = _class_table(run)
    if table == {class_key(name): times for name, times in LANDSLIDE_CLASSES.items()}:
        _warn_of_defaults(run)
    keys = [class_key(cell) for cell in hazards.cells(field)]
    remedy = tr("Add each of these classes to the class table, or correct the hazards.")
    columns.refuse(hazards, field, (n for n, key in enumerate(keys) if key not in table), remedy)
    return HazardTimes(*np.array([table[key] for key in keys]).reshape(-1, 2).T)


def _class_table(run: AlgorithmRun) -> dict[str, tuple[float, float]]:
    cells = [plain(cell) for cell in run.value("Matrix", "CLASS_TABLE")]
    table: dict[str, tuple[float, float]] = {}
    for row in (cells[first : first + 3] for first in range(0, len(cells), 3)):
        if not any(map(class_key, row)):
            continue
        try:
            least, most = (read_amount(cell, run.time_unit) for cell in row[1:])
            sound = least <= most and table.setdefault(class_key(row[0]), (least, most)) == (
                least,
                most,
            )
        except ValueError:
            sound = False
        if not sound:
            raise InputError(
                tr(
                    "This row of the class table cannot be used: {row}. Give each class once, "
                    "with its shortest and then its longest time.",
                    row=first_few(row),
                )
            )
    return table


def earlier_damage(run: AlgorithmRun, roads: Table) -> Damage:
    """From the chosen fields, or else from those that an earlier run wrote."""

    def field(parameter: str, usual: str) -> str:
        return run.text(parameter) or (usual if roads.fields.lookupField(usual) >= 0 else "")

    flag = field("BLOCKED_FIELD", "blocked")
    blocked = columns.blocked(run, roads, flag)
    if not blocked.any():
        return Damage(blocked, np.full(len(blocked), np.nan), np.full(len(blocked), np.nan))
    fields = field("MIN_FIELD", "t_min"), field("MAX_FIELD", "t_max")
    if not all(fields):
        raise InputError(
            tr(
                "Field “{field}” marks some roads of “{layer}” as blocked already. Choose the "
                "fields with their repair times, under Advanced (MIN_FIELD and MAX_FIELD).",
                field=flag,
                layer=roads.name,
            )
        )
    return Damage(blocked, *columns.time_ranges(roads, *fields, blocked, run.time_unit))
