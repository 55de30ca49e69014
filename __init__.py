"""Route Restoration, a QGIS Processing plugin."""

from __future__ import annotations

from typing import Any


def classFactory(iface: Any) -> Any:
    from .plugin import RouteRestorationPlugin

    return RouteRestorationPlugin(iface)
