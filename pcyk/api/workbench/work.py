"""What a worker keeps between questions: the latest grammars, compiled, and the latest sentence's forest."""

import gc
from functools import cached_property, lru_cache

from pcyk.api.answers.chart import ChartAnswer
from pcyk.api.workbench.question import GRAMMARS_REMEMBERED, MOST_WORDS, Source
from pcyk.engine.forest import Forest
from pcyk.engine.parser import Engine
from pcyk.errors import InputError, Problem
from pcyk.grammar.model import Grammar
from pcyk.grammar.reading import read_grammar
from pcyk.limits import Limits
from pcyk.sentence.model import Sentence
from pcyk.topics.ambiguity.choices import AmbiguityFinder
from pcyk.topics.mark.exercise import Exercise
from pcyk.topics.normal_form.excerpt import rules_used

MOST_WORDS_IN_A_TABLE = 30
MOST_RULES_IN_A_SMALL_GRAMMAR = 200
LARGE_GRAMMARS_REMEMBERED = 3  # each edit of english can take 100 MB

_engines: dict[tuple[Source, Limits], Engine] = {}  # the latest last


def engine_for(source: Source, limits: Limits) -> Engine:
    wanted = source, limits
    _engines[wanted] = _engines.pop(wanted) if wanted in _engines else _new_engine(source, limits)
    large = [key for key, engine in _engines.items() if _is_large(engine)]
    for key in {*large[:-LARGE_GRAMMARS_REMEMBERED], *list(_engines)[:-GRAMMARS_REMEMBERED]}:
        del _engines[key]
    if len(large) > LARGE_GRAMMARS_REMEMBERED:
        gc.collect()  # an engine refers to itself, and a worker seldom collects
    return _engines[wanted]


def _is_large(engine: Engine) -> bool:
    return len(engine.grammar.rules) > MOST_RULES_IN_A_SMALL_GRAMMAR


def _new_engine(source: Source, limits: Limits) -> Engine:
    text, origin, start, normalize, files = source
    grammar = read_grammar(
        text, origin=origin, start=start or None, normalize=normalize, limits=limits, edited=dict(files)
    )
    return Engine(grammar, limits)


class Work:
    """One sentence under one grammar. Each part is worked out when a view first needs it."""

    def __init__(self, engine: Engine, sentence: str) -> None:
        self.engine, self.sentence = engine, sentence
        self._charts: dict[tuple[bool, bool, bool], ChartAnswer] = {}

    @cached_property
    def forest(self) -> Forest:
        return self.engine.forest_of(self._read())

    @cached_property
    def exercise(self) -> Exercise:
        return Exercise(self.engine, self._read())

    def _read(self) -> Sentence:
        sentence = self.engine.read(self.sentence)
        _check_length(len(sentence.tokens), MOST_WORDS, "parses", "parse")
        return sentence

    @cached_property
    def finder(self) -> AmbiguityFinder:
        return AmbiguityFinder(self.forest)

    @property
    def is_large(self) -> bool:
        return _is_large(self.engine)

    @cached_property
    def excerpt(self) -> Grammar:
        return rules_used(self.engine.grammar, self.forest)

    def chart(self, features: bool, plain: bool, blank: bool = False) -> ChartAnswer:
        if (key := (features, plain, blank)) not in self._charts:
            _check_length(self.forest.layout.length, MOST_WORDS_IN_A_TABLE, "draws the table for", "chart")
            self._charts[key] = ChartAnswer(self.engine, self.forest, features, blank=blank, plain=plain)
        return self._charts[key]


work_on = lru_cache(1)(Work)


def _check_length(length: int, most: int, does: str, command: str) -> None:
    if length > most:
        cause = f"The sentence has {length:,} words, and the workbench {does} at most {most}."
        raise InputError(Problem(cause, f"Try a shorter one, or use pcyk {command} on the command line."))
