"""Between the time that crews work and the time that passes."""

from __future__ import annotations

from dataclasses import dataclass
from datetime import datetime
from functools import cached_property
from typing import Any

from ..errors import InputError
from ..reading.values import UNIT_SECONDS
from ..text import tr

_ROUNDING = 1e-9  # of a day


@dataclass(frozen=True)
class WorkingDay:
    """All crews keep the same hours, so a schedule is made in working time and then stretched.

    Both kinds of time count from 0, in the unit of the repair times. In days, a day of work is a
    working day.
    """

    hours: float = 24.0
    unit: str = "hours"
    begun: float = 0.0
    """At time 0, the hours since the last working day began."""

    def __post_init__(self) -> None:
        if not 0 < self.hours <= 24:
            raise InputError(
                tr("Working hours a day (WORK_HOURS) must be above 0, and at most 24.")
            )

    @classmethod
    def starting(cls, hours: float, unit: str, at: float, start: datetime | None) -> WorkingDay:
        """Work begins each day `at` this hour. Without a `start`, it begins at time 0."""
        if not 0 <= at < 24:
            raise InputError(tr("The hour at which work begins (DAY_START) must be below 24."))
        clock = start.hour + start.minute / 60 + start.second / 3600 if start else at
        return cls(hours, unit, (clock - at) % 24)

    @property
    def has_nights(self) -> bool:
        return self.hours < 24

    @cached_property
    def hour(self) -> float:
        """How long an hour is."""
        return 3600 / UNIT_SECONDS[self.unit]

    @cached_property
    def working_hour(self) -> float:
        """How much work an hour holds."""
        return 1 / self.hours if self.unit == "days" else self.hour

    @property
    def stretch(self) -> float:
        """How much time passes, in the long run, for each unit of work."""
        return 24 / self.hours * self.hour / self.working_hour

    @property
    def night(self) -> float:
        return (24 - self.hours) * self.hour

    def work_by(self, time: float) -> float:
        days, rest = divmod(time / self.hour + self.begun, 24)
        worked = days * self.hours + min(rest, self.hours) - min(self.begun, self.hours)
        return worked * self.working_hour if self.has_nights else time

    def ended(self, work: Any) -> Any:
        """When so much work is over. At the close of a day, that is then. Takes arrays too."""
        return self._passed(work, -_ROUNDING)

    def span(self, start: float, end: float) -> tuple[float, float]:
        """What would start at the close of a day starts next morning."""
        started = self._passed(start, _ROUNDING)
        return started, max(started, self.ended(end))

    def _passed(self, work: Any, nudge: float) -> Any:
        if not self.has_nights:
            return work
        worked = work / self.working_hour + min(self.begun, self.hours)
        nights = (worked / self.hours + nudge) // 1
        time = (worked - self.begun) * self.hour + nights * self.night
        return time * (time > 0) + 0.0
