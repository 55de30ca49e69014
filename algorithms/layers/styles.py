"""How each output layer looks."""

from __future__ import annotations

import math
from collections.abc import Collection

from qgis.core import QgsSingleSymbolRenderer, QgsVectorLayer

from ...rrp_core import palette
from ...rrp_core.text import tr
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


def jobs_by_order(layer: QgsVectorLayer, count: int) -> None:
    rules, colours = [], []
    for first, last, colour in palette.order_classes(count):
        jobs = str(first) if first == last else f"{first}–{last}"
        if first == 1:
            label = tr("Start first: no. {jobs}", jobs=jobs)
        elif last == count:
            label = tr("Start last: no. {jobs}", jobs=jobs)
        else:
            label = tr("Then: no. {jobs}", jobs=jobs)
        chosen = f'"rrp_order" >= {first} AND "rrp_order" <= {last}'
        rules.append((label, chosen, cased_line(colour)))
        colours.append((chosen, colour))
    set_rules(layer, rules or [(tr("Nothing to restore"), "", cased_line(palette.ORDER[0]))])
    label_numbers(layer, "rrp_order", count, colours)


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
    for status, label, shape, colour, size in (
        ("cut_off", tr("Cut off"), "circle", "#e69f00", 2.8),
        ("connected", tr("Connected already"), "circle", "#ffffff", 1.7),
        (
            "unreachable",
            tr("Unreachable, even with every road restored"),
            "cross_fill",
            palette.ALERT,
            3.4,
        ),
        ("off_network", tr("Too far from any road"), "triangle", "#000000", 2.8),
    ):
        if status in statuses:
            rules.append(
                (label, f""""rrp_status" = '{status}'""", place(layer, shape, colour, size))
            )
    set_rules(layer, rules)
    if name_field:
        label_names(layer, name_field, """"rrp_status" <> 'connected'""")


def _round_steps(last: float, most: int) -> list[float]:
    """Up to `most` round numbers at equal steps, the final one at or above `last`."""
    if last <= 0:
        return [0.0]
    magnitude = 10.0 ** math.floor(math.log10(last / most))
    step = math.ceil(2 * last / most / magnitude) * magnitude / 2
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
        ],
    )


def roads_by_damage(layer: QgsVectorLayer) -> None:
    set_rules(
        layer,
        [
            (tr("Open road"), '"blocked" = 0', line(palette.ROAD, 0.3)),
            (tr("Blocked road"), '"blocked" = 1', line(palette.ALERT, 1.0)),
        ],
    )


def example_roads(layer: QgsVectorLayer) -> None:
    damaged = layer.fields().lookupField("blocked") >= 0
    rules = [(tr("Highway"), """"kind" = 'highway'""", line("#555555", 0.9))]
    if damaged:
        rules.append((tr("Blocked road"), '"blocked" = 1', line(palette.ALERT, 0.6)))
    set_rules(layer, [*rules, (tr("Road"), "ELSE", line(palette.ROAD, 0.3))])


def example_depots(layer: QgsVectorLayer) -> None:
    layer.setRenderer(QgsSingleSymbolRenderer(marker("star", "#009e73", 6)))


def example_villages(layer: QgsVectorLayer) -> None:
    layer.setRenderer(QgsSingleSymbolRenderer(marker("circle", "#ffffff", 1.7)))


def example_hazards(layer: QgsVectorLayer) -> None:
    layer.setRenderer(QgsSingleSymbolRenderer(fill("#c9a27a", "#8c6239")))


def example_rivers(layer: QgsVectorLayer) -> None:
    layer.setRenderer(QgsSingleSymbolRenderer(line("#c5e3f2", 0.9)))
