"""The look of output layers, applied when QGIS loads them."""

from __future__ import annotations

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Any

from qgis.core import (
    QgsColorRampLegendNodeSettings,
    QgsColorRampShader,
    QgsGradientColorRamp,
    QgsGradientStop,
    QgsMapLayer,
    QgsPalettedRasterRenderer,
    QgsProcessingContext,
    QgsProcessingLayerPostProcessorInterface,
    QgsRasterLayer,
    QgsRasterShader,
    QgsSingleBandPseudoColorRenderer,
)
from qgis.PyQt.QtGui import QColor

from ...reports import palettes
from . import compat

Style = Callable[[QgsMapLayer], None]

_SAMPLE_CELLS = 250_000


@dataclass(frozen=True)
class Ramp:
    """Continuous colours. Without `limits` they span the layer's values; about 0 if `signed`."""

    palette: palettes.Palette
    unit: str = ""
    limits: tuple[float, float] | None = None
    signed: bool = False

    def __call__(self, layer: QgsRasterLayer) -> None:
        low, high = self.limits or self._range(layer)
        suffix = self.unit if self.unit in ("", "°") else f" {self.unit}"
        colours = [QColor(colour) for colour in self.palette]
        shares = [index / (len(colours) - 1) for index in range(len(colours))]
        stops = [QgsGradientStop(share, colour) for share, colour in zip(shares[1:-1], colours[1:-1])]
        ramp = QgsGradientColorRamp(colours[0], colours[-1], False, stops)
        function = QgsColorRampShader(low, high, ramp, compat.INTERPOLATED)
        levels = [low + share * (high - low) for share in shares]
        function.setColorRampItemList(
            [
                QgsColorRampShader.ColorRampItem(v, colour, f"{v:.4g}{suffix}")
                for v, colour in zip(levels, colours)
            ]
        )
        legend = QgsColorRampLegendNodeSettings()
        legend.setSuffix(suffix)
        function.setLegendSettings(legend)
        shader = QgsRasterShader(low, high)
        shader.setRasterShaderFunction(function)
        renderer = QgsSingleBandPseudoColorRenderer(layer.dataProvider(), 1, shader)
        renderer.setClassificationMin(low)
        renderer.setClassificationMax(high)
        layer.setRenderer(renderer)

    def _range(self, layer: QgsRasterLayer) -> tuple[float, float]:
        low, high = layer.dataProvider().cumulativeCut(1, 0.005, 0.995, layer.extent(), _SAMPLE_CELLS)
        if not (math.isfinite(low) and math.isfinite(high)):
            return 0.0, 1.0
        if self.signed:
            high = max(abs(low), abs(high))
            low = -high
        # Rounded outwards, so that the legend has short numbers.
        step = 10.0 ** (math.floor(math.log10(high - low or abs(high) or 1)) - 1)
        first, last = math.floor(low / step), math.ceil(high / step)
        return first * step, max(last, first + 1) * step


@dataclass(frozen=True)
class Classes:
    """A value, colour and label for each class of a raster."""

    classes: Sequence[tuple[int, str, str]]

    def __call__(self, layer: QgsRasterLayer) -> None:
        classes = [
            QgsPalettedRasterRenderer.Class(value, QColor(colour), label)
            for value, colour, label in self.classes
        ]
        layer.setRenderer(QgsPalettedRasterRenderer(layer.dataProvider(), 1, classes))


PROBABILITY = Ramp(palettes.PROBABILITY, limits=(0.0, 1.0))

# QGIS takes over the C++ half of a post-processor; without this the Python half would be collected.
_waiting: list[_Styler] = []


class _Styler(QgsProcessingLayerPostProcessorInterface):
    def __init__(self, style: Style) -> None:
        super().__init__()
        self._style = style
        self.used = False

    def postProcessLayer(self, layer: QgsMapLayer, context: Any, feedback: Any) -> None:
        self._style(layer)
        layer.triggerRepaint()
        self.used = True


def dress(
    context: QgsProcessingContext, output: str, parameter: Any, title: str, style: Style | None
) -> None:
    """Name and style an output if QGIS is going to load it. A name of its own from a model stays."""
    if not context.willLoadLayerOnCompletion(output):
        return
    details = context.layerToLoadOnCompletionDetails(output)
    if details.name in (parameter.name(), parameter.description()):
        details.name = title
    # From QGIS 3.32 on: points above rasters, and the main layer above the others.
    if hasattr(details, "layerSortKey"):
        details.layerSortKey += 2 * (parameter.type() == "sink") + (parameter.name() == "OUTPUT")
    if style is not None:
        _waiting[:] = [*(styler for styler in _waiting if not styler.used), _Styler(style)]
        details.setPostProcessor(_waiting[-1])
