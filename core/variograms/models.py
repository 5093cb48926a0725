"""Variogram models. A correlation model is a bounded variogram whose sill is 1.

Conventions are gstat's: a structure has a partial sill and a range `a`; anisotropy is the azimuth of
the major axis and the ratio of the minor range to the major. Lags are in metres east and north.
"""

from __future__ import annotations

import math
from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import lru_cache

import numpy as np
from scipy import interpolate, optimize, special

from ..numerics.arrays import Array, Field
from ..runtime.language import tr

_MATERN_SPAN = (1e-12, 600.0)
_MATERN_STEP = 0.002


def _spherical(u: Array, _: float) -> Array:
    u = np.minimum(u, 1)
    cubic = -0.5 * u
    cubic *= u
    cubic += 1.5
    cubic *= u
    return cubic


def _matern(u: Array, nu: float) -> Array:
    # Half-integer smoothnesses have closed forms.
    if nu == 0.5:
        return -np.expm1(-u)
    if nu == 1.5:
        return 1 - (1 + u) * np.exp(-u)
    if nu == 2.5:
        return 1 - (1 + u * (1 + u / 3)) * np.exp(-u)
    place = (np.log(np.clip(u, *_MATERN_SPAN), dtype=float) - math.log(_MATERN_SPAN[0])) / _MATERN_STEP
    piece = place.astype(np.intp)
    place -= piece
    cubic, square, slope, start = (row.take(piece, mode="clip") for row in _matern_pieces(nu))
    return np.where(u > 0, np.abs(((cubic * place + square) * place + slope) * place + start), 0).astype(
        np.result_type(u, 1.0)
    )


@lru_cache(maxsize=16)
def _matern_pieces(nu: float) -> Array:
    """Cubics in log u that follow the Bessel function to 1e-12, at a thirtieth of its cost."""
    steps = np.arange(math.log(_MATERN_SPAN[1] / _MATERN_SPAN[0]) / _MATERN_STEP + 2)
    u = _MATERN_SPAN[0] * np.exp(steps * _MATERN_STEP)
    correlation = 2 ** (1 - nu) / special.gamma(nu) * u**nu * special.kv(nu, u)
    return np.ascontiguousarray(interpolate.CubicSpline(steps, 1 - correlation).c)


# The semivariance for a partial sill of 1, of u = h/a and the structure's shape.
_CURVES: dict[str, Callable[[Array, float], Array]] = {
    "nugget": lambda u, _: (u > 0).astype(u.dtype),
    "exponential": lambda u, _: -np.expm1(-u),
    "spherical": _spherical,
    "gaussian": lambda u, _: -np.expm1(-u * u),
    "matern": _matern,
    "rational_quadratic": lambda u, _: u * u / (1 + u * u),
    "linear": lambda u, _: u,
    "power": lambda u, exponent: u**exponent,
    "logarithmic": lambda u, _: np.log1p(u),
}
MODELS = tuple(_CURVES)
BOUNDED_MODELS = ("nugget", "exponential", "spherical", "gaussian", "matern", "rational_quadratic")
# A zonal structure varies across its azimuth only. As in gstat, it is one of all but endless range.
ZONAL_RATIO = 1e-9


def model_label(model: str) -> str:
    """The name of a model, for the user."""
    return {
        "nugget": tr("nugget"),
        "exponential": tr("exponential"),
        "spherical": tr("spherical"),
        "gaussian": tr("Gaussian"),
        "matern": tr("Matérn"),
        "rational_quadratic": tr("rational quadratic"),
        "linear": tr("linear"),
        "power": tr("power"),
        "logarithmic": tr("logarithmic"),
    }[model]


