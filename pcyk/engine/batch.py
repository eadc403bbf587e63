"""Many sentences, in order and in constant memory, on as many processes as joblib is given."""

import pickle
from collections.abc import Callable, Iterable, Iterator
from functools import lru_cache
from itertools import islice
from typing import TypeVar

from pcyk.engine.parser import Engine

Item = TypeVar("Item")
Answer = TypeVar("Answer")

SENTENCES_PER_TASK = 16
# joblib reads ahead as fast as it can work, so it is given a window of the input at a time.
TASKS_PER_JOB = 64


def map_in_order(
    work: Callable[[Engine, Item], Answer], engine: Engine, items: Iterable[Item], jobs: int | None = 1
) -> Iterator[Answer]:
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
            for answers in parallel(delayed(_run_task)(work, packed, task) for task in window):
                yield from answers


def _run_task(work: Callable[[Engine, Item], Answer], packed: bytes, items: list[Item]) -> list[Answer]:
    engine = _unpacked(packed)
    return [work(engine, item) for item in items]


@lru_cache(2)
def _unpacked(packed: bytes) -> Engine:
    """A worker compiles the grammar once, however many tasks it gets."""
    engine: Engine = pickle.loads(packed)
    return engine
