"""The parts that the reports on slope, aspect and curvature share."""

from __future__ import annotations

import numpy as np
from matplotlib.axes import Axes

from ...core.derivatives.findings import Findings
from ...core.derivatives.propagation import Method
from ...core.numerics.arrays import Array
from ...core.runtime.language import tr
from ...core.space.preview import Preview
from ..parts import palettes
from ..parts.figures import new_figure, picture
from ..parts.frame import Block, Picture, Section, Table, area, number, percent
from ..parts.maps import map_picture
from .sentences import verdicts

_NOTABLY_OFF = 0.1
_BINS = 40


def spread_section(findings: Findings, label: str, caption: str) -> Section:
    """The map of the spread, and its quantiles."""
    spread = findings.previews["spread"]
    shares = (0.05, 0.25, 0.5, 0.75, 0.95)
    table = Table(
        (tr("Share of cells"), *(percent(share) for share in shares)),
        [(f"{label} ≤", *(number(value) for value in np.quantile(spread.known, shares)))]
        if spread.known.size
        else [],
    )
    blocks: list[Block] = [
        map_picture(spread, palettes.SPREAD, label, caption, terrain=findings.previews["heights"])
    ]
    if spread.step > 1:
        blocks.append(
            tr("Maps, plots and shares of cells use one cell in {count}; means and areas use all.").format(
                count=spread.step**2
            )
        )
    return Section(tr("Where it is uncertain"), [*blocks, table])


def probability_section(findings: Findings, title: str) -> Section:
    """The map of the probability, and how much of it is a safe verdict."""
    probability, (sure_not, sure) = findings.previews["probability"], verdicts(findings)
    rows = [
        (tr("Almost surely (0.95 or more)"), percent(sure, 1)),
        (tr("In doubt"), percent(1 - sure - sure_not, 1)),
        (tr("Almost surely not (0.05 or less)"), percent(sure_not, 1)),
    ]
    caption = tr("Expected area: {likely} of {whole}.").format(
        likely=area(findings.likely_area, findings.area), whole=area(findings.area)
    )
    return Section(
        title,
        [
            map_picture(
                probability,
                palettes.PROBABILITY,
                tr("Probability"),
                caption,
                (0, 1),
                findings.previews["heights"],
            ),
            Table((tr("Verdict"), tr("Share of cells")), rows),
        ],
    )


def first_order_sections(findings: Findings) -> list[Section]:
    """Where the first order departs from the exact result, if both exist."""
    previews = findings.previews
    if Method.EXACT.name not in previews:
        return []
    exact, rough = previews[Method.EXACT.name], previews[Method.FIRST_ORDER.name]
    with np.errstate(all="ignore"):
        excess = Preview.of(exact.grid, 100 * (rough.values / exact.values - 1))
    if not excess.known.size:
        return []
    off = np.abs(excess.known) / 100
    reach = float(np.clip(100 * np.quantile(off, 0.99), 15, 100))
    text = tr(
        "The first-order formula of the textbooks is more than 10 % off the exact spread in {share} of the cells. "
        "It fails where the gradient is not large against its own error."
    ).format(share=percent(float(np.mean(off > _NOTABLY_OFF))))
    caption = tr("Red: the first order overstates the uncertainty. Blue: it understates it.")
    label = tr("First order against exact (%)")
    figure = map_picture(excess, palettes.SIGNED, label, caption, (-reach, reach), previews["heights"])
    return [Section(tr("Where first order and exact disagree"), [text, figure])]


def spread_against(findings: Findings, x: Array, x_label: str, y_label: str, caption: str) -> Picture:
    """The spread by each method against a quantity on the previews' grid, over that quantity's histogram."""
    figure, (panel,) = new_figure()
    spread = findings.previews["spread"].values
    known = np.isfinite(x) & np.isfinite(spread)
    top = float(np.quantile(x[known], 0.999)) if known.any() else 0.0
    edges = np.linspace(0, 1.001 * top or 1, _BINS + 1)
    bins = np.where(known, np.digitize(x, edges) - 1, -1)
    cells = panel.twinx()
    cells.hist(x[known], edges, color="#e3e7ed")
    cells.set_axis_off()
    panel.set_zorder(1)
    panel.patch.set_visible(False)
    curves = {findings.task.method: spread}
    curves.update({method: findings.previews[method.name].values for method in findings.task.compared})
    for method, values in curves.items():
        _curve(panel, x, values, bins, method)
    panel.set(xlabel=x_label, ylabel=y_label, xlim=(0, edges[-1]))
    panel.set_ylim(bottom=0)
    panel.legend(frameon=False)
    return picture(figure, caption)


def _curve(panel: Axes, x: Array, values: Array, bins: Array, method: Method) -> None:
    groups = [bins == index for index in range(_BINS)]
    points = [
        (x[group].mean(), *np.quantile(values[group], (0.05, 0.5, 0.95))) for group in groups if group.any()
    ]
    middle, low, median, high = np.array(points).reshape(-1, 4).T
    style = "--" if method == Method.FIRST_ORDER else "-"
    (line,) = panel.plot(middle, median, style, marker="o" if len(points) < 5 else "", label=method.label())
    panel.fill_between(middle, low, high, color=line.get_color(), alpha=0.18, linewidth=0)
