from __future__ import annotations

from collections.abc import Iterator
from typing import Any

from qgis.core import QgsCoordinateReferenceSystem

from ..rrp_core.text import tr
from . import compat, parameters
from .base import Algorithm, Results, paragraphs
from .layers import styles
from .layers.style_storage import Style
from .parameter_kinds import Parameter, choice, sink
from .run import Run


class ExampleData(Algorithm):
    def name(self) -> str:
        return "exampledata"

    def displayName(self) -> str:
        return tr("Create example data")

    def shortHelpString(self) -> str:
        return paragraphs(
            tr(
                "Makes layers on which to try the other algorithms: a mountain district after an "
                "earthquake, or a small random graph. Every place, name and repair time is "
                "invented. Times are in hours."
            )
        )

    def definitions(self) -> Iterator[Parameter]:
        yield choice(
            "KIND",
            tr("Example"),
            tr("The district has 555 roads, 66 of them blocked, and 81 settlements."),
            (tr("Mountain district"), tr("Random graph of 10 junctions, all roads blocked")),
        )
        yield parameters.seed(121)
        yield sink(
            "OUTPUT_ROADS", tr("Roads"), tr("With blocked flags and repair times."), compat.LINES
        )
        yield sink("OUTPUT_DEPOTS", tr("Depots"), tr("Where crews start."), compat.POINTS)
        yield sink(
            "OUTPUT_SETTLEMENTS", tr("Settlements"), tr("With names and people."), compat.POINTS
        )
        yield sink(
            "OUTPUT_HAZARDS", tr("Landslides"), tr("In five classes of size."), compat.POLYGONS
        )
        yield sink(
            "OUTPUT_RAW_ROADS",
            tr("Roads before the disaster"),
            tr("The same roads without flags or times, for trying “Mark blocked roads”."),
            compat.LINES,
            ticked=False,
        )
        yield sink(
            "OUTPUT_RIVERS", tr("Rivers"), tr("For the map only."), compat.LINES, ticked=False
        )

    def execute(self, run: Run) -> Results:
        from ..rrp_core.examples.case import EPSG
        from ..rrp_core.examples.district import mountain_district
        from ..rrp_core.examples.random_graph import random_graph
        from .layers.writing import write_rows

        case = (mountain_district, random_graph)[run.choice("KIND")](run.integer("SEED"))
        crs, shape = QgsCoordinateReferenceSystem(f"EPSG:{EPSG}"), compat.WkbType
        raw: dict[str, type] = {"name": str, "kind": str}
        damaged = {**raw, "blocked": int, "t_min": float, "t_max": float}
        if "t_nominal" in case.roads[0]:
            damaged["t_nominal"] = float
        villages = {"name": str, "people": int}
        layers: dict[str, tuple[list[Any], dict[str, type], Any, Style]] = {
            "OUTPUT_ROADS": (case.roads, damaged, shape.LineString, styles.example_roads),
            "OUTPUT_RAW_ROADS": (case.roads, raw, shape.LineString, styles.example_roads),
            "OUTPUT_DEPOTS": (case.depots, {"name": str}, shape.Point, styles.example_depots),
            "OUTPUT_SETTLEMENTS": (
                case.settlements,
                villages,
                shape.Point,
                styles.example_villages,
            ),
            "OUTPUT_HAZARDS": (
                case.landslides,
                {"size": str},
                shape.Polygon,
                styles.example_hazards,
            ),
            "OUTPUT_RIVERS": (case.rivers, {}, shape.LineString, styles.example_rivers),
        }
        results: Results = {}
        for name, (rows, fields, wkb_type, style) in layers.items():
            results.update(write_rows(run, name, rows, fields, wkb_type, crs, style))
        return results
