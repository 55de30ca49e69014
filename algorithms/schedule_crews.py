from __future__ import annotations

from collections.abc import Iterator

from qgis.core import (
    QgsProcessingOutputDefinition,
    QgsProcessingOutputNumber,
    QgsProcessingParameterDateTime,
)

from ..rrp_core.text import tr
from .base import Algorithm, paragraphs
from .host import compat
from .parameters import shared
from .parameters.algorithm_run import AlgorithmRun, Results
from .parameters.kinds import Parameter, advanced, choice, explained, number, sink

_CURVE_FIELDS: dict[str, type] = {
    "crews": int,
    "roads": int,
    "makespan": float,
    "waiting": float,
    "gain_pct": float,
    "status": str,
    "bound": float,
    "gap_pct": float,
}


class ScheduleCrews(Algorithm):
    def name(self) -> str:
        return "schedulecrews"

    def displayName(self) -> str:
        return tr("Schedule repair crews")

    def shortHelpString(self) -> str:
        return paragraphs(
            tr(
                "Chooses which blocked roads to repair, and tells each of your crews where to go "
                "next. A job starts only when a crew is free and can drive to it from a depot."
            ),
            tr(
                "Every job is given the longest time that it can take, so the schedule holds "
                "whatever happens within the ranges. Driving and rest take no time."
            ),
        )

    def definitions(self) -> Iterator[Parameter]:
        yield from shared.damaged_roads()
        yield from shared.places()
        help_text = tr("How many jobs can be under way at once.")
        yield number("CREWS", tr("Number of crews"), help_text, 2, least=1)
        yield choice(
            "OBJECTIVE",
            tr("Objective"),
            tr("Person-time is each settlement's people times its wait, summed."),
            (
                tr("Most people soonest (least person-time)"),
                tr("Last settlement soonest (earliest finish)"),
            ),
        )
        yield explained(
            QgsProcessingParameterDateTime("START", tr("Work starts at"), optional=True),
            tr("Adds dates to the outputs, so that they play in the Temporal Controller."),
        )
        yield from advanced(
            shared.gamma(),
            number(
                "MAX_CREWS",
                tr("Most crews to compare"),
                tr("The optional table has a row for each number of crews, up to this."),
                6,
                least=1,
            ),
        )
        yield from shared.network_settings()
        yield from shared.search_settings()
        yield from shared.plan_layers()
        yield sink(
            "OUTPUT_CREWS",
            tr("What does one more crew buy?"),
            tr("A table. Its searches share a further time limit of the same length."),
            compat.TABLE,
            ticked=False,
        )
        yield shared.report()

    def values(self) -> Iterator[QgsProcessingOutputDefinition]:
        yield from shared.plan_values()
        yield QgsProcessingOutputNumber("PERSON_TIME", tr("Person-time cut off"))

    def execute(self, run: AlgorithmRun) -> Results:
        from ..rrp_core.crews.response import OBJECTIVES
        from ..rrp_core.crews.scheduling import crew_curve, schedule_crews
        from ..rrp_core.presentation.plan_summary import curve_rows, plan_summary
        from .inputs.doubts import voice_doubts, warn_of_unanalysed_roads
        from .inputs.network_inputs import read_network_inputs
        from .layers.writing import write_rows
        from .parameters.search_options import search_options
        from .results.plan_layers import plan_values, write_plan
        from .results.report_file import write_report

        start = run.moment("START")
        inputs = read_network_inputs(run)
        voice_doubts(run, inputs)
        schedule = schedule_crews(
            inputs.problem,
            run.integer("CREWS"),
            OBJECTIVES[run.choice("OBJECTIVE")],
            progress=run.stage(tr("Scheduling the crews"), 0.5, 0.7),
            **search_options(run),
        )
        curve = []
        if run.given("OUTPUT_CREWS"):
            progress = run.stage(tr("Trying other numbers of crews"), 0.7, 0.8)
            curve = crew_curve(
                schedule, run.integer("MAX_CREWS"), progress=progress, **search_options(run)
            )
        run.warn(*schedule.warnings)
        warn_of_unanalysed_roads(run, inputs, schedule.selection)
        results = {
            **write_report(run, inputs, "schedule", schedule, curve),
            **write_plan(run, inputs, schedule, start),
            **write_rows(run, "OUTPUT_CREWS", curve_rows(curve), _CURVE_FIELDS),
            **plan_values(inputs, schedule),
            "PERSON_TIME": round(schedule.person_time, 6),
        }
        run.conclude(tr("Summary"), plan_summary(schedule, inputs.settlements, run.unit))
        return results
