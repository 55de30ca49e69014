import pytest
from running import start_qgis


@pytest.fixture(scope="session", autouse=True)
def plugin(tmp_path_factory):
    return start_qgis(tmp_path_factory.mktemp("profile"))
