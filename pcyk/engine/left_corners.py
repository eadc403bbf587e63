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
from pcyk.engine.rows import Indices, ranges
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

    def ended_by(self, symbols: Iterable[int]) -> list[int]:
        """The core symbols that can end with one of these."""
        return reachable_from(symbols, self._upwards_from_last)

    @cached_property
    def _upwards_from_last(self) -> dict[int, set[int]]:
        of_core = self.parent < self._core
        return _successors(self.last_child[of_core], self.parent[of_core])

    @cached_property
    def _upwards(self) -> dict[int, set[int]]:
        # Prefixes are looked through once, here. A treebank grammar has thousands, which every word would climb.
        order = self.parent.argsort()
        cuts = self.parent[order].searchsorted(np.arange(self._size + 1))  # [parent]: where its edges begin
        of_core = self.parent < self._core
        parents, children = self.parent[of_core], self.first_child[of_core]
        while (is_prefix := children >= self._core).any():
            firsts, counts = cuts[children[is_prefix]], np.diff(cuts)[children[is_prefix]]
            parents = np.concatenate([parents[~is_prefix], parents[is_prefix].repeat(counts)])
            children = np.concatenate([children[~is_prefix], self.first_child[order[ranges(firsts, counts)]]])
        return _successors(children, parents)


def _successors(sources: Indices, targets: Indices) -> dict[int, set[int]]:
    successors = defaultdict(set)
    for source, target in zip(sources.tolist(), targets.tolist(), strict=True):
        successors[source].add(target)
    return successors
