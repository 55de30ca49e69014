"""The plugin's entries in the Plugins menu."""

from __future__ import annotations

import shutil
from collections.abc import Callable
from functools import partial
from typing import Any

from qgis.core import QgsProcessingUtils, QgsProject, QgsVectorLayer
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QDate, QDateTime, QTime
from qgis.PyQt.QtGui import QIcon
from qgis.PyQt.QtWidgets import QAction, QMessageBox

from ...rrp_core.text import tr
from ..host.paths import ICON, RESOURCES
from ..packages.environment import missing_packages
from ..results import styles
from .dialog import open_dialog, packages_needed
from .layer_groups import PLANS, LayerGrouper, latest_work_list, result_groups
from .print_layout import plan_layout

_TITLE = "&Route Restoration"


class Menu:
    def __init__(self, iface: Any) -> None:
        self._iface, self._grouper = iface, LayerGrouper()
        self._dialogs: list[Any] = []
        self._actions: list[QAction] = []
        self._add(tr("Load the example and schedule it"), self.load_example)
        self._add_separator()
        steps: dict[str, Callable[[], None]] = {
            tr("Mark blocked roads"): partial(self._open, "markblocked"),
            tr("Check network"): partial(self._open, "checknetwork"),
            tr("Schedule repair crews"): self.first_day,
            tr("Print the latest plan"): self.print_plan,
            tr("Schedule the next day"): self.next_day,
        }
        for number, (title, respond) in enumerate(steps.items(), 1):
            self._add(f"{number}. {title}", respond)
        self._add_separator()
        self._add(tr("Install or check packages"), partial(self._open, "installpackages"))

    def _add(self, title: str, respond: Callable[[], None]) -> None:
        action = QAction(QIcon(ICON), title + "…", self._iface.mainWindow())
        action.triggered.connect(lambda _checked: respond())
        self._show(action)

    def _add_separator(self) -> None:
        action = QAction(self._iface.mainWindow())
        action.setSeparator(True)
        self._show(action)

    def _show(self, action: QAction) -> None:
        self._iface.addPluginToMenu(_TITLE, action)
        self._actions.append(action)

    def remove(self) -> None:
        self._grouper.remove()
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
        inputs = {name.upper(): layers[name] for name in ("roads", "depots", "settlements")}
        fields = {"BLOCKED_FIELD": "blocked", "MIN_FIELD": "t_min", "MAX_FIELD": "t_max"}
        people = {"POPULATION_FIELD": "people", "NAME_FIELD": "name"}
        self._open(
            "schedulecrews",
            **inputs,
            **fields,
            **people,
            CREWS=3,
            START=_morning_of(QDate.currentDate()),
        )

    def first_day(self) -> None:
        soon = QDateTime.currentDateTime().addSecs(3600)
        self._open("schedulecrews", START=QDateTime(soon.date(), QTime(soon.time().hour(), 0)))

    def next_day(self) -> None:
        """With the latest work list as the progress, and the morning after its first job."""
        if (jobs := latest_work_list()) is None:
            return self._say_no_plan()
        starts = (
            (job["rrp_from"] for job in jobs.getFeatures())
            if "rrp_from" in jobs.fields().names()
            else ()
        )
        first = min((start for start in starts if isinstance(start, QDateTime)), default=None)
        day = max(first.date().addDays(1), QDate.currentDate()) if first else None
        tomorrow = {"START": _morning_of(day)} if day else {}
        return self._open("schedulecrews", PROGRESS=jobs, **tomorrow)

    def print_plan(self) -> None:
        if not (groups := result_groups(PLANS)):
            return self._say_no_plan()
        project = QgsProject.instance()
        layers = [node.layer() for node in groups[0].findLayers() if node.itemVisibilityChecked()]
        others = [layer for layer in project.layerTreeRoot().checkedLayers() if layer not in layers]
        self._iface.openLayoutDesigner(plan_layout(project, groups[0].name(), layers, others))
        return None

    def _say_no_plan(self) -> None:
        notice = tr("This project has no plan yet. Run “Schedule repair crews” first.")
        self._iface.messageBar().pushWarning("Route Restoration", notice)

    def _open(self, algorithm: str, **parameters: Any) -> None:
        if algorithm != "installpackages" and missing_packages():
            question = f"{packages_needed()} {tr('Open the installer now?')}"
            answer = QMessageBox.question(self._iface.mainWindow(), "Route Restoration", question)
            if answer == QMessageBox.StandardButton.Yes:
                algorithm, parameters = "installpackages", {}
        self._dialogs.append(open_dialog(algorithm, parameters))


def _morning_of(date: QDate) -> QDateTime:
    return QDateTime(date, QTime(6, 0))
