"""Rasters to test with, written and read by GDAL alone."""

import numpy as np
from osgeo import gdal, gdal_array, osr

UTM = "EPSG:32633"
WEST, NORTH = 500_000.0, 5_000_000.0


def write_raster(
    path, values, cell=10.0, crs=UTM, transform=None, nodata=None, dtype=np.float32, **band_facts
):
    """A GeoTIFF with its corner at WEST, NORTH. `band_facts` are such as Scale=0.1 or UnitType="ft"."""
    bands = np.asarray(values).astype(dtype).reshape(-1, *np.shape(values)[-2:])
    kind = gdal_array.NumericTypeCodeToGDALTypeCode(bands.dtype)
    dataset = gdal.GetDriverByName("GTiff").Create(
        str(path), bands.shape[2], bands.shape[1], len(bands), kind
    )
    dataset.SetGeoTransform(transform or (WEST, cell, 0, NORTH, 0, -cell))
    if crs:
        reference = osr.SpatialReference()
        reference.SetFromUserInput(crs)
        dataset.SetSpatialRef(reference)
    for number, content in enumerate(bands, 1):
        band = dataset.GetRasterBand(number)
        if nodata is not None:
            band.SetNoDataValue(nodata)
        for fact, value in band_facts.items():
            getattr(band, f"Set{fact}")(value)
        band.WriteArray(content)
    dataset.FlushCache()
    return str(path)


def read_raster(path):
    """All bands as float64 (two-dimensional if there is one), with NaN for nodata."""
    dataset = gdal.Open(str(path))
    values = dataset.ReadAsArray().astype(float)
    values[values == dataset.GetRasterBand(1).GetNoDataValue()] = np.nan
    return values


def plane(p, q, shape=(20, 30), cell=10.0):
    """Heights that rise by p per metre east and q per metre north."""
    rows, columns = np.indices(shape)
    return 500 + cell * (p * columns - q * rows)


def hills(shape=(120, 150), cell=10.0, relief=60.0):
    """Smooth hills in the east that fade to a flat in the west."""
    rows, columns = np.indices(shape)
    x, y = columns * cell, rows * cell
    waves = np.sin(x / 130) * np.cos(y / 170) + 0.4 * np.sin(x / 47 + y / 61)
    return 400 + relief * waves * np.clip(1.5 * columns / shape[1] - 0.4, 0, 1) ** 2
