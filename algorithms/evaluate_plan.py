from __future__ import annotations

from collections.abc import Iterator

from qgis.core import QgsProcessingOutputDefinition, QgsProcessingOutputNumber

from ..rrp_core.text import tr
from .base import Algorithm, paragraphs
from .host import compat
from .parameters import shared
from .parameters.algorithm_run import AlgorithmRun, Results
from .parameters.kinds import Parameter, advanced, column, sink


class EvaluatePlan(Algorithm):
    step = "assess"

    def name(self) -> str:
        return "evaluateplan"

    def displayName(self) -> str:
        return tr("Evaluate a plan")

    def shortHelpString(self) -> str:
        return paragraphs(
            tr(
                "Tests any plan: the “All roads” output of a run, or order numbers that you typed "
                "into a column. It tells how long the plan may take, which settlements it misses, "
                "and which of its roads are not needed."
            ),
            tr(
                "When surveyed repair times come in, choose their field to get the work list in "
                "its new best order. One job starts each period: crews and access are not modelled."
            ),
        )

    def definitions(self) -> Iterator[Parameter]:
        yield from shared.damaged_roads()
        yield column(
            "ORDER_FIELD",
            tr("Field with the plan's order"),
            tr("A number for each road of the plan, lowest first. Empty for all other roads."),
            "ROADS",
        )
        yield column(
            "ACTUAL_FIELD",
            tr("Field with surveyed repair times"),
            tr("Empty where a road has not been surveyed."),
            "ROADS",
            optional=True,
        )
        yield from shared.places()
        yield from advanced(shared.nominal_field(), shared.gamma(), shared.period())
        yield from shared.sampling()
        yield from shared.network_settings()
        yield sink(
            "OUTPUT",
            tr("Roads in their new order"),
            tr("The plan's roads, longest first, each marked as needed or not."),
            compat.LINES,
            optional=False,
        )
        yield shared.settlements_layer()
        yield shared.report()

    def values(self) -> Iterator[QgsProcessingOutputDefinition]:
        for name, title in (
            ("MAKESPAN", tr("Time until the work is done")),
            ("WORST_FIXED", tr("Worst case in the given order")),
            ("WORST_RESEQUENCED", tr("Worst case in the best order")),
            ("WORST_ANY_ORDER", tr("Worst case in any order")),
            ("WORST_ONE_CREW", tr("Worst case with one crew")),
            ("NOMINAL", tr("At expected times")),
            ("MEAN", tr("Mean")),
            ("STDEV", tr("Standard deviation")),
            ("CUT_OFF_COUNT", tr("Settlements that the plan misses")),
        ):
            yield QgsProcessingOutputNumber(name, title)

    def execute(self, run: AlgorithmRun) -> Results:
        from ..rrp_core.assessment.evaluation import evaluate
        from ..rrp_core.assessment.scenarios import check_sampling
        from ..rrp_core.network.settlements import CUT_OFF
        from ..rrp_core.presentation.assessment_summary import coverage_warnings, evaluation_summary
        from .inputs.doubts import voice_doubts, warn_of_unanalysed_roads
        from .inputs.given_plan import read_order, read_surveyed
        from .inputs.network_inputs import read_network_inputs
        from .layers.writing import Column
        from .results.plan_layers import write_plan
        from .results.report_file import write_report

        check_sampling(run.integer("SCENARIOS"), run.integer("SEED"))
        inputs = read_network_inputs(run)
        voice_doubts(run, inputs)
        order = read_order(run, inputs)
        evaluation = evaluate(
            inputs.problem,
            order,
            read_surveyed(run, inputs, order),
            scenarios=run.integer("SCENARIOS"),
            seed=run.integer("SEED"),
            progress=run.stage(tr("Playing the scenarios"), 0.5, 0.8),
        )
        plan, settlements = evaluation.plan, inputs.settlements
        run.warn(*coverage_warnings(evaluation, settlements, inputs.road_name))
        needed = Column(
            "rrp_needed", int, [int(j not in evaluation.unneeded) for j in plan.selection]
        )
        figures = {
            "MAKESPAN": plan.makespan,
            "WORST_FIXED": evaluation.scores.fixed,
            "WORST_RESEQUENCED": evaluation.scores.resequenced,
            "WORST_ANY_ORDER": evaluation.scores.any_order,
            "WORST_ONE_CREW": evaluation.scores.one_crew,
            "NOMINAL": evaluation.scores.nominal,
            "MEAN": evaluation.spread.mean,
            "STDEV": evaluation.spread.stdev,
        }
        warn_of_unanalysed_roads(run, inputs, plan.selection)
        results = {
            **write_report(run, inputs, "evaluation", evaluation),
            **write_plan(run, inputs, plan, extra=[needed]),
            **{name: round(figure, 9) for name, figure in figures.items()},
            "CUT_OFF_COUNT": int(
                (settlements.statuses(inputs.problem, plan.opened) == CUT_OFF).sum()
            ),
        }
        run.conclude(tr("Summary"), evaluation_summary(evaluation, settlements, run.unit))
        return results
