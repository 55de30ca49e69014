"""HTML by construction: any string that is not `Html` is escaped on its way into a tag."""

from __future__ import annotations

import base64
import html
import io
from collections.abc import Iterable, Sequence
from datetime import datetime
from pathlib import Path

from matplotlib.figure import Figure

from ...text import number, tr


class Html(str):
    """Markup that is already safe."""


def tag(name: str, *children: object, **attributes: str) -> Html:
    opening = "".join(f' {key.rstrip("_")}="{html.escape(v)}"' for key, v in attributes.items())
    inside = "".join(c if isinstance(c, Html) else html.escape(str(c)) for c in children)
    return Html(f"<{name}{opening}>" + ("" if name == "img" else f"{inside}</{name}>\n"))


def section(title: str, *children: Html, **attributes: str) -> Html:
    return tag("section", tag("h2", title), *children, **attributes)


def bullets(lines: Iterable[str], **attributes: str) -> Html:
    return tag("ul", *(tag("li", line) for line in lines), **attributes)


def table(titles: Sequence[str], rows: Iterable[Sequence[object]], **attributes: str) -> Html:
    """Columns of numbers are aligned to the right."""
    rows = list(rows)
    figures = [any(isinstance(row[n], (int, float)) for row in rows) for n in range(len(titles))]

    def line(kind: str, cells: Sequence[object]) -> Html:
        shown = (number(cell) if isinstance(cell, float) else cell for cell in cells)
        aligned = ({"class_": "n"} if figure else {} for figure in figures)
        return tag("tr", *(tag(kind, cell, **extra) for cell, extra in zip(shown, aligned)))

    body = tag("tbody", *(line("td", row) for row in rows))
    return tag(
        "div", tag("table", tag("thead", line("th", titles)), body, **attributes), class_="wide"
    )


def image(figure: Figure, description: str, *, raster: bool = False) -> Html:
    """Charts stay vectors. A map is a `raster`, since it may hold millions of vertices."""
    buffer = io.BytesIO()
    options = {"format": "png", "dpi": 200} if raster else {"format": "svg", "bbox_inches": "tight"}
    figure.savefig(buffer, **options)
    kind, data = "png" if raster else "svg+xml", base64.b64encode(buffer.getvalue()).decode()
    return tag("img", src=f"data:image/{kind};base64,{data}", alt=description)


def picture(figure: Figure, caption: str) -> Html:
    return tag("figure", image(figure, caption), tag("figcaption", caption))


def note(text: str) -> Html:
    return tag("p", text, class_="note")


def document(title: str, *sections: Html) -> str:
    byline = f"Route Restoration · {datetime.now().astimezone():%Y-%m-%d %H:%M %z}"
    style = Html(Path(__file__).with_name("style.css").read_text(encoding="utf-8"))
    head = Html(
        '<meta charset="utf-8">\n'
        '<meta name="viewport" content="width=device-width, initial-scale=1">\n'
        '<meta http-equiv="Content-Security-Policy" '
        "content=\"default-src 'none'; img-src data:; style-src 'unsafe-inline'\">\n"
        '<link rel="icon" href="data:,">\n'
    )
    page = tag(
        "html",
        tag("head", head, tag("title", title), tag("style", style)),
        tag("body", tag("h1", title), tag("p", byline, class_="byline"), *sections),
        lang=tr("en"),  # translated as the language's own code
    )
    return f"<!DOCTYPE html>\n{page}"
