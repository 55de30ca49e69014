"""The report's charts. They hold no text of the user's, and use no global state of pyplot's."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np
from matplotlib.collections import PolyCollection
from matplotlib.figure import Figure
from matplotlib.ticker import FuncFormatter, MaxNLocator

from ...arrays import Floats
from ...plan import Plan
from ...text import number, tr
from .. import palette

_WIDTH = 7.2
_SURE, _DOUBT = palette.WAIT[2], "#9ccbee"


def _chart(height: float, x_title: str, y_title: str = "") -> tuple[Figure, Any]:
    figure = Figure(figsize=(_WIDTH, height))
    axes = figure.add_axes((0.09, 0.1, 0.89, 0.88))
    axes.set_xlabel(x_title, size=8.5)
    axes.set_ylabel(y_title, size=8.5)
    axes.tick_params(labelsize=8)
    axes.grid(color="#e6e6e6", lw=0.6)
    axes.set_axisbelow(True)
    for axis in (axes.xaxis, axes.yaxis):
        axis.set_major_formatter(FuncFormatter(lambda value, _: number(round(value, 9) + 0)))
    for side in ("top", "right"):
        axes.spines[side].set_visible(False)
    return figure, axes


def _legend(axes: Any) -> None:
    axes.legend(loc="lower left", bbox_to_anchor=(0, 1), ncol=3, frameon=False, fontsize=8)


def _time(unit: str) -> str:
    return tr("Time from the first start ({unit})", unit=unit)


def gantt(plan: Plan, unit: str) -> Figure:
    """A row for each crew, or without crews for each job."""
    steps = plan.steps
    by_crew = steps[0].crew is not None
    rows = np.array([step.crew or step.order for step in steps])
    count = int(rows.max())
    height = min(0.7 + count * (0.42 if by_crew else 0.135), 8.2 if count <= 60 else 6)
    figure, axes = _chart(max(height, 1.2), _time(unit), tr("Crew") if by_crew else tr("Job"))
    starts, ends = np.array([(step.start, step.end) for step in steps]).T
    least, most = np.array([(step.job.minimum, step.job.maximum) for step in steps]).T
    longest = ends if by_crew else starts + most
    thickness = 0.5 if count > 120 else 0.36

    def bars(rights: Floats, **style: Any) -> None:
        x = np.column_stack([starts, rights, rights, starts])
        y = rows[:, None] + thickness * np.array([-1, -1, 1, 1])
        axes.add_collection(PolyCollection(np.dstack([x, y]), **style))

    bars(longest, facecolors=_DOUBT, lw=0, label=tr("Up to its longest time"))
    bars(starts + least, facecolors=_SURE, lw=0, label=tr("Shortest time"))
    last = max(longest.max(), ends.max()) or 1.0
    if by_crew:
        wide = (ends - starts) / last * _WIDTH * 0.89 * 72
        bars(ends, facecolors="none", edgecolors="white", lw=np.minimum(wide / 8, 1))
        box = {"boxstyle": "round,pad=0.12", "fc": "white", "lw": 0}
        for step, room in zip(steps, wide):
            if room > 3.5 + 4.2 * len(str(step.order)) and count <= 30:
                middle = (step.start + step.end) / 2
                axes.text(
                    middle, step.crew, step.order, ha="center", va="center", size=6.5, bbox=box
                )
    elif np.abs(ends - longest).max() > 1e-6:
        size = 5 if count <= 60 else 1
        axes.plot(ends, rows, "|", color=palette.ALERT, ms=size, mew=1.5, label=tr("Planned end"))
    axes.set(xlim=(0, last * 1.01), ylim=(count + 0.7, 0.3))
    axes.grid(False, axis="y")
    if count <= 60:
        axes.set_yticks(range(1, count + 1))
        axes.tick_params(axis="y", labelsize=8 if by_crew else 6.5)
    _legend(axes)
    return figure


def _staircase(times: Sequence[float], values: Sequence[float], unit: str, title: str) -> Figure:
    figure, axes = _chart(2.0, _time(unit), title)
    last = max(times) or 1.0
    x, y = [0, *times, 1.03 * last], [0, *values, values[-1]]
    axes.fill_between(x, y, step="post", color=_DOUBT, alpha=0.5, lw=0)
    axes.step(x, y, where="post", color=_SURE, lw=1.3)
    axes.set(xlim=(0, 1.03 * last), ylim=(0, 1.05 * (max(values) or 1)))
    axes.yaxis.set_major_locator(MaxNLocator(5, integer=True))
    return figure


def people_reconnected(plan: Plan, unit: str) -> Figure:
    demand = plan.problem.demand
    reached = plan.problem.cut_off.intersection(plan.opened)
    times, people = zip(*sorted((plan.opened[island], demand[island]) for island in reached))
    return _staircase(times, np.cumsum(people).tolist(), unit, tr("People reconnected"))


def jobs_at_once(plan: Plan, unit: str) -> Figure:
    times, counts = zip(*plan.workload)
    return _staircase(times, counts, unit, tr("Jobs under way"))


def distributions(samples: Mapping[str, tuple[Floats, float]], unit: str) -> Figure:
    """For each name, its makespans and its exact worst case, on one scale."""
    figure, axes = _chart(
        0.6 + 0.55 * len(samples), tr("Time until the work is done ({unit})", unit=unit)
    )
    low = min(makespans.min() for makespans, _ in samples.values())
    high = max(worst for _, worst in samples.values())
    margin = (high - low) / 40 or 0.5
    edges = np.linspace(low - margin, high + margin, 70)
    for row, (makespans, _) in enumerate(samples.values()):
        counts = np.histogram(makespans, edges)[0]
        heights = -0.75 * counts / counts.max()
        axes.bar(edges[:-1], heights, np.diff(edges), row + 0.35, align="edge", color=_DOUBT)
    rows = np.arange(len(samples)) + 0.35
    means = [makespans.mean() for makespans, _ in samples.values()]
    axes.plot(means, rows, "o", color=_SURE, ms=5, label=tr("Mean"))
    worsts = [worst for _, worst in samples.values()]
    axes.plot(worsts, rows, "D", color=palette.ALERT, ms=5, label=tr("Exact worst case"))
    axes.set_yticks(range(len(samples)))
    axes.set_yticklabels(list(samples))
    axes.set_ylim(len(samples) - 0.4, -0.55)
    axes.grid(False, axis="y")
    _legend(axes)
    return figure


def gamma_curves(curves: Mapping[str, Mapping[float, float]], unit: str, *, dots: bool) -> Figure:
    """Curves often coincide, so each is drawn thinner than the one beneath it."""
    figure, axes = _chart(2.5, tr("Budget of uncertainty Γ"), tr("Worst case ({unit})", unit=unit))
    for place, (name, curve) in enumerate(curves.items(), 1):
        width = 1.2 + 1.1 * (len(curves) - place)
        style = {"color": palette.distinct_colour(place), "lw": width, "ms": 3 + width}
        axes.plot(*zip(*sorted(curve.items())), "o-" if dots else "-", label=name, **style)
    _legend(axes)
    return figure
