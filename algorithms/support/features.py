"""Columns of values as the features of a vector output."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any, Union

import numpy as np
from qgis.core import QgsFeature, QgsFeatureSink, QgsField, QgsFields, QgsGeometry, QgsPoint

from ...core.arrays import Array
from ...core.progress import Progress
from ...geodata.staging import unwritable
from . import compat

Column = Union[Array, Sequence[Any]]

_AT_ONCE = 5000


@dataclass(frozen=True)
class Features:
    """A table, or points if it has `coordinates`: x, y and perhaps z, in `crs`.

    A column's type follows its values. NaN and None become NULL.
    """

    columns: Mapping[str, Column]
    coordinates: Sequence[Array] = ()
    crs: str = ""

    @property
    def geometry_type(self) -> Any:
        return {0: compat.WKB_NONE, 2: compat.WKB_POINT, 3: compat.WKB_POINT_Z}[len(self.coordinates)]

    def fields(self) -> QgsFields:
        fields = QgsFields()
        for name, column in self.columns.items():
            fields.append(QgsField(name, _field_type(column)))
        return fields

    def add_to(self, sink: QgsFeatureSink, destination: str, progress: Progress) -> None:
        count = len(self.coordinates[0] if self.coordinates else next(iter(self.columns.values())))
        fields = self.fields()
        for start in range(0, count, _AT_ONCE):
            progress(start / count)
            part = slice(start, min(start + _AT_ONCE, count))
            features = [QgsFeature(fields) for _ in range(part.start, part.stop)]
            for feature, row in zip(
                features, zip(*(_plain(column[part]) for column in self.columns.values()))
            ):
                feature.setAttributes(list(row))
            for feature, position in zip(features, zip(*(axis[part].tolist() for axis in self.coordinates))):
                feature.setGeometry(QgsGeometry(QgsPoint(*position)))
            if not sink.addFeatures(features):
                raise unwritable(destination, sink.lastError())
        if not sink.flushBuffer():
            raise unwritable(destination, sink.lastError())


def _field_type(column: Column) -> Any:
    if not isinstance(column, np.ndarray) or column.dtype == object:
        column = np.array([value for value in column if value is not None] or [""])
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
