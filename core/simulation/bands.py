"""Dividing a covariance into short and long waves, so that the long ones can be drawn on a coarser grid.

With D(s) the third difference of ρ(√(h² + j·s²)) over j = 0…3, D(s) dies out within a few s, and
ρ − D(s) is smooth on the scale of s. Both are covariances when ρ is a mixture of Gaussian curves,
since each curve exp(−t·h²) is only weighted by (1 − exp(−t·s²))³. That holds for every model but the
spherical, for which it holds to a thousandth as long as s is well under the range.
"""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

import numpy as np

from ..numerics.arrays import Array, batches, unbuffered
from ..space.grid import Window
from ..space.ground import CellAxes
from ..variograms.models import Structure

# A correlation this low may wrap round the grid.
_NEGLIGIBLE = 0.002
# In units of s: how far D(s) reaches, and the step at which ρ − D(s) can be interpolated.
_REACH, _STEP = 3.5, 1 / 3
_THIRD_DIFFERENCE = (1, -3, 3, -1)
# Smaller strips would suit the cache, but threads then spend their time waiting for Python's lock.
_STRIP_VALUES = 2**18
# From this many values a row, one call for each span between nodes is quicker than gathering the rows.
_LONG_ROW = 2**10


@dataclass(frozen=True)
class Band:
    """The waves of a structure between two scales, which are measured in its ranges."""

    structure: Structure
    finest: float = 0.0
    coarsest: float = math.inf

    def covariance(self, u: Array) -> Array:
        """The covariance at `u` ranges."""
        return self._below(self.coarsest, u) - self._below(self.finest, u)

    def ranges(self, axes: CellAxes, rows: Array, columns: Array) -> Array:
        """How many ranges long a lag of rows and columns is."""
        return self.structure.ranges(*axes.offset(rows, columns))

    def reach(self) -> float:
        """The number of ranges beyond which the covariance is negligible."""
        scale = min(self.coarsest, 1.0)
        u = np.geomspace(0.1 * scale, 1000 * scale, 400)
        size = self.structure.sill if math.isinf(self.coarsest) else self._gamma(self.coarsest)
        felt = u[np.abs(self.covariance(u)) > _NEGLIGIBLE * size]
        least = self.finest if math.isinf(self.coarsest) else _REACH * self.coarsest
        return max(1.025 * float(felt.max(initial=0)), least)

    def cells_per_range(self, axes: CellAxes) -> Array:
        """The rows and the columns that the ellipse of one range spans, from its centre."""
        azimuth = math.radians(self.structure.azimuth)
        sin, cos = math.sin(azimuth), math.cos(azimuth)
        radii = self.structure.length * np.array([[sin, cos], [cos, -sin]]) * [1, self.structure.ratio]
        column_east, row_east, column_north, row_north = axes.inverse()
        return np.linalg.norm(np.array([[row_east, row_north], [column_east, column_north]]) @ radii, axis=1)

    def _gamma(self, u: float) -> float:
        return float(self.structure.curve(np.array(u)))

    def _below(self, scale: float, u: Array) -> Array:
        if scale == 0:
            return np.zeros(u.shape)
        if math.isinf(scale):
            return self.structure.sill - self.structure.curve(u)
        terms = (
            weight * self.structure.curve(np.sqrt(u * u + j * scale**2))
            for j, weight in enumerate(_THIRD_DIFFERENCE)
        )
        return -np.asarray(sum(terms))


@dataclass(frozen=True)
class Nodes:
    """A coarser grid that carries a smooth field: `steps` cells apart, and one beyond the edge."""

    steps: tuple[float, float]
    shape: tuple[int, int]
    axes: CellAxes

    @classmethod
    def over(cls, shape: tuple[int, int], axes: CellAxes, steps: tuple[float, float]) -> Nodes:
        down, across = steps
        nodes = int((shape[0] - 1) / down) + 4, int((shape[1] - 1) / across) + 4
        return cls(steps, nodes, CellAxes(*axes.offset(0, across), *axes.offset(down, 0)))

    def nodes_for(self, window: Window) -> Window:
        """The nodes that a window of cells is interpolated from."""
        top, left = int(window.row / self.steps[0]), int(window.column / self.steps[1])
        bottom = int((window.row + window.rows - 1) / self.steps[0])
        right = int((window.column + window.columns - 1) / self.steps[1])
        return Window(top, left, bottom - top + 4, right - left + 4)

    def refinement(self, window: Window) -> Refinement:
        rows, columns = (index.ravel() for index in window.indices())
        return Refinement(_Cubic.at(rows / self.steps[0]), _Cubic.at(columns / self.steps[1]))


