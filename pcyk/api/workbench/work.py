"""What a worker keeps between questions: the latest grammars, compiled, and the latest sentence's forest."""

from functools import cached_property, lru_cache

from pcyk.api.answers.chart import ChartAnswer
from pcyk.api.workbench.question import GRAMMARS_REMEMBERED, Source
from pcyk.engine.forest import Forest
from pcyk.engine.parser import Engine
from pcyk.errors import InputError, Problem
from pcyk.grammar.reading import read_grammar
from pcyk.limits import Limits
from pcyk.topics.ambiguity.choices import AmbiguityFinder

MOST_WORDS, MOST_WORDS_IN_A_TABLE = 100, 30


@lru_cache(GRAMMARS_REMEMBERED)
def engine_for(source: Source, limits: Limits) -> Engine:
    text, origin, start, normalize = source
    return Engine(read_grammar(text, origin=origin, start=start or None, normalize=normalize, limits=limits), limits)


class Work:
    """One sentence under one grammar. Each part is worked out when a view first needs it."""

    def __init__(self, engine: Engine, sentence: str) -> None:
        self.engine, self.sentence = engine, sentence
        self._charts: dict[bool, ChartAnswer] = {}

    @cached_property
    def forest(self) -> Forest:
        sentence = self.engine.read(self.sentence)
        _check_length(len(sentence.tokens), MOST_WORDS, "parses", "parse")
        return self.engine.forest_of(sentence)

    @cached_property
    def finder(self) -> AmbiguityFinder:
        return AmbiguityFinder(self.forest)

    def chart(self, features: bool) -> ChartAnswer:
        if features not in self._charts:
            _check_length(self.forest.layout.length, MOST_WORDS_IN_A_TABLE, "draws the table for", "chart")
            self._charts[features] = ChartAnswer(self.engine, self.forest, features)
        return self._charts[features]


work_on = lru_cache(1)(Work)


def _check_length(length: int, most: int, does: str, command: str) -> None:
    if length > most:
        cause = f"The sentence has {length:,} words, and the workbench {does} at most {most}."
        raise InputError(Problem(cause, f"Try a shorter one, or use pcyk {command} on the command line."))