@dataclass(frozen=True)
class Structure:
    """One term of a variogram. `shape` is Matérn's smoothness or the power model's exponent."""

    model: str
    sill: float = 1.0
    length: float = 1.0
    ratio: float = 1.0
    azimuth: float = 0.0
    shape: float = 1.0

    @property
    def zonal(self) -> bool:
        return self.ratio == ZONAL_RATIO

    @property
    def stated_length(self) -> float:
        """The range as users give it: along the major axis, or across the azimuth if zonal."""
        return self.length * ZONAL_RATIO if self.zonal else self.length

    def as_zonal(self) -> Structure:
        """The structure that has this one's range across the azimuth, and is constant along it."""
        return replace(self, length=self.length / ZONAL_RATIO, ratio=ZONAL_RATIO)

    def curve(self, u: Array) -> Array:
        """The semivariance at `u` ranges."""
        return self.sill * _CURVES[self.model](u, self.shape)

    def ranges(self, east: Field, north: Field) -> Array:
        """How many ranges long a lag is."""
        if self.ratio != 1:
            sin, cos = math.sin(math.radians(self.azimuth)), math.cos(math.radians(self.azimuth))
            east, north = (east * cos - north * sin) / self.ratio, east * sin + north * cos
        return np.asarray(np.sqrt(east * east + north * north) / self.length)

    def gamma(self, east: Field, north: Field) -> Array:
        return self.curve(self.ranges(east, north))

    def reach(self, correlation: float = 0.05) -> float:
        """The distance along the major axis at which the correlation has fallen this low."""
        if self.model == "nugget":
            return 0.0
        if self.model not in BOUNDED_MODELS:
            return math.inf
        curve = _CURVES[self.model]
        u = optimize.brentq(lambda u: 1 - curve(np.asarray(u), self.shape) - correlation, 0, 1e9, maxiter=500)
        return float(u) * self.length


@dataclass(frozen=True)
class Variogram:
    """A sum of structures.

    >>> model = Variogram((Structure("nugget", 0.1), Structure("exponential", 0.9, 110)))
    >>> round(float(model.covariance(110.0, 0.0)), 3)
    0.331
    """

    structures: tuple[Structure, ...]

    @property
    def sill(self) -> float:
        """The total sill, nugget included."""
        return sum(structure.sill for structure in self.structures)

    @property
    def nugget(self) -> float:
        return sum(structure.sill for structure in self.structures if structure.model == "nugget")

    @property
    def spatial(self) -> tuple[Structure, ...]:
        """The structures that correlate one place with another."""
        return tuple(s for s in self.structures if s.model != "nugget" and s.sill != 0)

    @property
    def bounded(self) -> bool:
        """Whether it has a sill, and so a covariance."""
        return all(structure.model in BOUNDED_MODELS for structure in self.structures)

    def gamma(self, east: Field, north: Field) -> Array:
        """The semivariance at these lags."""
        return np.asarray(sum(structure.gamma(east, north) for structure in self.structures))

    def covariance(self, east: Field, north: Field) -> Array:
        """The covariance at these lags; for a correlation model, ρ."""
        return np.asarray(self.sill - self.gamma(east, north))

    def scaled(self, factor: float) -> Variogram:
        """The same model with every sill multiplied."""
        return Variogram(tuple(replace(s, sill=s.sill * factor) for s in self.structures))


UNCORRELATED = Variogram((Structure("nugget"),))


def correlation_model(model: str, length: float) -> Variogram:
    """A correlation model of one structure. A length of 0 means no correlation."""
    return Variogram((Structure(model, 1.0, length),)) if length > 0 else UNCORRELATED


def describe_variogram(variogram: Variogram) -> str:
    """A variogram in one line.

    >>> describe_variogram(Variogram((Structure("nugget", 0.05), Structure("spherical", 0.59, 897))))
    'nugget 0.05 + spherical (partial sill 0.59, range 897 m)'
    """
    return " + ".join(_describe_structure(structure) for structure in variogram.structures)


def _variance(value: float) -> str:
    """Four digits, with an exponent only where the zeros would be too many to read."""
    return f"{float(f'{value:.4g}'):.9g}"


def _describe_structure(structure: Structure) -> str:
    if structure.model == "nugget":
        return f"{model_label('nugget')} {_variance(structure.sill)}"
    details = [
        tr("partial sill {sill}, range {length:.5g} m").format(
            sill=_variance(structure.sill), length=structure.stated_length
        )
    ]
    if structure.model == "matern":
        details.append(tr("smoothness {value:.3g}").format(value=structure.shape))
    if structure.model == "power":
        details.append(tr("exponent {value:.3g}").format(value=structure.shape))
    if structure.zonal:
        details.append(tr("zonal, constant along {azimuth:.0f}°").format(azimuth=structure.azimuth))
    elif structure.ratio != 1:
        details.append(
            tr("ratio {ratio:.2g} along {azimuth:.0f}°").format(
                ratio=structure.ratio, azimuth=structure.azimuth
            )
        )
    return f"{model_label(structure.model)} ({', '.join(details)})"
