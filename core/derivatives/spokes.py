"""Gauss rules for a normal vector, in the plane in which its error is round and its mean lies on the first axis.

A curvature jumps at the zero gradient, but is smooth along each line through it, and from one line to the next. So
the nodes lie on such spokes, in mirrored pairs. A rule depends only on the mean's length in sds, and is tabulated
over it. With `tails`, the error is multiplied by a log-normal factor (`normal_vector.factors`).
"""

from __future__ import annotations

import math
from dataclasses import dataclass
from functools import lru_cache

import numpy as np
from scipy import interpolate, special

from ..numerics.arrays import Array, batches
from ..runtime.parallel import checkpoint
from .normal_vector import factors

# How many lengths a rule is worked out at, and how many its table has. They are even in asinh, up to `_LONGEST`.
_WORKED, _TABULATED, _LONGEST = 57, 2048, math.asinh(2000)
_FACTORS, _STEPS = 15, 160
_TURNED_AT_ONCE = 2**12


@dataclass(frozen=True)
class Size:
    """The mirrored pairs of spokes, and the nodes on each.

    `crowding` draws the spokes towards the mean, and `focus` the nodes towards 0, where curvatures are largest.
    """

    pairs: int
    nodes: int
    crowding: float
    focus: float


@dataclass(frozen=True, eq=False)
class Spokes:
    """Arrays of shape (nodes or 1, pairs, vectors). Each pair also has a mirror image, with the opposite `slant`."""

    #: How far a spoke runs sideways for each step along the first axis.
    slant: Array
    #: How far beyond the mean a node lies on that axis.
    beyond: Array
    weight: Array
    #: The weight times the factor's mean square there.
    noise: Array
    #: Two values that stand for 1 ÷ factor there; without tails, one.
    sharpness: tuple[Array, ...]


@dataclass(frozen=True, eq=False)
class Rule:
    """A row for each length: `slant` times one more than the length, then the other arrays of `Spokes`."""

    size: Size
    rows: Array

    def at(self, length: Array, sharpness: bool) -> Spokes:
        """The spokes of vectors whose means have these lengths."""
        pairs, nodes = self.size.pairs, self.size.nodes
        index = (np.arcsinh(length) * (_TABULATED / _LONGEST)).astype(np.intp)
        rows = self.rows.take(index, axis=0, mode="clip")[:, : None if sharpness else pairs * (1 + 3 * nodes)]
        columns = np.empty(rows.shape[::-1], np.float32)
        for part in batches(len(rows), _TURNED_AT_ONCE):
            columns[:, part] = rows[part].T
        beyond, weight, noise, *sharp = columns[pairs:].reshape(-1, nodes, pairs, len(length))
        return Spokes(columns[None, :pairs] / (1 + length), beyond, weight, noise, tuple(sharp))


@lru_cache(maxsize=32)
def rule_of(size: Size, tails: float) -> Rule:
    worked = np.linspace(0, 1, _WORKED)
    wanted = (np.arange(_TABULATED) + 0.5) / _TABULATED
    known, length = (np.sinh(_LONGEST * share) for share in (worked, wanted))

    def tabulated(values: Array) -> Array:
        return np.asarray(interpolate.CubicSpline(worked, values, axis=-1)(wanted))

    angle, share = _angles(known, size, tails)
    offset, weight, given = _radii(known * np.sin(angle), known * np.cos(angle), size, tails)
    sizes = _sizes(tails, 3)[0]
    logarithm = (given * np.log(sizes)).sum(axis=0)
    middle = tabulated(logarithm)
    spread = tabulated(np.sqrt((given * (np.log(sizes) - logarithm) ** 2).sum(axis=0)))
    weight, noise = (
        np.exp(tabulated(np.log(weight * share * factor + 1e-30)))
        for factor in (1, (given * sizes**2).sum(axis=0))
    )
    weight, noise = (part / (2 * part.sum(axis=(0, 1))) for part in (weight, noise))
    angle = tabulated(angle / _widest(known, tails)) * _widest(length, tails)
    beyond, slant = tabulated(offset) * np.cos(angle) - length * np.sin(angle) ** 2, np.tan(angle)[None]
    # Where the mean is long, the first two moments are all that counts, and these make them exact.
    beyond -= 2 * (weight * beyond).sum(axis=(0, 1))
    beyond /= np.sqrt(2 * (weight * beyond**2).sum(axis=(0, 1)))
    sideways = 2 * (weight * (slant * (length + beyond)) ** 2).sum(axis=(0, 1))
    slant /= np.sqrt(sideways) ** (length / (length + 3)) ** 4
    # The logarithm of the factor gets its exact mean and sd too.
    middle -= 2 * (weight * middle).sum(axis=(0, 1))
    stretch = tails / np.sqrt(2 * (weight * (middle**2 + spread**2)).sum(axis=(0, 1)) + 1e-30)
    sides = (-1, 1) if tails else (0,)
    sharpness = (np.exp(stretch * (side * spread - middle) + tails**2) for side in sides)
    parts = np.concatenate([slant * (1 + length), beyond, weight, noise, *sharpness])
    return Rule(size, np.ascontiguousarray(parts.reshape(-1, _TABULATED).T, np.float32))


