"""Checks, before any work is done, that each output can be written and harms nothing."""

from __future__ import annotations

import os
import re
from contextlib import suppress
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsDataSourceUri,
    QgsProcessingOutputLayerDefinition,
    QgsProperty,
    QgsVectorFileWriter,
)

from ...rrp_core.errors import InputError
from ...rrp_core.text import tr
from ..parameters.algorithm_run import AlgorithmRun
from .locations import DATABASE_SERVERS, Location, locations_behind
from .obstacles import find_obstacle
from .pack_files import files_of_pack


def check_destinations(run: AlgorithmRun) -> None:
    """Outputs that name the same GeoPackage are also given a table each."""
    given = [d for d in run.algorithm.parameterDefinitions() if run.given(d.name())]
    inputs = [
        (definition.description(), location)
        for definition in given
        if definition.type() in ("source", "raster")
        for location in locations_behind(run, definition.name())
    ]
    files = (d.name() for d in given if d.isDestination() and d.type() != "folderDestination")
    located = {name: destination_of(run, name) for name in files}
    outputs = {name: location for name, location in located.items() if location}
    for name, location in list(outputs.items()):
        _require_no_input(name, location, inputs)
        shared = sum(map(location.shares_file, outputs.values())) > 1
        if location.path.lower().endswith(".gpkg") and (location.table or shared):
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
    if run.given("OUTPUT_PACK"):
        _check_pack(run, "OUTPUT_PACK", inputs)
    for name, location in outputs.items():
        _require_writable(name, location, find_obstacle(run, name, location))


def _check_pack(run: AlgorithmRun, name: str, inputs: list[tuple[str, Location]]) -> None:
    # A temporary folder gets a new name each time that it is asked for.
    folder = run.parameters[name] = run.value("FileOutput", name)
    for path in files_of_pack(folder):
        _require_no_input(name, Location(str(path)), inputs)
    with suppress(OSError, ValueError):
        os.makedirs(folder, exist_ok=True)
    for path in [*files_of_pack(folder), Path(folder, "jobs.csv")]:
        _require_writable(name, Location(folder), find_obstacle(run, name, Location(str(path))))


def _require_writable(name: str, location: Location, obstacle: str | None) -> None:
    if obstacle:
        raise InputError(
            tr(
                "{name} cannot be written to “{path}”. {remedy}",
                name=name,
                path=location.path,
                remedy=obstacle,
            )
        )


def _require_no_input(name: str, location: Location, inputs: list[tuple[str, Location]]) -> None:
    for title, source in inputs:
        if location.overlaps(source):
            raise InputError(
                tr(
                    "{name} would overwrite “{path}”, which holds the input “{layer}”. Choose "
                    "another file, or a new table in a GeoPackage.",
                    name=name,
                    path=location.path,
                    layer=title,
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
    whole = destination_of(run, name) == Location(destination)
    return not appended and whole and destination.endswith(".gpkg")


def destination_of(run: AlgorithmRun, name: str) -> Location | None:
    """None for a temporary layer."""
    definition, address = run.algorithm.parameterDefinition(name), run.address(run.parameters[name])
    if prefixed := re.fullmatch(r"(\w\w+):(?://)?(.*)", address, re.DOTALL):
        provider, uri = prefixed[1].replace("postgis", "postgres"), QgsDataSourceUri(prefixed[2])
        if provider in DATABASE_SERVERS:
            return Location.on_server(provider, prefixed[2])
        if provider not in ("ogr", "spatialite"):
            return None
        if uri.database():
            return Location(uri.database(), uri.table())
        address = prefixed[2]
    if address in ("", "TEMPORARY_OUTPUT") or address.startswith("/vsi"):
        return None
    path, _, table = address.partition("|layername=")
    suffix = os.path.splitext(path)[1][1:]
    if definition.type() == "sink":  # QGIS adds a suffix to one that is missing or not its usual
        suffix = suffix or definition.defaultFileExtension()
        driver = QgsVectorFileWriter.driverForExtension(suffix) or "GPKG"
        usual = re.findall(r"\*\.(\w+)", QgsVectorFileWriter.filterForDriver(driver).lower())
        if not path.lower().endswith(tuple(f".{known}" for known in usual or [suffix])):
            path += f".{usual[0] if usual else suffix}"
    return Location(path, table)


def _table_name(parameter: str) -> str:
    return parameter.removeprefix("OUTPUT_").lower()


def _redirect(run: AlgorithmRun, name: str, location: Location) -> None:
    value = run.parameters[name]
    if isinstance(value, QgsProcessingOutputLayerDefinition):
        run.parameters[name] = QgsProcessingOutputLayerDefinition(value)
        run.parameters[name].sink = QgsProperty.fromValue(location.as_destination())
    else:
        run.parameters[name] = location.as_destination()
