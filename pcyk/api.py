"""The public objects. What is here stays for good; everything below it may change."""

import math
import os
import warnings
import weakref
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property, partial
from typing import TYPE_CHECKING, Any, get_args

from pcyk.draw.labels import Labeller, full_label, label_trees, plain_label
from pcyk.draw.numbers import plural
from pcyk.draw.terminal import Screen
from pcyk.draw.tree_notation import penn, to_nltk
from pcyk.engine import forest as engine_forest
from pcyk.engine.batch import map_in_order
from pcyk.engine.listing import Listing
from pcyk.engine.parser import Engine
from pcyk.engine.tree import Reading
from pcyk.errors import PcykError
from pcyk.grammar import model
from pcyk.grammar.compile.expand import expand
from pcyk.grammar.model import Tokenization
from pcyk.grammar.reading import brief_warnings, load_grammar, read_grammar
from pcyk.limits import DEFAULT_LIMITS, Limits

if TYPE_CHECKING:
    import nltk

READINGS_DISPLAYED = 5


class Grammar:
    """An immutable grammar. Get one from `pcyk.load`, `pcyk.loads` or `Grammar.from_nltk`."""

    def __init__(self, written: model.Grammar, limits: Limits = DEFAULT_LIMITS) -> None:
        self._written, self._limits = written, limits

    @classmethod
    def from_nltk(cls, grammar: "nltk.CFG") -> "Grammar":
        """From NLTK's CFG, PCFG or FeatureGrammar."""
        from pcyk.grammar.formats.nltk_bridge import grammar_from_nltk

        return cls(grammar_from_nltk(grammar))

    def to_nltk(self) -> "nltk.CFG":
        """A PCFG, or a CFG if there are no weights, with features and repetitions compiled away."""
        from pcyk.grammar.formats.nltk_bridge import grammar_to_nltk

        return grammar_to_nltk(expand(self._written, self._limits))

    def to_yaml(self) -> str:
        """Text that `pcyk.loads` reads back as the same grammar."""
        from pcyk.grammar.formats.writing import write_yaml

        return write_yaml(self._written)

    @property
    def start(self) -> str:
        return str(self._written.start)

    @property
    def weighted(self) -> bool:
        return self._written.weighted

    @property
    def warnings(self) -> list[str]:
        return list(map(str, self._written.warnings))

    def __repr__(self) -> str:
        name = self._written.name or self._written.origin
        return f"<Grammar{name and ' ' + name}: {plural(len(self._written.rules), 'rule')}, start {self.start}>"

    def _repr_html_(self) -> str:
        from pcyk.draw.grammar_html import grammar_fragment

        return grammar_fragment(self._written)


def load(
    source: str | os.PathLike[str],
    *,
    start: str | None = None,
    normalize: bool = False,
    encoding: str | None = None,
    limits: Limits = DEFAULT_LIMITS,
) -> Grammar:
    """Read a grammar file, or a bundled grammar by its name."""
    if not isinstance(source, str | os.PathLike):
        raise PcykError("load takes a file's name. For one of NLTK's grammars, use pcyk.Grammar.from_nltk(grammar).")
    return _warned(load_grammar(source, start=start, normalize=normalize, encoding=encoding, limits=limits), limits)


def loads(text: str, *, start: str | None = None, normalize: bool = False, limits: Limits = DEFAULT_LIMITS) -> Grammar:
    """Read a grammar from YAML or arrow lines."""
    if not isinstance(text, str):
        raise PcykError('loads takes the text of a grammar, such as "S -> owls hoot". For a file, use pcyk.load.')
    return _warned(read_grammar(text, start=start, normalize=normalize, limits=limits), limits)


def _warned(written: model.Grammar, limits: Limits) -> Grammar:
    for problem in brief_warnings(written.warnings):
        warnings.warn(str(problem), stacklevel=3)
    return Grammar(written, limits)


class _Whole:
    """A sentence's log-probability, found when a share first needs it. Kept parses do not keep their chart alive."""

    def __init__(self, forest: engine_forest.Forest) -> None:
        self._forest, self._compiled, self._sentence = weakref.ref(forest), forest.compiled, forest.sentence

    @cached_property
    def log_total(self) -> float:
        return (self._forest() or engine_forest.Forest(self._compiled, self._sentence)).without_brackets.log_total


class Parse:
    """One reading of a sentence."""

    def __init__(self, reading: Reading, label: Labeller = plain_label, whole: _Whole | None = None) -> None:
        self._reading, self._label, self._whole = reading, label, whole
        self.rank: int = reading.rank
        self.log_prob: float | None = reading.log_prob

    @property
    def share(self) -> float | None:
        """Its part of the sentence's probability; None without weights, or where their sum diverges."""
        if self._whole is None or self.log_prob is None:
            return self._reading.share
        return engine_forest.share_of(self.log_prob, self._whole.log_total)

    def __reduce__(self) -> tuple[type["Parse"], tuple[Reading]]:
        return Parse, (self._reading._replace(share=self.share),)

    @cached_property
    def tree(self) -> "nltk.Tree":
        return to_nltk(self._reading.tree, self._label)

    @cached_property
    def tree_with_features(self) -> "nltk.Tree":
        return to_nltk(self._reading.tree, full_label)

    def __str__(self) -> str:
        return penn(self._reading.tree, self._label)

    def __repr__(self) -> str:
        return f"<Parse {self.rank}: {self}>"

    def _repr_html_(self) -> str:
        from pcyk.draw.pictures import readings_fragment

        return readings_fragment([self._reading._replace(share=self.share)])


