"""Setting blunders aside, and choosing the method, or none."""

from __future__ import annotations

import math
from dataclasses import dataclass
from enum import Enum

import numpy as np
from scipy.spatial import cKDTree

from ..arrays import Array
from ..progress import Progress
from .correction import Method
from .methods import Survey, Trial, fit_method, untouched

# How many standard errors a gain must be. Held-out errors already lean against a useless correction,
# so that one passes about 1 time in 100.
_CLEAR_GAIN = 1.3
_ROUNDS = 3


class Verdict(Enum):
    IMPROVED = "improved"
    #: No better than the untouched DTM.
    NO_GAIN = "no gain"
    #: The surveyed heights follow neither the DTM nor each other.
    UNRELATED = "unrelated"


@dataclass(frozen=True, eq=False)
class Outcome:
    """The trial of each method on the points that are not `blunders`, and the one to apply."""

    trials: dict[Method, Trial]
    method: Method
    verdict: Verdict
    blunders: Array

    @property
    def chosen(self) -> Trial:
        return self.trials[self.method]


def suspects(east: Array, north: Array, errors: Array, covariates: Array, limit: float) -> Array:
    """Errors beyond `limit` robust sds that neither the covariates (rows) nor a neighbour bear out."""
    if not limit:
        return np.zeros(len(errors), bool)
    centred = errors - np.median(errors)
    far = np.abs(centred) > limit * _robust_sd(centred)
    _, nearest = cKDTree(np.column_stack([east, north])).query(np.column_stack([east, north])[far], [2, 3, 4])
    alike = np.abs(centred[nearest] - centred[far, None]) < np.abs(centred[far, None]) / 2
    far[far] = ~alike.any(axis=1)
    if len(covariates) and far.any():
        design = np.column_stack([np.ones(len(errors)), np.nan_to_num(covariates.T)])
        left = centred - design @ np.linalg.lstsq(design, centred, rcond=None)[0]
        far &= np.abs(left) > np.abs(centred) / 2
    return far


def upgrade(
    survey: Survey, wanted: Method | None, blunders: Array, limit: float, seed: int, progress: Progress
) -> Outcome:
    """Try every method. `blunders` are the first suspects; a `wanted` of None takes the best, or none."""
    for done in range(_ROUNDS):
        step = progress.part(0.2 * done, 0.2 * (done + 1))
        terrain = fit_method(Method.TERRAIN, survey.take(~blunders), seed, step)
        found = _blunders(survey, terrain, blunders, limit)
        if done == _ROUNDS - 1 or np.array_equal(found, blunders):
            break
        blunders = found
    sound = survey.take(~blunders)
    cokriging = fit_method(Method.COKRIGING, sound, seed, progress.part(0.6, 0.8))
    residuals = fit_method(Method.RESIDUALS, sound, seed, progress.part(0.8, 1))
    trials = {t.correction.method: t for t in (untouched(sound, residuals), cokriging, residuals, terrain)}
    # Of equals, the simplest comes first.
    best = trials[wanted] if wanted else min((residuals, cokriging, terrain), key=lambda trial: trial.rmse)
    verdict = _verdict(best, trials[Method.UNTOUCHED], sound)
    applied = wanted or (best.correction.method if verdict == Verdict.IMPROVED else Method.UNTOUCHED)
    return Outcome(trials, applied, verdict, blunders)


def _blunders(survey: Survey, trial: Trial, left_out: Array, limit: float) -> Array:
    """The points that the correction misses by over `limit` robust sds, judging those left out afresh."""
    if not limit:
        return left_out
    errors, sd = np.empty((2, len(survey)))
    errors[~left_out], sd[~left_out] = trial.errors, trial.sd
    predicted = trial.correction.at(survey.moved.take(left_out))
    errors[left_out], sd[left_out] = predicted.values - survey.heights[left_out], predicted.sd
    scores = errors / sd
    least = limit * max(survey.sigma, 10 * survey.rounding)
    return (np.abs(scores) > limit * _robust_sd(scores)) & (np.abs(errors) > least)


def _robust_sd(values: Array) -> float:
    """From upper quantiles: large errors that a tenth of the points share are the DTM's own."""
    return float(np.max(np.quantile(np.abs(values), [0.75, 0.9]) / [1.15, 1.645]))


def _verdict(trial: Trial, before: Trial, survey: Survey) -> Verdict:
    if before.rmse < 10 * survey.rounding or not _gains(trial.errors, before.errors):
        return Verdict.NO_GAIN
    # Against heights that are mere noise, flattening the DTM to their mean would count as a gain.
    level = survey.heights - survey.heights.mean()
    return (
        Verdict.IMPROVED
        if level.std() > 10 * survey.rounding and _gains(trial.errors, level)
        else Verdict.UNRELATED
    )


def _gains(errors: Array, others: Array) -> bool:
    """Whether `errors` are clearly the smaller.

    Among few points, one or two huge gains in the squares make their mean look uncertain, so a large
    gain may also be proved by the plain sizes.
    """
    squares = others**2 - errors**2
    large = squares.mean() > 0.3 * np.mean(others**2)
    return _clearly_positive(squares) or bool(large and _clearly_positive(np.abs(others) - np.abs(errors)))


def _clearly_positive(gains: Array) -> bool:
    return bool(gains.mean() > _CLEAR_GAIN * gains.std(ddof=1) / math.sqrt(len(gains)))
