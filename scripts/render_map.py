"""Draw layers, each in the style stored with it, as a PNG of the plugin's print layout.

Usage: render_map.py OUT.png TITLE NAME=SOURCE...     (the first layer is drawn on top)
"""

from __future__ import annotations

import sys
import tempfile
from importlib import import_module

from osgeo import gdal
from qgis.core import QgsLayoutExporter, QgsProject, QgsVectorLayer
from running import start_qgis


def main(path: str, title: str, *sources: str) -> None:
    layers = [
        QgsVectorLayer(source, name) for name, _, source in (s.partition("=") for s in sources)
    ]
    project = QgsProject.instance()
    project.setCrs(layers[0].crs())
    project.setEllipsoid("EPSG:7030")
    project.addMapLayers(layers)
    layouts = import_module("route_restoration.algorithms.desktop.print_layout")
    gdal.PushErrorHandler("CPLQuietErrorHandler")  # QGIS tries, and fails, to georeference a PNG
    settings = QgsLayoutExporter.ImageExportSettings()
    settings.dpi, settings.exportMetadata = 110, False
    if (
        QgsLayoutExporter(layouts.plan_layout(project, title, layers)).exportToImage(path, settings)
        != 0
    ):
        sys.exit(f"Could not write {path}")
    project.clear()


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as profile:
        start_qgis(profile)
        main(*sys.argv[1:])
