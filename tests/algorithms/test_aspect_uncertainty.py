import numpy as np
import pytest
from kit import windows
from kit.cases import CASES
from kit.rasters import hills, plane, read_raster, write_raster
from osgeo import gdal
from qgis.core import QgsProcessingException


def turn(first, second):
    return (first - second + 180) % 360 - 180


@pytest.mark.parametrize(("formula", "name"), [(0, "Horn"), (1, "ZevenbergenThorne")])
def test_aspect_equals_gdaldem(run, tmp_path, formula, name):
    # Heights in eighths of a metre keep gdaldem's own float32 sums exact.
    dtm = write_raster(tmp_path / "hills.tif", np.round(8 * hills()) / 8)
    gdal.DEMProcessing(str(tmp_path / "gdal.tif"), dtm, "aspect", alg=name)
    ours = read_raster(run("aspectuncertainty", INPUT=dtm, SIGMA=1, FORMULA=formula, ASPECT=True)["ASPECT"])
    np.testing.assert_allclose(ours, read_raster(tmp_path / "gdal.tif"), atol=1e-3, rtol=0)


@pytest.mark.parametrize(
    ("case", "method"), [*((case, 1) for case in CASES), ("sigma raster", 3), ("longitude and latitude", 3)]
)
@pytest.mark.parametrize(("start", "end"), [(315, 45), (20, 250)])
def test_spread_and_sector_equal_brute_force(run, tmp_path, case, method, start, end):
    case = CASES[case]
    sector = {"SECTOR_FROM": start, "SECTOR_TO": end, "PROBABILITY": True}
    found = run("aspectuncertainty", **case.inputs(tmp_path), **sector, METHOD=method, RUNS=100_000)
    spread, probability = read_raster(found["OUTPUT"]), read_raster(found["PROBABILITY"])
    for cell, z, drawn in case.windows(100_000):
        aspects = windows.aspect(drawn, case.dx, case.dy)
        assert probability[cell] == pytest.approx(
            np.mean((aspects - start) % 360 < (end - start) % 360), abs=0.007
        )
        if cell != (1, 1):
            angles = turn(aspects, windows.aspect(z, case.dx, case.dy))
            assert spread[cell] == pytest.approx(np.sqrt(np.mean(angles**2)), rel=0.02)


@pytest.mark.parametrize("method", [1, 2, 3])
def test_north_is_like_south_and_a_flat_has_no_direction(run, tmp_path, method):
    def spread(q):
        dtm = write_raster(tmp_path / f"plane{q}.tif", plane(0, q))
        return run("aspectuncertainty", INPUT=dtm, SIGMA=1.3, METHOD=method)["MEAN_SD"]

    assert spread(-0.2) == pytest.approx(spread(0.2), rel=0.01)
    assert spread(2) == pytest.approx(np.degrees(1.3 * 3**0.5 / 40 / 2), rel=0.01)
    assert spread(0) == pytest.approx(103.9, abs=0.05)


@pytest.mark.parametrize("method", [1, 2, 3])
@pytest.mark.parametrize(
    ("q", "start", "end", "expected"),
    [
        (-1, 0, 90, 0.5),
        (-1, 350, 10, 0.998),
        (1, -10, 10, 0),
        (-1, 10, 350, 0.002),
        (1, 0, 360, 1),
        (0, 300, 30, 0.25),
    ],
)
def test_sectors_on_planes(run, tmp_path, method, q, start, end, expected):
    dtm = write_raster(tmp_path / "plane.tif", plane(0, q))
    found = run(
        "aspectuncertainty",
        INPUT=dtm,
        SIGMA=1.3,
        METHOD=method,
        SECTOR_FROM=start,
        SECTOR_TO=end,
        PROBABILITY=True,
    )
    assert np.nanmean(read_raster(found["PROBABILITY"])) == pytest.approx(expected, abs=0.004)


@pytest.mark.parametrize(
    ("parameters", "message"),
    [
        ({"SECTOR_FROM": 10}, "SECTOR_TO"),
        ({"PROBABILITY": True}, "SECTOR_FROM"),
        ({"SECTOR_FROM": 10, "SECTOR_TO": 10}, "no width"),
    ],
)
def test_an_incomplete_sector_is_refused(run, tmp_path, parameters, message):
    with pytest.raises(QgsProcessingException, match=message):
        run("aspectuncertainty", INPUT=write_raster(tmp_path / "dtm.tif", hills()), SIGMA=1, **parameters)
