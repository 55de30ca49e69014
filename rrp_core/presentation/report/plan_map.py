"""The map of a plan, with numbers that never overlap."""

from __future__ import annotations

import math
from typing import Any

import numpy as np
import shapely
from matplotlib.figure import Figure
from matplotlib.lines import Line2D

from ...arrays import Floats, Shapes
from ...network.lines import Lines
from ...plan import Plan
from ...text import number, tr
from .. import palette
from ..legends import job_legend, status_titles
from .context import ReportContext

_WIDTH, _TALLEST = 7.2, 5.5  # inches
_MOST_NUMBERS = 90
_MARKS = {
    "connected": ("o", "#ffffff", 3),
    "restored": ("o", palette.WAIT[1], 4.5),
    "cut_off": ("s", "#e69f00", 5),
    "unreachable": ("X", palette.ALERT, 7),
    "off_network": ("^", "#000000", 5),
}


def plan_map(plan: Plan, context: ReportContext) -> tuple[Figure, int]:
    """The figure, and how many jobs there was room to number."""
    west, south, east, north = _extent(context)
    span = max(east - west, north - south)
    width, height = (max(side, span / 3) + span / 8 for side in (east - west, north - south))
    metres_per_inch = max(width / _WIDTH, height / _TALLEST)
    figure = Figure(figsize=(_WIDTH, height / metres_per_inch))
    axes = figure.add_axes((0, 0, 1, 1), xticks=[], yticks=[])
    size = np.array([_WIDTH * metres_per_inch, height])
    corner = np.array([west + east, south + north]) / 2 - size / 2
    axes.set(xlim=(corner[0], corner[0] + size[0]), ylim=(corner[1], corner[1] + size[1]))
    crowded = len(plan.steps) > 200
    scale = 0.4 if crowded else 1

    roads = np.array([step.job.key for step in plan.steps], dtype=np.int64)
    waiting = np.setdiff1d(np.array([job.key for job in plan.problem.jobs], dtype=int), roads)
    _draw(axes, context.roads, color=palette.ROAD, lw=0.5 * scale, label=tr("Open road"))
    if len(waiting):
        label = tr("Blocked, not in the plan")
        _draw(axes, context.roads[waiting], color=palette.ALERT, lw=scale, label=label)
    _draw_places(axes, plan, context, scale)

    colours = [palette.INK] * len(roads)
    middles = shapely.get_coordinates(_middles(context.roads[roads]))
    attribute, entries = job_legend(plan)
    classes = np.array([getattr(step, attribute) for step in plan.steps])
    for title, first, last, colour in entries:
        places = np.flatnonzero((classes >= first) & (classes <= last))
        _draw(axes, context.roads[roads[places]], color=palette.INK, lw=4 * scale, zorder=4)
        _draw(
            axes, context.roads[roads[places]], color=colour, lw=2.8 * scale, zorder=5, label=title
        )
        dots = {"ms": 4.5 * scale, "mfc": colour, "mec": palette.INK, "mew": 0.4 * scale}
        axes.plot(*middles[places].T, "o", zorder=6, **dots)  # short jobs would not show
        for place in places:
            colours[place] = colour
    points = 72 / metres_per_inch
    numbered = _number(axes, middles, (middles - corner) * points, size * points, colours)

    _scale_bar(axes, corner, size)
    axes.legend(loc="upper left", bbox_to_anchor=(0, 0), ncol=3, frameon=False, fontsize=7.5)
    return figure, numbered


def _extent(context: ReportContext) -> Floats:
    """Of the roads and the settlements near them. A stray one must not shrink the map."""
    corners = shapely.total_bounds(context.roads).reshape(2, 2)
    margin, xy = (
        np.ptp(corners, axis=0).max() / 4,
        shapely.get_coordinates(context.settlement_points),
    )
    near = ((xy > corners[0] - margin) & (xy < corners[1] + margin)).all(axis=1)
    shown = np.vstack([corners, xy[near]])
    return np.concatenate([shown.min(axis=0), shown.max(axis=0)])


