"""One run of an algorithm: its parameter values, its log and its progress bar."""

from __future__ import annotations

from collections.abc import Iterable
from typing import Any

from qgis.core import (
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProcessingOutputLayerDefinition,
    QgsProperty,
)
from qgis.PyQt.QtCore import QDateTime

from ...rrp_core.errors import InputError
from ...rrp_core.progress import Progress, Stage
from ...rrp_core.reading.values import TIME_UNITS, unit_symbol
from ...rrp_core.text import tr
from ..host.compat import plain

Results = dict[str, Any]
"""Values and destinations, by output name."""


class AlgorithmRun:
    def __init__(
        self,
        algorithm: QgsProcessingAlgorithm,
        parameters: dict[str, Any],
        context: QgsProcessingContext,
        feedback: QgsProcessingFeedback | None,
    ) -> None:
        self.algorithm, self.parameters, self.context = algorithm, dict(parameters), context
        self._feedback = feedback or QgsProcessingFeedback()
        self.warnings: list[str] = []

    def value(self, kind: str, name: str) -> Any:
        """`kind` completes the name of a QGIS method, as in `parameterAsDouble`."""
        return getattr(self.algorithm, f"parameterAs{kind}")(self.parameters, name, self.context)

    def given(self, name: str) -> bool:
        value = plain(self.parameters.get(name))
        if isinstance(value, QgsProcessingOutputLayerDefinition):
            value = self.address(value)  # batch mode wraps even a blank output
        return self.takes(name) and value is not None and value != ""

    def address(self, value: Any) -> str:
        """The path or id of a layer, out of whatever QGIS has wrapped it in."""
        if isinstance(value, QgsProcessingOutputLayerDefinition):
            value = value.sink
        if isinstance(value, QgsProperty):
            return value.valueAsString(self.context.expressionContext())[0]
        return str(value)

    def takes(self, name: str) -> bool:
        return self.algorithm.parameterDefinition(name) is not None

    def number(self, name: str) -> float:
        return self.value("Double", name)

    def integer(self, name: str) -> int:
        return self.value("Int", name)

    def flag(self, name: str) -> bool:
        return self.value("Boolean", name)

    def choice(self, name: str) -> int:
        return self.value("Enum", name)

    def text(self, name: str) -> str:
        return self.value("String", name) if self.takes(name) else ""

    def moment(self, name: str) -> QDateTime | None:
        if not self.given(name):
            return None
        moment = self.value("DateTime", name)
        unset = isinstance(self.parameters[name], QDateTime)  # as an untouched dialog sends it
        if not moment.isValid() and not unset:
            raise InputError(
                tr("{name} must be a date and time, as in 2015-04-26T06:00.", name=name)
            )
        return moment if moment.isValid() else None

    @property
    def time_unit(self) -> str:
        return TIME_UNITS[self.choice("TIME_UNIT")]

    @property
    def unit(self) -> str:
        return unit_symbol(self.time_unit)

    def say(self, *lines: str) -> None:
        for line in lines:
            self._feedback.pushInfo(line)

    def warn(self, *warnings: str) -> None:
        for warning in warnings:
            if warning not in self.warnings:
                self.warnings.append(warning)
                self._feedback.pushWarning(warning)

    def conclude(self, heading: str, lines: Iterable[str]) -> None:
        self.say("", heading, *(f"• {line}" for line in lines))

    def stage(self, title: str, start: float, end: float) -> Progress:
        self._feedback.setProgressText(title)
        return Stage(self, start, end)

    def advance(self, fraction: float) -> None:
        if 100 * fraction >= self._feedback.progress() + 0.2 or fraction == 1:
            self._feedback.setProgress(100 * fraction)

    def cancelled(self) -> bool:
        return self._feedback.isCanceled()
