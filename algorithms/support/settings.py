"""The provider's settings, as the algorithms read them. An environment variable of the same name wins."""

from __future__ import annotations

import os
from contextlib import ExitStack
from typing import TYPE_CHECKING

from qgis.core import QgsSettings

if TYPE_CHECKING:
    from ...core.parallel import Workers
    from ...core.progress import Progress

THREADS = "DTMUNCERTAINTY_THREADS"
SCHEDULER = "DTMUNCERTAINTY_SCHEDULER"


def workers(progress: Progress, cleanup: ExitStack) -> Workers:
    """Where this run's tasks go."""
    from ...core.parallel import Workers

    threads, address, cluster = _setting(THREADS), _setting(SCHEDULER), None
    if address:
        from ...core.cluster import Cluster

        cluster = Cluster(address, progress)
        cleanup.callback(cluster.close)
    return Workers(int(threads) if threads.isdecimal() else 0, cluster)


def _setting(name: str) -> str:
    stored = QgsSettings().value(f"Processing/Configuration/{name}", "", type=str)
    return str(os.environ.get(name, stored)).strip()
