"""The one reader of tables: CSV, xlsx and ods files, and layers without geometry."""

from __future__ import annotations

import os
from pathlib import Path
from typing import NamedTuple

from osgeo import gdal
from qgis.core import (
    QgsFeature,
    QgsFields,
    QgsProcessingFeatureSource,
    QgsProcessingFeatureSourceDefinition,
    QgsVectorLayer,
)

from ...rrp_core.errors import InputError
from ...rrp_core.limits import check_sheet_size
from ...rrp_core.reading.csv_text import Rows, check_quotes, decode, likely_separators
from ...rrp_core.reading.spreadsheet import (
    HeaderTest,
    Sheet,
    find_csv_table,
    find_table,
    is_hxl_row,
)
from ...rrp_core.reading.xlsx_formats import with_whole_times
from ...rrp_core.solver.process import scratch_folder
from ...rrp_core.text import tr
from ..host import compat
from ..parameters.algorithm_run import AlgorithmRun
from .locations import (
    Location,
    input_layer,
    location_of,
    locations_behind,
    opened,
    table_names,
    warn_of_other_tables,
)

_TEXT, WORKBOOKS = (".csv", ".tsv", ".txt"), (".xlsx", ".ods")
_EVERY_CELL_AS_TEXT = {
    f"OGR_{driver}_{option}": value
    for driver in ("XLSX", "ODS")
    for option, value in (("HEADERS", "DISABLE"), ("FIELD_TYPES", "STRING"))
}


class Records(NamedTuple):
    fields: QgsFields
    features: list[QgsFeature]
    aliases: dict[str, str]
    """For each name that QGIS gives a column, such as Field2 below a title, its real heading."""


def is_text_table(path: object) -> bool:
    """The plugin reads some of these that QGIS cannot open."""
    return isinstance(path, str) and path.lower().endswith(_TEXT) and os.path.isfile(path)


def read_records(
    run: AlgorithmRun, name: str, source: QgsProcessingFeatureSource | None, is_header: HeaderTest
) -> Records:
    """QGIS misreads UTF-16, code pages and title rows, so a whole file is read afresh."""
    layer, value = input_layer(run, name), run.parameters[name]
    sheet = None
    if layer is None:
        sheet = _read_text(run, Path(value), None, is_header)
    elif _is_whole_file(layer, value):
        location = location_of("ogr", layer.source())
        if is_text_table(location.path):
            sheet = _read_text(run, Path(location.path), layer, is_header)
        elif location.path.lower().endswith(WORKBOOKS):
            sheet = _read_workbook(run, location, is_header)
    if sheet is None:
        check_source(run, name)
        fields, rows = (source.fields(), source.getFeatures()) if source else (QgsFields(), [])
        features = [row for row in rows if not is_hxl_row(compat.all_plain(row.attributes()))]
        return Records(fields, features, {})

    if sheet.has_total:
        run.warn(tr("The last row of {name} holds totals, and is left out.", name=name))
    fields = QgsFields()
    for heading in sheet.header:
        fields.append(compat.field(heading, str))
    features = [QgsFeature(fields, number) for number in range(1, len(sheet.rows) + 1)]
    for feature, row in zip(features, sheet.rows):
        feature.setAttributes([cell or None for cell in row])
    shown = dict(enumerate(source.fields().names())) if source else {}
    aliases = {shown[n]: heading for n, heading in zip(sheet.columns, sheet.header) if n in shown}
    return Records(fields, features, aliases)


def check_source(run: AlgorithmRun, name: str) -> None:
    """QGIS silently takes a file's first layer, and loses rows to an open quote."""
    layer = input_layer(run, name)
    if layer is not None and layer.providerType() == "ogr" and "|layer" not in layer.source():
        warn_of_other_tables(run, location_of("ogr", layer.source()).path)
    for location in locations_behind(run, name):
        if is_text_table(location.path):
            text = decode(Path(location.path).read_bytes())[0]
            check_quotes(text, likely_separators(text)[0], Path(location.path).name)


def _is_whole_file(layer: QgsVectorLayer, value: object) -> bool:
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


def _read_text(
    run: AlgorithmRun, path: Path, layer: QgsVectorLayer | None, is_header: HeaderTest
) -> Sheet | None:
    check_sheet_size(path.name, size=path.stat().st_size)
    text, guessed = decode(path.read_bytes())
    if guessed:
        if layer is not None and layer.dataProvider().encoding().upper() not in ("UTF-8", "SYSTEM"):
            return None  # the user has chosen its encoding
        run.warn(
            tr(
                "“{file}” is not UTF-8, and was read as Windows-1252. If names look wrong, save it "
                "as “CSV UTF-8”.",
                file=path.name,
            )
        )
    return find_csv_table(text, is_header, path.name)


def _read_workbook(run: AlgorithmRun, location: Location, is_header: HeaderTest) -> Sheet | None:
    """Where no sheet is named, the first that holds the table."""
    for table in [location.table] if location.table else table_names(location.path):
        if sheet := find_table(_workbook_rows(location._replace(table=table)), is_header):
            if not location.table:
                warn_of_other_tables(run, location.path, table)
            return sheet
    return None


def _workbook_rows(location: Location) -> Rows:
    file = Path(location.path).name
    for option, value in _EVERY_CELL_AS_TEXT.items():
        gdal.SetThreadLocalConfigOption(option, value)
    try:
        with (
            scratch_folder() as folder,
            opened(with_whole_times(location.path, folder)) as workbook,
        ):
            sheet = workbook and workbook.GetLayer(location.table)
            if sheet is None:
                raise InputError(unreadable(file))
            columns = range(sheet.GetLayerDefn().GetFieldCount())
            check_sheet_size(file, cells=len(columns) * sheet.GetFeatureCount())
            return [(row.GetFID(), [row.GetFieldAsString(n) for n in columns]) for row in sheet]
    finally:
        for option in _EVERY_CELL_AS_TEXT:
            gdal.SetThreadLocalConfigOption(option, None)


def unreadable(file: str) -> str:
    return tr(
        "“{file}” exists, but cannot be read as this kind of layer. It may be damaged, empty or in "
        "another format. Open it in QGIS, and export it as a GeoPackage.",
        file=file,
    )
