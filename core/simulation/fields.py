"""Gaussian random fields with a given covariance, on a grid that fits in memory.

Short waves come from circulant embedding. Where a correlation reaches too far for the padding to be
cheap, its long waves are drawn on a coarser grid in the same way, down to one so small that its
covariance matrix can be factorised. So the cost hardly depends on the correlation length.
"""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence

import numpy as np
from scipy import fft

from ..numerics.arrays import Array, batches
from ..runtime.exceptions import InputError
from ..runtime.language import tr
from ..space.grid import Window
from ..space.ground import CellAxes
from ..variograms.models import Variogram
from .bands import Band, Coarse, divide, strips_of
from .embedding import Embedding
from .noise import complex_noise, white_noise

__all__ = ["CorrelatedField", "white_noise"]

_MOST_FACTORISED = 400
# A torus of more cells is begun in strips of columns. These decide which noise goes where, and so what a seed gives.
_MOST_UNDIVIDED, _STRIP_CELLS = 2**19, 2**17


class CorrelatedField:
    """Draws fields of zero mean whose covariance is a bounded variogram's. `axes` must be plain numbers.

    It can be shared between threads and sent to other processes.

    >>> from ..variograms.models import correlation_model
    >>> field = CorrelatedField(correlation_model("exponential", 30), (40, 60), CellAxes.north_up(10, 10))
    >>> field.draw(np.random.default_rng(1), 3).shape
    (3, 40, 60)
    """

    def __init__(self, correlation: Variogram, shape: tuple[int, int], axes: CellAxes) -> None:
        self.shape = shape
        self.waves = Waves(*nugget_and_bands(correlation, axes), shape, axes, correlation.sill)

    def draw(self, rng: np.random.Generator, count: int) -> Array:
        """Float32 fields, of shape (count, rows, columns). Two cost as much as one."""
        fields = np.empty((count, *self.shape), np.float32)
        for first in range(0, count, 2):
            pair = self.waves.whole(rng)
            for field, part in zip(fields[first:], (pair.real, pair.imag)):
                field[...] = part
        return fields


def nugget_and_bands(correlation: Variogram, axes: CellAxes) -> tuple[float, list[Band]]:
    """A model's uncorrelated variance, and the structures that reach from one cell to another."""
    if not correlation.bounded:
        raise InputError(tr("A variogram without a sill cannot be simulated."))
    bands = [Band(structure) for structure in correlation.spatial]
    felt = [band.reach() * band.cells_per_range(axes).max() >= 0.5 for band in bands]
    unresolved = sum(band.structure.sill for band, is_felt in zip(bands, felt) if not is_felt)
    return correlation.nugget + unresolved, [band for band, is_felt in zip(bands, felt) if is_felt]


class Waves:
    """White noise and some bands on one grid, out of a field whose whole variance is `variance`.

    A pair is two independent fields, as the parts of a complex64 array. It is begun over the whole grid, in rows of
    `width` values, and finished a few rows at a time, so that what is then done with them finds them in the cache.
    """

    def __init__(
        self, nugget: float, bands: Sequence[Band], shape: tuple[int, int], axes: CellAxes, variance: float
    ) -> None:
        self._shape, self._nugget, self.width = shape, nugget, shape[1]
        self._root: Array | None = None
        #: Strips of the torus's columns, with their amplitudes.
        self._amplitudes: list[tuple[slice, Array]] = []
        long: list[Coarse] = []
        if bands and math.prod(shape) <= _MOST_FACTORISED:
            self._root = _matrix_root(nugget, bands, shape, axes)
        elif bands:
            short, long = divide(bands, shape, axes)
            embedding = Embedding(nugget, short, axes, variance)
            amplitudes = embedding.amplitudes(embedding.reach() + shape)
            self.width = amplitudes.shape[1]
            # Rows whose length is a large power of two all fall on the same few places in the cache.
            narrow = _STRIP_CELLS // len(amplitudes) // 16 * 16 + 8
            columns = self.width if amplitudes.size <= _MOST_UNDIVIDED else narrow
            # One for the real and one for the imaginary part: complex products are several times slower.
            self._amplitudes = [(part, doubled(amplitudes[:, part])) for part in batches(self.width, columns)]
        self._coarser = [
            (Waves(0.0, [band], part.shape, part.axes, variance), part.refinement(Window(0, 0, *shape)))
            for band, part in long
        ]

    def whole(self, rng: np.random.Generator) -> Array:
        """A pair, begun and finished."""
        begun = np.empty((self._shape[0], self.width), np.complex64)
        nodes, pair = self.begin(rng, begun), begun[:, : self._shape[1]]
        strips = strips_of(begun.shape)
        for rows, values in zip(strips, self.finish(begun, nodes, strips)):
            pair[rows] = values
        return pair

    def begin(self, rng: np.random.Generator, begun: Array) -> list[Array]:
        """Fill `begun`, and return the nodes of the coarser bands."""
        if self._amplitudes:
            for columns, amplitudes in self._amplitudes:
                spectrum = complex_noise(rng, (len(amplitudes), columns.stop - columns.start))
                spectrum.view(np.float32)[...] *= amplitudes
                # The padding is cut off after the first pass, which spares the second a part of its work.
                begun[:, columns] = fft.fft(spectrum, axis=0, overwrite_x=True)[: len(begun)]
        elif self._root is not None:
            noise = complex_noise(rng, (begun.size,))
            parts = np.array([noise.real, noise.imag], float) @ self._root
            begun.real, begun.imag = parts.reshape(2, *begun.shape)
        else:
            begun[...] = complex_noise(rng, begun.shape)
            if self._nugget != 1:
                begun *= math.sqrt(self._nugget)
        return [waves.whole(rng) for waves, _ in self._coarser]

    def finish(self, begun: Array, nodes: Sequence[Array], strips: Sequence[slice]) -> Iterator[Array]:
        """Consecutive strips of rows, for which `begun` is used up. Several pairs may lie on a middle axis."""
        smooth = [refinement.strips(own, strips) for (_, refinement), own in zip(self._coarser, nodes)]
        for rows, *coarser in zip(strips, *smooth):
            values = fft.fft(begun[rows], overwrite_x=True) if self._amplitudes else begun[rows]
            values = values[..., : self._shape[1]]
            for part in coarser:
                values = np.add(values, part, out=part)
            yield values


def doubled(values: Array) -> Array:
    """Each value twice along the last axis, in float32, to go with both parts of a pair."""
    both = np.empty(values.shape, np.complex64)
    both.real = both.imag = values
    return both.view(np.float32)


def _matrix_root(nugget: float, bands: Sequence[Band], shape: tuple[int, int], axes: CellAxes) -> Array:
    """The symmetric root of the covariance matrix: unlike Cholesky's, it exists for very smooth fields."""
    rows, columns = shape
    lags = np.arange(1 - rows, rows)[:, None], np.arange(1 - columns, columns)
    by_lag = np.sum([band.covariance(band.ranges(axes, *lags)) for band in bands], axis=0)
    by_lag[rows - 1, columns - 1] += nugget
    row, column = np.indices(shape).reshape(2, -1)
    values, vectors = np.linalg.eigh(
        by_lag[row[:, None] - row + rows - 1, column[:, None] - column + columns - 1]
    )
    return np.asarray((vectors * np.sqrt(np.maximum(values, 0))) @ vectors.T)
