"""DTM Uncertainty: how far to trust a terrain model, and what is derived from it."""

from __future__ import annotations

from typing import Any

__all__: list[str] = []


def classFactory(iface: Any) -> Any:  # noqa: N802 (QGIS calls it by this name)
    """QGIS's entry point."""
    from .provider.plugin import Plugin

    return Plugin()
