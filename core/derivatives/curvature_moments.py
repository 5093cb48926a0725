"""The sd of profile or tangential curvature, and its chance of being convex, under any joint law of a window's errors.

Given the gradient's error and the factor of the tails, a curvature is normal. So its moments are sums over the
gradient, at the nodes of `spokes`. Arrays have the axes (mirror image, node, pair, cell), or the last few of them.
"""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ..numerics.arrays import Array, batches
from ..runtime.parallel import checkpoint
from ..terrain.curvature import Kind, Surface
from ..terrain.gradient import Nine
from .covariance import Covariance
from .normal_vector import LEAST_VARIANCE
from .spokes import Rule, Size, Spokes, rule_of

_SIZES = (
    Size(3, 3, 0.1, 0.3),
    Size(4, 4, 0.1, 0.5),
    Size(6, 6, 0.1, 1),
    Size(10, 12, 0.2, 2),
    Size(24, 16, 0.2, 3),
)
# What each rule but the last can take, for an sd to 0.7 % and a chance to 0.005: the gradient's largest sd, the ratio
# of the axes of its error, and the sd of the curvature's normal score from node to node.
_WIDEST = (0.26, 0.43, 0.7, 2.0)
_FLATTEST = (1.9, 2.35, 3.7, 5.4)
_SHARPEST = (0.8, 1.2, 2.0, 5.0)
_VALUES_AT_ONCE = 2**17
_MIRROR = np.array([1, -1], np.float32).reshape(2, 1, 1, 1)


def moments(
    kind: Kind, surface: Surface, covariance: Covariance, tails: float, convex: bool
) -> tuple[Array, Array]:
    """The sd, and the probability of a negative curvature, which is left at 0 unless `convex` is wanted."""
    cells, (pp, pq, *_), qq = _cells(kind, surface, covariance), covariance[0], covariance[1][1]
    gap = np.sqrt(np.square(pp - qq) + 4 * pq * pq)
    major, minor = (np.broadcast_to(pp + qq + part, surface.p.shape).ravel() for part in (gap, -gap))
    # Tails make large gradients likelier than the sd says.
    scale = 2 * math.exp(-10.4 * tails**2)
    rules = np.zeros(len(major), np.int8)
    for widest, flattest in zip(_WIDEST, _FLATTEST):
        rules += (major > scale * widest**2) | (major > flattest**2 * minor)
    variance, chance, sharpness = np.empty((3, len(rules)), np.float32)
    for rule, size in enumerate(_SIZES):
        own = rules == rule
        # Picking out nearly all cells costs more than working out the others twice.
        chosen = slice(None) if not rule and np.mean(own) > 0.8 else np.flatnonzero(own)
        if own.any():
            sums = _summed(kind, cells.take(chosen), rule_of(size, tails), convex)
            variance[chosen], chance[chosen], sharpness[chosen] = sums
    finer = np.searchsorted(_SHARPEST, np.nan_to_num(sharpness)) if convex else rules
    for rule in np.unique(finer[finer > rules]):
        chosen = np.flatnonzero((finer == rule) & (finer > rules))
        chance[chosen] = _summed(kind, cells.take(chosen), rule_of(_SIZES[rule], tails), True)[1]
    return np.sqrt(variance).reshape(surface.p.shape), chance.reshape(surface.p.shape)


@dataclass(frozen=True, eq=False)
class _Cells:
    """Flat arrays. The gradient is x·`along` + y·`aside`, where x and y have an sd of 1 and the means `length` and 0.

    The second derivative along a unit gradient (p, q) is h₀ + h₁·p² + h₂·pq. Those three have the means `bends`,
    and change `by_x` and `by_y`. `left` has the terms of the variance that then remains.
    """

    length: Array
    along: list[Array]
    aside: list[Array]
    bends: list[Array]
    by_x: list[Array]
    by_y: list[Array]
    left: list[Array]

    def take(self, cells: Array | slice) -> _Cells:
        lists = self.along, self.aside, self.bends, self.by_x, self.by_y, self.left
        return _Cells(self.length[cells], *([part[cells] for part in own] for own in lists))


