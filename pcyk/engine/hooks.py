"""Hooks: entries of the chart that wait for a right child. See chart.py for their use."""

from typing import NamedTuple

import numpy as np

from pcyk.engine.rows import Indices
from pcyk.maths.semirings import Semiring, Values

# A small grammar has few hooks for each width. Joining them saves the loop over splits, which is nearly half its time.
SMALL_BLOCK = 4096


class Block(NamedTuple):
    """The hooks of one or more widths. Each array is [hook], in order of start."""

    value: Values  # weight × left child
    wanted: Indices  # the right child, for a parent of width w, is `cells.flat[wanted + w * core]`
    target: Indices  # the parent is `row.flat[target]`, for row[start, symbol]


class Hooks:
    def __init__(self, length: int, symbols: int, semiring: Semiring) -> None:
        self.symbols, self.semiring = symbols, semiring
        self.work = 0  # how many times a hook has looked for its right child
        self._first_targets = np.arange(length + 1) * symbols  # [start]
        self._blocks: list[tuple[Block, list[int]]] = []  # with cuts[start]: where that start's hooks begin

    def add(self, block: Block) -> None:
        if self._blocks and len(self._blocks[-1][0].value) + len(block.value) <= SMALL_BLOCK:
            joined = Block(*map(np.concatenate, zip(self._blocks.pop()[0], block, strict=True)))
            order = (joined.target // self.symbols).argsort(kind="stable")
            block = Block(*(column.take(order) for column in joined))
        self._blocks.append((block, block.target.searchsorted(self._first_targets).tolist()))

    def combine(self, right_children: Values, row: Values) -> None:
        """Fetch each hook's right child, multiply, and add the product to its head in `row[start, symbol]`."""
        semiring, heads, spans = self.semiring, row.ravel(), len(row)
        for (value, wanted, target), cuts in self._blocks:
            # Hooks that start further right would reach past the last word.
            count = cuts[spans]
            self.work += count
            # No index needs wrapping, but this mode skips a check: 1% of the time with a treebank's grammar.
            left, right, target = value[:count], right_children.take(wanted[:count], mode="wrap"), target[:count]
            if semiring.unbounded:  # infinity must not be multiplied by zero
                found = (right != semiring.zero).nonzero()[0]
                left, right, target = left[found], right[found], target[found]
            semiring.plus.at(heads, target, semiring.times(left, right))
