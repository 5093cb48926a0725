"""Targets that share the core of their neighbours get what their own whole systems give."""

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from dtm_uncertainty.core.kriging.kriging import KrigingModel, prepare_kriging
from dtm_uncertainty.core.kriging.shared_core import SharedCore
from dtm_uncertainty.core.numerics.batched import lower_median
from dtm_uncertainty.core.runtime.progress import Progress
from dtm_uncertainty.core.scattered.observations import Observations
from dtm_uncertainty.core.variograms.models import Structure, Variogram

VARIOGRAM = Variogram((Structure("nugget", 0.5), Structure("spherical", 40, 600, ratio=0.6, azimuth=30)))


@pytest.mark.parametrize("layout", ["grid", "scattered", "ties"])
@pytest.mark.parametrize(
    "settings",
    [{}, {"mean": 3.0}, {"block": (8.0, 8.0)}, {"radius": 150.0}, {"neighbours": 9}, {"neighbours": 70}],
)
def test_many_targets_get_what_a_few_at_a_time_do(layout, settings, monkeypatch):
    random = np.random.default_rng(1)
    east, north = random.uniform(0, 1000, (2, 300))
    y, x = 400 + 5.0 * np.indices((42, 50)).reshape(2, -1)
    if layout == "scattered":
        x, y = random.uniform(400, 650, (2, x.size))
    elif layout == "ties":
        east, north = 60.0 * np.indices((17, 17)).reshape(2, -1)
    x[7], y[7] = east[150], north[150]
    points = Observations(east, north, 9 * np.sin(east / 150) + random.normal(size=east.size))
    kriging = prepare_kriging(points, KrigingModel(VARIOGRAM, **{"neighbours": 20, **settings}), Progress())
    shared, solved = [], SharedCore._solved
    monkeypatch.setattr(SharedCore, "_solved", lambda *given: shared.append(given[2].size) or solved(*given))
    found = kriging.predict(x, y)
    expected = [kriging.predict(x[k : k + 300], y[k : k + 300]) for k in range(0, x.size, 300)]
    for name in ("values", "variance", "smoothing"):
        own = np.concatenate([getattr(part, name) for part in expected])
        np.testing.assert_allclose(getattr(found, name), own, atol=1e-8)
    if layout != "ties" and "radius" not in settings:
        assert sum(shared) > x.size / 2


@given(st.integers(0, 99), st.sampled_from([2, 4, 16, 32, 128]))
def test_the_sorting_network_finds_the_lower_median(seed, count):
    rows = np.random.default_rng(seed).integers(0, 60, (count, 3, 7)).astype(np.float32)
    np.testing.assert_array_equal(lower_median(rows), np.sort(rows, axis=0)[count // 2 - 1])
