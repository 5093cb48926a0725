"""What one observer sees on several surfaces at once.

The view is cut into four wedges. Each is swept line by line, away from the observer, carrying the
horizon on a fan of fixed rays that are at most a cell apart. A ray meets the ground wherever it crosses
a row or a column, so even a wall one cell thick does not leak. A cell is tested against the two rays
beside it, and nothing interpolated between rays is carried on, so errors do not grow into streaks.

Along a ray, distance is proportional to the number of lines crossed. A horizon is therefore kept as a
rise per line, which makes the sweep the same for cells of any shape. The geometry is the same for all
surfaces, which lie on the last axis, so each look-up moves a whole row of them.

Much of a view lies deep below the horizon. Over each block of lines, only the rays that pass a summit high
enough are followed, and only their cells are read, which changes no result.
"""

from __future__ import annotations

import math
from collections.abc import Callable, Iterator
from dataclasses import dataclass

import numpy as np

from ..numerics.arrays import Array
from ..runtime.parallel import checkpoint
from ..space.grid import Window
from ..space.ground import Ground
from .rays import Allowance, Block, Paths, packed
from .sight import Observer, Sector, Sight
from .summits import SQUARE

#: The height that stands for nodata: it blocks nothing, and unlike NaN it vanishes when weighted by 0.
VOID = np.float32(-1e20)

#: Takes the numbers of some cells, counted row by row, and the height to be seen there on each surface.
HeightSink = Callable[[Array, Array], None]

_LEAST_RAYS = 96
# The lines of a block. Beyond those that are near, horizons change slowly, and a block has twice as many.
_LINES, _NEAR = 16, 256
# In height units: more than float32's rounding can add to a summit.
_ROUNDING = 0.05


@dataclass(frozen=True, eq=False)
class Surfaces:
    """Contiguous float32 `heights` of shape (rows, columns or more, count), with a count of 1, 8, 16, 32 or 64.

    `obstacles` stand on every surface and block the view, but neither eye nor target stands on them.
    `summits` are at least as high as both together.
    """

    heights: Array
    summits: Array
    obstacles: Array | None = None


