"""The `memory` limit: an account of all that the work on one sentence holds at once.

Charts, outside passes and the k-best search each enter what they keep, and ask before they allocate much more.
An entry lapses with its owner. Sizes are worked out from the arrays, so every computer refuses the same work.
"""

import sys
from weakref import WeakValueDictionary, ref

from pcyk.advice import Advice, PerFront
from pcyk.errors import LimitError
from pcyk.limits import MEGABYTE, Limits
from pcyk.maths.semirings import Values
from pcyk.memory import LARGEST_KEPT, return_freed_memory

NUMBER = 8  # bytes in a float or an index
_SAMPLES = 32
_SLACK = 1.1  # for the gaps that an allocator leaves between blocks
_LARGE = 1 / 12  # of the limit
# What has been seen so far is often just the first chart, which counts and explanations take several times over.
_ROOM_SUGGESTED = 4
_ONE_A_LINE = PerFront(" If they are several sentences, give one a line.", page="")


class Budget:
    def __init__(self, limits: Limits, length: int) -> None:
        self.limit, self._length = limits.memory * MEGABYTE, length
        self._held: dict[ref[object], float] = {}  # bytes; a WeakKeyDictionary would add 5% to a short sentence's time

    def hold(self, owner: object, size: float, more: float = 0) -> None:
        """`owner` keeps `size` bytes from now on. Refuses unless there is room for `more` besides."""
        self._held[ref(owner, self._held.pop)] = size
        self.check(more)

    def room(self) -> float:
        """The bytes that are left."""
        return self.limit / _SLACK - sum(self._held.values())

    def make_room(self, size: float) -> None:
        """Before a few large arrays are allocated."""
        self.check(size)
        if size > min(_LARGE * self.limit, LARGEST_KEPT):
            return_freed_memory()

    def check(self, more: float, work: str = "", advice: str | PerFront = _ONE_A_LINE) -> None:
        if (lack := more - self.room()) > 0:
            megabytes = int((self.limit + _SLACK * lack) // MEGABYTE) + 1
            work = work or f"The work on these {self._length:,} words"
            cause = Advice(f"{work} would take about {megabytes:,} MB of memory, or more.", advice)
            raise LimitError(cause, "memory", _ROOM_SUGGESTED * megabytes)


class Meter:
    """For many small objects: adds them up, and goes to the budget only now and then."""

    def __init__(self, budget: Budget) -> None:
        self._budget, self._size, self._next_look = budget, 0, 0

    def add(self, size: int) -> None:
        self._size += size
        if self._size > self._next_look:
            self._budget.hold(self, self._size)
            self._next_look = self._size + MEGABYTE // 8


class _Shared(Budget):
    tokens: tuple[str, ...]  # kept, so that no other tuple gets its id


_budgets: WeakValueDictionary[tuple[int, Limits], _Shared] = WeakValueDictionary()


def budget_of(tokens: tuple[str, ...], limits: Limits) -> Budget:
    """Forests of the very same tokens share one: those with other brackets, no cycles, or a relaxed grammar."""
    budget = _budgets.setdefault((id(tokens), limits), _Shared(limits, len(tokens)))
    budget.tokens = tokens
    return budget


def integer_size(values: Values) -> float:
    """The bytes that a value takes outside its array: none for floats, and for exact counts, a sample's mean."""
    if values.dtype != object or not len(values):
        return 0
    sample = values[:: max(1, len(values) // _SAMPLES)]
    return sum(map(sys.getsizeof, sample)) / len(sample) + NUMBER  # the allocator rounds up