def _middles(roads: Shapes) -> Shapes:
    return shapely.line_interpolate_point(roads, 0.5, normalized=True)


def _draw(axes: Any, roads: Shapes, **style: Any) -> None:
    """Many roads to a line, with gaps between: far quicker than a line each."""
    for first in range(0, len(roads), 2000):
        lines = Lines(roads[first : first + 2000])
        xy = np.insert(lines.xy, lines.last + 1, np.nan, axis=0)
        axes.add_line(Line2D(*xy.T, solid_capstyle="round", **style))
        style.pop("label", None)


def _draw_places(axes: Any, plan: Plan, context: ReportContext, scale: float) -> None:
    statuses = context.settlements.statuses(plan.problem, plan.opened)
    for status, (marker, colour, size) in _MARKS.items():
        xy = shapely.get_coordinates(context.settlement_points[statuses == status])
        if len(xy):
            style = {"ms": size * scale, "mew": 0.4 * scale}
            label = status_titles()[status]
            axes.plot(*xy.T, marker, mfc=colour, mec=palette.INK, zorder=3, label=label, **style)
    depots = shapely.get_coordinates(context.depots)
    size = 13 if len(depots) < 10 else 7
    axes.plot(
        *depots.T,
        "*",
        ms=size,
        mfc="#009e73",
        mec=palette.INK,
        mew=0.4,
        zorder=7,
        label=tr("Depot"),
    )


def _number(axes: Any, middles: Floats, anchors: Floats, frame: Floats, colours: list[str]) -> int:
    """Give each job, in order, the nearest free spot. `anchors` and `frame` are in points."""
    angles = np.radians(
        [45, 135, -45, -135, 0, 180, 90, -90, 20, 160, -20, -160, 70, 110, -70, -110]
    )
    ring = np.column_stack([np.cos(angles), np.sin(angles)])
    offsets = np.vstack([radius * ring for radius in (13, 21, 30, 40, 52)])
    shown = anchors[:_MOST_NUMBERS]
    # Centres and half sizes of what must stay visible.
    taken, halves, count = shown, np.full((len(shown), 2), 2.5), 0
    for order, anchor in enumerate(shown, 1):
        half, spots = np.array([3.4 + 2.6 * len(str(order)), 6.2]), anchor + offsets
        clashes = (np.abs(spots[:, None] - taken) < half + halves).all(axis=2).any(axis=1)
        free = ~clashes & (spots > half).all(axis=1) & (spots < frame - half).all(axis=1)
        if not free.any():
            continue
        spot, colour = free.argmax(), colours[order - 1]
        taken, halves, count = np.vstack([taken, spots[spot]]), np.vstack([halves, half]), count + 1
        place = middles[order - 1] + offsets[spot] * np.ptp(axes.get_xlim()) / frame[0]
        axes.plot(
            *np.column_stack([middles[order - 1], place]), color=palette.INK, lw=0.4, zorder=5
        )
        axes.text(
            *place,
            str(order),
            ha="center",
            va="center_baseline",
            size=7,
            weight="bold",
            color="black" if palette.is_light(colour) else "white",
            bbox={"boxstyle": "round,pad=0.25", "fc": colour, "ec": palette.INK, "lw": 0.4},
            zorder=8,
        )
    return count


def _scale_bar(axes: Any, corner: Floats, size: Floats) -> None:
    magnitude = 10.0 ** math.floor(math.log10(size[0] / 5))
    length = max(n * magnitude for n in (1, 2, 5) if n * magnitude <= size[0] / 5)
    x, y = corner[0] + 0.98 * size[0] - length, corner[1] + size[1] + 0.012 * size[0]
    axes.plot(
        [x, x + length], [y, y], color=palette.INK, lw=2, clip_on=False, solid_capstyle="butt"
    )
    axes.text(
        x - 0.01 * size[0], y, f"{number(length / 1000)} km", ha="right", va="center", size=7.5
    )
