"""Checks of a caller's arguments, each of which names the argument in its refusal."""

from __future__ import annotations

import math
from collections.abc import Sequence
from enum import Enum
from numbers import Real
from typing import Any, TypeVar

import numpy as np

from ..core.arrays import Array
from ..core.exceptions import InputError
from ..core.language import tr

Option = TypeVar("Option", bound=Enum)


def number(name: str, value: Any, least: float = -math.inf, most: float = math.inf) -> float:
    if not (isinstance(value, Real) and math.isfinite(value) and least <= float(value) <= most):
        raise InputError(
            tr("{name} is {value}. It must be a number from {least:g} to {most:g}.").format(
                name=name, value=value if isinstance(value, Real) else repr(value), least=least, most=most
            )
        )
    return float(value)


def word(name: str, value: Any, options: Sequence[str]) -> str:
    if value not in options:
        raise InputError(
            tr("{name} is {value}. It must be one of: {options}.").format(
                name=name, value=repr(value), options=", ".join(options)
            )
        )
    return str(value)


def member(name: str, value: Any, options: Sequence[Option]) -> Option:
    """The member of an enum that is named in lower case."""
    named = {option.name.lower(): option for option in options}
    return named[word(name, value, list(named))]


def columns(name: str, value: Any, count: int) -> list[Array]:
    """The columns of a table of numbers that has a row for each point."""
    try:
        table = np.atleast_2d(np.asarray(value, float))
    except (TypeError, ValueError):
        table = np.empty(0)
    if table.ndim != 2 or table.shape[1] != count or not len(table):
        raise InputError(
            tr("{name} must have a row of {count} numbers for each point.").format(name=name, count=count)
        )
    return list(table.T.copy())


def places(x: Any, y: Any) -> list[Array]:
    """Coordinates of the same shape."""
    try:
        both = np.array(np.broadcast_arrays(x, y), float)
    except (TypeError, ValueError):
        both = np.empty(0)
    if not both.size or not np.isfinite(both).all():
        raise InputError(tr("x and y must be finite numbers, in arrays that broadcast to one shape."))
    return list(both)


def runs(value: Any) -> int:
    return round(number("runs", value, 2, 1_000_000))


def seed(value: Any) -> int:
    return round(number("seed", value, 0))


def confidence(value: Any) -> float:
    return number("confidence", value, 0.01, 0.9999)
