"""Carrying a DTM's error into slope, aspect, curvature and viewsheds."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import Any

import numpy as np

from ..core.exceptions import InputError
from ..core.language import tr
from ..core.points import Points
from ..core.terrain.aspect import Aspect
from ..core.terrain.curvature import Kind
from ..core.terrain.curvature_error import Curvature
from ..core.terrain.gradient import Formula
from ..core.terrain.propagation import Derivative, Method, Propagation
from ..core.terrain.slope import Slope
from ..core.visibility.probability import Effort
from ..core.visibility.sight import Sight
from ..geodata import viewshed
from ..geodata.derivatives import propagate_derivative, result_of
from ..geodata.noise_hint import hint_if_noisy
from ..geodata.observers import place_observers
from . import arguments
from .running import Call
from .values import ErrorModel, Outputs, RasterInput, Result


def slope_uncertainty(
    dtm: RasterInput,
    error: ErrorModel,
    *,
    outputs: Outputs = ("OUTPUT",),
    threshold: float | None = None,
    percent: bool = False,
    formula: str = "horn",
    confidence: float = 0.9,
    sigma_raster: RasterInput | None = None,
    method: str = "automatic",
    runs: int = 500,
    seed: int = 1,
) -> Result:
    """The uncertainty of slope, in degrees or `percent`.

    Rasters: OUTPUT (sd), SLOPE, MEAN, LOWER, UPPER and, with a `threshold`, PROBABILITY. Number: MEAN_SD.
    """
    slope = Slope(
        arguments.member("formula", formula, list(Formula)),
        percent,
        arguments.number("threshold", threshold or 0, 0, math.inf if percent else 89.999),
        arguments.confidence(confidence),
    )
    known = ["SLOPE", "MEAN", "LOWER", "UPPER", *_probability(outputs, "threshold", threshold)]
    return _derive(slope, (dtm, error, sigma_raster), outputs, known, (method, runs, seed))


def aspect_uncertainty(
    dtm: RasterInput,
    error: ErrorModel,
    *,
    outputs: Outputs = ("OUTPUT",),
    sector: tuple[float, float] | None = None,
    formula: str = "horn",
    sigma_raster: RasterInput | None = None,
    method: str = "automatic",
    runs: int = 500,
    seed: int = 1,
) -> Result:
    """The uncertainty of aspect, in degrees. `sector` runs clockwise between two azimuths.

    Rasters: OUTPUT (angular deviation), ASPECT and, with a `sector`, PROBABILITY. Number: MEAN_SD.
    """
    aspect = Aspect(arguments.member("formula", formula, [one for one in Formula if one.linear]))
    if sector is not None:
        aspect = aspect.facing(
            *(arguments.number("sector", end[0], -360, 360) for end in arguments.columns("sector", sector, 2))
        )
    known = ["ASPECT", *_probability(outputs, "sector", sector)]
    return _derive(aspect, (dtm, error, sigma_raster), outputs, known, (method, runs, seed))


def curvature_uncertainty(
    dtm: RasterInput,
    error: ErrorModel,
    *,
    outputs: Outputs = ("OUTPUT",),
    curvature_type: str = "profile",
    flat_limit: float = 0.001,
    sigma_raster: RasterInput | None = None,
    method: str = "automatic",
    runs: int = 500,
    seed: int = 1,
) -> Result:
    """The uncertainty of the "profile", "plan", "tangential" or "total" curvature.

    Rasters: OUTPUT (spread), CURVATURE, PROBABILITY (convex), LANDFORM, LANDFORM_PROBABILITY. Number: MEAN_SD.
    """
    kind = arguments.member("curvature_type", curvature_type, list(Kind))
    curvature = Curvature(kind, arguments.number("flat_limit", flat_limit, 0))
    known = ["CURVATURE", "PROBABILITY", "LANDFORM", "LANDFORM_PROBABILITY"]
    return _derive(curvature, (dtm, error, sigma_raster), outputs, known, (method, runs, seed))


def probability_viewshed(
    dtm: RasterInput,
    error: ErrorModel,
    observers: Any,
    *,
    outputs: Outputs = ("OUTPUT",),
    absolute_height: bool = False,
    target_height: float = 0.0,
    radius: float = 0.0,
    earth_curvature: bool = True,
    refraction: float = 1 / 7,
    confidence: float = 0.9,
    sigma_raster: RasterInput | None = None,
    runs: int = 500,
    seed: int = 1,
) -> Result:
    """The probability of being seen. `observers` are rows of x, y (in the DTM's CRS) and eye height.

    Rasters: OUTPUT, VIEWSHED, EXPECTED_OBSERVERS, STANDARD_ERROR.
    Numbers: VISIBLE_AREA, AREA_MEAN, AREA_LOWER, AREA_UPPER, RUNS_USED.
    """
    x, y, heights = arguments.columns("observers", observers, 3)
    sight = Sight(
        arguments.number("target_height", target_height, 0),
        arguments.number("radius", radius, 0) or math.inf,
        earth_curvature,
        arguments.number("refraction", refraction, -5, 5),
    )
    effort, level = Effort(arguments.runs(runs), arguments.seed(seed)), arguments.confidence(confidence)
    with Call() as call:
        source = call.error(dtm, error, sigma_raster)
        hint_if_noisy(source, call.progress)
        places = Points("observers", source.dtm.grid.crs, x, y, heights, np.arange(len(x)))
        placed = place_observers(places, heights, absolute_height, source.dtm, call.progress)
        known = ["OUTPUT", "VIEWSHED", "EXPECTED_OBSERVERS", "STANDARD_ERROR"]
        writers = call.writers(source.dtm.grid, outputs, known)
        seen = viewshed.probability_viewshed(source, placed, sight, effort, writers, call.progress)
        return call.result(seen.areas.numbers(level))


def _probability(outputs: Outputs, name: str, value: object) -> list[str]:
    if value is None and "PROBABILITY" in outputs:
        raise InputError(
            tr("{output} needs a value for {parameter}.").format(output="PROBABILITY", parameter=name)
        )
    return ["PROBABILITY"]


def _derive(
    derivative: Derivative,
    inputs: tuple[RasterInput, ErrorModel, RasterInput | None],
    outputs: Outputs,
    known: Sequence[str],
    effort: tuple[str, int, int],
) -> Result:
    method, runs, seed = effort
    with Call() as call:
        error = call.error(*inputs)
        hint_if_noisy(error, call.progress)
        named = call.writers(error.dtm.grid, outputs, ["OUTPUT", *known])
        writers = {result_of(name): writer for name, writer in named.items()}
        task = Propagation(
            derivative,
            error.model.correlation,
            arguments.member("method", method, list(Method)),
            frozenset(writers),
            arguments.runs(runs),
            arguments.seed(seed),
        )
        return call.result({"MEAN_SD": propagate_derivative(task, error, writers, call.progress).mean_spread})