def _parses(readings: list[Reading], whole: _Whole | None = None) -> list[Parse]:
    labels = label_trees([reading.tree for reading in readings])
    return [Parse(reading, label, whole) for reading, label in zip(readings, labels, strict=True)]


class Forest:
    """All the readings of one sentence. It is true if there are any; iterating gives them best first, lazily."""

    def __init__(self, engine: Engine, forest: engine_forest.Forest) -> None:
        self._engine, self._forest, self._whole = engine, forest, _Whole(forest)

    @property
    def tokens(self) -> list[str]:
        return list(self._forest.sentence.tokens)

    @property
    def unknown(self) -> list[str]:
        """The words that the grammar lacks, including those read as `<unk>`."""
        return self._forest.sentence.lacking

    @property
    def count(self) -> int | float:
        """An exact integer, or math.inf."""
        return self._forest.count

    @property
    def log_prob(self) -> float | None:
        """Natural log: -inf for no parse, inf if the sum diverges, None if the grammar has no weights."""
        return self._forest.log_total if self._forest.weighted else None

    @property
    def cycle(self) -> list[str]:
        """The categories of a cycle that makes the readings infinitely many; otherwise empty."""
        return list(map(str, self._forest.cycle))

    def best(self, k: int = 1) -> list[Parse]:
        k = _checked_k(k)
        return _parses(list(Listing(self._forest, k).readings(shares=False)), self._whole) if k else []

    def without_cycles(self) -> "Forest":
        """The readings in which no node dominates another of the same category and span."""
        return Forest(self._engine, self._forest.without_cycles)

    def explain(self) -> str:
        """What `pcyk explain` prints: how the readings differ, or why there are none."""
        from pcyk.topics.ambiguity.choices import Explanation
        from pcyk.topics.ambiguity.wording import explanation_text
        from pcyk.topics.no_parse.diagnosis import diagnose
        from pcyk.topics.no_parse.wording import diagnosis_text

        if not self:
            return diagnosis_text(diagnose(self._engine, self._forest), Screen()).rstrip()
        return explanation_text(Explanation(self._forest.with_cycles), Screen()).rstrip()

    def _repr_html_(self) -> str:
        from pcyk.draw.page import text_block
        from pcyk.draw.pictures import readings_fragment
        from pcyk.topics.ambiguity.wording import handout_notes

        if not self:
            return text_block(self.explain())
        return readings_fragment(self._forest.best(READINGS_DISPLAYED), notes=handout_notes(self._forest.with_cycles))

    def __iter__(self) -> Iterator[Parse]:
        return (Parse(reading, whole=self._whole) for reading in self._forest.readings(shares=False))

    def __bool__(self) -> bool:
        return self._forest.has_parse

    def __repr__(self) -> str:
        return f"<Forest of {self._forest.sentence.text!r}: {plural(self.count, 'reading')}>"


def _checked_k(k: Any) -> int:
    if not hasattr(k, "__index__") or k < 0:
        raise PcykError(f"k is how many readings you want, such as 5, and cannot be {k!r}.")
    return int(k)


@dataclass(frozen=True)
class Result:
    """What `Parser.parse_many` finds for one sentence. If it was refused, `error` says why."""

    sentence: str | Sequence[str]
    count: int | float
    log_prob: float | None
    parses: list[Parse]
    error: PcykError | None = None


class Parser:
    """Prepares a grammar once, to parse any number of sentences."""

    def __init__(self, grammar: Grammar, *, tokenize: Tokenization | None = None, limits: Limits | None = None) -> None:
        if not isinstance(grammar, Grammar):
            raise PcykError('Parser takes a grammar from pcyk.load("english") or pcyk.Grammar.from_nltk(grammar).')
        if tokenize is not None and tokenize not in get_args(Tokenization):
            raise PcykError(f'tokenize is "words", "space" or "chars", and cannot be {tokenize!r}.')
        self.grammar = grammar
        self._engine, self._tokenize = Engine(grammar._written, limits or grammar._limits), tokenize

    def parse(self, sentence: str | Sequence[str]) -> Forest:
        """Text, or a list of tokens."""
        return Forest(self._engine, self._engine.parse(sentence, self._tokenize))

    def parse_many(
        self, sentences: Iterable[str | Sequence[str]], *, k: int = 1, jobs: int | None = None
    ) -> Iterator[Result]:
        """Each sentence's count, probability and k best readings, in order. Without `jobs`, joblib's settings hold."""
        if isinstance(sentences, str):
            raise PcykError("parse_many takes a list of sentences. For one sentence, use parse.")
        if jobs is not None and (not isinstance(jobs, int) or jobs == 0):
            raise PcykError(f"jobs is a number of processes, or -1 for one on each core, and cannot be {jobs!r}.")
        answers = map_in_order(partial(_answer, _checked_k(k), self._tokenize), self._engine, sentences, jobs)
        return (Result(sentence, count, total, _parses(best), error) for sentence, count, total, best, error in answers)


def _answer(
    k: int, tokenize: Tokenization | None, engine: Engine, sentence: str | Sequence[str]
) -> tuple[str | Sequence[str], int | float, float | None, list[Reading], PcykError | None]:
    try:
        forest = engine.parse(sentence, tokenize)
        return sentence, forest.count, Forest(engine, forest).log_prob, forest.best(k), None
    except PcykError as error:
        return sentence, 0, -math.inf if engine.grammar.weighted else None, [], error
