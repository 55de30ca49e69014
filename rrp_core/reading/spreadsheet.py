"""Reads a CSV file as spreadsheets save it."""

from __future__ import annotations

import codecs
import csv
import io
import re
from collections import Counter
from dataclasses import dataclass

_DELIMITERS = ",;\t|"
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_AXES = (
    ({"lon", "long", "lng", "longitude", "longitud"}, {"lat", "latitude", "latitud"}, True),
    ({"x", "xcoord", "pointx", "easting"}, {"y", "ycoord", "pointy", "northing"}, False),
)


@dataclass(frozen=True)
class Sheet:
    header: list[str]
    rows: list[list[str]]
    """As long as the header, unless a row has more cells that are not empty."""
    lines: list[int]
    """Where each row stands in the file."""
    encoding_guessed: bool


def coordinate_columns(header: list[str]) -> tuple[int, int, bool] | None:
    """The positions of X and Y, and whether their names say that they are degrees."""
    names = [re.sub(r"\(.*\)|[\W_]", "", name.casefold()) for name in header]
    for x_names, y_names, degrees in _AXES:
        x, y = ([i for i, name in enumerate(names) if name in axis] for axis in (x_names, y_names))
        if len(x) == len(y) == 1:
            return x[0], y[0], degrees
    return None


def read_sheet(data: bytes) -> Sheet | None:
    """The table below the first row that names coordinate columns. None if no row does."""
    text, guessed = _decode(data)
    for delimiter in _DELIMITERS:
        lines = io.StringIO(text, newline=None)
        reader = csv.reader(lines, delimiter=delimiter, skipinitialspace=True)
        try:
            table = [(reader.line_num, _trimmed(row)) for row in reader]
        except csv.Error:
            continue
        for place, (_, header) in enumerate(table[:50]):
            if coordinate_columns(header):
                body = [(line, row) for line, row in table[place + 1 :] if row and row != header]
                rows = [row + [""] * (len(header) - len(row)) for _, row in body]
                return Sheet(_distinct(header), rows, [line for line, _ in body], guessed)
    return None


def _decode(data: bytes) -> tuple[str, bool]:
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            return data.decode(encoding, errors="replace"), False
    if b"\0" in data[:2]:
        return data.decode("utf-16-be" if data[0] == 0 else "utf-16-le", errors="replace"), False
    try:
        return data.decode("utf-8-sig").rstrip("\x1a"), False
    except UnicodeDecodeError:
        return data.decode("cp1252", errors="replace"), True


def _trimmed(row: list[str]) -> list[str]:
    cells = [cell.strip() for cell in row]
    while cells and not cells[-1]:
        cells.pop()
    return cells


def _distinct(header: list[str]) -> list[str]:
    seen: Counter[str] = Counter()
    names = []
    for place, name in enumerate(header, 1):
        seen[name.casefold()] += 1
        names.append(name if name and seen[name.casefold()] == 1 else f"{name or 'field'}_{place}")
    return names
