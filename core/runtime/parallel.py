"""Running independent tasks side by side, on threads or on a cluster, with results in order."""

from __future__ import annotations

import os
import threading
from collections import deque
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence, Sized
from concurrent.futures import Future, ThreadPoolExecutor, wait
from contextlib import closing, contextmanager
from contextvars import ContextVar
from dataclasses import dataclass
from functools import cache
from typing import Any, Protocol, TypeVar

import numpy as np

from .language import NAMES
from .progress import Progress

Item = TypeVar("Item")
Result = TypeVar("Result")
#: `map`, or something like it that uses threads.
Spread = Callable[[Callable[[Any], Any], Sequence[Any]], Iterable[Any]]

_POLL_SECONDS = 0.05
# Beyond this, the one thread that reads and writes cannot keep up, and more tiles only cost memory.
_MOST_THREADS = 8


class Pool(Protocol):
    """Somewhere to run one task on many items."""

    size: int

    def submit(self, item: Any) -> Future[Any]:
        """Start the task on one item."""

    def close(self) -> None:
        """Drop the work that has not finished."""


@dataclass(frozen=True)
class Workers:
    """Where tasks run. `cluster` makes a pool for a task; 0 `threads` means one for each core."""

    threads: int = 0
    cluster: Callable[[Callable[[Any], Any]], Pool] | None = None


class _ThreadState(threading.local):
    def __init__(self) -> None:
        self.check: Callable[[], None] = lambda: None


_workers: ContextVar[Workers] = ContextVar("workers", default=Workers())  # noqa: B039 (frozen)
_this_thread = _ThreadState()


@contextmanager
def use_workers(workers: Workers) -> Iterator[None]:
    """Run everything inside the block on these workers."""
    token = _workers.set(workers)
    try:
        yield
    finally:
        _workers.reset(token)


def thread_count() -> int:
    """How many tasks run at once on this machine."""
    return _workers.get().threads or min(os.cpu_count() or 1, _MOST_THREADS)


def checkpoint() -> None:
    """Raise `Cancelled` once this thread's result is no longer wanted. Call it twice a second."""
    _this_thread.check()


@contextmanager
def checking(progress: Progress) -> Iterator[None]:
    """Make `checkpoint` follow a run's progress on this thread, for code that is not handed it."""
    earlier, _this_thread.check = _this_thread.check, progress.check
    try:
        yield
    finally:
        _this_thread.check = earlier


def _start(check: Callable[[], None], names: Mapping[str, str]) -> None:
    _this_thread.check = check
    NAMES.set(names)


@cache
def _keep_freed_memory() -> None:
    """glibc hands freed memory back, to be cleared again for the next tile, unless it has seen so large a block."""
    np.empty(24 * 2**20, np.uint8)


class _Threads:
    def __init__(self, task: Callable[[Any], Any]) -> None:
        _keep_freed_memory()
        self.size = thread_count()
        self._task = task
        self._stop = threading.Event()
        check = Progress(cancelled=self._stop.is_set).check
        self._executor = ThreadPoolExecutor(self.size, initializer=_start, initargs=(check, NAMES.get()))

    def submit(self, item: Any) -> Future[Any]:
        return self._executor.submit(self._task, item)

    def close(self) -> None:
        self._stop.set()
        self._executor.shutdown(wait=False, cancel_futures=True)


def ordered_map(
    task: Callable[[Item], Result],
    items: Iterable[Item],
    progress: Progress,
    count: int | None = None,
    *,
    portable: bool = False,
) -> Iterator[Result]:
    """Yield `task(item)` for each item, in order, holding only a few at a time.

    `items` is consumed on the calling thread, so it may read from a GDAL dataset; give its `count`
    if it has no length. A `portable` task goes to the cluster when one is set: it, its items and its
    results must be plain values and arrays, with no file, lock or `Progress` inside.

    >>> list(ordered_map(abs, [-1, 2, -3], Progress()))
    [1, 2, 3]
    """
    if count is None and isinstance(items, Sized):
        count = len(items)
    cluster = _workers.get().cluster if portable else None
    pending: deque[Future[Result]] = deque()
    done = 0

    def oldest() -> Result:
        nonlocal done
        result = _await(pending.popleft(), progress)
        done += 1
        if count:
            progress(done / count)
        return result

    pool: Pool = (cluster or _Threads)(task)
    with closing(pool):
        for item in items:
            pending.append(pool.submit(item))
            if len(pending) > pool.size + 1:
                yield oldest()
        while pending:
            yield oldest()


def cancellable(call: Callable[[], Result], progress: Progress) -> Result:
    """Make one long library call (a triangulation, a factorisation) that the user can walk away from."""
    with closing(_Threads(lambda _: call())) as pool:
        return _await(pool.submit(None), progress)


def _await(future: Future[Result], progress: Progress) -> Result:
    progress.check()
    while not wait([future], _POLL_SECONDS).done:
        progress.check()
    return future.result()
