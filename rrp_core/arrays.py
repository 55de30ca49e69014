"""Array types, and the few whole-array idioms that numpy has no name for."""

from __future__ import annotations

from typing import TYPE_CHECKING

import numpy as np
from numpy.typing import ArrayLike
from scipy.sparse import coo_matrix
from scipy.sparse.csgraph import connected_components

if TYPE_CHECKING:
    from typing import Any

    from numpy.typing import NDArray
    from typing_extensions import TypeAlias

    Floats: TypeAlias = NDArray[np.float64]
    Ints: TypeAlias = NDArray[np.int64]
    Mask: TypeAlias = NDArray[np.bool_]
    Shapes: TypeAlias = NDArray[Any]  # of shapely geometries
else:  # NDArray came in numpy 1.21, and QGIS for macOS has 1.20
    Floats = Ints = Mask = Shapes = np.ndarray


def components(size: int, first: ArrayLike, second: ArrayLike) -> Ints:
    """Label `size` nodes so that each `first[i]` has the label of `second[i]`."""
    ends = np.asarray(first, dtype=np.int64), np.asarray(second, dtype=np.int64)
    joins = coo_matrix((np.ones(len(ends[0]), dtype=bool), ends), shape=(size, size))
    return connected_components(joins, directed=False)[1].astype(np.int64)


def run_starts(*keys: np.ndarray) -> Mask:
    """True where any of the keys differs from its previous row."""
    starts = np.zeros(len(keys[0]), dtype=bool)
    starts[:1] = True
    for key in keys:
        starts[1:] |= key[1:] != key[:-1]
    return starts


def expand(starts: Ints, stops: Ints) -> tuple[Ints, Ints]:
    """All of `range(starts[i], stops[i])` end to end, and for each value its `i`."""
    counts = stops - starts
    owners = np.repeat(np.arange(len(starts)), counts)
    return np.arange(len(owners)) + (stops - np.cumsum(counts))[owners], owners


def best_of_each(group: Ints, *keys: np.ndarray) -> Ints:
    """For each group, the row with the least keys, the first key counting most."""
    order = np.lexsort((*reversed(keys), group))
    return order[run_starts(group[order])]
