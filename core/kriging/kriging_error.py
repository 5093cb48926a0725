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

from ..numerics.arrays import Array, batches
from ..numerics.batched import solve_normal
from ..runtime.parallel import ordered_map
from ..runtime.progress import Progress
from ..scattered.sites import Sites
from ..variograms.models import UNCORRELATED, Structure, Variogram
from .automatic import FOUR_DIRECTIONS
from .system import Kriging, KrigingModel, semivariance

#: How many cells it takes to stand for a grid.
PROBES = 300
_NEIGHBOURS = 48
_LAGS = 10
_AT_ONCE = 150
# The step of the fit's differences, and the share of its misfit that a round must gain.
_STEP, _GAIN = 1e-6, 1e-3
# A longer first step can leap to a poorer minimum.
_FIRST_STEP = 0.01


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
    # On the globe, these factors at its two ends turn a step on the plane into a chord.
    scale, own = (
        np.sqrt((1 + points.globe.lifted(sites.east, sites.north)[:, 2]) / 2)
        if points.globe
        else np.ones(len(sites))
        for sites in (points.sites, probes)
    )
    distance = distance * scale[index] * own[:, None]
    longest = max(float(np.median(distance[:, len(distance.T) // 4])), 4 * cell)
    lags = np.append(cell, np.geomspace(2 * cell, longest, _LAGS - 1))
    azimuth, lag = (axis.ravel() for axis in np.meshgrid(FOUR_DIRECTIONS, lags, indexing="ij"))
    east, north = (np.append(0, lag * part(np.radians(azimuth))) for part in (np.sin, np.cos))
    between = sum(weight * model.to_target(east + x, north + y) for x, y, weight in model.support())

    def of_probes(part: slice) -> Array:
        near = index[part].T.copy()
        x, y = points.east[near] - probes.east[part], points.north[near] - probes.north[part]
        x, y = x * scale[near] * own[part], y * scale[near] * own[part]
        return _correlations(x, y, points.errors[near], model, east, north, np.asarray(between))

    rows = np.concatenate(list(ordered_map(of_probes, batches(len(probes), _AT_ONCE), progress)))
    known = np.isfinite(rows)
    if not known.any(axis=0).all():
        return UNCORRELATED
    gamma = np.clip(1 - np.mean(rows, axis=0, where=known), 1e-9, 1)
    main = min(model.variogram.spatial, key=lambda structure: structure.ratio)
    weights = np.where(lag < 2.5 * cell, 4, 1)
    return _fitted(east[1:], north[1:], gamma, weights, main)


def _correlations(
    x: Array, y: Array, errors: Array, model: KrigingModel, east: Array, north: Array, between: Array
) -> Array:
    """Of the error at the first target with that at each other; `between` is their semivariance.

    `x` and `y` have a column for each probe: where its points lie, seen from it, like the targets.
    """
    count, between = len(x), between[:, None]
    to_targets = model.to_target(x[:, None] - east[:, None], y[:, None] - north[:, None])
    i, j = np.triu_indices(count, 1)
    among = np.zeros((count, *x.shape))
    among[i, j] = among[j, i] = semivariance(model.variogram, x[i] - x[j], y[i] - y[j])
    # The jitter keeps the smoothest variogram solvable.
    jitter = model.jitter * np.maximum(among.max(axis=(0, 1)), to_targets[:, 0].max(axis=0))
    among[range(count), range(count)] -= errors + jitter
    # Ordinary kriging is simple kriging of the differences from the nearest point.
    first = among[1:, :1] - among[0, 0]
    others = solve_normal(first + among[0, 1:] - among[1:, 1:], first + to_targets[0] - to_targets[1:], 1e-14)
    weights = np.concatenate([1 - others.sum(axis=0, keepdims=True), others])
    multiplier = to_targets[0] - np.einsum("im,itm->tm", among[0], weights)
    # The system itself says what the weighted semivariances among the points are.
    left = (to_targets + multiplier - jitter * weights) / 2
    variance = (2 * np.einsum("itm,itm->tm", weights, left) - between[0]).T
    products = (
        np.einsum("im,itm->tm", one[:, 0], other) for one, other in ((weights, left), (left, weights))
    )
    covariance = (sum(products) - between).T
    # On a point there is no error to correlate.
    variance[variance <= 1e-6 * np.abs(variance).max(axis=1, keepdims=True)] = np.nan
    return np.asarray(covariance[:, 1:] / np.sqrt(variance[:, :1] * variance[:, 1:]))


def _fitted(east: Array, north: Array, gamma: Array, weights: Array, main: Structure) -> Variogram:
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

    # The lags along the major axis and across it.
    sin, cos = math.sin(math.radians(main.azimuth)), math.cos(math.radians(main.azimuth))
    along, across = east * sin + north * cos, east * cos - north * sin

    def misfits(points: Array, smoothness: float) -> Array:
        nugget, rough, first, second, ratio = np.exp(points).T[..., None]
        lag = np.hypot(along, across / ratio) if main.ratio != 1 else distance
        found = (
            nugget
            + Structure("matern", shape=smoothness).curve(lag / first)
            - rough * np.expm1(-lag / second)
        )
        return np.asarray(weights * np.log(found / (1 + nugget + rough) / gamma))

    low, high = np.array([[-25, -25, shortest, shortest, math.log(0.05)], [9, 9, longest, longest, 0]])

    def within_limits(angles: Array) -> Array:
        """MINPACK knows no limits, but is several times quicker than scipy's methods that do."""
        return np.asarray(low + (high - low) * np.sin(angles) ** 2)

    def at(angles: Array, smoothness: float) -> Array:
        return misfits(within_limits(angles), smoothness)

    def slopes(angles: Array, smoothness: float) -> Array:
        here, *moved = at(angles + _STEP * np.eye(len(angles) + 1, len(angles), -1), smoothness)
        return np.transpose(moved - here) / _STEP

    middle = (shortest + longest) / 2
    start = np.array([math.log(gamma.min() / 4), math.log(gamma.min()), middle, middle, -0.1])
    start = np.arcsin(np.sqrt((start - low) / (high - low)))
    fits = {
        shape: optimize.leastsq(
            at, start, (shape,), slopes, True, ftol=_GAIN, maxfev=60, factor=_FIRST_STEP, diag=high - low
        )[0]
        for shape in (1.0, 1.5, 2.5)
    }
    smoothness = min(fits, key=lambda shape: float(np.square(at(fits[shape], shape)).sum()))
    best = model(within_limits(fits[smoothness]), smoothness)
    kept = Variogram(tuple(s for s in best.structures if (s.gamma(east, north) / gamma).max() > 0.01))
    return kept.scaled(1 / kept.sill) if kept.spatial else UNCORRELATED
