"""Design, survey, assessment and propagation, with each step's outputs as the next one's inputs."""

import csv

import numpy as np
import pytest
from kit.rasters import NORTH, WEST, hills, read_raster, write_raster
from scipy.ndimage import gaussian_filter, map_coordinates

SIGMA, LENGTH = 1.3, 80.0


def test_from_design_to_slope_uncertainty_with_no_value_retyped(run, tmp_path):
    truth = hills((300, 300))
    # Noise smoothed over s cells has the Gaussian correlation of length 2s.
    error = gaussian_filter(np.random.default_rng(1).standard_normal(truth.shape), LENGTH / 20, mode="wrap")
    dtm = write_raster(tmp_path / "dtm.tif", truth + SIGMA * error / error.std())

    plan = run("controlnetworkdesign", INPUT=dtm, SIGMA=1, LAYOUT=3, POINT_COUNT=500, CSV=True)

    with open(plan["CSV"], encoding="ascii") as staked, open(tmp_path / "field.txt", "w") as measured:
        for name, east, north, _, code in list(csv.reader(staked))[1:]:
            cell = [[(NORTH - float(north)) / 10 - 0.5], [(float(east) - WEST) / 10 - 0.5]]
            measured.write(f"{name} {north} {east} {map_coordinates(truth, cell, order=1)[0]:.3f} {code}\n")
    survey = run("importpoints", INPUT=tmp_path / "field.txt", DTM=dtm)

    assessment = run("accuracyassessment", INPUT=dtm, POINTS=survey["OUTPUT"], ERROR_MODEL=True)
    assert assessment["COUNT"] == plan["COUNT"]
    assert assessment["SD"] == pytest.approx(SIGMA, rel=0.1)
    assert run("accuracyassessment", INPUT=dtm, POINTS=tmp_path / "field.txt")["SD"] == assessment["SD"]

    chained = run("slopeuncertainty", INPUT=dtm, ERROR_MODEL=assessment["ERROR_MODEL"])
    known = run("slopeuncertainty", INPUT=dtm, SIGMA=SIGMA, CORRELATION_LENGTH=LENGTH, CORRELATION_MODEL=2)
    assert chained["MEAN_SD"] == pytest.approx(known["MEAN_SD"], rel=0.2)
    assert np.isfinite(read_raster(chained["OUTPUT"])[1:-1, 1:-1]).all()
