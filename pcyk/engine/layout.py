"""What all of one sentence's charts have in common: its words' rules, its cells, and what each cell allows."""

from functools import cached_property

import numpy as np

from pcyk.engine.budget import NUMBER, Budget, budget_of
from pcyk.engine.chains import Chains, Required
from pcyk.engine.compiled import CompiledGrammar
from pcyk.engine.junctions import Junctions
from pcyk.engine.rows import Indices
from pcyk.sentence.model import Sentence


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
        self._diagonal = self.row_of + starts

        self.free_chains = compiled.chains((), acyclic)
        required: dict[tuple[int, int], Required] = {}
        for label, start, end in sentence.brackets:
            required[start, end] = (*required.get((start, end), ()), label)
        self.bracketed = {span: compiled.chains(labels, acyclic) for span, labels in required.items()}

    def chains(self, start: int, end: int) -> Chains:
        return self.bracketed.get((start, end), self.free_chains)

    def cells_of(self, width: int) -> Indices:
        """[start]: the numbers of the cells of a width."""
        return self._diagonal[: self.length - width + 1] + width

    @cached_property
    def junctions(self) -> Junctions:
        return Junctions(self.compiled, [tuple(rules) for rules in self.lexical], self.row_of, self.budget)


def check_memory(compiled: CompiledGrammar, length: int) -> None:
    """Refuse a sentence that is too long even for a chart with next to nothing in it."""
    Budget(compiled.limits, length).check(_least_size(compiled, length))


def _least_size(compiled: CompiledGrammar, length: int) -> int:
    cells = length * (length + 1) // 2
    return NUMBER * (cells * (len(compiled.symbols) + 8) + length * len(compiled.symbols))
