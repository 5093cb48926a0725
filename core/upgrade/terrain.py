"""What a DTM says about each of its cells that may explain its error."""

from __future__ import annotations

from dataclasses import dataclass
from enum import IntEnum

import numpy as np
from scipy import ndimage

from ..errors.parts import Gauge, Systematic
from ..numerics.arrays import Array
from ..resampling.cubic import cubic_weights, shift_halo, shifted
from ..space.ground import CellAxes
from ..terrain.gradient import gradient, windows_of
from ..terrain.relief import HALO, inner, relief_of

# The relief at each scale is what one more of these box filters takes away.
_BOXES = (5, 11, 21)
_LEVELLING = 2.0
_FILTER_REACH = 1 + sum(box // 2 for box in _BOXES)


class Layer(IntEnum):
    """The first axis of the result of `Shifted.layers`."""

    HEIGHT = 0
    RISE_EAST = 1
    RISE_NORTH = 2
    SLOPE = 3
    RELIEF_1 = 4
    RELIEF_2 = 5
    RELIEF_3 = 6
    RELIEF_4 = 7
    #: The root mean square slope of the cells around.
    RUGGEDNESS = 8
    #: How far the height may be out because the shift fetched it from beyond the data.
    GUESSED = 9
    #: The DTM's finest relief as far as the ground is too smooth to hold it, and that relief's octaves.
    NOISE = 10
    BAND_1 = 11
    BAND_2 = 12
    BAND_3 = 13


@dataclass(frozen=True)
class Noise:
    """What tells a DTM's noise from its relief; see `Systematic`. `metres` is the height unit.

    The `usual` share of it is taken out of the heights at once. `doubts` are the sds of what the points
    may add to that share, and to each octave's. `share` is `Systematic.noisy`.
    """

    gauge: Gauge
    levels: tuple[float, ...]
    metres: float
    usual: float
    doubts: tuple[float, ...]
    share: float


@dataclass(frozen=True)
class Shifted:
    """A DTM read so many metres east and north of each cell. `axes` are those of a typical cell."""

    axes: CellAxes
    east: float = 0.0
    north: float = 0.0
    noise: Noise | None = None

    @property
    def cells(self) -> tuple[float, float]:
        """The shift in rows and columns."""
        return self.axes.in_cells(self.east, self.north)

    @property
    def moved(self) -> bool:
        return bool(self.east or self.north)

    @property
    def halo(self) -> int:
        """How many cells `layers` needs round a window."""
        return _FILTER_REACH + shift_halo(*self.cells)

    def layers(self, heights: Array) -> Array:
        """Each `Layer` of the cells inside the halo. The ground is continued into voids and past the edge."""
        missing = np.isnan(heights)
        layers = np.zeros((len(Layer), *(side - 2 * self.halo for side in heights.shape)), heights.dtype)
        if missing.all():
            return layers
        gaps = None
        if missing.any():
            cell = float(self.axes.height), float(self.axes.width)
            gaps, nearest = ndimage.distance_transform_edt(missing, cell, return_indices=True)
            heights = _continued(heights, nearest)
        moved = self._moved(heights)
        layers[Layer.HEIGHT] = inner(moved, _FILTER_REACH)
        p, q = gradient(windows_of(inner(moved, _FILTER_REACH - 3)), self.axes)
        squared = p * p + q * q
        layers[Layer.RISE_EAST], layers[Layer.RISE_NORTH] = inner(p, 2), inner(q, 2)
        layers[Layer.SLOPE] = np.sqrt(inner(squared, 2))
        layers[Layer.RUGGEDNESS] = np.sqrt(np.maximum(_box(squared, 5), 0))
        if gaps is not None and self.moved:
            layers[Layer.GUESSED] = np.abs(inner(self._moved(gaps), _FILTER_REACH)) * layers[Layer.RUGGEDNESS]
        smooth, margin, finer = _box(_box(moved, 2), 2), _FILTER_REACH - 1, layers[Layer.HEIGHT]
        for layer, box in enumerate((1, *_BOXES), Layer.RELIEF_1):
            smooth, margin = _box(smooth, box), margin - box // 2
            layers[layer], finer = finer - inner(smooth, margin), inner(smooth, margin)
        if noise := self.noise:
            relief = relief_of(inner(moved, _FILTER_REACH - HALO), self.axes, noise.metres)
            smooth_ground = Systematic(noise=1.0, levels=noise.levels)
            layers[Layer.NOISE] = smooth_ground.by_relief(relief, noise.gauge.roughness(relief))
            layers[Layer.BAND_1 :] = relief.bands
            layers[Layer.HEIGHT] -= noise.usual * layers[Layer.NOISE]
        return layers

    def _moved(self, values: Array) -> Array:
        """The shifted values, with just the filters' reach round the window."""
        return shifted(values, *self.cells, self.halo - _FILTER_REACH)


def layers_at(layers: Array, row: Array, column: Array) -> Array:
    """Layers (the last two axes) at fractional positions at least one cell inside them.

    Bilinear interpolation would blur the ground between centres, and a drift fitted to make up for
    that would sharpen the centres themselves too much.
    """
    top, left = row.astype(np.intp), column.astype(np.intp)
    down, across = cubic_weights(row - top), cubic_weights(column - left)
    return np.asarray(
        sum(layers[..., top + i - 1, left + j - 1] * (down[i] * across[j]) for i, j in np.ndindex(4, 4))
    )


def _continued(heights: Array, nearest: Array) -> Array:
    """Each missing cell from its `nearest` known one, along a slope that levels off within a few cells."""
    filled = heights[nearest[0], nearest[1]]
    missing = np.nonzero(np.isnan(heights))
    edge = nearest[:, missing[0], missing[1]]
    away = missing - edge
    distance = np.hypot(*away)
    inward = edge - away / distance
    rise = filled[missing] - ndimage.map_coordinates(filled, inward, order=1, mode="nearest")
    filled[missing] += rise * _LEVELLING * -np.expm1(-distance / _LEVELLING)
    return filled


def _box(values: Array, size: int) -> Array:
    """The mean of every full square of this size."""
    rows, columns = (slice(size // 2, side - (size - 1) // 2) for side in values.shape)
    return ndimage.uniform_filter(values, size)[rows, columns]
