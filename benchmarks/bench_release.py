"""The plugin as a whole: starting, cancelling and an unreachable cluster."""

from __future__ import annotations

import socket
import tempfile
import threading
import time
from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path
from typing import Any

import numpy as np
from osgeo import gdal
from qgis.core import QgsApplication, QgsProcessingException, QgsProcessingFeedback

from .. import DtmUncertaintyError, ErrorModel, Surface, options, slope_uncertainty
from ..tools.desktop import play
from .harness import Figure, large_dtm, scratch
from .headless import run, start

_EXTENSIONS = {"rasterDestination": "tif", "sink": "gpkg"}


def start_up() -> Iterator[Figure]:
    """The time until the desktop QGIS is ready for its user, with the plugin on and off in turn.
    Best of seven starts each."""
    times: dict[bool, list[float]] = {True: [], False: []}
    with tempfile.TemporaryDirectory() as folder:
        for enabled in (True, False) * 7:
            begun = time.time()
            (found,) = play([], Path(folder), enabled=enabled)
            times[enabled].append(found["ready"] - begun)
    on, off = min(times[True]), min(times[False])
    yield Figure(
        "Added to the start-up",
        f"{100 * (on / off - 1):.0f} % ({on:.2f} s, {off:.2f} s)",
        "< 10 %",
        on < 1.1 * off,
    )


class _Watched(QgsProcessingFeedback):
    """Notes when a run asks whether it has been cancelled."""

    def __init__(self) -> None:
        super().__init__()
        self.asked = [time.perf_counter()]

    def isCanceled(self) -> bool:  # noqa: N802
        self.asked.append(time.perf_counter())
        return bool(super().isCanceled())


def cancelling() -> Iterator[Figure]:
    """Each algorithm with all its outputs, on a 2000×2000 DTM or on 50,000 points (5,000 for the comparison,
    the upgrade and the conditioning). First it runs to its end, for the longest time in which it would not have
    noticed Cancel. Then it is cancelled part-way, for the time until it returns; it must leave no file."""
    start()
    yield from _cancelled(_jobs())


def cancelling_on_sample_data() -> Iterator[Figure]:
    """The same for the algorithms that need a second DTM, zones, contours or water, on sample data of
    1500×1500 cells. The upgrade has a reference, the simulations have 8 runs,
    and 50,000 heights are converted."""
    start()
    yield from _cancelled(_sample_jobs())


def _cancelled(jobs: dict[str, dict[str, Any]]) -> Iterator[Figure]:
    import processing

    for name, inputs in jobs.items():
        algorithm = QgsApplication.processingRegistry().algorithmById(f"dtmuncertainty:{name}")
        with tempfile.TemporaryDirectory(dir=scratch("")) as whole, tempfile.TemporaryDirectory() as cut:
            first, second = _Watched(), _Watched()
            processing.run(algorithm, {**_outputs(algorithm, whole), **inputs}, feedback=first)
            times = [*first.asked, time.perf_counter()]
            deaf, wait = float(np.diff(times).max()), (times[-1] - times[0]) * 0.4
            timer, begun = threading.Timer(wait, second.cancel), time.perf_counter()
            timer.start()
            with suppress(QgsProcessingException):
                processing.run(algorithm, {**_outputs(algorithm, cut), **inputs}, feedback=second)
            delay = time.perf_counter() - begun - wait
            timer.cancel()
            left = len(list(Path(cut).iterdir()))
        measured = f"deaf for {deaf:.1f} s; stopped in {delay:.1f} s; files left: {left}"
        yield Figure(f"`{name}`", measured, "≤ 2 s; none", max(deaf, delay) <= 2 and not left)


def unreachable_cluster() -> Iterator[Figure]:
    """The time until the error, when the scheduler's address is a closed port on this computer."""
    with socket.socket() as closed:
        closed.bind(("127.0.0.1", 0))
        begun, refused = time.perf_counter(), False
        try:
            with options(scheduler=f"tcp://127.0.0.1:{closed.getsockname()[1]}"):
                slope_uncertainty(Surface(np.eye(9), 1), ErrorModel(1))
        except DtmUncertaintyError:
            refused = True
    seconds = time.perf_counter() - begun
    yield Figure("Refusal", f"{seconds:.1f} s", "< 10 s", refused and seconds < 10)


def _outputs(algorithm: Any, folder: str) -> dict[str, str]:
    return {
        one.name(): f"{folder}/{one.name()}.{_EXTENSIONS.get(one.type()) or one.defaultFileExtension()}"
        for one in algorithm.destinationParameterDefinitions()
    }


