"""Check surveys with a known error, simulated without the plugin's own generators."""

import numpy as np
from scipy.spatial.distance import cdist

from .rasters import NORTH, WEST


def paired_sites(random, count, side=4000.0, gap=50.0):
    """Random places, of which three in ten lie about `gap` from another."""
    places = random.uniform(0, side, (count, 2))
    pairs = int(0.3 * count)
    places[-pairs:] = places[:pairs] + random.normal(0, gap, (pairs, 2))
    return places


def exponential_errors(random, places, length, sigma=1.0, nugget=0.0):
    correlation = (1 - nugget) * np.exp(-cdist(places, places) / length) + nugget * np.eye(len(places))
    return sigma * np.linalg.cholesky(correlation) @ random.standard_normal(len(places))


def relief(east, south):
    """Hills that face every way, at metres east and south of the corner."""
    return 400 + 40 * np.sin(east / 130) * np.cos(south / 170) + 12 * np.sin(east / 67 + south / 91)


def relief_grid(shape=(120, 150), cell=10.0, shift=(0.0, 0.0)):
    """`relief` at cell centres, with its features moved so far east and north."""
    rows, columns = np.indices(shape) + 0.5
    return relief(columns * cell - shift[0], rows * cell + shift[1])


def random_cells(random, count, shape=(120, 150), cell=10.0):
    """The rows, columns, x and y of different cells, clear of the edge."""
    rows, columns = np.divmod(random.choice((shape[0] - 2) * (shape[1] - 2), count, False), shape[1] - 2)
    return rows + 1, columns + 1, WEST + (columns + 1.5) * cell, NORTH - (rows + 1.5) * cell
