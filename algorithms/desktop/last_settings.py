"""A dialog opens with the settings of its last run.

They are kept in the project, so that those of another disaster never come back unseen.
"""

from __future__ import annotations

import json
from collections.abc import Mapping
from typing import Any

from qgis.core import QgsMapLayer, QgsProcessingAlgorithm, QgsProject

from ..host.compat import plain

_SCOPE = "RouteRestoration"
_KINDS = ("number", "enum", "boolean", "string", "matrix", "field", "source", "raster")
_STALE = ("PROGRESS",)  # yesterday's would silently undo a day's work. So would its date


def remember(algorithm: str, widgets: Mapping[str, Any]) -> None:
    values = {}
    for name, widget in widgets.items():
        if widget.parameterDefinition().type() in _KINDS and name not in _STALE:
            value = plain(widget.parameterValue())
            value = value.id() if isinstance(value, QgsMapLayer) else value
            if value is None or isinstance(value, (str, int, float, list)):
                values[name] = value
    text = json.dumps(values, default=lambda _: None)
    QgsProject.instance().writeEntry(_SCOPE, algorithm, text)


def recalled(algorithm: QgsProcessingAlgorithm) -> dict[str, Any]:
    """Layers only if they are still in the project."""
    project = QgsProject.instance()
    try:
        values = dict(json.loads(project.readEntry(_SCOPE, algorithm.name())[0] or "{}"))
    except (TypeError, ValueError):
        return {}
    known = {p.name(): p.type() for p in algorithm.parameterDefinitions() if p.name() in values}
    return {
        name: values[name]
        for name, kind in known.items()
        if kind not in ("source", "raster") or project.mapLayer(str(values[name]))
    }
