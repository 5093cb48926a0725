"""The rays of a wedge over a block of its lines: which of them matter, where they meet the ground, and their horizons.

Arrays have a row for each cell or ray, and the surfaces on the last axis. Heights are rises per line.
"""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ..numerics.arrays import Array
from .summits import SQUARE, Stretches

# Kept paths take in whole bundles of rays, so that few later surfaces call for more.
_BUNDLE = 8


@dataclass(frozen=True)
class Interpolation:
    """Values a `share` of the way from the rows `first` to the rows `step` further on.

    A share is less than 1, or a VOID in the first row would swallow the value in the other.
    """

    first: Array
    step: int
    share: Array

    @classmethod
    def of(cls, first: Array, step: int, share: Array) -> Interpolation:
        return cls(first.astype(np.int32).ravel(), step, share.astype(np.float32).reshape(-1, 1))

    def __call__(self, values: Array) -> Array:
        # Several times quicker than a sparse matrix, whose product is not vectorised.
        before = values.take(self.first, axis=0, mode="clip")
        change = values[self.step :].take(self.first, axis=0, mode="clip")
        change -= before
        change *= self.share
        before += change
        return np.asarray(before)


@dataclass(frozen=True)
class Paths:
    """Where the `live` rays of a block run. They pass the cells that lie `side` cells aside on each of its lines.

    Of those cells, the `tested` ones lie between two of the rays.
    """

    live: Array
    side: Array
    drop: Array
    tested: Array
    #: From the cells' rises to the rays': where a ray crosses a line, and where it crosses a grid line
    #: along the wedge on its way to the next. Not every ray does, so `crossings` picks from the latter.
    across: Interpolation
    along: Interpolation
    crossings: Array
    #: From the rays' horizons to the rise that each tested cell must reach.
    sightlines: Interpolation

    @property
    def bytes(self) -> int:
        steps = self.across, self.along, self.sightlines
        parts = self.drop, self.tested, self.crossings, *(step.first for step in steps)
        return sum(part.nbytes for part in (*parts, *(step.share for step in steps)))

    def needed(self, cells: Array, horizon: Array) -> Array:
        """The rise that each tested cell must reach. `horizon` is left as the next block needs it.

        `cells` has one more row, which is VOID.
        """
        rays = np.flatnonzero(self.live)
        rises = self.across(cells).reshape(-1, len(rays), cells.shape[1])
        between = self.along(cells).take(self.crossings, axis=0, mode="clip")
        np.maximum(rises[1:], between[:-1], out=rises[1:])
        before = horizon.take(rays, axis=0)
        for line in rises:
            before = np.maximum(line, before, out=line)
        horizon[rays] = np.maximum(before, between[-1])
        return self.sightlines(rises.reshape(-1, cells.shape[1]))


@dataclass
class Allowance:
    """The bytes of paths that may still be kept. Threads that race for it only make it a little inexact."""

    left: int


