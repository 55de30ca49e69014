"""Finds the table among the rows of a spreadsheet: below its titles, and without its blanks."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from itertools import islice

from ..errors import InputError
from ..text import first_few, tr
from .csv_text import Rows, as_typed, check_quotes, likely_separators, split_rows

HeaderTest = Callable[[list[str]], object]
"""Whether a row names the columns that the table must have."""

_MOST_TITLE_ROWS = 50
_UNIT = re.compile(r"[-–%°]?|[(\[].*[)\]]|k?m|h|min|deg(rees)?|hours|days|people|persons", re.I)
_TOTAL = re.compile(r"(grand )?(totals?|totales|totaux|sum|suma|somme):?", re.IGNORECASE)


@dataclass(frozen=True)
class Sheet:
    header: list[str]
    rows: list[list[str]]
    """Each as long as the header."""
    columns: list[int]
    """Where each column stands in the file."""
    has_total: bool
    """Whether a last row of totals was left out."""


def heading_key(name: str) -> str:
    """The same for "Longitude", " longitude " and "Longitude (°)"."""
    return re.sub(r"\(.*\)|\[.*\]|[\W_]", "", name.casefold())


def find_column(headings: Sequence[str], usual: str) -> str | None:
    """The heading that matches the first of these names to have one."""
    by_key = {heading_key(heading): heading for heading in reversed(headings)}
    return next((by_key[key] for key in map(heading_key, usual.split()) if key in by_key), None)


def is_hxl_row(cells: Sequence[object]) -> bool:
    """Humanitarian Exchange Language puts a row of tags, such as #geo+lon, below the header."""
    tags = [str(cell).strip() for cell in cells if cell not in (None, "")]
    return bool(tags) and all(re.fullmatch(r"#[a-z]\w*(\s*\+\w+)*", tag, re.I) for tag in tags)


def find_table(rows: Rows, is_header: HeaderTest) -> Sheet | None:
    """The table below the first header. None if there is no header."""
    cleaned = [[as_typed(cell.strip()) for cell in cells] for _, cells in rows]
    width = max(map(len, cleaned), default=0)
    filled = [cells + [""] * (width - len(cells)) for cells in cleaned if any(cells)]
    for place, header in enumerate(filled[:_MOST_TITLE_ROWS]):
        if is_header(header):
            body = [row for row in filled[place + 1 :] if row != header and not is_hxl_row(row)]
            if body and all(map(_UNIT.fullmatch, body[0])):
                del body[0]
            has_total = bool(body) and _TOTAL.fullmatch(next(filter(None, body[-1]))) is not None
            body = body[:-1] if has_total else body
            columns = [n for n in range(width) if header[n] or any(row[n] for row in body)]
            names = _distinct(header)
            cells = [[row[n] for n in columns] for row in body]
            return Sheet([names[n] for n in columns], cells, columns, has_total)
    return None


def find_csv_table(text: str, is_header: HeaderTest, file: str) -> Sheet | None:
    """The separator is one that splits a row into a header."""
    for separator in likely_separators(text):
        filled = (row for row in split_rows(text, separator) if "".join(row[1]).strip())
        for line, header in islice(filled, _MOST_TITLE_ROWS):
            if is_header(header):
                check_quotes(text, separator, file)
                rows = [row for row in split_rows(text, separator) if row[0] >= line]
                _check_widths(rows, file)
                return find_table(rows, is_header)
    check_quotes(text, likely_separators(text)[0], file)  # it may have hidden the header
    return None


def _check_widths(rows: Rows, file: str) -> None:
    """A stray separator moves a row's later cells into the wrong columns."""
    width = max(place for place, name in enumerate(rows[0][1], 1) if name.strip())
    if ragged := [line for line, cells in rows if "".join(cells[width:]).strip()]:
        raise InputError(
            tr(
                "In “{file}”, these lines have more cells than the header: {lines}. Put quotes "
                "round any text or number that holds the separator.",
                file=file,
                lines=first_few(ragged),
            )
        )


def _distinct(header: list[str]) -> list[str]:
    seen: Counter[str] = Counter()
    names = []
    for place, name in enumerate(header, 1):
        seen[name.casefold()] += 1
        names.append(name if name and seen[name.casefold()] == 1 else f"{name or 'field'}_{place}")
    return names
