"""An error model bound to a DTM, so that σ can be read for any window."""

from __future__ import annotations

import math
from contextlib import ExitStack
from dataclasses import replace
from functools import cached_property

import numpy as np

from ...core.errors import recipes
from ...core.errors.model import ErrorModel, Roughness
from ...core.errors.parts import NOTHING_SYSTEMATIC, Gauge
from ...core.errors.possible import Excerpt, Recipe, Terrain
from ...core.numerics.arrays import Array, Field
from ...core.runtime.exceptions import InputError
from ...core.runtime.language import tr
from ...core.runtime.progress import Progress
from ...core.simulation.terrains import Terrains
from ...core.space.grid import Window
from ...core.terrain.gradient import gradient_everywhere
from ...core.variograms.models import UNCORRELATED, Variogram
from ..rasters.raster import Raster
from ..rasters.resampling import Resampled
from .carried_error import carried_error, carries_error
from .dtm import Dtm
from .relief_samples import relief_sample

# Rounding that is this share of σ adds 3 % to it.
_NOTABLE_ROUNDING = 0.25
_OTHER_CELLS = 0.25


class ErrorSource:
    """The error of one DTM, in its height unit. `sigma_raster` overrides the model's σ.

    Where that raster has a gap, σ is NaN, and results that depend on it are nodata.
    """

    def __init__(
        self,
        dtm: Dtm,
        model: ErrorModel,
        sigma_raster: Raster | None,
        progress: Progress,
        roughness: Roughness = Roughness.AUTOMATIC,
    ) -> None:
        self.dtm, self._roughness, self._progress = dtm, roughness, progress
        self.model = model.in_unit(dtm.unit)
        self._raster = sigma_raster and Resampled(sigma_raster, dtm.grid)
        #: One σ to stand for all: the root mean square of a raster's, else the model's `sigma`.
        self.typical_sigma = _survey(self._raster, dtm, progress) if self._raster else self.model.sigma
        self.description = self.model.describe(sigma_raster.name if sigma_raster else "")
        progress.note(tr("Error model: {model}.").format(model=self.description))
        rounding = dtm.step / math.sqrt(12)
        if rounding > _NOTABLE_ROUNDING * self.typical_sigma > 0:
            progress.note(
                tr(
                    "The heights are stored in steps of {step:g} {unit}. That rounding alone is an "
                    "uncorrelated error of {rounding:.2g} {unit}: make sure the error model includes it."
                ).format(step=dtm.step, unit=dtm.unit.value, rounding=rounding)
            )

    @property
    def constant(self) -> bool:
        """Whether σ is the same everywhere."""
        return not self._raster and not self.model.sigma_by_slope

    def sigma(self, window: Window) -> Field:
        """The σ of the whole error over a window: a plain number if it is constant."""
        if self._raster:
            return self._raster.read(window)
        if self.model.sigma_by_slope:
            return self.model.sigma_by_slope.at(self._tangent(window))
        return self.model.sigma

    @cached_property
    def recipe(self) -> Recipe:
        """How the model's possible terrains are made on this DTM."""
        model, ground, metres = self._suited(), self.dtm.ground, self.dtm.unit.metres
        if self._roughness == Roughness.AS_STATED:
            return recipes.as_stated(model, ground, metres)
        if self._roughness == Roughness.NO_ROUGHER or model.limited:
            self._progress.note(tr("The possible terrains are kept no rougher than the DTM."))
            sample = relief_sample(self.dtm, self._progress)
            return recipes.no_rougher(model, ground, metres, self.typical_sigma, sample)
        if self.typical_sigma and not model.remainder:
            self._progress.note(
                tr(
                    "The error is laid over the DTM as stated. On real DTMs, this made views too short and intervals "
                    "too narrow: a model from “Accuracy assessment” does better, and so does ROUGHNESS."
                )
            )
        if model.gauge and not (model.gauge.detail or model.gauge.tangent):
            model = replace(model, gauge=Gauge.of(relief_sample(self.dtm, self._progress), model.gauge.cell))
        return recipes.as_fitted(model, ground, metres, self.typical_sigma if self._raster else None)

    def excerpt(self, window: Window) -> Excerpt:
        """What the recipe needs for a window."""
        heights = self.dtm.read(window.grown(self.recipe.halo))
        return Excerpt(window, heights, self._raster.read(window) if self._raster else None)

    def terrain(self, window: Window) -> Terrain:
        """The possible terrains of a window, worked out strip by strip, which takes far less memory."""
        strips = window.strips()
        if len(strips) == 1 or (self.constant and not self.recipe.halo):
            return self.recipe.terrain(self.excerpt(window))
        return Terrain.joined(window, (self.recipe.terrain(self._checked(strip)) for strip in strips))

    def terrains(self, progress: Progress, extent: Window | None = None, scattered: bool = False) -> Terrains:
        """The source of their draws, by default over the whole DTM."""
        return Terrains(
            self.recipe.waves, extent or self.dtm.grid.whole, self.dtm.ground, progress, scattered
        )

    def _checked(self, window: Window) -> Excerpt:
        self._progress.check()
        return self.excerpt(window)

    def _suited(self) -> ErrorModel:
        """The model without the parts that are tied to a cell size other than this DTM's."""
        model, cell = self.model, recipes.cell_size(self.dtm.ground)
        if not model.gauge or math.isclose(model.gauge.cell, cell, rel_tol=_OTHER_CELLS):
            return model
        self._progress.warn(
            tr(
                "The error model was fitted on cells of {fitted:.3g} m, and these are {cell:.3g} m. What it "
                "says of the finest relief is not used."
            ).format(fitted=model.gauge.cell, cell=cell)
        )
        return replace(model, limited=True)

    def _tangent(self, window: Window) -> Array:
        p, q = gradient_everywhere(self.dtm.read(window.grown(1)), self.dtm.ground.over(window))
        return np.hypot(p, q) * self.dtm.unit.metres


