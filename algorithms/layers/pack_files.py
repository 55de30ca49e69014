"""Which files in a folder belong to the crews' packs."""

from __future__ import annotations

import re
from pathlib import Path

_OWN = re.compile(r"jobs\.csv|crew-\d+\.(html|gpx|kml)")


def files_of_pack(folder: str) -> list[Path]:
    """Those of an earlier run, which a new one replaces."""
    found = Path(folder).iterdir() if Path(folder).is_dir() else ()
    return [path for path in found if _OWN.fullmatch(path.name)]
