"""Points that cross-validation must leave out together: repeats, tight clusters and vertices along lines.

A point predicted from a neighbour at arm's length says nothing of a map whose cells lie far from any point.
"""

from __future__ import annotations

import math
from dataclasses import dataclass, replace

import numpy as np
from scipy.sparse import coo_matrix, csgraph
from scipy.spatial import Delaunay, cKDTree

from ..numerics.arrays import Array
from ..runtime.language import tr
from .sites import Sites
from .validation import random_folds, spatial_blocks

_PROBES = 2000
_FEWEST_POINTS = 12
#: No group holds more than one such part of the points, so that enough are left to predict it from.
_LEAST_GROUPS = 5
# Of points scattered at random, 7 % have a neighbour within a third of the median gap.
_CLOSE, _CLOSE_BY_CHANCE, _CLOSE_IN_GROUPS = 1 / 3, 0.075, 0.4
_ALONG_A_LINE = 6
# The distances, in median gaps, within which points may be held out together.
_WIDER = (0.25, 0.35, 0.5, 0.65, 0.8, 0.95, 1.1, 1.3)
# Held-out points may lie closer to the others than the ground does by so many standard errors.
_BY_CHANCE = 2.0


@dataclass(frozen=True, eq=False)
class Groups:
    """A group number for each point, counted from 0.

    `spacing` is the median distance from a point to the next, and `gap` that from a place among them
    to the nearest point. `contours` is whether they lie along lines of equal value.
    """

    labels: Array
    spacing: float = math.nan
    gap: float = math.nan
    contours: bool = False

    @property
    def count(self) -> int:
        return int(self.labels.max(initial=-1)) + 1

    @property
    def dependent(self) -> bool:
        """Whether any points belong together."""
        return self.count < len(self.labels)

    def folds(self, most: int, seed: int) -> Array:
        """A fold number for each point, with each group whole in one fold."""
        return random_folds(self.count, most, seed)[self.labels]

    def describe(self, left_out: bool = True) -> str:
        """What to tell the user of points that are `dependent`, and were `left_out` in groups or not."""
        if self.contours:
            found = tr("The points lie along contours, for which “Contours to DTM” is made.")
        else:
            found = tr(
                "The points lie in clusters or along lines: the places between are typically {gap:,.4g} m from one."
            ).format(gap=self.gap)
        if left_out:
            remedy = tr(
                "Cross-validation leaves out whole groups of them ({count:,}), which tends to overstate the error."
            )
        else:
            remedy = tr(
                "The fit was judged by leaving out single points, which understates the error between the groups."
            )
        return f"{found} {remedy.format(count=self.count)}"


def dependent_groups(sites: Sites, values: Array | None = None) -> Groups:
    """The groups to leave out whole. Of points that are scattered or on a grid, each is its own.

    Contours are recognised by their `values`, even where their vertices are sparse.

    >>> east, north = np.random.default_rng(0).uniform(0, 1000, (2, 30))
    >>> dependent_groups(Sites(east, north)).count
    30
    >>> dependent_groups(Sites(np.r_[east, east + 1], np.r_[north, north])).count <= 30
    True
    """
    sites = sites.by_area
    places = sites.xy
    alone = np.arange(len(places))
    if len(places) < 2:
        return Groups(alone)
    tree = cKDTree(places, balanced_tree=False, compact_nodes=False)
    probes = np.random.default_rng(0).choice(len(places), min(len(places), _PROBES), replace=False)
    nearest = tree.query(places[probes], 2)[0][:, 1]
    spacing, gap = float(np.median(nearest)), float(np.median(_gaps(places[probes], tree)))
    if len(places) >= _FEWEST_POINTS and gap > 0:
        if values is not None and (reach := _contour_reach(places, values, probes)):
            return Groups(_cut(sites, _linked(places, reach, values)), spacing, gap, contours=True)
        # Close points come in pairs, which doubles the variance of their share.
        chance = _CLOSE_BY_CHANCE + 4 * math.sqrt(2 * _CLOSE_BY_CHANCE / len(probes))
        if np.mean(nearest < _CLOSE * gap) > max(_CLOSE_IN_GROUPS, chance):
            return Groups(_cut(sites, _linked(places, gap / 2)), spacing, gap)
    return Groups(
        alone if nearest.all() else np.unique(places @ [1, 1j], return_inverse=True)[1], spacing, gap
    )


