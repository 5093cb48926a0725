"""Running any analysis on one possible terrain after another, and gathering its results.

The analysis runs on the calling thread. Meanwhile other threads write the next terrains and take in the
last result, so at most six terrains and two results are held at once.
"""

from __future__ import annotations

import math
import threading
from collections import deque
from collections.abc import Mapping, Sequence
from concurrent.futures import Future, ThreadPoolExecutor
from contextlib import ExitStack, closing
from dataclasses import replace
from itertools import islice

import numpy as np

from ...core.errors.possible import Terrain
from ...core.runtime.exceptions import InputError
from ...core.runtime.language import tr
from ...core.runtime.parallel import thread_count
from ...core.runtime.progress import Progress
from ...core.simulation.outcomes import CellStatistics, Outcome
from ...core.simulation.terrains import Terrains
from ...core.space.grid import Grid
from ...core.space.preview import Preview
from ...geodata.dtms.dtm import Dtm
from ...geodata.dtms.error_source import ErrorSource
from ...geodata.rasters.bands import Band
from ...geodata.rasters.raster import Raster
from ...geodata.rasters.raster_writer import RasterWriter
from ...geodata.rasters.resampling import sample
from .analyses import Analysis, FileAnalysis

MOST_CELLS = 10**8
_BYTES_PER_CELL = 32
_TRIAL = -1
_STRIP_CELLS = 2**17


class Propagation:
    """Made by trying the analysis once on the DTM as it is."""

    def __init__(
        self, error: ErrorSource, analysis: Analysis, threshold: float | None, progress: Progress
    ) -> None:
        self._error, self._analysis, self._progress = error, analysis, progress
        self._rooms = threading.local()
        dtm = error.dtm
        _check_size(dtm.grid, dtm.name)
        if isinstance(analysis, FileAnalysis) and (dtm.grid.transform[2] or dtm.grid.transform[4]):
            progress.warn(
                tr(
                    "“{name}” is rotated, which many tools get wrong. If the result looks odd, warp it to a "
                    "north-up grid first."
                ).format(name=dtm.name)
            )
        with closing(analysis.terrain(_TRIAL)) as writer:
            for strip in dtm.grid.whole.strips():
                writer.write(strip, dtm.read(strip))
            writer.finish(progress)
        result = analysis.result(_TRIAL)
        #: The result's grid, or None if it is a number.
        self.grid: Grid | None = None
        self.unit = ""
        #: Whether the result is still the heights of the ground, as after smoothing or filling sinks.
        self.heights = False
        self._cells: CellStatistics | None = None
        if isinstance(result, (str, Band)):
            with Raster(result, progress.muted()) as raster:
                self.grid, self.unit = raster.grid, raster.unit_name
                if raster.grid.same_cells(dtm.grid):
                    self.grid = replace(raster.grid, storage=dtm.grid.storage)
                self.heights = _follows(raster, dtm)
            _check_size(raster.grid, tr("Result"))
            self._plain = self._take_raster(result, None)
            self._cells = CellStatistics(threshold)
        else:
            self._plain = result
        self._threshold = threshold
        analysis.discard(_TRIAL)

    def run(self, runs: int, seed: int, progress: Progress) -> Outcome:
        dtm = self._error.dtm
        fields = self._error.terrains(progress)
        patches = [self._error.terrain(window) for window in fields.windows(dtm.grid.whole)]
        values: list[float] = []
        with ThreadPoolExecutor(2 if thread_count() > 2 else 1) as writers, ThreadPoolExecutor(1) as taker:
            pairs = iter(range(-(-runs // 2)))
            writing: deque[Future[None]] = deque()

            def write_ahead(count: int) -> None:
                for number in islice(pairs, max(count - len(writing), 0)):
                    writing.append(writers.submit(self._write_pair, fields, patches, seed, number))

            write_ahead(1)
            taking: Future[float] | None = None
            for run in range(runs):
                if run % 2 == 0:
                    writing.popleft().result()
                    write_ahead(1)
                elif self._cells is None:
                    # A number can take less time than a terrain, so the writers must never stand idle.
                    write_ahead(2)
                result = self._analysis.result(run)
                values += [taking.result()] if taking else []
                taking = taker.submit(self._take, run, result)
                progress((run + 1) / runs)
            values += [taking.result()] if taking else []
        return Outcome.of(values, self._plain, self._threshold, self._cells, progress)

    def write(self, writers: Mapping[str, RasterWriter]) -> dict[str, Preview]:
        """Write OUTPUT, MEAN and PROBABILITY after the runs, and return their previews."""
        previews: dict[str, Preview] = {}
        if self._cells is None or self.grid is None:
            return previews
        for window, rasters in self._cells.rasters():
            self._progress.check()
            for name, values in rasters.items():
                if name not in previews:
                    previews[name] = Preview(self.grid)
                previews[name].add(window, values)
                if name in writers:
                    writers[name].write(window, values)
        return previews

    def _write_pair(self, fields: Terrains, patches: Sequence[Terrain], seed: int, number: int) -> None:
        if not hasattr(self._rooms, "own"):
            self._rooms.own = np.empty(max(fields.room(patch.window) for patch in patches), np.complex64)
        with ExitStack() as stack:
            writers = [
                stack.enter_context(closing(self._analysis.terrain(2 * number + half))) for half in (0, 1)
            ]
            for patch in patches:
                self._progress.check()
                for rows, errors in fields.strips(seed, number, patch, self._rooms.own):
                    strip = replace(patch.window, row=patch.window.row + rows.start, rows=len(errors))
                    for writer, error in zip(writers, (errors.real, errors.imag)):
                        writer.write(strip, patch.centre[rows] - error)
            for writer in writers:
                writer.finish(self._progress)

    def _take(self, run: int, result: float | str | Band) -> float:
        if isinstance(result, (str, Band)):
            result = self._take_raster(result, self._cells)
        self._analysis.discard(run)
        return result

    def _take_raster(self, source: str | Band, cells: CellStatistics | None) -> float:
        """Add a result to the statistics of its cells, and return its mean."""
        with Raster(source, self._progress.muted()) as raster:
            if self.grid and not raster.grid.same_cells(self.grid):
                raise InputError(
                    tr(
                        "The result's grid changes from run to run, so its cells cannot be compared. "
                        "Fix its extent and cell size in PARAMETERS."
                    )
                )
            total, count = 0.0, 0
            for strip in raster.grid.whole.strips(_STRIP_CELLS):
                values = raster.read(strip)
                finite = np.isfinite(values)
                known = values if finite.all() else values[finite]
                total, count = total + float(known.sum(dtype=float)), count + known.size
                if cells:
                    cells.add(strip, values)
        return total / count if count else math.nan


def _follows(result: Raster, dtm: Dtm) -> bool:
    x, y, heights = np.array(dtm.record().heights).reshape(-1, 3).T
    misses = np.abs(sample(result, x, y) - heights)
    return bool(heights.size and np.sum(misses <= 0.1 * np.ptp(heights)) > np.isfinite(misses).sum() / 2)


def _check_size(grid: Grid, name: str) -> None:
    if grid.whole.cells > MOST_CELLS:
        raise InputError(
            tr(
                "“{name}” has {cells:,} cells, which need about {size} GB of memory; the limit is {limit:,} cells. "
                "Clip it to the area of interest, or use larger cells."
            ).format(
                name=name,
                cells=grid.whole.cells,
                size=math.ceil(grid.whole.cells * _BYTES_PER_CELL / 1e9),
                limit=MOST_CELLS,
            )
        )
