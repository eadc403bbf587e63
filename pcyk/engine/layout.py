"""What all of one sentence's charts have in common: its words' rules, its cells, and what each cell allows."""

import numpy as np

from pcyk.advice import Advice, PerFront
from pcyk.engine.chains import Chains, Required
from pcyk.engine.compiled import CompiledGrammar
from pcyk.engine.rows import Indices
from pcyk.errors import LimitError
from pcyk.limits import MEGABYTE
from pcyk.sentence.model import Sentence

BYTES_PER_NUMBER = 8


class Layout:
    def __init__(self, compiled: CompiledGrammar, sentence: Sentence, acyclic: bool = False) -> None:
        self.compiled, self.sentence, self.acyclic = compiled, sentence, acyclic
        self.length = length = len(sentence.tokens)
        self.cell_count = length * (length + 1) // 2
        self.check_memory(0)

        self.lexical = [compiled.lexical_rules(words) for words in sentence.matches]  # [position][symbol]
        # Cells are numbered by start, then by end: cell (start, end) is number `row_of[start] + end`.
        starts = np.arange(length + 1)
        self.row_of = starts * length - starts * (starts + 1) // 2 - 1

        # The binary rules that can go on at each gap: those whose right child can begin with the next word.
        # `_next_rules` has a run of them for each gap and left child. The other two are [gap * symbols + left child].
        inner = [compiled.rules_before(tuple(rules)) for rules in self.lexical[1:]]
        none = np.zeros(len(compiled.symbols), np.intp)  # at the sentence's two ends
        self._next_rules = np.concatenate([none[:0], *(rules for rules, _ in inner)])
        self._next_count = np.concatenate([none, *(counts for _, counts in inner), none])
        self._next_end = self._next_count.cumsum()

        self.free_chains = compiled.chains((), acyclic)
        required: dict[tuple[int, int], Required] = {}
        for label, start, end in sentence.brackets:
            required[start, end] = (*required.get((start, end), ()), label)
        self.bracketed = {span: compiled.chains(labels, acyclic) for span, labels in required.items()}

    def chains(self, start: int, end: int) -> Chains:
        return self.bracketed.get((start, end), self.free_chains)

    def rules_after(self, gaps: Indices, symbols: Indices) -> tuple[Indices, Indices]:
        """For entries that have these symbols and end at these gaps: each (entry's index, rule that can go on)."""
        runs = gaps * len(self.compiled.symbols) + symbols
        counts = self._next_count.take(runs)
        sources = np.arange(len(runs)).repeat(counts)
        places = (self._next_end.take(runs) - counts.cumsum()).take(sources)  # as rows.ranges, less one `repeat`
        places += np.arange(len(places))
        return sources, self._next_rules.take(places)

    def check_memory(self, numbers: int) -> None:
        check_memory(self.compiled, self.length, numbers)


def check_memory(compiled: CompiledGrammar, length: int, numbers: int = 0) -> None:
    """Refuse a chart whose entries and hooks will take this many numbers, or at least a few in each cell."""
    cells = length * (length + 1) // 2
    fixed = cells * compiled.core + length * (3 * len(compiled.symbols) + 2 * len(compiled.left))
    megabytes = (fixed + max(numbers, 8 * cells)) * BYTES_PER_NUMBER // MEGABYTE
    if megabytes > compiled.limits.memory:
        cause = Advice(
            f"The chart for these {length:,} words would take about {megabytes:,} MB of memory.",
            PerFront(" If they are several sentences, give one a line.", page=""),
        )
        raise LimitError(cause, "memory", 2 * megabytes)
