"""The one source of possible terrains: numbered draws, the same in every algorithm that simulates."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from functools import lru_cache, partial
from itertools import repeat
from typing import NamedTuple

import numpy as np
from numpy.lib.stride_tricks import as_strided

from ..errors.octaves import FIRST_LONG
from ..errors.parts import Doubt
from ..errors.possible import Terrain, Waves
from ..numerics.arrays import Array, Field, batches, unbuffered
from ..numerics.montecarlo import generator
from ..runtime.parallel import Spread, checkpoint
from ..runtime.progress import Progress
from ..space.grid import Window
from ..space.ground import Ground, cut
from ..variograms.models import correlation_model
from .bands import Nodes, Refinement, strips_of
from .fields import doubled
from .realisations import MOST_AT_ONCE, Realisations

# The cells between the nodes on which smooth fields are drawn.
_STEP = 4
# A part has at least so many rows and strips, since each interpolates three rows of nodes beyond its own.
_PART_ROWS, _PART_STRIPS = 64, 4


class Terrains:
    """Runs 2n and 2n + 1 are pair n. It can be shared between threads and sent to other processes.

    It covers `extent`. If that is `scattered`, only small parts of it will be asked for.
    """

    def __init__(
        self, waves: Waves, extent: Window, ground: Ground, progress: Progress, scattered: bool = False
    ) -> None:
        self._waves, self.extent = waves, extent
        scattered = scattered or extent.cells > MOST_AT_ONCE
        self._short = Realisations(waves.short, extent, ground, progress, scattered)
        self.axes = axes = self._short.axes
        cell = math.sqrt(axes.area)
        down, across = (max(_STEP * cell / float(size), 1.0) for size in (axes.height, axes.width))
        self._nodes = nodes = Nodes.over(extent.shape, axes, (down, across))
        sizes = correlation_model("gaussian", 2**FIRST_LONG * cell) if waves.tails else None
        whole, lattice = Window(0, 0, *nodes.shape), Ground.uniform(nodes.shape, nodes.axes)
        self._long, self._sizes = (
            one and Realisations(one, whole, lattice, progress, scattered) for one in (waves.long, sizes)
        )

    def windows(self, window: Window) -> list[Window]:
        """The pieces in which a window is best drawn."""
        return self._short.windows(window)

    def pair(self, seed: int, number: int, terrain: Terrain) -> tuple[Array, Array]:
        """The heights of two runs, in new arrays."""
        first, second = (
            np.empty(terrain.window.shape, np.result_type(terrain.centre, np.float32)) for _ in "12"
        )
        for rows, errors in self.strips(seed, number, terrain):
            np.subtract(terrain.centre[rows], errors.real, out=first[rows])
            np.subtract(terrain.centre[rows], errors.imag, out=second[rows])
        return first, second

    def errors(self, seed: int, number: int, terrain: Terrain) -> Array:
        """The centre less the terrain in two runs, as the parts of a complex64 array."""
        errors = np.empty(terrain.window.shape, np.complex64)
        for rows, values in self.strips(seed, number, terrain):
            errors[rows] = values
        return errors

    def strips(
        self, seed: int, number: int, terrain: Terrain, room: Array | None = None
    ) -> Iterator[tuple[slice, Array]]:
        """Those errors, a few rows at a time. A caller that draws many saves time by keeping a `room`."""
        rows, size = terrain.window.rows, self.room(terrain.window)
        room = np.empty(size, np.complex64) if room is None else room
        draws = self.begin(seed, [number], terrain, room[:size].reshape(rows, 1, -1))
        return ((rows, errors[:, 0]) for part in draws.parts() for rows, errors in draws.finish(part))

    def room(self, window: Window) -> int:
        """The complex64 values that it takes to draw a pair. Its rows may be longer than the window's."""
        return window.rows * self._short.width(window)

    def begin(
        self, seed: int, numbers: Sequence[int], terrain: Terrain, room: Array, spread: Spread = map
    ) -> Draws:
        """Begin some pairs in their `room`, of shape (rows, pairs, the rest)."""
        window = terrain.window
        place = Window(window.row - self.extent.row, window.column - self.extent.column, *window.shape)
        nodes = self._nodes.nodes_for(place)

        def begin_one(index: int) -> tuple[list[Array], _Factors]:
            checkpoint()
            coarser = self._short.begin(seed, numbers[index], window, room[:, index])
            return coarser, self._factors(seed, numbers[index], nodes)

        coarser, factors = zip(*spread(begin_one, range(len(numbers))))
        return Draws(
            terrain,
            partial(self._short.finish, window, room, [np.stack(own, axis=1) for own in zip(*coarser)]),
            strips_of(room.shape),
            _refinement(self._nodes, place) if self._long or self._sizes else None,
            _Factors(*(None if own[0] is None else np.stack(own, axis=1) for own in zip(*factors))),
        )

    def _factors(self, seed: int, number: int, nodes: Window) -> _Factors:
        waves, sizes, long = self._waves, None, None
        if not (self._long or self._sizes or waves.doubt != Doubt()):
            return _Factors()
        # Negative numbers keep these draws apart from the short waves'.
        whole, short, bias = generator(seed, -3 * number - 1).standard_normal((3, 2))
        factors = log_normal(whole, waves.doubt.sigma)
        own = factors * log_normal(short, waves.doubt.short)
        if self._sizes:
            normal = _halves(self._sizes.pair(seed, -3 * number - 2, nodes))
            sizes = _times(log_normal(normal, waves.tails), own)
        if self._long:
            long = _times(_halves(self._long.pair(seed, -3 * number - 3, nodes)), factors)
        scale, offset = (
            np.full((1, 1), complex(*both), np.complex64) for both in (own, bias * waves.doubt.bias)
        )
        return _Factors(sizes, None if self._sizes else scale, long, offset if waves.doubt.bias else None)


