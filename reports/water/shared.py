"""What the reports on water have in common: a probability over the relief, and an area with its interval."""

from __future__ import annotations

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from ...core.runtime.language import tr
from ...core.space.preview import Preview
from ...core.water.findings import SURE, Chances, Spread
from ..parts import palettes
from ..parts.frame import Block, Table, area, area_unit
from ..parts.maps import draw_map, map_figure
from ..parts.runs import runs_histogram


def probability_map(
    chances: Chances, terrain: Preview, label: str, plain: Preview | None = None
) -> tuple[Figure, Axes]:
    """With `plain`, a map of one patch, and the outline of the cells that are 1 in that."""
    figure, (panel,) = map_figure(terrain.grid)
    draw_map(panel, chances.preview, palettes.PROBABILITY, label, (0, 1), terrain)
    inside = np.zeros(1) if plain is None else np.nan_to_num(plain.values)
    if np.ptp(inside):
        x, y = terrain.grid.to_map(*terrain.grid.whole.indices())
        panel.contour(x, y, inside, [0.5], colors=[palettes.SERIES[1]], linewidths=0.8)
    if plain is not None:
        _close_in(panel, chances.preview)
    return figure, panel


def sureness(chances: Chances, sure_label: str) -> Table:
    """`sure_label` has a place for the limit, {high}."""
    rows = [
        (sure_label.format(high=f"{SURE:g}"), chances.sure),
        (
            tr("In doubt (probability between {low} and {high})").format(low=f"{1 - SURE:.2f}", high=SURE),
            chances.in_doubt,
        ),
    ]
    return Table(
        ("", tr("Area")), [(label, area(size, max(chances.sure, chances.in_doubt))) for label, size in rows]
    )


def area_blocks(spread: Spread, label: str) -> list[Block]:
    """`label` has a place for the {unit}."""
    lower, upper = spread.interval
    names = (
        tr("On the DTM as it is"),
        tr("Mean of the runs"),
        tr("Lower end of the interval"),
        tr("Upper end of the interval"),
    )
    sizes = spread.plain, spread.mean, lower, upper
    table = Table(("", tr("Area")), [(name, area(size, spread.mean)) for name, size in zip(names, sizes)])
    if spread.certain:
        return [table]
    factor, unit = area_unit(spread.mean)
    interval = lower / factor, upper / factor
    return [
        runs_histogram(spread.by_run / factor, spread.plain / factor, interval, label.format(unit=unit)),
        table,
    ]


def _close_in(panel: Axes, probability: Preview) -> None:
    """Show only the surroundings of a patch that would be lost on the whole map."""
    x, y = probability.grid.to_map(*np.nonzero(probability.values > 0))
    if not x.size:
        return
    west, south, east, north = probability.grid.bounds
    share = max(
        1.4 * np.ptp(x) / (east - west), 1.4 * np.ptp(y) / (north - south), 40 / min(probability.grid.shape)
    )
    if share < 0.6:
        for places, low, high, set_limits in (
            (x, west, east, panel.set_xlim),
            (y, south, north, panel.set_ylim),
        ):
            half = share * (high - low) / 2
            middle = np.clip((places.min() + places.max()) / 2, low + half, high - half)
            set_limits(middle - half, middle + half)
