"""Keeps Python's cycle collector from slowing a run on a large layer."""

from __future__ import annotations

import gc
from collections.abc import Iterator
from contextlib import contextmanager

_PATIENT = 2_000_000


@contextmanager
def rare_collections() -> Iterator[None]:
    """By default the collector rescans every feature held so far, for a tenth of the run time."""
    usual = gc.get_threshold()
    if usual[0] == _PATIENT:  # another run has set it, and will put it back
        yield
        return
    gc.set_threshold(_PATIENT, *usual[1:])
    try:
        yield
    finally:
        gc.set_threshold(*usual)
