from __future__ import annotations

from collections.abc import Iterator

from qgis.core import (
    QgsProcessingOutputDefinition,
    QgsProcessingOutputNumber,
    QgsProcessingParameterMatrix,
    QgsProcessingParameterRasterLayer,
)

from ..rrp_core.damage.default_times import FLOOD_THRESHOLD, LANDSLIDE_CLASSES, RATES_PER_100_M
from ..rrp_core.text import tr
from .base import Algorithm, paragraphs
from .host import compat
from .parameters import shared
from .parameters.algorithm_run import AlgorithmRun, Results
from .parameters.kinds import (
    Parameter,
    advanced,
    choice,
    column,
    explained,
    layer,
    number,
    offering,
    sink,
)


class MarkBlocked(Algorithm):
    step = "prepare"

    def name(self) -> str:
        return "markblocked"

    def displayName(self) -> str:
        return tr("Mark blocked roads")

    def shortHelpString(self) -> str:
        return paragraphs(
            tr(
                "Turns a map of the damage into blocked roads, each with a range of repair times. "
                "Choose one or more sources: a layer of landslides, floods or reported blocks, a "
                "raster of water depths, or a field in which the roads are graded."
            ),
            tr(
                "Times come from the class table if you choose a class or grade field, and "
                "otherwise from the rates per 100 m. The defaults are illustrative hours: replace "
                "them with local figures."
            ),
            tr(
                "Roads that are blocked already stay blocked, so you can apply a second hazard "
                "layer to the result."
            ),
        )

    def definitions(self) -> Iterator[Parameter]:
        yield shared.roads()
        yield from _sources()
        yield from _times()
        yield offering(
            1,
            choice(
                "SPARE",
                tr("Leave open"),
                tr(
                    "By the roads' tunnel and bridge tags. A damage grade blocks them all the same."
                ),
                (tr("Nothing"), tr("Tunnels"), tr("Tunnels and bridges")),
                optional=True,
            ),
        )
        yield from advanced(
            *_details(),
            shared.time_unit(),
            shared.usable(),
            shared.blocked_field(optional=True),
            *shared.time_fields(optional=True),
        )
        yield sink(
            "OUTPUT",
            tr("Roads with blocked stretches"),
            tr("Every road, with the fields blocked, t_min, t_max and the job's name."),
            compat.LINES,
            optional=False,
        )

    def values(self) -> Iterator[QgsProcessingOutputDefinition]:
        yield QgsProcessingOutputNumber("BLOCKED_COUNT", tr("Number of blocked roads"))

    def execute(self, run: AlgorithmRun) -> Results:
        from .inputs.damage_inputs import read_damage
        from .results.damage_layer import marked_roads, write_damage
        from .results.damage_summary import conclude_damage

        damage = read_damage(run)
        marked = marked_roads(run, damage)
        results = write_damage(run, damage, marked)
        conclude_damage(run, damage, marked)
        return results


def _sources() -> Iterator[Parameter]:
    yield layer(
        "HAZARDS",
        tr("Hazards"),
        tr("Polygons, lines or points, in any CRS."),
        compat.ANY_GEOMETRY,
        compat.TABLE,
        optional=True,
    )
    yield column(
        "CLASS_FIELD",
        tr("Hazard field with its class"),
        tr("Looked up in the class table, whatever its case or spacing."),
        "HAZARDS",
        optional=True,
    )
    yield explained(
        QgsProcessingParameterRasterLayer("HAZARD_RASTER", tr("Hazard raster"), optional=True),
        tr("Such as water depths, in any CRS. Its repair times come from the rates."),
    )
    yield number(
        "THRESHOLD",
        tr("Raster value from which a road is blocked"),
        tr("In the raster's own unit. About 0.3 m of water stops a car."),
        FLOOD_THRESHOLD,
        least=None,
        optional=True,
    )
    yield column(
        "ROAD_CLASS_FIELD",
        tr("Road field with its damage grade"),
        tr(
            "Looked up in the class table. The grades of Copernicus EMS and the Logistics Cluster "
            "are known, with illustrative times."
        ),
        "ROADS",
        optional=True,
    )


def _times() -> Iterator[Parameter]:
    table = QgsProcessingParameterMatrix(
        "CLASS_TABLE",
        tr("Repair times by class (the defaults are illustrative)"),
        numberRows=len(LANDSLIDE_CLASSES),
        headers=[tr("Class"), tr("Shortest time"), tr("Longest time")],
        defaultValue=[c for name, times in LANDSLIDE_CLASSES.items() for c in (name, *times)],
        optional=True,
    )
    yield explained(
        table,
        tr("The time to get through a hazard. A class with the times 0 and 0 blocks nothing."),
    )
    titles = tr("Or: shortest time per 100 m"), tr("Or: longest time per 100 m")
    for name, title, rate in zip(("MIN_RATE", "MAX_RATE"), titles, RATES_PER_100_M):
        help_text = tr("Used if no hazard field is chosen. The default is illustrative.")
        yield number(name, title, help_text, rate)


def _details() -> Iterator[Parameter]:
    yield number(
        "DISTANCE",
        tr("Reach of each hazard (metres)"),
        tr(
            "At 0, a polygon blocks what it covers, a line the road that it follows or else those "
            "that it crosses, and a point 10 m of the nearest road within 50 m."
        ),
        0.0,
    )
    for name, title in (
        ("HAZARD_MIN_FIELD", tr("Or: hazard field with the shortest repair time")),
        ("HAZARD_MAX_FIELD", tr("Or: hazard field with the longest repair time")),
    ):
        yield column(name, title, tr("Choose both fields or neither."), "HAZARDS", optional=True)
    yield number("BAND", tr("Band of the raster"), tr("Counted from 1."), 1, least=1, optional=True)
