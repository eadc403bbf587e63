"""The way into the engine: a grammar as written goes in once, and then sentences."""

from collections.abc import Sequence

from pcyk.engine.forest import Forest
from pcyk.engine.sentence import Sentence
from pcyk.engine.tables import Tables
from pcyk.engine.tokens import Vocabulary
from pcyk.grammar.analysis import words
from pcyk.grammar.expand import expand
from pcyk.grammar.model import Grammar, Role, Tokenization
from pcyk.limits import DEFAULT_LIMITS, Limits


class Engine:
    def __init__(self, grammar: Grammar, limits: Limits = DEFAULT_LIMITS) -> None:
        self.grammar, self.limits = grammar, limits
        self.plain = expand(grammar, limits)
        self.tables = Tables(self.plain, limits)
        labels = dict.fromkeys(rule.lhs.name for rule in grammar.rules if rule.lhs.role is Role.SHOWN)
        self.vocabulary = Vocabulary(words(grammar), labels)

    def __reduce__(self) -> tuple[type["Engine"], tuple[Grammar, Limits]]:
        # The tables hold locks and caches, and are quicker to build again than to send to another process.
        return Engine, (self.grammar, self.limits)

    def read(self, sentence: str | Sequence[str], tokenize: Tokenization | None = None) -> Sentence:
        return self.vocabulary.read(sentence, tokenize or self.grammar.tokenize)

    def parse(self, sentence: str | Sequence[str], tokenize: Tokenization | None = None) -> Forest:
        return Forest(self.tables, self.read(sentence, tokenize))