def _sizes(tails: float, axes: int) -> Array:
    """The factors and their shares, each on a first axis before so many more."""
    return np.array(factors(tails, _FACTORS)).T.reshape(2, -1, *[1] * axes)


def _reach(tails: float) -> float:
    """The sds beyond which the error all but never lies."""
    return 6 * math.exp(3 * tails)


def _widest(length: Array, tails: float) -> Array:
    """The angle from the mean within which the vector all but always lies. It changes smoothly."""
    return np.asarray(np.pi / 2 * (1 + (length * np.pi / (2 * _reach(tails))) ** 4) ** -0.25)


def _steps(end: Array | float) -> tuple[Array, Array]:
    """Ever longer steps from 0 to `end`, on a first axis: the middle of each, and a measure of its length."""
    steps = np.multiply.outer((np.arange(_STEPS) + 0.5) / _STEPS, np.arcsinh(end))
    return np.sinh(steps), np.cosh(steps)


def _angles(length: Array, size: Size, tails: float) -> tuple[Array, Array]:
    """Each spoke's angle from the mean, and the share of its pair."""
    sizes, shares = _sizes(tails, 2)
    angle, width = _steps(_widest(length, tails) * (1 + length))
    angle /= 1 + length
    along, aside = length * np.cos(angle) / sizes, length * np.sin(angle) / sizes
    # The mean distance from 0 along a whole line.
    mean = along * special.erf(along / math.sqrt(2)) + math.sqrt(2 / math.pi) * np.exp(-0.5 * along**2)
    masses = (shares * mean * np.exp(-0.5 * aside**2)).sum(axis=0) * width
    bent, squares = (size.crowding * length) ** 2, np.sin(angle) ** 2
    nodes, weights = _gauss(squares / (1 + bent * squares), masses, size.pairs)
    return np.arcsin(np.sqrt(nodes / (1 - bent * nodes))), weights


def _radii(aside: Array, along: Array, size: Size, tails: float) -> tuple[Array, Array, Array]:
    """On spokes that pass the mean so far `aside`, so far `along`: each node's offset from there, and its weight.

    The third result is the share of each factor at each node.
    """
    sizes, shares = _sizes(tails, 3)

    def densities(offset: Array) -> Array:
        checkpoint()
        return np.asarray(shares / sizes**2 * np.exp(-0.5 * (offset**2 + aside**2) / sizes**2) + 1e-300)

    offset, width = (part[:, None, None] for part in _steps(_reach(tails)))
    masses = densities(offset).sum(axis=0) * width
    offset, masses = np.concatenate([-offset, offset]), np.concatenate([masses, masses])
    # A long mean leaves too little near 0 to be worth the nodes.
    bent = size.focus / (1 + (along * along + aside * aside) / 25)
    nodes, weights = _gauss(np.arcsinh(bent * (along + offset)), masses * np.abs(along + offset), size.nodes)
    nodes = np.sinh(nodes) / bent - along
    given = densities(nodes)
    return nodes, weights, given / given.sum(axis=0)


def _gauss(places: Array, masses: Array, count: int) -> tuple[Array, Array]:
    """The nodes and weights of Gauss's rules for the masses along the first axis, by Lanczos's recurrence."""
    vectors = np.empty((count + 1, *masses.shape))
    vectors[0] = np.sqrt(masses / masses.sum(axis=0))
    matrix = np.zeros((*masses.shape[1:], count + 1, count))
    for k in range(count):
        checkpoint()
        following = places * vectors[k]
        # Made square to all earlier vectors, or rounding would bring back nodes that are already found.
        for j in reversed(range(k + 1)):
            matrix[..., j, k] = part = np.einsum("i...,i...->...", following, vectors[j])
            following -= part * vectors[j]
        matrix[..., k + 1, k] = link = np.sqrt(np.einsum("i...,i...->...", following, following))
        vectors[k + 1] = following / link
    nodes, turn = np.linalg.eigh(matrix[..., :count, :])
    return np.moveaxis(nodes, -1, 0), np.moveaxis(turn[..., 0, :] ** 2, -1, 0)
