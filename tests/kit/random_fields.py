"""Gaussian fields of a known variogram, drawn exactly, and the meuse data as a layer."""

import numpy as np

from .points import write_points
from .rasters import NORTH, WEST


def draw(variogram, east, north, random):
    covariance = variogram.covariance(east[:, None] - east, north[:, None] - north)
    return np.linalg.cholesky(covariance + 1e-9 * np.eye(len(east))) @ random.standard_normal(len(east))


def scatter(count, seed=0, side=1000.0):
    """Random metres east and north within a square, and the generator that drew them."""
    random = np.random.default_rng(seed)
    return *random.uniform(0, side, (2, count)), random


def in_square(path, east, north, values, side=1000.0, **more):
    """A layer with the field “v”, in the square whose north-west corner is that of the test rasters."""
    return write_points(path, WEST + east, NORTH - side + north, v=values, **more)


def read_table(path):
    return np.genfromtxt(path, delimiter=",", names=True, deletechars='"')


def meuse_layer(shared, path, rows=slice(None)):
    meuse = read_table(shared / "meuse.csv")[rows]
    columns = {f"log_{name}": np.log(meuse[name]) for name in ("zinc", "lead")}
    return write_points(path, meuse["x"], meuse["y"], crs="EPSG:28992", zinc=meuse["zinc"], **columns)
