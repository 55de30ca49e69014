"""Turns a table with coordinate columns, such as a village list in a CSV file, into points."""

from __future__ import annotations

import math
import os
from pathlib import Path

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeature,
    QgsFields,
    QgsGeometry,
    QgsPointXY,
    QgsProcessingFeatureSource,
    QgsProcessingFeatureSourceDefinition,
    QgsVectorLayer,
)

from ...rrp_core.errors import InputError
from ...rrp_core.reading.spreadsheet import coordinate_columns, read_sheet
from ...rrp_core.reading.values import read_coordinate
from ...rrp_core.text import first_few, tr
from ..host import compat
from ..parameters.algorithm_run import AlgorithmRun
from .destinations import input_layer, location_of

_SUFFIXES = (".csv", ".tsv", ".txt")


def is_spreadsheet(path: object) -> bool:
    return isinstance(path, str) and path.lower().endswith(_SUFFIXES) and os.path.isfile(path)


def as_points(
    run: AlgorithmRun, parameter: str, name: str, source: QgsProcessingFeatureSource | None
) -> tuple[QgsFields, QgsCoordinateReferenceSystem, list[QgsFeature]]:
    """Longitude and latitude are WGS 84. X and Y have no CRS, and so take the other layers'."""
    if table := _reread_csv(run, parameter):
        fields, features = table
    else:
        fields, features = (
            (source.fields(), list(source.getFeatures())) if source else (QgsFields(), [])
        )
    columns = coordinate_columns(fields.names())
    if columns is None:
        raise InputError(
            tr(
                "Table “{layer}” has no geometry, and no pair of columns named longitude and "
                "latitude, or x and y. Rename the columns that hold its coordinates.",
                layer=name,
            )
        )
    *axes, degrees = columns
    unreadable = []
    for feature in features:
        cells = [compat.plain(feature.attribute(axis)) for axis in axes]
        try:
            x, y = map(read_coordinate, cells)
        except ValueError:
            unreadable.append(f"{feature.id()} (“{cells[0]}”, “{cells[1]}”)")
            continue
        if not math.isnan(x + y):
            feature.setGeometry(QgsGeometry.fromPointXY(QgsPointXY(x, y)))
    if unreadable:
        raise InputError(
            tr(
                "In table “{layer}”, the coordinates of these rows are not numbers: {rows}. Write "
                "them as decimals, such as 85.712.",
                layer=name,
                rows=first_few(unreadable),
            )
        )
    return fields, QgsCoordinateReferenceSystem("EPSG:4326" if degrees else ""), features


def _whole_file(layer: QgsVectorLayer, value: object) -> bool:
    """False if a filter, an edit, a join or import options are the user's own reading of it."""
    if isinstance(value, QgsProcessingFeatureSourceDefinition) and (
        value.selectedFeaturesOnly
        or value.featureLimit >= 0
        or getattr(value, "filterExpression", "")
    ):
        return False
    return (
        layer.providerType() == "ogr"
        and not (layer.subsetString() or layer.isModified())
        and layer.fields().count() == layer.dataProvider().fields().count()
    )


def _reread_csv(run: AlgorithmRun, parameter: str) -> tuple[QgsFields, list[QgsFeature]] | None:
    """QGIS misreads UTF-16, code pages and title rows, so a whole CSV file is read afresh."""
    layer, value = input_layer(run, parameter), run.parameters[parameter]
    file = location_of(layer).path if layer is not None else value
    if not is_spreadsheet(file) or (layer is not None and not _whole_file(layer, value)):
        return None
    path = Path(file)
    sheet = read_sheet(path.read_bytes())
    if sheet is None:
        return None
    if sheet.encoding_guessed:
        if layer is not None and layer.dataProvider().encoding().upper() not in ("UTF-8", "SYSTEM"):
            return None
        run.warn(
            tr(
                "“{file}” is not UTF-8, and was read as Windows-1252. If names look wrong, save it "
                "as “CSV UTF-8”.",
                file=path.name,
            )
        )
    if ragged := [n for n, row in zip(sheet.lines, sheet.rows) if len(row) > len(sheet.header)]:
        raise InputError(
            tr(
                "In “{file}”, these lines have more cells than the header: {lines}. Put quotes "
                "round any text or number that holds the separator.",
                file=path.name,
                lines=first_few(ragged),
            )
        )
    fields = QgsFields()
    for name in sheet.header:
        fields.append(compat.field(name, str))
    features = [QgsFeature(fields, number) for number in range(1, len(sheet.rows) + 1)]
    for feature, row in zip(features, sheet.rows):
        feature.setAttributes([cell or None for cell in row])
    return fields, features
