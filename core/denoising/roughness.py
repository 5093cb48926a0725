"""How rough a DTM is in each band, from place to place, and the gains of the filter that follow."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy import special

from ..arrays import Array
from .bands import BANDS, ErrorBands
from .decomposition import Decomposition, NoisyTile

_EDGES = np.linspace(-16, 16, 801)
#: The logarithms of DTM power ÷ error power at which it is counted, and gains are tabulated.
LOG_RATIOS = (_EDGES[1:] + _EDGES[:-1]) / 2
_SMOOTHEST = 0.1
# The gamma distribution is an approximation, so a floor this close to the error's is the error's.
_FULL_FLOOR = 0.9
# Total power ÷ noise power: from noise alone to terrain that drowns it.
_TOTALS = 1 + np.concatenate([[0], np.geomspace(0.02, 1e4, 40)])
_ITERATIONS = 100
# A cliff that the sample happened to miss must stay possible.
_UNSEEN = 1e-3


def log_ratio(ratio: Array) -> Array:
    return np.log(np.clip(ratio, np.exp(LOG_RATIOS[0]), np.exp(LOG_RATIOS[-1])))


def count_ratios(error: ErrorBands, tile: NoisyTile) -> Array:
    """How many cells of a tile have each ratio (band × ratio)."""
    parts, counts = Decomposition(tile, error), []
    for band in BANDS:
        part = parts.part(band)
        core, weights = parts.core_weights(band)
        # A window that hangs over a void holds fewer waves, and so scatters more than is allowed for.
        weights = weights * part.support[core] ** 3 * band.power_step**2
        counts.append(np.histogram(log_ratio(part.ratio[core]), _EDGES, weights=weights.astype(float))[0])
    return np.maximum(counts, 0)


@dataclass(frozen=True, eq=False)
class Roughness:
    """The `counts` of `count_ratios`, added up over a sample of the DTM."""

    error: ErrorBands
    counts: Array

    @property
    def cells(self) -> float:
        return float(self.counts[0].sum())

    def quantile(self, share: float) -> Array:
        """In each band, the ratio that this share of the DTM stays under."""
        totals = np.cumsum(self.counts, axis=1)
        return np.exp([np.interp(share * total[-1], total, _EDGES[1:]) for total in totals])

    def floors(self) -> Array:
        """In each band, the power of the smoothest ground ÷ the error's: 1 where it is noise alone."""
        shapes = self.error.shapes
        return np.asarray(self.quantile(_SMOOTHEST) * shapes / special.gammaincinv(shapes, _SMOOTHEST))

    def room(self) -> Array:
        """In each band, the largest share of the error that the DTM can contain as noise.

        Noise is everywhere, so the smoothest ground bounds it. A shortfall within chance is ignored.
        """
        floors = self.floors()
        windows = self.counts.sum(axis=1) / [4 * np.pi * band.window**2 for band in BANDS]
        chance = 3 * np.sqrt(2 / (self.error.shapes * np.maximum(windows, 0.1)))
        return np.where(floors * np.exp(chance) < _FULL_FLOOR, floors, 1.0)

    def gains(self, noise: Array) -> Gains:
        """The filter for a DTM whose noise is these shares of the error, band by band."""
        tables = np.array([_gain_table(*band) for band in zip(self.counts, self.error.shapes, noise)])
        means = (tables * self.counts).sum(axis=1) / np.maximum(self.counts.sum(axis=1), 1e-300)
        return Gains(noise, tables, means)


@dataclass(frozen=True, eq=False)
class Gains:
    """For each band: its `noise` as a share of the error, the share of the band to remove at each of
    `LOG_RATIOS`, and the mean of that over the sample."""

    noise: Array
    tables: Array
    means: Array


def _gain_table(counts: Array, shape: float, noise: float) -> Array:
    """The expected noise power ÷ total power, given the measured power: Wiener's gain, by empirical Bayes.

    A measured power scatters widely about the true one, and dividing by it would leave patches of noise.
    So the distribution of true powers over the DTM is fitted first (by expectation-maximisation), and
    serves as the prior of each place.
    """
    if noise <= 0 or not counts.any():
        return np.zeros(len(LOG_RATIOS))
    measured = np.exp(LOG_RATIOS)[:, None] / (noise * _TOTALS)
    likelihood = shape * (np.log(measured) - measured)
    likelihood = np.exp(np.maximum(likelihood - likelihood.max(axis=1, keepdims=True), -200))
    prior, shares = np.full(len(_TOTALS), 1 / len(_TOTALS)), counts / counts.sum()
    for _ in range(_ITERATIONS):
        prior *= (shares / (likelihood @ prior)) @ likelihood
        prior = np.maximum(prior, 1e-30)
    prior += _UNSEEN / len(prior)
    gains = (likelihood @ (prior / _TOTALS)) / (likelihood @ prior)
    return np.asarray(gains / np.maximum(measured[:, -1], 1))
