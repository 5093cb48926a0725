"""The points of a QGIS layer, honouring its selection, filter and unsaved edits."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from typing import Any

import numpy as np
from qgis import core
from qgis.core import (
    QgsFeature,
    QgsFeatureRequest,
    QgsProcessingFeatureSourceDefinition,
    QgsProviderRegistry,
    QgsVectorLayer,
    QgsWkbTypes,
)
from qgis.PyQt.QtCore import QDate, QDateTime

from ...core.exceptions import InputError
from ...core.language import tr
from ...core.progress import Progress
from ...geodata.point_files import PointArrays, read_in_bulk
from .compat import _first
from .values import Values, wkt_of

_NOWHERE = (math.nan, math.nan, math.nan)
_CHECK_EVERY = 2048
_NOT_POINTS = [
    _first(core, f"Qgis.GeometryType.{kind}", f"QgsWkbTypes.GeometryType.{kind}Geometry")
    for kind in ("Line", "Polygon")
]
_SKIP_CHECKS = _first(
    core,
    "Qgis.ProcessingFeatureSourceFlag.SkipGeometryValidityChecks",
    "QgsProcessingFeatureSource.Flag.FlagSkipGeometryValidityChecks",
)


class PointLayer:
    """The layer that a parameter names: points, or a table."""

    def __init__(self, values: Values, name: str) -> None:
        self._layer = layer = values.layers(name)[0]
        self._source = values.algorithm.parameterAsSource(values.parameters, name, values.context)
        self.name: str = layer.name()
        is_vector = isinstance(layer, QgsVectorLayer) and self._source is not None
        #: Whether it has no geometry.
        self.is_table: bool = is_vector and not layer.isSpatial()
        if not is_vector or QgsWkbTypes.geometryType(layer.wkbType()) in _NOT_POINTS:
            raise InputError(
                tr(
                    "{parameter}: “{name}” does not hold points. Use “Extract vertices” or “Centroids” first."
                ).format(parameter=values.label(name), name=self.name)
            )
        self.crs = wkt_of(layer.crs())
        self.headers: list[str] = self._source.fields().names()
        self.has_z: bool = QgsWkbTypes.hasZ(layer.wkbType())
        self._uri = QgsProviderRegistry.instance().decodeUri(layer.providerType(), layer.source())
        self.path: str = self._uri.get("path") or ""
        self.sheet: str = self._uri.get("layerName") or ""
        #: Whether the features are all those of the file, as it is on disk.
        self.is_whole_file = (
            layer.providerType() in ("ogr", "delimitedtext")
            and not (layer.subsetString() or layer.isModified() or _narrowed(values.raw(name)))
            and self.headers == layer.dataProvider().fields().names()
        )

    def first_rows(self, count: int) -> list[list[Any]]:
        return [
            plain_cells(feature.attributes())
            for feature in self._features(QgsFeatureRequest().setLimit(count))
        ]

    def rows(self, progress: Progress) -> list[tuple[int, list[Any]]]:
        """Each feature's id and attributes."""
        return [
            (feature.id(), plain_cells(feature.attributes()))
            for feature in self._features(QgsFeatureRequest(), progress)
        ]

    def read(self, indices: Sequence[int], progress: Progress) -> PointArrays:
        """Every point, with the cells of these fields. A multipoint gives a row for each of its parts."""
        arrays = self._in_bulk(indices, progress)
        if arrays is not None:
            return arrays
        ids, positions, cells = [], [], []
        for feature in self._features(QgsFeatureRequest().setSubsetOfAttributes(list(indices)), progress):
            attributes = feature.attributes()
            for position in _positions(feature):
                ids.append(feature.id())
                positions.extend(position)
                cells.extend([attributes[index] for index in indices])
        columns = [plain_cells(cells[offset :: len(indices)]) for offset in range(len(indices))]
        return PointArrays(np.array(ids, np.int64), np.array(positions, float).reshape(-1, 3), columns)

    def _in_bulk(self, indices: Sequence[int], progress: Progress) -> PointArrays | None:
        fields = self._source.fields()
        plain = (
            self.is_whole_file and self._layer.providerType() == "ogr" and not self._uri.get("openOptions")
        )
        if not plain or not all(fields.at(index).isNumeric() for index in indices):
            return None
        count = self._source.featureCount()
        names = [self.headers[index] for index in indices]
        layer = self.sheet or self._uri.get("layerId") or 0
        return read_in_bulk(self.path, layer, names, count, progress) if count > 0 else None

    def _features(self, request: QgsFeatureRequest, progress: Progress | None = None) -> Iterator[QgsFeature]:
        count = max(self._source.featureCount(), 1)
        for done, feature in enumerate(self._source.getFeatures(request, _SKIP_CHECKS)):
            if progress and not done % _CHECK_EVERY:
                progress(done / count)
            yield feature


def plain_cells(cells: Sequence[Any]) -> list[Any]:
    """Attributes as numbers, text and None."""
    return [cell if isinstance(cell, (float, int, str)) else _other_cell(cell) for cell in cells]


def _other_cell(cell: Any) -> str | None:
    if isinstance(cell, (QDate, QDateTime)) and cell.isValid():
        return str(cell.toString("yyyy-MM-dd" if isinstance(cell, QDate) else "yyyy-MM-dd HH:mm:ss"))
    return None


def _positions(feature: QgsFeature) -> list[tuple[float, float, float]]:
    geometry = feature.geometry()
    if geometry.isEmpty() or geometry.type() in _NOT_POINTS:
        return [_NOWHERE]
    parts = geometry.vertices() if geometry.isMultipart() else [geometry.constGet()]
    return [(part.x(), part.y(), part.z()) for part in parts]


def _narrowed(value: Any) -> bool:
    return isinstance(value, QgsProcessingFeatureSourceDefinition) and bool(
        value.selectedFeaturesOnly or value.featureLimit >= 0 or getattr(value, "filterExpression", "")
    )
