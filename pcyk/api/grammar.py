"""A grammar, and the questions that need no sentence. Their code is imported when they are asked."""

import os
import warnings
from collections.abc import Iterable
from functools import cached_property
from typing import TYPE_CHECKING, Any, NamedTuple

from pcyk.api.answer import format_of, write_file
from pcyk.api.arguments import check_jobs, check_reading, check_tokenize, checked_length, checked_tree, whole_number
from pcyk.draw.numbers import plural
from pcyk.engine.parser import Engine
from pcyk.errors import LimitError, PcykError, Problem
from pcyk.grammar import model
from pcyk.grammar.compile.expand import expand
from pcyk.grammar.compile.lemmas import spelled_out
from pcyk.grammar.model import Tokenization
from pcyk.grammar.reading import brief_warnings, load_grammar, read_grammar
from pcyk.limits import DEFAULT_LIMITS, Limits
from pcyk.sentence.shapes import CAPITALIZED

if TYPE_CHECKING:
    import nltk

    from pcyk.api.answer import Answer
    from pcyk.api.answers.cnf import CnfAnswer
    from pcyk.api.answers.fit import FitAnswer
    from pcyk.api.answers.generate import GenerateAnswer


class WrittenRule(NamedTuple):
    lhs: str
    rhs: tuple[str, ...]  # words are in quotes
    weight: float | None
    line: int | None
    file: str

    def __str__(self) -> str:
        return f"{self.lhs} -> {' '.join(self.rhs) or 'ε'}"


