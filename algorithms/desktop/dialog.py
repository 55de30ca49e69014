"""Processing's own dialog, filled in from the last run, or else by usual names."""

from __future__ import annotations

import time
from collections import defaultdict
from collections.abc import Iterable, Sequence
from contextlib import suppress
from functools import partial
from importlib import import_module
from typing import Any

from qgis.core import (
    Qgis,
    QgsMapLayer,
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingParameters,
    QgsProject,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QSize
from qgis.PyQt.QtGui import QIcon
from qgis.PyQt.QtWidgets import QPushButton

from ...rrp_core.reading.values import class_key
from ...rrp_core.text import tr
from ..host.paths import ICON
from ..packages.environment import missing_packages
from ..parameters.kinds import USUAL_FIELDS
from .last_settings import recalled, remember
from .layer_groups import output_of

_COMFORTABLE = QSize(900, 700)
_DIALOG_CLASSES = (
    ("processing.gui.algorithm_widget", "AlgorithmWidget"),  # from QGIS 4.2
    ("processing.gui.AlgorithmDialog", "AlgorithmDialog"),
)


def _usual_layers(algorithm: str) -> dict[str, list[str]]:
    """What the step before would have called its output comes first."""
    roads = [tr("Roads with blocked stretches"), tr("Roads"), "roads", "highways"]
    previous = {"evaluateplan": [tr("All roads")], "markblocked": [tr("Roads before the disaster")]}
    return {
        "ROADS": [*previous.get(algorithm, ()), *roads],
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
        widgets = {name: w for name, w in getattr(dialog.mainWidget(), "wrappers", {}).items() if w}
        _preselect(widgets, algorithm)
        if finished := getattr(dialog, "algorithmFinished", None):
            finished.connect(partial(_after_run, algorithm.name(), widgets))
        if algorithm.name() != "installpackages" and missing_packages():
            _offer_installer(dialog)
        return dialog
    return None


def _after_run(
    algorithm: str, widgets: dict[str, Any], succeeded: bool, results: dict[str, Any]
) -> None:
    if succeeded:
        remember(algorithm, widgets)
        if folder := results.get("OUTPUT_PACK"):
            _list_in_results_viewer(folder)


def _list_in_results_viewer(folder: str) -> None:
    """Processing lists reports there by itself, but no folders."""
    with suppress(ImportError):
        viewer = import_module("processing.core.ProcessingResults").resultsList
        viewer.addResult(QIcon(ICON), tr("Crew packs"), time.localtime(), folder)


def open_dialog(algorithm: str, parameters: dict[str, Any]) -> Any:
    import processing

    dialog = processing.createAlgorithmDialog(f"rrp:{algorithm}", parameters)
    getattr(dialog, "showWidget", dialog.show)()  # QGIS 4.2 must show its container too
    return dialog


def packages_needed() -> str:
    names = ", ".join(missing_packages())
    return tr("Route Restoration needs Python packages that are missing: {names}.", names=names)


def _offer_installer(dialog: Any) -> None:
    if not hasattr(dialog, "messageBar"):
        return
    notice, button = (
        dialog.messageBar().createMessage(packages_needed()),
        QPushButton(tr("Install them")),
    )
    button.clicked.connect(lambda: setattr(dialog, "installer", open_dialog("installpackages", {})))
    notice.layout().addWidget(button)
    dialog.messageBar().pushWidget(notice, Qgis.MessageLevel.Warning, 0)


def _preselect(widgets: dict[str, Any], algorithm: QgsProcessingAlgorithm) -> None:
    context, last = QgsProcessingContext(), recalled(algorithm)
    context.setProject(project := QgsProject.instance())
    # Of two layers with one name the upper wins, as the later result of a step.
    shown = (node.layer() for node in reversed(project.layerTreeRoot().findLayers()))
    layers = {layer.name(): layer for layer in shown if isinstance(layer, QgsVectorLayer)}
    usual = _usual_layers(algorithm.name())
    by_kind = defaultdict(list)
    for name, widget in widgets.items():
        by_kind[widget.parameterDefinition().type()].append(name)
    for name in last.keys() & widgets.keys() - {*by_kind["field"], *by_kind["source"]}:
        widgets[name].setParameterValue(last[name], context)
    for name in by_kind["source"]:
        earlier, found = (
            project.mapLayer(last.get(name, "")),
            usual_name(usual.get(name, ()), layers),
        )
        # A newer result of the step before replaces the layer of the last run.
        if found and (
            not earlier
            or (output_of(layers[found]) and name == "ROADS" and algorithm.name() != "markblocked")
        ):
            earlier = layers[found]
        if earlier:
            widgets[name].setParameterValue(earlier, context)
        fields = [
            widgets[f]
            for f in by_kind["field"]
            if widgets[f].parameterDefinition().parentLayerParameterName() == name
        ]
        choose = partial(_choose_fields, fields, last, context)
        widgets[name].widgetValueHasChanged.connect(choose)
        choose(widgets[name])


def _choose_fields(
    fields: Sequence[Any], last: dict[str, Any], context: QgsProcessingContext, source: Any
) -> None:
    """Others are left empty. QGIS would pick the first field, and take ids for repair times."""
    value = source.parameterValue()
    value = getattr(value, "source", value) if not isinstance(value, QgsMapLayer) else value
    layer = QgsProcessingParameters.parameterAsVectorLayer(
        source.parameterDefinition(), value, context
    )
    names = layer.fields().names() if layer is not None else []
    same_layer = layer is not None and layer.id() == last.get(source.parameterDefinition().name())
    for field in fields:
        name = field.parameterDefinition().name()
        usual = [last.get(name) or "", *([] if same_layer else USUAL_FIELDS.get(name, "").split())]
        field.setParameterValue(usual_name(usual, names) or "", context)
