"""How progress, cancelling and the time limit reach long computations."""

from __future__ import annotations

import math
import time
from dataclasses import dataclass
from typing import Protocol

from .errors import Cancelled
from .text import tr


class Progress(Protocol):
    def advance(self, fraction: float) -> None:
        """Hear that this share of the work, from 0 to 1, is done."""

    def cancelled(self) -> bool: ...


class _Silent:
    def advance(self, fraction: float) -> None:
        pass

    def cancelled(self) -> bool:
        return False


SILENT: Progress = _Silent()


@dataclass(frozen=True)
class Stage:
    """The part of `whole` between two fractions."""

    whole: Progress
    start: float
    end: float

    def advance(self, fraction: float) -> None:
        self.whole.advance(self.start + fraction * (self.end - self.start))

    def cancelled(self) -> bool:
        return self.whole.cancelled()


def checkpoint(progress: Progress, fraction: float) -> None:
    """Report progress, and raise `Cancelled` if the user has asked to stop."""
    if progress.cancelled():
        raise Cancelled(tr("Cancelled."))
    progress.advance(fraction)


class Clock:
    """A time limit. Asking it for the time left also moves the progress bar and obeys cancel."""

    def __init__(self, limit: float = math.inf, progress: Progress = SILENT) -> None:
        self._started = time.monotonic()
        self._limit = limit
        self._progress = progress

    def first(self, share: float) -> Clock:
        """This clock with only a share of its limit, which leaves the rest for other work."""
        early = Clock(share * self._limit, Stage(self._progress, 0, math.sqrt(share)))
        early._started = self._started
        return early

    def sooner(self, seconds: float) -> Clock:
        """This clock with a limit that is shorter by so much."""
        early = Clock(self._limit - seconds, self._progress)
        early._started = self._started
        return early

    def elapsed(self) -> float:
        return time.monotonic() - self._started

    def remaining(self) -> float:
        elapsed = self.elapsed()
        # Most searches end long before the limit, so the bar moves fastest at first.
        checkpoint(self._progress, math.sqrt(elapsed / self._limit) if elapsed < self._limit else 1)
        return self._limit - elapsed

    def expired(self) -> bool:
        return self.remaining() <= 0
