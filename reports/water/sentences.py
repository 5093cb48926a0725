"""The findings on floods and drainage in words, for the log and the reports."""

from __future__ import annotations

import math

import numpy as np

from ...core.runtime.language import tr
from ...core.water.findings import DrainageFindings, FloodFindings, ReceptorRisk, Spread
from ..parts.frame import area, percent


def flood_finding(findings: FloodFindings) -> str:
    low, high = (f"{level:.6g}".replace("-", "−") for level in findings.levels)
    words = {
        **_area_words(findings.area),
        "level": f"{low if low == high else f'{low}–{high}'}\u00a0{findings.unit}",
        "sure": area(findings.flooded.sure, findings.area.mean),
        "doubt": area(findings.flooded.in_doubt, findings.area.mean),
        "sea": area(findings.sea, findings.area.mean),
    }
    if findings.area.certain:
        sentences = [tr("With water at {level} and no error, {mean} floods.")]
    else:
        sentences = [
            tr(
                "With water at {level}, about {mean} floods, and with {confidence} probability between {lower} and "
                "{upper}. Of the ground, {sure} surely floods and another {doubt} is in doubt."
            )
        ]
    if findings.sea:
        sentences.append(tr("The flooded area includes {sea} of sea."))
    return " ".join([*(sentence.format(**words) for sentence in sentences), *_reached(findings.receptors)])


def _reached(risk: ReceptorRisk | None) -> list[str]:
    if risk is None:
        return []
    lower, upper = risk.reached.interval
    certain = tr("Receptors that the water reaches: {mean:,.0f} of {count:,}.")
    unsure = tr("Receptors that the water reaches: about {mean:,.0f} of {count:,} ({lower:,} to {upper:,}).")
    return [
        (certain if risk.reached.certain else unsure).format(
            mean=risk.reached.mean,
            count=np.count_nonzero(~np.isnan(risk.probability)),
            lower=math.floor(lower),
            upper=math.ceil(upper),
        )
    ]


def drainage_finding(findings: DrainageFindings) -> str:
    sentences = []
    if catchment := findings.catchment:
        certain = tr("With no height error, {mean} drains to the outlet.")
        unsure = tr(
            "About {mean} drains to the outlet, and with {confidence} probability between {lower} and {upper}."
        )
        sentences.append(
            (certain if catchment.area.certain else unsure).format(**_area_words(catchment.area))
        )
        if catchment.is_lower_bound:
            sentences.append(tr("That is a lower bound, as the DTM's edge cuts the catchment."))
    if math.isnan(findings.likely_share):
        streams = tr("No cell of the DTM drains {area}, so it has no streams.")
    elif findings.runs == 1:
        streams = tr("With no height error, the streams that drain at least {area} are certain.")
    else:
        streams = tr(
            "Of the cells where the DTM shows a stream that drains at least {area}, {share} are more likely than "
            "not to carry one."
        )
    sentences.append(streams.format(area=area(findings.stream_area), share=percent(findings.likely_share)))
    return " ".join(sentences)


def _area_words(spread: Spread) -> dict[str, str]:
    """For a sentence: the {mean}, the {confidence}, and the {lower} and {upper} ends."""
    sizes = zip(("mean", "lower", "upper"), (spread.mean, *spread.interval))
    words = {name: area(size, spread.mean) for name, size in sizes}
    return {**words, "confidence": f"{100 * spread.confidence:g}\u00a0%"}
