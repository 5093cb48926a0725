"""Gridding: speed against gdal_grid, five million points, and the rankings on real data."""

from __future__ import annotations

import csv
import os
import subprocess
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import numpy as np
from osgeo import gdal
from scipy.ndimage import map_coordinates

from ..core.gridding.options import Method, Metric
from .harness import Figure, best_time, large_dtm, measure, scratch, shared

_SIDE, _TENTH_SIDE = 2000, 632


def _values(path: str) -> np.ndarray:
    dataset = gdal.Open(path)
    values = dataset.ReadAsArray().astype(float)
    values[values == -9999] = np.nan
    return values[::-1] if dataset.GetGeoTransform()[5] > 0 else values


def _both(points: str, options: dict[str, Any], peer: str) -> tuple[float, float, int]:
    """Our seconds, gdal_grid's, and the number of cells in which the two differ."""
    table, ours, theirs = Path(scratch("points.vrt")), scratch("gridded.tif"), scratch("gdal_grid.tif")
    table.write_text(
        f'<OGRVRTDataSource><OGRVRTLayer name="{Path(points).stem}"><SrcDataSource>{points}</SrcDataSource>'
        '<GeometryField encoding="PointFromColumns" x="x" y="y" z="z"/></OGRVRTLayer></OGRVRTDataSource>',
        encoding="utf-8",
    )
    west, south = np.floor(np.loadtxt(points, delimiter=",", skiprows=1).min(axis=0)[:2]).tolist()
    grid = {"EXTENT": f"{west},{west + 3900},{south},{south + 3900}", "CELL_SIZE": 3.9}
    seconds = measure("gridpoints", {"INPUT": points, **grid, **options, "OUTPUT": ours}, 3).seconds
    place = f"-q -txe {west} {west + 3900} -tye {south + 3900} {south} -outsize 1000 1000".split()
    command = ["gdal_grid", "-a", f"{peer}:nodata=-9999", *place, str(table), theirs]
    peer_seconds = best_time(lambda: subprocess.run(command, check=True), 1)
    return (
        seconds,
        peer_seconds,
        int((~np.isclose(_values(ours), _values(theirs), 0, 1e-4, equal_nan=True)).sum()),
    )


def against_gdal_grid() -> Iterator[Figure]:
    """baranja_heights.csv to 1000 × 1000 cells, file to file, both programs on all cores.

    Inverse distance takes 20 neighbours within 400 m. Ours is the best of three runs in a running QGIS.
    Cells differ if they are over 0.1 mm apart, or nodata in one only. With coordinates in the millions,
    gdal_grid's triangulation loses digits and flips some edges, so it is also given them from a near origin.
    """
    heights, moved = shared("baranja_heights.csv"), scratch("baranja_local.csv")
    rows = np.loadtxt(heights, delimiter=",", skiprows=1) - (6_550_000, 5_070_000, 0)
    np.savetxt(moved, rows, "%.2f", ",", header="x,y,z", comments="")
    options = {"METHOD": 0, "NEIGHBOURS": 20, "RADIUS": 400}
    ours, peer, differing = _both(heights, options, "invdistnn:radius=400:max_points=20:min_points=1")
    speed = f"{ours:.2f} s against {peer:.2f} s: {peer / ours:.1f} times as fast"
    yield Figure("Inverse distance", speed, "at least 4 times", peer >= 4 * ours)
    yield Figure("Inverse distance, cells that differ", f"{differing}", "0", differing == 0)
    for label, points, options, algorithm in (
        (
            "Nearest point within 400 m",
            heights,
            {"METHOD": 3, "RADIUS": 400},
            "nearest:radius1=400:radius2=400",
        ),
        ("Triangulation from a near origin", moved, {"METHOD": 1}, "linear:radius=0"),
    ):
        ours, peer, differing = _both(points, options, algorithm)
        yield Figure(label, f"{ours:.2f} s against {peer:.2f} s")
        yield Figure(f"{label}, cells that differ", f"{differing}", "0", differing == 0)
    differing = _both(heights, {"METHOD": 1}, "linear:radius=0")[2]
    yield Figure("Triangulation in the file's own coordinates, cells that differ", f"{differing}")


def _survey(side: int) -> dict[str, Any]:
    """A grid, and five random points for every four of its cells in a CSV that is made once and kept."""
    path = scratch(f"gridding-{side}.csv")
    if not os.path.exists(path):
        random, count = np.random.default_rng(1), side**2 * 5 // 4
        row, column = random.uniform(0, side, (2, count))
        z = map_coordinates(_values(large_dtm(side)), [row - 0.5, column - 0.5], order=1, mode="nearest")
        z += 30 * np.sin(row / 40) * np.cos(column / 30) + random.normal(0, 0.05, count)
        rows = np.column_stack([400_000 + 10 * column, 5_200_000 - 10 * row, z])
        np.savetxt(f"{path}.part", rows, "%.3f", ",", header="easting,northing,height", comments="")
        os.replace(f"{path}.part", path)
    return {"INPUT": path, "TEMPLATE": large_dtm(side), "OUTPUT": scratch("gridded.tif")}


