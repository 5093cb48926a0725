"""Columns of values as the features of a vector output."""

from __future__ import annotations

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any, Union

import numpy as np
from qgis.core import QgsFeature, QgsFeatureSink, QgsField, QgsFields, QgsGeometry, QgsPoint

from ...core.arrays import Array
from ...core.exceptions import OutputError
from ...core.gridding.sites import batches
from ...core.language import tr
from ...core.progress import Progress
from ...geodata import spreadsheet_writer
from ...geodata.receiver_files import Waypoints, gpx_lines, inert
from ...geodata.staging import unwritable
from . import compat

Column = Union[Array, Sequence[Any]]

_AT_ONCE = 5000
_WITHOUT_GEOMETRY = (".csv", *spreadsheet_writer.EXTENSIONS)
_GEOPACKAGE_OWN = ("fid", "geom")


@dataclass(frozen=True)
class Features:
    """A table, or points if it has `coordinates`: x, y and perhaps z, in `crs`.

    A column's type follows its values. NaN and None become NULL.
    """

    columns: Mapping[str, Column]
    coordinates: Sequence[Array] = ()
    crs: str = ""
    #: Whether text that a spreadsheet would run as a formula is written so that it does not.
    formulas_inert: bool = False

    def __len__(self) -> int:
        return len(self.coordinates[0] if self.coordinates else next(iter(self.columns.values())))

    @property
    def geometry_type(self) -> Any:
        return {0: compat.WKB_NONE, 2: compat.WKB_POINT, 3: compat.WKB_POINT_Z}[len(self.coordinates)]

    def fields(self) -> QgsFields:
        fields = QgsFields()
        for name, column in self.columns.items():
            fields.append(QgsField(name, _field_type(column)))
        return fields

    def suited_to(self, extension: str) -> Features:
        """The same features, such that a file of this kind loses and misreads nothing."""
        columns = dict(self.columns)
        if (
            extension in _WITHOUT_GEOMETRY
            and self.coordinates
            and not {"x", "y"} & set(map(str.lower, columns))
        ):
            axes = [axis for axis in zip("xyz", self.coordinates) if axis[0] not in map(str.lower, columns)]
            columns = {**dict(axes), **columns}
        if extension == ".csv":
            columns = {inert(name): column for name, column in columns.items()}
        if extension == ".gpkg":
            columns = {
                f"{name}_" if name.lower() in _GEOPACKAGE_OWN else name: c for name, c in columns.items()
            }
        return replace(self, columns=columns, formulas_inert=extension == ".csv")

    def as_gpx(self, progress: Progress) -> Iterator[str]:
        """Waypoints named by the column “name”, or else by the first, and described by the other text."""
        if not self.coordinates:
            raise OutputError(tr("A table cannot be saved as GPX. Choose CSV or GeoPackage."))
        key = next((name for name in self.columns if name.lower() == "name"), next(iter(self.columns), None))
        texts = [c for name, c in self.columns.items() if name != key and _field_type(c) == compat.TEXT_FIELD]

        def waypoints(part: slice) -> Waypoints:
            x, y, *z = (axis[part] for axis in self.coordinates)
            names = range(part.start + 1, part.stop + 1) if key is None else _plain(self.columns[key][part])
            notes = ["; ".join(filter(None, row)) for row in zip(*(column[part] for column in texts))]
            return Waypoints(
                x, y, ["" if name is None else str(name) for name in names], notes or [""] * len(x), *z
            )

        return gpx_lines(map(waypoints, self._parts(progress)), self.crs)

    def rows(self, progress: Progress) -> Iterator[tuple[Any, ...]]:
        """Each feature's values."""
        for part in self._parts(progress):
            yield from self._rows(part)

    def add_to(self, sink: QgsFeatureSink, destination: str, progress: Progress) -> None:
        fields = self.fields()
        for part in self._parts(progress):
            features = [QgsFeature(fields) for _ in range(part.start, part.stop)]
            for feature, row in zip(features, self._rows(part)):
                feature.setAttributes(list(row))
            for feature, position in zip(features, zip(*(axis[part].tolist() for axis in self.coordinates))):
                feature.setGeometry(QgsGeometry(QgsPoint(*position)))
            if not sink.addFeatures(features):
                raise unwritable(destination, sink.lastError())
        if not sink.flushBuffer():
            raise unwritable(destination, sink.lastError())

    def _parts(self, progress: Progress) -> Iterator[slice]:
        for part in batches(len(self), _AT_ONCE):
            yield part
            progress(part.stop / len(self))

    def _rows(self, part: slice) -> Iterator[tuple[Any, ...]]:
        cells = [_plain(column[part]) for column in self.columns.values()]
        if self.formulas_inert:
            cells = [list(map(inert, column)) for column in cells]
        return zip(*cells)


def _field_type(column: Column) -> Any:
    if not isinstance(column, np.ndarray) or column.dtype == object:
        one_of_each = dict(zip(map(type, column), column)).values()
        column = np.array([value for value in one_of_each if value is not None] or [""])
    kinds = {"f": compat.REAL_FIELD, **dict.fromkeys("iub", compat.INTEGER_FIELD)}
    return kinds.get(column.dtype.kind, compat.TEXT_FIELD)


def _plain(column: Column) -> list[Any]:
    """Python's own types: QGIS drops a feature that holds a numpy scalar."""
    if isinstance(column, np.ndarray) and column.dtype.kind in "iub":
        return list(column.astype(np.int64).tolist())
    if isinstance(column, np.ndarray) and column.dtype != object:
        values = column.tolist()
    else:
        values = [value.item() if isinstance(value, np.generic) else value for value in column]
    return [None if isinstance(value, float) and not math.isfinite(value) else value for value in values]
