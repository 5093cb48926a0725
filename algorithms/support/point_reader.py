"""The one reader of points: any layer, table or survey file becomes `Points`.

`field`, `numbers` and `texts` name the parameters that choose fields, not the fields themselves.
"""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING, Any

import numpy as np

from ...core.arrays import Array
from ...core.exceptions import InputError
from ...core.grid import Grid
from ...core.language import tr
from ...core.number_text import to_numbers
from ...core.points import Points
from ...core.progress import Progress
from ...geodata.dtm import Dtm, unit_label
from ...geodata.point_checks import in_crs, on_raster
from ...geodata.raster import Raster
from ...geodata.survey_files.headers import Role, find_column, height_column, name_column, unit_in, with_role
from ...geodata.survey_files.reading import Wanted, has_wkt_column, open_table, table_points, warn_of_zeros
from ...geodata.survey_files.table import Table, as_text, numeric_columns
from .point_layers import PointLayer
from .point_sets import is_survey_file

if TYPE_CHECKING:
    from .job import Job


def read_survey(
    job: Job,
    dtm: Raster,
    name: str = "POINTS",
    field: str | None = "FIELD",
    *,
    least: int = 1,
    **options: Any,
) -> Points:
    """The points that lie on a DTM, in its CRS and with its height as `ground`. Options as `read_points`."""
    points = read_points(job, name, field, crs=dtm.grid.crs, grid=dtm.grid, least=least, **options)
    stated = unit_in(points.value_name)
    if isinstance(dtm, Dtm) and stated and abs(stated.metres - dtm.unit.metres) > 0.01:
        job.progress.warn(
            tr(
                "The name of the field “{field}” suggests another unit than the DTM's, {unit}. Nothing is converted."
            ).format(field=points.value_name, unit=unit_label(dtm.unit))
        )
    return on_raster(points, dtm, job.progress).require(least)


def read_samples(
    job: Job,
    *,
    least: int = 3,
    name: str = "INPUT",
    field: str = "FIELD",
    transform: bool = True,
    **options: Any,
) -> Points:
    """The SAMPLES set, with TRANSFORM applied. Options as `read_points`."""
    points = read_points(job, name, field, least=least, **options)
    logarithm = (
        transform and job.values.algorithm.parameterDefinition("TRANSFORM") and job.values.choice("TRANSFORM")
    )
    return points.logged() if logarithm else points


def read_points(
    job: Job,
    name: str,
    field: str | None = None,
    *,
    crs: str = "",
    grid: Grid | None = None,
    least: int = 1,
    numbers: Sequence[str] = (),
    texts: Sequence[str] = (),
    named: bool = False,
    progress: Progress | None = None,
) -> Points:
    """The complete points of the parameter `name`, in `crs` or else their own; at least `least` of them.

    Without a `field` they have no values. A table is taken to be in `crs`, and `grid` tells its
    easting from its northing.
    """
    values, progress = job.values, progress or job.progress.part(0, 0)
    if not values.given(name):
        raise InputError(tr("{parameter} is needed.").format(parameter=values.label(name)))
    wanted = Wanted(
        field,
        values.text(field) if field else "",
        {key: values.text(key) for key in numbers if values.text(key)},
        {key: values.text(key) for key in texts if values.text(key)},
        named,
    )
    if is_survey_file(values.raw(name)) and not has_wkt_column(values.raw(name)):
        points = table_points(open_table(values.raw(name), progress), wanted, crs, grid, progress)
    elif (layer := PointLayer(values, name)).is_table:
        points = table_points(_table_of(layer, progress), wanted, crs or layer.crs, grid, progress)
    else:
        points = _layer_points(layer, wanted, progress).complete(progress)
    points = in_crs(points, crs, progress).require(least)
    if field:
        progress.note(
            tr("Points read from “{name}”: {count:,}, with the values of “{field}”.").format(
                name=points.name, count=len(points), field=points.value_name
            )
        )
    return points


def _table_of(layer: PointLayer, progress: Progress) -> Table:
    # QGIS takes a title for the header and knows few separators, so a file is read afresh.
    if layer.is_whole_file and is_survey_file(layer.path):
        return open_table(layer.path, progress, layer.sheet)
    return Table(layer.name, layer.headers, layer.rows(progress))


def _layer_points(layer: PointLayer, wanted: Wanted, progress: Progress, use_z: bool = True) -> Points:
    headers = layer.headers
    value = None
    if wanted.parameter and wanted.value:
        value = find_column(headers, wanted.value, wanted.parameter, layer.name)
    elif wanted.parameter and not (layer.has_z and use_z):
        numeric = numeric_columns(layer.first_rows(200))
        value = height_column(headers, numeric, wanted.parameter, layer.name, progress)
    numbers, texts = (
        {key: find_column(headers, name, key, layer.name) for key, name in group.items()}
        for group in (wanted.numbers, wanted.texts)
    )
    label = name_column(headers) if wanted.named else None
    indices = sorted(
        {index for index in (value, label, *numbers.values(), *texts.values()) if index is not None}
    )
    arrays = layer.read(indices, progress)
    cells = dict(zip(indices, arrays.columns))
    x, y, z = arrays.positions.T
    from_z = bool(wanted.parameter) and value is None
    if from_z and z.size and not np.nan_to_num(z).any():
        # Many programs write a Z of 0 and keep the height in a field.
        if with_role(headers, Role.HEIGHT):
            return _layer_points(layer, wanted, progress, use_z=False)
        warn_of_zeros(layer.name, wanted.parameter or "", progress)

    def as_numbers(index: int) -> Array:
        column = cells[index]
        return column if isinstance(column, np.ndarray) else to_numbers(column, headers[index], progress)

    return Points(
        layer.name,
        layer.crs,
        np.ascontiguousarray(x),
        np.ascontiguousarray(y),
        as_numbers(value)
        if value is not None
        else np.ascontiguousarray(z)
        if from_z
        else np.full(len(x), np.nan),
        arrays.ids,
        value_name=headers[value] if value is not None else "Z" if from_z else "",
        columns={
            **{key: as_numbers(index) for key, index in numbers.items()},
            **{key: as_text(cells[index]) for key, index in texts.items()},
        },
        names=None if label is None else as_text(cells[label]),
    )
