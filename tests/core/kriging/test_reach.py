import numpy as np
import pytest

from dtm_uncertainty.core.kriging.kriging import KrigingModel, prepare_kriging
from dtm_uncertainty.core.runtime.progress import Progress
from dtm_uncertainty.core.scattered.observations import Observations
from dtm_uncertainty.core.variograms.models import BOUNDED_MODELS, Structure, Variogram


@pytest.mark.parametrize("model", BOUNDED_MODELS)
@pytest.mark.parametrize("block", [None, (60.0, 60.0)])
@pytest.mark.parametrize("corner", [0, 300, 5000])
def test_leaving_out_the_points_beyond_reach_changes_nothing(model, block, corner):
    random = np.random.default_rng(1)
    east, north = random.uniform(0, 1000, (2, 200))
    x, y = corner + random.uniform(0, 50, (2, 30))
    x[0], y[0] = (east[7], north[7]) if model == "nugget" else (x[0], y[0])
    variogram = Variogram((Structure("nugget", 0.1), Structure(model, 2, 25, 0.5, 70, 1.5)))
    points, settings = (
        Observations(east, north, random.normal(size=200)),
        KrigingModel(variogram, block=block),
    )
    found = prepare_kriging(points, settings, Progress()).predict(x, y)
    system = np.pad(variogram.gamma(east[:, None] - east, north[:, None] - north), (0, 1), constant_values=1)
    system[-1, -1] = 0
    right = np.vstack([settings.to_target(east[:, None] - x, north[:, None] - y), np.ones(30)])
    weights = np.linalg.solve(system, right)
    np.testing.assert_allclose(found.values, points.values @ weights[:-1], atol=1e-8)
    np.testing.assert_allclose(
        found.variance, (weights * right).sum(axis=0) - settings.within_target(), atol=1e-8
    )
