"""From a survey file to points."""

from __future__ import annotations

import codecs
import os
import re
from collections.abc import Mapping
from dataclasses import dataclass, field, replace

import numpy as np

from ...core.arrays import Array
from ...core.exceptions import InputError
from ...core.grid import Grid
from ...core.language import tr
from ...core.number_text import is_number, to_numbers
from ...core.points import Points
from ...core.progress import Progress
from ..crs import crs_name
from ..text_files import encoding_of, read_bytes
from .axes import Axes, crs_of_columns, find_axes
from .delimited import read_delimited
from .headers import Role, find_column, height_column, name_column, role_of
from .sheets import read_sheet
from .table import Table, no_points

# The first bytes of XLSX and ODS, and of XLS.
_SPREADSHEETS = (b"PK\x03\x04", b"\xd0\xcf\x11\xe0")
_WKT_HEADER = re.compile(rb'(\xef\xbb\xbf|[^\r\n]*[,;\t])?"?WKT"?[,;\t\r\n]', re.IGNORECASE)
_WHOLE = re.compile(r"-?[0-9]{1,15}")
_LONG_WHOLE = re.compile(r"[0-9]{16,}")
_LEADING_ZERO = re.compile(r"0[0-9]")


@dataclass(frozen=True)
class Wanted:
    """The columns to read. Each mapping leads from a parameter's name to the field that the user gave it."""

    #: The parameter that chooses the values (None for positions alone), and the field, if one was given.
    parameter: str | None = None
    value: str = ""
    numbers: Mapping[str, str] = field(default_factory=dict)
    texts: Mapping[str, str] = field(default_factory=dict)
    named: bool = False
    east: str = ""
    north: str = ""
    #: Whether to keep all other columns too, as text under their own names.
    others: bool = False


def open_table(
    path: str, progress: Progress, sheet: str = "", encoding: str = "", decimal_mark: str = ""
) -> Table:
    """The table in a text file or a spreadsheet. What is not stated is detected."""
    head = read_bytes(path, 2**22)
    if head.startswith(_SPREADSHEETS):
        return replace(read_sheet(path, sheet, progress), decimal_mark=decimal_mark)
    if encoding:
        _check_encoding(encoding)
    elif (encoding := encoding_of(head)).startswith("cp"):
        progress.warn(
            tr(
                "“{name}” is not in Unicode, and is read as {encoding}. If letters look wrong, set ENCODING "
                "in “Import survey points”. Numbers are not affected."
            ).format(name=os.path.basename(path), encoding=encoding)
        )
    if head.startswith(codecs.BOM_UTF8):
        encoding = "utf-8-sig"
    return replace(read_delimited(path, encoding), decimal_mark=decimal_mark)


def has_wkt_column(path: str) -> bool:
    """Whether a CSV file holds its geometry as well-known text, which GDAL reads as a layer of its own."""
    return path.lower().endswith(".csv") and bool(_WKT_HEADER.match(read_bytes(path, 2**14)))


def table_points(table: Table, wanted: Wanted, crs: str, grid: Grid | None, progress: Progress) -> Points:
    """The complete points of a table whose coordinates are in `crs`. `grid` is where they should lie."""
    if not table.rows:
        raise no_points(table.name)
    headers = table.headers
    axes = _axes(table, wanted, crs, grid, progress)
    value = _value_column(table, wanted, axes, progress)
    numbers, texts = (
        {key: find_column(headers, name, key, table.name) for key, name in group.items()}
        for group in (wanted.numbers, wanted.texts)
    )
    used = [axes.east, axes.north, *([] if value is None else [value])]
    if wanted.others:
        texts.update({header: index for index, header in enumerate(headers) if index not in used})
    label = name_column(headers) if wanted.named else None
    cells = table.read(
        [*used, *numbers.values()], [*texts.values(), *([] if label is None else [label])], progress
    )
    progress.note(
        tr("“{name}”: easting from “{east}”, northing from “{north}”, in {crs}.").format(
            name=table.name, east=headers[axes.east], north=headers[axes.north], crs=crs_name(axes.crs)
        )
    )
    points = Points(
        table.name,
        axes.crs,
        cells.numbers[0],
        cells.numbers[1],
        np.full(len(cells.lines), np.nan) if value is None else cells.numbers[2],
        cells.lines,
        value_name="" if value is None else headers[value],
        columns={**dict(zip(numbers, cells.numbers[len(used) :])), **dict(zip(texts, cells.texts))},
        names=None if label is None else cells.texts[-1],
    )
    if cells.shifted.mean() > 0.5:
        raise InputError(
            tr(
                "The rows of “{name}” have more cells than its header has names, from line {line}. Name every "
                "column; if commas are both separators and decimal marks, save the file with semicolons."
            ).format(name=table.name, line=cells.lines[cells.shifted][0])
        )
    return points.drop(cells.shifted, tr("with too many or too few cells"), progress).complete(progress)


def typed(table: Table, header: str, cells: Array) -> Array:
    """A column of text as numbers, if that loses nothing: a name such as 007 or 1.10 stays text."""
    filled = [cell for cell in cells if cell]
    if not filled or not all(map(is_number, filled)) or any(map(_LEADING_ZERO.match, filled)):
        return cells
    if all(map(_WHOLE.fullmatch, filled)):
        return np.array([int(cell) if cell else None for cell in cells], object)
    if role_of(header) in (Role.NAME, Role.CODE) or any(map(_LONG_WHOLE.fullmatch, filled)):
        return cells
    try:
        return to_numbers(list(cells), header, Progress(), table.marks)
    except InputError:
        return cells


def _axes(table: Table, wanted: Wanted, crs: str, grid: Grid | None, progress: Progress) -> Axes:
    if not (wanted.east or wanted.north):
        return find_axes(table, crs, grid, progress)
    if not (wanted.east and wanted.north) or wanted.east == wanted.north:
        raise InputError(tr("Give X_FIELD and Y_FIELD a field each, or leave both empty."))
    east = find_column(table.headers, wanted.east, "X_FIELD", table.name)
    north = find_column(table.headers, wanted.north, "Y_FIELD", table.name)
    return Axes(east, north, crs_of_columns(table, east, north, crs), certain=True)


def _value_column(table: Table, wanted: Wanted, axes: Axes, progress: Progress) -> int | None:
    if wanted.parameter is None:
        return None
    if wanted.value:
        return find_column(table.headers, wanted.value, wanted.parameter, table.name)
    rest = [index for index in table.numeric if index not in (axes.east, axes.north)]
    if not table.has_header or not any(map(role_of, table.headers)):
        # In a listing the height follows the coordinates; a number before them is the point's.
        rest = [index for index in rest if index > max(axes.east, axes.north)]
        if not table.has_header and rest[:1] == [max(axes.east, axes.north) + 1]:
            return rest[0]
    return height_column(table.headers, rest, wanted.parameter, table.name, progress)


def _check_encoding(encoding: str) -> None:
    try:
        "".encode(encoding)
    except (LookupError, ValueError) as error:
        raise InputError(
            tr("The encoding “{encoding}” (ENCODING) is unknown. Give one such as utf-8 or cp1250.").format(
                encoding=encoding
            )
        ) from error
