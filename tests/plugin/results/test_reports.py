import re
from html.parser import HTMLParser

import pytest
from qgis.core import QgsApplication
from running import points, roads, run, valley

ALGORITHMS = ["planrestoration", "schedulecrews", "evaluateplan", "comparemodels"]
NAME = "<b>दोलालघाट</b> & $co_{"


class Page(HTMLParser):
    def __init__(self, path):
        super().__init__()
        self.tags, self.links, self.text = [], [], ""
        self.feed(path.read_text(encoding="utf-8"))

    def handle_starttag(self, tag, attributes):
        self.tags.append(tag)
        self.links += [value for name, value in attributes if name in ("src", "href")]

    def handle_data(self, data):
        self.text += data


def report(algorithm, tmp_path, **parameters):
    fields = "blocked:integer t_min:double t_max:double name:string"
    inputs = {
        **valley(),
        "ROADS": roads(
            "0 0, 100 0", ("100 0, 200 0", 1, 2, 5, "<script>road</script>"), fields=fields
        ),
        "SETTLEMENTS": points(("190 5", 30, NAME), ("90000 0", 1, NAME), name="<i>villages</i>"),
        "NAME_FIELD": "name",
        "ORDER_FIELD": "t_min",
    }
    run(algorithm, inputs, OUTPUT_REPORT=str(tmp_path / "report.html"), **parameters)
    return Page(tmp_path / "report.html")


@pytest.mark.parametrize("algorithm", ALGORITHMS)
def test_a_report_is_complete_self_contained_and_keeps_text_as_text(algorithm, tmp_path):
    page = report(algorithm, tmp_path)
    assert not {"script", "b", "i"} & set(page.tags)
    for text in (NAME, "<script>road</script>", "<i>villages</i>", "27.12247, 87.00151"):
        assert text in page.text
    assert all(link.startswith(("data:", "#")) for link in page.links)
    assert not re.search(r"url\(|@import", page.text)
    assert page.tags.count("img") >= 4
    headings = (
        "Where",
        "When",
        "Work list",
        "Warnings",
        "Assumptions",
        "Parameters",
        "Proposition 6",
    )
    assert re.search(".*".join(headings), page.text, re.DOTALL)
    definitions = QgsApplication.processingRegistry().algorithmById(f"rrp:{algorithm}")
    for definition in definitions.parameterDefinitions():
        assert definition.isDestination() or definition.name() in page.text


@pytest.mark.parametrize("algorithm", ALGORITHMS)
@pytest.mark.parametrize("road", [(0, None, None), (1, 0, 0)], ids=["nothing blocked", "no time"])
def test_a_report_with_little_to_tell(algorithm, road, tmp_path):
    page = report(algorithm, tmp_path, ROADS=roads(("0 0, 200 0", *road)))
    assert ("Work list" in page.text) == bool(road[0])
    assert "Proof status" in page.text
