"""A grammar made ready for parsing: its factored normal form as arrays, built once and shared by all sentences."""

from functools import lru_cache

import numpy as np
from numpy.typing import NDArray

from pcyk.cnf.factored import Factored
from pcyk.cnf.reshape import binarize, isolate_words
from pcyk.engine.chains import Chains, EmptyTrees, Required
from pcyk.engine.left_corners import LeftCorners
from pcyk.engine.rows import Indices
from pcyk.grammar.model import Grammar, Rule
from pcyk.limits import Limits
from pcyk.maths.semirings import Semiring, Values


class CompiledGrammar:
    def __init__(self, plain: Grammar, limits: Limits) -> None:
        self.limits = limits
        self.binarized = binarize(isolate_words(plain))
        self.factored = factored = Factored(self.binarized)
        self.symbols, self.core = factored.symbols, factored.core
        # The binary rules, in order of their left child.
        self.left, self.right, self.head = (
            np.array([rule[column] for rule in factored.binary], np.intp) for column in range(3)
        )
        self.left_corners = LeftCorners(factored, self.head, self.left, self.right)
        # Rules with the same head and right child make the same kind of hook.
        kinds, self.hook_of = np.unique(self.head * self.core + self.right, return_inverse=True)
        self.hook_head, self.hook_right = np.divmod(kinds, self.core)
        self._by_head = self.head.argsort(kind="stable")
        self._first_of_head = self.head[self._by_head].searchsorted(np.arange(len(self.symbols) + 1)).tolist()
        # The caches that a long run fills are bounded, so that it stays in constant memory.
        self.lexical_rules = lru_cache(4096)(self._lexical_rules)
        self.chains = lru_cache(64)(self._chains)
        self.rules_before = lru_cache(400)(self._rules_before)
        self.weights = lru_cache(8)(self._weights)
        self.empty_trees = lru_cache(2)(self._empty_trees)

    def rules_of(self, head: int) -> Indices:
        return self._by_head[self._first_of_head[head] : self._first_of_head[head + 1]]

    def _lexical_rules(self, words: tuple[str, ...]) -> dict[int, Rule]:
        """A token's rule for each symbol: that of the closest spelling which the symbol has."""
        rules: dict[int, Rule] = {}
        lemmas = self.binarized.lemmas
        for word in words:
            own: dict[int, Rule] = {}
            for rule in (*self.factored.lexicon.get(word, ()), *(lemmas.rules_of(word) if lemmas else ())):
                symbol = self.factored.numbers[rule.lhs]
                if other := own.get(symbol):  # both written out and a lemma's form
                    rule = other._replace(weight=min(1.0, other.weight + rule.weight))
                own[symbol] = rule
            rules |= {symbol: rule for symbol, rule in own.items() if symbol not in rules}
        return rules

    def _chains(self, required: Required, acyclic: bool) -> Chains:
        return Chains(self.factored, self.empty_trees(acyclic), required, acyclic, self.limits)

    def _empty_trees(self, acyclic: bool) -> EmptyTrees:
        return EmptyTrees(self.factored, acyclic, self.limits)

    def _weights(self, semiring: Semiring) -> Values:
        return semiring.array([semiring.weigh(binary.rule.weight) for binary in self.factored.binary])

    def _rules_before(self, word_classes: tuple[int, ...]) -> tuple[NDArray[np.int32], NDArray[np.int32]]:
        """The binary rules whose right child can begin with a word of these classes, and their number by left child."""
        can_begin = np.zeros(self.core, bool)
        can_begin[self.left_corners.begun_by(word_classes)] = True
        rules = can_begin[self.right].nonzero()[0]
        return rules.astype(np.int32), np.bincount(self.left[rules], minlength=len(self.symbols)).astype(np.int32)
