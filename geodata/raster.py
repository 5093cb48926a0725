"""Reading one band of a raster: north-up, scaled, with NaN for every kind of nodata."""

from __future__ import annotations

import os
from typing import Any

import numpy as np
from osgeo import gdal, gdal_array

from ..core.arrays import Array
from ..core.exceptions import InputError
from ..core.grid import Window
from ..core.language import tr
from ..core.preview import Preview
from ..core.progress import Progress
from .crs import to_wkt
from .gdal_calls import configured, failing_as
from .orientation import from_stored, north_up_grid, stored_window

_UNDECLARED_NODATA = (-9999, -32767, -32768, -99999)
_HUGE = 1e30
# GDAL's block cache may take 5 % of the machine's memory, so it is emptied after this many cells.
_CACHED_CELLS = 2**23
_WEB_DRIVERS = ("WMS", "WMTS")


class Raster:
    """An open band. It belongs to the thread that opened it; close it, or use it in a `with`.

    `name` is what messages call it, and `crs` overrides the file's.
    """

    def __init__(self, path: str, progress: Progress, band: int = 1, name: str = "", crs: str = "") -> None:
        self.path = path
        self.name = name or os.path.basename(path)
        self._progress = progress
        self._cached = 0
        self._dataset = dataset = self._open()
        if not 1 <= band <= dataset.RasterCount:
            raise InputError(
                tr("“{name}” has no band {band}: it has {count}.").format(
                    name=self.name, band=band, count=dataset.RasterCount
                )
            )
        self._band = dataset.GetRasterBand(band)
        self.files: list[str] = dataset.GetFileList() or []
        self.unit_name: str = self._band.GetUnitType() or ""
        reference = dataset.GetSpatialRef()
        crs = crs or (to_wkt(reference) if reference else "")
        self.grid = north_up_grid(dataset.RasterYSize, dataset.RasterXSize, self._geotransform(), crs)
        self._scale, self._offset = self._band.GetScale() or 1.0, self._band.GetOffset() or 0.0
        self._nodata = self._band.GetNoDataValue()
        self._masked = not self._band.GetMaskFlags() & (gdal.GMF_ALL_VALID | gdal.GMF_NODATA)
        stored = np.dtype(gdal_array.GDALTypeCodeToNumericTypeCode(self._band.DataType))
        if stored.kind == "c":
            raise InputError(tr("“{name}” holds complex numbers, not heights.").format(name=self.name))
        #: The step between the values that an integer raster can hold; 0 for floating point.
        self.step: float = abs(self._scale) if stored.kind in "iu" else 0.0
        fits = np.can_cast(stored, np.float32) and (self._scale, self._offset) == (1, 0)
        #: float32 where that loses nothing, else float64.
        self.dtype = np.dtype(np.float32 if fits else np.float64)

    def __enter__(self) -> Any:
        return self

    def __exit__(self, *_: object) -> None:
        self.close()

    def close(self) -> None:
        self._band = self._dataset = None

    def read(self, window: Window | None = None) -> Array:
        """The values of a window (by default, all). Whatever lies beyond the raster is NaN."""
        window = window or self.grid.whole
        inside = window.clipped(self.grid.whole)
        values = np.empty(window.shape, self.dtype)
        rows, columns = inside.within(window)
        if not inside.cells:
            values[:] = np.nan
            return values
        values[: rows.start] = values[rows.stop :] = np.nan
        values[:, : columns.start] = values[:, columns.stop :] = np.nan
        for strip in inside.strips(_CACHED_CELLS):
            self._progress.check()
            self._read_into(values[strip.within(window)], strip)
        return values

    def preview(self, progress: Progress) -> Preview:
        """A thinned copy, from one pass over the raster."""
        preview = Preview(self.grid)
        strips = self.grid.whole.strips()
        for done, strip in enumerate(strips):
            progress(done / len(strips))
            preview.add(strip, self.read(strip))
        return preview

    def _open(self) -> Any:
        with configured(GTIFF_DIRECT_IO="YES", GTIFF_REPORT_COMPD_CS="YES"), failing_as(self._unreadable):
            dataset = gdal.OpenEx(self.path, gdal.OF_RASTER | gdal.OF_VERBOSE_ERROR)
            if dataset is None:
                raise RuntimeError(gdal.GetLastErrorMsg())
            # The CRS is read on first use, and keeps its vertical part only under the option above.
            dataset.GetSpatialRef()
            gdal.ErrorReset()
        if dataset.GetDriver().ShortName in _WEB_DRIVERS:
            raise web_map_error(self.name)
        return dataset

    def _geotransform(self) -> tuple[float, ...]:
        transform = self._dataset.GetGeoTransform(can_return_null=True)
        if transform is None:
            self._progress.warn(
                tr("“{name}” is not georeferenced. Its cells are taken to be 1 unit wide.").format(
                    name=self.name
                )
            )
            return 0.0, 1.0, 0.0, 0.0, 0.0, -1.0
        if not abs(transform[1] * transform[5] - transform[2] * transform[4]) > 0:
            raise InputError(
                tr("The cells of “{name}” have no size. Georeference it again.").format(name=self.name)
            )
        return tuple(transform)

    def _read_into(self, values: Array, window: Window) -> None:
        stored = stored_window(self.grid, window)
        place = (stored.column, stored.row, stored.columns, stored.rows)
        with failing_as(self._unreadable):
            raw = self._band.ReadAsArray(*place)
            mask = self._band.GetMaskBand().ReadAsArray(*place) if self._masked else None
            if raw is None:
                raise RuntimeError(gdal.GetLastErrorMsg())
            self._cached += window.cells
            if self._cached >= _CACHED_CELLS:
                self._empty_cache()
        values[:] = from_stored(self.grid.storage, raw)
        missing = self._missing(raw, mask)
        if missing is not None:
            np.copyto(values, np.nan, where=from_stored(self.grid.storage, missing))
        if (self._scale, self._offset) != (1, 0):
            values *= self._scale
            values += self._offset

    def _empty_cache(self) -> None:
        self._dataset.FlushCache()
        if self._masked:
            self._band.GetMaskBand().FlushCache()
        self._cached = 0

    def _missing(self, raw: Array, mask: Array | None) -> Array | None:
        """Which cells are nodata. Most tiles have none, and their range alone shows it."""
        low, high = float(raw.min()), float(raw.max())
        missing = None if mask is None else mask == 0
        nodata = self._nodata
        if nodata is not None and raw.dtype == np.float32 and abs(nodata) < _HUGE:
            nodata = float(np.float32(nodata))
        declared = nodata is not None and abs(nodata) < _HUGE and not (nodata < low or nodata > high)
        if low > max(_UNDECLARED_NODATA) and high < _HUGE and not declared:
            return missing
        if missing is None:
            missing = np.zeros(raw.shape, bool)
        if declared:
            missing |= raw == nodata
        if raw.dtype.kind == "f" and not max(-low, high) < _HUGE:
            missing |= np.abs(raw) >= _HUGE
        for value in _UNDECLARED_NODATA:
            if value != nodata and not value < low and (found := (raw == value) & ~missing).any():
                missing |= found
                self._progress.warn(
                    tr(
                        "“{name}” has cells of {value} that are not declared as nodata. They are taken as nodata."
                    ).format(name=self.name, value=value)
                )
        return missing

    def _unreadable(self, reason: str) -> InputError:
        return InputError(
            tr("The raster “{name}” cannot be read: {reason}").format(name=self.name, reason=reason)
        )


def web_map_error(name: str) -> InputError:
    """The refusal of a layer that is not a raster file."""
    return InputError(
        tr(
            "“{name}” is a web map or another service, not a raster file. Download the values "
            "themselves, or export the layer as a raw-data GeoTIFF, and use that file."
        ).format(name=name)
    )
