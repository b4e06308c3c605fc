"""Threads make LAPACK ten to fifty times slower on matrices this small, if anything else is running."""

from collections.abc import Iterator
from contextlib import contextmanager
from threading import Lock

import scipy.linalg  # noqa: F401 (its library must be loaded before the controller looks for it)
from threadpoolctl import ThreadpoolController

_LIBRARIES = ThreadpoolController()
_LOCK = Lock()  # the setting belongs to the process, so two callers must not save and restore it at once


@contextmanager
def one_thread() -> Iterator[None]:
    with _LOCK, _LIBRARIES.limit(limits=1, user_api="blas"):
        yield
