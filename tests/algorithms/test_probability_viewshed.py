import json

import numpy as np
import pytest
from kit.points import write_points
from kit.rasters import NORTH, UTM, WEST, hills, read_raster, write_raster
from kit.running import Log
from kit.sightlines import brute_force
from osgeo import gdal, osr
from qgis.core import QgsProcessingException

from dtm_uncertainty.core.simulation import bands
from dtm_uncertainty.core.visibility import probability, summits
from dtm_uncertainty.operations.steps import viewshed

HEIGHTS = hills((60, 80), 20)
ERROR = {"SIGMA": 1.0, "CORRELATION_LENGTH": 100}


def centre(row, column):
    return WEST + 10 * column + 5, NORTH - 10 * row - 5


def at(row, column):
    return "{},{} [{}]".format(*centre(row, column), UTM)


@pytest.fixture
def dtm(tmp_path):
    return write_raster(tmp_path / "dtm.tif", HEIGHTS)


@pytest.fixture
def view(run, dtm):
    def view(**parameters):
        observer = {} if "OBSERVERS" in parameters else {"OBSERVER": at(30, 20)}
        return run("probabilityviewshed", **{"INPUT": dtm, **observer, **ERROR, "RUNS": 40, **parameters})

    return view


def layer(tmp_path, cells, **columns):
    return write_points(tmp_path / "observers.gpkg", *centre(*np.transpose(cells)), **columns)


@pytest.mark.parametrize("absolute", [False, True])
def test_probabilities_equal_brute_force_on_the_simulated_dtms(run, view, dtm, tmp_path, absolute):
    model = tmp_path / "error.json"
    document = {"format": "dtm-uncertainty/error-model", "version": 1, "sigma": 1, "bias": 2}
    document |= {
        "sigma_by_slope": {"a": 0.5, "b": 2},
        "correlation": [{"model": "exponential", "share": 1, "length": 80}],
    }
    model.write_text(json.dumps(document))
    error = {"ERROR_MODEL": model, "SIGMA": None, "CORRELATION_LENGTH": 0, "RUNS": 45, "SEED": 7}
    results = view(
        **error,
        OBSERVER_HEIGHT=404 if absolute else 4,
        ABSOLUTE_HEIGHT=absolute,
        TARGET_HEIGHT=0.5,
        VIEWSHED=True,
        STANDARD_ERROR=True,
    )
    surfaces = read_raster(run("simulatedtm", INPUT=dtm, **error)["OUTPUT"])
    views = np.array(
        [brute_force(z, 30, 20, 404 if absolute else z[30, 20] + 4, 0.5, 6.727e-8) for z in surfaces]
    )
    found, expected = read_raster(results["OUTPUT"]), views.mean(axis=0)
    doubtful = (expected > 0.05) & (expected < 0.95)
    assert doubtful.sum() > 200
    assert np.abs(found - expected)[doubtful].mean() < 0.02
    areas = 100 * views.sum(axis=(1, 2))
    assert [results[f"AREA_{name}"] for name in ("LOWER", "MEAN", "UPPER")] == pytest.approx(
        [np.sort(areas)[1:3].dot([0.7, 0.3]), areas.mean(), np.sort(areas)[-3:-1].dot([0.3, 0.7])], rel=0.015
    )
    assert results["VISIBLE_AREA"] == 100 * read_raster(results["VIEWSHED"]).sum()
    assert read_raster(results["STANDARD_ERROR"]) == pytest.approx(
        np.sqrt(found * (1 - found) / 45), abs=1e-6
    )
    assert results["RUNS_USED"] == 45


def test_rows_longer_than_a_strip_get_the_same_surfaces(view, monkeypatch):
    expected = read_raster(view()["OUTPUT"])
    monkeypatch.setattr(bands, "_STRIP_VALUES", 50)
    monkeypatch.setattr(summits, "_VALUES_AT_ONCE", 70)
    assert np.array_equal(read_raster(view()["OUTPUT"]), expected)


def test_observers_share_each_surface(view, tmp_path):
    one = read_raster(view()["OUTPUT"])
    twins = view(OBSERVERS=layer(tmp_path, [(30, 20), (30, 20)]), EXPECTED_OBSERVERS=True)
    assert np.array_equal(read_raster(twins["OUTPUT"]), one)
    assert read_raster(twins["EXPECTED_OBSERVERS"]) == pytest.approx(2 * one)


def test_each_observer_has_its_own_height(run, view, tmp_path):
    observers = layer(tmp_path, [(30, 20), (10, 70)], mast=["25,5", ""])
    both = view(OBSERVERS=observers, HEIGHT_FIELD="mast", OBSERVER_HEIGHT=3, EXPECTED_OBSERVERS=True)
    assert "They get the height 3" in run.log.text
    first = read_raster(view(OBSERVER_HEIGHT=25.5)["OUTPUT"])
    second = read_raster(view(OBSERVER=at(10, 70), OBSERVER_HEIGHT=3)["OUTPUT"])
    assert read_raster(both["EXPECTED_OBSERVERS"]) == pytest.approx(first + second)
    assert (read_raster(both["OUTPUT"]) >= np.maximum(first, second)).all()


