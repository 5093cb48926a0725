"""The sums for curvature, against closed forms and against simulation of any joint law."""

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from dtm_uncertainty.core.derivatives.curvature_moments import moments
from dtm_uncertainty.core.derivatives.spokes import Size, rule_of
from dtm_uncertainty.core.terrain.curvature import Kind, Surface


@given(st.floats(0, 5000), st.sampled_from([Size(3, 3, 0.1, 0.3), Size(10, 12, 0.2, 2)]))
def test_a_rule_gives_the_mean_direction_of_a_normal_vector(length, size):
    spokes = rule_of(size, 0.0).at(np.float32([length]), False)
    half = max(length, 1e-3) ** 2 / 2
    # The mean of cos 2θ for a round normal error is 1 − (1 − exp(−d²/2)) ÷ (d²/2).
    sine_squared = 2 * np.sum(spokes.weight * spokes.slant**2 / (1 + spokes.slant**2))
    assert sine_squared == pytest.approx(-np.expm1(-half) / half / 2, rel=0.005)
    assert 2 * np.sum(spokes.weight * spokes.beyond**2) == pytest.approx(1, rel=1e-4)


@settings(max_examples=40, deadline=None)
@given(
    st.integers(0, 999),
    st.sampled_from([0.002, 0.05, 0.3, 1.0]),
    st.sampled_from([1, 3]),
    st.sampled_from([0.0, 0.3]),
    st.sampled_from([Kind.PROFILE, Kind.TANGENTIAL]),
)
def test_any_joint_law_agrees_with_simulation(seed, sd, flattening, tails, kind):
    random = np.random.default_rng(seed)
    mixing = (np.eye(5) + random.normal(0, 0.15, (5, 5))) * sd * np.c_[[1, 1 / flattening, 0.1, 0.03, 0.1]]
    mean = random.normal(0, [0.3, 0.3, *[0.1 * sd] * 3])
    errors = np.einsum("ij,jn->in", mixing, random.standard_normal((5, 400_000), np.float32))
    errors *= np.exp(random.normal(-(tails**2), tails, errors.shape[1]))
    drawn = Surface(*(mean[:, None] + errors)).curvature(kind)
    surface, covariance = Surface(*np.float32(mean)[:, None]), np.float32(mixing @ mixing.T)[..., None]
    spread, convex = moments(kind, surface, covariance, tails, True)
    assert spread[0] == pytest.approx(drawn.std(), rel=0.01)
    assert convex[0] == pytest.approx(np.mean(drawn < 0), abs=0.008)
    assert moments(kind, surface, covariance, tails, False)[0] == spread
