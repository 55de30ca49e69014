"""Names for jobs that last from one day to the next, and that can be read over a radio."""

from __future__ import annotations

import hashlib
from collections import Counter, defaultdict
from collections.abc import Callable, Sequence

import numpy as np
import shapely

from ..arrays import Floats, Shapes

# No vowels, so no name is a word, a month or a number like 1E3. No digit that looks like a letter.
_LETTERS = "BCDFGHJKLMNPQRSTVWXZ"
_SYMBOLS = _LETTERS + "34679"
_LENGTH = 6
_CELL_DEGREES, _CELL_METRES = 2e-5, 2.0
_CELL_OFFSET = 0.381966  # keeps round coordinates away from the edges of the cells


def job_names(
    roads: Shapes,
    to_degrees: Callable[[Floats], Floats] | None = None,
    given: Sequence[str | None] | None = None,
) -> list[str]:
    """A name for each blocked road, from where its centre and ends lie, to about two metres.

    These names must never change between releases, since progress tables hold them. `to_degrees`
    makes them the same in every CRS. A `given` name is kept unless several roads have it. In the
    rare case that two names would be equal, both get longer.
    """
    ends, owner = shapely.get_coordinates(shapely.boundary(roads), return_index=True)
    xy = np.vstack([shapely.get_coordinates(shapely.centroid(roads)), ends])
    cells = to_degrees(xy) / _CELL_DEGREES if to_degrees else xy / _CELL_METRES
    centres, ends = np.split(np.floor(cells + _CELL_OFFSET).astype(np.int64), [len(roads)])
    ends_of = defaultdict(list)
    for road, cell in zip(owner.tolist(), ends.tolist()):
        ends_of[road].append(cell)
    places = [str([centre, sorted(ends_of[road])]) for road, centre in enumerate(centres.tolist())]

    kept = [(name or "").strip().upper() for name in given or [None] * len(roads)]
    uses = Counter(kept)
    kept = [name if uses[name] == 1 else "" for name in kept]
    names = [name or spelt for name, spelt in zip(kept, _spelt(places))]
    uses = Counter(names)
    clashing = [road for road, name in enumerate(names) if uses[name] > 1 and not kept[road]]
    for road in sorted(
        clashing, key=lambda road: (places[road], shapely.normalize(roads[road]).wkb)
    ):
        stem = names[road]
        spares = (f"{stem}{_LETTERS[n % 20]}{n // 20 or ''}" for n in range(len(roads) + 1))
        names[road] = next(spare for spare in spares if spare not in uses)
        uses[names[road]] = 1
    return names


def _spelt(places: Sequence[str]) -> list[str]:
    digests = b"".join(hashlib.sha256(place.encode()).digest()[:8] for place in places)
    numbers, columns = np.frombuffer(digests, ">u8"), []
    for symbols in (_LETTERS, *[_SYMBOLS] * (_LENGTH - 1)):
        numbers, digits = np.divmod(numbers, np.uint64(len(symbols)))
        columns.append(np.array(list(symbols))[digits.astype(np.int64)])
    return np.column_stack(columns).view(f"U{_LENGTH}").ravel().tolist()
