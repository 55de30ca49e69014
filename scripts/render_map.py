"""Draw layers, each in the style stored with it, as a PNG with a legend and a scale bar.

Usage: render_map.py OUT.png TITLE NAME=SOURCE...     (the first layer is drawn on top)
"""

from __future__ import annotations

import sys

from osgeo import gdal
from qgis.core import (
    QgsApplication,
    QgsLayout,
    QgsLayoutExporter,
    QgsLayoutItem,
    QgsLayoutItemLegend,
    QgsLayoutItemMap,
    QgsLayoutItemScaleBar,
    QgsLayoutSize,
    QgsProject,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QRectF

WIDTH, HEIGHT, SIDEBAR = 320, 200, 80


def render(path: str, title: str, layers: list[QgsVectorLayer]) -> None:
    project = QgsProject()
    project.setCrs(layers[0].crs())
    project.setEllipsoid("EPSG:7030")
    for layer in reversed(layers):
        project.addMapLayer(layer)
    layout = QgsLayout(project)
    layout.initializeDefaults()
    layout.pageCollection().page(0).setPageSize(QgsLayoutSize(WIDTH, HEIGHT))

    def place(item: QgsLayoutItem, *box: float) -> None:
        layout.addLayoutItem(item)
        item.attemptSetSceneRect(QRectF(*box))

    view = QgsLayoutItemMap(layout)
    place(view, 0, 0, WIDTH - SIDEBAR, HEIGHT)
    view.setLayers(layers)
    extent = max((layer.extent() for layer in layers), key=lambda extent: extent.area())
    view.zoomToExtent(extent.scaled(1.06))

    legend = QgsLayoutItemLegend(layout)
    legend.setTitle(title)
    legend.setLinkedMap(view)
    place(legend, WIDTH - SIDEBAR, 6, SIDEBAR, HEIGHT - 30)

    scale = QgsLayoutItemScaleBar(layout)
    scale.setLinkedMap(view)
    scale.applyDefaultSize(scale.guessUnits())
    scale.setNumberOfSegmentsLeft(0)
    scale.setHeight(1.5)
    place(scale, WIDTH - SIDEBAR + 2, HEIGHT - 18, 50, 10)

    gdal.PushErrorHandler("CPLQuietErrorHandler")  # QGIS tries, and fails, to georeference a PNG
    settings = QgsLayoutExporter.ImageExportSettings()
    settings.dpi, settings.exportMetadata = 130, False
    if QgsLayoutExporter(layout).exportToImage(path, settings) != 0:
        sys.exit(f"Could not write {path}")


def main(path: str, title: str, *sources: str) -> None:
    application = QgsApplication([], False)
    application.initQgis()
    named = (source.partition("=") for source in sources)
    render(path, title, [QgsVectorLayer(source, name) for name, _, source in named])
    application.exitQgis()


if __name__ == "__main__":
    main(*sys.argv[1:])
