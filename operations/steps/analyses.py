"""An analysis that is run on one terrain after another: one that reads a file, or one that takes an array."""

from __future__ import annotations

import shutil
from collections.abc import Callable
from contextlib import suppress
from dataclasses import replace
from pathlib import Path
from typing import Any, Protocol

import numpy as np

from ...core.numerics.arrays import Array
from ...core.runtime.exceptions import InputError
from ...core.runtime.language import tr
from ...core.space.grid import Storage
from ...geodata.dtms.dtm import Dtm
from ...geodata.rasters.array_writer import ArrayWriter
from ...geodata.rasters.bands import ArrayBand, Band
from ...geodata.rasters.orientation import stored_grid
from ...geodata.rasters.raster_writer import RasterRewriter, RasterWriter

#: The name of each terrain's file, without its extension.
TERRAIN_NAME = "simulated_terrain"


class Analysis(Protocol):
    """Each terrain has a number. `label` is what the result is called."""

    label: str

    def terrain(self, run: int) -> RasterWriter | ArrayWriter:
        """Where to write a terrain."""

    def result(self, run: int) -> float | str | Band:
        """Run on a terrain that is finished. The result is a number, or a raster's path or band."""

    def discard(self, run: int) -> None:
        """Let go of a terrain and its result."""


class FileAnalysis:
    """`analyse` takes the path of a DTM that is alone in a folder, and gives a number or a path in that folder."""

    def __init__(self, analyse: Callable[[Path], float | Path], label: str, dtm: Dtm, folder: Path) -> None:
        self._analyse, self.label, self._dtm, self._folder = analyse, label, dtm, folder
        #: The state of each terrain's file before its analysis, and the files that can take new terrains.
        self._states: dict[int, tuple[int, int]] = {}
        self._spare: list[Path] = []

    def terrain(self, run: int) -> RasterWriter:
        self._path(run).parent.mkdir()
        kind = RasterWriter
        with suppress(IndexError, OSError):
            self._spare.pop().rename(self._path(run))
            kind = RasterRewriter
        # Many tools take every raster to be north-up.
        grid = replace(self._dtm.grid, storage=Storage())
        return kind(str(self._path(run)), grid, unit=self._dtm.unit.value)

    def result(self, run: int) -> float | str:
        # A trial has a negative number, and its file may be laid out otherwise.
        if run >= 0:
            self._states[run] = _state(self._path(run))
        result = self._analyse(self._path(run))
        return str(result) if isinstance(result, Path) else result

    def discard(self, run: int) -> None:
        with suppress(OSError):
            if _state(self._path(run)) == self._states.pop(run, None):
                self._spare.append(self._path(run).rename(self._folder / f"spare-{run}.tif"))
        shutil.rmtree(self._path(run).parent, ignore_errors=True)

    def _path(self, run: int) -> Path:
        return self._folder / str(run) / f"{TERRAIN_NAME}.tif"


def _state(file: Path) -> tuple[int, int]:
    """It shows whether an analysis has changed its input."""
    found = file.stat()
    return found.st_size, found.st_mtime_ns


class ArrayAnalysis:
    """`analyse` takes heights, in the order of the DTM's own cells, and gives a number or an array of any shape."""

    def __init__(self, analyse: Callable[[Array], Any], label: str, dtm: Dtm) -> None:
        self._analyse, self.label, self._grid = analyse, label, dtm.grid
        self._terrains: dict[int, ArrayWriter] = {}
        #: That of the results, once there is one.
        self.shape: tuple[int, ...] | None = None

    @property
    def on_grid(self) -> bool:
        """Whether the results have a value for each cell of the DTM."""
        return self.shape == stored_grid(self._grid).shape

    def terrain(self, run: int) -> ArrayWriter:
        self._terrains[run] = ArrayWriter(self._grid)
        return self._terrains[run]

    def result(self, run: int) -> float | Band:
        given = self._analyse(self._terrains[run].values)
        values, stored = np.ma.asarray(given), stored_grid(self._grid)
        if values.dtype.kind not in "biuf" or not values.size or self.shape not in (None, values.shape):
            raise InputError(
                tr(
                    "“{name}” must return a number, or an array of numbers that has the same shape in every run. "
                    "It returned: {result}."
                ).format(name=self.label, result=f"{type(given).__name__} {values.shape or ''}".strip())
            )
        # A copy, since it is read on another thread while the next run may fill the same array.
        self.shape, cells = values.shape, values.astype(float).filled(np.nan)
        if not self.shape:
            return float(cells)
        if self.on_grid:
            return ArrayBand(cells, stored.transform, stored.crs)
        return ArrayBand(cells.reshape(-1, self.shape[-1]), (0, 1, 0, 0, 0, -1))

    def discard(self, run: int) -> None:
        del self._terrains[run]
