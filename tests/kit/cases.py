"""Grids and error models on which slope, aspect and curvature are checked against brute force."""

import json
from dataclasses import dataclass, field
from typing import Callable

import numpy as np

from .rasters import NORTH, UTM, WEST, write_raster
from .windows import degree_lengths, exponential, true_windows, white

# Gradients from level to steep, in no special direction.
GRADIENTS = [(0, 0), (0.01, -0.02), (-0.06, 0.03), (0.05, 0.14), (-0.3, -0.25), (1.2, 0.3)]
_SECOND = 1 / 3600


def _nested(east, north):
    along, across = east * 0.5 + north * 0.75**0.5, east * 0.75**0.5 - north * 0.5
    return 0.02 * white(east, north) + 0.98 * np.exp(-(along**2 + (across / 0.25) ** 2) / 90**2)


_NESTED_FILE = [
    {"model": "nugget", "share": 0.02},
    {"model": "gaussian", "share": 0.98, "length": 90, "ratio": 0.25, "azimuth": 30},
]


@dataclass(frozen=True)
class Case:
    """A row of separate windows, one for each of GRADIENTS, all with the same bend."""

    dx: float = 10.0
    dy: float = 10.0
    sigma: object = 1.3
    correlation: Callable = white
    parameters: dict = field(default_factory=dict)
    place: dict = field(default_factory=dict)

    def heights(self, p, q):
        north, east = np.meshgrid([self.dy, 0, -self.dy], [-self.dx, 0, self.dx], indexing="ij")
        return 100 + p * east + q * north + 0.002 * east**2 - 0.003 * east * north - 0.0035 * north**2

    def inputs(self, folder):
        place = self.place or {"crs": UTM, "transform": (WEST, self.dx, 0, NORTH, 0, -self.dy)}
        heights = np.hstack([self.heights(p, q) for p, q in GRADIENTS])
        inputs = {"INPUT": write_raster(folder / "dtm.tif", heights, dtype=float, **place), **self.parameters}
        if self.correlation is _nested:
            model = {"format": "dtm-uncertainty/error-model", "version": 1, "sigma": self.sigma}
            (folder / "model.json").write_text(json.dumps({**model, "correlation": _NESTED_FILE}))
            return {**inputs, "ERROR_MODEL": folder / "model.json"}
        if np.ndim(self.sigma):
            sigma = np.tile(self.sigma, len(GRADIENTS))
            return {**inputs, "SIGMA_RASTER": write_raster(folder / "sigma.tif", sigma, **place)}
        return {**inputs, "SIGMA": self.sigma}

    def windows(self, runs=200_000):
        """For each gradient: the cell, its z1…z9, and those of many possible true terrains."""
        for index, (p, q) in enumerate(GRADIENTS):
            heights = self.heights(p, q)
            drawn = true_windows(heights, self.dx, self.dy, self.sigma, self.correlation, runs, index)
            yield (1, 3 * index + 1), heights.ravel(), drawn


_CORRELATED = {"correlation": exponential(110), "parameters": {"CORRELATION_LENGTH": 110}}
CASES = {
    "square": Case(),
    "correlated": Case(**_CORRELATED),
    "error larger than the cells": Case(0.5, 0.5),
    "oblong": Case(5, 20, **_CORRELATED),
    "longitude and latitude": Case(
        *(length * _SECOND for length in degree_lengths(62)),
        3.0,
        place={"crs": "EPSG:4326", "transform": (9, _SECOND, 0, 62 + 1.5 * _SECOND, 0, -_SECOND)},
    ),
    "nested and anisotropic": Case(correlation=_nested),
    "sigma raster": Case(sigma=np.array([[0.5, 1, 2], [0.7, 1.5, 3], [1, 2.5, 4]]), **_CORRELATED),
}
