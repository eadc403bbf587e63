"""Many sentences, in order and in constant memory, on as many processes as joblib is given."""

import math
import pickle
import queue
import signal
import sys
import threading
import time
import warnings
from collections.abc import Callable, Iterable, Iterator
from contextlib import ExitStack, contextmanager, suppress
from functools import lru_cache, partial
from itertools import islice
from typing import Any, TypeVar

from pcyk.engine.parser import Engine
from pcyk.errors import PcykError, out_of_memory

Item = TypeVar("Item")
Found = TypeVar("Found")

SENTENCES_PER_TASK = 16
# joblib reads ahead as fast as it can work, so it is given a window of the input at a time.
TASKS_PER_JOB = 64
PATIENCE = 0.1  # seconds that a sentence from a pipe waits for others to share its window


def try_each(
    work: Callable[[Engine, Item], Found],
    engine: Engine,
    items: Iterable[Item],
    jobs: int | None = 1,
    may_stall: bool = False,
) -> Iterator[tuple[Item, Found | PcykError]]:
    """Each item with what `work` makes of it, or with the reason for refusing it, so that the rest go on."""
    return map_in_order(partial(_try, work), engine, items, jobs, may_stall)


def _try(work: Callable[[Engine, Item], Found], engine: Engine, item: Item) -> tuple[Item, Found | PcykError]:
    try:
        return item, work(engine, item)
    except PcykError as error:
        return item, error.with_traceback(None)  # which would keep the refused sentence's charts
    except MemoryError:
        return item, out_of_memory()


def map_in_order(
    work: Callable[[Engine, Item], Found],
    engine: Engine,
    items: Iterable[Item],
    jobs: int | None = 1,
    may_stall: bool = False,
) -> Iterator[Found]:
    """`work(engine, item)` for each item. With `jobs=None`, joblib's own configuration decides how many at once.

    Items that `may_stall`, like a pipe's lines, are read by a thread, so that no answer waits for later items.
    """
    if jobs == 1:
        yield from (work(engine, item) for item in items)
        return
    from joblib import Parallel, delayed, effective_n_jobs

    workers = effective_n_jobs(jobs)
    if workers == 1:
        yield from map_in_order(work, engine, items)
        return
    packed, remaining, most = pickle.dumps(engine), iter(items), workers * TASKS_PER_JOB * SENTENCES_PER_TASK
    windows = _arrivals(remaining, most) if may_stall else iter(lambda: list(islice(remaining, most)), [])
    try:
        parallel = Parallel(jobs, batch_size=1, return_as="generator")
    except ValueError:  # a backend that only gives whole lists
        parallel = Parallel(jobs, batch_size=1)
    with parallel:
        # The workers start before any reading: on Windows, a new process hangs while its parent reads a pipe.
        with ExitStack() as stack:
            with _interrupts_held():
                started = stack.enter_context(_quietly_closed(parallel([delayed(int)()])))
            list(started)
        for window in windows:
            size = min(SENTENCES_PER_TASK, math.ceil(len(window) / workers))
            tasks = (window[first : first + size] for first in range(0, len(window), size))
            with _quietly_closed(parallel(delayed(_run_task)(work, packed, task) for task in tasks)) as results:
                for found in results:
                    yield from found


def _arrivals(items: Iterator[Item], most: int) -> Iterator[list[Item]]:
    """Whatever has come, as soon as there is any. An error in reading follows the items before it."""
    waiting: queue.Queue[Item] = queue.Queue(most)
    errors: list[Exception] = []

    def read() -> None:
        try:
            for item in items:
                waiting.put(item)
        except Exception as error:
            errors.append(error)

    reader = threading.Thread(target=read, daemon=True)
    reader.start()
    while reader.is_alive() or not waiting.empty():
        window: list[Item] = []
        deadline = time.monotonic() + PATIENCE
        with suppress(queue.Empty):
            while len(window) < most:
                window.append(waiting.get(timeout=max(0, deadline - time.monotonic())))
        if window:
            yield window
    if errors:
        raise errors[0]


@contextmanager
def _quietly_closed(results: Any) -> Iterator[Any]:
    """joblib warns of results that go unread, as after a closed pipe."""
    try:
        yield results
    finally:
        if hasattr(results, "close"):
            with warnings.catch_warnings(action="ignore"):
                results.close()


@contextmanager
def _interrupts_held() -> Iterator[None]:
    """Ctrl-C goes to every process of a command. Those started in this block miss it, and their parent ends them."""
    if sys.platform == "win32":
        import ctypes

        ctypes.windll.kernel32.SetConsoleCtrlHandler(None, True)
        try:
            yield
        finally:
            ctypes.windll.kernel32.SetConsoleCtrlHandler(None, False)
    else:
        from multiprocessing import resource_tracker

        resource_tracker.ensure_running()  # joblib would start it, and that unblocks the signal
        before = signal.pthread_sigmask(signal.SIG_BLOCK, [signal.SIGINT])
        try:
            yield
        finally:
            signal.pthread_sigmask(signal.SIG_SETMASK, before)


def _run_task(work: Callable[[Engine, Item], Found], packed: bytes, items: list[Item]) -> list[Found]:
    engine = _unpacked(packed)
    return [work(engine, item) for item in items]


@lru_cache(2)
def _unpacked(packed: bytes) -> Engine:
    """A worker compiles the grammar once, however many tasks it gets."""
    engine: Engine = pickle.loads(packed)
    return engine
