from pathlib import Path

import numpy as np
import pytest
from kit.points import read_features, write_points
from kit.rasters import NORTH, WEST, read_raster, write_raster
from kit.running import Log
from qgis.core import QgsProcessingException

NAME = "trendanalysis"
U, V, NOISE = np.random.default_rng(1).uniform(-1, 1, (3, 300))


def layer(folder, values, u=U, v=V):
    return write_points(folder / "points.gpkg", WEST + 1000 * (u + 1), NORTH + 1000 * (v - 1), value=values)


def squares(x, y, values, degree):
    x, y = (x - x.mean()) / x.std(), (y - y.mean()) / y.std()
    design = np.polynomial.polynomial.polyvander2d(x, y, [degree] * 2)
    design = design[:, [i + j <= degree for i, j in np.ndindex(degree + 1, degree + 1)]]
    return np.linalg.lstsq(design, values, rcond=None)[1][0], design.shape[1] - 1


@pytest.mark.parametrize("degree", [1, 2, 3, 6])
def test_both_f_tests_equal_an_independent_fit(run, shared, degree):
    table = np.genfromtxt(shared / "baranja_heights.csv", delimiter=",", names=True)
    x, y, z = (table[name] for name in table.dtype.names[-3:])
    (left, terms), (before, fewer), n = squares(x, y, z, degree), squares(x, y, z, degree - 1), len(z)
    r2 = 1 - left / (n * z.var())
    results = run(NAME, INPUT=shared / "baranja_heights.csv", MAX_DEGREE=degree, CELL_SIZE=100, REPORT=True)
    assert results["DEGREE"] == degree
    assert results["R_SQUARED"] == pytest.approx(r2, rel=1e-9)
    assert results["F"] == pytest.approx((r2 / terms) / ((1 - r2) / (n - terms - 1)), rel=1e-9)
    step = (before - left) / (terms - fewer) / (left / (n - terms - 1))
    assert f"<td>{step:#.4g}</td>".replace(".<", "<") in Path(results["REPORT"]).read_text(encoding="utf-8")


@pytest.mark.parametrize(
    ("values", "degree"),
    [
        (NOISE, 0),
        (NOISE + U, 1),
        (NOISE + 3 * np.abs(U) ** 2, 2),
        (NOISE + 4 * U * U * V, 3),
        (3 + U - 2 * V, 1),
        (0 * U + 7.1, 0),
    ],
)
def test_the_true_degree_is_chosen(run, tmp_path, values, degree):
    assert run(NAME, INPUT=layer(tmp_path, values), MAX_DEGREE=5, REPORT=True)["DEGREE"] == degree


def test_a_dome_is_found_although_no_plane_helps(run, tmp_path):
    u, v = (axis.ravel() for axis in np.meshgrid(*[np.linspace(-1, 1, 9)] * 2))
    assert run(NAME, INPUT=layer(tmp_path, 5 - u * u - v * v + NOISE[:81] / 10, u, v))["DEGREE"] == 2


def test_a_quadratic_is_reproduced_on_the_grid_and_in_the_equation(run, tmp_path):
    template = write_raster(tmp_path / "grid.tif", np.zeros((20, 20)), cell=100)
    u, v = np.append(U, [-1, 1]), np.append(V, [-1, 1])
    results = run(NAME, INPUT=layer(tmp_path, 9 + 2 * u - 3.5 * u * v, u, v), TEMPLATE=template, REPORT=True)
    u, v = np.meshgrid(np.linspace(-0.95, 0.95, 20), np.linspace(0.95, -0.95, 20))
    assert read_raster(results["OUTPUT"]) == pytest.approx(9 + 2 * u - 3.5 * u * v, abs=1e-5)
    assert "<td>u v</td><td>−3.5</td>" in Path(results["REPORT"]).read_text(encoding="utf-8")


def test_residuals_and_the_direction_of_a_plane(run, tmp_path):
    results = run(NAME, INPUT=layer(tmp_path, -50 * U + NOISE / 10), RESIDUALS=True, REPORT=True)
    assert read_features(results["RESIDUALS"])["residual"] == pytest.approx(NOISE / 10, abs=0.02)
    assert "50.0 per kilometre towards azimuth 270°" in Path(results["REPORT"]).read_text(encoding="utf-8")


def test_a_trend_of_logarithms_keeps_the_mean(run, tmp_path):
    values = np.exp(2 * NOISE)
    results = run(NAME, INPUT=layer(tmp_path, values), TRANSFORM=1)
    assert read_raster(results["OUTPUT"]) == pytest.approx(values.mean(), rel=1e-6)


def test_extrapolation_is_warned_of_and_does_not_spoil_the_colours(run, shared):
    surface = run.loaded(NAME, INPUT=shared / "meuse.csv", FIELD="zinc", TRANSFORM=1)["OUTPUT"]
    assert surface.renderer().classificationMax() < 3000
    assert "far beyond" in run.log.text


def test_few_points_cap_the_degree_unless_it_is_fixed(run, tmp_path):
    points = layer(tmp_path, NOISE[:8], U[:8], V[:8])
    run(NAME, INPUT=points)
    assert "above degree 2" in run.log.text
    assert run(NAME, INPUT=points, MAX_DEGREE=2, FIXED_DEGREE=True)["DEGREE"] == 2
    with pytest.raises(QgsProcessingException, match="at least 11"):
        run(NAME, INPUT=points, FIXED_DEGREE=True)


def test_points_on_a_line_are_refused(run, tmp_path):
    with pytest.raises(QgsProcessingException, match="straight line"):
        run(NAME, INPUT=layer(tmp_path, NOISE, U, U))


def test_cancelling_leaves_nothing(run, tmp_path):
    with pytest.raises(QgsProcessingException, match="Cancelled"):
        run(NAME, Log(cancel_at=50), INPUT=layer(tmp_path, U), RESIDUALS=True, REPORT=True)
    assert [path.name for path in tmp_path.iterdir() if not path.name.startswith("points")] == []
