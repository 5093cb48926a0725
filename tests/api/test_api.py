"""The Python API gives what the algorithms give, from arrays and from files."""

import inspect
import re

import numpy as np
import pytest
from kit.points import read_features
from kit.profiles import ROOT
from kit.rasters import NORTH, WEST, hills, read_raster, write_raster
from kit.sample import ERROR
from osgeo import gdal

import dtm_uncertainty as du

MODEL = du.ErrorModel(1, 80)
HILLS = du.Surface(hills((40, 50)), 10)


def table(path):
    points = read_features(path)
    return np.column_stack([points[axis] for axis in "XYZ"])


@pytest.fixture(params=["file", "array"])
def dtm(request, sample):
    if request.param == "file":
        return sample["OUTPUT"]
    west, cell, _, north, _, _ = gdal.Open(sample["OUTPUT"]).GetGeoTransform()
    return du.Surface(read_raster(sample["OUTPUT"]).astype(np.float32), cell, (west, north))


def assert_same(result, expected):
    assert len(result.outputs) > 1
    for name, value in result.outputs.items():
        other = read_raster(expected[name]) if isinstance(value, np.ndarray) else expected[name]
        np.testing.assert_allclose(np.array(value, float), np.array(other, float), rtol=1e-6, err_msg=name)


@pytest.mark.parametrize(
    ("name", "arguments", "parameters", "outputs"),
    [
        ("slope_uncertainty", {"threshold": 30, "percent": True, "formula": "diagonal"},
         {"THRESHOLD": 30, "UNITS": 1, "FORMULA": 4}, "SLOPE MEAN LOWER UPPER PROBABILITY"),
        ("slope_uncertainty", {"method": "monte_carlo", "runs": 20, "seed": 4},
         {"METHOD": 3, "RUNS": 20, "SEED": 4}, "MEAN"),
        ("aspect_uncertainty", {"sector": (315, 45)}, {"SECTOR_FROM": 315, "SECTOR_TO": 45}, "ASPECT PROBABILITY"),
        ("curvature_uncertainty", {"curvature_type": "tangential"}, {"CURVATURE_TYPE": 2},
         "CURVATURE PROBABILITY LANDFORM LANDFORM_PROBABILITY"),
        ("denoise_dtm", {"noise_share": 0.5}, {"NOISE_SHARE": 0.5}, "SD NOISE"),
    ],
)  # fmt: skip
def test_propagation(run, sample, dtm, name, arguments, parameters, outputs):
    names = ["OUTPUT", *outputs.split()]
    expected = run(
        name.replace("_", ""), INPUT=sample["OUTPUT"], **ERROR, **parameters, **dict.fromkeys(names, True)
    )
    assert_same(getattr(du, name)(dtm, MODEL, outputs=names, **arguments), expected)


def test_viewshed(run, sample, dtm):
    x, y, _ = table(sample["OBSERVERS"])[0]
    given = {"OBSERVER": f"{x},{y}", "OBSERVER_HEIGHT": 9, "RADIUS": 300, "RUNS": 40, "TARGET_HEIGHT": 2}
    expected = run("probabilityviewshed", INPUT=sample["OUTPUT"], **ERROR, **given)
    assert_same(
        du.probability_viewshed(dtm, MODEL, [(x, y, 9)], radius=300, runs=40, target_height=2), expected
    )


@pytest.mark.parametrize("name", ["accuracy_assessment", "cokriging_upgrade"])
def test_survey(run, sample, dtm, name, tmp_path):
    expected = run(name.replace("_", ""), INPUT=sample["OUTPUT"], POINTS=sample["POINTS"])
    result = getattr(du, name)(dtm, table(sample["POINTS"]))
    assert_same(result, expected)
    result.error_model.save(tmp_path / "model.json")
    stored, theirs = (du.ErrorModel.read(path) for path in (tmp_path / "model.json", expected["ERROR_MODEL"]))
    assert (stored.sigma, stored.bias) == pytest.approx((theirs.sigma, theirs.bias))


def test_kriging_follows_a_smooth_surface():
    x, y = np.random.default_rng(1).uniform(0, 1000, (2, 300))
    east, north = np.linspace(100, 900, 150)[None, :], np.linspace(100, 900, 170)[:, None]
    result = du.kriging(
        np.column_stack([x + WEST, y + NORTH, np.sin(x / 150) + y / 500]), east + WEST, north + NORTH
    )
    np.testing.assert_allclose(result["OUTPUT"], np.sin(east / 150) + north / 500, atol=0.05)
    assert result["SD"].shape == (170, 150)
    assert 0 < result["SD"].mean() < 0.05


