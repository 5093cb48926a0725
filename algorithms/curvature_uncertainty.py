"""Curvature uncertainty."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ..core.language import tr
from .support import fields, sets
from .support.base import Algorithm, Group, Numbers
from .support.fields import Parameter

if TYPE_CHECKING:
    from .support.job import Job


def _kinds() -> list[str]:
    return [tr("Profile curvature"), tr("Plan curvature"), tr("Tangential curvature"), tr("Total curvature")]


class CurvatureUncertainty(Algorithm):
    ID = "curvatureuncertainty"
    GROUP = Group.PROPAGATE

    def displayName(self) -> str:
        return tr("Curvature uncertainty")

    def explanation(self) -> list[str]:
        return [
            tr(
                "Maps how uncertain the curvature of a DTM is, where it is surely convex, and its likeliest landforms."
            ),
            sets.error_help(),
            tr(
                "Curvature is in 1/m and negative where convex; total curvature is in 1/m² and has no sign. "
                "The spread is the standard deviation, or for plan curvature, which has none, half the central "
                "68.3 % interval. Where the spread exceeds the curvature, the DTM cannot tell convex from concave: "
                "larger cells help most."
            ),
        ]

    def inputs_and_outputs(self) -> list[Parameter]:
        return [
            *sets.dtm(),
            *sets.error(),
            fields.choice(
                "CURVATURE_TYPE",
                tr("Curvature type"),
                tr(
                    "Profile is the bend down the slope, plan that of the contours, tangential that across the slope."
                ),
                _kinds(),
            ),
            fields.number(
                "FLAT_LIMIT",
                tr("Limit of a straight landform (1/m)"),
                tr("A smaller profile or plan curvature counts as straight. 0.001 is a radius of 1 km."),
                0.001,
                least=0,
            ),
            *sets.propagation(),
            fields.raster_output("OUTPUT", tr("Spread of curvature"), tr("How uncertain the curvature is.")),
            fields.raster_output("CURVATURE", tr("Curvature"), tr("The curvature of the DTM as it is.")),
            fields.raster_output(
                "PROBABILITY",
                tr("Probability of being convex"),
                tr("The probability of a negative curvature; for total curvature, of a negative Laplacian."),
                ticked=True,
            ),
            fields.raster_output(
                "LANDFORM",
                tr("Likeliest landform"),
                tr("1–9: convex, straight and concave in profile, and within each the same in plan."),
            ),
            fields.raster_output(
                "LANDFORM_PROBABILITY",
                tr("Probability of the likeliest landform"),
                tr("The share of the simulated terrains that have that landform."),
            ),
            fields.report_output(),
        ]

    def numbers(self) -> dict[str, str]:
        return {"MEAN_SD": tr("Mean spread of curvature")}

    def compute(self, job: Job) -> Numbers:
        from ..core.terrain.curvature import Kind, landform_label
        from ..core.terrain.curvature_error import Curvature
        from ..reports import palettes
        from .support.derivative_run import run_derivative
        from .support.outputs import Look
        from .support.styles import PROBABILITY, Classes, Ramp

        kind = Kind(job.values.choice("CURVATURE_TYPE"))
        curvature = Curvature(kind, job.values.number("FLAT_LIMIT"))
        name, unit = _kinds()[kind], kind.unit
        ramp = (
            Ramp(palettes.MAGNITUDE, unit) if kind == Kind.TOTAL else Ramp(palettes.SIGNED, unit, signed=True)
        )
        classes = Classes(
            [(code, colour, landform_label(code)) for code, colour in enumerate(palettes.LANDFORMS, 1)]
        )
        spread = tr("{curvature}, spread").format(curvature=name)
        layers = {
            "OUTPUT": Look(f"{spread} ({unit})", Ramp(palettes.SPREAD, unit), unit),
            "CURVATURE": Look(f"{name} ({unit})", ramp, unit),
            "PROBABILITY": Look(tr("Probability of being convex"), PROBABILITY),
            "LANDFORM": Look(tr("Likeliest landform"), classes),
            "LANDFORM_PROBABILITY": Look(tr("Probability of the likeliest landform"), PROBABILITY),
        }
        findings = run_derivative(job, curvature, layers, ("probability",))
        if job.outputs.wanted("REPORT"):
            from ..reports.curvature import curvature_report

            job.outputs.report(curvature_report(findings, name, unit))
        return {"MEAN_SD": findings.mean_spread}
