from unittest import mock

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from kit.rasters import hills, read_raster
from kit.sightlines import brute_force

from dtm_uncertainty.core.errors.possible import Terrain
from dtm_uncertainty.core.space.grid import Window
from dtm_uncertainty.core.space.ground import CellAxes, Ground
from dtm_uncertainty.core.visibility.rays import Allowance, Block
from dtm_uncertainty.core.visibility.scene import Scene
from dtm_uncertainty.core.visibility.sight import Observer, Sight, group_observers

FLAT_EARTH = Sight(earth_curvature=False)


def scene_of(heights, observers, sight=FLAT_EARTH, cell=(10.0, 10.0)):
    ground = Ground.uniform(heights.shape, CellAxes.north_up(cell[1], cell[0]))
    return Scene(Terrain(Window(0, 0, *heights.shape), heights, heights, 0.0), observers, sight, ground, True)


def seen_from(heights, observer, *arguments, **options):
    return scene_of(heights, [observer], *arguments, **options).as_given(map).seen.astype(bool)


def distances(shape, row, column, cell=(10.0, 10.0)):
    rows, columns = np.indices(shape)
    return np.hypot((rows - row) * cell[0], (columns - column) * cell[1])


@pytest.mark.parametrize(("name", "cell"), [("zlatibor_dtm_10m", 10.0), ("ebergoetzen_topo_25m", 25.0)])
@pytest.mark.parametrize("place", ["peak", "valley", "edge", "corner"])
def test_real_terrain_agrees_with_brute_force(shared, name, cell, place):
    heights = read_raster(shared / f"{name}.tif")
    inner = heights[40:-40, 40:-40]
    row, column = {
        "peak": np.unravel_index(np.nanargmax(heights), heights.shape),
        "valley": np.add(np.unravel_index(np.nanargmin(inner), inner.shape), 40),
        "edge": (np.nanargmax(heights[:, 0]), 0),
        "corner": (len(heights) - 1, 0),
    }[place]
    cells = tuple(np.random.default_rng(1).integers(0, size, 10_000) for size in heights.shape)
    expected = brute_force(
        heights, row, column, heights[row, column] + 1.75, 0, Sight().drop, (cell, cell), cells
    )
    seen = seen_from(heights, Observer(row, column, 1.75), Sight(), (cell, cell))
    assert np.mean(seen[cells] == expected) >= 0.99


def test_a_wall_casts_the_shadow_of_similar_triangles():
    heights = np.zeros((201, 201))
    heights[:, 130] = 6
    hidden = ~seen_from(heights, Observer(100, 100, 10.5))
    # The line over a wall 30 cells away meets the ground at 30 × 10.5 / (10.5 − 6) = 70 cells.
    assert hidden[:, 131:170].all()
    assert not hidden[:, :129].any()
    assert not hidden[:, 130].any()
    # Far out the rays are a cell apart, and one that grazes the wall can hide the cell at its foot.
    assert not hidden[30:171, 129].any()
    assert not hidden[:, 171:].any()


def test_a_ring_wall_casts_a_round_shadow_without_streaks():
    distance = distances((301, 301), 150, 150)
    heights = 5 * np.exp(-(((distance - 500) / 100) ** 2))
    profile = np.linspace(1, 700, 7000)
    end = -10 / ((5 * np.exp(-(((profile - 500) / 100) ** 2)) - 10) / profile).max()
    seen = seen_from(heights, Observer(150, 150, 10))
    assert not seen[(distance > 530) & (distance < end - 15)].any()
    assert seen[(distance < 490) | (distance > end + 5)].all()


def test_a_cone_is_all_seen_from_its_tip_and_half_from_afar():
    distance = distances((201, 401), 100, 300)
    heights = np.maximum(200 - distance / 4, 0)
    assert seen_from(heights, Observer(100, 300, 2)).all()
    # A facet with the outward bearing θ faces an eye at the height of the tip, or lower, if cos θ is large enough.
    seen = seen_from(heights, Observer(100, 0, 50))
    cosine = (300 - np.indices(heights.shape)[1]) * 10 / np.maximum(distance, 1)
    limit, flank = (200 - 50) * 4 / 3000, (distance > 200) & (distance < 780)
    assert seen[flank & (cosine > limit + 0.06)].all()
    assert not seen[flank & (cosine < limit - 0.06)].any()


@pytest.mark.parametrize(("target", "refraction"), [(0, 0), (0, 1 / 7), (3, 0.25)])
def test_the_horizon_of_a_smooth_earth(target, refraction):
    cell, radius = (40.0, 70.0), 6_371_000 / (1 - refraction)
    horizon = np.sqrt(2 * radius * 2) + np.sqrt(2 * radius * target)
    distance = distances((701, 401), 350, 200, cell)
    seen = seen_from(
        np.full(distance.shape, 3000.0), Observer(350, 200, 2), Sight(target, refraction=refraction), cell
    )
    assert seen[distance < horizon - 80].all()
    assert not seen[distance > horizon + 80].any()


