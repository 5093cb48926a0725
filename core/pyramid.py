"""Halving and doubling the resolution of an array, and filling its voids that way."""

from __future__ import annotations

import numpy as np

from .arrays import Array

_SMALLEST_SIDE = 4


def halve(values: Array) -> Array:
    """The means of 2×2 blocks. Both sides must be even."""
    pairs = values[::2] + values[1::2]
    return (pairs[:, ::2] + pairs[:, 1::2]) * values.dtype.type(0.25)


def double(values: Array) -> Array:
    """Bilinear interpolation to cells of half the size; a plane stays that plane."""
    return _double_rows(_double_rows(values.T).T)


def _double_rows(values: Array) -> Array:
    doubled = np.empty((2 * len(values), values.shape[1]), values.dtype)
    quarter = np.diff(values, axis=0) * values.dtype.type(0.25) if len(values) > 1 else 0 * values
    doubled[2::2] = values[1:] - quarter[: len(values) - 1]
    doubled[1:-1:2] = values[:-1] + quarter[: len(values) - 1]
    doubled[0], doubled[-1] = values[0] - quarter[0], values[-1] + quarter[-1]
    return doubled


def fill_voids(heights: Array) -> Array:
    """Carry the ground on into NaN cells with its slope, so that a filter sees no cliff or kink there.

    >>> ramp = np.tile(np.arange(8.0), (8, 1))
    >>> ramp[:, 5:] = np.nan
    >>> fill_voids(ramp)[0]
    array([0., 1., 2., 3., 4., 5., 6., 7.])
    """
    if not np.isnan(heights).any():
        return heights
    return _fill(heights, _rise(heights), _rise(heights.T).T)


def _rise(heights: Array) -> Array:
    """The rise per row: forwards where that is known, else backwards."""
    rise = np.full_like(heights, np.nan)
    rise[:-1] = np.diff(heights, axis=0)
    np.copyto(rise[1:], rise[:-1], where=np.isnan(rise[1:]))
    return rise


def _fill(heights: Array, per_row: Array, per_column: Array) -> Array:
    void = np.isnan(heights)
    if not void.any():
        return heights
    rows, columns = heights.shape
    if min(rows, columns) < _SMALLEST_SIDE:
        row, column = np.indices(heights.shape, heights.dtype)
        tilt = row * _known_mean(per_row) + column * _known_mean(per_column)
        return np.where(void, tilt + _known_mean(heights - tilt), heights)
    per_row, per_column = _halve_known(per_row)[0], _halve_known(per_column)[0]
    coarse, (top_left, top_right, bottom_left, bottom_right) = _halve_known(heights)
    # The mean of an incomplete block belongs to a place off its centre.
    count = np.maximum(top_left + top_right + bottom_left + bottom_right, 1)
    for rise, lean in (
        (per_row, bottom_left + bottom_right - top_left - top_right),
        (per_column, top_right + bottom_right - top_left - bottom_left),
    ):
        coarse -= np.where(np.isnan(rise), 0, rise) * lean / (2 * count)
    per_row, per_column = 2 * per_row, 2 * per_column
    # Without a ring of its own at each level, a straight edge would meet the coarsest level's plane.
    _extend(coarse, per_row, per_column)
    _extend(coarse.T, per_column.T, per_row.T)
    return np.where(void, double(_fill(coarse, per_row, per_column))[:rows, :columns], heights)


def _extend(heights: Array, per_row: Array, per_column: Array) -> None:
    """Carry the heights and their rises one row up and down into the voids, in place."""
    void = np.isnan(heights)
    for step, edge in ((1, void[1:] & ~void[:-1]), (-1, void[:-1] & ~void[1:])):
        row, column = np.nonzero(edge)
        source = row + (step < 0), column
        target = source[0] + step, column
        heights[target] = heights[source] + step * np.nan_to_num(per_row[source])
        per_row[target], per_column[target] = per_row[source], per_column[source]


def _halve_known(values: Array) -> tuple[Array, list[Array]]:
    """The means of the known cells of 2×2 blocks, and which of the four those are."""
    if values.shape[0] % 2 or values.shape[1] % 2:
        values = np.pad(values, [(0, size % 2) for size in values.shape], constant_values=np.nan)
    known = ~np.isnan(values)
    corners = [known[row::2, column::2].astype(np.int8) for row in (0, 1) for column in (0, 1)]
    with np.errstate(invalid="ignore"):
        return 4 * halve(np.where(known, values, 0)) / sum(corners), corners


def _known_mean(values: Array) -> float:
    known = values[~np.isnan(values)]
    return float(known.mean()) if known.size else 0.0
