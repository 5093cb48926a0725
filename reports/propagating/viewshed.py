"""The report of a probability viewshed."""

from __future__ import annotations

import numpy as np
from matplotlib.ticker import ScalarFormatter

from ...core.runtime.language import tr
from ...core.space.preview import Preview
from ...core.visibility.summary import SURE, Viewshed, ViewshedAreas
from ..parts import palettes
from ..parts.figures import new_figure, picture
from ..parts.frame import Block, Picture, Report, Section, Table, area, area_unit, percent
from ..parts.maps import draw_map, map_figure, map_picture
from ..parts.runs import runs_histogram
from .sentences import viewshed_finding


def viewshed_report(viewshed: Viewshed, confidence: float, tolerance: float | None) -> Report:
    areas = viewshed.areas
    sections = [
        Section(tr("Where it is seen"), [_map(viewshed), _sureness(areas)]),
        Section(tr("Visible area"), _visible_area(areas, confidence)),
    ]
    if viewshed.heights:
        sections.append(Section(tr("Height to be seen"), [_heights(viewshed, viewshed.heights, confidence)]))
    if len(areas.by_run) > 1:
        sections.append(Section(tr("Were there enough runs?"), _convergence(viewshed, tolerance)))
    return Report(tr("Probability viewshed"), viewshed_finding(areas, confidence), sections)


def _map(viewshed: Viewshed) -> Picture:
    figure, (panel,) = map_figure(viewshed.probability.grid)
    label = tr("Probability of being seen")
    draw_map(panel, viewshed.probability, palettes.PROBABILITY, label, (0, 1), viewshed.terrain)
    size = 70 if len(viewshed.observers) < 30 else 20
    x, y = np.transpose(viewshed.observers)
    panel.scatter(x, y, size, palettes.SERIES[1], marker="^", edgecolors="white", clip_on=False, zorder=5)
    return picture(
        figure, tr("The probability of being seen by at least one observer (triangles), over the relief.")
    )


def _heights(viewshed: Viewshed, heights: Preview, confidence: float) -> Picture:
    caption = tr("How far above the ground a target must be, to be seen with {confidence} probability.")
    label = f"{tr('Height to be seen')} ({viewshed.unit})"
    return map_picture(
        heights,
        palettes.MAGNITUDE,
        label,
        caption.format(confidence=f"{100 * confidence:g}\u00a0%"),
        terrain=viewshed.terrain,
    )


def _share_row(label: str, size: float, areas: ViewshedAreas) -> tuple[str, str, str]:
    return label, area(size, areas.mean), percent(size / areas.examined, 1)


def _sureness(areas: ViewshedAreas) -> Table:
    limits = {"high": f"{SURE:g}", "low": f"{1 - SURE:.2f}"}
    rows = [
        (tr("Surely seen (probability {high} or more)"), areas.surely_seen),
        (tr("In doubt"), areas.in_doubt),
        (tr("Surely hidden (probability {low} or less)"), areas.surely_hidden),
        (tr("All ground in range"), areas.examined),
    ]
    return Table(
        ("", tr("Area"), tr("Share")),
        [_share_row(label.format(**limits), size, areas) for label, size in rows],
    )


def _visible_area(areas: ViewshedAreas, confidence: float) -> list[Block]:
    lower, upper = areas.interval(confidence)
    rows = [
        (tr("On the DTM as it is"), areas.visible),
        (tr("Mean of the runs"), areas.mean),
        (tr("Lower end of the interval"), lower),
        (tr("Upper end of the interval"), upper),
    ]
    table = Table(("", tr("Area"), tr("Share")), [_share_row(label, size, areas) for label, size in rows])
    if len(areas.by_run) == 1:
        return [table]
    factor, unit = area_unit(areas.mean)
    label = tr("Visible area ({unit})").format(unit=unit)
    histogram = runs_histogram(
        areas.by_run / factor, areas.visible / factor, (lower / factor, upper / factor), label
    )
    blocks: list[Block] = [histogram, table]
    if areas.visible > areas.mean:
        blocks.append(
            tr(
                "Less is seen on average than on the DTM as it is. That is usual: ground that is rougher than "
                "the DTM hides more than it reveals, most of all from a low observer."
            )
        )
    return blocks


def _convergence(viewshed: Viewshed, tolerance: float | None) -> list[Block]:
    factor, unit = area_unit(viewshed.areas.mean)
    by_run = viewshed.areas.by_run / factor
    runs = np.arange(1, len(by_run) + 1)
    shown = np.unique(np.linspace(min(9, len(runs) // 10), len(runs) - 1, 400).astype(int))
    mean, margin = (np.cumsum(by_run) / runs)[shown], 2 * by_run.std(ddof=1) / np.sqrt(runs[shown])
    figure, (left, right) = new_figure(2.9, 1, 2)
    left.fill_between(runs[shown], mean - margin, mean + margin, color="#d5e4f1")
    left.plot(runs[shown], mean)
    left.set(xlabel=tr("Runs"), ylabel=tr("Visible area ({unit})").format(unit=unit))
    left.yaxis.set_major_formatter(ScalarFormatter(useOffset=False))
    right.plot(*np.transpose(viewshed.precision), marker="." if len(viewshed.precision) < 60 else "")
    if tolerance:
        right.axhline(tolerance, color=palettes.SERIES[1], linestyle="--", label=tr("Tolerance"))
        right.legend(fontsize=8.5)
    right.set(xlabel=tr("Runs"), ylabel=tr("Largest standard error"), xlim=(0, None), ylim=(0, None))
    return [
        tr("Runs: {runs:,}. No probability has a standard error above {error:.3f}.").format(
            runs=len(runs), error=viewshed.precision[-1][1]
        ),
        picture(
            figure,
            tr(
                "Left: the mean area as runs are added, with two standard errors. "
                "Right: the standard error of the most doubtful cell's probability."
            ),
        ),
    ]
