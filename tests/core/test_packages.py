import sys

from rrp_core.packages import usable


def test_a_scipy_whose_compiled_modules_do_not_load_is_not_usable(monkeypatch):
    assert usable("scipy")
    monkeypatch.setitem(sys.modules, "scipy.spatial", None)
    assert not usable("scipy")
