"""What all of one sentence's charts have in common: its words' rules, its cells, and what each cell allows."""

import numpy as np

from pcyk.engine.chains import Chains, Required
from pcyk.engine.sentence import Sentence
from pcyk.engine.tables import Tables
from pcyk.errors import LimitError
from pcyk.limits import MEGABYTE

BYTES_PER_NUMBER = 8


class Layout:
    def __init__(self, tables: Tables, sentence: Sentence, acyclic: bool = False) -> None:
        self.tables, self.sentence, self.acyclic = tables, sentence, acyclic
        self.length = length = len(sentence.tokens)
        self.cell_count = length * (length + 1) // 2
        symbols = len(tables.symbols)
        self.fixed_numbers = self.cell_count * tables.core + length * (3 * symbols + len(tables.left))
        self.check_memory(self.cell_count * 8)

        self.lexical = [tables.lexical_rules(words) for words in sentence.matches]
        # Cells are numbered by start, then by end: cell (start, end) is number `row_of[start] + end`.
        starts = np.arange(length + 1)
        self.row_of = starts * length - starts * (starts + 1) // 2 - 1

        # The binary rules that can go on at each gap: those whose right child can begin with the next word.
        # `next_rules` lists them by gap and left child; each run begins at `next_first[gap * symbols + left]`.
        inner = [tables.rules_before(tuple(rules)) for rules in self.lexical[1:]]
        self.next_rules = np.concatenate([tables.left[:0], *inner], dtype=np.intp)
        self.next_count = np.zeros((length + 1) * symbols, np.intp)
        for gap, rules in enumerate(inner, 1):
            self.next_count[gap * symbols : (gap + 1) * symbols] = np.bincount(tables.left.take(rules), None, symbols)
        self.next_first = self.next_count.cumsum() - self.next_count

        self.free_chains = tables.chains((), acyclic)
        required: dict[tuple[int, int], Required] = {}
        for label, start, end in sentence.brackets:
            required[start, end] = (*required.get((start, end), ()), label)
        self.bracketed = {span: tables.chains(labels, acyclic) for span, labels in required.items()}

    def chains(self, start: int, end: int) -> Chains:
        return self.bracketed.get((start, end), self.free_chains)

    def check_memory(self, numbers: int) -> None:
        """Refuse a chart that will need this many numbers beside its fixed part."""
        megabytes = (self.fixed_numbers + numbers) * BYTES_PER_NUMBER // MEGABYTE
        if megabytes > self.tables.limits.memory:
            cause = (
                f"The chart for these {self.length:,} words would take about {megabytes:,} MB of memory."
                " If they are several sentences, give one a line."
            )
            raise LimitError(cause, "memory", 2 * megabytes)