def _cells(kind: Kind, surface: Surface, covariance: Covariance) -> _Cells:
    last, first = (4, 2) if kind == Kind.PROFILE else (2, 4)
    twist = 2 if kind == Kind.PROFILE else -2

    def mixed(row: Nine) -> list[Array]:
        return [row[last], row[first] - row[last], twist * row[3]]

    def flat(parts: list[Array]) -> list[Array]:
        return [np.broadcast_to(part, surface.p.shape).ravel() for part in parts]

    # Cholesky's factor makes the error round, and a turn puts the mean on the first axis.
    a = np.sqrt(covariance[0][0] + LEAST_VARIANCE)
    b = covariance[0][1] / a
    c = np.sqrt(np.maximum(covariance[1][1] - b * b, 1e-7 * covariance[1][1] + LEAST_VARIANCE))
    cos = surface.p / a + 1e-12
    sin = (surface.q - b * cos) / c
    length = np.sqrt(cos * cos + sin * sin)
    cos /= length
    sin /= length
    rows = [mixed(row) for row in covariance]
    by_east = [part / a for part in rows[0]]
    by_north = [(part - b * own) / c for part, own in zip(rows[1], by_east)]
    whole = [mixed(column) for column in zip(*rows)]
    left = [
        (whole[i][j] - by_east[i] * by_east[j] - by_north[i] * by_north[j]) * (1 if i == j else 2)
        for i in range(3)
        for j in range(i, 3)
    ]
    return _Cells(
        length.ravel(),
        flat([a * cos, b * cos + c * sin]),
        flat([-a * sin, c * cos - b * sin]),
        flat(mixed([surface.p, surface.q, surface.r, surface.s, surface.t])),
        flat([east * cos + north * sin for east, north in zip(by_east, by_north)]),
        flat([north * cos - east * sin for east, north in zip(by_east, by_north)]),
        flat(left),
    )


def _summed(kind: Kind, cells: _Cells, rule: Rule, convex: bool) -> Array:
    """Rows of the variance, and if `convex` is wanted, of that chance and of how sharply it changes over the nodes."""
    sums = np.zeros((3, len(cells.length)), np.float32)
    for part in batches(len(cells.length), _VALUES_AT_ONCE // (rule.size.pairs * rule.size.nodes)):
        checkpoint()
        own = cells.take(part)
        spokes = rule.at(own.length, convex)
        slant = _MIRROR * spokes.slant
        p, q = (_plus(slant * aside, along) for along, aside in zip(own.along, own.aside))
        mixed, eastward = p * q, np.multiply(p, p, out=p)
        squared = _plus(np.multiply(q, q, out=q), eastward)
        eastward /= squared
        mixed /= squared
        middle, by_x, by_y = (
            _plus(terms[1] * eastward, terms[2] * mixed, terms[0])
            for terms in (own.bends, own.by_x, own.by_y)
        )
        by_y *= slant
        by_x += by_y
        by_y *= own.length
        bend = _plus(by_x * spokes.beyond, _plus(middle, by_y))
        variance = _quadratic(own.left, eastward, mixed)
        if convex:
            sums[1:, part] = _chance(bend / np.sqrt(np.abs(variance) + 1e-30), spokes)
        # The square of `steepness_factor`, in place.
        factor = _plus(np.square(own.length + spokes.beyond) * squared, 1)
        np.reciprocal(factor, out=factor)
        if kind == Kind.PROFILE:
            factor *= np.square(factor)
        noise = np.einsum("spc,spc->c", np.einsum("snpc,npc->spc", factor, spokes.noise), variance[:, 0])
        bend *= np.sqrt(factor, out=factor)
        # Measured from one node, so that float32 does not lose a small spread.
        bend -= bend[0, len(bend[0]) // 2, 0].copy()
        sums[0, part] = _mean_and_variance(bend, spokes.weight)[1] + np.maximum(noise, 0)
    return sums


def _chance(score: Array, spokes: Spokes) -> tuple[Array, Array]:
    """That of a negative curvature, and the sd of the score wherever the sign is in doubt."""
    above = sum(_total(_erf(score * factor), spokes.weight) for factor in spokes.sharpness)
    mean, variance = _mean_and_variance(score, spokes.weight)
    sd = np.sqrt(variance)
    return np.clip(0.5 - 0.5 * above / len(spokes.sharpness), 0, 1), sd * (np.abs(mean) < 4 + 8 * sd)


def _mean_and_variance(values: Array, weights: Array) -> tuple[Array, Array]:
    """It uses up the values."""
    mean = _total(values, weights)
    return mean, np.maximum(_total(np.square(values, out=values), weights) - mean * mean, 0)


def _plus(total: Array, *others: Array | float) -> Array:
    for other in others:
        total += other
    return total


def _total(values: Array, weights: Array) -> Array:
    return np.asarray(np.einsum("snpc,npc->c", values, weights))


def _quadratic(terms: list[Array], first: Array, second: Array) -> Array:
    """With the terms of 1, first, second, first², first·second and second²."""
    total, other = _plus(terms[3] * first, terms[1], terms[4] * second), _plus(terms[5] * second, terms[2])
    total *= first
    other *= second
    return _plus(total, other, terms[0])


def _erf(score: Array) -> Array:
    """2·Φ − 1 to within 0.0004, thirty times as fast as scipy's."""
    inner = score * score
    inner *= 0.0356774
    inner += 0.7978846
    inner *= score
    return np.asarray(np.tanh(inner, out=inner))
