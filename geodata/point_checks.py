"""Bringing points into the CRS of a raster, and onto it."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..core.language import tr
from ..core.points import Points
from ..core.progress import Progress
from .crs import crs_name, same_crs, transform_points
from .raster import Raster
from .resampling import sample

_AT_ONCE = 200_000


def in_crs(points: Points, crs: str, progress: Progress) -> Points:
    """The points in another CRS. If either CRS is unknown, the coordinates stay as they are."""
    if not crs:
        return points
    if not points.crs:
        progress.warn(
            tr("“{name}” has no CRS. It is taken to be in {crs}.").format(name=points.name, crs=crs_name(crs))
        )
    if same_crs(points.crs, crs):
        return replace(points, crs=crs)
    progress.note(
        tr("“{name}” is transformed from {source} to {target}.").format(
            name=points.name, source=crs_name(points.crs), target=crs_name(crs)
        )
    )
    x, y = np.empty((2, len(points)))
    for start in range(0, len(points), _AT_ONCE):
        progress.check()
        part = slice(start, start + _AT_ONCE)
        x[part], y[part] = transform_points(points.x[part], points.y[part], points.crs, crs)
    return replace(points, x=x, y=y, crs=crs).drop(np.isnan(x), tr("outside the range of the CRS"), progress)


def on_raster(points: Points, raster: Raster, progress: Progress) -> Points:
    """The points that have a height on a DTM, in its CRS, with that height as their `ground`."""
    points = in_crs(points, raster.grid.crs, progress)
    inside = raster.grid.contains(*raster.grid.to_cells(points.x, points.y))
    points = points.drop(~inside, tr("off the DTM"), progress)
    ground = sample(raster, points.x, points.y)
    return replace(points, ground=ground).drop(np.isnan(ground), tr("on or beside nodata"), progress)
