"""Looking up many rows of a sparse table at once."""

import threading
from collections.abc import Callable

import numpy as np
from numpy.typing import NDArray

from pcyk.maths.semirings import Semiring, Value, Values

Indices = NDArray[np.intp]


def ranges(firsts: Indices, counts: Indices) -> Indices:
    """Runs of consecutive numbers, end to end: firsts [10, 50] and counts [3, 2] give [10, 11, 12, 50, 51]."""
    indices: Indices = (firsts - counts.cumsum() + counts).repeat(counts)  # a run's first number, less its place
    indices += np.arange(len(indices))
    return indices


class LazyRows:
    """A sparse table of semiring values. A row is worked out when it is first asked for."""

    def __init__(self, size: int, row: Callable[[int], dict[int, Value]], semiring: Semiring) -> None:
        self._row, self._semiring = row, semiring
        self._firsts = np.full(size, -1)  # [row]: where its entries begin; -1 until it is worked out
        self._counts = np.zeros(size, np.intp)  # [row]
        self._columns = np.zeros(0, np.intp)  # [entry]
        self._values = semiring.array([])  # [entry]
        self._lock = threading.Lock()  # threads may share a parser

    def look_up(self, rows: Indices) -> tuple[Indices, Indices, Values]:
        """Each row's length, and the rows' columns and values, one row after another."""
        with self._lock:
            firsts = self._firsts[rows]
            if len(rows) and firsts[firsts.argmin()] < 0:
                self._work_out(sorted(set(rows[firsts < 0].tolist())))
                firsts = self._firsts[rows]
            counts = self._counts[rows]
            entries = ranges(firsts, counts)
            return counts, self._columns[entries], self._values[entries]

    def _work_out(self, rows: list[int]) -> None:
        found = [self._row(row) for row in rows]
        values = self._semiring.array([value for row in found for value in row.values()])
        counts = np.array([len(row) for row in found])
        self._counts[rows] = counts
        self._firsts[rows] = len(self._columns) + counts.cumsum() - counts
        self._columns = np.concatenate([self._columns, np.array([key for row in found for key in row], np.intp)])
        self._values = np.concatenate([self._values, values])
