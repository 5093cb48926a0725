"""Standard normal noise, looked up from random bits: drawing it is otherwise most of a field's cost."""

from __future__ import annotations

import math
from functools import cache

import numpy as np

from ..numerics.arrays import Array

_TABLE_SIZE = 2**16
_AT_ONCE = 2**15


@cache
def _table() -> Array:
    """Equally likely points of the bivariate normal: Box and Muller's transform of a Fibonacci lattice."""
    index = np.arange(_TABLE_SIZE // 2)
    radius = np.sqrt(-2 * np.log((index + 0.5) / index.size))
    points = radius * np.exp(1j * np.pi * (math.sqrt(5) - 1) / 2 * index)
    return np.concatenate([points, -points]).astype(np.complex64)


def complex_noise(rng: np.random.Generator, shape: tuple[int, ...]) -> Array:
    """Complex64 values whose real and imaginary parts are independent and standard normal."""
    noise = np.empty(math.prod(shape), np.complex64)
    for start in range(0, noise.size, _AT_ONCE):
        part = noise[start : start + _AT_ONCE]
        bits = rng.bit_generator.random_raw(-(-part.size // 4)).view(np.uint16)
        _table().take(bits[: part.size], out=part, mode="wrap")
    return noise.reshape(shape)


def white_noise(rng: np.random.Generator, shape: tuple[int, ...]) -> Array:
    """Independent standard normal float32 values.

    >>> round(float(white_noise(np.random.default_rng(1), (500, 500)).std()), 2)
    1.0
    """
    size = math.prod(shape)
    return complex_noise(rng, (-(-size // 2),)).view(np.float32)[:size].reshape(shape)
