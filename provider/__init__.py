"""What QGIS loads: the plugin and its Processing provider. Private: see docs/python.md."""

__all__: list[str] = []
