"""What can be joined at each gap of one sentence. See chart.py for its use.

`A -> B C` can join two children at a gap only if a B can end with the word before it, and a C can begin with the word
after it. That is known before any cell is filled, and so is every place in the chart that the rule would touch there.
The tables below list those places gap by gap. The cells of width w end at the gaps from w on: a slice of each table.
"""

from itertools import pairwise
from typing import NamedTuple

import numpy as np

from pcyk.engine.budget import NUMBER, Budget
from pcyk.engine.compiled import CompiledGrammar
from pcyk.engine.rows import Indices

NUMBERS_KEPT, NUMBERS_TO_BUILD = 5, 8  # for each rule at each gap


class Joins(NamedTuple):
    """Binary rules at gaps. Each array is [join]."""

    rule: Indices
    left: Indices  # the left child's place in an array [end, symbol]
    hook: Indices  # the kind of hook that it makes, as an index into `Junctions.leading`
    runs: list[slice]  # [width]: the joins at the gaps where a cell of that width can end


class Junctions:
    """Rules with the same head and right child make the same kind of hook. At each gap, one of them is `leading`.

    A hook that wants a word class is spent after one try. So those kinds come last, from `first_brief` on, and with
    their gaps in reverse, which keeps each width's joins together.
    """

    def __init__(
        self, compiled: CompiledGrammar, word_classes: list[tuple[int, ...]], row_of: Indices, budget: Budget
    ) -> None:
        size, every_gap = len(compiled.symbols), np.arange(len(word_classes) + 1)
        gaps, rules = self._fitting(compiled, word_classes, budget)
        left, firsts = gaps * size + compiled.left.take(rules), gaps.searchsorted(every_gap)
        kinds = gaps * len(compiled.head) + compiled.hook_of.take(rules)
        is_leading = np.ones(len(kinds), bool)
        is_leading[1:] = kinds[1:] != kinds[:-1]
        leading, others = is_leading.nonzero()[0], (~is_leading).nonzero()[0]

        is_brief = compiled.wants_one_word.take(rules.take(leading))
        lasting, brief = (~is_brief).nonzero()[0], is_brief.nonzero()[0]
        self.first_brief, earlier = len(lasting), leading.searchsorted(firsts)
        begins, ends = lasting.searchsorted(earlier), len(leading) - brief.searchsorted(earlier)
        order, hooks = np.concatenate([lasting, brief[::-1]]), np.arange(len(leading))
        leading = leading.take(order)
        self.leading = Joins(
            rules.take(leading), left.take(leading), hooks, [*map(slice, begins.tolist(), ends.tolist())]
        )

        new_place = np.empty_like(order)
        new_place[order] = hooks
        hooks = new_place.take(others - np.arange(1, len(others) + 1))  # that of the last leading join before each
        runs = [slice(first, None) for first in others.searchsorted(firsts).tolist()]
        self.others = Joins(rules.take(others), left.take(others), hooks, runs)

        # [kind of hook at a gap]: as in hooks.Block, but for a left child of no width.
        gaps, rules = gaps.take(leading), self.leading.rule
        self.wanted = ((row_of + every_gap) * size).take(gaps) + compiled.right.take(rules)
        self.target = gaps * size + compiled.head.take(rules)

    def _fitting(
        self, compiled: CompiledGrammar, word_classes: list[tuple[int, ...]], budget: Budget
    ) -> tuple[Indices, Indices]:
        """Each gap with each rule that fits there, in order of gap and then kind of hook."""
        rule_count = len(compiled.head)
        budget.check(2 * len(word_classes) * rule_count)
        bits = np.zeros((len(word_classes), -(-rule_count // 8)), np.uint8)  # [gap, 8 rules]
        for gap, (before, after) in enumerate(pairwise(word_classes), 1):
            bits[gap] = compiled.rules_after(before) & compiled.rules_before(after)
        fits = np.unpackbits(bits, 1, rule_count).view(bool).ravel()
        count = int(np.count_nonzero(fits))
        budget.hold(self, NUMBERS_KEPT * NUMBER * count, more=NUMBERS_TO_BUILD * NUMBER * count)
        places = fits.nonzero()[0]
        gaps = places // max(1, rule_count)
        return gaps, compiled.by_hook.take(places - gaps * rule_count)
