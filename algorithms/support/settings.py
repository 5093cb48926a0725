"""The provider's settings, as the algorithms read them."""

from __future__ import annotations

from contextlib import ExitStack
from typing import TYPE_CHECKING

from qgis.core import QgsSettings

if TYPE_CHECKING:
    from ...core.parallel import Workers
    from ...core.progress import Progress

THREADS = "DTMUNCERTAINTY_THREADS"


def workers(progress: Progress, cleanup: ExitStack) -> Workers:
    """Where this run's tasks go."""
    from ...core.parallel import Workers

    threads = str(QgsSettings().value(f"Processing/Configuration/{THREADS}", ""))
    return Workers(int(threads) if threads.isdecimal() else 0)
