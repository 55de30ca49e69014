import numpy as np
import shapely

from rrp_core.network.job_names import job_names


def test_names_stay_as_released_since_progress_tables_hold_them():
    roads = np.array([shapely.LineString([(0, 0), (100 * n, 50)]) for n in (1, 2, 3)])
    assert job_names(roads) == ["BDDKLN", "KL63SJ", "G4G79Z"]
