"""DTM Uncertainty: how far to trust a terrain model, and what is derived from it.

The names in `__all__` are the whole public API (docs/python.md). Every sub-package is private.
"""

from __future__ import annotations

import importlib as _importlib
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from .api.public import *  # noqa: F403

__all__ = [  # noqa: F405
    "DtmUncertaintyError",
    "ErrorModel",
    "Result",
    "Surface",
    "accuracy_assessment",
    "aspect_uncertainty",
    "cokriging_upgrade",
    "curvature_uncertainty",
    "denoise_dtm",
    "kriging",
    "options",
    "probability_viewshed",
    "slope_uncertainty",
]


def __getattr__(name: str) -> Any:
    """The API is imported on first use, so that QGIS starts without numpy and scipy."""
    if name not in __all__:
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    return getattr(_importlib.import_module(f"{__name__}.api.public"), name)


def __dir__() -> list[str]:
    return list(__all__)


def classFactory(iface: Any) -> Any:  # noqa: N802 (QGIS calls it by this name)
    """QGIS's entry point."""
    from .provider.plugin import Plugin

    return Plugin()
