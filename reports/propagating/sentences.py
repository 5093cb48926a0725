"""The findings on slope, aspect, curvature and viewsheds in words, for the log and the reports."""

from __future__ import annotations

import numpy as np

from ...core.derivatives.findings import Findings
from ...core.derivatives.slope import Slope
from ...core.runtime.language import tr
from ...core.visibility.summary import ViewshedAreas
from ..parts.frame import area, number, percent

# Half a sector of an eight-point compass.
_USABLE = 22.5


def slope_finding(findings: Findings, slope: Slope) -> str:
    finding = tr(
        "The slope of this DTM is uncertain by {spread} on average (one standard deviation)."
    ).format(spread=slope.with_unit(number(findings.mean_spread)))
    if "probability" in findings.previews:
        limit = slope.with_unit(f"{slope.threshold:g}")
        finding += " " + tr(
            "About {share} of the area is steeper than {limit}; for {doubt} of the cells the DTM cannot tell."
        ).format(
            share=percent(findings.likely_area / findings.area),
            limit=limit,
            doubt=percent(1 - sum(verdicts(findings))),
        )
    return finding


def aspect_finding(findings: Findings) -> str:
    known = findings.previews["spread"].known
    finding = tr(
        "The aspect of this DTM is uncertain by {spread}° on average. In {share} of the cells the deviation is "
        "under 22.5°, enough to name one of eight compass directions."
    ).format(
        spread=number(findings.mean_spread),
        share=percent(np.count_nonzero(known < _USABLE) / max(known.size, 1)),
    )
    if "probability" in findings.previews:
        finding += " " + tr(
            "About {share} of the area faces the sector; for {doubt} of the cells the DTM cannot tell."
        ).format(
            share=percent(findings.likely_area / findings.area), doubt=percent(1 - sum(verdicts(findings)))
        )
    return finding


def curvature_finding(findings: Findings, name: str, unit: str) -> str:
    """`name` and `unit` are those of the kind of curvature."""
    if not {"value", "probability"} <= findings.previews.keys():
        return tr("{curvature} is uncertain by {spread} {unit} on average.").format(
            curvature=name, spread=number(findings.mean_spread), unit=unit
        )
    concave, convex = verdicts(findings)
    sizes = np.abs(findings.previews["value"].known)
    return tr(
        "{curvature} is uncertain by {spread} {unit} on average, against a typical size of {size} {unit}. "
        "The DTM can tell convex from concave in {share} of the cells."
    ).format(
        curvature=name,
        spread=number(findings.mean_spread),
        size=number(float(np.median(sizes)) if sizes.size else None),
        unit=unit,
        share=percent(concave + convex),
    )


def verdicts(findings: Findings) -> tuple[float, float]:
    """The shares of cells where the event is almost surely false, and almost surely true."""
    known = findings.previews["probability"].known
    cells = max(known.size, 1)
    return np.count_nonzero(known <= 0.05) / cells, np.count_nonzero(known >= 0.95) / cells


def viewshed_finding(areas: ViewshedAreas, confidence: float) -> str:
    if len(areas.by_run) == 1:
        return tr("With no height error, {area} is visible: {share} of the ground in range.").format(
            area=area(areas.mean), share=percent(areas.mean / areas.examined)
        )
    lower, upper = areas.interval(confidence)
    return tr(
        "About {mean} is visible, and with {confidence} probability between {lower} and {upper}. "
        "Of the ground in range, {seen} is surely seen, {hidden} is surely hidden and {doubt} is in doubt."
    ).format(
        mean=area(areas.mean),
        confidence=f"{100 * confidence:g}\u00a0%",
        lower=area(lower, areas.mean),
        upper=area(upper, areas.mean),
        seen=percent(areas.surely_seen / areas.examined),
        hidden=percent(areas.surely_hidden / areas.examined),
        doubt=percent(areas.in_doubt / areas.examined),
    )
