"""Reading a layer of polygons as one area."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

import numpy as np
from qgis.core import QgsFeatureRequest, QgsGeometry, QgsProcessingFeatureSource

from ...core.arrays import Array
from ...core.exceptions import InputError
from ...core.language import tr
from ...core.polygons import Polygons, signed_area
from ...geodata.crs import same_crs, transform_points
from .values import Values, wkt_of

# A straight edge bends in another CRS, so it is cut into steps of this share of the layer's size.
_STEP = 1 / 200


def polygon_crs(values: Values, name: str) -> str:
    """The CRS of a polygon parameter; empty if it has none or is not given."""
    return wkt_of(_source(values, name).sourceCrs()) if values.given(name) else ""


def read_polygons(values: Values, name: str, crs: str = "") -> Polygons | None:
    """The union of a parameter's polygons in `crs` (by default, their own); None if it is not given."""
    if not values.given(name):
        return None
    source = _source(values, name)
    own = wkt_of(source.sourceCrs())
    union = QgsGeometry.unaryUnion(list(_valid_polygons(source)))
    if not union.area() > 0:
        raise InputError(
            tr("{parameter} has no polygons. Choose another layer, or leave it empty.").format(
                parameter=values.label(name)
            )
        )
    if same_crs(own, crs):
        return Polygons(list(_rings(union)))
    box = union.boundingBox()
    dense = union.densifyByDistance(_STEP * max(box.width(), box.height()))
    polygons = Polygons(list(_rings(dense))).mapped(lambda x, y: transform_points(x, y, own, crs))
    if not np.isfinite(polygons.bounds).all():
        raise InputError(
            tr("{parameter} cannot be transformed to the CRS of the other inputs. Check its CRS.").format(
                parameter=values.label(name)
            )
        )
    return polygons


def _source(values: Values, name: str) -> Any:
    return values.algorithm.parameterAsSource(values.parameters, name, values.context)


def _valid_polygons(source: Any) -> Iterator[QgsGeometry]:
    # Hand-drawn outlines often cross themselves. They are mended here, so QGIS need not refuse them.
    request = QgsFeatureRequest().setNoAttributes()
    for feature in source.getFeatures(
        request, QgsProcessingFeatureSource.Flag.FlagSkipGeometryValidityChecks
    ):
        geometry = feature.geometry()
        if geometry.area() > 0 or not geometry.isGeosValid():
            geometry.convertToStraightSegment()
            yield from (part for part in geometry.makeValid().asGeometryCollection() if part.area() > 0)


def _rings(union: QgsGeometry) -> Iterator[Array]:
    for part in union.asGeometryCollection():
        for number, corners in enumerate(part.asPolygon()):
            ring = np.array([(corner.x(), corner.y()) for corner in corners])
            yield ring if (signed_area(ring) > 0) == (number == 0) else ring[::-1]
