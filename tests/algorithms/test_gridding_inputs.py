"""What users bring as points, for each algorithm that makes a surface of them."""

import numpy as np
import pytest
from kit.points import write_features, write_points
from kit.rasters import NORTH, WEST, read_raster, write_raster
from osgeo import ogr
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsFeatureRequest,
    QgsProcessingException,
    QgsProcessingFeatureSourceDefinition,
    QgsProject,
    QgsVectorLayer,
)

X, Y = np.random.default_rng(1).uniform([WEST, NORTH - 400], [WEST + 500, NORTH], (60, 2)).round(2).T
Z = (300 + 0.1 * (X - WEST) + 9 * np.cos((Y - NORTH) / 70)).round(2)
RUNS = {
    "gridpoints": ("OUTPUT", {"METHOD": 6}),
    "trendanalysis": ("OUTPUT", {}),
    "compareinterpolators": ("SURFACE", {"METHODS": [6], "FOLDS": 2}),
}


@pytest.fixture(params=RUNS)
def surface(request, run, tmp_path):
    template = write_raster(tmp_path / "template.tif", np.zeros((20, 25)), 20)
    output, settings = RUNS[request.param]

    def surface(points, **parameters):
        results = run(
            request.param, INPUT=points, TEMPLATE=template, **settings, **parameters, **{output: True}
        )
        return read_raster(results[output])

    return surface


@pytest.fixture
def expected(surface, tmp_path):
    values = surface(write_points(tmp_path / "plain.gpkg", X, Y, Z))
    assert np.ptp(values) > 40
    return pytest.approx(values, abs=1e-3)


def test_multipoints_text_numbers_and_a_table(surface, expected, tmp_path):
    corners = [f"({x} {y} {z})" for x, y, z in zip(X, Y, Z)]
    triples = [f"MULTIPOINT Z ({','.join(corners[first : first + 3])})" for first in range(0, 60, 3)]
    assert surface(write_features(tmp_path / "m.gpkg", triples, ogr.wkbMultiPoint25D)) == expected
    commas = [str(z).replace(".", ",") for z in Z]
    assert surface(write_points(tmp_path / "t.gpkg", X, Y, level=commas), FIELD="level") == expected
    table = tmp_path / "table.csv"
    np.savetxt(table, np.c_[X, Y, Z], "%.2f", ";", header="E;N;H", comments="")
    assert surface(table) == expected


def test_a_selection_of_a_memory_layer_in_another_crs(surface, expected, tmp_path):
    path = write_points(tmp_path / "more.gpkg", np.r_[X, WEST + 9], np.r_[Y, NORTH - 9], height=np.r_[Z, 9e3])
    degrees, project = QgsCoordinateReferenceSystem("EPSG:4326"), QgsProject.instance()
    source = QgsVectorLayer(path)
    layer = source.materialize(QgsFeatureRequest().setDestinationCrs(degrees, project.transformContext()))
    layer.setCrs(degrees)
    assert layer.extent().contains(
        QgsCoordinateTransform(source.crs(), degrees, project).transform(X.mean(), Y.mean())
    )
    project.addMapLayer(layer)
    try:
        layer.selectByExpression("height < 1000")
        assert surface(QgsProcessingFeatureSourceDefinition(layer.id(), True), FIELD="height") == expected
    finally:
        project.removeMapLayer(layer)


def test_empty_values_and_geometries_are_skipped_and_counted(run, surface, expected, tmp_path):
    x, y, z = np.r_[X, np.nan, WEST, WEST], np.r_[Y, 0, NORTH, NORTH], np.r_[Z, 1, np.nan, np.nan]
    assert surface(write_points(tmp_path / "gaps.gpkg", x, y, height=z)) == expected
    assert "skipped" in run.log.warnings[0]
    with pytest.raises(QgsProcessingException, match="too few usable points: 2"):
        surface(write_points(tmp_path / "few.gpkg", x[-5:], y[-5:], height=z[-5:]))


def test_a_constant_coincident_points_and_a_logarithm_of_zero(run, surface, tmp_path):
    twice = write_points(tmp_path / "flat.gpkg", np.tile(X, 2), np.tile(Y, 2), np.full(120, 7.3))
    assert surface(twice) == pytest.approx(7.3)
    assert "runs" not in run.log.text
    with pytest.raises(QgsProcessingException, match="logarithm"):
        surface(write_points(tmp_path / "zero.gpkg", X, Y, np.r_[0, Z[1:]]), TRANSFORM=1)


def test_an_absurd_grid_is_refused_with_its_size(run, tmp_path):
    points = write_points(tmp_path / "plain.gpkg", X, Y, Z)
    for name in RUNS:
        with pytest.raises(QgsProcessingException, match=r"e\+13 cells"):
            run(name, INPUT=points, CELL_SIZE=1e-4)
