import pytest
from qgis.core import (
    QgsDateTimeRange,
    QgsFeatureRequest,
    QgsProcessingException,
    QgsVectorLayerTemporalContext,
)
from qgis.PyQt.QtCore import QDateTime
from reference_data import reference
from running import district, legend, points, run, valley


def test_three_crews_meet_the_longest_shortest_path_of_sindhupalchok():
    result = run(
        "schedulecrews", district(reference("data/sindhupalchok.gpkg")), CREWS=3, OBJECTIVE=1
    )
    assert (result["MAKESPAN"], result["BOUND"], result["STATUS"]) == (462.7, 462.7, "optimal")
    assert (set(result.column("rrp_access")), result["PEAK_JOBS"]) == ({1}, 3)


def test_outputs_agree_with_each_other():
    result = run("schedulecrews", district(), MAX_CREWS=3)
    waits = zip(*(result.column(field, "OUTPUT_SETTLEMENTS") for field in ("people", "rrp_open")))
    assert result["PERSON_TIME"] == pytest.approx(sum(people * wait for people, wait in waits))
    assert result["BOUND"] <= result["PERSON_TIME"]
    assert legend(result.layer()) == ["Crew 1", "Crew 2"]
    waiting = result.column("waiting", "OUTPUT_CREWS")
    assert waiting[0] > waiting[1] == result["PERSON_TIME"] > waiting[2]


def test_a_settlement_of_unknown_population_is_still_reached():
    inputs = {**valley(), "SETTLEMENTS": points(("190 5", None)), "POPULATION_FIELD": "people"}
    assert run("schedulecrews", inputs, OUTPUT_CREWS=None).statuses == ["restored"]


def test_nothing_to_do_is_an_empty_schedule():
    result = run("schedulecrews", valley(), SETTLEMENTS=points("0 0"))
    assert (result["MAKESPAN"], result["PERSON_TIME"], result["STATUS"]) == (0, 0, "optimal")


def shown_on(styled, day):
    styled.loadDefaultStyle()  # as the desktop does when it adds a layer
    frame = QgsDateTimeRange(QDateTime(2015, 4, day, 7, 0), QDateTime(2015, 4, day, 8, 0))
    context = QgsVectorLayerTemporalContext()
    context.setLayer(styled)
    condition = styled.temporalProperties().createFilterString(context, frame)
    return len(list(styled.getFeatures(QgsFeatureRequest().setFilterExpression(condition))))


def test_with_a_start_the_saved_layers_play_in_time(tmp_path):
    outputs = {name: str(tmp_path / f"{name}.gpkg") for name in ("OUTPUT", "OUTPUT_SETTLEMENTS")}
    result = run("schedulecrews", valley(), START="2015-04-20T06:00", TIME_UNIT=1, **outputs)
    assert [shown_on(result.layer(), day) for day in (19, 20, 24, 25)] == [0, 1, 1, 0]
    assert [shown_on(result.layer("OUTPUT_SETTLEMENTS"), day) for day in (24, 25, 29)] == [0, 1, 1]


def test_a_start_that_is_no_date_is_an_error():
    with pytest.raises(QgsProcessingException, match="START"):
        run("schedulecrews", valley(), START="next Monday")
