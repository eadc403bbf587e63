"""The way into the engine: a grammar as written goes in once, and then sentences."""

import re
from collections.abc import Sequence, Sized
from dataclasses import replace
from functools import cached_property, lru_cache

from pcyk.engine.compiled import CompiledGrammar
from pcyk.engine.forest import Forest
from pcyk.engine.layout import check_memory
from pcyk.errors import LimitError
from pcyk.grammar.analysis import words_in_rules
from pcyk.grammar.compile.expand import expand
from pcyk.grammar.compile.narrowing import Narrowing
from pcyk.grammar.model import Grammar, Role, Tokenization
from pcyk.limits import DEFAULT_LIMITS, Limits
from pcyk.memory import collector_paused, keep_freed_memory
from pcyk.sentence.model import Sentence
from pcyk.sentence.tokens import Vocabulary

LONG_TEXT = 50_000
# Feature structures that need more work than this, about a second's, are compiled for each sentence instead.
QUICK_COMPILING = 250_000
_ROUGH_TOKEN = {"words": r"\w+|\S", "space": r"\S+", "chars": r"\S"}


class Engine:
    @collector_paused()
    def __init__(self, grammar: Grammar, limits: Limits = DEFAULT_LIMITS) -> None:
        keep_freed_memory()
        self.grammar, self.limits = grammar, limits
        self._narrowing = Narrowing(grammar) if grammar.lemmas else None
        self._narrowed = lru_cache(16)(self._compile_with)
        self.is_by_sentence = grammar.structured and not grammar.lemmas and not self._compiles_quickly()
        rules = grammar.rules
        if self._narrowing is None and not self.is_by_sentence:
            _ = self.compiled  # so that a grammar that is too large is refused at once
            rules += self.plain.rules if grammar.structured else ()  # for labels such as VP/NP
        labels = dict.fromkeys(rule.lhs.name for rule in rules if rule.lhs.role is Role.SHOWN)
        self.vocabulary = Vocabulary(words_in_rules(grammar), labels, grammar.lemmas, grammar.exact)

    def _compiles_quickly(self) -> bool:
        try:
            self.plain = expand(self.grammar, replace(self.limits, rules=min(self.limits.rules, QUICK_COMPILING)))
        except LimitError:
            return False
        return True

    @cached_property
    @collector_paused()
    def plain(self) -> Grammar:
        return expand(self.grammar, self.limits)

    @cached_property
    @collector_paused()
    def compiled(self) -> CompiledGrammar:
        """The whole grammar. With lemmas, a sentence's forest has a smaller one of its own."""
        return CompiledGrammar(self.plain, self.limits)

    def __reduce__(self) -> tuple[type["Engine"], tuple[Grammar, Limits]]:
        # The compiled grammar holds locks and caches, and is quicker to build again than to send to another process.
        return Engine, (self.grammar, self.limits)

    def read(self, sentence: str | Sequence[str], tokenize: Tokenization | None = None, bare: bool = False) -> Sentence:
        tokenize = tokenize or self.grammar.tokenize
        # Even splitting a whole book into tokens takes long, so a rough count goes first.
        if isinstance(sentence, Sized) and len(sentence) > LONG_TEXT:
            rough = re.subn(_ROUGH_TOKEN[tokenize], "", sentence)[1] if isinstance(sentence, str) else len(sentence)
            check_memory(self.compiled, rough)
        return self.vocabulary.read(sentence, tokenize, bare)

    def parse(self, sentence: str | Sequence[str], tokenize: Tokenization | None = None) -> Forest:
        return self.forest_of(self.read(sentence, tokenize))

    def forest_of(self, sentence: Sentence) -> Forest:
        if self.is_by_sentence:
            return Forest(CompiledGrammar(expand(self.grammar, self.limits, sentence.matches), self.limits), sentence)
        if self._narrowing is None:
            return Forest(self.compiled, sentence)
        return Forest(self._narrowed(self._narrowing, self._narrowing.word_rules(sentence.matched_words)), sentence)

    def in_whole_grammar(self, forest: Forest) -> Forest:
        """For questions about the words that could have come instead."""
        return forest if forest.compiled is self.compiled else Forest(self.compiled, forest.sentence)

    @collector_paused()
    def _compile_with(self, narrowing: Narrowing, word_rules: frozenset[int]) -> CompiledGrammar:
        return CompiledGrammar(expand(narrowing.keeping(word_rules), self.limits), self.limits)
