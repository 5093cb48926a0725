"""Kriging systems of targets that lie closer together than the points, and so share most of their neighbours.

The points that all targets of a group take, its core, are eliminated once. Each target is left with a system of its
few other neighbours. The result is that of its whole system.
"""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from ..numerics.arrays import Array, batches
from ..numerics.batched import cholesky_columns, lower_median
from ..scattered.neighbours import NeighbourSearch
from ..scattered.observations import Observations
from ..scattered.sites import Sites
from .system import KrigingModel, semivariance

_GROUP = 16
# The candidates of a group for each neighbour of a target.
_CANDIDATES = 2.0
# The values that are sorted into chunks at once, those that are ranked at once, and those of a chunk's largest array.
_MEMBERSHIPS, _RANKED_VALUES, _CHUNK_VALUES = 2**22, 2**19, 2**19
_AT_ONCE = 2**16
# A group wider than this share of the way to its last neighbour has too little in common.
_WIDEST = 0.3


@dataclass(frozen=True, eq=False)
class SharedCore:
    """For one variable, a variogram with a sill, no drift but the mean, and the nearest `count` points.

    `fixed` has a row for each right-hand side that is the same for all targets.
    """

    points: Observations
    model: KrigingModel
    search: NeighbourSearch
    count: int
    fixed: Array

    def products(self, targets: Sites) -> Iterator[tuple[Array, Array]]:
        """Some of the targets, and for each BᵀK⁻¹B, where B is its covariances and then `fixed`."""
        groups = _groups(targets)
        for part in batches(len(groups), max(_MEMBERSHIPS // (_GROUP * 2 * self.count), 1)):
            own, index, member = self._members(targets, groups[part])
            votes = np.einsum("gkt->gk", member.view(np.int8))
            order = np.argsort(-votes, axis=1, kind="stable")
            cores, unions = np.count_nonzero(votes == _GROUP, axis=1), np.count_nonzero(votes, axis=1)
            alike = np.lexsort((unions, cores))
            pieces = -(-len(alike) * 2 * self.count**2 // _CHUNK_VALUES)
            for rows in np.array_split(alike, min(pieces, len(alike))) if pieces else ():
                core = min(int(cores[rows[0]]), self.count - 1)
                union = order[rows, : unions[rows].max()] + rows[:, None] * index.shape[1]
                taken = member.reshape(-1, _GROUP).take(union[:, core:], axis=0).transpose(2, 0, 1)
                picks = (np.flatnonzero(taken) % taken.shape[2]).reshape(_GROUP, len(rows), -1)
                places, near = own[rows].T.copy(), index.take(union.T)
                yield places.ravel(), self._solved(targets, places, near, core, np.moveaxis(picks, 2, 0))

    def _members(self, targets: Sites, groups: Array) -> tuple[Array, Array, Array]:
        """The groups that qualify, their candidates, and which of a group's targets take each candidate."""
        count, east, north = self.count, targets.east[groups.T], targets.north[groups.T]
        centres = Sites(east.mean(axis=0), north.mean(axis=0))
        near = self.search.changed(count=round(_CANDIDATES * count) + 4, radius=math.inf).find(centres)
        east, north = east - centres.east, north - centres.north
        away = np.sqrt(east * east + north * north)
        kept = np.flatnonzero(away.max(axis=0) < _WIDEST * near.distance[:, count - 1])
        index, room = near.index[kept], np.minimum(near.distance[kept, -1] - away[:, kept], self.model.radius)
        member, sure = np.empty((*index.shape, _GROUP), bool), np.empty(len(kept), bool)
        for part in batches(len(kept), max(_RANKED_VALUES // member[:1].size, 1) if kept.size else 1):
            own, places = kept[part], index[part].T.copy()
            squares, other = (
                (points[places] - middle[own]).astype(np.float32)[:, None]
                - offsets.take(own, 1).astype(np.float32)
                for points, middle, offsets in (
                    (self.points.east, centres.east, east),
                    (self.points.north, centres.north, north),
                )
            )
            squares *= squares
            other *= other
            squares += other
            # Only the middle candidates are ranked. Where that is wrong, or there is a near tie for the last place,
            # the count below is out, and the group is left to the exact search.
            half = 1 << count.bit_length() - 1
            last = lower_median(squares[count - half : count + half]) * np.float32(1 + 2e-6)
            taken = squares <= last
            right = taken.view(np.uint8).sum(axis=0, dtype=np.int16) == count
            sure[part] = (right & (np.sqrt(last) < room[:, part])).all(axis=0)
            member[part] = np.moveaxis(taken, 2, 0)
        return groups[kept[sure]], index[sure], member[sure]

    def _solved(self, targets: Sites, places: Array, near: Array, core: int, picks: Array) -> Array:
        """Groups lie on the last axis. `picks` has each target's points among those of `near` beyond the core."""
        model, sill, (union, groups) = self.model, self.model.variogram.sill, near.shape
        east, north = self.points.east[near], self.points.north[near]
        others, sides = union - core, len(self.fixed)
        # The covariance of each point with the points, then the fixed sides, then that with the targets.
        rows = np.empty((union, union + sides + _GROUP, groups))
        first, second = np.triu_indices(union, 1)
        for part in batches(len(first), _AT_ONCE // groups + 1):
            one, other = first[part], second[part]
            gamma = semivariance(model.variogram, east[other] - east[one], north[other] - north[one])
            rows[one, other] = np.subtract(sill, gamma, out=gamma)
        rows[range(union), range(union)] = sill * (1 + model.jitter) + self.points.errors[near]
        rows[:, union : union + sides] = self.fixed[:, near].swapaxes(0, 1)
        x, y = targets.east[places], targets.north[places]
        for part in batches(union, _AT_ONCE // x.size + 1):
            gamma = model.to_target(east[part, None] - x, north[part, None] - y)
            np.subtract(sill, gamma, out=rows[part, union + sides :])
        white = cholesky_columns(
            lambda j, out: np.copyto(out, rows[j, j:]), core, rows.shape[1] - core, groups, 1e-14
        )[:, core:]
        for j in range(others):
            rows[core + j, core + j :] -= np.einsum("kim,km->im", white[:, j:], white[:, j])
        products = self._of_own(rows, core, picks)
        fixed, towards = white[:, others : others + sides], white[:, others + sides :]
        products[0, 0] += np.einsum("ktm,ktm->tm", towards, towards)
        products[0, 1:] += np.einsum("kim,ktm->itm", fixed, towards)
        products[1:, 0] = products[0, 1:]
        products[1:, 1:] += np.einsum("kim,kjm->ijm", fixed, fixed)[:, :, None]
        return products.reshape(1 + sides, 1 + sides, -1)

    def _of_own(self, rows: Array, core: int, picks: Array) -> Array:
        """The products of each target's own points, from what the core leaves of `rows`."""
        (union, width, groups), size, sides = rows.shape, len(picks), len(self.fixed)
        columns = np.empty((size + 1 + sides, _GROUP, groups), np.intp)
        columns[:size] = picks + core
        columns[size] = np.arange(width - _GROUP, width)[:, None]
        columns[size + 1 :] = np.arange(union, union + sides)[:, None, None]
        columns *= groups
        starts = (columns[:size] * width + np.arange(groups)).reshape(size, -1)
        entries = columns.reshape(len(columns), -1)
        white = cholesky_columns(
            lambda j, out: rows.take(starts[j] + entries[j:], out=out, mode="clip"),
            size,
            1 + sides,
            _GROUP * groups,
            1e-14,
        )[:, size:]
        return np.einsum("kim,kjm->ijm", white, white).reshape(1 + sides, 1 + sides, _GROUP, groups)


def _groups(targets: Sites) -> Array:
    """Rows of targets that lie together: strips are cut into pieces. On a grid they are squares of 4×4 cells."""
    east, north = targets.east, targets.north
    order = np.argsort(north, kind="stable")
    across = math.sqrt(len(east) * (np.ptp(east) + 1e-9) / (np.ptp(north) + 1e-9))
    # Cells come row by row, so the first step back shows how long a row is.
    back = np.flatnonzero(np.diff(east) < 0)
    if back.size and abs(back[0] + 1 - across) < 0.2 * across:
        across = back[0] + 1
    size = _GROUP * max(round(across / math.sqrt(_GROUP)), 1)
    order = order[np.lexsort((east[order], np.arange(len(order)) // size))]
    return order[: len(order) // _GROUP * _GROUP].reshape(-1, _GROUP)