def error_of(
    dtm: Dtm,
    progress: Progress,
    cleanup: ExitStack,
    *,
    model: ErrorModel | None = None,
    sigma: float | None = None,
    sigma_raster: Raster | None = None,
    correlation: Variogram = UNCORRELATED,
    roughness: Roughness = Roughness.AUTOMATIC,
) -> ErrorSource:
    """A DTM's error from what the user gave, with a warning for whatever is likely a slip.

    σ comes from the first one given of `sigma_raster`, `sigma` and `model`, or else from the DTM's own file.
    `correlation` applies only without a model. A raster that is opened here is entered into `cleanup`.
    """
    if model is None and sigma is None and sigma_raster is None:
        model, sigma_raster = _own_error(dtm, progress, cleanup)
    elif carries_error(dtm):
        progress.note(
            tr("The error that you gave is used, not the one that “{name}” carries.").format(name=dtm.name)
        )
    if model is None:
        model = ErrorModel(0.0, correlation)
    elif correlation.spatial:
        progress.warn(tr("The correlation comes from the error model, so CORRELATION_LENGTH is not used."))
    model = _for_this_dtm(model, dtm, progress)
    if sigma is not None:
        model = replace(model.in_unit(dtm.unit), sigma=sigma, sigma_by_slope=None)
    error = ErrorSource(dtm, model, sigma_raster, progress, roughness)
    if error.constant and not error.typical_sigma:
        progress.warn(tr("σ is 0, so the DTM is taken to be free of error, and every result is certain."))
    elif not (model.correlation.spatial or model.remainder or roughness == Roughness.NO_ROUGHER):
        progress.warn(
            tr(
                "The correlation length is 0, so the error is uncorrelated, which it seldom is on a real DTM. "
                "That overstates the error of slopes, understates that of volumes, and puts false walls round an "
                "observer. Give CORRELATION_LENGTH, or an error model file that has one."
            )
        )
    return error


def _own_error(dtm: Dtm, progress: Progress, cleanup: ExitStack) -> tuple[ErrorModel, Raster | None]:
    carried = carried_error(dtm, progress)
    if carried is None:
        raise InputError(
            tr(
                "The size of the DTM's error is needed. Give SIGMA, SIGMA_RASTER or ERROR_MODEL. "
                "“Accuracy assessment” (accuracyassessment) makes an error model from check points, and "
                "“Error model without a survey” (priorerrormodel) makes one from the DTM's specification."
            )
        )
    return carried.model, carried.sd and cleanup.enter_context(carried.sd)


def _for_this_dtm(model: ErrorModel, dtm: Dtm, progress: Progress) -> ErrorModel:
    """Another DTM keeps only the whole error: it may be the first one with its shift already undone."""
    factor = (model.height_unit or dtm.unit).metres / dtm.unit.metres
    if model.made_for and not model.made_for.matches(dtm.grid, dtm.cell, factor):
        progress.warn(
            tr(
                "The error model was made for another DTM, “{other}”, whose heights or cells differ from those "
                "of “{name}”. It holds here only if both were made in the same way, on similar ground."
            ).format(other=model.made_for.name, name=dtm.name)
        )
        if model.systematic != NOTHING_SYSTEMATIC:
            progress.note(
                tr("Its shift and its other systematic parts are simulated as random, not taken out.")
            )
            return replace(model, systematic=NOTHING_SYSTEMATIC, remainder=None, gauge=None, limited=True)
    return model


def _survey(raster: Resampled, dtm: Dtm, progress: Progress) -> float:
    """Check a σ raster before the long work, and return its root mean square on the DTM."""
    squares, covered, gaps = 0.0, 0, 0
    for strip in dtm.grid.whole.strips():
        sigma, on_dtm = raster.read(strip), ~np.isnan(dtm.read(strip))
        known = sigma[on_dtm & ~np.isnan(sigma)]
        if known.min(initial=0) < 0:
            raise InputError(
                tr(
                    "The σ raster “{name}” has negative values, such as {value:.3g}. It must hold "
                    "standard deviations, not signed errors."
                ).format(name=raster.name, value=known.min())
            )
        squares += float(np.square(known, dtype=float).sum())
        covered += known.size
        gaps += np.count_nonzero(on_dtm) - known.size
    if not covered:
        raise InputError(
            tr("The σ raster “{name}” has no values on the DTM. Check its extent and CRS.").format(
                name=raster.name
            )
        )
    if not raster.aligned:
        progress.note(tr("“{name}” is resampled to the DTM's grid.").format(name=raster.name))
    if gaps:
        progress.warn(
            tr(
                "The σ raster “{name}” has no value for {count:,} cells of the DTM. The results are nodata there."
            ).format(name=raster.name, count=gaps)
        )
    return math.sqrt(squares / covered)
