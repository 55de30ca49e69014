from __future__ import annotations

from collections.abc import Iterator
from functools import partial
from typing import Any

from qgis.core import QgsCoordinateReferenceSystem

from ..rrp_core.text import tr
from .base import Algorithm, paragraphs
from .host import compat
from .parameters import shared
from .parameters.algorithm_run import AlgorithmRun, Results
from .parameters.kinds import Parameter, choice, sink
from .results import styles


class ExampleData(Algorithm):
    own_crs = "EPSG:32645"  # the examples lie in Nepal's UTM zone
    step = "setup"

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
        yield shared.seed(121)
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

    def execute(self, run: AlgorithmRun) -> Results:
        from ..rrp_core.examples.district import mountain_district
        from ..rrp_core.examples.random_graph import random_graph
        from .layers.writing import write_rows

        case = (mountain_district, random_graph)[run.choice("KIND")](run.integer("SEED"))
        crs, shape = QgsCoordinateReferenceSystem(self.own_crs), compat.WkbType
        raw: dict[str, type] = {"name": str, "kind": str}
        damaged = {**raw, "blocked": int, "t_min": float, "t_max": float}
        if "t_nominal" in case.roads[0]:
            damaged["t_nominal"] = float
        layers: dict[str, tuple[list[Any], dict[str, type], Any]] = {
            "roads": (case.roads, damaged, shape.LineString),
            "raw_roads": (case.roads, raw, shape.LineString),
            "depots": (case.depots, {"name": str}, shape.Point),
            "settlements": (case.settlements, {"name": str, "people": int}, shape.Point),
            "hazards": (case.landslides, {"size": str}, shape.Polygon),
            "rivers": (case.rivers, {}, shape.LineString),
        }
        results: Results = {}
        for table, content in layers.items():
            style = partial(styles.example, table=table)
            results.update(write_rows(run, f"OUTPUT_{table.upper()}", *content, crs, style))
        return results
