import pickle

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy import stats

from dtm_uncertainty.core.numerics.montecarlo import generator
from dtm_uncertainty.core.runtime.exceptions import InputError
from dtm_uncertainty.core.simulation.fields import CorrelatedField, white_noise
from dtm_uncertainty.core.simulation.tiled_field import TiledField
from dtm_uncertainty.core.space.grid import Window
from dtm_uncertainty.core.space.ground import CellAxes
from dtm_uncertainty.core.variograms.models import Structure, Variogram, correlation_model

SQUARE = CellAxes.north_up(10, 10)
TURNED = CellAxes(8.0, 6.0, 9.0, -12.0)
NESTED = Variogram(
    (Structure("nugget", 0.2), Structure("spherical", 0.3, 60), Structure("exponential", 0.5, 90, 0.3, 30))
)
DIRECTIONS = [(0, 1), (1, 0), (1, 1), (1, -1)]


def lagged(fields, rows, columns):
    height, width = fields.shape[1:]
    left, right = max(-columns, 0), max(columns, 0)
    return fields[:, : height - rows, left : width - right], fields[:, rows:, right : width - left]


def worst_misfit(fields, model, axes, steps):
    misfits = []
    for step in steps:
        for down, across in DIRECTIONS:
            first, second = lagged(fields, step * down, step * across)
            found = np.mean(first * second, dtype=float)
            misfits.append(abs(found - model.covariance(*axes.offset(step * down, step * across))))
    return max(misfits)


@pytest.mark.parametrize(
    ("model", "axes"),
    [
        (correlation_model("exponential", 0), SQUARE),
        (correlation_model("exponential", 0.01), SQUARE),
        (correlation_model("exponential", 6), SQUARE),
        (correlation_model("exponential", 50), SQUARE),
        (correlation_model("spherical", 150), SQUARE),
        (correlation_model("gaussian", 70), TURNED),
        (Variogram((Structure("matern", 1, 25, shape=1.5),)), SQUARE),
        (Variogram((Structure("rational_quadratic", 1, 40),)), SQUARE),
        (NESTED, SQUARE),
        (NESTED, TURNED),
    ],
)
def test_covariance_along_axes_and_diagonals(model, axes):
    fields = CorrelatedField(model, (100, 120), axes).draw(generator(1), 600)
    assert fields.dtype == np.float32
    assert worst_misfit(fields, model, axes, [0, 1, 2, 5, 11, 30]) < 0.02


def test_opposite_edges_and_the_two_fields_of_a_transform_are_unrelated():
    fields = CorrelatedField(correlation_model("exponential", 40), (60, 64), SQUARE).draw(generator(1), 4000)
    assert abs(np.mean(fields[:, 0] * fields[:, -1])) < 0.02
    assert abs(np.mean(fields[:, :, 0] * fields[:, :, -1])) < 0.02
    assert abs(np.mean(fields[0::2] * fields[1::2])) < 0.02


@pytest.mark.parametrize("name", ["exponential", "spherical", "gaussian"])
@pytest.mark.parametrize("length", [300, 2000, 1e5])
def test_lengths_beyond_the_grid_keep_their_variogram_at_every_scale(name, length):
    model = correlation_model(name, length)
    fields = CorrelatedField(model, (30, 40), SQUARE).draw(generator(2), 4000)
    assert np.mean(fields**2) == pytest.approx(1, abs=0.07)
    for step in (1, 4, 29):
        for down, across in DIRECTIONS:
            first, second = lagged(fields, step * down, step * across)
            expected = model.gamma(*SQUARE.offset(step * down, step * across))
            assert np.mean((first - second) ** 2) / 2 == pytest.approx(expected, rel=0.07)


@given(
    name=st.sampled_from(["exponential", "spherical", "gaussian", "rational_quadratic"]),
    exponent=st.floats(-3, 9),
    ratio=st.floats(0.1, 1),
    azimuth=st.floats(0, 180),
    shape=st.tuples(st.integers(1, 50), st.integers(1, 50)),
)
def test_any_model_on_any_grid_has_unit_variance(name, exponent, ratio, azimuth, shape):
    model = Variogram((Structure(name, 1, 10**exponent, ratio, azimuth),))
    fields = CorrelatedField(model, shape, SQUARE).draw(generator(3), 301)
    assert fields.shape == (301, *shape)
    assert np.mean(fields**2) == pytest.approx(1, abs=0.3)


def test_noise_is_normal_and_its_neighbours_independent():
    noise = white_noise(generator(1), (200_001,))
    assert stats.kstest(noise, "norm").pvalue > 0.01
    assert stats.kurtosis(noise) == pytest.approx(0, abs=0.04)
    assert abs(np.corrcoef(noise[:-1] ** 2, noise[1:] ** 2)[0, 1]) < 0.01


def test_a_copy_in_another_process_draws_the_same():
    field = CorrelatedField(correlation_model("exponential", 900), (50, 50), SQUARE)
    copy = pickle.loads(pickle.dumps(field))
    assert np.array_equal(field.draw(generator(1), 3), copy.draw(generator(1), 3))
    assert not np.array_equal(field.draw(generator(1), 3), field.draw(generator(2), 3))


def test_impossible_models_are_refused():
    with pytest.raises(InputError, match="without a sill"):
        CorrelatedField(Variogram((Structure("linear"),)), (30, 30), SQUARE)
    with pytest.raises(InputError, match="long and narrow"):
        CorrelatedField(Variogram((Structure("exponential", 1, 1e6, 1e-4, 45),)), (90, 90), SQUARE)


@pytest.mark.parametrize("length", [0, 110, 5000, 1e7])
def test_windows_of_a_tiled_field_agree_where_they_overlap(length):
    field = TiledField(correlation_model("exponential", length), (100_000, 100_000), SQUARE)
    outer, inner = Window(70_000, 0, 300, 400), Window(70_111, 217, 90, 130)
    assert np.allclose(field.pair(1, 0, outer)[inner.within(outer)], field.pair(1, 0, inner), atol=1e-5)
    assert not np.allclose(field.pair(1, 0, inner), field.pair(1, 1, inner), atol=1e-3)


@pytest.mark.parametrize(
    "model", [NESTED, correlation_model("spherical", 150), correlation_model("exponential", 120)]
)
def test_a_tiled_field_has_the_covariance(model):
    field = TiledField(model, (250, 300), SQUARE)
    pairs = np.array([field.pair(1, number, Window(0, 0, 250, 300)) for number in range(100)])
    assert worst_misfit(np.concatenate([pairs.real, pairs.imag]), model, SQUARE, [0, 1, 5, 20]) < 0.02


def test_a_torus_begun_in_strips_has_the_same_covariance(monkeypatch):
    monkeypatch.setattr("dtm_uncertainty.core.simulation.fields._MOST_UNDIVIDED", 0)
    monkeypatch.setattr("dtm_uncertainty.core.simulation.fields._STRIP_CELLS", 2000)
    model = Variogram((Structure("exponential", 1, 40, 0.5, 30),))
    fields = CorrelatedField(model, (60, 90), SQUARE).draw(generator(1), 400)
    for down, across in ((0, 0), (0, 1), (2, 0), (3, 3)):
        found = np.mean(fields[:, down:, across:] * fields[:, : 60 - down, : 90 - across])
        assert found == pytest.approx(model.covariance(*SQUARE.offset(down, across)), abs=0.01)
