"""What all of one sentence's charts have in common: its words' rules, its cells, and what each cell allows."""

import numpy as np

from pcyk.engine.budget import NUMBER, Budget, budget_of
from pcyk.engine.chains import Chains, Required
from pcyk.engine.compiled import CompiledGrammar
from pcyk.engine.rows import Indices
from pcyk.sentence.model import Sentence

NUMBERS_PER_WAITING_RULE = 6  # while it is turned into a hook
FEW_WAITING_RULES = 10_000


class Layout:
    def __init__(self, compiled: CompiledGrammar, sentence: Sentence, acyclic: bool = False) -> None:
        self.compiled, self.sentence, self.acyclic = compiled, sentence, acyclic
        self.length = length = len(sentence.tokens)
        self.cell_count = length * (length + 1) // 2
        self.budget = budget_of(sentence.tokens, compiled.limits)
        self.budget.check(_least_size(compiled, length))

        self.lexical = [compiled.lexical_rules(words) for words in sentence.matches]  # [position][symbol]
        # Cells are numbered by start, then by end: cell (start, end) is number `row_of[start] + end`.
        starts = np.arange(length + 1)
        self.row_of = starts * length - starts * (starts + 1) // 2 - 1

        # The binary rules that can go on at each gap: those whose right child can begin with the next word.
        # `_next_rules` has a run of them for each gap and left child. The other two are [gap * symbols + left child].
        inner = [compiled.rules_before(tuple(rules)) for rules in self.lexical[1:]]
        none = np.zeros(len(compiled.symbols), np.intp)  # at the sentence's two ends
        # The grammar's cache keeps the pieces too, at half the size.
        self.budget.hold(self, NUMBER * (1.5 * sum(len(rules) for rules, _ in inner) + 2.5 * length * len(none)))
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

    def count_rules_after(self, gaps: Indices, symbols: Indices) -> int:
        return int(self._next_count.take(gaps * len(self.compiled.symbols) + symbols).sum())

    def rules_after(self, gaps: Indices, symbols: Indices) -> tuple[Indices, Indices]:
        """For entries that have these symbols and end at these gaps: each (entry's index, rule that can go on)."""
        runs = gaps * len(self.compiled.symbols) + symbols
        counts = self._next_count.take(runs)
        ends = counts.cumsum()
        if len(ends) and (total := ends.item(-1)) > FEW_WAITING_RULES:
            self.budget.check(NUMBERS_PER_WAITING_RULE * NUMBER * total)
        sources = np.arange(len(runs)).repeat(counts)
        places = (self._next_end.take(runs) - ends).take(sources)  # as rows.ranges, less one `repeat`
        places += np.arange(len(places))
        return sources, self._next_rules.take(places)


def check_memory(compiled: CompiledGrammar, length: int) -> None:
    """Refuse a sentence that is too long even for a chart with next to nothing in it."""
    Budget(compiled.limits, length).check(_least_size(compiled, length))


def _least_size(compiled: CompiledGrammar, length: int) -> int:
    cells = length * (length + 1) // 2
    return NUMBER * (cells * (compiled.core + 8) + length * 3 * len(compiled.symbols))