def held_out_groups(sites: Sites) -> Groups:
    """The smallest groups whose points, held out, are about as far from the others as the places between are.

    Unlike `dependent_groups`, it also finds a few close pairs, and loose clusters.
    """
    groups, sites = dependent_groups(sites), sites.by_area
    if len(sites) < _FEWEST_POINTS or not groups.gap > 0:
        return groups
    probes = np.arange(0, len(sites), len(sites) // _PROBES + 1)
    tree = cKDTree(sites.xy, balanced_tree=False)
    (apart, nearest), gaps = tree.query(sites.xy[probes], _FEWEST_POINTS), _gaps(sites.xy[probes], tree)
    if not gaps.any():
        return groups
    # Cut off at the median, a mean shows points that are too close; without that, a lack of wide gaps.
    limits = np.array([[groups.gap], [gaps.max()]])
    wanted = np.minimum(gaps, limits)
    least = wanted.mean(axis=1) - _BY_CHANCE * wanted.std(axis=1) / math.sqrt(len(probes) / 2)
    for reach in _WIDER:
        others = groups.labels[nearest] != groups.labels[probes, None]
        if (np.minimum(np.where(others, apart, np.inf).min(axis=1), limits).mean(axis=1) > least).all():
            break
        wider = replace(groups, labels=_cut(sites, _linked(sites.xy, reach * groups.gap)))
        groups = wider if wider.count < groups.count else groups
    return groups


def _gaps(outline: Array, tree: cKDTree) -> Array:
    """The distances to the nearest point from places within the hull of `outline`; 0 if that is a line."""
    try:
        corners = outline[Delaunay(outline).simplices]
    except (RuntimeError, ValueError):
        return np.zeros(1)
    (a, b), (c, d) = (corners[:, 1:] - corners[:, :1]).transpose(1, 2, 0)
    areas, generator = np.abs(a * d - b * c), np.random.default_rng(0)
    chosen = corners[generator.choice(len(areas), _PROBES, p=areas / areas.sum())]
    inside = np.einsum("ij,ijk->ik", generator.dirichlet(np.ones(3), _PROBES), chosen)
    return np.asarray(tree.query(inside)[0])


def _contour_reach(places: Array, values: Array, probes: Array) -> float:
    """The longest step between the vertices of a contour; 0 unless equal values form separate thin lines."""
    levels = np.unique(values[probes])
    if not 3 <= len(levels) <= len(probes) / 4:
        return 0.0
    lines = {}
    for level in np.unique(values[probes[:12]]):
        own, asked = places[values == level], places[probes[values[probes] == level]]
        if len(own) > _ALONG_A_LINE:
            distance, index = cKDTree(own, balanced_tree=False).query(asked, _ALONG_A_LINE)
            spread = np.linalg.svd(own[index] - own[index].mean(axis=1, keepdims=True), compute_uv=False)
            lines[level] = asked, distance, spread[:, 1] < 0.3 * spread[:, 0]
    if not lines or np.concatenate([thin for _, _, thin in lines.values()]).mean() < 0.6:
        return 0.0
    apart = [
        cKDTree(places[values != level], balanced_tree=False).query(asked)[0] > 1.5 * distance[:, 1]
        for level, (asked, distance, _) in list(lines.items())[: None if len(places) < 100_000 else 1]
    ]
    if np.concatenate(apart).mean() < 0.6:
        return 0.0
    return 2 * float(np.quantile(np.concatenate([distance[:, 2] for _, distance, _ in lines.values()]), 0.95))


def _linked(places: Array, reach: float, levels: Array | None = None) -> Array:
    """Labels shared by points that steps of about `reach` connect, on one of the `levels` if given."""
    # One point stands for its square, so a dense cluster does not make millions of pairs.
    level = np.zeros(len(places)) if levels is None else np.unique(levels, return_inverse=True)[1]
    column, row = np.floor((places - places.min(axis=0)) * 3 / reach).T
    _, first, square = np.unique(
        column + 1j * (row + level * (row.max() + 1)), return_index=True, return_inverse=True
    )
    tree = cKDTree(np.column_stack([places[first], 2 * reach * level[first]]))
    pairs = tree.query_pairs(reach, output_type="ndarray")
    links = coo_matrix((np.ones(len(pairs), bool), tuple(pairs.T)), (len(first),) * 2)
    return np.asarray(csgraph.connected_components(links, directed=False)[1][square])


def _cut(sites: Sites, labels: Array) -> Array:
    """Cut the groups that hold too many of the points, such as a track that crosses itself, into blocks."""
    sizes, most = np.bincount(labels), len(labels) / _LEAST_GROUPS
    for label in np.flatnonzero(sizes > most):
        members = np.flatnonzero(labels == label)
        # Cut by place, so that the repeats of a point stay together.
        unique, place = np.unique(sites.take(members).xy @ [1, 1j], return_inverse=True)
        blocks = spatial_blocks(Sites(unique.real, unique.imag), math.ceil(2 * len(members) / most))
        labels[members] = labels.max() + 1 + blocks[place]
    return np.asarray(np.unique(labels, return_inverse=True)[1])
