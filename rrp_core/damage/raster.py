"""The road that lies in the blocking cells of a raster, which may be larger than memory."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ..arrays import Floats, Ints, Mask, expand, run_starts
from ..background import one_ahead
from ..errors import InputError
from ..limits import MAX_CELLS_CROSSED
from ..network.lines import Lines
from ..progress import Progress, checkpoint
from ..text import tr
from .spans import Spans

_STRAIGHT_METRES = 500.0  # over this, a straight road is straight in any CRS to a centimetre
_STRAIGHT_CELLS = 128
_BATCH = 500_000  # cells


@dataclass(frozen=True)
class HazardRaster:
    size: tuple[int, int]
    """Columns and rows."""
    to_cells: Callable[[Floats], Floats]
    """From the roads' metres to columns and rows, with their fractions."""
    read: Callable[[int, int, int, int], Mask]
    """Whether each cell blocks, in the window with this column, row, width and height."""
    rates: tuple[float, float]
    """The shortest and longest time for 100 m."""
    block: tuple[int, int] = (256, 256)
    """The size of the windows that are quickest to read."""


class _Legs(NamedTuple):
    """Straight pieces of road. Each row is a measure and two coordinates."""

    begin: Floats
    end: Floats

    def only(self, rows: np.ndarray) -> _Legs:
        return _Legs(self.begin[rows], self.end[rows])

    def at_most(self, length: float) -> _Legs:
        way = self.end - self.begin
        counts = np.ceil(np.hypot(way[:, 1], way[:, 2]) / length).astype(np.int64).clip(1)
        if counts.max(initial=1) == 1:
            return self
        step, leg = expand(np.zeros_like(counts), counts)
        way = way[leg] / counts[leg, None]
        begin = self.begin[leg] + step[:, None] * way
        return _Legs(begin, begin + way)


def spans_in_cells(lines: Lines, raster: HazardRaster, progress: Progress) -> Spans | None:
    """Exact to the edges of the cells. None if no road lies within the raster.

    Roads are taken in the order of the blocks, and only blocks that they touch are read. The cost
    is linear in the cells crossed, and the memory is that of two batches and one block.
    """
    legs = _legs_within(lines, raster, progress)
    cells = np.abs(np.floor(legs.end[:, 1:]) - np.floor(legs.begin[:, 1:])).sum(axis=1) + 1
    if cells.sum() > MAX_CELLS_CROSSED:
        raise InputError(
            tr(
                "The roads cross over {most} cells of the raster. Resample it to larger cells.",
                most=float(MAX_CELLS_CROSSED),
            )
        )
    if not len(cells):
        return None
    legs = legs.at_most(_STRAIGHT_CELLS)
    order = np.argsort(_block_numbers(np.floor(legs.begin[:, 1:]).astype(np.int64), raster))
    batches, found = np.array_split(order, 1 + int(cells.sum()) // _BATCH), []
    cuts = one_ahead(_cut_at_cells(legs.only(batch)) for batch in batches)
    for number, (starts, ends, cell) in enumerate(cuts):
        checkpoint(progress, 0.2 + 0.8 * number / len(batches))
        blocking = _blocking(cell, raster)
        wet = Spans(starts[blocking], ends[blocking], cell[blocking, 0]).union()
        found.append(Spans(*wet, np.zeros(len(wet[0]), dtype=np.int64)))
    return Spans.of(*found)


def _legs_within(lines: Lines, raster: HazardRaster, progress: Progress) -> _Legs:
    found: list[_Legs] = []
    for segments in np.array_split(lines.segments, 1 + len(lines.segments) // (_BATCH // 4)):
        checkpoint(progress, 0.2 * len(found) * _BATCH / 4 / (len(lines.segments) + 1))
        ends = (np.column_stack([lines.measure[v], lines.xy[v]]) for v in (segments, segments + 1))
        legs = _Legs(*ends).at_most(_STRAIGHT_METRES)
        for side in legs:
            side[:, 1:] = raster.to_cells(side[:, 1:])
        low, high = np.minimum(*legs)[:, 1:], np.maximum(*legs)[:, 1:]
        across, down = (np.isfinite(low + high) & (high >= 0) & (low < raster.size)).T
        found.append(legs if (across & down).all() else legs.only(across & down))
    return _Legs(*map(np.concatenate, zip(*found)))


def _cut_at_cells(legs: _Legs) -> tuple[Floats, Floats, Ints]:
    """The measures between which a leg is in one cell, and that cell's column and row."""
    way, count = legs.end - legs.begin, len(legs.begin)
    owners, shares = [np.arange(count)] * 2, [np.zeros(count), np.ones(count)]
    for axis in (1, 2):
        first, last = (np.floor(side[:, axis]).astype(np.int64) for side in legs)
        edges, leg = expand(np.minimum(first, last) + 1, np.maximum(first, last) + 1)
        owners.append(leg)
        shares.append((edges - legs.begin[leg, axis]) / way[leg, axis])
    leg, share = np.concatenate(owners), np.concatenate(shares).clip(0, 1)
    order = np.argsort(2 * leg + share, kind="stable")
    leg, share = leg[order], share[order]
    within = np.flatnonzero((leg[1:] == leg[:-1]) & (share[1:] > share[:-1]))
    leg, since, until = leg[within], share[within], share[within + 1]
    middles = legs.begin[leg, 1:] + ((since + until) / 2)[:, None] * way[leg, 1:]
    starts, ends = (legs.begin[leg, 0] + part * way[leg, 0] for part in (since, until))
    return starts, ends, np.floor(middles).astype(np.int64)


def _block_numbers(cells: Ints, raster: HazardRaster) -> Ints:
    return cells[:, 1] // raster.block[1] * raster.size[0] + cells[:, 0] // raster.block[0]


def _blocking(cells: Ints, raster: HazardRaster) -> Mask:
    blocking = np.zeros(len(cells), dtype=bool)
    (columns, rows), (width, height) = cells.T, raster.size
    inside = np.flatnonzero((columns >= 0) & (rows >= 0) & (columns < width) & (rows < height))
    blocks = _block_numbers(cells[inside], raster)
    order = np.argsort(blocks, kind="stable")
    for group in np.split(inside[order], np.flatnonzero(run_starts(blocks[order])))[1:]:
        corner = cells[group[0]] // raster.block * raster.block
        extent = np.minimum(raster.block, raster.size - corner)
        column, row = (cells[group] - corner).T
        blocking[group] = raster.read(*corner.tolist(), *extent.tolist())[row, column]
    return blocking
