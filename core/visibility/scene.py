"""A window of terrain with the observers who look over it."""

from __future__ import annotations

import threading
from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from ..errors.possible import Terrain
from ..numerics.arrays import Array, batches, unbuffered
from ..numerics.montecarlo import Batch
from ..runtime.parallel import Spread, checkpoint
from ..simulation.fields import doubled
from ..simulation.terrains import Terrains
from ..space.ground import Ground
from .sight import Observer, Sight
from .summits import summits_of
from .sweep import VOID, Surfaces, Wedge

_BITS = np.unpackbits(np.arange(256, dtype=np.uint8)[:, None], axis=1, bitorder="little")
_STRIP_CELLS = 2**17
# Heights to be seen are kept within this, so that voids and cells out of range do no harm.
_FAR = 1e6


@dataclass(frozen=True)
class Tally:
    """For each cell, the runs in which it is seen and all its sightings; for each run, the area seen."""

    seen: Array
    #: Only where there are several observers, and they are counted.
    sightings: Array | None
    areas: Array
    #: If wanted, a row for each cell: its height to be seen in each run, or the counts of those in its bins.
    heights: Array | None = None


class Scene:
    """Heights are in a unit that is `metres` long.

    Where σ is NaN the ground still blocks views, without error, but is left out of the results.
    `obstacles` are heights above the ground, on the same window.
    """

    def __init__(
        self,
        terrain: Terrain,
        observers: Sequence[Observer],
        sight: Sight,
        ground: Ground,
        counted: bool,
        metres: float = 1.0,
        obstacles: Array | None = None,
    ) -> None:
        self.window, self.observers, self._ground = terrain.window, observers, ground
        self._obstacles = obstacles
        self._tallest = None if obstacles is None else summits_of(obstacles)[..., None]
        self.counted = counted and len(observers) > 1
        # float32 is exact enough only for heights measured from somewhere near.
        level = float(terrain.given[self._cell(observers[0])])
        void = np.isnan(terrain.given)

        def levelled(heights: Array) -> Array:
            return np.where(void, np.float32(VOID), (heights - level).astype(np.float32, copy=False))

        given = levelled(terrain.given)
        centre = given if terrain.centre is terrain.given else levelled(terrain.centre)
        self._terrain = replace(terrain.without_gaps(), given=given, centre=centre)
        in_range = self._in_range(sight)
        #: The cells that have a result, and the number of cells in range that have no height.
        self.examined = in_range & ~void & ~np.isnan(terrain.short)
        self.voids = int(np.count_nonzero(in_range & void))
        wedges = [
            Wedge(_levelled(observer, level), sight, ground, self.window, metres, side)
            for observer in observers
            for side in range(4)
        ]
        self.wedges = [wedge for wedge in wedges if not wedge.idle]

    @property
    def certain(self) -> bool:
        """Whether all its surfaces are the same."""
        return self._terrain.certain

    def as_given(self, spread: Spread, *, corrected: bool = False, heights: bool = False) -> Tally:
        """What is seen on the DTM itself, or with its bias and systematic error taken out."""
        surface = self._terrain.centre if corrected else self._terrain.given
        return self.look(np.ascontiguousarray(surface)[..., None], 1, spread, heights)

    def simulate(
        self, errors: Terrains, batch: Batch, room: Array, spread: Spread, heights: bool = False
    ) -> Tally:
        """What is seen in a batch of runs. `room` is float32, for a number of runs that `Surfaces` allows."""
        (rows, columns), count = self.window.shape, -(-batch.size // 2)
        width = max(1 << (batch.size - 1).bit_length(), 8)
        surfaces = room[: errors.room(self.window) * width].reshape(rows, -1, width)
        # Each row holds one pair after another until it is finished, and then one cell after another.
        by_cell = surfaces.view(np.complex64)
        by_pair = by_cell.reshape(rows, width // 2, -1)[:, :count]
        numbers = range(batch.first // 2, batch.first // 2 + count)
        draws = errors.begin(batch.seed, numbers, self._terrain, by_pair, spread)

        def finish(part: Sequence[slice]) -> None:
            for strip, drawn in draws.finish(part):
                halves = drawn.view(np.float32)
                with unbuffered():
                    np.subtract(doubled(self._terrain.centre[strip, None]), halves, out=halves)
                by_cell[strip, :columns, :count] = drawn.swapaxes(1, 2)
                by_cell[strip, :columns, count:] = drawn[:, 0, :, None]

        list(spread(finish, draws.parts()))
        return self.look(surfaces, batch.size, spread, heights)

    def look(self, heights: Array, runs: int, spread: Spread, needed: bool = False) -> Tally:
        """What is seen on the first `runs` of the `heights` of `Surfaces`, and perhaps the heights `needed`."""
        summits = summits_of(heights[:, : self.window.columns], spread)
        if self._tallest is not None:
            summits += self._tallest
        surfaces, count = Surfaces(heights, summits, self._obstacles), heights.shape[2]
        seen = np.zeros(self.window.shape, f"<u{-(-count // 8)}")
        sightings = np.zeros(self.window.shape, np.uint32) if self.counted else None
        every_run = seen.dtype.type(2**runs - 1)
        lowest = _Lowest((self.window.cells, count)) if needed else None
        for parts in spread(lambda wedge: wedge.sweep(surfaces, lowest), self.wedges):
            for cells, bits in parts:
                seen.ravel()[cells] |= bits
                if sightings is not None:
                    sightings.ravel()[cells] += _count_ones(bits & every_run)
        for observer in self.observers:
            seen[self._cell(observer)] = every_run
            if sightings is not None:
                sightings[self._cell(observer)] += runs
            if lowest:
                lowest.heights.reshape(*seen.shape, count)[self._cell(observer)] = -_FAR
        counts = np.empty(seen.shape, np.uint8)
        for rows in batches(len(seen), _STRIP_CELLS // self.window.columns + 1):
            seen[rows] &= every_run * self.examined[rows]
            counts[rows] = _count_ones(seen[rows])
        to_be_seen = lowest.heights[:, :runs] if lowest else None
        return Tally(counts, sightings, self.areas(seen)[:runs], to_be_seen)

    def areas(self, bits: Array) -> Array:
        """For each bit of an array of integers or booleans, the square metres in which it is set."""
        histograms = np.zeros((bits.itemsize, 256))
        for strip in self.window.strips():
            own = np.ascontiguousarray(bits[strip.within(self.window)])
            cells, area = np.flatnonzero(own != 0), self._ground.over(strip).area
            octets = own.take(cells).view(np.uint8)
            weights = np.broadcast_to(area, strip.shape).ravel().take(cells) if np.ndim(area) else None
            for histogram, octet in zip(histograms, octets.reshape(-1, bits.itemsize).T):
                histogram += np.bincount(octet, weights, 256) * (area if weights is None else 1)
        return np.asarray((histograms[:, :, None] * _BITS).sum(axis=1).ravel())

    def _cell(self, observer: Observer) -> tuple[int, int]:
        return observer.row - self.window.row, observer.column - self.window.column

    def _in_range(self, sight: Sight) -> Array:
        everywhere = np.isinf(sight.radius) and not sight.sector
        in_range = np.full(self.window.shape, everywhere)
        for observer in () if everywhere else self.observers:
            for strip in observer.window(sight.radius, self._ground).strips():
                checkpoint()
                near = observer.squared_distances(*strip.indices(), self._ground) <= sight.radius**2
                if sight.sector:
                    near &= observer.faces(*strip.indices(), self._ground, sight.sector)
                in_range[strip.within(self.window)] |= near
        return in_range


class _Lowest:
    """A `HeightSink` that keeps the least height over all observers, whose wedges may be on several threads."""

    def __init__(self, shape: tuple[int, ...]) -> None:
        self.heights, self._lock = np.full(shape, _FAR, np.float32), threading.Lock()

    def __call__(self, cells: Array, heights: Array) -> None:
        np.maximum(heights, -_FAR, out=heights)
        with self._lock:
            self.heights[cells] = np.minimum(heights, self.heights.take(cells, axis=0), out=heights)


def _levelled(observer: Observer, level: float) -> Observer:
    return Observer(
        observer.row, observer.column, observer.height - level * observer.absolute, observer.absolute
    )


def _count_ones(bits: Array) -> Array:
    """By adding neighbouring bits, then pairs, then fours; a product gathers the bytes."""
    ones, kind = np.iinfo(bits.dtype).max, bits.dtype.type
    pairs = bits - ((bits >> kind(1)) & kind(ones // 3))
    fours = (pairs & kind(ones // 5)) + ((pairs >> kind(2)) & kind(ones // 5))
    octets = (fours + (fours >> kind(4))) & kind(ones // 17)
    return np.asarray((octets * kind(ones // 255)) >> kind(8 * bits.itemsize - 8), np.uint8)
