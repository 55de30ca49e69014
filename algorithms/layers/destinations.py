"""Checks, before any work is done, that the outputs harm neither an input nor each other."""

from __future__ import annotations

import os
from collections import Counter
from typing import Any, NamedTuple

from qgis.core import (
    QgsDataSourceUri,
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingOutputLayerDefinition,
    QgsProcessingUtils,
    QgsProperty,
    QgsProviderRegistry,
    QgsVectorLayer,
)

from ...rrp_core.errors import InputError
from ...rrp_core.text import tr
from ..parameters.algorithm_run import AlgorithmRun


class Location(NamedTuple):
    path: str
    table: str = ""
    """Empty for the whole file."""

    @property
    def file(self) -> str:
        """The same for every spelling of the path, and for every file of a shapefile."""
        stem, suffix = os.path.splitext(os.path.normcase(os.path.realpath(self.path)))
        return stem + (".shp" if suffix.lower() in (".shp", ".dbf") else suffix)

    def overlaps(self, other: Location) -> bool:
        tables = {self.table.casefold(), other.table.casefold()}
        one_layer = self.file.endswith((".shp", ".csv", ".geojson"))
        return self.file == other.file and (one_layer or "" in tables or len(tables) == 1)


def input_layer(run: AlgorithmRun, name: str) -> QgsVectorLayer | None:
    value = run.parameters.get(name)
    if isinstance(value, QgsProcessingFeatureSourceDefinition):
        return QgsProcessingUtils.mapLayerFromString(run.address(value.source), run.context)
    return run.value("VectorLayer", name)


def location_of(layer: QgsVectorLayer) -> Location:
    parts = QgsProviderRegistry.instance().decodeUri(layer.providerType(), layer.source())
    return Location(parts.get("path") or "", parts.get("layerName") or "")


def check_destinations(run: AlgorithmRun) -> None:
    """Outputs that name the same GeoPackage are also given a table each."""
    inputs, outputs = [], {}
    for definition in run.algorithm.parameterDefinitions():
        name = definition.name()
        if run.given(name) and definition.type() == "source":
            layer = input_layer(run, name)
            if layer is not None and location_of(layer).path:
                inputs.append((layer.name(), location_of(layer)))
            elif isinstance(run.parameters[name], str):
                inputs.append((name, Location(run.parameters[name])))
        elif run.given(name) and definition.isDestination():
            location = _parse(run.address(run.parameters[name]), definition.defaultFileExtension())
            if location:
                outputs[name] = location

    sharing = Counter(location.file for location in outputs.values())
    for name, location in outputs.items():
        for layer_name, source in inputs:
            if location.overlaps(source):
                raise InputError(
                    tr(
                        "{name} would overwrite “{path}”, which holds the input “{layer}”. Choose "
                        "another file, or a new table in a GeoPackage.",
                        name=name,
                        path=location.path,
                        layer=layer_name,
                    )
                )
        _require_writable(name, location)
        if location.path.lower().endswith(".gpkg") and (
            location.table or sharing[location.file] > 1
        ):
            outputs[name] = Location(location.path, location.table or _table_name(name))
            _redirect(run, name, outputs[name])
    for name, location in outputs.items():
        if any(location.overlaps(other) for key, other in outputs.items() if key != name):
            raise InputError(
                tr(
                    "Two outputs would both be written to “{path}”. Give each its own file.",
                    path=location.path,
                )
            )


def in_unicode(value: Any) -> QgsProcessingOutputLayerDefinition:
    """The destination, in UTF-8 unless an encoding was chosen. The system's may lack a script."""
    definition = QgsProcessingOutputLayerDefinition(value)
    if str(definition.createOptions.get("fileEncoding") or "system").lower() == "system":
        definition.createOptions = {**definition.createOptions, "fileEncoding": "UTF-8"}
    return definition


def is_whole_package(run: AlgorithmRun, name: str) -> bool:
    """Whether the output becomes a new GeoPackage, and not a table in one or rows in a table."""
    value = run.parameters[name]
    appended = isinstance(value, QgsProcessingOutputLayerDefinition) and value.useRemapping()
    destination = run.address(value)
    location = _parse(destination, "")
    return not appended and location == Location(destination) and destination.endswith(".gpkg")


def _parse(destination: str, default_extension: str) -> Location | None:
    """None for what is not a file: a temporary layer, or a table in a database server."""
    if destination.startswith("ogr:"):
        uri = QgsDataSourceUri(destination[len("ogr:") :])
        return Location(uri.database() or destination[len("ogr:") :], uri.table())
    if destination in ("", "TEMPORARY_OUTPUT") or destination.startswith("/vsi"):
        return None
    if destination.find(":") > 1 and not os.path.isabs(destination):
        return None
    path, _, table = destination.partition("|layername=")
    return Location(path if os.path.splitext(path)[1] else f"{path}.{default_extension}", table)


def _require_writable(name: str, location: Location) -> None:
    folder = os.path.dirname(os.path.abspath(location.path))
    target = location.path if os.path.exists(location.path) else folder
    if not os.path.isdir(folder) or os.path.isdir(location.path) or not os.access(target, os.W_OK):
        raise InputError(
            tr(
                "{name} cannot be written to “{path}”. Choose a file in a folder that exists and "
                "that you may write to.",
                name=name,
                path=location.path,
            )
        )


def _table_name(parameter: str) -> str:
    return parameter.removeprefix("OUTPUT_").lower()


def _redirect(run: AlgorithmRun, name: str, location: Location) -> None:
    uri = QgsDataSourceUri()
    uri.setDatabase(location.path)
    uri.setDataSource("", location.table, "geom")
    value = run.parameters[name]
    if isinstance(value, QgsProcessingOutputLayerDefinition):
        run.parameters[name] = QgsProcessingOutputLayerDefinition(value)
        run.parameters[name].sink = QgsProperty.fromValue(f"ogr:{uri.uri()}")
    else:
        run.parameters[name] = f"ogr:{uri.uri()}"