def _scaling(*methods: Method) -> Iterator[Figure]:
    for method in methods:
        tenth, full = (
            measure(
                "gridpoints",
                {
                    **_survey(side),
                    "METHOD": int(method),
                    "METRIC": int(Metric.SD),
                    "COVARIATES": [large_dtm(side)] if method.needs_covariates else None,
                },
            )
            for side in (_TENTH_SIDE, _SIDE)
        )
        ratio = full.seconds / tenth.seconds
        yield Figure(
            method.label(),
            f"{full.seconds:.1f} s, {full.megabytes:.0f} MB, ratio {ratio:.1f}",
            "under 2000 MB, ratio at most 15",
            full.megabytes < 2000 and ratio <= 15,
        )


def five_million_averages() -> Iterator[Figure]:
    """Five million random points on rough hills, from a CSV file to 2000 × 2000 cells, with default settings.

    The time is that of the whole run, reading included; the memory is the peak above an idle QGIS. The ratio
    is to the time for a tenth of the area, with a tenth of both the points and the cells. The data metric is
    the standard deviation.
    """
    yield from _scaling(Method.INVERSE_DISTANCE, Method.NEAREST, Method.MOVING_AVERAGE, Method.DATA_METRICS)


def five_million_triangles() -> Iterator[Figure]:
    """The same points and cells, by the methods that triangulate."""
    yield from _scaling(Method.TRIANGULATION, Method.NATURAL_NEIGHBOUR)


def five_million_splines() -> Iterator[Figure]:
    """The same by the splines. The radial basis is the multiquadric."""
    yield from _scaling(Method.MINIMUM_CURVATURE, Method.RADIAL_BASIS)


def five_million_fits() -> Iterator[Figure]:
    """The same by the local least-squares fits. The weighted regression has one covariate."""
    yield from _scaling(Method.MODIFIED_SHEPARD, Method.LOCAL_POLYNOMIAL, Method.WEIGHTED_REGRESSION)


def five_million_reading() -> Iterator[Figure]:
    """The share of reading in the quickest of those runs, by the nearest point.

    Reading is overstated: it is the time of a whole run that fits a plane and writes 20 × 20 cells.
    """
    plane = {**_survey(_SIDE), "TEMPLATE": None, "CELL_SIZE": 1000, "METHOD": 9, "DEGREE": 1}
    reading, whole = (measure("gridpoints", run).seconds for run in (plane, {**_survey(_SIDE), "METHOD": 3}))
    share = f"{reading:.1f} s of {whole:.1f} s: {100 * reading / whole:.0f} %"
    yield Figure("Reading the CSV file", share, "under half", reading < whole / 2)


def _ranking(parameters: dict[str, Any], unit: str) -> Iterator[Figure]:
    tables = []
    for validation in (0, 2):
        path = scratch("ranking.csv")
        measure("compareinterpolators", {**parameters, "VALIDATION": validation, "FOLDS": 5, "OUTPUT": path})
        with open(path, encoding="utf-8-sig", newline="") as file:
            tables.append({row["method"]: row for row in csv.DictReader(file)})
    for method in tables[0]:
        random, blocks = (
            f"{float(table[method]['rmse']):.2f} {unit}" + " ★" * int(table[method]["like_best"])
            for table in tables
        )
        yield Figure(method, f"{random}; in blocks {blocks}")


def baranja_ranking() -> Iterator[Figure]:
    """“Compare interpolators” on baranja_heights.csv: the RMSE in five random folds, and in spatial blocks.

    ★ marks the best and those that do not really differ from it. Data: T. Hengl and H. I. Reuter.
    """
    yield from _ranking({"INPUT": shared("baranja_heights.csv")}, "m")


def ebergoetzen_ranking() -> Iterator[Figure]:
    """The same for the sand content in ebergoetzen_soil.csv, with height, wetness and land cover as covariates.

    Only the augers that have all three are used. Data: E. Gehrt, O. Conrad and T. Hengl.
    """
    parameters = {
        "INPUT": shared("ebergoetzen_soil.csv"),
        "FIELD": "sand",
        "COVARIATES": [shared("ebergoetzen_topo_25m.tif"), shared("ebergoetzen_wetness_100m.tif")],
        "CLASS_COVARIATES": [shared("ebergoetzen_landcover_100m.tif")],
    }
    yield from _ranking(parameters, "%")
