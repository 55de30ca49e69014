"""Processing's own dialog, with layers and fields that have usual names chosen already."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from functools import partial
from importlib import import_module
from typing import Any

from qgis.core import (
    QgsMapLayer,
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingParameters,
    QgsProject,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QSize

from ...rrp_core.reading.values import class_key
from ...rrp_core.text import tr
from ..parameters.kinds import USUAL_FIELDS

_COMFORTABLE = QSize(900, 700)
_DIALOG_CLASSES = (
    ("processing.gui.algorithm_widget", "AlgorithmWidget"),  # from QGIS 4.2
    ("processing.gui.AlgorithmDialog", "AlgorithmDialog"),
)


def _usual_layers(algorithm: str) -> dict[str, list[str]]:
    """What the step before would have called its output comes first."""
    previous = [tr("All roads")] if algorithm == "evaluateplan" else []
    return {
        "ROADS": [*previous, tr("Roads with blocked stretches"), tr("Roads"), "roads", "highways"],
        "DEPOTS": [tr("Depots"), "depots", "depot"],
        "SETTLEMENTS": [tr("Settlements"), "settlements", "villages", "places"],
        "HAZARDS": [tr("Hazards"), tr("Landslides"), "hazards", "landslides", "floods"],
    }


def usual_name(usual: Iterable[str], names: Iterable[str]) -> str | None:
    by_key = {class_key(name): name for name in names}
    return next((by_key[key] for key in map(class_key, usual) if key in by_key), None)


def create_dialog(algorithm: QgsProcessingAlgorithm, parent: Any) -> Any:
    """None, which gives the plain dialog, where this QGIS builds its dialogs another way."""
    for module, name in _DIALOG_CLASSES:
        try:
            dialog = getattr(import_module(module), name)(algorithm.create(), False, parent)
        except (ImportError, AttributeError, TypeError):
            continue
        if dialog.isWindow():  # else it lies in a container, whose size is the user's choice
            dialog.resize(dialog.size().expandedTo(_COMFORTABLE))
        _preselect(dialog, algorithm)
        return dialog
    return None


def _preselect(dialog: Any, algorithm: QgsProcessingAlgorithm) -> None:
    widgets = getattr(dialog.mainWidget(), "wrappers", {})
    context = QgsProcessingContext()
    context.setProject(QgsProject.instance())
    # Of two layers with one name the upper wins, as the later result of a step.
    shown = (node.layer() for node in reversed(context.project().layerTreeRoot().findLayers()))
    layers = {layer.name(): layer for layer in shown if isinstance(layer, QgsVectorLayer)}
    usual = _usual_layers(algorithm.name())
    for name in usual.keys() & widgets.keys():
        fields = [
            widgets[field]
            for field in USUAL_FIELDS.keys() & widgets.keys()
            if widgets[field].parameterDefinition().parentLayerParameterName() == name
        ]
        if found := usual_name(usual[name], layers):
            widgets[name].setParameterValue(layers[found], context)
        choose = partial(_choose_fields, fields, context)
        widgets[name].widgetValueHasChanged.connect(choose)
        choose(widgets[name])


def _choose_fields(fields: Sequence[Any], context: QgsProcessingContext, source: Any) -> None:
    """Others are left empty. QGIS would pick the first field, and take ids for repair times."""
    value = source.parameterValue()
    value = getattr(value, "source", value) if not isinstance(value, QgsMapLayer) else value
    layer = QgsProcessingParameters.parameterAsVectorLayer(
        source.parameterDefinition(), value, context
    )
    names = layer.fields().names() if layer is not None else []
    for field in fields:
        usual = USUAL_FIELDS[field.parameterDefinition().name()].split()
        field.setParameterValue(usual_name(usual, names) or "", context)
