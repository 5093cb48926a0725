"""The frame of every report: a finding, then sections of text, figures and tables. All text is escaped."""

from __future__ import annotations

import datetime
import math
import re
from collections.abc import Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import Union

from ...core.runtime.language import tr
from ...core.runtime.progress import Remark


@dataclass(frozen=True)
class Picture:
    """A figure as a base64 PNG; `figures.picture` makes one."""

    png: str
    caption: str


@dataclass(frozen=True)
class Table:
    """Rows of text. Columns after the first are aligned as numbers, unless it is `prose`."""

    header: Sequence[str]
    rows: Sequence[Sequence[str]]
    caption: str = ""
    prose: bool = False
    #: The rows to set in bold.
    marked: Sequence[int] = ()


# A string is a paragraph.
Block = Union[str, Picture, Table]


@dataclass(frozen=True)
class Section:
    title: str
    blocks: Sequence[Block]


@dataclass(frozen=True)
class Report:
    """`finding` is the result in a plain sentence or two."""

    title: str
    finding: str
    sections: Sequence[Section]


@dataclass(frozen=True)
class Provenance:
    """What reproduces a run: the program, and each input's label, parameter name and value."""

    program: str
    inputs: Sequence[tuple[str, str, str]]
    remarks: Sequence[Remark]
    language: str = "en"
    #: The name of the DTM, or of the points, that the report is about.
    subject: str = ""
    date: datetime.date = field(default_factory=datetime.date.today)


def render(report: Report, provenance: Provenance) -> str:
    """The report as one HTML page."""
    import jinja2  # the log's sentences use this module too, and must do without it

    # The log repeats the finding, which the report gives once.
    remarks = [remark for remark in provenance.remarks if not _is_in(report, remark.text)]
    notes = [remark.text for remark in remarks if not remark.warning]
    inputs = Table((tr("Input"), tr("Parameter"), tr("Value")), provenance.inputs, prose=True)
    environment = jinja2.Environment(
        loader=jinja2.FileSystemLoader(str(Path(__file__).parent / "templates")),
        autoescape=True,
        undefined=jinja2.StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    page = environment.get_template("report.html").render(
        report=report,
        sections=[*report.sections, Section(tr("How to reproduce this"), [*notes, inputs])],
        warnings=[remark.text for remark in remarks if remark.warning],
        provenance=provenance,
    )
    return _without_ids(page)


def _is_in(report: Report, text: str) -> bool:
    blocks = (block for section in report.sections for block in section.blocks)
    return text in report.finding or text in (block for block in blocks if isinstance(block, str))


def _without_ids(text: str) -> str:
    """Text without the parameter id that follows a label for the command line's sake.

    >>> _without_ids("“Seed” (SEED) is not used.")
    '“Seed” is not used.'
    """
    return re.sub(r"(?<=”)(?: \([A-Z_]{3,}\)|, [A-Z_]{3,}(?=\)))", "", text)


def number(value: float | None, digits: int = 3) -> str:
    """A value to about so many significant digits, without an exponent where people would use none.

    >>> number(2.7183), number(0.9996), number(12345.6), number(0.000012), number(float("nan"))
    ('2.72', '1.00', '12\u202f346', '1.20e-05', '–')
    """
    if value is None or not math.isfinite(value):
        return "–"
    if value == 0:
        return "0"
    # That of the rounded value, or 0.9996 would get a digit too many.
    magnitude = int(f"{value:.{digits - 1}e}".partition("e")[2])
    if not -5 < magnitude < 12:
        return f"{value:.{digits - 1}e}"
    text = f"{value:,.{max(digits - 1 - magnitude, 0)}f}"
    return text.replace(",", "\u202f" if magnitude > 3 else "").replace("-", "−")


def percent(share: float, decimals: int = 0) -> str:
    """A share as a percentage."""
    return f"{100 * share:.{decimals}f}\u00a0%" if math.isfinite(share) else "–"


def metres(distance: float) -> str:
    return f"{number(distance)}\u00a0m"


def compass_offsets(east: float, north: float) -> tuple[str, str]:
    """Signed offsets in metres, as “115 m west” and “20 m north”."""
    across = tr("{distance} west") if east < 0 else tr("{distance} east")
    along = tr("{distance} south") if north < 0 else tr("{distance} north")
    return across.format(distance=metres(abs(east))), along.format(distance=metres(abs(north)))


def area(square_metres: float, beside: float | None = None) -> str:
    """An area in the unit that suits its size, or that of one `beside` it unless it would vanish in that.

    >>> area(460_000), area(460_000, beside=2e6), area(46, beside=2e6)
    ('46.0\xa0ha', '0.460\xa0km²', '46.0\xa0m²')
    """
    size, unit = area_unit(square_metres if beside is None else beside)
    if 0 < square_metres < size / 1000:
        size, unit = area_unit(square_metres)
    return f"{number(square_metres / size)}\u00a0{unit}"


def area_unit(square_metres: float) -> tuple[float, str]:
    """The size and the name of the unit in which to plot areas like this one."""
    return (1e6, "km²") if square_metres >= 1e6 else (1e4, "ha") if square_metres >= 1e4 else (1.0, "m²")
