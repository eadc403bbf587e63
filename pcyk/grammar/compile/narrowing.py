"""The part of a grammar that some words can use.

With a large lexicon, most instances of the phrases are there for words that a given sentence lacks: its verbs have
a few frames, and it may have no reflexive at all. Compiling only the rest gives the same trees, and sooner.
"""

from collections import defaultdict
from collections.abc import Set
from dataclasses import replace

from pcyk.grammar.compile.lemmas import with_forms
from pcyk.grammar.model import STAND_IN, Category, Grammar, Word


class Narrowing:
    def __init__(self, grammar: Grammar) -> None:
        self.grammar = grammar
        # Rules go by their places in the grammar.
        self._wordless: list[int] = []
        self._stand_ins: dict[Category, int] = {}
        self._by_first_word: dict[str, list[tuple[int, list[str]]]] = defaultdict(list)
        for index, rule in enumerate(grammar.rules):
            if rule.rhs == (STAND_IN,):
                self._stand_ins[rule.lhs] = index
            elif words := [word for symbol in rule.rhs if type(symbol) is Word for word in symbol.text.split()]:
                self._by_first_word[words[0]].append((index, words))
            else:
                self._wordless.append(index)

    def word_rules(self, words: Set[str]) -> frozenset[int]:
        """The rules with words in them that these words can use."""
        found = [index for word in words for index, own in self._by_first_word.get(word, ()) if words >= set(own)]
        if lemmas := self.grammar.lemmas:
            found += [self._stand_ins[rule.lhs] for word in words for rule in lemmas.rules_of(word)]
        return frozenset(found)

    def keeping(self, word_rules: Set[int]) -> Grammar:
        rules = self.grammar.rules
        return replace(self.grammar, rules=tuple(rules[index] for index in sorted([*self._wordless, *word_rules])))

    def spelling_out(self, words: Set[str]) -> Grammar:
        """A grammar without lemmas that has these words alone."""
        lemmas = self.grammar.lemmas
        forms = [rule for word in sorted(words) for rule in lemmas.rules_of(word)] if lemmas else []
        return with_forms(self.keeping(self.word_rules(words)), forms)
