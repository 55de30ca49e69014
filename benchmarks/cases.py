"""The cases on which speed is measured. They lie outside the project, in RRP_REFERENCE_DATA."""

from __future__ import annotations

import csv
import importlib.util
import os
import sys
from functools import cache
from pathlib import Path
from types import ModuleType
from typing import Any

import networkx as nx
import shapely

from rrp_core import Problem, problem_from_graph
from rrp_core.examples.case import Case

ROOT = Path(__file__).resolve().parents[1]
REFERENCE = Path(os.environ.get("RRP_REFERENCE_DATA", ROOT.parent / "shared"))
GAMMA = 0.8


@cache
def generator() -> ModuleType:
    spec = importlib.util.spec_from_file_location("road_cases", REFERENCE / "tools/road_cases.py")
    if spec is None or spec.loader is None:
        raise ImportError("road_cases")
    sys.modules[spec.name] = module = importlib.util.module_from_spec(spec)
    spec.loader.exec_module(module)
    return module


def road_problem(size: str, seed: int) -> Problem:
    case = generator().generate(size, seed)
    roads = nx.Graph(case.open_edges)
    for one, other, least, most in case.blocked:
        roads.add_edge(one, other, t_min=float(least), t_max=float(most))
    return problem_from_graph(roads, [case.depot], case.demand, gamma=GAMMA)


def road_layers(size: str, seed: int) -> Path:
    """The case as a GeoPackage, written once."""
    path = ROOT / "build" / "cases" / f"{size}-{seed}.gpkg"
    if not path.exists():
        path.parent.mkdir(parents=True, exist_ok=True)
        unfinished = path.with_name("unfinished.gpkg")
        unfinished.unlink(missing_ok=True)
        generator().write(generator().generate(size, seed), str(unfinished))
        unfinished.rename(path)
    return path


def steinlib_optima() -> dict[str, float]:
    with (REFERENCE / "data/steinlib/optima.csv").open() as table:
        return {row["name"]: float(row["optimum"]) for row in csv.DictReader(table)}


def steinlib_graph(name: str) -> tuple[nx.Graph, list[int]]:
    graph, terminals = nx.Graph(), []
    for line in (REFERENCE / "data/steinlib" / name).read_text().splitlines():
        if line.startswith("E "):
            one, other, weight = map(int, line.split()[1:])
            graph.add_edge(one, other, weight=weight, t_min=weight, t_max=weight)
        elif line.startswith("T "):
            terminals.append(int(line.split()[1]))
    return graph, terminals


def layer_problem(path: Path, **settings: Any) -> Problem:
    """From the roads, depots and settlements of a GeoPackage, with their populations."""
    from osgeo import ogr, osr  # here, since the core's tests also run where there is no GDAL

    package = ogr.Open(str(path))
    utm = osr.SpatialReference()
    utm.ImportFromEPSG(32645)

    def rows(name: str) -> list[dict[str, Any]]:
        features = list(package.GetLayerByName(name))
        for feature in features:
            feature.geometry().TransformTo(utm)
        return [
            {**feature.items(), "geometry": shapely.from_wkt(feature.geometry().ExportToWkt())}
            for feature in features
        ]

    return Case(rows("roads"), rows("depots"), rows("settlements")).problem(**settings)