def test_the_seed_fixes_the_result_however_the_work_is_shared(view, monkeypatch):
    first = read_raster(view(RUNS=70)["OUTPUT"])
    assert not np.array_equal(read_raster(view(RUNS=70, SEED=2)["OUTPUT"]), first)
    monkeypatch.setenv("DTMUNCERTAINTY_THREADS", "5")
    assert np.array_equal(read_raster(view(RUNS=70)["OUTPUT"]), first)
    monkeypatch.setattr(probability, "_MOST_HEIGHTS", 0)
    monkeypatch.setattr(probability, "_MOST_KEPT_CELLS", 0)
    assert np.array_equal(read_raster(view(RUNS=70)["OUTPUT"]), first)


def test_tolerance_stops_early_and_says_when_the_cap_comes_first(run, view):
    results = view(RUNS=5000, TOLERANCE=0.04, STANDARD_ERROR=True)
    assert 0.25 / 0.04**2 <= results["RUNS_USED"] < 200
    assert read_raster(results["STANDARD_ERROR"]).max() <= 0.04
    assert view(RUNS=50, TOLERANCE=0.01)["RUNS_USED"] == 50
    assert "Raise “Monte Carlo runs” (RUNS) to 2,500" in run.log.text


def test_a_radius_leaves_a_disc_and_distant_observers_have_their_own(view, tmp_path):
    wide = write_raster(tmp_path / "wide.tif", np.zeros((400, 900)))
    cells = [(40, 40), (395, 850)]
    results = view(INPUT=wide, OBSERVERS=layer(tmp_path, cells), RADIUS=305, OBSERVER_HEIGHT=4, REPORT=True)
    rows, columns = np.indices((400, 900))
    discs = [np.hypot(rows - row, columns - column) <= 30.5 for row, column in cells]
    found = read_raster(results["OUTPUT"])
    assert np.array_equal(~np.isnan(found), discs[0] | discs[1])
    assert results["VISIBLE_AREA"] == 100 * np.sum(discs)
    assert results["AREA_MEAN"] == pytest.approx(100 * np.nansum(found))
    assert results["AREA_MEAN"] < 0.9 * results["VISIBLE_AREA"]


def test_longitude_and_latitude_give_true_distances_and_areas(view, tmp_path):
    sea = write_raster(
        tmp_path / "sea.tif",
        np.zeros((201, 301)),
        crs="EPSG:4326",
        transform=(10, 0.002, 0, 60.201, 0, -0.002),
    )
    on_sea = {"INPUT": sea, "OBSERVER": "10.301,60 [EPSG:4326]", "SIGMA": 0, "OBSERVER_HEIGHT": 10}
    assert view(**on_sea)["VISIBLE_AREA"] == pytest.approx(np.pi * 2 * 6_371_000 * 7 / 6 * 10, rel=0.02)
    assert view(**on_sea, RADIUS=8000)["VISIBLE_AREA"] == pytest.approx(np.pi * 8000**2, rel=0.005)


def test_feet_give_the_same_view(run, view, tmp_path):
    metres = write_raster(tmp_path / "m.tif", HEIGHTS / 20, cell=200)
    feet = write_raster(tmp_path / "ft.tif", HEIGHTS / 20 / 0.3048, cell=200, UnitType="ft")
    same = {"OBSERVER": at(300, 300), "CORRELATION_LENGTH": 2000}
    first = view(INPUT=metres, SIGMA=0.3048, OBSERVER_HEIGHT=1.75 * 0.3048, **same)
    second = view(INPUT=feet, SIGMA=1, **same)
    assert np.abs(read_raster(first["OUTPUT"]) - read_raster(second["OUTPUT"])).mean() < 1e-3
    assert "is in feet" in run.log.text


def test_a_south_up_file_gives_the_same_view(view, tmp_path):
    flipped = write_raster(
        tmp_path / "flipped.tif", HEIGHTS[::-1], transform=(WEST, 10, 0, NORTH - 600, 0, 10)
    )
    assert np.array_equal(read_raster(view(INPUT=flipped)["OUTPUT"])[::-1], read_raster(view()["OUTPUT"]))


def test_the_observer_may_be_in_another_crs_or_bare(view):
    utm, degrees = osr.SpatialReference(), osr.SpatialReference()
    utm.SetFromUserInput(UTM)
    degrees.SetFromUserInput("OGC:CRS84")
    longitude, latitude, _ = osr.CoordinateTransformation(utm, degrees).TransformPoint(*centre(30, 20))
    expected = view()["AREA_MEAN"]
    assert view(OBSERVER=f"{longitude},{latitude} [EPSG:4326]")["AREA_MEAN"] == expected
    assert view(OBSERVER="{},{}".format(*centre(30, 20)))["AREA_MEAN"] == expected


