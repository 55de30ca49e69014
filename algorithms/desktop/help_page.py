"""The page behind a dialog's Help button, in the user's language and with no connection."""

from __future__ import annotations

from html import escape
from pathlib import Path

from qgis.core import QgsProcessingAlgorithm, QgsProcessingUtils

from ...rrp_core.text import tr
from ..host.paths import ROOT

_STYLE = (
    "body{font:11pt/1.4 system-ui,sans-serif;max-width:50em;margin:2em auto;padding:0 1em}"
    "dt{font-weight:600;margin-top:.7em}dd{margin:0}code{color:#555;font-weight:400}"
)


def help_url(algorithm: QgsProcessingAlgorithm) -> str:
    """Empty if the page cannot be written."""
    entries = "".join(
        f"<dt>{escape(p.description())} <code>{p.name()}</code></dt><dd>{escape(p.help())}</dd>"
        for p in algorithm.parameterDefinitions()
    )
    title, manual = escape(algorithm.displayName()), (ROOT / "docs").as_uri()
    page = (
        f'<!DOCTYPE html><meta charset="utf-8"><title>{title}</title><style>{_STYLE}</style>'
        f"<h1>{title}</h1>{algorithm.shortHelpString()}<dl>{entries}</dl>"
        f'<p><a href="{manual}/">{escape(tr("The manual, in English"))}</a></p>'
    )
    path = Path(QgsProcessingUtils.tempFolder(), f"rrp-{algorithm.name()}.html")
    try:
        path.write_text(page, encoding="utf-8")
    except OSError:
        return ""
    return path.as_uri()
