"""Writing a Float32 raster window by window, in any format that GDAL can hold it in."""

from __future__ import annotations

import os
import re
import shutil
from collections.abc import Callable, Sequence
from contextlib import suppress
from dataclasses import replace
from typing import Any

import numpy as np

from ...core.numerics.arrays import Array
from ...core.runtime.exceptions import OutputError
from ...core.runtime.language import tr
from ...core.runtime.progress import Progress
from ...core.space.grid import TILE_CELLS, Grid, Storage, Window
from ..coordinates.crs import spatial_reference
from ..files.containers import Kind, split_table
from ..files.formats import raster_driver
from ..files.staging import Staging, unwritable, would_lose_layers
from ..gdal_calls import failing_as, gdal, quiet
from .orientation import stored_grid, stored_window, to_stored
from .raster_copy import copy_as

NODATA = -9999.0
_ONE_BAND_DRIVERS = ("AAIGrid", "GPKG", "SAGA", "XYZ", "GS7BG", "RST")
_NORTH_UP_DRIVERS = (*_ONE_BAND_DRIVERS, "EHdr", "netCDF")
_MOST_BANDS = 65_535
_CELLS_AT_ONCE = 2**21


def reserve_raster(staging: Staging, path: str) -> str:
    """Check a raster output before the work, and return the path to give its `RasterWriter`."""
    file = split_table(path)[0]
    if raster_driver(file) != "GPKG" and _holds_other_layers(file):
        raise would_lose_layers(file)
    return staging.reserve(path, Kind.RASTER)


def _holds_other_layers(file: str) -> bool:
    """Whether it has features, or several variables or pages other than the bands of one raster."""
    with quiet(), suppress(RuntimeError):
        if not os.path.isfile(file):
            return False
        dataset = gdal.OpenEx(file, gdal.OF_RASTER | (gdal.OF_VECTOR if file.lower().endswith(".nc") else 0))
        if dataset is not None:
            names = [name for name, _ in dataset.GetSubDatasets()]
            layers = map(dataset.GetLayer, range(dataset.GetLayerCount()))
            return any(layer.GetLayerDefn().GetGeomFieldCount() for layer in layers) or not all(
                re.search(r":Band\d+$", name) for name in names
            )
    return False


class RasterWriter:
    """An output raster. NaN is written as nodata, and so is every cell that is never written.

    Call `finish` to complete the file, and `close` in any case.
    """

    def __init__(self, path: str, grid: Grid, bands: Sequence[str] = ("",), unit: str = "") -> None:
        self.grid = grid
        self.path, self._bands = path, bands
        #: It may be set until the first `write`.
        self.unit = unit
        self.driver = raster_driver(path)
        # Other formats are copied from a GeoTIFF, since many cannot be written in pieces.
        self._tiff = path if self.driver == "GTiff" else path + ".part.tif"
        self._dataset: Any = None
        #: The items of the default domain. They may be added at any time before `finish`.
        self.metadata: dict[str, str] = {}
        #: Called at the end of `finish`, when the file is closed.
        self.on_finish: list[Callable[[], None]] = []
        self._check_format()
        needed, free = 4 * grid.whole.cells * len(bands), shutil.disk_usage(os.path.dirname(path) or ".").free
        if needed > free:
            raise self._failed(
                tr("it needs {needed:,.0f} MB, and the disk has {free:,.0f} MB free").format(
                    needed=needed / 1e6, free=free / 1e6
                )
            )

    def write(self, window: Window, values: Array, band: int = 1) -> None:
        """Store the values of a window."""
        with failing_as(self._failed):
            if self._dataset is None:
                self._create(window)
            target = self._dataset.GetRasterBand(band)
            for strip in window.strips(_CELLS_AT_ONCE):
                own = to_stored(self.grid.storage, values[strip.within(window)])
                part = np.ascontiguousarray(own, np.float32)
                if not (known := np.isfinite(part)).all():
                    part = part.copy()
                    np.copyto(part, NODATA, where=~known)
                stored = stored_window(self.grid, strip)
                if target.WriteArray(part, stored.column, stored.row) or target.FlushCache():
                    raise RuntimeError(gdal.GetLastErrorMsg())

    def finish(self, progress: Progress) -> None:
        """Complete the file in its final format."""
        with failing_as(self._failed):
            if self._dataset is None:
                self._create(self.grid.whole)
            for key, value in self.metadata.items():
                self._dataset.SetMetadataItem(key, value)
            self._dataset.FlushCache()
            if self.driver != "GTiff":
                copy_as(self._dataset, self.path, self.driver, progress)
            self._dataset = None
        if self.driver != "GTiff":
            gdal.GetDriverByName("GTiff").Delete(self._tiff)
        for step in self.on_finish:
            step()

    def close(self) -> None:
        """Let go of the file, finished or not."""
        with quiet():
            self._dataset = None

    def _check_format(self) -> None:
        name = os.path.basename(self.path)
        if len(self._bands) > (1 if self.driver in _ONE_BAND_DRIVERS else _MOST_BANDS):
            raise OutputError(
                tr("“{name}” cannot hold {count} bands. Use .tif, with at most 65,535.").format(
                    name=name, count=len(self._bands)
                )
            )
        if self.driver in _NORTH_UP_DRIVERS:
            if self.grid.transform[2] or self.grid.transform[4]:
                raise OutputError(tr("“{name}” cannot hold a rotated grid. Use .tif.").format(name=name))
            self.grid = replace(self.grid, storage=Storage())

    def _create(self, first: Window) -> None:
        stored = stored_grid(self.grid)
        # Unwritten blocks stay out of the file, so that a cancelled run need not fill them on closing.
        options = ["BIGTIFF=IF_NEEDED", "INTERLEAVE=BAND", "SPARSE_OK=TRUE"]
        if stored_window(self.grid, first).columns < stored.columns:
            options.append("TILED=YES")
        else:
            options.append(f"BLOCKYSIZE={max(min(first.rows, TILE_CELLS // stored.columns), 1)}")
        self._dataset = dataset = gdal.GetDriverByName("GTiff").Create(
            self._tiff, stored.columns, stored.rows, len(self._bands), gdal.GDT_Float32, options
        )
        if dataset is None:
            raise RuntimeError(gdal.GetLastErrorMsg())
        dataset.SetGeoTransform(stored.transform)
        if stored.crs:
            dataset.SetSpatialRef(spatial_reference(stored.crs))
        for number, description in enumerate(self._bands, 1):
            band = dataset.GetRasterBand(number)
            band.SetNoDataValue(NODATA)
            band.SetDescription(description)
            band.SetUnitType(self.unit)

    def _failed(self, reason: str) -> OutputError:
        return unwritable(os.path.basename(self.path), reason)


class RasterRewriter(RasterWriter):
    """New values for every cell of a GeoTIFF that a `RasterWriter` made on the same grid.

    That is much quicker than deleting the file and writing another, whose pages the system must find anew.
    """

    def _create(self, first: Window) -> None:
        self._dataset = gdal.Open(self._tiff, gdal.GA_Update)
        if self._dataset is None:
            raise RuntimeError(gdal.GetLastErrorMsg())