def test_voids_do_not_block_and_have_no_result():
    heights = np.zeros((41, 41))
    heights[:, 25], heights[15:26, 25] = 50, np.nan
    scene = scene_of(heights, [Observer(20, 20, 2)])
    seen = scene.as_given(map).seen
    assert seen[20, 26:].all()
    assert not seen[0, 26]
    assert scene.voids == 11
    assert not scene.examined[20, 25]


@given(
    shape=st.tuples(st.integers(3, 70), st.integers(3, 70)),
    place=st.tuples(st.floats(0, 1), st.floats(0, 1)),
    turns=st.integers(1, 3),
)
def test_turning_the_terrain_turns_the_view(shape, place, turns):
    heights = hills(shape, 25, 20) + np.random.default_rng(1).normal(0, 0.05, shape)
    marker = np.zeros(shape)
    marker[round(place[0] * (shape[0] - 1)), round(place[1] * (shape[1] - 1))] = 1
    views = []
    for count in (0, turns):
        row, column = np.argwhere(np.rot90(marker, count))[0]
        views.append(np.rot90(seen_from(np.rot90(heights, count), Observer(row, column, 8)), -count))
    row, column = np.argwhere(marker)[0]
    assert np.mean(views[0] != views[1]) < 0.002
    assert np.mean(views[0] == brute_force(heights, row, column, heights[row, column] + 8)) > 0.97


@pytest.mark.parametrize("width", [8, 16, 32])
def test_surfaces_swept_together_count_as_if_swept_alone(width):
    surfaces = np.random.default_rng(1).normal(0, 0.3, (40, 50, width)).astype(np.float32)
    surfaces[5, 6] = 0
    observers = [Observer(5, 6, 3), Observer(30, 44, 5)]
    tally = scene_of(np.zeros((40, 50)), observers).look(surfaces, width - 3, map)
    alone = np.array([[seen_from(surfaces[..., run], one) for one in observers] for run in range(width - 3)])
    assert np.mean(tally.seen != alone.any(axis=1).sum(axis=0)) < 0.002
    assert np.mean(tally.sightings != alone.sum(axis=(0, 1))) < 0.002
    assert tally.areas == pytest.approx(100 * alone.any(axis=1).sum(axis=(1, 2)), abs=100)


def test_only_observers_whose_views_meet_are_grouped():
    ground = Ground.uniform((9000, 9000), CellAxes.north_up(10, 10))
    left, right, between, far = (Observer(100, column, 2) for column in (100, 400, 250, 8000))
    groups = group_observers([left, right, far, between], 1000, ground)
    assert sorted(map(len, groups.values())) == [1, 3]
    assert sum(window.cells for window in groups) < 150_000


@given(st.integers(0, 999), st.sampled_from([1, 8, 64]), st.sampled_from([0, 6]), st.booleans())
def test_following_only_the_live_rays_changes_nothing(seed, count, target, obstructed):
    random = np.random.default_rng(seed)
    shape = tuple(random.integers(3, 90, 2).tolist())
    heights = np.cumsum(np.cumsum(random.normal(size=shape), 0), 1).astype(np.float32)
    surfaces = heights[..., None] + random.normal(0, 0.3, (*shape, count)).astype(np.float32)
    ground = Ground.uniform(shape, CellAxes.north_up(10, 14))
    obstacles = np.float32(9) * (random.random(shape) < 0.02) if obstructed else None
    observers = [Observer(*random.integers(shape).tolist(), 2.0)]
    terrain = Terrain(Window(0, 0, *shape), heights, heights, 0.0)
    scene = Scene(
        terrain,
        observers,
        Sight(target, body_radius=random.choice([3e3, 6e6])),
        ground,
        False,
        1.0,
        obstacles,
    )
    with mock.patch.object(Block, "live", lambda self, summits, horizon: np.ones(len(horizon), bool)):
        every = scene.look(surfaces, count, map)
    chosen = scene.look(surfaces, count, map)
    for wedge in scene.wedges:
        wedge.keep_geometry(Allowance(int(random.choice([0, 20_000, 10**9]))))
    scene.look(np.ascontiguousarray(surfaces[::-1]), count, map)
    for tally in (chosen, scene.look(surfaces, count, map)):
        np.testing.assert_array_equal(tally.seen, every.seen)
        np.testing.assert_array_equal(tally.areas, every.areas)
