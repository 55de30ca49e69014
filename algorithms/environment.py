"""Which packages and programs are at hand."""

from __future__ import annotations

import platform
import re
from configparser import ConfigParser
from importlib import import_module
from pathlib import Path

from qgis.core import Qgis

from ..rrp_core.errors import RestorationError
from ..rrp_core.text import tr
from .settings import cbc_path

ROOT = Path(__file__).resolve().parents[1]

OLDEST = {
    "numpy": (1, 20),
    "scipy": (1, 5),
    "networkx": (2, 5),
    "shapely": (2, 0),
    "matplotlib": (3, 3),
    "pulp": (2, 6),
}
ESSENTIAL = ("numpy", "scipy", "networkx", "shapely")


def version_of(package: str) -> str | None:
    """None if it cannot be imported."""
    try:
        module = import_module(package)
    except Exception:  # a package built for another numpy can fail in any way
        return None
    return str(getattr(module, "__version__", None) or getattr(module, "VERSION", "")) or None


def usable(package: str) -> bool:
    numbers = re.findall(r"\d+", version_of(package) or "")
    return tuple(map(int, numbers[:2])) >= OLDEST[package]


def require_packages(*packages: str) -> None:
    if missing := [package for package in packages if not usable(package)]:
        raise RestorationError(
            tr(
                "These Python packages are missing or too old: {names}. Choose Plugins, Route "
                "Restoration, “Install or check packages”, or run rrp:installpackages.",
                names=", ".join(missing),
            )
        )


def versions() -> dict[str, str]:
    from ..rrp_core.solver.cbc import Cbc

    metadata = ConfigParser(interpolation=None)
    metadata.read(ROOT / "metadata.txt", encoding="utf-8")
    found = {
        "Route Restoration": metadata["general"]["version"],
        "QGIS": Qgis.QGIS_VERSION.partition("-")[0],
        "Python": platform.python_version(),
        **{package: version_of(package) for package in OLDEST},
        "CBC": Cbc(cbc_path()).version(),
    }
    return {name: version or tr("missing") for name, version in found.items()}
