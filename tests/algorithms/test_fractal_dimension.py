from pathlib import Path

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from kit.noisy import noise
from kit.points import read_features, write_features
from kit.rasters import NORTH, WEST, plane, write_raster
from kit.running import Log
from osgeo import ogr
from qgis.core import QgsProcessingException

from dtm_uncertainty.core.terrain.fractal import boxes_touched

ORIGIN = complex(WEST, NORTH)


def koch(levels, corners=(0, 1)):
    points = np.array(corners, complex)
    for _ in range(levels):
        shape = np.array([0, 1 / 3, 0.5 + 1j * 3**0.5 / 6, 2 / 3])
        points = np.append(points[:-1, None] + np.diff(points)[:, None] * shape, points[-1])
    return points


def path_of(points):
    return "(" + ", ".join(f"{point.real!r} {point.imag!r}" for point in np.asarray(points).tolist()) + ")"


@pytest.fixture
def lines(tmp_path):
    def write(*paths, **facts):
        shape = f"MULTILINESTRING ({', '.join(map(path_of, paths))})"
        return write_features(tmp_path / "lines.gpkg", [shape, None], ogr.wkbMultiLineString, **facts)

    return write


@given(st.integers(0, 999))
def test_the_boxes_are_those_that_geos_finds(seed):
    points = np.random.default_rng(seed).uniform(0, 9, (4, 2))
    line = ogr.CreateGeometryFromWkt(f"LINESTRING {path_of(points @ [1, 1j])}")
    square = np.array([0, 1, 1 + 1j, 1j, 0])
    boxes = [f"POLYGON ({path_of(square + complex(x, y))})" for x in range(9) for y in range(9)]
    assert boxes_touched(points[:-1], points[1:]) == sum(
        line.Intersects(ogr.CreateGeometryFromWkt(b)) for b in boxes
    )


@pytest.mark.parametrize("degrees", [0, 17, 45, 90, 135, 200])
def test_a_straight_line_has_dimension_one(run, lines, degrees):
    ends = ORIGIN + np.array([0, 1000]) * np.exp(1j * np.radians(degrees))
    assert run("fractaldimension", INPUT=lines(ends))["DIMENSION"] == pytest.approx(1, abs=0.005)


@pytest.mark.parametrize("levels", [4, 5, 7])
@pytest.mark.parametrize("degrees", [0, 20, 45])
def test_a_koch_curve_has_its_dimension(run, lines, levels, degrees):
    curve = ORIGIN + 1000 * koch(levels) * np.exp(1j * np.radians(degrees))
    assert run("fractaldimension", INPUT=lines(curve))["DIMENSION"] == pytest.approx(1.26, abs=0.05)


def test_a_polygon_in_longitude_and_latitude_is_measured_by_its_outline_in_metres(run, tmp_path):
    flake = koch(5, (0, 0.5 + 0.75**0.5 * 1j, 1, 0)) / 100
    outline = path_of(10 + 2 * flake.real + 1j * (60 + flake.imag))
    path = write_features(tmp_path / "island.gpkg", [f"POLYGON ({outline})"], ogr.wkbPolygon, "EPSG:4326")
    result = run("fractaldimension", INPUT=path, REPORT=True)
    assert result["DIMENSION"] == pytest.approx(1.26, abs=0.05)
    assert read_features(result["OUTPUT"])["size"].max() == pytest.approx(1114 * 2 / 3**0.5 / 8, rel=0.01)
    assert f"dimension is {result['DIMENSION']:.2f}" in Path(result["REPORT"]).read_text(encoding="utf-8")


def test_parts_are_not_joined(run, lines):
    path = lines(ORIGIN + np.array([0, 800]), ORIGIN + 400j + np.array([0, 800]))
    table = read_features(run("fractaldimension", INPUT=path, MIN_SIZE=25, MAX_SIZE=100)["OUTPUT"])
    np.testing.assert_allclose(table["size"][[0, -1]], [25, 100])
    np.testing.assert_allclose(table["count"], 1600 / table["size"])


@pytest.mark.parametrize(
    ("heights", "dimension"),
    [
        (plane(0.2, 0.1, (60, 70)), 2),
        (plane(0.2, 0), 2),
        (noise((200, 200)), 3),
        (noise((300, 300), 1e4), 2.5),
    ],
    ids=["plane", "level one way", "white noise", "Brownian"],
)
def test_surfaces_have_their_known_dimensions(run, tmp_path, heights, dimension):
    result = run("fractaldimension", DTM=write_raster(tmp_path / "dtm.tif", heights))
    assert result["DIMENSION"] == pytest.approx(dimension, abs=0.03)


def test_the_variogram_uses_every_pair_across_tiles_and_skips_voids(run, tmp_path):
    heights = noise((40, 1100), 200).astype(np.float32)
    heights[5:20, 1000:1030] = np.nan
    path = write_raster(tmp_path / "dtm.tif", heights, transform=(WEST, 10, 0, NORTH, 0, -25))
    table = read_features(run("fractaldimension", DTM=path, REPORT=True)["OUTPUT"])
    assert set(table["direction"]) == {"north–south", "east–west"}
    for direction, distance, gamma in zip(table["direction"], table["distance"], table["gamma"]):
        z, lag = (
            (heights, round(distance / 25))
            if direction == "north–south"
            else (heights.T, round(distance / 10))
        )
        assert gamma == pytest.approx(np.nanmean((z[lag:] - z[:-lag]) ** 2) / 2, rel=1e-4)


def test_bad_input_is_refused(run, lines, tmp_path):
    line, level = lines(ORIGIN + np.array([0, 1000])), write_raster(tmp_path / "level.tif", np.ones((40, 40)))
    dot = write_features(tmp_path / "dot.gpkg", ["LINESTRING (1 1, 1 1)"], ogr.wkbLineString)
    for parameters, message in [
        ({}, "either lines"),
        ({"INPUT": line, "DTM": level}, "either lines"),
        ({"INPUT": dot}, "has no lines"),
        ({"INPUT": write_features(tmp_path / "none.gpkg", [], ogr.wkbLineString)}, "has no lines"),
        ({"INPUT": line, "MIN_SIZE": 1e-6}, "too many to count"),
        ({"INPUT": line, "MIN_SIZE": 90, "MAX_SIZE": 10}, "too few"),
        ({"DTM": level}, "is level"),
        ({"DTM": level, "MAX_SIZE": 15}, "too few"),
    ]:
        with pytest.raises(QgsProcessingException, match=message):
            run("fractaldimension", **parameters)


def test_cancelling_leaves_no_output(run, lines, tmp_path):
    with pytest.raises(QgsProcessingException, match="Cancelled"):
        run("fractaldimension", Log(cancel_at=40), INPUT=lines(ORIGIN + 1000 * koch(4)))
    assert not list(tmp_path.glob("output*"))
