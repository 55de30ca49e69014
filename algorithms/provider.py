from __future__ import annotations

from qgis.core import QgsProcessingProvider
from qgis.PyQt.QtGui import QIcon

from .base import ICON
from .check_network import CheckNetwork
from .example_data import ExampleData
from .mark_blocked import MarkBlocked
from .plan_restoration import PlanRestoration

ALGORITHMS = (MarkBlocked, CheckNetwork, PlanRestoration, ExampleData)


class Provider(QgsProcessingProvider):
    def id(self) -> str:
        return "rrp"

    def name(self) -> str:
        return "Route Restoration"

    def icon(self) -> QIcon:
        return QIcon(ICON)

    def svgIconPath(self) -> str:
        return ICON

    def loadAlgorithms(self) -> None:
        for algorithm in ALGORITHMS:
            self.addAlgorithm(algorithm())
