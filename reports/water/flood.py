"""The report of a flood probability."""

from __future__ import annotations

import numpy as np

from ...core.runtime.language import tr
from ...core.water.findings import FloodFindings, ReceptorRisk
from ..parts.figures import picture
from ..parts.frame import Block, Report, Section, Table, percent
from .sentences import flood_finding
from .shared import area_blocks, probability_map, sureness

_MOST_LISTED = 30


def flood_report(findings: FloodFindings) -> Report:
    figure, _ = probability_map(
        findings.flooded, findings.terrain, tr("Probability of flooding"), findings.plain
    )
    caption = tr("The probability of flooding, over the relief. The line is the flood on the DTM as it is.")
    table = sureness(findings.flooded, tr("Surely floods (probability {high} or more)"))
    sections = [
        Section(tr("Where it floods"), [picture(figure, caption), table]),
        Section(tr("Flooded area"), area_blocks(findings.area, tr("Flooded area ({unit})"))),
    ]
    if findings.receptors:
        sections.append(Section(tr("Receptors at risk"), _receptors(findings.receptors, findings.unit)))
    limits = tr(
        "This is still water, not a hydraulic model. Water is taken to fill all that it can reach, however narrow "
        "the way and however short the flood, so low ground far from the source floods too readily. The "
        "probabilities come from the error of the DTM and of the water level, not from how often that level is reached."
    )
    sections.append(Section(tr("What this assumes"), [limits]))
    return Report(tr("Flood probability"), flood_finding(findings), sections)


def _receptors(risk: ReceptorRisk, unit: str) -> list[Block]:
    order = np.lexsort((-risk.depth, -risk.probability))
    at_risk = order[risk.probability[order] > 0]
    if not at_risk.size:
        return [tr("The water reaches no receptor in any run.")]
    header = (
        tr("Receptor"),
        tr("Probability"),
        f"{tr('Expected depth')} ({unit})",
        tr("Share under water"),
        tr("On the DTM as it is"),
    )
    rows = [
        (
            risk.labels[index],
            f"{risk.probability[index]:.2f}",
            f"{risk.depth[index]:.2f}",
            percent(risk.share[index]),
            tr("Flooded") if risk.plain[index] else tr("Dry"),
        )
        for index in at_risk[:_MOST_LISTED]
    ]
    caption = tr(
        "The {shown:,} most at risk, of the {count:,} that flood in some run. Depths are at the deepest cell."
    )
    return [Table(header, rows, caption.format(shown=len(rows), count=len(at_risk)))]