def test_a_gap_in_the_sigma_raster_has_no_result_but_still_blocks(view, tmp_path):
    heights, sigma = np.zeros((60, 80)), np.full((60, 80), 0.01)
    heights[:, 40], sigma[:, 40] = 100, np.nan
    results = view(
        INPUT=write_raster(tmp_path / "wall.tif", heights),
        SIGMA_RASTER=write_raster(tmp_path / "s.tif", sigma),
    )
    found = read_raster(results["OUTPUT"])
    assert np.isnan(found[:, 40]).all()
    assert (found[:, 41:] == 0).all()
    assert (found[:, :40] == 1).all()


@pytest.mark.parametrize(
    ("parameters", "message"),
    [
        ({"OBSERVER": at(-3, 20)}, r"\(500205, 5000025\) is off the DTM"),
        ({"OBSERVER": at(5, 5)}, "stands on nodata"),
        ({"ABSOLUTE_HEIGHT": True}, "below the ground: its absolute height is 1.75"),
        ({"OBSERVER_HEIGHT": -1}, "below the ground"),
        ({"OBSERVER": None}, "Give either"),
        ({"OBSERVER": "500205,4999695 [EPSG:1]"}, "OBSERVER"),
    ],
)
def test_an_unusable_observer_is_refused(view, tmp_path, parameters, message):
    holed = HEIGHTS.copy()
    holed[5, 5] = np.nan
    with pytest.raises(QgsProcessingException, match=message):
        view(INPUT=write_raster(tmp_path / "holed.tif", holed), **parameters)
    assert not list(tmp_path.glob("output*"))


def test_among_several_an_unusable_observer_is_skipped_by_name(run, view, tmp_path):
    holed = HEIGHTS.copy()
    holed[5, 5] = np.nan
    observers = layer(tmp_path, [(5, 6), (5, 5), (70, 5)], name=["Shore", "Lake", "Far"])
    results = view(INPUT=write_raster(tmp_path / "holed.tif", holed), OBSERVERS=observers)
    for remark in (
        "Lake stands on nodata",
        "Far is off the DTM",
        "skipped: 2 of 3",
        "Nodata cells in range: 1.",
    ):
        assert remark in run.log.text
    assert np.isnan(read_raster(results["OUTPUT"])).sum() == 1


def test_uncorrelated_error_is_warned_of(run, view):
    view()
    assert "false walls" not in run.log.text
    view(CORRELATION_LENGTH=0)
    assert any("false walls" in warning for warning in run.log.warnings)


def test_too_large_a_window_is_refused_at_once_but_a_radius_helps(view, tmp_path):
    huge = gdal.GetDriverByName("GTiff").Create(
        str(tmp_path / "huge.tif"), 40_000, 40_000, 1, gdal.GDT_Float32, ["SPARSE_OK=TRUE", "TILED=YES"]
    )
    huge.SetGeoTransform((WEST, 10, 0, NORTH, 0, -10))
    del huge
    with pytest.raises(
        QgsProcessingException, match=f"limit is {viewshed.MOST_CELLS:,} cells. Set a smaller “Radius”"
    ):
        view(INPUT=tmp_path / "huge.tif")
    results = view(INPUT=tmp_path / "huge.tif", RADIUS=200)
    assert results["VISIBLE_AREA"] == pytest.approx(np.pi * 200**2, rel=0.02)


def test_cancelling_leaves_nothing(view, tmp_path):
    with pytest.raises(QgsProcessingException, match="Cancelled"):
        view(RUNS=2000, feedback=Log(cancel_at=10), VIEWSHED=True, REPORT=True)
    assert [path.name for path in tmp_path.iterdir()] == ["dtm.tif"]


@pytest.mark.parametrize(("sigma", "finding"), [(1, "is in doubt"), (0, "With no height error")])
def test_the_report_leads_with_the_finding(view, sigma, finding):
    with open(view(SIGMA=sigma, RUNS=2, TOLERANCE=0.1, REPORT=True)["REPORT"], encoding="utf-8") as file:
        page = file.read()
    assert page.index(finding) < page.index("<img")


def test_layers_load_named_and_styled(run, dtm):
    layers = run.loaded("probabilityviewshed", INPUT=dtm, OBSERVER=at(30, 20), **ERROR, RUNS=8, VIEWSHED=True)
    assert layers["OUTPUT"].name() == "Probability of being seen"
    assert layers["OUTPUT"].renderer().classificationMax() == 1
    assert [entry.label for entry in layers["VIEWSHED"].renderer().classes()] == ["Hidden", "Seen"]


def test_a_noisy_dtm_gets_the_pointer_to_the_denoiser(run, view, tmp_path):
    noisy = write_raster(
        tmp_path / "noisy.tif", hills((200, 200), 2) + np.random.default_rng(1).normal(0, 1, (200, 200))
    )
    view(INPUT=noisy, CORRELATION_LENGTH=0, RUNS=2)
    assert "denoisedtm" in run.log.text
