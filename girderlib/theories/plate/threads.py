"""Threads make LAPACK ten to fifty times slower on matrices this small, if anything else is running."""

import ctypes
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from functools import cache
from threading import Lock
from typing import Any

_LOCK = Lock()  # the setting belongs to the process, so two callers must not save and restore it at once


@cache
def _controls() -> tuple[Any, Any]:
    """Read and set the thread count of scipy's OpenBLAS. Any other library is left as it is."""
    from scipy.linalg import cython_lapack

    for prefix in ("scipy_openblas", "openblas"):
        with suppress(OSError, AttributeError):
            library = ctypes.CDLL(cython_lapack.__file__)
            return library[f"{prefix}_get_num_threads"], library[f"{prefix}_set_num_threads"]
    return lambda: 1, lambda count: None


@contextmanager
def one_thread() -> Iterator[None]:
    get_count, set_count = _controls()
    with _LOCK:
        before = get_count()
        set_count(1)
        try:
            yield
        finally:
            set_count(before)
