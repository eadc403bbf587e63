"""The sign that a long job is going on."""

import sys
from collections.abc import Iterable
from typing import TypeVar

T = TypeVar("T")


def with_progress(items: Iterable[T], wanted: bool, total: int | None = None, label: str = "") -> Iterable[T]:
    """The same items, one for each sentence, with a progress bar if standard error is a terminal."""
    if not wanted or not sys.stderr.isatty():
        return items
    from tqdm import tqdm

    bar: Iterable[T] = tqdm(items, total=total, desc=label, unit=" sentences", delay=0.5, leave=False)
    return bar
