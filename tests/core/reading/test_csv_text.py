import csv
import io

import pytest
from hypothesis import given
from hypothesis import strategies as st

from rrp_core import InputError
from rrp_core.reading.csv_text import as_text, as_typed, check_quotes


@pytest.mark.parametrize(
    "body",
    [
        '"A,1,2\nB,3,4\n',
        '"A,1,2\n"B",3,4\n',
        '"A,1,2\nB",3,4\n',
        'A,1,"2',
        'A,1,"2\r\nB,3,4\r\n',
    ],
    ids=["to the end", "to the next quote", "two strays", "in the last cell", "windows"],
)
def test_an_open_quote_is_refused_by_its_line(body):
    with pytest.raises(InputError, match="line 2 opens"):
        check_quotes(f"name,x,y\n{body}", ",", "v.csv")


@given(st.lists(st.sampled_from(['5" pipe', "a, b", "two\nlines", '"', "", "x"]), min_size=1))
def test_whatever_a_spreadsheet_writes_passes(names):
    csv.writer(text := io.StringIO()).writerows([["name", "x", "y"], *([n, 1, 2] for n in names)])
    assert check_quotes(text.getvalue(), ",", "v.csv") is None


@pytest.mark.parametrize("cell", ["=1+1", "+A1", "-2+3", "@SUM(A1)", " =1", "of:=1"])
def test_a_formula_becomes_text_and_comes_back(cell):
    assert (as_text(cell), as_typed(as_text(cell))) == (f"'{cell}", cell)


@pytest.mark.parametrize("cell", ["-3.5", "+977 1 422", "-", "a=b", "'t Zand"])
def test_other_text_is_left_alone(cell):
    assert as_text(cell) == as_typed(cell) == cell
