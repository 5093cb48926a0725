"""The Processing algorithms, one a module. Private as Python: call them by id through Processing.

QGIS imports these modules when it starts, so each imports numpy, GDAL, `core` (but for `language`
and `exceptions`), `geodata` and `reports` (but for `palettes`) only inside `compute`.
"""

__all__: list[str] = []
