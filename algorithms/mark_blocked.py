from __future__ import annotations

from collections.abc import Iterator

from qgis.core import (
    QgsProcessingOutputDefinition,
    QgsProcessingOutputNumber,
    QgsProcessingParameterMatrix,
)

from ..rrp_core.damage.default_times import LANDSLIDE_CLASSES, RATES_PER_100_M
from ..rrp_core.text import tr
from .base import Algorithm, paragraphs
from .host import compat
from .parameters import shared
from .parameters.algorithm_run import AlgorithmRun, Results
from .parameters.kinds import Parameter, advanced, column, explained, layer, number, sink


class MarkBlocked(Algorithm):
    step = "prepare"

    def name(self) -> str:
        return "markblocked"

    def displayName(self) -> str:
        return tr("Mark blocked roads")

    def shortHelpString(self) -> str:
        return paragraphs(
            tr(
                "Lays a map of landslides, floods or reported road blocks over the roads. Each "
                "covered stretch becomes a blocked road with a range of repair times. The rest of "
                "the road stays open."
            ),
            tr(
                "Times come from the class table if you choose a class field, from the hazard's "
                "own two fields if you choose those, and otherwise from the rates per 100 m. The "
                "default table and rates are illustrative hours: replace them with local figures."
            ),
            tr(
                "Roads that are blocked already stay blocked, so you can apply a second hazard "
                "layer to the result."
            ),
        )

    def definitions(self) -> Iterator[Parameter]:
        yield shared.roads()
        yield layer(
            "HAZARDS",
            tr("Hazards"),
            tr("Polygons, lines or points, in any CRS."),
            compat.ANY_GEOMETRY,
            compat.TABLE,
        )
        yield number(
            "DISTANCE",
            tr("Reach of each hazard (metres)"),
            tr(
                "At 0, a polygon blocks what it covers, a line what it touches, and a point 10 m "
                "of the nearest road within 50 m."
            ),
            0.0,
        )
        yield column(
            "CLASS_FIELD",
            tr("Hazard field with its class"),
            tr("Looked up in the class table, whatever its case or spacing."),
            "HAZARDS",
            optional=True,
        )
        table = QgsProcessingParameterMatrix(
            "CLASS_TABLE",
            tr("Repair times by class (the defaults are illustrative)"),
            numberRows=len(LANDSLIDE_CLASSES),
            headers=[tr("Class"), tr("Shortest time"), tr("Longest time")],
            defaultValue=[c for name, times in LANDSLIDE_CLASSES.items() for c in (name, *times)],
            optional=True,
        )
        yield explained(table, tr("Where hazards overlap, the one with the longest time counts."))
        for name, title in (
            ("HAZARD_MIN_FIELD", tr("Or: hazard field with the shortest repair time")),
            ("HAZARD_MAX_FIELD", tr("Or: hazard field with the longest repair time")),
        ):
            help_text = tr("Choose both fields or neither.")
            yield column(name, title, help_text, "HAZARDS", optional=True)
        titles = tr("Or: shortest time per 100 m"), tr("Or: longest time per 100 m")
        for name, title, rate in zip(("MIN_RATE", "MAX_RATE"), titles, RATES_PER_100_M):
            help_text = tr("Used if no hazard field is chosen. The default is illustrative.")
            yield number(name, title, help_text, rate)
        yield shared.time_unit()
        yield from advanced(shared.blocked_field(optional=True), *shared.time_fields(optional=True))
        yield sink(
            "OUTPUT",
            tr("Roads with blocked stretches"),
            tr("Every road, with the fields blocked, t_min and t_max."),
            compat.LINES,
            optional=False,
        )

    def values(self) -> Iterator[QgsProcessingOutputDefinition]:
        yield QgsProcessingOutputNumber("BLOCKED_COUNT", tr("Number of blocked roads"))

    def execute(self, run: AlgorithmRun) -> Results:
        from ..rrp_core.damage.cover import cover_roads
        from .inputs.hazard_times import earlier_damage, hazard_times
        from .layers import geometry
        from .layers.plane import Plane
        from .layers.reading import read_layer
        from .results.damage_layer import write_damage

        reading = run.stage(tr("Reading the layers"), 0, 0.2)
        roads = read_layer(run, "ROADS", geometry.LINES, reading)
        hazards = read_layer(run, "HAZARDS", geometry.ANY, reading, may_be_empty=True)
        earlier, times = earlier_damage(run, roads), hazard_times(run, hazards)
        plane = Plane(run, roads, [hazards])
        cover = cover_roads(
            plane.project(roads, reading),
            plane.project(hazards, reading),
            times.severity,
            run.number("DISTANCE"),
            run.stage(tr("Finding the covered stretches"), 0.2, 0.5),
        )
        minimum, maximum = times.of_jobs(cover.hazards, cover.lengths)
        results = write_damage(run, roads, earlier, cover, minimum, maximum)

        harmless = cover.harmless.nonzero()[0]
        missed_points = harmless[geometry.are_points(hazards.shapes[harmless])]
        if cover.harmless.all():
            run.warn(tr("No hazard touches a road. Check the layers' CRS, or raise DISTANCE."))
        elif len(missed_points):
            run.warn(
                tr(
                    "Hazard points with no road in reach, which block nothing: {count} (ids: "
                    "{ids}). Move them onto their road, or raise DISTANCE.",
                    count=len(missed_points),
                    ids=hazards.ids(missed_points),
                )
            )
        summary = tr(
            "Blocked roads: {count}, of which {earlier} were blocked already. Hazards on a road: "
            "{hits} of {hazards}, covering {length} km.",
            count=results["BLOCKED_COUNT"],
            earlier=int(earlier.blocked.sum()),
            hits=len(hazards.features) - len(harmless),
            hazards=len(hazards.features),
            length=float(cover.lengths.sum()) / 1000,
        )
        run.conclude(tr("Summary"), [summary])
        return results
