"""Input that can be planned, but that is probably not what the user meant."""

import pytest
from running import district, plan, roads, run, valley


@pytest.mark.parametrize("twin", ["200 0, 100 0", "0 0, 100 0, 150 0.2, 200 0"])
def test_an_open_twin_of_a_blocked_road(twin):
    network = roads("0 0, 100 0", ("100 0, 200 0", 1, 2, 5), twin)
    assert "drawn a second time as open" in plan(valley(), ROADS=network).warnings
    check = run("checknetwork", valley(), ROADS=network)
    assert check.column("rrp_kind", "OUTPUT_PROBLEMS")[0] == "open_twin"


def test_a_short_blockage_and_a_bridge_over_one_are_no_twins():
    network = roads(
        "0 0, 100 0", ("100 0, 100.2 0", 1, 2, 5), "100.2 0, 200 0", "100.1 -9, 100.1 9"
    )
    assert plan(valley(), ROADS=network, TOLERANCE=0).warnings == ""


def test_a_plans_own_work_list_as_the_roads(tmp_path):
    work_list = plan(district())["OUTPUT"]
    result = plan(district(), ROADS=work_list, MAX_SNAP=50_000, OUTPUT_REPORT=f"{tmp_path}/r.html")
    headline = result.log.partition("Summary\n")[2].splitlines()[0]
    assert headline.startswith("• Most settlements cannot be reached")
    assert "“Roads to restore”" in headline
    page = (tmp_path / "r.html").read_text("utf-8")
    assert page.index("Most settlements cannot") < page.index("Proof status")
    assert 'class="lead alert">Most settlements' in page


def test_the_flag_as_a_repair_time():
    assert "both as the blocked flag" in plan(valley(), MIN_FIELD="blocked").warnings
