"""Running portable tasks on the workers of a dask.distributed scheduler, which is imported only then.

Tasks travel as opaque bytes, so the scheduler needs nothing of ours, and it can hand the work of a
lost worker to another.
"""

from __future__ import annotations

import importlib
import logging
import warnings
from collections.abc import Callable, Iterator
from concurrent.futures import Future
from contextlib import closing, contextmanager, suppress
from typing import Any

from .exceptions import DtmUncertaintyError
from .language import tr
from .parallel import Workers, cancellable, use_workers
from .progress import Progress
from .release import version

_PACKAGE = __name__.rsplit(".", 2)[0]
_WAIT_SECONDS = 4


@contextmanager
def workers_at(threads: int, address: str, progress: Progress) -> Iterator[None]:
    """Run the block on these threads and, if there is an address, its portable tasks on that cluster."""
    cluster = _Cluster(address, progress)
    with closing(cluster), use_workers(Workers(threads, cluster if address else None)):
        yield


class _Cluster:
    """A scheduler's workers, as `Workers.cluster`. It connects when first needed; close it afterwards."""

    def __init__(self, address: str, progress: Progress) -> None:
        self._address, self._progress = address, progress
        self._client: Any = None
        self._threads = 0

    def __call__(self, task: Callable[[Any], Any]) -> _Pool:
        if self._client is None:
            self._client, self._threads = cancellable(self._connect, self._progress)
            self._progress.note(
                tr("Working on the Dask cluster at {address} (threads: {count}).").format(
                    address=self._address, count=self._threads
                )
            )
        return _Pool(self._client, 2 * self._threads, task, self._failed)

    def close(self) -> None:
        if self._client is not None:
            with suppress(OSError, TimeoutError):
                self._client.close(timeout=1)

    def _connect(self) -> tuple[Any, int]:
        try:
            distributed = importlib.import_module("distributed")
        except ImportError:
            raise self._failed(tr("the Python package “distributed” is not installed here")) from None
        # QGIS on Windows has no stderr for Dask's log to go to.
        logging.getLogger("distributed.client").setLevel(logging.CRITICAL)
        try:
            client = distributed.Client(self._address, timeout=_WAIT_SECONDS, set_as_default=False)
        except Exception as error:
            raise self._failed(
                tr("its scheduler cannot be reached ({reason})").format(reason=error)
            ) from error
        try:
            client.wait_for_workers(1, timeout=_WAIT_SECONDS)
            return client, sum(client.nthreads().values())
        except Exception as error:
            client.close()
            raise self._failed(tr("it has no workers")) from error

    def _failed(self, reason: str) -> DtmUncertaintyError:
        return DtmUncertaintyError(
            tr(
                "The Dask cluster at {address} cannot be used: {reason}. To work on this computer, empty the "
                "scheduler's address under Settings ▸ Options ▸ Processing ▸ Providers ▸ DTM Uncertainty."
            ).format(address=self._address, reason=reason)
        )


class _Pool:
    def __init__(
        self, client: Any, size: int, task: Callable[[Any], Any], failed: Callable[[str], Exception]
    ) -> None:
        self.size = size
        self._client, self._failed = client, failed
        self._running: set[Any] = set()
        self._entry = _entry()
        # A task's result, unlike scattered data, is made again if the worker that held it is lost.
        self._task = self._submit(bytes, _codec().dumps(task))

    def submit(self, item: Any) -> Future[Any]:
        outcome: Future[Any] = Future()
        remote = self._submit(
            self._entry, _PACKAGE, version(), self._task.key, self._task, _codec().dumps(item)
        )
        self._running.add(remote)
        remote.add_done_callback(lambda _: self._collect(remote, outcome))
        return outcome

    def close(self) -> None:
        """Dask drops the work that nobody holds a future of."""
        for remote in (*self._running.copy(), self._task):
            remote.release()
        self._running.clear()

    def _submit(self, *call: Any) -> Any:
        try:
            with warnings.catch_warnings():
                warnings.filterwarnings("ignore", "Sending large graph|Large object")
                return self._client.submit(*call, pure=False)
        except Exception as error:
            raise self._lost(error) from error

    def _collect(self, remote: Any, outcome: Future[Any]) -> None:
        try:
            result, refusal = _codec().loads(remote.result())
        except BaseException as error:
            result, refusal = None, self._lost(error)
        self._running.discard(remote)
        remote.release()
        if refusal is None:
            outcome.set_result(result)
        else:
            outcome.set_exception(refusal)

    def _lost(self, error: BaseException) -> Exception:
        if isinstance(error, ImportError):
            reason = tr("its workers need version {version} of the package dtm_uncertainty ({reason})")
        else:
            reason = tr("the work failed there ({reason})")
        return self._failed(reason.format(version=version(), reason=f"{type(error).__name__}: {error}"))


def _codec() -> Any:
    """Dask's own serialiser. A cluster runs whatever it is sent, which is why it needs a trusted network."""
    return importlib.import_module("distributed.protocol.pickle")


def _entry() -> Callable[..., bytes]:
    """A function that travels by value, being local, and so runs before our package is imported."""

    def work(package: str, wanted: str, key: str, task: bytes, item: bytes) -> bytes:
        import importlib.util
        import sys

        installed = importlib.import_module("dtm_uncertainty")
        # The plugin's folder may have any name, and its classes are known by that name.
        if package not in sys.modules:
            spec: Any = importlib.util.spec_from_file_location(package, installed.__file__)
            alias = importlib.util.module_from_spec(spec)
            spec.loader.exec_module(alias)
            sys.modules.setdefault(package, alias)
        found = importlib.import_module(f"{package}.core.release").version()
        if found != wanted:
            raise ImportError(found)
        return bytes(importlib.import_module(f"{package}.core.cluster").serve(key, task, item))

    return work


_last_task: dict[str, Callable[[Any], Any]] = {}


def serve(key: str, task: bytes, item: bytes) -> bytes:
    """On a worker: run a task on an item, and return the result and the refusal, one of them None."""
    call = _last_task.get(key)
    if call is None:
        call = _codec().loads(task)
        _last_task.clear()
        _last_task[key] = call
    try:
        return bytes(_codec().dumps((call(_codec().loads(item)), None)))
    except DtmUncertaintyError as refusal:
        return bytes(_codec().dumps((None, DtmUncertaintyError(str(refusal)))))
