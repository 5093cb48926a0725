"""Thousands of small problems at once, chiefly symmetric systems, with the problems on the last axis.

Whole-array steps beat LAPACK's one call for each system several times over, and start no BLAS threads.
"""

from __future__ import annotations

from collections.abc import Callable

import numpy as np

from ..runtime.parallel import checkpoint
from .arrays import Array


def cholesky_columns(
    column: Callable[[int, Array], object], size: int, extra: int, batch: int, tolerance: float
) -> Array:
    """Factorise matrices as L·Lᵀ, carrying `extra` right-hand sides B along as further rows.

    `column(j, out)` fills `out` with column j from the diagonal down, followed by row j of B. In the
    result, `[j, j:size]` is column j of L and `[:, size:]` is L⁻¹B. An unknown that repeats the earlier
    ones to within `tolerance` of its diagonal is left out, so that no system is singular.
    """
    factor = np.empty((size, size + extra, batch))
    for j in range(size):
        checkpoint()
        current = factor[j, j:]
        column(j, current)
        least = tolerance * np.abs(current[0])
        if j:
            current -= np.einsum("kim,km->im", factor[:j, j:], factor[:j, j])
        current *= 1 / np.sqrt(np.where(current[0] > least, current[0], np.inf))
    return factor


def factorise(matrix: Array, right: Array, tolerance: float = 1e-10) -> Array:
    """`cholesky_columns` for matrices of shape (p, p, m) and right-hand sides of shape (p, r, m)."""
    size, extra, batch = right.shape
    return cholesky_columns(
        lambda j, out: np.concatenate([matrix[j, j:], right[j]], out=out), size, extra, batch, tolerance
    )


def solve_normal(matrix: Array, right: Array, tolerance: float = 1e-10) -> Array:
    """Solve matrices (p, p, m) for right-hand sides (p, r, m). A dependent unknown comes out as 0.

    >>> solve_normal(np.array([[4.0, 2], [2, 2]])[..., None], np.array([[8.0], [6]])[..., None]).ravel()
    array([1., 2.])
    """
    factor = factorise(matrix, right, tolerance)
    return back_substitute(factor, factor[:, len(matrix) :])


def back_substitute(factor: Array, solution: Array) -> Array:
    """Multiply right-hand sides of shape (p, r, m) by L⁻ᵀ, in place."""
    size = len(factor)
    for j in reversed(range(size)):
        solution[j] -= np.einsum("km,krm->rm", factor[j, j + 1 : size], solution[j + 1 :])
        solution[j] /= np.where(factor[j, j] > 0, factor[j, j], np.inf)
    return solution


def lower_median(rows: Array) -> Array:
    """Of 2ᵏ rows, by Batcher's sorting network: several times quicker than `np.partition` on many short columns.

    >>> lower_median(np.array([[5, 1], [2, 8], [9, 3], [4, 4]])).tolist()
    [4, 3]
    """
    values, spare = rows.reshape(len(rows), -1), np.empty((2, len(rows), rows[0].size), rows.dtype)
    turn, size = 0, 1
    while size < len(rows) // 2:
        for step in (size >> shift for shift in range(size.bit_length())):
            pairs, result = (part.reshape(-1, 2, step, values.shape[1]) for part in (values, spare[turn]))
            second = pairs[:, 1, ::-1] if step == size else pairs[:, 1]
            np.minimum(pairs[:, 0], second, out=result[:, 0])
            np.maximum(pairs[:, 0], second, out=result[:, 1])
            values, turn = spare[turn], 1 - turn
        size *= 2
    # Each half is sorted now, so the smaller of each pair from opposite ends are the lower half of all.
    return np.asarray(np.minimum(values[:size], values[: size - 1 : -1]).max(axis=0).reshape(rows.shape[1:]))
