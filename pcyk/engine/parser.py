"""The way into the engine: a grammar as written goes in once, and then sentences."""

import re
from collections.abc import Sequence, Sized

from pcyk.engine.compiled import CompiledGrammar
from pcyk.engine.forest import Forest
from pcyk.engine.layout import check_memory
from pcyk.grammar.analysis import words_in_rules
from pcyk.grammar.compile.expand import expand
from pcyk.grammar.model import Grammar, Role, Tokenization
from pcyk.limits import DEFAULT_LIMITS, Limits
from pcyk.memory import collector_paused, keep_freed_memory
from pcyk.sentence.model import Sentence
from pcyk.sentence.tokens import Vocabulary

LONG_TEXT = 50_000
_ROUGH_TOKEN = {"words": r"\w+|\S", "space": r"\S+", "chars": r"\S"}


class Engine:
    @collector_paused()
    def __init__(self, grammar: Grammar, limits: Limits = DEFAULT_LIMITS) -> None:
        keep_freed_memory()
        self.grammar, self.limits = grammar, limits
        self.plain = expand(grammar, limits)
        self.compiled = CompiledGrammar(self.plain, limits)
        labels = dict.fromkeys(rule.lhs.name for rule in grammar.rules if rule.lhs.role is Role.SHOWN)
        self.vocabulary = Vocabulary(words_in_rules(grammar), labels, grammar.lemmas)

    def __reduce__(self) -> tuple[type["Engine"], tuple[Grammar, Limits]]:
        # The compiled grammar holds locks and caches, and is quicker to build again than to send to another process.
        return Engine, (self.grammar, self.limits)

    def read(self, sentence: str | Sequence[str], tokenize: Tokenization | None = None) -> Sentence:
        tokenize = tokenize or self.grammar.tokenize
        # Even splitting a whole book into tokens takes long, so a rough count goes first.
        if isinstance(sentence, Sized) and len(sentence) > LONG_TEXT:
            rough = re.subn(_ROUGH_TOKEN[tokenize], "", sentence)[1] if isinstance(sentence, str) else len(sentence)
            check_memory(self.compiled, rough)
        return self.vocabulary.read(sentence, tokenize)

    def parse(self, sentence: str | Sequence[str], tokenize: Tokenization | None = None) -> Forest:
        return Forest(self.compiled, self.read(sentence, tokenize))