def test_masks_integers_and_a_sigma_array():
    heights = np.ma.masked_array(hills((40, 50)).astype(np.int16))
    heights[20, 20] = np.ma.masked
    sigma = du.Surface(np.full((40, 50), 2.0), (10, 20))
    result = du.slope_uncertainty(du.Surface(heights, (10, 20)), du.ErrorModel(0), sigma_raster=sigma)
    plain = du.slope_uncertainty(du.Surface(heights.astype(float).filled(np.nan), (10, 20)), du.ErrorModel(2))
    assert np.isnan(result["OUTPUT"][1:-1, 1:-1]).sum() == 9
    np.testing.assert_allclose(result["OUTPUT"], plain["OUTPUT"], rtol=1e-3)
    assert not any("CRS" in note for note in plain.notes)


def test_an_array_comes_in_the_order_of_its_file(tmp_path):
    south_up = write_raster(tmp_path / "dtm.tif", hills((40, 50)), transform=(WEST, 10, 0, NORTH, 0, 10))
    result = du.slope_uncertainty(south_up, MODEL, outputs={"SLOPE": tmp_path / "slope.tif", "MEAN": None})
    again = du.slope_uncertainty(south_up, MODEL, outputs=["SLOPE"])
    np.testing.assert_array_equal(again["SLOPE"], read_raster(result["SLOPE"]))
    assert result["MEAN"].shape == (40, 50)


def test_progress_can_cancel_and_an_input_is_never_replaced(tmp_path):
    def stop(share):
        raise KeyboardInterrupt

    dtm = write_raster(tmp_path / "dtm.tif", hills())
    with du.options(progress=stop), pytest.raises(KeyboardInterrupt):
        du.slope_uncertainty(dtm, MODEL, outputs={"OUTPUT": tmp_path / "sd.tif"})
    with pytest.raises(du.DtmUncertaintyError, match="also an input"):
        du.slope_uncertainty(dtm, MODEL, outputs={"OUTPUT": dtm})
    assert [path.name for path in tmp_path.iterdir()] == ["dtm.tif"]


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda: du.ErrorModel(-1), "sigma is -1"),
        (lambda: du.ErrorModel(1, 50, "cubic"), "exponential, spherical, gaussian"),
        (lambda: du.Surface(np.zeros(5), 10), "two-dimensional"),
        (lambda: du.Surface(np.zeros((5, 5)), 0), "cell_size is 0"),
        (lambda: du.slope_uncertainty(np.zeros((5, 5)), MODEL), r"Surface\(array, cell_size\)"),
        (lambda: du.slope_uncertainty("missing.tif", MODEL), "missing.tif"),
        (lambda: du.slope_uncertainty(HILLS, 1.3), "must be an ErrorModel"),
        (lambda: du.slope_uncertainty(HILLS, MODEL, outputs=["sd"]), "OUTPUT, SLOPE"),
        (lambda: du.slope_uncertainty(HILLS, MODEL, outputs=["PROBABILITY"]), "needs a value for threshold"),
        (lambda: du.slope_uncertainty(HILLS, MODEL, runs=1), "runs is 1"),
        (lambda: du.aspect_uncertainty(HILLS, MODEL, formula="steepest_descent"), "formula is"),
        (lambda: du.aspect_uncertainty(HILLS, MODEL, sector=(20, 20)), "no width"),
        (lambda: du.probability_viewshed(HILLS, MODEL, [(5, 5)]), "row of 3 numbers"),
        (lambda: du.probability_viewshed(HILLS, MODEL, [(5, 50, 2)]), "off the DTM"),
        (lambda: du.kriging(np.eye(3), [1, 2], [1, 2, 3]), "broadcast"),
    ],
)
def test_refusals(call, message):
    with pytest.raises(du.DtmUncertaintyError, match=message):
        call()


def test_the_manual_names_everything_and_its_examples_run(sample, tmp_path, monkeypatch):
    page = (ROOT / "docs" / "python.md").read_text("utf-8")
    for name in du.__all__:
        assert f"`{name}" in page
        assert inspect.getdoc(getattr(du, name))
    monkeypatch.chdir(tmp_path)
    (tmp_path / "dtm.tif").symlink_to(sample["OUTPUT"])
    np.savetxt("survey.txt", table(sample["POINTS"]))
    exec("".join(re.findall(r"```python\n(.*?)```", page, re.DOTALL)), {})
    assert (tmp_path / "slope_sd.tif").exists()
