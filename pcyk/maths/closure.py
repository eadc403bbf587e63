"""Chains of unit steps: what a category can become, over the same words, in any number of steps."""

import heapq
from collections import defaultdict
from collections.abc import Iterable

import numpy as np

from pcyk.errors import LimitError
from pcyk.limits import Limits
from pcyk.maths.graphs import components, is_cyclic
from pcyk.maths.semirings import Semiring, Value, Values


class Closure:
    """Adds up, in a semiring, all the chains of (parent, child, value) steps.

    The answer is found for one bottom end at a time, since a sentence meets few of a large grammar's categories.
    """

    def __init__(self, steps: Iterable[tuple[int, int, Value]], semiring: Semiring, limits: Limits) -> None:
        self.semiring, self.limits = semiring, limits
        self.parents: dict[int, dict[int, Value]] = defaultdict(dict)
        for parent, child, value in steps:
            above = self.parents[child]
            above[parent] = semiring.add(above[parent], value) if parent in above else value
        self.groups = components(self.parents)[::-1]  # children before parents
        self.level = {node: level for level, group in enumerate(self.groups) for node in group}
        self.cyclic = {level for level, group in enumerate(self.groups) if is_cyclic(group, self.parents)}
        self._stars: dict[int, Values] = {}

    def above(self, bottoms: Iterable[int]) -> dict[int, Value]:
        """For each node, the value of all its chains down to these nodes, the chain of no steps included."""
        add, multiply = self.semiring.add, self.semiring.multiply
        values = dict.fromkeys(bottoms, self.semiring.one)
        waiting = sorted({self.level[node] for node in values if node in self.level})
        finished = -1
        while waiting:
            level = heapq.heappop(waiting)
            if level == finished:
                continue
            finished = level
            if level in self.cyclic:
                self._go_round(level, values)
            for child in self.groups[level]:
                for parent, step in self.parents.get(child, {}).items():
                    if self.level[parent] == level:
                        continue
                    value = multiply(step, values[child])
                    if parent in values:
                        values[parent] = add(values[parent], value)
                    else:
                        values[parent] = value
                        heapq.heappush(waiting, self.level[parent])
        return values

    def _go_round(self, level: int, values: dict[int, Value]) -> None:
        group, semiring = self.groups[level], self.semiring
        if level not in self._stars:
            self._stars[level] = self._star(group)
        entered = [index for index, node in enumerate(group) if node in values]
        entering = semiring.array([values[group[index]] for index in entered])
        totals = semiring.plus.reduce(semiring.times(self._stars[level][:, entered], entering), axis=1)
        values.update(zip(group, totals.tolist(), strict=True))

    def _star(self, group: list[int]) -> Values:
        """chains[parent, child] among nodes that all lead to each other.

        This is Gauss-Jordan elimination written for any semiring (Lehmann 1977): for SUM it solves x = 1 + Ax
        in log space, and for BEST it is the Floyd-Warshall algorithm.
        """
        semiring, size = self.semiring, len(group)
        if size * size > self.limits.rules:
            raise LimitError(f"{size:,} categories can all become each other.", "rules", size * size)
        place = {node: index for index, node in enumerate(group)}
        chains: Values = np.full((size, size), semiring.zero, semiring.dtype)
        for child in group:
            for parent, value in self.parents[child].items():
                if parent in place:
                    chains[place[parent], place[child]] = value
        for via in range(size):
            tops, bottoms = (
                np.flatnonzero(chains[:, via] != semiring.zero),
                np.flatnonzero(chains[via] != semiring.zero),
            )
            down = chains[tops, via]
            if chains[via, via] != semiring.zero:
                down = semiring.times(down, semiring.array([semiring.star(chains[via, via])]))
            block = np.ix_(tops, bottoms)
            chains[block] = semiring.plus(chains[block], semiring.times(down[:, None], chains[via, bottoms]))
        np.fill_diagonal(chains, semiring.plus(chains.diagonal(), semiring.one))
        return chains
