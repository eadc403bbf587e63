"""From sentences to forests, one at a time or many."""

import math
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from functools import partial

from pcyk.api.arguments import check_jobs, check_tokenize, checked_k
from pcyk.api.forest import Forest, Parse, labelled_parses
from pcyk.api.grammar import Grammar
from pcyk.engine.batch import try_each
from pcyk.engine.parser import Engine
from pcyk.engine.tree import Reading
from pcyk.errors import PcykError
from pcyk.grammar.model import Tokenization
from pcyk.limits import Limits
from pcyk.topics.readings.notes import sentence_notes, several_error


@dataclass(frozen=True)
class Result:
    """What `Parser.parse_many` finds for one sentence. If it was refused, `error` says why."""

    sentence: str | Sequence[str]
    count: int | float
    log_prob: float | None
    parses: list[Parse]
    error: PcykError | None = None
    notes: list[str] = field(default_factory=list)  # what was left out or guessed


class Parser:
    """Prepares a grammar once, to parse any number of sentences."""

    def __init__(self, grammar: Grammar, *, tokenize: Tokenization | None = None, limits: Limits | None = None) -> None:
        if not isinstance(grammar, Grammar):
            raise PcykError('Parser takes a grammar from pcyk.load("english") or pcyk.Grammar.from_nltk(grammar).')
        check_tokenize(tokenize)
        self.grammar = grammar
        self._engine = grammar._engine if limits is None else Engine(grammar._written, limits)
        self._tokenize = tokenize

    def parse(self, sentence: str | Sequence[str]) -> Forest:
        """Text, or a list of tokens."""
        return Forest(self._engine, self._engine.parse(sentence, self._tokenize))

    def parse_many(
        self, sentences: Iterable[str | Sequence[str]], *, k: int = 1, jobs: int | None = None
    ) -> Iterator[Result]:
        """Each sentence's count, probability and k best readings, in order. Without `jobs`, joblib's settings hold."""
        if isinstance(sentences, str):
            raise PcykError("parse_many takes a list of sentences. For one sentence, use parse.")
        check_jobs(jobs)
        tried = try_each(partial(_figures, checked_k(k), self._tokenize), self._engine, sentences, jobs)
        return (
            Result(sentence, 0, -math.inf if self.grammar.weighted else None, [], found)
            if isinstance(found, PcykError)
            else Result(sentence, found[0], found[1], labelled_parses(found[2]), notes=found[3])
            for sentence, found in tried
        )


def _figures(
    k: int, tokenize: Tokenization | None, engine: Engine, sentence: str | Sequence[str]
) -> tuple[int | float, float | None, list[Reading], list[str]]:
    forest = engine.parse(sentence, tokenize)
    if forest.sentence.parts:
        raise several_error(forest.sentence)
    return forest.count, Forest(engine, forest).log_prob, forest.best(k), sentence_notes(forest.sentence)
