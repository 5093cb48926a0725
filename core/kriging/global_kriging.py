"""Kriging from all the points, with one factorisation for every target and for leave-one-out."""

from __future__ import annotations

import copy
import math
from collections.abc import Iterator
from dataclasses import replace
from functools import cached_property

import numpy as np
from scipy import linalg
from scipy.spatial import cKDTree

from ..numerics.arrays import Array, Field, batches
from ..runtime.exceptions import InputError
from ..runtime.language import tr
from ..runtime.parallel import checkpoint
from ..runtime.progress import Progress
from ..scattered.observations import Observations
from ..scattered.polynomials import Basis
from ..scattered.sites import Index, Sites
from .system import Estimate, Kriging, KrigingModel, semivariance

_BAND = 128
# Covariances are worked out in pieces that stay in the processor's cache.
_CACHED_VALUES = 2**15
_VALUES_AT_ONCE = 2**19
_UNFELT = 1e-14
_ALL = slice(None)


def _product(left: Array, right: Array) -> Array:
    """`left @ right` by scipy's BLAS. Inside QGIS on Linux, numpy's is replaced by GSL's, ten times slower."""
    if right.ndim == 1 or not left.size or not right.size:
        return np.asarray(left @ right)
    # BLAS wants columns contiguous, so it is given the transposed product, and copies nothing.
    (first, turn_first), (second, turn_second) = (
        (matrix, True) if matrix.flags.f_contiguous else (matrix.T, False) for matrix in (right, left)
    )
    return np.asarray(linalg.blas.dgemm(1.0, first, second, trans_a=turn_first, trans_b=turn_second).T)


def _runs(variables: Array, start: int, stop: int, longest: int) -> list[tuple[int, slice]]:
    """Stretches of points of one variable. The primary points come first."""
    change = min(max(int(np.searchsorted(variables, 1)), start), stop)
    return [
        (variable, slice(first, min(first + longest, end)))
        for variable, (begin, end) in enumerate(((start, change), (change, stop)))
        for first in range(begin, end, longest)
    ]