class Grammar:
    """An immutable grammar. Get one from `pcyk.load`, `pcyk.loads` or `Grammar.from_nltk`."""

    def __init__(self, written: model.Grammar, limits: Limits = DEFAULT_LIMITS, comment: str = "") -> None:
        self._written, self._limits, self._comment = written, limits, comment

    @cached_property
    def _engine(self) -> Engine:
        return Engine(self._written, self._limits)

    def __getstate__(self) -> dict[str, Any]:
        return {name: value for name, value in vars(self).items() if name != "_engine"}

    @classmethod
    def from_nltk(cls, grammar: "nltk.CFG") -> "Grammar":
        """From NLTK's CFG, PCFG or FeatureGrammar."""
        from pcyk.grammar.formats.nltk_bridge import grammar_from_nltk

        return cls(grammar_from_nltk(grammar))

    def to_nltk(self) -> "nltk.CFG":
        """A PCFG, or a CFG if there are no weights, with features and repetitions compiled away."""
        from pcyk.grammar.formats.nltk_bridge import grammar_to_nltk

        return grammar_to_nltk(self._plain())

    def to_yaml(self) -> str:
        """Text that `pcyk.loads` reads back as the same grammar."""
        from pcyk.grammar.formats.writing import write_yaml

        return write_yaml(self._written, comment=self._comment)

    def save(self, path: str | os.PathLike[str]) -> None:
        """As YAML or, if the name ends in .cfg or .pcfg, in NLTK's notation."""
        from pcyk.grammar.formats.writing import write_nltk

        if not isinstance(path, str | os.PathLike):
            raise PcykError(f'save takes a file\'s name, such as "grammar.yaml", and not {path!r}.')
        is_yaml = format_of(path, ("yaml", "nltk")) == "yaml"
        write_file(path, [self.to_yaml() if is_yaml else write_nltk(self._plain())])

    def _plain(self) -> model.Grammar:
        return expand(spelled_out(self._written, self._limits), self._limits)

    def check(self, *, max_length: int | None = None, all: bool = False) -> "Answer":
        """`pcyk check`: mistakes, and a shortest ambiguous sentence of up to `max_length` words."""
        from pcyk.api.answers.check import CheckAnswer

        return CheckAnswer(self._engine, checked_length(max_length), all)

    def cnf(
        self, *, steps: bool = False, order: str | Iterable[str] | None = None, sentence: str | None = None
    ) -> "CnfAnswer":
        """`pcyk cnf`. The answer's `grammar` is the normal form: with a `sentence`, of its trees' rules."""
        from pcyk.api.answers.cnf import CnfAnswer
        from pcyk.topics.normal_form.excerpt import rules_used

        if not isinstance(sentence, str | None):
            raise PcykError(f'sentence is a text such as "owls hoot", and cannot be {sentence!r}.')
        written = self._written if sentence is None else rules_used(self._written, self._engine.parse(sentence))
        return CnfAnswer(written, self._limits, steps, order)

    def _normal_form_for(self, sentence: str | None, tokenize: Tokenization | None) -> "Grammar":
        """To parse a sentence with. If the lemmas make it too large, the words that the sentence lacks are left out."""
        from pcyk.grammar.compile.narrowing import Narrowing

        try:
            return self.cnf().grammar
        except LimitError:
            if sentence is None or self._written.lemmas is None:
                raise
        forest = self._engine.parse(sentence, tokenize)
        if not forest.has_parse:
            return self  # Its words alone would make no sentence, and the normal form would then seem to lack them.
        words = forest.sentence.matched_words
        # Without lemmas, a capital in mid-sentence makes an unknown word.
        words |= {"<unk-cap>"} if CAPITALIZED in words else set()
        return Grammar(Narrowing(self._written).spelling_out(words), self._limits).cnf().grammar

    def test(
        self,
        corpus: str | os.PathLike[str] | Iterable[str],
        *,
        tokenize: Tokenization | None = None,
        encoding: str | None = None,
        jobs: int | None = None,
        progress: bool = False,
        column: str | None = None,
        summary: bool = False,
    ) -> "Answer":
        """`pcyk test`, on a file, a bundled corpus or a list of lines."""
        from pcyk.api.answers.test import CorpusAnswer

        check_tokenize(tokenize)
        check_jobs(jobs)
        return CorpusAnswer(self._engine, corpus, tokenize, encoding, jobs, progress, column, summary)

    def fit(
        self,
        corpus: Any,
        *,
        rounds: int | None = None,
        prior: float = 1,
        tokenize: Tokenization | None = None,
        encoding: str | None = None,
        jobs: int | None = None,
        progress: bool = False,
        column: str | None = None,
    ) -> "FitAnswer":
        """`pcyk fit`, on a file or folder, or a list of lines or of `nltk.Tree`s. The answer has the new `grammar`."""
        from pcyk.api.answers.fit import FitAnswer, read_examples

        check_tokenize(tokenize)
        check_jobs(jobs)
        examples = read_examples(self._engine, corpus, tokenize, encoding, column)
        return FitAnswer(examples, rounds, prior, jobs, progress)

    def mark(self, tree: Any, *, tokenize: Tokenization | None = None) -> "Answer":
        """`pcyk mark`, on brackets, a parse or an `nltk.Tree`."""
        from pcyk.api.answers.mark import MarkAnswer

        check_tokenize(tokenize)
        return MarkAnswer(self._engine, checked_tree(tree), tokenize)

    def generate(
        self,
        n: int = 10,
        *,
        seed: int | None = None,
        max_length: int | None = None,
        trees: bool = False,
        features: bool = False,
    ) -> "GenerateAnswer":
        """`pcyk generate`. Iterating over the answer gives the sentences."""
        from pcyk.api.answers.generate import GenerateAnswer

        n = whole_number("n", n, "how many sentences you want, such as 10")
        return GenerateAnswer(self._engine, n, seed, checked_length(max_length), trees, features)

    @property
    def rules(self) -> list[WrittenRule]:
        """As written, the lexicon's too. One rule stands for all the lemmas of a category."""
        return [
            WrittenRule(
                str(lhs), tuple(map(str, rhs)), weight if self.weighted else None, place.line or None, place.origin
            )
            for lhs, rhs, weight, line, *_ in self._written.rules
            for place in [self._written.place(line)]
        ]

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
    lexicon: str | os.PathLike[str] | Iterable[str | os.PathLike[str]] = (),
    start: str | None = None,
    normalize: bool = False,
    layout: str | None = None,
    keep_weights: bool = False,
    encoding: str | None = None,
    limits: Limits = DEFAULT_LIMITS,
) -> Grammar:
    """Read a grammar file, or a bundled grammar by its name. `lexicon` names more files, with words to add."""
    if not isinstance(source, str | os.PathLike):
        raise PcykError("load takes a file's name. For one of NLTK's grammars, use pcyk.Grammar.from_nltk(grammar).")
    added = list(lexicon) if isinstance(lexicon, Iterable) and not isinstance(lexicon, str) else [lexicon]
    if not all(isinstance(file, str | os.PathLike) for file in added):
        raise PcykError(f'lexicon is the name of a file, such as "words.txt", or a list of them, and not {lexicon!r}.')
    check_reading(start, layout, encoding, limits)
    written = load_grammar(
        source,
        lexicon=added,
        start=start,
        normalize=normalize,
        layout=layout,
        keep_weights=keep_weights,
        encoding=encoding,
        limits=limits,
    )
    return _warned(written, limits)


def loads(
    text: str,
    *,
    start: str | None = None,
    normalize: bool = False,
    layout: str | None = None,
    keep_weights: bool = False,
    limits: Limits = DEFAULT_LIMITS,
) -> Grammar:
    """Read a grammar from its text, in any layout."""
    if not isinstance(text, str):
        raise PcykError('loads takes the text of a grammar, such as "S -> owls hoot". For a file, use pcyk.load.')
    check_reading(start, layout, None, limits)
    written = read_grammar(
        text, start=start, normalize=normalize, layout=layout, keep_weights=keep_weights, limits=limits
    )
    return _warned(written, limits)


def load_with_warnings(source: str, *, limits: Limits, **settings: Any) -> tuple[Grammar, list[Problem]]:
    """For a front that shows the first few warnings itself."""
    written = load_grammar(source, limits=limits, **settings)
    return Grammar(written, limits), brief_warnings(written.warnings)


def _warned(written: model.Grammar, limits: Limits) -> Grammar:
    for problem in brief_warnings(written.warnings):
        warnings.warn(str(problem), stacklevel=3)
    return Grammar(written, limits)
