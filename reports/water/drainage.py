"""The report of a drainage probability."""

from __future__ import annotations

from ...core.runtime.language import tr
from ...core.water.findings import Catchment, DrainageFindings
from ..parts import palettes
from ..parts.figures import picture
from ..parts.frame import Block, Report, Section, area, metres
from .sentences import drainage_finding
from .shared import area_blocks, probability_map, sureness


def drainage_report(findings: DrainageFindings) -> Report:
    sections = [Section(tr("Streams"), _streams(findings)), Section(tr("Closed hollows"), _hollows(findings))]
    if findings.catchment:
        sections.insert(0, Section(tr("Catchment"), _catchment(findings.catchment, findings)))
    return Report(tr("Drainage probability"), drainage_finding(findings), sections)


def _catchment(catchment: Catchment, findings: DrainageFindings) -> list[Block]:
    label = tr("Probability of draining to the outlet")
    figure, panel = probability_map(catchment.chances, findings.terrain, label, catchment.plain)
    panel.scatter(
        *catchment.outlet, 70, palettes.SERIES[1], marker="v", edgecolors="white", clip_on=False, zorder=5
    )
    caption = tr(
        "The probability of draining to the outlet (triangle). The line is the catchment on the DTM as it is."
    )
    snapped = tr(
        "The outlet is snapped anew in each run, by {mean} on average and by {most} at most."
    ).format(mean=metres(catchment.moved.mean), most=metres(catchment.moved.by_run.max()))
    return [
        picture(figure, caption),
        sureness(catchment.chances, tr("Surely drains to the outlet (probability {high} or more)")),
        *area_blocks(catchment.area, tr("Catchment area ({unit})")),
        snapped,
    ]


def _streams(findings: DrainageFindings) -> list[Block]:
    figure, _ = probability_map(findings.streams, findings.terrain, tr("Probability of a stream"))
    caption = tr(
        "The probability of a stream. Where the line spreads into a pale band, the DTM cannot place it."
    )
    return [
        picture(figure, caption),
        sureness(findings.streams, tr("Surely a stream (probability {high} or more)")),
    ]


def _hollows(findings: DrainageFindings) -> list[Block]:
    figure, _ = probability_map(findings.hollows, findings.terrain, tr("Probability of a closed hollow"))
    text = tr(
        "Closed hollows cover {plain} of the DTM as it is, and {mean} on average in the runs. Error makes small "
        "hollows on any gentle ground, so trust only those with a high probability."
    )
    expected = findings.hollows.expected
    return [
        picture(figure, tr("The probability that water would pond on the cell.")),
        sureness(findings.hollows, tr("Surely a hollow (probability {high} or more)")),
        text.format(plain=area(findings.plain_hollows, expected), mean=area(expected)),
    ]
