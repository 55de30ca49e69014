"""A mountain district with the counts of the paper's case study."""

from __future__ import annotations

from itertools import product

import networkx as nx
import numpy as np
import shapely
from shapely import affinity

from ..arrays import Floats
from ..damage.default_times import LANDSLIDE_CLASSES
from .case import Case, Rows, on_map
from .valleys import Valleys

JUNCTIONS, ROADS, BLOCKED, SETTLEMENTS = 457, 555, 66, 81
_CLASS_SHARES = (0.3, 0.27, 0.21, 0.14, 0.08)
_NAME_STARTS = "Bar Chil Dhun Gal Jal Kal Lam Mel Nal Pang Ram Sel Tal Thum Yam".split()  # noqa: SIM905
_NAME_ENDS = ("agaun", "ibesi", "ukot", "atar", "ipani", "edanda", "okharka")


def mountain_district(seed: int = 121) -> Case:
    """The default seed is picked so that the models disagree on which roads to restore."""
    rng = np.random.default_rng(seed)
    valleys = Valleys(rng, JUNCTIONS, ROADS)
    edges = list(valleys.graph.edges(data="kind"))
    lines = [_winding(rng, valleys, *edge) for edge in edges]
    roads: Rows = [
        {
            "geometry": on_map(line),
            "name": f"R{number:03}",
            "kind": kind,
            "blocked": 0,
            "t_min": None,
            "t_max": None,
        }
        for number, (line, (_, _, kind)) in enumerate(zip(lines, edges), 1)
    ]
    # Slopes above valley roads fail most. The highway stays open, as in the case study.
    exposure = np.array([{"highway": 0, "valley": 3, "track": 1}[kind] for *_, kind in edges])
    landslides = []
    for road in np.sort(rng.choice(ROADS, BLOCKED, replace=False, p=exposure / exposure.sum())):
        size = int(rng.choice(len(_CLASS_SHARES), p=_CLASS_SHARES))
        name, (least, most) = list(LANDSLIDE_CLASSES.items())[size]
        # As after a first survey: each estimate lies within the range of its class.
        doubt = ((most - least) * rng.uniform(0, 0.4, 2)).tolist()
        roads[road].update(
            blocked=1, t_min=round(least + doubt[0], 1), t_max=round(most - doubt[1], 1)
        )
        scar = _scar(lines[road], size, lines[:road] + lines[road + 1 :])
        landslides.append({"geometry": on_map(scar), "size": name})

    names = rng.permutation(["".join(parts) for parts in product(_NAME_STARTS, _NAME_ENDS)])
    settlements = [
        {
            "geometry": on_map(shapely.Point(valleys.xy[node])),
            "name": str(name),
            "people": int(rng.lognormal(6.2, 0.8)),
        }
        for node, name in zip(_spread_out(valleys.xy, valleys.graph), names)
    ]
    depot = {"geometry": on_map(shapely.Point(valleys.xy[valleys.depot])), "name": "Highway depot"}
    rivers = [{"geometry": on_map(river)} for river in valleys.rivers]
    return Case(roads, [depot], settlements, landslides, rivers)


def _winding(
    rng: np.random.Generator, valleys: Valleys, one: int, other: int, kind: str
) -> shapely.LineString:
    start, way = valleys.xy[one], valleys.xy[other] - valleys.xy[one]
    along = np.linspace(0, 1, 17)
    sway, bends = {"highway": (0.03, 1), "valley": (0.07, 1.2), "track": (0.11, 1.6)}[kind]
    wave = np.sin(2 * np.pi * (bends * rng.uniform(0.7, 1.3) * along + rng.random()))
    aside = sway * wave * np.sin(np.pi * along) ** 1.5
    xy = start + np.outer(along, way) + np.outer(aside, [-way[1], way[0]])
    xy[-1] = valleys.xy[other]
    return shapely.LineString(xy)


def _scar(road: shapely.LineString, size: int, others: list[shapely.LineString]) -> shapely.Polygon:
    """An oval across the middle of a road, which touches no other."""
    middle = road.interpolate(0.5, normalized=True)
    length = min(90.0 + 55 * size, 0.9 * shapely.distance(middle, others).min())
    (x0, y0), (x1, y1) = shapely.get_coordinates(road)[[0, -1]]
    oval = affinity.scale(middle.buffer(length, quad_segs=5), 0.5, 1)
    return affinity.rotate(oval, np.arctan2(y1 - y0, x1 - x0), use_radians=True)


def _spread_out(xy: Floats, graph: nx.Graph) -> list[int]:
    """Junctions for the villages, each as far as can be from those before."""
    chosen = [min(graph, key=graph.degree)]
    distance = np.full(len(xy), np.inf)
    while len(chosen) < SETTLEMENTS:
        distance = np.minimum(distance, np.hypot(*(xy - xy[chosen[-1]]).T))
        chosen.append(int(distance.argmax()))
    return chosen
