"""The numerical criteria of four accuracy standards. They come from secondary sources and certify nothing."""

from __future__ import annotations

import math
from dataclasses import dataclass

from .groups import Group

NSSDA_POINTS = 20
ASPRS_POINTS = 30
USGS_POINTS = 28
USGS_DESIRED, USGS_MOST = 7.0, 15.0
# Levels 0 to 5: σ, bias and cell size, in metres.
ITALIAN_LEVELS = ((10, 5, 20), (5, 2.5, 20), (2, 1, 20), (1, 0.5, 10), (0.3, 0.15, 5), (0.15, 0.08, 5))
# A projection's scale, or feet, may put a cell a hair over its nominal size.
_CELL_SLACK = 1.01


@dataclass(frozen=True)
class Nssda:
    """`accuracy` is the vertical accuracy at 95 %."""

    accuracy: float
    enough_points: bool


@dataclass(frozen=True)
class Asprs:
    """Edition 2. Only the `open_ground` passes or fails, and only against a `target`."""

    open_ground: Group | None
    vegetated: Group | None
    check_sigma: float
    target: float | None

    def rmse_v(self, group: Group) -> float:
        """The product's accuracy, which includes the survey's."""
        return math.hypot(group.rmse, self.check_sigma)

    @property
    def failures(self) -> list[str]:
        """Which of “points”, “rmse”, “mean” and “survey” are not met."""
        ground, target = self.open_ground, self.target
        met = {"points": ground is not None and ground.count >= ASPRS_POINTS}
        if ground and target:
            met["rmse"] = self.rmse_v(ground) <= target
            met["mean"] = abs(ground.mean) < target / 4
            met["survey"] = self.check_sigma <= target / 2
        return [criterion for criterion, passed in met.items() if not passed]


@dataclass(frozen=True)
class Usgs:
    """Levels 2 and 3 are met for contour intervals from `least_intervals` up, in height units."""

    desired: bool
    permitted: bool
    least_intervals: tuple[float, float]
    enough_points: bool


@dataclass(frozen=True)
class Italian:
    """The best level met, and the best that the heights alone would meet; None for none."""

    level: int | None
    level_of_heights: int | None


@dataclass(frozen=True)
class Standards:
    nssda: Nssda
    asprs: Asprs
    usgs: Usgs
    italian: Italian


def nssda(errors: Group) -> Nssda:
    return Nssda(1.96 * errors.rmse, errors.count >= NSSDA_POINTS)


def usgs(errors: Group, metres_per_unit: float) -> Usgs:
    rmse = errors.rmse * metres_per_unit
    return Usgs(
        rmse <= USGS_DESIRED,
        rmse <= USGS_MOST,
        (2 * errors.rmse, 3 * errors.rmse),
        errors.count >= USGS_POINTS,
    )


def italian(errors: Group, metres_per_unit: float, cell: float) -> Italian:
    sd, bias = errors.sd * metres_per_unit, abs(errors.mean) * metres_per_unit
    by_heights = [
        i for i, (most_sd, most_bias, _) in enumerate(ITALIAN_LEVELS) if sd <= most_sd and bias < most_bias
    ]
    by_all = [level for level in by_heights if cell <= ITALIAN_LEVELS[level][2] * _CELL_SLACK]
    return Italian(max(by_all, default=None), max(by_heights, default=None))
