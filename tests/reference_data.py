"""Other people's data, which lies outside the project. Tests that need it skip without it."""

import os
from pathlib import Path

import pytest

ROOT = Path(__file__).resolve().parents[1]
FOLDER = Path(os.environ.get("RRP_REFERENCE_DATA", ROOT.parent / "shared"))


def reference(name):
    if not (FOLDER / name).exists():
        pytest.skip(f"{name} is not in RRP_REFERENCE_DATA")
    return FOLDER / name
