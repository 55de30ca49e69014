from __future__ import annotations

from collections.abc import Callable

from qgis.core import QgsSettings
from qgis.PyQt.QtCore import QLocale, QTranslator

from ..host.paths import ROOT


def translator(locale: str | None = None) -> Callable[[str], str]:
    """Into QGIS's language by default. Text without a translation stays English."""
    locale = locale or QgsSettings().value("locale/userLocale") or QLocale().name()
    catalogue = QTranslator()
    if not catalogue.load(f"rrp_{locale}", str(ROOT / "i18n")):
        return str
    return lambda text: catalogue.translate("rrp", text.encode()) or text
