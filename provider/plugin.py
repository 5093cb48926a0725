"""The plugin: it adds one Processing provider to QGIS."""

from __future__ import annotations

import sys

from qgis.core import QgsApplication

from ..algorithms.support import about
from .provider import Provider
from .translation import speak


class Plugin:
    def __init__(self) -> None:
        self._provider: Provider | None = None

    def initProcessing(self) -> None:
        """qgis_process calls only this; the desktop may call it as well as `initGui`."""
        if self._provider is None:
            speak(about.language())
            self._provider = Provider()
            QgsApplication.processingRegistry().addProvider(self._provider)
            self._provider.add_examples()
        # Not worth importing Processing for: without it there is no page of options.
        if "processing" in sys.modules:
            from .settings import add_settings

            add_settings()

    def initGui(self) -> None:
        import processing  # noqa: F401

        self.initProcessing()

    def unload(self) -> None:
        if self._provider is not None:
            QgsApplication.processingRegistry().removeProvider(Provider.ID)
            self._provider = None
        if "processing" in sys.modules:
            from .settings import remove_settings

            remove_settings()
