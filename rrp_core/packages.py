"""Which Python packages are at hand. This module needs none of them."""

from __future__ import annotations

import re
import sys
from contextlib import suppress
from importlib import import_module, metadata

OLDEST = {
    "numpy": (1, 20),
    "scipy": (1, 5),
    "networkx": (2, 5),
    "shapely": (2, 0),
    "matplotlib": (3, 3),
    "pulp": (2, 6),
    "highspy": (1, 9),  # 1.8 does not load beside numpy 1.20
}
_COMPILED_PARTS = {
    "scipy": ("sparse.csgraph", "spatial", "optimize"),
    "matplotlib": ("figure", "backends.backend_agg"),
}
"""Modules that can fail to load although their package imports."""
ESSENTIAL = ("numpy", "scipy", "networkx", "shapely")


def release(version: str | None) -> tuple[int, ...]:
    return tuple(map(int, re.findall(r"\d+", version or "")[:2]))


def version_of(package: str) -> str | None:
    """None if it, or a part of it that is used, cannot be imported."""
    listed = None
    with suppress(metadata.PackageNotFoundError):
        listed = metadata.version(package)
    # One that is too old is not loaded, or its replacement would need a restart.
    if listed and package not in sys.modules and release(listed) < OLDEST[package]:
        return listed
    try:
        module = import_module(package)
        for part in _COMPILED_PARTS.get(package, ()):
            import_module(f"{package}.{part}")
    except Exception:  # a package built for another numpy can fail in any way
        return None
    return getattr(module, "__version__", listed)


def usable(package: str) -> bool:
    return release(version_of(package)) >= OLDEST[package]
