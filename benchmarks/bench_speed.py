"""Speed on the usual jobs, each against a peer in the same run."""

from __future__ import annotations

import json
import os
from collections.abc import Iterator
from functools import cache, partial
from typing import Any

import numpy as np
from osgeo import gdal

from . import bench_kriging
from .chains import assessed
from .harness import Figure, best_time, gdaldem_time, large_dtm, measure, scratch, shared
from .pairs import FILES, pair

_ERROR = {"SIGMA": 1.3, "CORRELATION_LENGTH": 110}
_ONE_SIGMA = {"SIGMA": 4, "CORRELATION_LENGTH": 250}
_SOUTH = {"SECTOR_FROM": 135, "SECTOR_TO": 225}
_TILE, _RUNS = 3600, 500


def slope() -> Iterator[Figure]:
    """From a Float32 GeoTIFF to GeoTIFFs. We write the slope and its sd, and gdaldem the slope alone.

    The tile in degrees has 3600² cells of 1″: NASADEM of Lisbon, mirrored until it fills them. The measured model
    is what `accuracyassessment` fits there from 300 real heights: a shift, terms of the relief, two fields that
    grow with the roughness, benches and tails. The σ raster is 3 m plus ten times the tangent of the slope.
    Times are the best of three in a running QGIS, and the first run, which also makes the tables, is given too.
    """
    files = {"INPUT": _tile(_TILE), "OUTPUT": scratch("spread.tif"), "SLOPE": scratch("value.tif")}
    steep = {"THRESHOLD": 10, "PROBABILITY": scratch("probability.tif")}
    raster = {"SIGMA_RASTER": _sigma_raster(_TILE), "CORRELATION_LENGTH": 250}
    peer = gdaldem_time("slope", files["INPUT"], 3, "-s", "111120")
    for what, inputs, most in (
        ("One σ", _ONE_SIGMA, 1),
        ("One σ, with a probability", {**_ONE_SIGMA, **steep}, 1.5),
        ("A σ raster, with a probability", {**raster, **steep}, 3),
        ("The measured model, with a probability", {**_measured(), **steep}, 3),
    ):
        yield _against(what, "slopeuncertainty", {**files, **inputs}, peer, most)
    best = {**files, **_ERROR, "INPUT": large_dtm(6000)}
    peer = gdaldem_time("slope", str(best["INPUT"]))
    yield _against("The best case: one σ, 6000² square cells in metres", "slopeuncertainty", best, peer, 1)


def aspect_and_curvature() -> Iterator[Figure]:
    """The derivative and its spread on the same tile, against `gdaldem aspect`.

    The error is the measured model unless a row says otherwise. The curvature is that of the profile.
    """
    peer, probability = gdaldem_time("aspect", _tile(_TILE)), {"PROBABILITY": scratch("probability.tif")}
    for what, name, inputs in (
        ("Aspect", "aspect", _measured()),
        ("Aspect, with a probability", "aspect", {**_measured(), **_SOUTH, **probability}),
        ("Curvature, first order", "curvature", {**_measured(), "METHOD": 2}),
        ("Curvature, exact, one σ", "curvature", _ONE_SIGMA),
        ("Curvature, exact", "curvature", _measured()),
        ("Curvature, exact, with a probability", "curvature", {**_measured(), **probability}),
    ):
        files = {"INPUT": _tile(_TILE), "OUTPUT": scratch("spread.tif"), name.upper(): scratch("value.tif")}
        yield _against(what, f"{name}uncertainty", {**files, **inputs}, peer, 4)


def viewshed() -> Iterator[Figure]:
    """The time for one run with its random field, out of a whole job from file to file, against one of GDAL's
    `ViewshedGenerate` from memory to memory. Both see the whole DTM from its middle, 1.75 m above the ground.

    The small DTMs are Zlatibor (450×300) and Lisbon (450×342). The large ones have 2000² cells, of simulated hills
    and of Lisbon mirrored. Each job has the default 500 runs.
    """
    lisbon = _tile(2000), shared(FILES["Lisbon"][0])
    for what, dtm, error, repeats in (
        ("Small, in metres, one σ", shared("zlatibor_dtm_10m.tif"), _ERROR, 3),
        ("Small, in degrees, one σ", lisbon[1], _ONE_SIGMA, 3),
        ("Small, in degrees, measured model", lisbon[1], _measured(), 3),
        ("Large, in metres, one σ", large_dtm(2000), _ERROR, 1),
        ("Large, in degrees, one σ", lisbon[0], _ONE_SIGMA, 1),
        ("Large, in degrees, measured model", lisbon[0], _measured(), 1),
    ):
        dataset = gdal.GetDriverByName("MEM").CreateCopy("", gdal.Open(dtm))
        x, y = gdal.ApplyGeoTransform(
            dataset.GetGeoTransform(), dataset.RasterXSize // 2 + 0.5, dataset.RasterYSize // 2 + 0.5
        )
        view = x, y, 1.75, 0, 1, 0, 0, -1, 6 / 7, gdal.GVM_Edge, 0
        peer = best_time(partial(gdal.ViewshedGenerate, dataset.GetRasterBand(1), "MEM", "", [], *view), 20)
        request = {"INPUT": dtm, "OBSERVER": f"{x},{y}", "RUNS": _RUNS, "OUTPUT": scratch("viewshed.tif")}
        yield _against(what, "probabilityviewshed", {**request, **error}, _RUNS * peer, 0.6, repeats)


