"""Works through many items, on every core once that is worth starting them."""

import multiprocessing
import os
import signal
import sys
import threading
import time
from collections.abc import Callable, Iterator, Sequence
from multiprocessing.pool import Pool
from typing import TypeVar

Item = TypeVar("Item")
Done = TypeVar("Done")

WORTH_SHARING = 1.0  # seconds of work left; a new process may take half of one to start
WORKER_MEMORY = 1e9  # bytes; the PDF compiler's cache grows to most of this


def _cores() -> int:
    """Those that there is memory for, where the system tells."""
    cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1
    memory = os.sysconf("SC_PHYS_PAGES") * os.sysconf("SC_PAGE_SIZE") if os.name == "posix" else 8e9
    return min(cores, int(memory / WORKER_MEMORY))


def _pool(workers: int) -> Pool:
    # A fork starts at once, but no other thread survives it, and the PDF compiler has its own.
    forks = sys.platform == "linux" and threading.active_count() == 1 and "typst" not in sys.modules
    # Workers inherit a deafness to Ctrl+C, so that this process alone answers it.
    handler = signal.signal(signal.SIGINT, signal.SIG_IGN)
    try:
        return multiprocessing.get_context("fork" if forks else "spawn").Pool(
            workers, signal.signal, (signal.SIGINT, signal.SIG_IGN)
        )
    finally:
        signal.signal(signal.SIGINT, handler)


def each(work: Callable[[Item], Done], items: Sequence[Item]) -> Iterator[Done]:
    """Results in order. `work` should write no file, since an interrupt ends it at once."""
    start, cores = time.perf_counter(), _cores()
    for done, item in enumerate(items):
        spent, left = time.perf_counter() - start, len(items) - done
        # The first item pays for imports, so it says little about the rest.
        if cores > 1 and left > 1 and done > 1 and spent > 0.05 and spent / (done - 1) * left > WORTH_SHARING:
            with _pool(min(cores, left)) as pool:
                yield from pool.imap(work, items[done:], chunksize=min(1 + left // (50 * cores), 50))
            return
        yield work(item)
        if not done:
            start = time.perf_counter()
