"""One seamless random field on a grid of any size, drawn a window at a time.

White noise that depends only on its position is convolved with the covariance's root kernel, so a cell
gets the same value whichever window it is asked for in.
"""

from __future__ import annotations

import math
from collections.abc import Sequence

import numpy as np
from scipy import fft

from ..numerics.arrays import Array
from ..numerics.montecarlo import generator
from ..space.grid import Window
from ..space.ground import CellAxes
from ..variograms.models import Variogram
from .bands import Band, divide
from .embedding import Embedding
from .fields import Waves, nugget_and_bands
from .noise import complex_noise

_BLOCK = 128
# A coarse grid with no more nodes than this is drawn whole for each window.
_MOST_WHOLE = 2**15
# The share of the kernel's energy that may be cut off.
_KERNEL_LOSS = 1e-6


class TiledField:
    """Like `CorrelatedField`, with memory that follows the window. It draws other numbers."""

    def __init__(self, correlation: Variogram, shape: tuple[int, int], axes: CellAxes) -> None:
        self._waves = _TiledWaves(*nugget_and_bands(correlation, axes), shape, axes, correlation.sill)

    def pair(self, seed: int, number: int, window: Window) -> Array:
        """A window of the pair with this number: two fields, as the parts of a complex64 array."""
        return self._waves.pair((seed, number), window)


class _WholeWaves(Waves):
    def pair(self, key: tuple[int, ...], window: Window) -> Array:
        return self.whole(generator(*key))[window.within(Window(0, 0, 0, 0))]


class _TiledWaves:
    def __init__(
        self, nugget: float, bands: Sequence[Band], shape: tuple[int, int], axes: CellAxes, variance: float
    ) -> None:
        short, long = divide(bands, shape, axes)
        self._kernel = _root_kernel(Embedding(nugget, short, axes, variance))
        self._coarser = []
        for band, part in long:
            kind = _WholeWaves if math.prod(part.shape) <= _MOST_WHOLE else _TiledWaves
            self._coarser.append((part, kind(0.0, [band], part.shape, part.axes, variance)))

    def pair(self, key: tuple[int, ...], window: Window) -> Array:
        down, across = (size // 2 for size in self._kernel.shape)
        around = Window(
            window.row - down, window.column - across, window.rows + 2 * down, window.columns + 2 * across
        )
        pair = _convolve(_noise_at((*key, 0), around), self._kernel)
        for index, (part, waves) in enumerate(self._coarser, 1):
            part.refinement(window).add(waves.pair((*key, index), part.nodes_for(window)), pair)
        return pair


def _root_kernel(embedding: Embedding) -> Array:
    """The kernel that gives the covariance when convolved with itself."""
    amplitudes = embedding.amplitudes(4 * embedding.reach() + 1).astype(float)
    kernel = fft.fftshift(fft.ifft2(amplitudes).real) * math.sqrt(amplitudes.size)
    kept = []
    for axis, size in enumerate(kernel.shape):
        energy = np.bincount(np.abs(np.arange(size) - size // 2), np.square(kernel).sum(axis=1 - axis))
        half = min(
            int(np.searchsorted(np.cumsum(energy), (1 - _KERNEL_LOSS) * energy.sum())), (size - 1) // 2
        )
        kept.append(slice(size // 2 - half, size // 2 + half + 1))
    return np.asarray(kernel[tuple(kept)], np.float32)


def _noise_at(key: tuple[int, ...], window: Window) -> Array:
    noise = np.empty(window.shape, np.complex64)
    for row in range(window.row // _BLOCK * _BLOCK, window.row + window.rows, _BLOCK):
        for column in range(window.column // _BLOCK * _BLOCK, window.column + window.columns, _BLOCK):
            block = Window(row, column, _BLOCK, _BLOCK)
            common = block.clipped(window)
            values = complex_noise(generator(*key, row, column), block.shape)
            noise[common.within(window)] = values[common.within(block)]
    return noise


def _convolve(noise: Array, kernel: Array) -> Array:
    """The cells of the convolution for which the kernel lies wholly on the noise."""
    if kernel.size == 1:
        return np.asarray(noise * kernel)
    shape = [fft.next_fast_len(size, real=True) for size in noise.shape]
    spectrum = fft.fft2(noise, shape)
    spectrum *= fft.fft2(kernel, shape)
    whole = fft.ifft2(spectrum, overwrite_x=True)
    return np.array(whole[kernel.shape[0] - 1 : noise.shape[0], kernel.shape[1] - 1 : noise.shape[1]])
