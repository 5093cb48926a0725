"""The numbered draws of one Gaussian field over a whole surface."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from contextlib import contextmanager, nullcontext

from ..numerics.arrays import Array
from ..numerics.montecarlo import generator
from ..runtime.language import tr
from ..runtime.parallel import Workers, checkpoint, thread_count, use_workers
from ..runtime.progress import Progress
from ..space.grid import Window
from ..space.ground import Ground
from ..variograms.models import Variogram
from .fields import CorrelatedField, Waves
from .tiled_field import TiledField

#: The most cells that are drawn in one transform.
MOST_AT_ONCE = 4200**2
_TILE = 1536
_NOTABLE_STRETCH = 1.2


class Realisations:
    """Runs 2n and 2n + 1 are the real and the imaginary part of pair n. Windows are those of the grid.

    The field covers `extent`. If it is `scattered`, only small parts of that will be asked for.
    """

    def __init__(
        self,
        correlation: Variogram,
        extent: Window,
        ground: Ground,
        progress: Progress,
        scattered: bool = False,
    ) -> None:
        self.extent = extent
        self.axes = ground.at(extent.row + (extent.rows - 1) / 2, extent.column + (extent.columns - 1) / 2)
        kind = TiledField if scattered or extent.cells > MOST_AT_ONCE else CorrelatedField
        self._field: TiledField | CorrelatedField = kind(correlation, extent.shape, self.axes)
        if correlation.spatial and not ground.is_uniform:
            _warn_of_stretch(extent, ground, progress)

    def windows(self, window: Window) -> list[Window]:
        """The pieces in which a window is best drawn."""
        return window.split(_TILE, _TILE) if isinstance(self._field, TiledField) else [window]

    def pair(self, seed: int, number: int, window: Window) -> Array:
        rows, columns = window.within(self.extent)
        if isinstance(self._field, TiledField):
            return self._field.pair(seed, number, Window(rows.start, columns.start, *window.shape))
        return self._field.waves.whole(generator(seed, number))[rows, columns]

    def width(self, window: Window) -> int:
        """The length of the rows in which pairs are begun."""
        waves = self._in_steps(window)
        return waves.width if waves else window.columns

    def begin(self, seed: int, number: int, window: Window, begun: Array) -> list[Array]:
        """As `Waves.begin`, for any window."""
        if waves := self._in_steps(window):
            return waves.begin(generator(seed, number), begun)
        for piece in self.windows(window):
            checkpoint()
            begun[piece.within(window)] = self.pair(seed, number, piece)
        return []

    def finish(
        self, window: Window, begun: Array, nodes: Sequence[Array], strips: Sequence[slice]
    ) -> Iterator[Array]:
        """As `Waves.finish`."""
        waves = self._in_steps(window)
        return waves.finish(begun, nodes, strips) if waves else (begun[rows] for rows in strips)

    def _in_steps(self, window: Window) -> Waves | None:
        return (
            self._field.waves if isinstance(self._field, CorrelatedField) and window == self.extent else None
        )


def _warn_of_stretch(extent: Window, ground: Ground, progress: Progress) -> None:
    widths = [
        float(ground.at(row, column).width)
        for row in (extent.row, extent.row + (extent.rows - 1) / 2, extent.row + extent.rows - 1)
        for column in (extent.column, extent.column + extent.columns - 1)
    ]
    if max(widths) > _NOTABLE_STRETCH * min(widths):
        progress.warn(
            tr(
                "The cells are from {least:.3g} to {most:.3g} m wide. The simulated correlation length is right "
                "in the middle and changes with that width. Reproject the DTM if this matters."
            ).format(least=min(widths), most=max(widths))
        )


@contextmanager
def threads_for(cells: int) -> Iterator[None]:
    """Use no more threads than can each draw a field of this size in moderate memory."""
    most = max(2 * MOST_AT_ONCE // cells, 2)
    with use_workers(Workers(most)) if most < thread_count() else nullcontext():
        yield
