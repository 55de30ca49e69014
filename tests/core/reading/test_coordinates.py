import pytest

from rrp_core.reading.coordinates import read_coordinate

EAST = 87 + 2.119 / 60


@pytest.mark.parametrize(
    ("text", "longitude"),
    [
        ("87°02.119'", EAST),
        ("87° 02,119′ E", EAST),
        ("E87 02.119", EAST),
        ("87°2'7.14\"", EAST),
        ("87º 2' 7,14'' W", -EAST),
        ("87:02:07.14 O", -EAST),
        ("-0°30'", -0.5),
        ("87,035°", 87.035),
        ("87,035", 87.035),
        ("87.5E", 87.5),
        ("8.75e1", 87.5),
    ],
)
def test_ways_to_write_a_longitude(text, longitude):
    assert read_coordinate(text, 0, degrees=True) == pytest.approx(longitude, abs=1e-9)


@pytest.mark.parametrize("text", ["87°61'", "87.5°30'", "-87°W", "27°N", "87 035 300", "east"])
def test_what_is_unclear_is_refused(text):
    with pytest.raises(ValueError, match=r"\w"):
        read_coordinate(text, 0, degrees=True)


def test_south_is_negative_and_grid_coordinates_may_be_grouped():
    assert read_coordinate("17°52'30\"S", 1, degrees=True) == -17.875
    assert read_coordinate("500 190", 0, degrees=False) == 500_190
