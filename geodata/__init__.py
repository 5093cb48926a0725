"""Rasters, coordinate systems and files, with GDAL and without QGIS. Private: see docs/python.md."""

__all__: list[str] = []
