"""Hooks: entries of the chart that wait for a right child. See chart.py for their use."""

from typing import NamedTuple

import numpy as np

from pcyk.engine.rows import Indices
from pcyk.maths.semirings import Semiring, Values

# A small grammar has few hooks for each width. Joining them saves the loop over splits, which is nearly half its time.
SMALL_BLOCK = 2048


class Block(NamedTuple):
    """The hooks of one or more widths. Each array is [hook]."""

    value: Values  # weight × left child
    wanted: Indices  # the right child, for a parent of width w, is `cells.flat[wanted + w * symbols]`
    target: Indices  # the parent is `row.flat[target]`, for row[start, symbol]


class Hooks:
    def __init__(self, length: int, symbols: int, semiring: Semiring) -> None:
        self.semiring = semiring
        self.work = 0  # how many times a hook has looked for its right child
        self._first_targets = np.arange(length + 1) * symbols  # [start]
        self._blocks: list[
            tuple[Values, Indices, Indices, list[int]]
        ] = []  # with cuts[start]: where that start's hooks begin

    def add(self, block: Block, lasting: int, spans: int) -> None:
        """The first `lasting` hooks are in order of start. The rest serve only the next width, which has `spans`."""
        if self._blocks and (count := self._blocks[-1][3][spans]) + lasting <= SMALL_BLOCK:
            pairs = zip(self._blocks.pop()[:3], block, strict=True)
            block, lasting = Block(*[np.concatenate([old[:count], new]) for old, new in pairs]), count + lasting
            order = block.target[:lasting].argsort(kind="stable")
            for column in block:
                column[:lasting] = column.take(order)
        cuts = block.target[:lasting].searchsorted(self._first_targets).tolist()
        cuts[spans] = len(block.value)
        self._blocks.append((*block, cuts))

    def combine(self, right_children: Values, row: Values) -> None:
        """Fetch each hook's right child, multiply, and add the product to its head in `row[start, symbol]`."""
        semiring, heads, spans = self.semiring, row.ravel(), len(row)
        fetch, times, add_at = right_children.take, semiring.times, semiring.plus.at
        work = 0
        for value, wanted, target, cuts in self._blocks:
            # Hooks that start further right would reach past the last word.
            count = cuts[spans]
            work += count
            left, right, target = value[:count], fetch(wanted[:count], None, None, "wrap"), target[:count]
            if semiring.unbounded:  # infinity must not be multiplied by zero
                found = (right != semiring.zero).nonzero()[0]
                left, right, target = left[found], right[found], target[found]
            add_at(heads, target, times(left, right, right))
        self.work += work
