"""The highest ground in small squares of cells, which shows at a glance what lies below a horizon."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..numerics.arrays import Array, batches
from ..runtime.parallel import Spread

SQUARE = 4
_VALUES_AT_ONCE = 2**21


def summits_of(surfaces: Array, spread: Spread = map) -> Array:
    """The highest value in each square of the first two axes. Those at the far edges may be cut short.

    >>> summits_of(np.arange(30.0).reshape(5, 6)).tolist()
    [[21.0, 23.0], [27.0, 29.0]]
    """
    summits = np.empty_like(surfaces[::SQUARE, ::SQUARE], order="C")

    def fill(squares: slice) -> None:
        rows = _highest(surfaces[SQUARE * squares.start : SQUARE * squares.stop])
        summits[squares] = _highest(rows.swapaxes(0, 1)).swapaxes(0, 1)

    list(spread(fill, batches(len(summits), _VALUES_AT_ONCE // (SQUARE * surfaces[0].size) + 1)))
    return summits


def _highest(lines: Array) -> Array:
    highest = lines[::SQUARE].copy(order="K")
    for offset in range(1, SQUARE):
        others = lines[offset::SQUARE]
        np.maximum(highest[: len(others)], others, out=highest[: len(others)])
    return highest


@dataclass(frozen=True, eq=False)
class Stretches:
    """Runs of neighbouring rows of a table. Level k has the highest of 2ᵏ rows, and two of those cover any run."""

    levels: int
    first: Array
    second: Array

    @classmethod
    def of(cls, start: Array, stop: Array, rows: int) -> Stretches:
        level = np.frexp(stop - start)[1] - 1
        return cls(int(level.max()) + 1, start + level * rows, stop - (1 << level) + level * rows)

    def highest(self, table: Array) -> Array:
        """A row for each run.

        >>> Stretches.of(np.array([0, 1]), np.array([3, 2]), 3).highest(np.array([[4], [2], [7]])).tolist()
        [[7], [2]]
        """
        levels = np.empty((self.levels, *table.shape), table.dtype)
        levels[0] = table
        for k, (below, above) in enumerate(zip(levels, levels[1:])):
            length = len(table) + 1 - 2 ** (k + 1)
            np.maximum(below[:length], below[2**k : 2**k + length], out=above[:length])
        rows = levels.reshape(-1, table.shape[1])
        highest = rows.take(self.first, axis=0, mode="clip")
        return np.maximum(highest, rows.take(self.second, axis=0, mode="clip"), out=highest)
