"""The left-corner graph: which symbol can be the first child of which.

`S -> NP VP` makes NP a left corner of S, and a unit step makes its child one. Followed upwards, the graph says what
can begin with a word; downwards, what may come next; and with weights, how likely each way down is.
"""

from collections import defaultdict
from collections.abc import Iterable
from functools import cached_property

import numpy as np
from numpy.typing import NDArray

from pcyk.cnf.factored import Factored
from pcyk.engine.rows import Indices
from pcyk.maths.graphs import reachable_from


class LeftCorners:
    """The edges are parallel arrays: one for each binary rule, and then one for each unit step."""

    def __init__(self, factored: Factored, head: Indices, left: Indices, right: Indices) -> None:
        self._size, self._core = len(factored.symbols), factored.core
        step_children = np.array([step.child for step in factored.steps], np.intp)
        self.parent = np.concatenate([head, np.array([step.parent for step in factored.steps], np.intp)])
        self.first_child = np.concatenate([left, step_children])
        self.last_child = np.concatenate([right, step_children])

    def within(self, symbols: NDArray[np.bool_]) -> NDArray[np.bool_]:
        """Which edges come from rules that have only these symbols."""
        kept: NDArray[np.bool_] = symbols[self.parent] & symbols[self.first_child] & symbols[self.last_child]
        return kept

    def downwards(self, symbols: NDArray[np.bool_]) -> dict[int, set[int]]:
        """Each symbol's first children, in the rules that have only these symbols."""
        kept = self.within(symbols)
        return _successors(self.parent[kept], self.first_child[kept])

    def begun_by(self, symbols: Iterable[int]) -> list[int]:
        """The core symbols that can begin with one of these."""
        return reachable_from(symbols, self._upwards)

    @cached_property
    def _upwards(self) -> dict[int, set[int]]:
        # Prefixes are looked through once, here. A treebank grammar has thousands, which every word would climb.
        first = np.arange(self._size)
        of_prefix = self.parent >= self._core
        first[self.parent[of_prefix]] = self.first_child[of_prefix]
        while not np.array_equal(first, deeper := first[first]):
            first = deeper
        return _successors(first[self.first_child[~of_prefix]], self.parent[~of_prefix])


def _successors(sources: Indices, targets: Indices) -> dict[int, set[int]]:
    successors = defaultdict(set)
    for source, target in zip(sources.tolist(), targets.tolist(), strict=True):
        successors[source].add(target)
    return successors
