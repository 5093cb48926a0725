"""Calling GDAL without changing its process-wide settings, which belong to QGIS."""

from __future__ import annotations

import importlib
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from typing import TYPE_CHECKING, Any

from ..core.exceptions import DtmUncertaintyError
from ..core.language import tr


class _WhenNeeded:
    """A module of GDAL that is imported on first use, so that work on arrays does without it."""

    def __init__(self, name: str) -> None:
        self._name = name

    def __getattr__(self, member: str) -> Any:
        if member.startswith("__"):
            raise AttributeError(member)
        try:
            module = importlib.import_module(f"osgeo.{self._name}")
        except ImportError as error:
            message = tr("Files and coordinate systems need GDAL's Python bindings (osgeo): {reason}")
            raise DtmUncertaintyError(message.format(reason=error)) from error
        return getattr(module, member)


if TYPE_CHECKING:
    from osgeo import gdal, gdal_array, osr
else:
    gdal, gdal_array, osr = map(_WhenNeeded, ("gdal", "gdal_array", "osr"))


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
