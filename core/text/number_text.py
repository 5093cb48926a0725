"""Numbers as people write them: with a decimal point or comma, and perhaps with groups of thousands."""

from __future__ import annotations

import math
import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from ..numerics.arrays import Array
from ..runtime.exceptions import InputError
from ..runtime.language import named, tr
from ..runtime.progress import Progress

_DIGITS = re.compile(r"-?[0-9]+(?:\.[0-9]+)?")
_PLAIN = re.compile(r"[+-]?(\d+[.,]?\d*|[.,]\d+)([eE][+-]?\d+)?", re.ASCII)
_GROUPED = re.compile(r"[+-]?[1-9]\d{0,2}([ '.,])\d{3}(?:\1\d{3})*(?:(?!\1)([.,])\d*)?", re.ASCII)
_TWO_WAYS = re.compile(r"[+-]?[1-9]\d{0,2}([.,])\d{3}", re.ASCII)
_ANGLE = re.compile(
    r"([NSEW+-]?) ?(\d+(?:[.,]\d+)?) ?° ?(?:(\d+(?:[.,]\d+)?) ?' ?(?:(\d+(?:[.,]\d+)?) ?(?:\"|'')?)?)? ?([NSEW]?)"
)
_LOOKALIKES = str.maketrans("\u2212\u2013\u00a0\u202f\u2009’′″”º", "--   ''\"\"°", "\u200b\u200e\u200f\ufeff")
_FULL_WIDTH = {code + 0xFEE0: code for code in range(0x21, 0x7F)}
# A reading is believed if it is within this factor of the column's other values; the two differ by 1000.
_NEAR = 20
_CHECK_EVERY = 2**15


@dataclass(frozen=True)
class Marks:
    """The characters that some cells plainly use for decimals, and for thousands."""

    decimal: frozenset[str] = frozenset()
    grouping: frozenset[str] = frozenset()
    #: The decimal mark, if the user has stated it.
    stated: str = ""

    @classmethod
    def of(cls, cells: Iterable[Any]) -> Marks:
        decimal: set[str] = set()
        grouping: set[str] = set()
        for text in (_tidy(cell) for cell in cells if isinstance(cell, str)):
            if _TWO_WAYS.fullmatch(text):
                continue
            if _PLAIN.fullmatch(text):
                decimal.update(mark for mark in ".," if mark in text)
            elif grouped := _GROUPED.fullmatch(text):
                grouping.add(grouped[1])
                decimal.update(grouped[2] or "")
        return cls(frozenset(decimal), frozenset(grouping))


def to_number(cell: Any) -> float:
    """One cell as a number, or NaN. A lone point or comma is the decimal mark.

    >>> to_number("1 234,5"), to_number("−0.25 m"), to_number("45°30'S"), to_number("12.3.2024")
    (1234.5, -0.25, -45.5, nan)
    """
    if not isinstance(cell, str):
        return float(cell) if isinstance(cell, (int, float)) else math.nan
    if _DIGITS.fullmatch(cell):
        return float(cell)
    text = _tidy(cell)
    return float(text.replace(",", ".")) if _PLAIN.fullmatch(text) else _other_number(text)


def is_number(cell: Any) -> bool:
    return math.isfinite(to_number(cell))


def to_numbers(cells: Sequence[Any], name: str, progress: Progress, elsewhere: Marks | None = None) -> Array:
    """A column as numbers. Cells such as 1,234 are settled by its other cells, or by marks seen `elsewhere`."""
    if _plain_points(cells, elsewhere or Marks()):
        return np.array(list(map(float, cells)))
    values = np.empty(len(cells))
    doubtful: dict[str, list[int]] = {}
    for index, cell in enumerate(cells):
        if not index % _CHECK_EVERY:
            progress.check()
        values[index] = to_number(cell)
        if isinstance(cell, str) and (match := _TWO_WAYS.fullmatch(_tidy(cell))):
            doubtful.setdefault(match[1], []).append(index)
    if not doubtful:
        return values
    own, elsewhere = Marks.of(cells[:: len(cells) // _CHECK_EVERY + 1]), elsewhere or Marks()
    sure = np.delete(values, [index for indices in doubtful.values() for index in indices])
    sure = np.abs(sure[np.isfinite(sure)])
    for mark, indices in doubtful.items():
        grouping = _is_grouping(mark, own, elsewhere, np.abs(values[indices]), sure)
        if grouping is None:
            message = tr(
                "“{value}” in “{field}” could have a decimal mark or a thousands separator. Save the numbers "
                "without separators, or set the decimal mark (DECIMAL_MARK) in “Import survey points”."
            ).format(value=cells[indices[0]], field=name)
            if sure.size:
                raise InputError(message)
            progress.warn(f"{message} {tr('It is taken as a decimal mark.')}")
        elif grouping:
            values[indices] = np.round(values[indices] * 1000)
    return values


def _plain_points(cells: Sequence[Any], elsewhere: Marks) -> bool:
    """Whether all cells are digits, with at most a point that can only be the decimal mark."""
    if elsewhere.stated not in ("", ".") or "," in elsewhere.decimal or "." in elsewhere.grouping:
        return False
    return set(map(type, cells)) <= {str} and all(map(_DIGITS.fullmatch, cells))


def _is_grouping(mark: str, own: Marks, elsewhere: Marks, small: Array, sure: Array) -> bool | None:
    """Whether `mark` parts thousands in the cells whose decimal readings are `small`; None if unknown."""
    if elsewhere.stated:
        return mark != elsewhere.stated
    if (mark in own.grouping) != (mark in own.decimal):
        return mark in own.grouping
    decimal, grouping = own.decimal | elsewhere.decimal, own.grouping | elsewhere.grouping
    if mark == "." and "," not in decimal and "." not in grouping:
        return False
    if sure.size:
        low, high = sure.min() / _NEAR, sure.max() * _NEAR
        fits = [low <= np.median(small) * factor <= high for factor in (1, 1000)]
        if fits[0] != fits[1]:
            return bool(fits[1])
    if (mark in grouping) != (mark in decimal):
        return mark in grouping
    return None


def _tidy(cell: str) -> str:
    text = cell if cell.isascii() else cell.translate(_LOOKALIKES).translate(_FULL_WIDTH)
    text = text.strip().lstrip("'")
    if text.endswith("-"):
        return f"-{text[:-1]}"
    return text[:-1].rstrip() if text.endswith("m") else text


def _other_number(text: str) -> float:
    if grouped := _GROUPED.fullmatch(text):
        return float(text.replace(grouped[1], "").replace(",", "."))
    if angle := _ANGLE.fullmatch(text):
        before, *parts, after = angle.groups("0")
        size = sum(float(part.replace(",", ".")) / 60**place for place, part in enumerate(parts))
        return -size if set(before + after) & set("SW-") else size
    return math.nan


def listed_numbers(text: str, parameter: str) -> list[float]:
    """The numbers that a user has typed into a parameter; none for the word “none”."""
    words = re.split(r"[;\s]+|,(?=[\s+-])", text.strip())
    if len(words) == 1 and words[0].strip("“”\"'").casefold() in ("none", tr("none").casefold()):
        return []
    numbers = [to_number(word) for word in words if word]
    if not np.isfinite(numbers).all():
        raise InputError(
            tr("{parameter} is “{text}”. Give numbers with spaces between them, or “none”.").format(
                parameter=named(parameter), text=text
            )
        )
    return numbers