@dataclass(eq=False)
class Block:
    """Some lines of a wedge. All but the last raise the horizon, and all but the first are tested.

    `line` is a column of their numbers. A cell lies `side` cells aside, and a ray runs `ray` ÷ `fan` for each line.
    """

    line: Array
    side: Array
    ray: Array
    fan: int
    drop: Array
    #: Which tested cells belong to this wedge and lie within the radius and the sector.
    owned: Array
    #: The cells of its first square of summits that lie before its first side.
    skipped: int
    _kept: Paths | None = None

    @cached_property
    def per_line(self) -> Array:
        return (1 / np.maximum(self.line, 1)).astype(np.float32)[..., None]

    def live(self, summits: Array, horizon: Array) -> Array:
        """The rays that may pass something as high as their horizon on some surface, and the rays beside those.

        `summits` is how far above the eye the ground reaches, with a row for each square from side to side.
        """
        tops = summits - self._least_drop
        rises = np.maximum(tops * self.per_line[0], tops * self.per_line[-1])
        reached = packed(self._squares.highest(rises) >= horizon) != 0
        live = reached.copy()
        live[1:] |= reached[:-1]
        live[:-1] |= reached[1:]
        return live

    def paths(self, live: Array, allowance: Allowance) -> Paths:
        """Of the `live` rays at least. Following others too changes no result."""
        kept = self._kept
        if kept and not (live > kept.live).any():
            return kept
        if allowance.left <= 0:
            return self._paths(live)
        bundles = np.logical_or.reduceat(live | kept.live if kept else live, np.arange(0, live.size, _BUNDLE))
        self._kept = paths = self._paths(np.repeat(bundles, _BUNDLE)[: live.size])
        allowance.left -= paths.bytes - (kept.bytes if kept else 0)
        return paths

    @cached_property
    def _passed(self) -> tuple[Array, Array]:
        """For each ray, the first of the sides that it passes or is tested against, and the one after the last."""
        ends, last = self.line[[0, -1]] * (self.ray / self.fan) - self.side[0], self.side.size - 1
        start, end = np.clip([ends.min(axis=0) - 1, ends.max(axis=0) + 1.001], 0, last).astype(np.int32)
        return start, end + 1

    @cached_property
    def _squares(self) -> Stretches:
        start, stop = self._passed
        first, last = (start + self.skipped) // SQUARE, (stop - 1 + self.skipped) // SQUARE
        return Stretches.of(first, last + 1, len(self._least_drop))

    @cached_property
    def _least_drop(self) -> Array:
        starts = np.maximum(np.arange(-self.skipped, self.side.size, SQUARE), 0)
        return np.asarray(np.minimum.reduceat(self.drop.min(axis=0), starts))[:, None]

    def _paths(self, live: Array) -> Paths:
        rays, size = np.flatnonzero(live), self.side.size
        start, stop = (np.bincount(end[rays], minlength=size + 1) for end in self._passed)
        passed = np.cumsum(start - stop)[:-1] > 0
        # The place of each cell among those that are passed.
        places, width = np.cumsum(passed) - 1, np.count_nonzero(passed)
        before, share = _bracket(self.line[:-1] * self.ray[rays] / self.fan - self.side[0], size)
        across = Interpolation.of(places.take(before) + (self.line[:-1] - self.line[0]) * width, 1, share)
        before, share = _bracket(self.side[passed] * self.fan / self.line[1:] - self.ray[0], live.size)
        tested = np.flatnonzero((live & np.append(live[1:], True)).take(before) & self.owned[:, passed])
        first = (np.cumsum(live) - 1).take(before.take(tested)) + tested // width * rays.size
        return Paths(
            live,
            self.side[passed],
            np.compress(passed, self.drop, axis=1)[..., None],
            (tested + width).astype(np.int32),
            across,
            *self._along(self.ray[rays], places, width),
            Interpolation.of(first, 1, share.take(tested)),
        )

    def _along(self, ray: Array, places: Array, width: int) -> tuple[Interpolation, Array]:
        """The crossings between lines, after one that is VOID, and the number of each ray's among them."""
        line, side, fan, sideways = self.line[:-1], self.side, self.fan, np.abs(ray)
        steps = np.floor((line * sideways + 0.5) / fan) + 1
        met = (steps * fan < (line + 1) * sideways) & (steps <= np.where(ray < 0, -side[0], side[-1]))
        where = np.flatnonzero(met)
        lines = where // len(ray)
        own, steps = ray.take(where - lines * len(ray)), steps.take(where)
        start, distance = lines + line[0], steps * fan / np.abs(own)
        # The far cell's weight for heights, made into one for rises per line.
        share = (distance - start) * (start + 1) / distance
        first = lines * width + places.take(np.copysign(steps, own).astype(np.intp) - side[0])
        numbers = np.zeros(met.shape, np.int32)
        numbers.ravel()[where] = np.arange(1, len(where) + 1)
        return Interpolation.of(np.append(self.line.size * width, first), width, np.append(0, share)), numbers


def packed(visible: Array) -> Array:
    """For each row, an integer with a bit for each surface."""
    count = visible.shape[1]
    if count == 1:
        return visible.view(np.uint8).ravel()
    return np.packbits(visible.ravel(), bitorder="little").view(f"<u{count // 8}")


def _bracket(position: Array, size: int) -> tuple[Array, Array]:
    """The value before each fractional position, and the share of the way to the next. The ends are held."""
    position = np.clip(position, 0, size - 1)
    before = position.astype(np.intp)
    return before, position - before
