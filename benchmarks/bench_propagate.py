"""Propagation through other algorithms."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ..tests.kit.rasters import read_raster
from .harness import Figure, large_dtm, measure, scratch, shared
from .headless import run

_ERROR = {"SIGMA": 1.3, "CORRELATION_LENGTH": 110}


def agreement() -> Iterator[Figure]:
    """Against exact answers on Zlatibor, with σ = 1.3 m and exponential a = 110 m.

    `native:slope` has 200 runs; the root mean square difference from the exact sd of `slopeuncertainty` is
    given in Monte Carlo standard errors. `native:rastersurfacevolume` has 1,000 runs on the 30 m grid; the
    closed form is σ times the cell area times the root of the sum of all correlations.
    """
    request = {"INPUT": shared("zlatibor_dtm_10m.tif"), **_ERROR, "OUTPUT": scratch("propagated.tif")}
    exact = read_raster(run("slopeuncertainty", request)["OUTPUT"])[1:-1, 1:-1]
    found = read_raster(run("propagate", {**request, "ALGORITHM": "native:slope", "RUNS": 200})["OUTPUT"])[
        1:-1, 1:-1
    ]
    errors = np.sqrt(np.mean((found / exact - 1) ** 2) * 2 * 199)
    yield Figure("Slope, mean sd (exact)", f"{found.mean():.3f}° ({exact.mean():.3f}°)")
    yield Figure("Slope, difference in standard errors", f"{errors:.2f}", "≤ 1.1", errors <= 1.1)
    request["INPUT"] = shared("zlatibor_dtm_30m.tif")
    volume = {"ALGORITHM": "native:rastersurfacevolume", "PARAMETERS": '{"METHOD": 2}', "RESULT": "VOLUME"}
    sd = run("propagate", {**request, **volume, "RUNS": 1000})["RESULT_SD"]
    rows, columns = np.arange(-99, 100)[:, None], np.arange(-149, 150)
    pairs = (100 - np.abs(rows)) * (150 - np.abs(columns))
    closed = 1.3 * 900 * np.sqrt((pairs * np.exp(-30 * np.hypot(rows, columns) / 110)).sum())
    met = abs(sd / closed - 1) <= 2 / np.sqrt(2 * 999)
    yield Figure(
        "Volume, sd (closed form)", f"{sd:,.0f} m³ ({closed:,.0f} m³)", "± 4.5 % (2 standard errors)", met
    )


def overhead() -> Iterator[Figure]:
    """The time of 40 runs on 2000×2000 cells, all set-up included, against 40 times the algorithm alone.

    The algorithm alone is the best of five, file to file. Memory is the peak above idle QGIS.
    """
    dtm, output = large_dtm(2000), scratch("propagated.tif")
    slope = {"INPUT": dtm, **_ERROR, "OUTPUT": output, "ALGORITHM": "native:slope"}
    alone = measure("native:slope", {"INPUT": dtm, "OUTPUT": output}, 5).seconds
    many, few = (measure("propagate", {**slope, "RUNS": runs}) for runs in (40, 10))
    added = many.seconds / (40 * alone) - 1
    yield Figure("native:slope alone", f"{alone:.3f} s")
    yield Figure("Time added", f"{100 * added:.0f} %", "≤ 25 %", added <= 0.25)
    memory = f"{few.megabytes:.0f} MB, {many.megabytes:.0f} MB"
    yield Figure("Memory at 10 and at 40 runs", memory, "within 15 %", many.megabytes <= 1.15 * few.megabytes)
    volume = {"INPUT": dtm, "BAND": 1, "METHOD": 2}
    alone = measure("native:rastersurfacevolume", volume, 5).seconds
    wrapped = {"ALGORITHM": "native:rastersurfacevolume", "PARAMETERS": '{"METHOD": 2}', "RESULT": "VOLUME"}
    each = measure("propagate", {**slope, **wrapped, "RUNS": 40}).seconds / 40
    yield Figure("native:rastersurfacevolume alone, and as a run", f"{alone:.3f} s, {each:.3f} s")
