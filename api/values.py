"""What callers pass in and get back."""

from __future__ import annotations

import os
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any, Union

import numpy as np

from ..core.errors import model
from ..core.errors.model_file import format_error_model, parse_error_model
from ..core.exceptions import InputError
from ..core.geostatistics.models import correlation_model as correlation_of
from ..core.language import tr
from ..geodata.bands import ArrayBand
from ..geodata.staging import Staging
from ..geodata.text_files import read_document, write_text
from . import arguments

FilePath = Union[str, "os.PathLike[str]"]
# The names of the rasters to return as arrays, or a file for each name (None for an array).
Outputs = Union[Sequence[str], Mapping[str, Union[FilePath, None]]]


class Surface:
    """A raster in memory: rows from north to south, everything in metres, NaN or a mask for nodata.

    `cell_size` is one number or (width, height). `corner` is the x and y of the north-west corner.
    """

    def __init__(
        self, values: Any, cell_size: float | tuple[float, float], corner: tuple[float, float] = (0, 0)
    ) -> None:
        cells = np.asanyarray(values)
        if cells.ndim != 2 or cells.dtype.kind not in "iuf":
            raise InputError(tr("A Surface needs a two-dimensional array of real numbers."))
        sizes = np.ravel(cell_size).tolist()
        width, height = arguments.columns("cell_size", sizes * 2 if len(sizes) == 1 else sizes, 2)
        x, y = (arguments.number("corner", end[0]) for end in arguments.columns("corner", corner, 2))
        across, down = (arguments.number("cell_size", size[0], 1e-9) for size in (width, height))
        self._band = ArrayBand(cells, (x, across, 0.0, y, 0.0, -down))


class ErrorModel:
    """The size and correlation of a DTM's error. `sigma` and `bias` are in the DTM's height unit.

    `correlation_length` is in metres, 0 for none; the model is "exponential", "spherical" or "gaussian".
    Nested, anisotropic and slope-dependent models come from a file, by `read`.
    """

    def __init__(
        self,
        sigma: float,
        correlation_length: float = 0.0,
        correlation_model: str = "exponential",
        bias: float = 0.0,
    ) -> None:
        correlation = correlation_of(
            arguments.word("correlation_model", correlation_model, model.SIMPLE_CORRELATIONS),
            arguments.number("correlation_length", correlation_length, 0),
        )
        self._model = model.ErrorModel(
            arguments.number("sigma", sigma, 0), correlation, arguments.number("bias", bias)
        )

    @classmethod
    def read(cls, path: FilePath) -> ErrorModel:
        """The model in an error model file."""
        return cls._of(read_document(os.fspath(path), parse_error_model))

    def save(self, path: FilePath) -> None:
        """Write an error model file, which the QGIS algorithms take too."""
        with Staging() as staging:
            write_text(staging.reserve(os.fspath(path)), format_error_model(self._model))
            staging.commit()

    @property
    def sigma(self) -> float:
        """The standard deviation of the error."""
        return self._model.sigma

    @property
    def bias(self) -> float:
        """The mean of DTM − truth."""
        return self._model.bias

    def __repr__(self) -> str:
        return f"<ErrorModel {self._model.describe()}>"

    @classmethod
    def _of(cls, inner: model.ErrorModel) -> ErrorModel:
        made = cls.__new__(cls)
        made._model = inner
        return made


@dataclass(frozen=True, eq=False)
class Result:
    """What a function found. `result[NAME]` is a number, an array (NaN for nodata) or the path of a file.

    `outputs` holds them all, under the names that the algorithm of the same name gives them.
    `error_model` is set by the functions that make one, and `notes` are the lines of the log.
    """

    outputs: Mapping[str, Any]
    error_model: ErrorModel | None
    notes: tuple[str, ...]

    def __getitem__(self, name: str) -> Any:
        return self.outputs[name]


RasterInput = Union[FilePath, Surface]