class Wedge:
    """The quarter of a view that faces down, up, right or left (`side` 0 to 3) in arrays that cover `scene`.

    `metres` is the length of the height unit.
    """

    def __init__(
        self, observer: Observer, sight: Sight, ground: Ground, scene: Window, metres: float, side: int
    ) -> None:
        self.observer, self._sight, self._ground, self._scene = observer, sight, ground, scene
        self._drop = sight.drop / metres
        self._axis, self._direction = side // 2, 1 - 2 * (side % 2)
        window = observer.window(sight.radius, ground)
        #: The observer's place in the scene's arrays, along the wedge and across it.
        self._origin = (observer.row - scene.row, observer.column - scene.column)[:: 1 - 2 * self._axis]
        position = observer.row - window.row, observer.column - window.column
        start, self._middle = position[self._axis], position[1 - self._axis]
        self._width = window.shape[1 - self._axis]
        self._length = start if self._direction < 0 else window.shape[self._axis] - 1 - start
        # Ray j runs (j − fan) ÷ fan cells sideways for each line.
        self._fan = max(self._length, _LEAST_RAYS)
        #: Its share of the cells that the observer looks over.
        self.cells = window.cells / 4
        self._kept: list[Block] = []
        self._allowance = Allowance(0)

    @property
    def idle(self) -> bool:
        """Whether the whole wedge lies outside the sector."""
        sector = self._sight.sector
        if sector is None or not self._ground.is_uniform:
            return False
        # The cells of a line some way out, and a sector that is wider by more than their spacing.
        line, side = np.full(1, self._direction * _LEAST_RAYS), np.arange(-_LEAST_RAYS, _LEAST_RAYS + 1)
        rows, columns = (line, side)[:: 1 - 2 * self._axis]
        wider = Sector(sector.start - 10, sector.width + 20)
        observer = self.observer
        return not observer.faces(observer.row + rows, observer.column + columns, self._ground, wider).any()

    def keep_geometry(self, allowance: Allowance) -> None:
        """Spare each sweep the making of its blocks, for 7 bytes a cell, and of as many paths as are allowed."""
        self._kept, self._allowance = list(self._blocks()), allowance

    def sweep(self, surfaces: Surfaces, sink: HeightSink | None = None) -> list[tuple[Array, Array]]:
        """The numbers of some cells, and for each an integer with a bit for each surface on which it is seen."""
        count, target = surfaces.heights.shape[2], np.float32(self._sight.target_height)
        below = surfaces.heights.swapaxes(0, self._axis)[self._origin]
        ground = np.zeros(count, np.float32) if self.observer.absolute else below
        eye = np.tile(ground + np.float32(self.observer.height), (self._width, 1))
        lowest = eye - np.float32(max(self._sight.target_height, 0) + _ROUNDING)
        horizon = np.full((2 * self._fan + 1, count), VOID)
        seen = []
        for block in self._kept or self._blocks():
            checkpoint()
            own = horizon[block.ray[0] + self._fan : block.ray[-1] + self._fan + 1]
            if sink:
                live = np.ones(len(own), bool)
            else:
                summits = self._summits(block, surfaces.summits)
                live = block.live(summits - lowest[: len(summits)], own)
            if not live.any():
                continue
            paths = block.paths(live, self._allowance)
            rises = self._rises(block, paths, surfaces.heights, eye)
            found = rises.take(paths.tested, axis=0, mode="clip")
            numbers = self._numbers(block, paths, self._scene.columns)
            if surfaces.obstacles is not None:
                rises[:-1] += (surfaces.obstacles.take(numbers)[..., None] * block.per_line).reshape(-1, 1)
            needed, cells = paths.needed(rises, own), numbers.take(paths.tested)
            if sink or target:
                per_line = block.per_line[:, 0].take(paths.tested // paths.side.size, axis=0)
                if sink:
                    sink(cells, (needed - found) / per_line)
                found += target * per_line
            seen.append((cells.astype(np.int32), packed(found >= needed)))
        return seen

    def _summits(self, block: Block, summits: Array) -> Array:
        """The highest over a block's lines, in each square from side to side."""
        along, across = self._origin
        near, far = sorted((along + self._direction * block.line[end, 0]) // SQUARE for end in (0, -1))
        left, right = ((across + block.side[end]) // SQUARE for end in (0, -1))
        # A copy first, since across the rows `max` would take one short run after another.
        squares = summits.view(f"V{summits[0, 0].nbytes}").swapaxes(0, self._axis)
        return np.asarray(
            np.ascontiguousarray(squares[near : far + 1, left : right + 1]).view(np.float32).max(axis=0)
        )

    def _numbers(self, block: Block, paths: Paths, columns: int) -> Array:
        """Where the cells that are passed lie in a flattened array with so many columns."""
        (along, across), steps = self._origin, (columns, 1)[:: 1 - 2 * self._axis]
        return np.asarray(
            (along + self._direction * block.line) * steps[0] + (across + paths.side) * steps[1]
        )

    def _rises(self, block: Block, paths: Paths, heights: Array, eye: Array) -> Array:
        """A row for each cell that is passed, and one more that is VOID."""
        numbers, count = self._numbers(block, paths, heights.shape[1]), heights.shape[2]
        rows = np.empty((numbers.size + 1, count), np.float32)
        rows[-1] = VOID
        rises = rows[:-1].reshape(*numbers.shape, count)
        heights.reshape(-1, count).take(numbers, axis=0, out=rises, mode="clip")
        rises -= eye[: paths.side.size]
        if self._drop:
            rises -= paths.drop
        rises *= block.per_line
        if block.line[0, 0] == 0:
            rises[0] = VOID
        return rows

    def _blocks(self) -> Iterator[Block]:
        first = 0
        while first < self._length:
            last = min(first + _LINES * (1 if first < _NEAR else 2), self._length)
            yield self._block(first, last)
            first = last

    def _block(self, first: int, last: int) -> Block:
        fan, middle = self._fan, self._middle
        left, right = max(-last, -middle), min(last, self._width - 1 - middle)
        ray = np.arange(
            max(math.floor(left * fan / (first + 1)), -fan),
            min(math.ceil(right * fan / (first + 1)), fan) + 1,
        )
        line, side = np.arange(first, last + 1)[:, None], np.arange(left, right + 1)
        tested = line[1:]
        offsets = (self._direction * line, side)[:: 1 - 2 * self._axis]
        cells = self.observer.row + offsets[0], self.observer.column + offsets[1]
        squares = self.observer.squared_distances(*cells, self._ground)
        # The diagonals belong to the wedges that face up and down.
        owned = (np.abs(side) <= tested - self._axis) & (squares[1:] <= self._sight.radius**2)
        if self._sight.sector:
            owned &= self.observer.faces(*cells, self._ground, self._sight.sector)[1:]
        drop = (self._drop * squares).astype(np.float32)
        return Block(line, side, ray, fan, drop, owned, (self._origin[1] + left) % SQUARE)
