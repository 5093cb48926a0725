import numpy as np
from hypothesis import given, settings
from hypothesis import strategies as st

from dtm_uncertainty.core.errors.parts import Doubt
from dtm_uncertainty.core.errors.possible import Terrain, Waves
from dtm_uncertainty.core.runtime.progress import Progress
from dtm_uncertainty.core.simulation.bands import Nodes
from dtm_uncertainty.core.simulation.terrains import Terrains
from dtm_uncertainty.core.space.grid import Window
from dtm_uncertainty.core.space.ground import CellAxes, Ground
from dtm_uncertainty.core.variograms.models import UNCORRELATED, correlation_model

AXES = CellAxes.north_up(10, 13)
DOUBT = Doubt(sigma=0.2, short=0.1, bias=0.5)
WAVES = [
    Waves(UNCORRELATED),
    Waves(correlation_model("exponential", 900)),
    Waves(correlation_model("exponential", 20), doubt=DOUBT),
    Waves(correlation_model("gaussian", 20), correlation_model("gaussian", 200), 0.5, 0.3, DOUBT),
]


@settings(max_examples=30)
@given(
    st.sampled_from(WAVES),
    st.tuples(st.integers(3, 300), st.integers(3, 90)),
    st.sampled_from([float, np.float32, np.complex64]),
    st.booleans(),
)
def test_pairs_drawn_together_are_those_drawn_alone(waves, shape, kind, scattered):
    window, random = Window(7, 4, *shape), np.random.default_rng(1)
    size = random.uniform(1, 2, shape) * (1 + 1j if kind is np.complex64 else 1)
    heights = np.zeros(shape, np.float32)
    terrain = Terrain(window, heights, heights, 1.5 if kind is float else size.astype(kind), 0.7)
    source = Terrains(waves, window, Ground.uniform((400, 100), AXES), Progress(), scattered)
    room = np.empty((shape[0], 32, source.room(window) // shape[0]), np.complex64)
    draws, together = source.begin(3, range(5, 37), terrain, room), np.full((32, *shape), np.nan, complex)
    for part in reversed(draws.parts()):
        for rows, errors in draws.finish(part):
            together[:, rows] = errors.swapaxes(0, 1)
    for index in (0, 13, 31):
        np.testing.assert_allclose(together[index], source.errors(3, 5 + index, terrain), atol=2e-5)


@given(st.floats(1, 9), st.floats(1, 9), st.sampled_from([1, 40]))
def test_refinement_is_exact_for_cubics(down, across, pairs):
    def cubic(row, column):
        return (row / 50) ** 3 - (column / 40) ** 3 + 1j * (row / 50) * (column / 40) ** 2

    window, nodes = Window(11, 6, 40, 30), Nodes.over((60, 40), AXES, (down, across))
    rows, columns = nodes.nodes_for(window).indices()
    known = cubic((rows - 1) * down, (columns - 1) * across).astype(np.complex64)
    strips = nodes.refinement(window).strips(np.stack([known] * pairs, 1), [slice(9, 20), slice(20, 40)])
    np.testing.assert_allclose(np.concatenate(list(strips))[:, -1], cubic(*window.indices())[9:], atol=1e-5)
