"""Reads OpenStreetMap's road classes and tags, as its exports write them."""

from __future__ import annotations

import re

from .values import plain_words

ROADS_AND_TRACKS, ROADS_ONLY, EVERY_LINE = range(3)
"""The values of the `USABLE` parameter."""

CLASS_FIELDS = ("highway", "fclass")
OSM_FIELDS = (
    *("osm_id", "osm_way_id", "osmid", "full_id", "other_tags"),
    *("waterway", "railway", "aerialway", "barrier", "man_made", "boundary"),
)
"""A value in one of these shows that a line came from OpenStreetMap, and was not drawn by hand."""

_NO_ROAD = re.compile(
    "footway|path|steps|cycleway|bridleway|pedestrian|platform|corridor|elevator|via_ferrata"
    "|proposed|planned|construction|abandoned|razed"
    "|rail|light_rail|narrow_gauge|subway|tram|funicular|river|stream|canal|drain"
)
_TRACK = re.compile(r"track(_grade\d)?")
_RAIL_OR_FOOTPATH = re.compile(
    r"\b(rail(way|road)?s?|tram(way)?s?|foot ?(path|way)s?|paths?|trails?|steps"
    r"|ferrocarril|vía férrea|senderos?|chemins? de fer|voies? ferrées?|sentiers?)\b"
)


def tag_values(cell: object) -> list[str]:
    """No values for an empty cell, and several for OSMnx's "['primary', 'track']"."""
    words = (word.strip(" '\"") for word in re.split(r"[][,;]", plain_words(cell)))
    return [word for word in words if word not in ("", "none", "nan", "null")]


def unusable_class(cell: object, usable: int) -> str | None:
    """The class for which a line is left out. A truck must be able to drive all of a merged way."""
    for value in tag_values(cell):
        if _NO_ROAD.fullmatch(value) or (usable == ROADS_ONLY and _TRACK.fullmatch(value)):
            return value
    return None


def is_tagged(cell: object) -> bool:
    """For a `tunnel` or `bridge` tag, whose value may name the kind."""
    values = tag_values(cell)
    partly = isinstance(cell, (str, list)) and len(values) <= str(cell).count(",")
    return bool(values) and not partly and not {"no", "f", "false", "0", "n"}.intersection(values)


def tag_in(other_tags: object, key: str) -> str | None:
    """From GDAL's "key"=>"value" pairs, or the same as JSON."""
    found = re.search(rf"""["']{key}["']\s*(?:=>|:)\s*["']([^"']*)""", str(other_tags))
    return found[1] if found else None


def says_rail_or_footpath(text: str) -> bool:
    return bool(_RAIL_OR_FOOTPATH.search(plain_words(text).replace("_", " ")))
