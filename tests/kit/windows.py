"""Brute force on one 3×3 window, written from the textbook formulas and sharing nothing with the plugin."""

import numpy as np
from scipy.special import i0e

SIDE_WEIGHTS = {0: 2.0, 2: 1.0, 3: np.sqrt(2), 4: 0.0}


def exponential(length):
    return lambda east, north: np.exp(-np.hypot(east, north) / length)


def white(east, north):
    return 1.0 * (np.hypot(east, north) == 0)


def true_windows(heights, dx, dy, sigma, correlation=white, runs=400_000, seed=5):
    """z1…z9 of many possible true windows."""
    east, north = np.tile([-dx, 0, dx], 3), np.repeat([dy, 0, -dy], 3)
    sigma = np.broadcast_to(sigma, (3, 3)).ravel()
    covariance = correlation(east[:, None] - east, north[:, None] - north) * np.outer(sigma, sigma)
    errors = np.random.default_rng(seed).multivariate_normal(np.zeros(9), covariance, runs)
    return np.ascontiguousarray((np.ravel(heights) - errors).T)


def nine(heights):
    """z1…z9 of all interior cells, over the last two axes."""
    rows, columns = heights.shape[-2:]
    return [heights[..., r : r + rows - 2, c : c + columns - 2] for r in range(3) for c in range(3)]


def rice_slope_sd(gradients, sd):
    """The sd of the slope in degrees, by summing the Rice density."""
    means, lengths = np.linspace(0, gradients.max(), 400), np.linspace(0, gradients.max() + 8 * sd, 3000)
    density = (
        lengths
        * np.exp(-0.5 * ((lengths - means[:, None]) / sd) ** 2)
        * i0e(lengths * means[:, None] / sd**2)
    )
    density /= density.sum(axis=1, keepdims=True)
    slopes = np.degrees(np.arctan(lengths))
    return np.interp(gradients, means, np.sqrt(density @ slopes**2 - (density @ slopes) ** 2))


def gradient(z, dx, dy, formula=0):
    z1, z2, z3, z4, z5, z6, z7, z8, z9 = z
    if formula == 1:
        return (z6 - z4) / (2 * dx), (z2 - z8) / (2 * dy)
    if formula == 5:
        return (z5 - z4) / dx, (z5 - z8) / dy
    w = SIDE_WEIGHTS[formula]
    p = ((z3 - z1) + w * (z6 - z4) + (z9 - z7)) / (2 * dx * (2 + w))
    return p, ((z1 - z7) + w * (z2 - z8) + (z3 - z9)) / (2 * dy * (2 + w))


def slope(z, dx, dy, formula=0):
    if formula < 6:
        return np.degrees(np.arctan(np.hypot(*gradient(z, dx, dy, formula))))
    diagonal = np.hypot(dx, dy)
    distances = [diagonal, dy, diagonal, dx, np.inf, dx, diagonal, dy, diagonal]
    falls = np.array([(z[4] - height) / distance for height, distance in zip(z, distances)])
    return np.degrees(np.arctan((np.abs(falls) if formula == 6 else falls).max(axis=0)))


def aspect(z, dx, dy, formula=0):
    p, q = gradient(z, dx, dy, formula)
    return np.degrees(np.arctan2(-p, -q)) % 360


def curvature(z, dx, dy, kind):
    z1, z2, z3, z4, z5, z6, z7, z8, z9 = z
    p, q = gradient(z, dx, dy, 1)
    r, t = (z4 - 2 * z5 + z6) / dx**2, (z2 - 2 * z5 + z8) / dy**2
    s = (z3 - z1 + z7 - z9) / (4 * dx * dy)
    if kind == 3:
        return r * r + 2 * s * s + t * t
    steep = p * p + q * q
    if kind == 0:
        return (r * p * p + 2 * s * p * q + t * q * q) / (steep * (1 + steep) ** 1.5)
    return (r * q * q - 2 * s * p * q + t * p * p) / (steep**1.5 if kind == 1 else steep * np.sqrt(1 + steep))


def degree_lengths(latitude):
    """Metres in a degree of longitude and of latitude on WGS 84."""
    flattened = 1 - 0.00669437999014 * np.sin(np.radians(latitude)) ** 2
    normal = np.radians(6378137 / np.sqrt(flattened))
    return normal * np.cos(np.radians(latitude)), normal * (1 - 0.00669437999014) / flattened


def dense_fields(shape, cell, correlation, count, seed):
    """Unit-variance fields from the Cholesky factor of the whole covariance matrix."""
    north, east = (cell * axis.ravel() for axis in np.indices(shape))
    factor = np.linalg.cholesky(correlation(east[:, None] - east, north[:, None] - north))
    return (factor @ np.random.default_rng(seed).standard_normal((east.size, count))).T.reshape(count, *shape)
