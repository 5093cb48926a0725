"""Calling GDAL without changing its process-wide settings, which belong to QGIS."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from contextlib import contextmanager

from osgeo import gdal

from ..core.exceptions import DtmUncertaintyError


@contextmanager
def quiet() -> Iterator[None]:
    """Keep GDAL's messages off the console."""
    gdal.PushErrorHandler("CPLQuietErrorHandler")
    try:
        yield
    finally:
        gdal.PopErrorHandler()


@contextmanager
def failing_as(error: Callable[[str], DtmUncertaintyError]) -> Iterator[None]:
    """Raise `error(reason)` if GDAL fails in the block, whether or not it is set to raise exceptions."""
    with quiet():
        gdal.ErrorReset()
        try:
            yield
        except RuntimeError as failure:
            raise error(str(failure)) from failure
        if gdal.GetLastErrorType() >= gdal.CE_Failure:
            raise error(gdal.GetLastErrorMsg())


@contextmanager
def configured(**options: str) -> Iterator[None]:
    """Set GDAL options for this thread and this block."""
    earlier = {key: gdal.GetThreadLocalConfigOption(key, None) for key in options}
    for key, value in options.items():
        gdal.SetThreadLocalConfigOption(key, value)
    try:
        yield
    finally:
        for key, value in earlier.items():
            gdal.SetThreadLocalConfigOption(key, value)