def _survey(dtm: str, count: int) -> str:
    dataset, random = gdal.Open(dtm), np.random.default_rng(1)
    rows, columns = np.divmod(
        random.choice(dataset.RasterXSize**2, count, replace=False), dataset.RasterXSize
    )
    west, cell, _, north, _, _ = dataset.GetGeoTransform()
    z = dataset.ReadAsArray()[rows, columns] + np.sin(rows / 40) + random.normal(0, 0.5, count)
    path = scratch(f"survey-{count}.csv")
    table = np.column_stack([west + (columns + 0.5) * cell, north - (rows + 0.5) * cell, z])
    np.savetxt(path, table, "%.2f", ",", header="x,y,z", comments="")
    return str(run("importpoints", {"INPUT": path, "DTM": dtm, "OUTPUT": f"{path}.gpkg"})["OUTPUT"])


def _jobs() -> dict[str, dict[str, Any]]:
    dtm = large_dtm(2000)
    many, few = _survey(dtm, 50_000), _survey(dtm, 5000)
    unsure = {"INPUT": dtm, "SIGMA": 1.3, "CORRELATION_LENGTH": 110}
    area = run("native:polygonfromlayerextent", {"INPUT": dtm, "OUTPUT": scratch("extent.gpkg")})["OUTPUT"]
    return {
        "accuracyassessment": {"INPUT": dtm, "POINTS": many, "DIFFERENCE": None},
        "aspectuncertainty": {**unsure, "SECTOR_FROM": 315, "SECTOR_TO": 45},
        "cokrigingupgrade": {"INPUT": dtm, "POINTS": few},
        "compareinterpolators": {"INPUT": few},
        "controlnetworkdesign": {**unsure, "POINT_COUNT": 5000, "LAYOUT": 4},
        "curvatureuncertainty": {**unsure, "RUNS": 20},
        "denoisedtm": {**unsure, "POINTS": few},
        "fractaldimension": {"DTM": dtm},
        "gridpoints": {"INPUT": many, "METHOD": 2, "TEMPLATE": dtm},
        "importpoints": {"INPUT": many.removesuffix(".gpkg"), "DTM": dtm},
        "kriging": {"INPUT": many, "CELL_SIZE": 40},
        "priorerrormodel": {"INPUT": dtm, "VALUE": 2},
        "probabilityviewshed": {**unsure, "OBSERVER": "410000,5190000", "RUNS": 20},
        "propagate": {**unsure, "ALGORITHM": "native:slope", "RUNS": 6, "THRESHOLD": 15},
        "sampledata": {"SIZE": 2000},
        "samplingspacing": {"MODEL": 2, "SILL": 1, "RANGE": 200, "TARGET": 0.5, "AREA": area},
        "simulatedtm": {**unsure, "POINTS": few, "RUNS": 4},
        "slopeuncertainty": {**unsure, "THRESHOLD": 15},
        "smoothdtm": {"INPUT": dtm, "FILTER": 2, "SIZE": 7},
        "trendanalysis": {"INPUT": many, "TEMPLATE": dtm},
        "variogram": {"INPUT": many, "DIRECTIONS": 4},
    }


def _sample_jobs() -> dict[str, dict[str, Any]]:
    rasters = {name: scratch(f"sample-{name}.tif") for name in ("OUTPUT", "TRUTH", "EARLIER")}
    vectors = {name: scratch(f"sample-{name}.gpkg") for name in ("ZONES", "CONTOURS", "HOUSES")}
    made = run("sampledata", {"SIZE": 1500, **rasters, **vectors})
    dtm = made["OUTPUT"]
    unsure = {"INPUT": dtm, "SIGMA": 1, "CORRELATION_LENGTH": 80}
    geoid = scratch("sample-geoid.tif")
    gdal.Translate(geoid, dtm, width=20, height=20, scaleParams=[[0, 1000, 45, 46]])
    patch = scratch("sample-patch.tif")
    gdal.Translate(patch, made["TRUTH"], srcWin=[500, 0, 1000, 800])
    return {
        "aligndtm": {"INPUT": made["EARLIER"], "REFERENCE": dtm},
        "changedetection": {"INPUT": dtm, "EARLIER": made["EARLIER"], "ZONES": made["ZONES"]},
        "cokrigingupgrade": {"INPUT": dtm, "REFERENCE": patch, "RESIDUALS": None},
        "contourstodtm": {"INPUT": made["CONTOURS"], "TEMPLATE": dtm},
        "convertheights": {"INPUT": _survey(dtm, 50_000), "GEOID": geoid},
        "drainageprobability": {**unsure, "OUTLET": "487000,5093000", "RUNS": 8},
        "floodprobability": {**unsure, "LEVEL": made["FLOOD_LEVEL"], "RECEPTORS": made["HOUSES"], "RUNS": 8},
        "volumeuncertainty": unsure,
    }
