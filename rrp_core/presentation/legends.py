"""Legend entries that the layer styles and the report's map share."""

from __future__ import annotations

from typing import TYPE_CHECKING, NamedTuple

from ..text import tr
from . import palette

if TYPE_CHECKING:
    from ..plan import Plan


class Entry(NamedTuple):
    title: str
    first: int
    last: int
    colour: str


def order_entries(jobs: int) -> list[Entry]:
    classes, entries = min(jobs, len(palette.ORDER)), []
    for place in range(classes):
        first, last = jobs * place // classes + 1, jobs * (place + 1) // classes
        numbers = str(first) if first == last else f"{first}–{last}"
        if first == 1:
            title = tr("Start first: no. {jobs}", jobs=numbers)
        elif last == jobs:
            title = tr("Start last: no. {jobs}", jobs=numbers)
        else:
            title = tr("Then: no. {jobs}", jobs=numbers)
        shade = place * (len(palette.ORDER) - 1) // max(classes - 1, 1)
        entries.append(Entry(title, first, last, palette.ORDER[shade]))
    return entries


def crew_entries(crews: int) -> list[Entry]:
    """Crews beyond the distinct colours share the last entry."""
    own = crews if crews <= len(palette.DISTINCT) else len(palette.DISTINCT) - 1
    entries = [
        Entry(tr("Crew {number}", number=crew), crew, crew, palette.distinct_colour(crew))
        for crew in range(1, own + 1)
    ]
    if own < crews:
        title = tr("Crews {first}–{last}", first=own + 1, last=crews)
        entries.append(Entry(title, own + 1, crews, palette.DISTINCT[-1]))
    return entries


def job_legend(plan: Plan) -> tuple[str, list[Entry]]:
    """The attribute of a step that sets its colour, "crew" or "order", and the classes of it."""
    crews = max((step.crew or 0 for step in plan.steps), default=0)
    return ("crew", crew_entries(crews)) if crews else ("order", order_entries(len(plan.steps)))


def status_titles() -> dict[str, str]:
    return {
        "restored": tr("Reconnected by the plan"),
        "cut_off": tr("Cut off"),
        "connected": tr("Connected already"),
        "unreachable": tr("Unreachable by any repair"),
        "off_network": tr("Too far from any road"),
    }
