"""Puts a second core to use, for work that is mostly numpy's or another library's own.

The work must not report progress, nor touch a geometry that the calling thread uses meanwhile.
"""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import Future, ThreadPoolExecutor
from typing import TypeVar

T = TypeVar("T")


def in_background(work: Callable[[], T]) -> Future[T]:
    pool = ThreadPoolExecutor(1)
    future = pool.submit(work)
    pool.shutdown(wait=False)
    return future


def one_ahead(items: Iterable[T]) -> Iterator[T]:
    """The same items, each made while the one before it is being used."""
    remaining = ([item] for item in items)
    with ThreadPoolExecutor(1) as pool:
        coming = pool.submit(next, remaining, None)
        while made := coming.result():
            coming = pool.submit(next, remaining, None)
            yield made[0]
