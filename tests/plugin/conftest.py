import pytest
from qgis.core import QgsCoordinateTransform
from running import start_qgis


@pytest.fixture(scope="session", autouse=True)
def plugin(tmp_path_factory):
    yield start_qgis(tmp_path_factory.mktemp("profile"))
    # Left to the end of the process, cached transforms are freed after PROJ, which can abort it.
    QgsCoordinateTransform.invalidateCache()