#: A smooth band, and its nodes.
Coarse = tuple[Band, Nodes]


@dataclass(frozen=True)
class _Cubic:
    """For each row, the first of four rows of nodes, and their weights."""

    first: Array
    weights: Array

    @classmethod
    def at(cls, position: Array) -> _Cubic:
        before = position.astype(np.intp)
        t = (position - before)[:, None]
        weights = [
            -t * (t - 1) * (t - 2) / 6,
            (t + 1) * (t - 1) * (t - 2) / 2,
            -(t + 1) * t * (t - 2) / 2,
            (t + 1) * t * (t - 1) / 6,
        ]
        return cls(before - before[0], np.array(weights, np.float32))

    def __call__(self, nodes: Array, rows: slice, first_node: int = 0) -> Array:
        """Some rows, from contiguous nodes. Whole rows are vectorised, which a sparse matrix's product is not."""
        flat, first = nodes.reshape(len(nodes), -1).view(np.float32), self.first[rows] - first_node
        total, weights = np.empty((len(first), flat.shape[1]), np.float32), self.weights[:, rows]
        if flat.shape[1] >= _LONG_ROW:
            edges = [0, *(np.flatnonzero(np.diff(first)) + 1).tolist(), len(first)]
            for start, stop in zip(edges, edges[1:]):
                four = flat[first[start] : first[start] + 4]
                np.einsum("tr,tn->rn", weights[:, start:stop, 0], four, out=total[start:stop])
        else:
            part = np.empty_like(total)
            with unbuffered():
                for tap, term in enumerate((total, part, part, part)):
                    flat[tap:].take(first, axis=0, out=term, mode="clip")
                    term *= weights[tap]
                    if tap:
                        total += term
        return total.view(np.complex64).reshape(-1, *nodes.shape[1:])


@dataclass(frozen=True)
class Refinement:
    """Cubic interpolation from complex64 nodes to cells, whose rows are the first axis and columns the last."""

    down: _Cubic
    across: _Cubic

    def strips(self, nodes: Array, strips: Sequence[slice]) -> Iterator[Array]:
        """The values of some consecutive strips of rows."""
        top, bottom = self.down.first[[strips[0].start, strips[-1].stop - 1]]
        turned = np.ascontiguousarray(np.moveaxis(nodes[top : bottom + 4], -1, 0))
        wide = np.empty((*turned.shape[1:], len(self.across.first)), np.complex64)
        for columns in batches(wide.shape[-1], max(_STRIP_VALUES // turned[0].size, 1)):
            wide[..., columns] = np.moveaxis(self.across(turned, columns), 0, -1)
        return (self.down(wide, rows, top) for rows in strips)

    def add(self, nodes: Array, cells: Array) -> None:
        strips = strips_of(cells.shape)
        for rows, values in zip(strips, self.strips(nodes, strips)):
            cells[rows] += values


def strips_of(shape: Sequence[int]) -> list[slice]:
    """The rows of a complex64 array, in strips of about `_STRIP_VALUES`."""
    return batches(shape[0], max(_STRIP_VALUES // math.prod(shape[1:]), 1))


def divide(bands: Sequence[Band], shape: tuple[int, int], axes: CellAxes) -> tuple[list[Band], list[Coarse]]:
    """The bands that need little padding on this grid, and the long waves taken out of the others."""
    padding = np.clip(np.array(shape) / 7, 24, 96)
    short, long = [], []
    for band in bands:
        spans = band.cells_per_range(axes)
        cell = band.ranges(axes, np.array([1.0, 0.0]), np.array([0.0, 1.0]))
        scale = max(float((padding / spans).min()) / _REACH, 2 * float(cell.min()) / _STEP)
        if band.reach() <= 2 * _REACH * scale:
            short.append(band)
            continue
        down, across = (max(_STEP * scale / float(size), 1.0) for size in cell)
        short.append(replace(band, coarsest=scale))
        long.append((replace(band, finest=scale), Nodes.over(shape, axes, (down, across))))
    return short, long
