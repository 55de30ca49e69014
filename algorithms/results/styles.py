"""How each output layer looks."""

from __future__ import annotations

import math
from collections.abc import Collection, Sequence

from qgis.core import QgsSingleSymbolRenderer, QgsVectorLayer

from ...rrp_core.presentation import palette
from ...rrp_core.presentation.legends import Entry, status_titles
from ...rrp_core.presentation.time_sources import NOT_ANALYSED
from ...rrp_core.text import tr
from ..host import compat
from .symbols import (
    Rule,
    cased_line,
    fill,
    label_names,
    label_numbers,
    line,
    marker,
    place,
    set_rules,
)


def jobs(layer: QgsVectorLayer, attribute: str, entries: Sequence[Entry], count: int) -> None:
    """Coloured by order or by crew, and labelled with the order."""
    field = f'"rrp_{attribute}"'
    classes = [
        (e.title, f"{field} >= {e.first} AND {field} <= {e.last}", e.colour) for e in entries
    ]
    classes = classes or [(tr("Nothing to restore"), "TRUE", palette.ORDER[0])]
    set_rules(layer, [(title, chosen, cased_line(colour)) for title, chosen, colour in classes])
    label_numbers(layer, "rrp_order", count, [(chosen, colour) for _, chosen, colour in classes])
    _play_in_time(layer)


def _play_in_time(layer: QgsVectorLayer) -> None:
    """With dates, a job shows while it is under way, and a settlement once it is reached."""
    if not any(field.name() == "rrp_from" and field.isDateOrTime() for field in layer.fields()):
        return  # also where a shapefile has turned the dates into text
    timing = layer.temporalProperties()
    timing.setIsActive(True)
    timing.setStartField("rrp_from")
    if layer.fields().lookupField("rrp_to") >= 0:
        timing.setMode(compat.TIME_SPAN)
        timing.setEndField("rrp_to")
    else:
        timing.setMode(compat.TIME_INSTANT)
        timing.setAccumulateFeatures(True)


def settlements_by_status(
    layer: QgsVectorLayer, statuses: Collection[str], last: float, unit: str, name_field: str
) -> None:
    """`last` is when the last settlement is reached. The legend lists only what occurs."""
    rules: list[Rule] = []
    if "restored" in statuses:
        lower = -1.0
        for colour, upper in zip(palette.WAIT, _round_steps(last, len(palette.WAIT))):
            chosen = f'"rrp_open" > {lower} AND "rrp_open" <= {upper}'
            rules.append(
                (
                    tr("Reached within {time} {unit}", time=upper, unit=unit),
                    f""""rrp_status" = 'restored' AND {chosen}""",
                    place(layer, "circle", colour, 2.6),
                )
            )
            lower = upper
    for status, shape, colour, size in (
        ("cut_off", "circle", "#e69f00", 2.8),
        ("connected", "circle", "#ffffff", 1.7),
        ("unreachable", "cross_fill", palette.ALERT, 3.4),
        ("off_network", "triangle", "#000000", 2.8),
    ):
        if status in statuses:
            chosen = f""""rrp_status" = '{status}'"""
            rules.append((status_titles()[status], chosen, place(layer, shape, colour, size)))
    _play_in_time(layer)
    set_rules(layer, rules)
    if name_field:
        label_names(layer, name_field, """"rrp_status" <> 'connected'""")


def _round_steps(last: float, most: int) -> list[float]:
    """Up to `most` round numbers at equal steps, the final one at or above `last`."""
    if last <= 0:
        return [0.0]
    magnitude = 10.0 ** math.floor(math.log10(last / most))
    step = next(
        n * magnitude for n in (1, 1.5, 2, 3, 4, 5, 6, 8, 10) if n * magnitude * most >= last
    )
    return [round(step * n, 12) for n in range(1, math.ceil(last / step) + 1)]


def roads_by_state(layer: QgsVectorLayer) -> None:
    set_rules(
        layer,
        [
            (tr("Open road"), """"rrp_state" = 'open'""", line(palette.ROAD, 0.3)),
            (tr("Blocked, to restore"), """"rrp_state" = 'restore'""", line(palette.INK, 0.8)),
            (
                tr("Blocked, can wait"),
                """"rrp_state" = 'leave'""",
                line(palette.ALERT, 0.5, dashed=True),
            ),
            (tr("No road for trucks"), """"rrp_state" = 'unused'""", line(palette.FAINT, 0.2)),
        ],
    )


def roads_by_damage(layer: QgsVectorLayer) -> None:
    unknown = f"""("rrp_basis" IS '{NOT_ANALYSED}')"""
    set_rules(
        layer,
        [
            (tr("Open road"), f'"blocked" = 0 AND NOT {unknown}', line(palette.ROAD, 0.3)),
            (tr("Blocked road"), '"blocked" = 1', line(palette.ALERT, 1.0)),
            (
                tr("Not analysed"),
                f'"blocked" = 0 AND {unknown}',
                line(palette.ROAD, 0.4, dashed=True),
            ),
        ],
    )


def example(layer: QgsVectorLayer, table: str) -> None:
    """`table` is the layer's name in the example GeoPackage."""
    symbols = {
        "depots": marker("star", "#009e73", 6),
        "settlements": marker("circle", "#ffffff", 1.7),
        "hazards": fill("#c9a27a", "#8c6239"),
        "rivers": line("#c5e3f2", 0.9),
    }
    if table in symbols:
        layer.setRenderer(QgsSingleSymbolRenderer(symbols[table]))
        return
    rules = [(tr("Highway"), """"kind" = 'highway'""", line("#555555", 0.9))]
    if table == "roads":
        rules.append((tr("Blocked road"), '"blocked" = 1', line(palette.ALERT, 0.6)))
    set_rules(layer, [*rules, (tr("Road"), "ELSE", line(palette.ROAD, 0.3))])
