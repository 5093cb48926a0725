"""How the errors of a kriged surface are correlated.

Kriging removes the long waves of a field and leaves most of its differences between nearby cells. So its
error has a much shorter correlation than the field, and one that depends on how the points lie.
"""

from __future__ import annotations

import math
from dataclasses import replace

import numpy as np
from scipy import optimize
from scipy.spatial import cKDTree

from ..arrays import Array
from ..gridding.sites import Sites
from ..progress import Progress
from .automatic import FOUR_DIRECTIONS
from .global_kriging import GlobalKriging
from .models import UNCORRELATED, Structure, Variogram
from .observations import Observations
from .system import Kriging, KrigingModel, semivariance

#: How many cells it takes to stand for a grid.
PROBES = 300
_NEIGHBOURS = 48
_LAGS = 10


def error_correlation(kriging: Kriging, probes: Sites, cell: float, progress: Progress) -> Variogram:
    """The model that follows the exact correlation of the errors, averaged over the `probes`.

    It is closest at lags of a `cell` or two, which decide slopes. Drift and secondary points are ignored.
    """
    points = replace(kriging.observations.primary, covariates=None, secondary=None)
    model = KrigingModel(kriging.model.variogram, block=kriging.model.block)
    if not model.variogram.spatial or not len(probes):
        return UNCORRELATED
    tree = cKDTree(points.sites.xy, balanced_tree=False, compact_nodes=False)
    distance, index = tree.query(probes.xy, [*range(1, min(_NEIGHBOURS, len(points)) + 1)])
    longest = max(float(np.median(distance[:, len(distance.T) // 4])), 4 * cell)
    lags = np.append(cell, np.geomspace(2 * cell, longest, _LAGS - 1))
    azimuth, lag = (axis.ravel() for axis in np.meshgrid(FOUR_DIRECTIONS, lags, indexing="ij"))
    east, north = (np.append(0, lag * part(np.radians(azimuth))) for part in (np.sin, np.cos))
    between = sum(weight * model.to_target(east + x, north + y) for x, y, weight in model.support())
    rows = []
    for done, (x, y) in enumerate(probes.xy):
        progress(done / len(probes))
        rows.append(_correlations(points.take(index[done]), model, x + east, y + north, np.asarray(between)))
    known = np.isfinite(rows)
    if not known.any(axis=0).all():
        return UNCORRELATED
    gamma = np.clip(1 - np.mean(rows, axis=0, where=known), 1e-9, 1)
    main = min(model.variogram.spatial, key=lambda structure: structure.ratio)
    weights = np.where(lag < 2.5 * cell, 4, 1)
    return _fitted(east[1:], north[1:], gamma, weights, main, progress)


def _correlations(
    points: Observations, model: KrigingModel, east: Array, north: Array, between: Array
) -> Array:
    """Of the error at the first target with that at each other; `between` is their semivariance."""
    weights = GlobalKriging(points, model, Progress()).weights(east, north)
    x, y = points.east[:, None], points.north[:, None]
    to_targets = model.to_target(x - east, y - north)
    among = semivariance(model.variogram, x - points.east, y - points.north) - np.diag(points.errors)
    left = to_targets - among @ weights / 2
    variance = 2 * (weights * left).sum(axis=0) - between[0]
    covariance = weights[:, 0] @ left + left[:, 0] @ weights - between
    # On a point there is no error to correlate.
    variance[variance <= 1e-6 * np.abs(variance).max()] = np.nan
    return np.asarray(covariance[1:] / np.sqrt(variance[0] * variance[1:]))


def _fitted(
    east: Array, north: Array, gamma: Array, weights: Array, main: Structure, progress: Progress
) -> Variogram:
    """A nugget, a Matérn and an exponential structure, with the axes of `main`, by their relative errors."""
    distance = np.hypot(east, north)
    shortest, longest = math.log(distance.min() / 2), math.log(2 * distance.max())

    def model(point: Array, smoothness: float) -> Variogram:
        nugget, rough, first, second, ratio = np.exp(point).tolist()
        axes = (ratio, main.azimuth) if main.ratio != 1 else ()
        structures = (
            Structure("nugget", nugget),
            replace(Structure("matern", 1.0, first, *axes), shape=smoothness),
            Structure("exponential", rough, second, *axes),
        )
        return Variogram(structures).scaled(1 / (1 + nugget + rough))

    def misfit(point: Array, smoothness: float) -> Array:
        progress.check()
        return np.asarray(weights * np.log(model(point, smoothness).gamma(east, north) / gamma))

    middle = (shortest + longest) / 2
    start = [math.log(gamma.min() / 4), math.log(gamma.min()), middle, middle, -0.1]
    limits = [-25, -25, shortest, shortest, math.log(0.05)], [9, 9, longest, longest, 0]
    fits = {
        smoothness: optimize.least_squares(misfit, start, bounds=limits, max_nfev=60, args=(smoothness,))
        for smoothness in (1.0, 1.5, 2.5)
    }
    smoothness = min(fits, key=lambda smoothness: fits[smoothness].cost)
    best = model(fits[smoothness].x, smoothness)
    kept = Variogram(tuple(s for s in best.structures if (s.gamma(east, north) / gamma).max() > 0.01))
    return kept.scaled(1 / kept.sill) if kept.spatial else UNCORRELATED
