"""The correlation of the error that the filter leaves, as a model that an error model file can hold."""

from __future__ import annotations

import math
from dataclasses import replace

import numpy as np
from scipy import fft, optimize

from ..arrays import Array
from ..geostatistics.models import Structure, Variogram
from ..ground import CellAxes
from .bands import BANDS, lattice_power, lattice_spectrum

_STEPS = np.array([1, 2, 3, 4, 6, 8, 12, 16, 24, 32, 48, 64, 96])
_DIRECTIONS = np.array([(0, 1), (1, 0), (1, 1), (1, -1)])
_GAUSSIAN_LENGTHS = np.geomspace(1, 64, 19)
_MOST_STRUCTURES = 4
_NEGLIGIBLE = 1e-3


def remaining_correlation(correlation: Variogram, axes: CellAxes, removed: Array) -> Variogram:
    """The correlation of an error that has lost these shares of its power, band by band.

    What remains is smoother than the error was, so Gaussian structures are offered beside its own.
    """
    if removed.max() < _NEGLIGIBLE:
        return correlation
    rows, columns = (np.outer(part, _STEPS) for part in _DIRECTIONS.T)
    lags = axes.offset(rows, columns)
    response = sum(share * lattice_power(band) for band, share in zip(BANDS, removed))
    lost = fft.ifft2(lattice_spectrum(correlation, axes) * response).real
    target = _measures(correlation.gamma(*lags) - lost[0, 0] + lost[rows, columns], 1 - lost[0, 0])
    candidates = _candidates(correlation, math.sqrt(axes.area))
    design = np.array([_measures(structure.gamma(*lags), 1.0) for structure in candidates]).T
    weights = _measure_weights()
    sills = _sparse_fit(design * (weights / np.maximum(target, 1e-12))[:, None], weights)
    return Variogram(
        tuple(replace(s, sill=float(sill / sills.sum())) for s, sill in zip(candidates, sills) if sill > 0)
    )


def _measures(gamma: Array, sill: float) -> Array:
    """What the fit must match: the semivariances, the variance of second differences, and the sill."""
    return np.concatenate([gamma.ravel(), 4 * gamma[:, 0] - gamma[:, 1], [sill]])


def _measure_weights() -> Array:
    """Slopes rest on the first two lags, and heights on the sill, so those count most."""
    by_step = np.where(_STEPS <= 2, 3.0, 1.0)
    return np.concatenate([np.tile(by_step, len(_DIRECTIONS)), np.ones(len(_DIRECTIONS)), [20.0]])


def _candidates(correlation: Variogram, cell: float) -> list[Structure]:
    main = max(correlation.spatial, key=lambda structure: structure.sill, default=Structure("nugget"))
    stretched = cell / math.sqrt(main.ratio)
    gaussians = [
        Structure("gaussian", 1.0, float(f"{cells * stretched:.3g}"), main.ratio, main.azimuth)
        for cells in _GAUSSIAN_LENGTHS
    ]
    return [Structure("nugget"), *gaussians, *(replace(s, sill=1.0) for s in correlation.spatial)]


def _sparse_fit(design: Array, target: Array) -> Array:
    """Non-negative least squares with few terms: the one that is missed least is dropped, in turn."""

    def fit(allowed: Array) -> tuple[Array, float]:
        sills = np.zeros(design.shape[1])
        scale = np.linalg.norm(design[:, allowed], axis=0)
        solution, misfit = optimize.nnls(design[:, allowed] / scale, target, maxiter=10_000)
        sills[allowed] = solution / scale
        return sills, misfit

    allowed = np.ones(design.shape[1], bool)
    sills, _ = fit(allowed)
    while np.count_nonzero(sills) > _MOST_STRUCTURES:
        trials = [allowed & (np.arange(len(allowed)) != index) for index in np.flatnonzero(sills)]
        allowed = min(trials, key=lambda trial: fit(trial)[1])
        sills, _ = fit(allowed)
    return sills
