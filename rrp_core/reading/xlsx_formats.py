"""GDAL drops the time of day from an xlsx cell that shows its hour with one digit, as in h:mm."""

from __future__ import annotations

import re
from pathlib import Path
from zipfile import BadZipFile, ZipFile

from ..limits import MAX_SHEET_BYTES

_STYLES, _SHORT_HOUR = "xl/styles.xml", re.compile(rb"(?<![hH\[])[hH](?=\\?[:.]mm)")


def with_whole_times(path: str, scratch: Path) -> str:
    """The path of a copy in which such cells show two digits, if there are any."""
    try:
        with ZipFile(path) as original:
            size = sum(member.file_size for member in original.infolist())
            if size > 10 * MAX_SHEET_BYTES or not _SHORT_HOUR.search(
                styles := original.read(_STYLES)
            ):
                return path
            with ZipFile(scratch / "copy.xlsx", "w") as copy:
                for name in original.namelist():
                    copy.writestr(
                        name,
                        _SHORT_HOUR.sub(b"hh", styles) if name == _STYLES else original.read(name),
                    )
    except (BadZipFile, KeyError, OSError):
        return path  # not an xlsx file, or a damaged one, which its reader will say
    return str(scratch / "copy.xlsx")
