"""Values as they are typed on a command line, and the limits on those that cost time."""

import numpy as np
import pytest
from qgis.core import (
    QgsApplication,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProperty,
)
from running import Log, district, plan, points, roads, run, valley


def crossing(value):
    network = roads("0 0, 100 0", "50 -50, 50 50")
    return plan(valley(), ROADS=network, SETTLEMENTS=points("50 50"), JOIN_CROSSINGS=value).statuses


@pytest.mark.parametrize("word", ["no", "off", "N", "False", "0", 0, QgsProperty.fromValue("no")])
def test_ways_to_say_no(word):
    assert crossing(word) == ["unreachable"]


@pytest.mark.parametrize("word", ["yes", "ON", "true", "1", "oui", True])
def test_ways_to_say_yes(word):
    assert crossing(word) == ["connected"]


@pytest.mark.parametrize(
    ("name", "value"),
    [
        ("SNAP_CONNECTED", "maybe"),
        ("TOLERANCE", "0,5"),
        ("TOLERANCE", -1),
        ("TIME_LIMIT", "nan"),
        ("CREWS", 2.5),
        ("CREWS", 1e12),
        ("OBJECTIVE", "finish"),
        ("SOLVER", 7),
        ("START", "04/05/2015"),
    ],
)
def test_a_typo_is_never_taken_for_the_default_even_within_a_model(name, value):
    inputs = {**valley(), "OUTPUT": "memory:", name: value}
    with pytest.raises(QgsProcessingException, match=rf"\({name}\) cannot be"):
        run("schedulecrews", inputs)
    # A model runs its steps without checking their values first.
    algorithm = QgsApplication.processingRegistry().algorithmById("rrp:schedulecrews")
    with pytest.raises(QgsProcessingException, match=rf"\({name}\) cannot be"):
        algorithm.run(inputs, QgsProcessingContext(), Log(), {}, False)


@pytest.fixture(scope="module")
def stubs():
    places = (100 * np.indices((40, 40)).reshape(2, -1).T).tolist()
    return {
        **valley(),
        "ROADS": roads(*((f"{x} {y}, {x + 50} {y}", x % 200 // 100, 1, 2) for x, y in places)),
        "HAZARDS": points(*(f"{x} {y}" for x, y in places)),
    }


@pytest.mark.parametrize(
    ("algorithm", "name"),
    [("planrestoration", "TOLERANCE"), ("checknetwork", "NEAR_MISS"), ("markblocked", "DISTANCE")],
)
def test_a_radius_that_takes_in_everything_is_refused(algorithm, name, stubs):
    with pytest.raises(QgsProcessingException, match=rf"\({name}\) is too large"):
        run(algorithm, stubs, **{name: 100_000})


def test_a_wide_radius_is_fine_on_few_roads():
    assert plan(valley(), TOLERANCE=5000, MAX_SNAP=1e9)["MAKESPAN"] == 5


def test_too_many_scenarios_or_budgets_are_refused():
    budgets = [str(1 - n / 1000) for n in range(101)]
    with pytest.raises(QgsProcessingException, match=r"\(GAMMAS\) asks for 101"):
        run("comparemodels", district(), GAMMAS=",".join(budgets))
    with pytest.raises(QgsProcessingException, match=r"\(SCENARIOS\) asks for"):
        run("comparemodels", district(), GAMMAS=",".join(budgets[:50]), SCENARIOS=10**6)


def test_the_table_of_crews_stops_once_another_cannot_help():
    result = run("schedulecrews", valley(), MAX_CREWS=1_000_000)
    assert result.column("crews", "OUTPUT_CREWS") == [1, 2, 3, 4, 5, 6]