class _Factors(NamedTuple):
    """What turns short waves into errors: `sizes` on the nodes or else one `scale`, `long` waves, and a `bias`."""

    sizes: Array | None = None
    scale: Array | None = None
    long: Array | None = None
    bias: Array | None = None


@dataclass(frozen=True, eq=False)
class Draws:
    """Pairs that are begun. Each of their `parts` can be finished once, on any thread."""

    _terrain: Terrain
    _short: Callable[[Sequence[slice]], Iterator[Array]]
    _strips: list[slice]
    _refinement: Refinement | None
    _factors: _Factors

    def parts(self) -> list[list[slice]]:
        count = max(_PART_ROWS // self._strips[0].stop, _PART_STRIPS)
        return [self._strips[part] for part in batches(len(self._strips), count)]

    def finish(self, part: Sequence[slice]) -> Iterator[tuple[slice, Array]]:
        """Strips of rows, and their errors in new arrays of shape (rows, pairs, columns)."""
        terrain, factors = self._terrain, self._factors
        smooth = self._refined(factors.sizes, part), self._refined(factors.long, part)
        for rows, short, sizes, long in zip(part, self._short(part), *smooth):
            checkpoint()
            with unbuffered():
                errors = _sized(short, terrain.short, rows)
                halves = errors.view(np.float32)
                if sizes is not None:
                    halves *= sizes.view(np.float32)
                if factors.scale is not None:
                    halves *= np.repeat(factors.scale, errors.shape[2], axis=2).view(np.float32)
                if long is not None:
                    halves += _sized(long, terrain.long, rows, long).view(np.float32)
                if factors.bias is not None:
                    errors += factors.bias
            yield rows, errors

    def _refined(self, nodes: Array | None, part: Sequence[slice]) -> Iterator[Array | None]:
        return (
            self._refinement.strips(nodes, part) if self._refinement and nodes is not None else repeat(None)
        )


def log_normal(normal: Array, sd: float) -> Array:
    """Factors with a mean square of 1, whose logarithm has this sd."""
    return np.exp(sd * normal - sd * sd)


def _sized(pairs: Array, size: Field, rows: slice, out: Array | None = None) -> Array:
    """A strip of pairs times the size that its cells have."""
    out = np.empty(pairs.shape, np.complex64) if out is None else out
    size = cut(size, (rows, slice(None)))
    if np.iscomplexobj(size):
        return np.multiply(pairs, np.asarray(size)[:, None], out=out)
    both = doubled(size[:, None]) if isinstance(size, np.ndarray) else np.float32(size)
    np.multiply(_halves(pairs), both, out=out.view(np.float32))
    return out


def _halves(pairs: Array) -> Array:
    """A view with the real and the imaginary parts in turn along each row."""
    # Before numpy 1.23 only a contiguous array can be viewed as another type.
    first = pairs.real
    return as_strided(first, (*first.shape[:-1], 2 * first.shape[-1]), (*first.strides[:-1], 4))


def _times(halves: Array, factors: Array) -> Array:
    """The pair with each of its parts multiplied by its own factor."""
    return np.asarray(halves * np.tile(factors.astype(np.float32), halves.shape[1] // 2)).view(np.complex64)


@lru_cache(maxsize=16)
def _refinement(nodes: Nodes, place: Window) -> Refinement:
    return nodes.refinement(place)
