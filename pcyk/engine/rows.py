"""Looking up many rows of a sparse table at once."""

import threading
from collections.abc import Callable

import numpy as np
from numpy.typing import NDArray

from pcyk.maths.semirings import Semiring, Value, Values

Indices = NDArray[np.intp]


def ranges(firsts: Indices, counts: Indices) -> Indices:
    """The runs firsts[0], firsts[0] + 1, ... of counts[0] numbers, then the next run, and so on."""
    ends = counts.cumsum()
    indices: Indices = (firsts - ends + counts).repeat(counts)
    indices += np.arange(len(indices))
    return indices


class LazyRows:
    """A sparse table of semiring values. A row is worked out when it is first asked for."""

    def __init__(self, size: int, row: Callable[[int], dict[int, Value]], semiring: Semiring) -> None:
        self._row, self._semiring = row, semiring
        self._firsts = np.full(size, -1)
        self._counts = np.zeros(size, np.intp)
        self._columns = np.zeros(0, np.intp)
        self._values = semiring.array([])
        self._lock = threading.Lock()

    def look_up(self, rows: Indices) -> tuple[Indices, Indices, Values]:
        """Each row's length, and the rows' columns and values, one row after another."""
        with self._lock:
            firsts = self._firsts[rows]
            if len(rows) and firsts.min() < 0:
                self._work_out(np.array(sorted(set(rows[firsts < 0].tolist()))))
                firsts = self._firsts[rows]
            counts = self._counts[rows]
            entries = ranges(firsts, counts)
            return counts, self._columns[entries], self._values[entries]

    def _work_out(self, rows: Indices) -> None:
        found = [self._row(row) for row in rows.tolist()]
        values = self._semiring.array([value for row in found for value in row.values()])
        counts = np.array([len(row) for row in found])
        self._counts[rows] = counts
        self._firsts[rows] = len(self._columns) + counts.cumsum() - counts
        self._columns = np.concatenate([self._columns, np.array([key for row in found for key in row], np.intp)])
        self._values = np.concatenate([self._values, values])
