"""A grammar made ready for parsing: its factored normal form as arrays, built once and shared by all sentences."""

from functools import cached_property, lru_cache
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from pcyk.cnf.endings import gains_by_sharing_endings, share_endings
from pcyk.cnf.factored import Factored
from pcyk.cnf.reshape import binarize, isolate_words
from pcyk.engine.chains import Chains, EmptyTrees, Required
from pcyk.engine.left_corners import LeftCorners
from pcyk.engine.rows import Indices
from pcyk.grammar.model import Grammar, Rule
from pcyk.limits import Limits
from pcyk.maths.semirings import Semiring, Values
from pcyk.memory import weakly


class Rules(NamedTuple):
    """Some of the binary rules, and their children."""

    rule: Indices
    left: Indices
    right: Indices


class CompiledGrammar:
    def __init__(self, plain: Grammar, limits: Limits, as_taught: bool = False) -> None:
        self.limits, self._plain = limits, plain
        self._shares_endings = not as_taught and gains_by_sharing_endings(plain)
        self.binarized = (share_endings if self._shares_endings else binarize)(isolate_words(plain))
        self.factored = factored = Factored(self.binarized)
        self.symbols, self.core = factored.symbols, factored.core
        # The binary rules, in order of their left child.
        self.left, self.right, self.head = (
            np.array([rule[column] for rule in factored.binary], np.intp) for column in range(3)
        )
        self.left_corners = LeftCorners(factored, self.head, self.left, self.right)
        # Rules with the same head and right child make the same kind of hook.
        self.hook_of = np.unique(self.head * self.core + self.right, return_inverse=True)[1]
        self.by_hook = self.hook_of.argsort(kind="stable")
        by_head = self.head.argsort(kind="stable")
        self._by_head = Rules(by_head, self.left[by_head], self.right[by_head])
        self._first_of_head = self.head[by_head].searchsorted(np.arange(len(self.symbols) + 1)).tolist()
        self.core_heads = np.flatnonzero(np.bincount(self.head, minlength=self.core)[: self.core])
        is_wide = np.zeros(self.core, bool)  # [symbol]: whether it may cover several words
        is_wide[[*self.core_heads.tolist(), *(step.parent for step in factored.steps)]] = True
        self.wants_one_word = ~is_wide[self.right]  # [rule]
        # The caches that a long run fills are bounded, so that it stays in constant memory.
        self.lexical_rules = lru_cache(4096)(weakly(self._lexical_rules))
        self.rules_of = lru_cache(4096)(weakly(self._rules_of))
        self.chains = lru_cache(64)(weakly(self._chains))
        self.rules_before = lru_cache(1024)(weakly(self._rules_before))
        self.rules_after = lru_cache(1024)(weakly(self._rules_after))
        self.weights = lru_cache(8)(weakly(self._weights))
        self.empty_trees = lru_cache(2)(weakly(self._empty_trees))

    @property
    def as_taught(self) -> "CompiledGrammar":
        """With the helpers that `pcyk cnf` makes, for showing them."""
        return self._taught if self._shares_endings else self

    @cached_property
    def _taught(self) -> "CompiledGrammar":
        return CompiledGrammar(self._plain, self.limits, as_taught=True)

    def _rules_of(self, head: int) -> Rules:
        first, last = self._first_of_head[head : head + 2]
        return Rules(*(column[first:last] for column in self._by_head))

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

    def _rules_before(self, word_classes: tuple[int, ...]) -> NDArray[np.uint8]:
        """A bit for each rule in `by_hook`: whether its right child can begin with a word of these classes."""
        can_begin = np.zeros(self.core, bool)
        can_begin[self.left_corners.begun_by(word_classes)] = True
        return np.packbits(can_begin.take(self.right).take(self.by_hook))

    def _rules_after(self, word_classes: tuple[int, ...]) -> NDArray[np.uint8]:
        """The same for whether its left child can end with one."""
        can_end = np.zeros(len(self.symbols), bool)
        can_end[self.left_corners.ended_by(word_classes)] = True
        can_end[self.head[can_end.take(self.right)]] = True  # the prefixes
        return np.packbits(can_end.take(self.left).take(self.by_hook))
