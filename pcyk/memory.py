"""Hints to the memory managers. None changes any result."""

import gc
import sys
import weakref
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from functools import partial
from types import MethodType
from typing import ParamSpec, TypeVar, cast

from pcyk.limits import MEGABYTE

Arguments = ParamSpec("Arguments")
Result = TypeVar("Result")

LARGEST_KEPT = 31 * MEGABYTE


@contextmanager
def collector_paused() -> Iterator[None]:
    """A grammar is many small objects and no garbage. Not looking among them loads 150,000 rules a fifth sooner."""
    was_enabled = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if was_enabled:
            gc.enable()


def weakly(method: Callable[Arguments, Result]) -> Callable[Arguments, Result]:
    """For an object to keep, as in a cache. The method itself would make a cycle, which only the collector frees."""
    bound = cast(MethodType, method)
    return partial(bound.__func__, weakref.proxy(bound.__self__))


def keep_freed_memory() -> None:
    """Once it has freed one large block, Linux's allocator keeps that much for reuse (see M_MMAP_THRESHOLD in
    `man mallopt`). Otherwise every chart is paged in anew, which adds up to 3% to a run of treebank sentences.
    """
    bytes(LARGEST_KEPT)


def return_freed_memory() -> None:
    """That allocator never puts a larger block in the memory that it kept, so the two would add up."""
    if sys.platform == "linux":
        import ctypes

        with suppress(AttributeError, OSError):  # not every C library has it
            ctypes.CDLL(None).malloc_trim(0)
