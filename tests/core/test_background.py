import pytest

from rrp_core.background import one_ahead


def test_items_keep_their_order_and_an_error_reaches_the_caller():
    assert list(one_ahead([0, None, [], 3])) == [0, None, [], 3]
    with pytest.raises(ZeroDivisionError):
        list(one_ahead(1 / n for n in (1, 0)))
