"""The distribution of the true curvature, given a DTM's error."""

from __future__ import annotations

import math
from collections.abc import Collection, Sequence
from dataclasses import dataclass

import numpy as np

from ..numerics.arrays import Array, Field
from ..numerics.montecarlo import sample_interval
from ..space.ground import CellAxes
from ..terrain.curvature import Kind, Surface, derivatives, direction_weights, steepness_factor
from ..terrain.gradient import Nine
from .covariance import Covariance
from .curvature_moments import moments
from .normal_vector import factors
from .patch import Patch
from .propagation import Method, Rasters, Wanted, above_zero

_ONE_SD = math.erf(math.sqrt(0.5))
_LAPLACIAN = (1.0, 0.0, 1.0)


@dataclass(frozen=True)
class Curvature:
    """ "probability" is that of being convex; for the total curvature, which has no sign, of r + t < 0.

    The spread is the sd. Plan curvature has none, so its spread is half the central 68.3 % interval.
    """

    kind: Kind = Kind.PROFILE
    flat_limit: float = 0.001
    only_simulated: frozenset[str] = frozenset({"landform", "landform_probability"})

    def methods(self) -> Collection[Method]:
        return [Method.FIRST_ORDER, Method.MONTE_CARLO] if self.kind == Kind.PLAN else list(Method)

    def of(self, z: Nine, axes: CellAxes) -> Array:
        return Surface(*derivatives(z, axes)).curvature(self.kind)

    def exact(self, patch: Patch, wanted: Wanted) -> Rasters:
        surface, covariance = self._surface(patch)
        if self.kind == Kind.TOTAL:
            return self._total(surface, covariance, wanted, patch.tails)
        spread, convex = moments(self.kind, surface, covariance, patch.tails, "probability" in wanted)
        rasters = {"spread": spread, "probability": convex} if "probability" in wanted else {"spread": spread}
        return {**rasters, "value": surface.curvature(self.kind)} if "value" in wanted else rasters

    def first_order(self, patch: Patch, wanted: Wanted) -> Rasters:
        surface, covariance = self._surface(patch)
        if self.kind == Kind.TOTAL:
            return self._total(surface, covariance, wanted, None)
        east, north, inverse = surface.uphill
        weights = direction_weights(self.kind, east, north)
        bend, factor = surface.bend(weights), steepness_factor(self.kind, surface.squared)
        # How the curvature, less its factor, changes with the gradient along itself and across.
        if self.kind == Kind.PLAN:
            along = -bend * inverse
        else:
            power = 3 if self.kind == Kind.PROFILE else 1
            along = -power * bend * np.sqrt(surface.squared) / (1 + surface.squared)
        across = ((surface.t - surface.r) * weights[1] + 2 * surface.s * (weights[0] - weights[2])) * inverse
        changes = (along * east - across * north, along * north + across * east, *weights)
        rasters = {"value": bend * factor, "spread": np.sqrt(_variance(changes, covariance)) * factor}
        if "probability" in wanted:
            rasters["probability"] = above_zero(-rasters["value"], rasters["spread"]) + 0 * factor
        return rasters

    def simulated(self, patch: Patch, draws: Array, wanted: Wanted) -> Rasters:
        drawn = Surface(*derivatives(draws, patch.axes_of_draws))
        curvatures = drawn.curvature(self.kind)
        rasters = {"value": self.of(patch.z, patch.axes)}
        if "probability" in wanted:
            signed = drawn.bend(_LAPLACIAN) if self.kind == Kind.TOTAL else curvatures
            rasters["probability"] = (signed < 0).mean(axis=-1)
        if self.only_simulated.intersection(wanted):
            landforms = drawn.landform(self.flat_limit)
            shares = np.stack([(landforms == landform).mean(axis=-1) for landform in range(1, 10)])
            rasters.update(landform=1 + shares.argmax(axis=0), landform_probability=shares.max(axis=0))
        if self.kind == Kind.PLAN:
            lower, upper = sample_interval(curvatures, _ONE_SD)
            return {**rasters, "spread": (upper - lower) / 2}
        return {**rasters, "spread": (curvatures - curvatures[..., :1]).std(axis=-1, ddof=1)}

    @staticmethod
    def _surface(patch: Patch) -> tuple[Surface, Covariance]:
        terms, *covariance = (
            [np.asarray(part, np.float32) for part in row]
            for row in (derivatives(patch.z, patch.axes), *patch.covariance(derivatives))
        )
        return Surface(*terms), covariance

    def _total(
        self, surface: Surface, covariance: Covariance, wanted: Wanted, tails: float | None
    ) -> Rasters:
        """A quadratic form in normal variables, whose variance is known. `tails` is None for the first order."""
        second = [row[2:] for row in covariance[2:]]
        variance = 4 * _variance((surface.r, 2 * surface.s, surface.t), second)
        if tails is not None:
            precise = np.array(second, float)
            squares = np.einsum("ij,ij...->...", np.outer([1, 2, 1], [1, 2, 1]), precise**2)
            mean, fourth_moment = precise[0, 0] + 2 * precise[1, 1] + precise[2, 2], math.exp(4 * tails**2)
            variance += 2 * fourth_moment * squares + (fourth_moment - 1) * mean**2
        rasters = {"value": surface.curvature(Kind.TOTAL), "spread": np.sqrt(variance)}
        if "probability" in wanted:
            bend, sd = -surface.bend(_LAPLACIAN), np.sqrt(_variance(_LAPLACIAN, second))
            shares = [weight * above_zero(bend, factor * sd) for factor, weight in factors(tails or 0.0)]
            rasters["probability"] = np.sum(shares, axis=0)
        return rasters


def _variance(weights: Sequence[Field], covariance: Covariance) -> Array:
    """Of a weighted sum."""
    total: Field = 0.0
    for i, weight in enumerate(weights):
        inner = covariance[i][i] * (0.5 * weight)
        for j in range(i):
            inner = inner + covariance[i][j] * weights[j]
        total = total + inner * weight
    return np.maximum(2 * total, 0)
