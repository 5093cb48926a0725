import json

import numpy as np
import pytest
from kit.points import read_features, write_features
from kit.rasters import NORTH, WEST
from kit.running import Log
from osgeo import ogr
from qgis.core import QgsProcessingException
from scipy import stats
from scipy.spatial.distance import cdist, pdist

NAME = "samplingspacing"
MODEL = {"MODEL": 2, "NUGGET": 0.1, "SILL": 2.0, "RANGE": 300}


def gamma(distance):
    return np.where(distance > 0, 2.1 - 2 * np.exp(-distance / 300), 0)


def kriging_sd(spacing):
    nodes = (np.array(list(np.ndindex(4, 4))) - 1.5) * spacing
    system = np.block([[gamma(cdist(nodes, nodes)), np.ones((16, 1))], [np.ones((1, 16)), 0]])
    right = np.append(gamma(np.hypot(*nodes.T)), 1)
    return np.sqrt(right @ np.linalg.solve(system, right))


def ring(*corners):
    return "(" + ",".join(f"{WEST + x} {NORTH + y}" for x, y in (*corners, corners[0])) + ")"


def square(low, high):
    return ring((low, low), (high, low), (high, high), (low, high))


def area(folder, *rings):
    return write_features(folder / "area.gpkg", [f"POLYGON({','.join(rings)})"], ogr.wkbPolygon)


@pytest.mark.parametrize("target", [0.4, 0.8, 1.4])
def test_the_worst_point_just_meets_the_target(run, target):
    results = run(NAME, **MODEL, TARGET=target, CURVE=True, REPORT=True)
    assert kriging_sd(results["SPACING"]) == pytest.approx(target, rel=1e-6)
    curve = read_features(results["CURVE"])
    assert curve["error"] == pytest.approx([kriging_sd(spacing) for spacing in curve["spacing"]], rel=1e-6)
    assert results["COUNT"] is None


def test_a_variogram_file_gives_the_same(run, tmp_path):
    structures = [{"model": "nugget", "sill": 0.1}, {"model": "exponential", "sill": 2, "range": 300}]
    path = tmp_path / "variogram.json"
    path.write_text(
        json.dumps({"format": "dtm-uncertainty/variogram", "version": 1, "structures": structures})
    )
    assert kriging_sd(run(NAME, VARIOGRAM_FILE=path, TARGET=0.8)["SPACING"]) == pytest.approx(0.8)


def test_a_linear_model_quadruples_the_spacing_for_twice_the_error(run):
    fine, coarse = (run(NAME, MODEL=5, SILL=1, RANGE=100, TARGET=target)["SPACING"] for target in (0.5, 1))
    assert coarse == pytest.approx(4 * fine)


def test_the_mean_follows_its_formula_and_is_at_least_as_good_as_promised(run, tmp_path):
    results = run(NAME, **MODEL, TARGET=0.2, CRITERION=1, AREA=area(tmp_path, square(0, 2000)), REPORT=True)
    count = 2000**2 / results["SPACING"] ** 2
    assert count == pytest.approx((stats.t.ppf(0.975, count - 1) * kriging_sd(results["SPACING"]) / 0.2) ** 2)
    layer = read_features(results["OUTPUT"])
    points = np.column_stack([layer["X"] - WEST, layer["Y"] - NORTH])
    cells = (np.array(list(np.ndindex(50, 50))) + 0.5) * 40
    variance = 2 * gamma(cdist(points, cells)).mean() - gamma(cdist(points, points)).mean()
    assert 1.96 * np.sqrt(variance - gamma(cdist(cells, cells) + 1e-9).mean()) < 0.2


def test_the_grid_fills_the_area_but_not_its_hole(run, tmp_path):
    results = run(NAME, **MODEL, TARGET=0.8, AREA=area(tmp_path, square(0, 2000), square(500, 1500)))
    layer = read_features(results["OUTPUT"])
    points = np.column_stack([layer["x"] - WEST, layer["y"] - NORTH])
    from_middle = np.abs(points - 1000).max(axis=1)
    assert np.all((from_middle >= 500) & (from_middle <= 1000))
    assert pdist(points).min() == pytest.approx(results["SPACING"])
    assert 1 <= results["COUNT"] / (3e6 / results["SPACING"] ** 2) < 1.2
    assert layer["point"].tolist() == list(range(1, results["COUNT"] + 1))


def test_the_spacing_is_in_metres_on_longitude_and_latitude(run, tmp_path):
    shape = "POLYGON((15 60,15.02 60,15.02 60.01,15 60.01,15 60))"
    results = run(
        NAME, **MODEL, TARGET=0.8, AREA=write_features(tmp_path / "a.gpkg", [shape], 3, "EPSG:4326")
    )
    layer = read_features(results["OUTPUT"])
    # A degree at 60° north is 55.8 km by 111.4 km.
    distances = pdist(np.column_stack([layer["X"] * 55_800, layer["Y"] * 111_412]))
    assert distances.min() == pytest.approx(results["SPACING"], rel=1e-3)


def test_a_target_that_any_spacing_meets_is_said_to_be_so(run, tmp_path):
    assert run(NAME, **MODEL, TARGET=5, AREA=area(tmp_path, square(0, 300)), REPORT=True)["COUNT"] == 1
    assert "Any spacing" in run.log.warnings[0]


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"TARGET": 0.3}, "0.326, because of the nugget"),
        ({"TARGET": 0}, "TARGET.*above 0"),
        ({"CRITERION": 1, "AREA": None}, "AREA"),
        ({"SILL": None}, "SILL"),
        ({"SILL": 0}, "pure nugget"),
        ({"TARGET": 0.33}, "too fine"),
    ],
)
def test_refusals(run, tmp_path, changes, words):
    with pytest.raises(QgsProcessingException, match=words):
        run(NAME, **{**MODEL, "TARGET": 0.8, "AREA": area(tmp_path, square(0, 5000)), **changes})


def test_cancelling_leaves_nothing(run, tmp_path):
    with pytest.raises(QgsProcessingException, match="Cancelled"):
        run(NAME, Log(cancel_at=45), **MODEL, TARGET=0.8, AREA=area(tmp_path, square(0, 2000)), REPORT=True)
    assert [path.name for path in tmp_path.iterdir() if not path.name.startswith("area")] == []
