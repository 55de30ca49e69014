"""The plugin's entries in the Plugins menu."""

from __future__ import annotations

import shutil
from typing import Any

from qgis.core import QgsProcessingUtils, QgsProject, QgsVectorLayer
from qgis.PyQt import sip
from qgis.PyQt.QtGui import QIcon
from qgis.PyQt.QtWidgets import QAction

from ...rrp_core.text import tr
from ..host.paths import ICON, RESOURCES
from ..results import styles

_TITLE = "&Route Restoration"


class Menu:
    def __init__(self, iface: Any) -> None:
        self._iface = iface
        self._dialogs: list[Any] = []
        self._actions = []
        for title, respond in (
            (tr("Load the example and plan it"), self.load_example),
            (tr("Install or check packages"), lambda: self._open("installpackages", {})),
        ):
            action = QAction(QIcon(ICON), title + "…", iface.mainWindow())
            action.triggered.connect(lambda _checked, respond=respond: respond())
            iface.addPluginToMenu(_TITLE, action)
            self._actions.append(action)

    def remove(self) -> None:
        for action in self._actions:
            self._iface.removePluginMenu(_TITLE, action)
            sip.delete(action)
        for dialog in self._dialogs:
            if not sip.isdeleted(dialog):
                dialog.close()

    def load_example(self) -> None:
        # A copy, so that edits never reach the plugin's folder and nothing there is held open.
        package = QgsProcessingUtils.generateTempFilename("example.gpkg")
        shutil.copyfile(RESOURCES / "example.gpkg", package)
        project = QgsProject.instance()
        group = project.layerTreeRoot().insertGroup(0, tr("Example district"))
        layers = {}
        for table, title in (
            ("depots", tr("Depots")),
            ("settlements", tr("Settlements")),
            ("roads", tr("Roads")),
            ("raw_roads", tr("Roads before the disaster")),
            ("hazards", tr("Landslides")),
            ("rivers", tr("Rivers")),
        ):
            layers[table] = QgsVectorLayer(f"{package}|layername={table}", title)
            styles.example(layers[table], table)  # for a legend in the user's language
            project.addMapLayer(layers[table], False)
            node = group.addLayer(layers[table])
            node.setItemVisibilityChecked(table != "raw_roads")
            node.setExpanded(table == "roads")
        self._iface.setActiveLayer(layers["roads"])
        self._iface.zoomToActiveLayer()
        self._iface.setActiveLayer(layers["depots"])  # results are added above the active layer
        inputs = {name.upper(): layers[name] for name in ("roads", "depots", "settlements")}
        fields = {"BLOCKED_FIELD": "blocked", "MIN_FIELD": "t_min", "MAX_FIELD": "t_max"}
        self._open(
            "planrestoration",
            {**inputs, **fields, "POPULATION_FIELD": "people", "NAME_FIELD": "name"},
        )

    def _open(self, algorithm: str, parameters: dict[str, Any]) -> None:
        import processing

        dialog = processing.createAlgorithmDialog(f"rrp:{algorithm}", parameters)
        self._dialogs.append(dialog)
        getattr(dialog, "showWidget", dialog.show)()  # QGIS 4.2 must show its container too