def kriging() -> Iterator[Figure]:
    """Ordinary kriging of baranja_heights.csv, with the sd, by one given spherical variogram.

    Ours is the best of five whole runs, from the CSV file to the rasters, with the cross-validation that every
    run makes. gstat's is the better of two calls of `krige` alone, in memory. The difference is the largest between
    the two surfaces.
    """
    for what, count, cells, neighbours, least in (
        ("6,370 points, 20 neighbours, 400² cells", 6370, 400, 20, 8),
        ("1,000 points, all neighbours, 100² cells", 1000, 100, 0, 20),
    ):
        request, peer, expected = bench_kriging.job_and_peer(count, cells, neighbours)
        peer = min(peer, bench_kriging.job_and_peer(count, cells, neighbours)[1])
        request["SD"] = scratch("kriged-sd.tif")
        ours, alone = (measure("kriging", request, 5, threads).seconds for threads in (0, 1))
        difference = np.abs(gdal.Open(request["OUTPUT"]).ReadAsArray().ravel() - expected).max()
        yield Figure(
            what,
            f"{peer / ours:.1f} times as fast ({ours:.2f} s, {peer:.2f} s); one thread {peer / alone:.1f}; "
            f"difference {difference:.0e} m",
            f"≥ {least} times",
            peer >= least * ours,
        )


def propagate() -> Iterator[Figure]:
    """The time that `propagate` adds, set-up included, to as many calls of an algorithm from file to file.

    The DTM has 2000² cells. Each job has the default 100 runs. Drawing and writing the next
    terrains always has a thread of its own. Each side has the better of two turns.
    """
    files, runs = {"INPUT": large_dtm(2000), "OUTPUT": scratch("propagated.tif")}, 100
    for algorithm, inputs, result in (
        ("native:rastersurfacevolume", {"BAND": 1, "METHOD": 2}, "VOLUME"),
        ("native:slope", {}, "OUTPUT"),
    ):
        call = {**files, **inputs}
        wrapped = {"ALGORITHM": algorithm, "PARAMETERS": json.dumps(inputs), "RESULT": result, "RUNS": runs}
        request = {**files, **_ERROR, **wrapped}
        turns = [
            (measure(algorithm, call, runs // 3).usual, measure("propagate", request).seconds / runs)
            for _ in range(2)
        ]
        alone, ours = np.min(turns, axis=0)
        yield Figure(
            f"Round `{algorithm}`",
            f"{100 * (ours / alone - 1):.0f} % ({1000 * ours:.0f} ms a run, {1000 * alone:.0f} ms)",
            "≤ 40 %",
            ours <= 1.4 * alone,
        )


def memory() -> Iterator[Figure]:
    """Peak memory above idle QGIS, on 6000² cells in degrees and on ten times as many, with the measured model."""
    files = {"OUTPUT": scratch("spread.tif"), "PROBABILITY": scratch("probability.tif"), **_measured()}
    for what, name, inputs, side in (
        ("Slope with a probability", "slope", {"THRESHOLD": 10}, 6000),
        ("Slope with a probability", "slope", {"THRESHOLD": 10}, 19_000),
        ("Aspect with a probability", "aspect", _SOUTH, 6000),
        ("Aspect with a probability", "aspect", _SOUTH, 19_000),
        ("Curvature with a probability", "curvature", {}, 6000),
        ("Curvature with a probability", "curvature", {}, 19_000),
    ):
        used = measure(f"{name}uncertainty", {"INPUT": _tile(side), **files, **inputs})
        measured = f"{used.megabytes:.0f} MB"
        yield Figure(f"{what}, {side}²", measured, "< 500 MB", used.megabytes < 500)
        os.remove(files["OUTPUT"])
        os.remove(files["PROBABILITY"])


def _against(
    what: str, algorithm: str, request: dict[str, Any], peer: float, most: float, repeats: int = 3
) -> Figure:
    ours, alone = measure(algorithm, request, repeats), measure(algorithm, request, max(repeats - 1, 1), 1)
    first = f"; first run {ours.first / peer:.2f}×" if repeats > 2 else ""
    return Figure(
        what,
        f"{ours.seconds / peer:.2f}× ({ours.seconds:.2f} s, {peer:.2f} s); "
        f"one thread {alone.seconds / peer:.2f}×{first}",
        f"≤ {most}×",
        ours.seconds <= most * peer,
    )


@cache
def _measured() -> dict[str, Any]:
    return {"ERROR_MODEL": assessed(pair("Lisbon"), 1)["ERROR_MODEL"]}


def _tile(side: int) -> str:
    return _mirrored(f"lisbon-{side}.tif", gdal.Open(shared(FILES["Lisbon"][0])).ReadAsArray(), side)


def _sigma_raster(side: int) -> str:
    heights = gdal.Open(shared(FILES["Lisbon"][0])).ReadAsArray().astype(float)
    return _mirrored(f"lisbon-sigma-{side}.tif", 3 + 10 * np.hypot(*np.gradient(heights, 31, 24)), side)


def _mirrored(name: str, values: Any, side: int) -> str:
    """A square Float32 GeoTIFF round Lisbon, made once and kept."""
    path, source = scratch(name), gdal.Open(shared(FILES["Lisbon"][0]))
    if os.path.exists(path):
        return path
    part, (west, width, _, north, _, height) = f"{path}.{os.getpid()}", source.GetGeoTransform()
    dataset = gdal.GetDriverByName("GTiff").Create(part, side, side, 1, gdal.GDT_Float32)
    dataset.SetGeoTransform((west, width, 0, north - side // 2 * height, 0, height))
    dataset.SetProjection(source.GetProjection())
    rows, columns = (np.pad(np.arange(size), (0, side - size), "reflect") for size in values.shape)
    for top in range(0, side, 256):
        dataset.GetRasterBand(1).WriteArray(values[rows[top : top + 256]][:, columns], 0, top)
        dataset.FlushCache()
    del dataset
    os.replace(part, path)
    return path
