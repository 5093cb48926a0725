"""A control network: as many points as the targets need in the chosen layout, and what they achieve."""

from __future__ import annotations

import math
from collections.abc import Callable
from dataclasses import dataclass
from functools import cache, lru_cache

import numpy as np

from ..arrays import Array
from ..exceptions import InputError
from ..geostatistics.models import UNCORRELATED, Variogram
from ..language import tr
from ..progress import Progress
from . import sample_size
from .layouts import Placed
from .places import CrowdedError, Region
from .sample_size import Worth

MOST_POINTS = 100_000
# Correlation may raise the count this many times; a target that needs more is called out of reach.
_MOST_GROWTH = 10


@dataclass(frozen=True)
class Targets:
    """What the user expects and asks for. Reliabilities are shares of σ; `budget` counts new points."""

    sigma: float
    mean_reliability: float = 0.10
    sigma_reliability: float = 0.05
    confidence: float = 0.95
    check_sigma: float = 0.0
    correlation: Variogram = UNCORRELATED
    budget: int | None = None

    @property
    def check_ratio(self) -> float:
        return self.check_sigma / self.sigma

    @property
    def independent(self) -> tuple[int, int]:
        """The points needed for the mean and for σ if errors are independent."""
        return (
            sample_size.count_for_mean(self.mean_reliability, self.confidence),
            sample_size.count_for_sigma(self.sigma_reliability),
        )

    @property
    def most_searched(self) -> int:
        """The largest network that is tried for the targets."""
        return min(max(self.independent) * (_MOST_GROWTH if self.correlation.spatial else 1), MOST_POINTS)

    def reliabilities(self, worth: Worth) -> tuple[float, float]:
        return (
            sample_size.mean_reliability(worth.mean, self.confidence),
            sample_size.sigma_reliability(worth.sigma, self.check_ratio),
        )

    def check(self) -> None:
        """Refuse what no network can serve."""
        if self.check_ratio >= 1:
            raise InputError(
                tr(
                    "The survey's σ (CHECK_SIGMA) must be well below the DTM's (SIGMA), or it cannot check the DTM."
                )
            )
        if (self.budget or max(self.independent)) > MOST_POINTS:
            raise InputError(
                tr(
                    "That would be {count:,} points, and at most {most:,} can be planned. "
                    "Lower POINT_COUNT, or ask for less: reliabilities are in per cent."
                ).format(count=self.budget or max(self.independent), most=MOST_POINTS)
            )


@dataclass(frozen=True, eq=False)
class Design:
    """`for_mean` and `for_sigma` count all points, and are None where the target is out of reach."""

    targets: Targets
    placed: Placed
    #: The existing points that lie in the region, and so count.
    counted: Array
    for_mean: int | None
    for_sigma: int | None
    worth: Worth
    #: What ever more points strewn over the region would be worth.
    ceiling: Worth

    @property
    def count(self) -> int:
        return len(self.placed.places)

    @property
    def total(self) -> int:
        return self.count + len(self.counted)

    @property
    def achieved(self) -> tuple[float, float]:
        return self.targets.reliabilities(self.worth)

    @property
    def check_limit(self) -> float:
        return sample_size.check_limit(self.targets.sigma, self.total)


def design_network(
    targets: Targets, region: Region, place: Callable[[int], Placed], progress: Progress
) -> Design:
    """Find the count and place the points; `place` lays out a given number of new ones."""
    counted = region.existing
    placed = lru_cache(maxsize=None)(lambda total: place(max(total - len(counted), 0)))

    @cache
    def worth(total: int) -> Worth:
        places = np.concatenate([counted, placed(total).places])
        progress(1 - 0.9 ** worth.cache_info().currsize)
        return sample_size.worth(places.real, places.imag, targets.correlation, progress)

    def enough(total: int, goals: tuple[float, float]) -> bool:
        try:
            found = worth(total)
        except CrowdedError:
            return False
        errors = (
            sample_size.mean_reliability(found.mean, targets.confidence),
            sample_size.sigma_reliability(found.sigma),
        )
        return all(error <= goal * (1 + 1e-9) for error, goal in zip(errors, goals))

    ceiling = _ceiling(region, targets.correlation, progress)
    needed: list[int | None] = list(targets.independent)
    goals = [(targets.mean_reliability, math.inf), (math.inf, targets.sigma_reliability)]
    if targets.correlation.spatial:
        for which, (least, best) in enumerate(zip(targets.independent, (ceiling.mean, ceiling.sigma))):
            # Spread points can be worth a little more than strewn ones, but not twice as much.
            hopeless = 2 * best < least or least > MOST_POINTS
            needed[which] = (
                None
                if hopeless
                else sample_size.fewest(
                    lambda total, goal=goals[which]: enough(total, goal), least, targets.most_searched
                )
            )
    if targets.budget is None:
        total = max(count or least for count, least in zip(needed, targets.independent))
    else:
        total = targets.budget + len(counted)
    design = Design(targets, placed(total), counted, needed[0], needed[1], worth(total), ceiling)
    _remark(design, progress)
    return design


def _ceiling(region: Region, correlation: Variogram, progress: Progress) -> Worth:
    if not correlation.spatial:
        return Worth(math.inf, math.inf)
    some = region.candidates[:20_000]
    means = sample_size.mean_correlations(some.real, some.imag, correlation, progress)
    return Worth(*(1 / mean if mean > 1e-12 else math.inf for mean in means))


def _remark(design: Design, progress: Progress) -> None:
    targets = design.targets
    messages = (
        tr(
            "With errors this correlated, no practical number of points in this area gives the mean to "
            "±{target:.3g} % of σ. The plan reaches ±{achieved:.3g} %. Accept that, or check a larger area."
        ),
        tr(
            "With errors this correlated, no practical number of points in this area gives σ to "
            "{target:.3g} %. The plan reaches {achieved:.3g} %. Accept that, or check a larger area."
        ),
    )
    wanted = targets.mean_reliability, targets.sigma_reliability
    for message, needed, target, achieved in zip(
        messages, (design.for_mean, design.for_sigma), wanted, design.achieved
    ):
        if needed is None:
            progress.warn(message.format(target=100 * target, achieved=100 * achieved))
    if targets.check_sigma > design.check_limit:
        progress.warn(
            tr(
                "The survey's own σ of {sigma:g} is above the limit of {limit:.3g} for so many points. "
                "It holds the reliability of σ to {floor:.2f} %, however many points are measured."
            ).format(
                sigma=targets.check_sigma,
                limit=design.check_limit,
                floor=100 * sample_size.survey_floor(targets.check_ratio),
            )
        )
    if not design.count:
        progress.note(tr("The existing points are enough: no new ones are needed."))
