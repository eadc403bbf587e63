"""Many sentences, in order and in constant memory, on as many processes as joblib is given."""

import pickle
from collections.abc import Callable, Iterable, Iterator
from functools import lru_cache, partial
from itertools import islice
from typing import TypeVar

from pcyk.engine.parser import Engine
from pcyk.errors import PcykError, out_of_memory

Item = TypeVar("Item")
Found = TypeVar("Found")

SENTENCES_PER_TASK = 16
# joblib reads ahead as fast as it can work, so it is given a window of the input at a time.
TASKS_PER_JOB = 64


def try_each(
    work: Callable[[Engine, Item], Found], engine: Engine, items: Iterable[Item], jobs: int | None = 1
) -> Iterator[tuple[Item, Found | PcykError]]:
    """Each item with what `work` makes of it, or with the reason for refusing it, so that the rest go on."""
    return map_in_order(partial(_try, work), engine, items, jobs)


def _try(work: Callable[[Engine, Item], Found], engine: Engine, item: Item) -> tuple[Item, Found | PcykError]:
    try:
        return item, work(engine, item)
    except PcykError as error:
        return item, error
    except MemoryError:
        return item, out_of_memory()


def map_in_order(
    work: Callable[[Engine, Item], Found], engine: Engine, items: Iterable[Item], jobs: int | None = 1
) -> Iterator[Found]:
    """`work(engine, item)` for each item. With `jobs=None`, joblib's own configuration decides how many at once."""
    if jobs == 1:
        yield from (work(engine, item) for item in items)
        return
    from joblib import Parallel, delayed, effective_n_jobs

    workers = effective_n_jobs(jobs)
    if workers == 1:
        yield from map_in_order(work, engine, items)
        return
    packed, remaining = pickle.dumps(engine), iter(items)
    tasks = iter(lambda: list(islice(remaining, SENTENCES_PER_TASK)), [])
    with Parallel(jobs, batch_size=1) as parallel:
        while window := list(islice(tasks, workers * TASKS_PER_JOB)):
            for found in parallel(delayed(_run_task)(work, packed, task) for task in window):
                yield from found


def _run_task(work: Callable[[Engine, Item], Found], packed: bytes, items: list[Item]) -> list[Found]:
    engine = _unpacked(packed)
    return [work(engine, item) for item in items]


@lru_cache(2)
def _unpacked(packed: bytes) -> Engine:
    """A worker compiles the grammar once, however many tasks it gets."""
    engine: Engine = pickle.loads(packed)
    return engine