class GlobalKriging(Kriging):
    """With K = L·Lᵀ the covariance of the points, this keeps the lower triangle of L⁻¹ in bands of rows.

    A variogram without a sill has no covariance, so that of the increments from the centre stands in
    for it: the weights add up to 1, and so do not notice.
    """

    def __init__(self, observations: Observations, model: KrigingModel, progress: Progress) -> None:
        self.observations, self.model = observations, model
        self._variable = observations.variable
        self._polynomial = Basis.around(observations.sites, model.degree)
        self._level = float(model.variogram.gamma(*self._polynomial.scale))
        self._shares = self._share(observations.east, observations.north)
        primary = observations.primary.sites.covariates
        self._standard = primary.mean(axis=0), np.where(primary.std(axis=0) > 0, primary.std(axis=0), 1)
        self._bands = self._factorise(progress)
        self._drift = self._drift_at_points()
        # Dropping the directions that the points cannot tell apart makes a redundant term harmless.
        basis, sizes, turn = np.linalg.svd(self._whiten(self._drift), full_matrices=False)
        kept = sizes > 1e-9 * sizes.max(initial=0)
        self._basis, self._to_basis = basis[:, kept], turn[kept] / sizes[kept, None]
        diagonal = np.concatenate([np.diagonal(band[:, -len(band) :]) for band in self._bands])
        #: The logarithm of the determinant of the covariance of what the drift leaves, but for a constant.
        self.log_determinant = 2 * float(np.log(sizes[kept]).sum() - np.log(diagonal).sum())
        self._fit_values()

    def with_values(self, values: Array) -> GlobalKriging:
        other = copy.copy(self)
        other.observations = replace(self.observations, values=values)
        other._fit_values()
        return other

    def weights(self, east: Array, north: Array, covariates: Array | None = None) -> Array:
        """The weight of each point (rows) for each target (columns)."""
        east, north = np.ravel(east), np.ravel(north)
        sites = Sites(east, north, np.empty((len(east), 0)) if covariates is None else covariates)
        white = self._whiten(self._to_targets(sites, self.model))
        gap = self._to_basis @ self._drift_at(sites, self.model) - self._basis.T @ white
        return self._unwhiten(white + self._basis @ gap)

    def predict_each(self, values: Array, east: Array, north: Array) -> Array:
        centred = values - (self.model.mean or 0.0)
        dual = self.precision_times(centred)
        coefficients = self._to_basis.T @ (self._basis.T @ self._whiten(centred))
        results = np.empty((values.shape[1], len(east)))
        for part in batches(len(east), max(_VALUES_AT_ONCE // len(values), 64)):
            checkpoint()
            targets = Sites(east[part], north[part])
            results[:, part] = _product(dual.T, self._to_targets(targets, self.model))
            results[:, part] += coefficients.T @ self._drift_at(targets, self.model) + (
                self.model.mean or 0.0
            )
        return results

    def precision_times(self, columns: Array) -> Array:
        """P times `columns`, where P is the points' block of the inverse of the kriging matrix."""
        white = self._whiten(columns)
        return self._unwhiten(white - self._basis @ (self._basis.T @ white))

    def _precision_diagonal(self) -> Array:
        """The diagonal of P; NaN for a point that alone fixes a drift term, and so cannot be left out."""
        plain = np.zeros(len(self.observations))
        for band in self._bands:
            plain[: band.shape[1]] += np.einsum("ij,ij->j", band, band)
        precision = plain - (self._unwhiten(self._basis) ** 2).sum(axis=1)
        return np.where(precision > 1e-9 * plain, precision, np.nan)

    def leave_one_out(self, progress: Progress, chosen: Array | None = None) -> Estimate:
        """From the diagonal of the inverse system (Dubrule 1983)."""
        progress.check()
        precision, spent = self._precision_diagonal(), self._unwhiten(self._basis)
        variance = np.maximum(1 / precision - self.observations.errors, 0)
        multiplier = -((self._drift @ self._to_basis.T) * spent).sum(axis=1) / precision
        values = self.observations.values - self._dual / precision
        rows = np.array([values, variance, variance + 2 * multiplier * self.model.variogram.bounded])
        return Estimate(*rows[:, self._variable == 0 if chosen is None else chosen])

    def _estimate(self, sites: Sites, variance: bool) -> Array:
        results = np.full((3, len(sites)), np.nan)
        within = self.model.within_target()
        for part, felt in self._batches(sites, variance):
            checkpoint()
            targets = sites.take(part)
            covariance = self._to_targets(targets, self.model, felt)
            drift = self._drift_at(targets, self.model)
            known = np.einsum("i,ij->j", self._dual[felt], covariance)
            results[0, part] = known + self._coefficients @ drift + self._offset
            if variance:
                white, wanted = self._whiten(covariance, felt), self._to_basis @ drift
                gap = wanted - self._basis.T @ white
                own = 2 * self._share(targets.east, targets.north) - within
                spread = np.maximum(own - np.einsum("ij,ij->j", white, white) + (gap**2).sum(axis=0), 0)
                multiplier = -(gap * wanted).sum(axis=0) * self.model.variogram.bounded
                results[1:, part] = spread, spread + 2 * multiplier + within
        return results

    def _fit_values(self) -> None:
        primary = self._variable == 0
        values = self.observations.values
        self._offset = float(values[primary].mean()) if self.model.mean is None else self.model.mean
        white = self._whiten(values - self._offset * primary)
        explained = self._basis.T @ white
        self._coefficients = self._to_basis.T @ explained
        left = white - self._basis @ explained
        self._dual = self._unwhiten(left)
        #: The generalised sum of squares. Added to `log_determinant`, it is the restricted deviance.
        self.sum_of_squares = float(left @ left)

    def _share(self, east: Array, north: Array) -> Array:
        """The covariance of two places is the sum of their shares less their semivariance."""
        variogram = self.model.variogram
        if variogram.bounded:
            return np.full(len(east), variogram.sill / 2)
        x, y = self._polynomial.centre
        return semivariance(variogram, east - x, north - y) + self._level

    @cached_property
    def _reach(self) -> float:
        """The distance beyond which a target's covariance with any point is lost in rounding."""
        structures = (one for kind in (0, 1) for one in self.model.between(0, kind).spatial)
        reach = max((one.reach(_UNFELT) for one in structures), default=0.0)
        return reach + math.hypot(*self.model.block or (0, 0)) + 1e-3

    def _batches(self, sites: Sites, variance: bool) -> Iterator[tuple[Index, Index]]:
        """Batches of targets, each with the points that it feels. Those that lie together feel the fewest."""
        places, points = sites.xy, self.observations.sites.xy
        near = self._reach < np.ptp(points, axis=0).max() / 2
        step = max((_VALUES_AT_ONCE if variance or near else _CACHED_VALUES) // len(points), 64)
        if not near:
            yield from ((part, _ALL) for part in batches(len(sites), step))
            return
        order = cKDTree(places, step // 4, balanced_tree=False).indices
        for part in (order[batch] for batch in batches(len(sites), step)):
            gaps = points - np.clip(points, places[part].min(axis=0), places[part].max(axis=0))
            yield part, np.flatnonzero(np.hypot(*gaps.T) <= self._reach)

    def _to_targets(self, targets: Sites, model: KrigingModel, points: Index = _ALL) -> Array:
        east, north = self.observations.east[points], self.observations.north[points]
        covariance = np.empty((len(east), len(targets)))
        shares = None if model.variogram.bounded else self._share(targets.east, targets.north)
        for variable, rows in _runs(self._variable[points], 0, len(east), _CACHED_VALUES // len(targets) + 1):
            gamma = model.to_target(
                east[rows, None] - targets.east, north[rows, None] - targets.north, variable
            )
            sill: Field = (
                model.between(0, variable).sill if shares is None else self._shares[rows, None] + shares
            )
            np.subtract(sill, gamma, out=covariance[rows])
        return covariance

    def _among_points(self, start: int, stop: int) -> Array:
        """Rows of K, as far as the diagonal block."""
        points = self.observations
        covariance = np.empty((stop - start, stop))
        for first, rows in _runs(self._variable, start, stop, _BAND):
            for second, columns in _runs(self._variable, 0, stop, _CACHED_VALUES // _BAND):
                variogram = self.model.between(first, second)
                sill = (
                    variogram.sill if variogram.bounded else self._shares[rows, None] + self._shares[columns]
                )
                covariance[rows.start - start : rows.stop - start, columns] = sill - semivariance(
                    variogram,
                    points.east[rows, None] - points.east[columns],
                    points.north[rows, None] - points.north[columns],
                )
        return covariance

    def _factorise(self, progress: Progress) -> list[Array]:
        for jitter in self.model.jitter * 100.0 ** np.arange(4):
            try:
                return self._inverse_factor(jitter, progress)
            except np.linalg.LinAlgError:
                continue
        raise InputError(
            tr("The variogram is not valid for these points. Give it a nugget, or choose another model.")
        )

    def _inverse_factor(self, jitter: float, progress: Progress) -> list[Array]:
        count = len(self.observations)
        self._bands = []
        for start in range(0, count, _BAND):
            progress((start / count) ** 3)
            checkpoint()
            stop = min(start + _BAND, count)
            rows = self._among_points(start, stop)
            known = self._whiten(rows[:, :start].T)
            corner = rows[:, start:]
            corner = corner + np.diag(jitter * np.diag(corner) + self.observations.errors[start:stop])
            lower = np.linalg.cholesky(corner - _product(known.T, known))
            inverse = linalg.solve_triangular(lower, np.eye(stop - start), lower=True)
            self._bands.append(np.hstack([_product(-inverse, self._unwhiten(known).T), inverse]))
        return self._bands

    def _whiten(self, columns: Array, points: Index = _ALL) -> Array:
        """L⁻¹ times `columns`, which may have only the rows of some `points`; the others are then 0."""
        result = np.empty(
            columns.shape if isinstance(points, slice) else (len(self._variable), columns.shape[1])
        )
        for band in self._bands:
            stop = band.shape[1]
            own = (
                band
                if isinstance(points, slice)
                else band.take(points[: np.searchsorted(points, stop)], axis=1)
            )
            result[stop - len(band) : stop] = _product(own, columns[: own.shape[1]])
        return result

    def _unwhiten(self, columns: Array) -> Array:
        """L⁻ᵀ times `columns`."""
        result = np.zeros(columns.shape)
        for band in self._bands:
            stop = band.shape[1]
            result[:stop] += _product(band.T, columns[stop - len(band) : stop])
        return result

    def _drift_at(self, sites: Sites, model: KrigingModel) -> Array:
        """The drift terms (rows) of the primary variable. The last is the secondary one's mean, if any."""
        polynomial = sum(
            weight * self._polynomial(sites.east + east, sites.north + north).T
            for east, north, weight in model.support()
        )
        middle, spread = self._standard
        return np.vstack(
            [
                np.asarray(polynomial)[int(model.mean is not None) :],
                ((sites.covariates - middle) / spread).T,
                np.zeros((int(model.coregionalisation is not None), len(sites))),
            ]
        )

    def _drift_at_points(self) -> Array:
        drift = (self._drift_at(self.observations.sites, self.model.at_points()) * (self._variable == 0)).T
        if self.model.coregionalisation is not None:
            drift[:, -1] = self._variable
        return drift
