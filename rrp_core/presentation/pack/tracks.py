"""A crew's jobs and drives for a GPS unit (GPX 1.1) and for a map viewer (KML 2.2)."""

from __future__ import annotations

import html
import re
from collections.abc import Callable, Sequence
from xml.etree.ElementTree import Element, SubElement, tostring  # nosec B405

import shapely

from ...arrays import Floats
from ...text import tr
from ..timing import Timing
from .orders import Order

ToDegrees = Callable[[Floats], Floats]
_NOT_IN_XML = re.compile("[\0-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")


def _add(parent: Element, name: str, text: str) -> None:
    SubElement(parent, name).text = _NOT_IN_XML.sub(" ", text)


def _file(root: Element) -> str:
    return '<?xml version="1.0" encoding="UTF-8"?>\n' + tostring(root, "unicode") + "\n"


def _description(order: Order, timing: Timing) -> str:
    return f"{timing.at(order.step.start)} – {timing.at(order.step.end)}. {order.why}"


def _drive_title(number: int, order: Order) -> str:
    return tr("Drive {number}: to {job}", number=number, job=order.name)


def gpx(title: str, orders: Sequence[Order], timing: Timing, to_degrees: ToDegrees) -> str:
    """Drives are tracks, since a GPS unit would send a route over blocked roads."""
    root = Element(
        "gpx", xmlns="http://www.topografix.com/GPX/1/1", version="1.1", creator="Route Restoration"
    )
    _add(SubElement(root, "metadata"), "name", title)

    def point(parent: Element, name: str, longitude: float, latitude: float) -> Element:
        return SubElement(parent, name, lat=f"{latitude:.6f}", lon=f"{longitude:.6f}")

    for number, order in enumerate(orders, 1):
        waypoint = point(root, "wpt", *to_degrees(order.place[None])[0])
        _add(waypoint, "name", f"{number} {order.title}")
        _add(waypoint, "desc", _description(order, timing))
    for number, order in enumerate(orders, 1):
        if order.route is not None:
            _add(track := SubElement(root, "trk"), "name", _drive_title(number, order))
            segment = SubElement(track, "trkseg")
            for longitude, latitude in to_degrees(shapely.get_coordinates(order.route)).tolist():
                point(segment, "trkpt", longitude, latitude)
    return _file(root)


def kml(
    title: str, orders: Sequence[Order], timing: Timing, to_degrees: ToDegrees, colour: str
) -> str:
    root = Element("kml", xmlns="http://www.opengis.net/kml/2.2")
    _add(page := SubElement(root, "Document"), "name", title)
    red, green, blue = colour[1:3], colour[3:5], colour[5:]
    for style, abgr, width in (("job", "ff1f30d7", "6"), ("drive", f"ff{blue}{green}{red}", "3")):
        stroke = SubElement(SubElement(page, "Style", id=style), "LineStyle")
        _add(stroke, "color", abgr)
        _add(stroke, "width", width)

    def placemark(style: str, name: str, order: Order) -> Element:
        _add(mark := SubElement(page, "Placemark"), "name", name)
        _add(
            mark, "description", html.escape(_description(order, timing))
        )  # viewers show it as HTML
        _add(mark, "styleUrl", f"#{style}")
        return mark

    def geometry(parent: Element, kind: str, xy: Floats) -> None:
        pairs = (
            f"{longitude:.6f},{latitude:.6f}" for longitude, latitude in to_degrees(xy).tolist()
        )
        _add(SubElement(parent, kind), "coordinates", " ".join(pairs))

    for number, order in enumerate(orders, 1):
        geometry(placemark("job", f"{number} {order.title}", order), "Point", order.place[None])
        parts = SubElement(
            placemark("job", tr("Blocked road {job}", job=order.name), order), "MultiGeometry"
        )
        for part in shapely.get_parts(order.road):
            geometry(parts, "LineString", shapely.get_coordinates(part))
        if order.route is not None:
            mark = placemark("drive", _drive_title(number, order), order)
            geometry(mark, "LineString", shapely.get_coordinates(order.route))
    return _file(root)
