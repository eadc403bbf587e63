"""`pcyk fit`."""

import math
import os
from collections.abc import Iterable, Iterator
from functools import cached_property
from numbers import Real
from pathlib import Path
from typing import Any

from pcyk.api.answer import Answer, write_file
from pcyk.api.arguments import whole_number
from pcyk.api.grammar import Grammar
from pcyk.api.progress import with_progress
from pcyk.draw.terminal import Screen
from pcyk.engine.parser import Engine
from pcyk.errors import InputError, PcykError, Problem
from pcyk.files import clean_text
from pcyk.grammar.model import Tokenization
from pcyk.grammar.rewriting.rewrite import Rewritten, for_file, rewrite
from pcyk.topics.fit import wording
from pcyk.topics.fit.examples import Examples
from pcyk.topics.fit.rounds import MOST_ROUNDS, fit

__all__ = ["MOST_ROUNDS", "FitAnswer", "read_examples"]

_NLTK_EXTENSIONS = (".cfg", ".pcfg", ".fcfg")
_HEADER = "The weights were learned by pcyk fit."


def read_examples(
    engine: Engine, corpus: Any, tokenize: Tokenization | None, encoding: str | None, column: str | None
) -> Examples:
    if not isinstance(column, str | None):
        raise PcykError(f'column is a name such as "sentence", or a number in quotes, and cannot be {column!r}.')
    examples = Examples(engine, tokenize, column)
    is_one = isinstance(corpus, str) or hasattr(corpus, "pformat") or not isinstance(corpus, Iterable)
    items = [corpus] if is_one else list(corpus)
    if isinstance(corpus, str) or (items and all(isinstance(item, os.PathLike) for item in items)):
        for name in items:
            examples.add_file(os.fspath(name), encoding)
    elif all(isinstance(item, str) for item in items):
        examples.add_lines([(at, line) for at, line in enumerate(map(clean_text, items), 1) if line.strip()])
    elif all(hasattr(item, "pformat") for item in items):
        from pcyk.api.treebank import load_trees

        examples.add_trees(load_trees(items, None, engine.limits).trees)
    else:
        raise PcykError('fit takes a file\'s name, or a list of lines such as ["owls hoot"], or a list of nltk.Tree.')
    return examples


class FitAnswer(Answer):
    """`str()` is the report. `grammar` has the new weights, and `save()` writes its file."""

    def __init__(self, examples: Examples, rounds: Any, prior: Any, jobs: int | None, progress: bool) -> None:
        if rounds is not None:
            rounds = whole_number("rounds", rounds, "how often to count and weigh again, such as 10", least=1)
        if not isinstance(prior, Real) or not 0 <= float(prior) < math.inf:
            raise PcykError(f"prior is a number of pseudo-counts, such as 1 or 0, and cannot be {prior!r}.")

        def watch(results: Iterator[Any], number: int, total: int) -> Iterable[Any]:
            is_last = number == (rounds or MOST_ROUNDS)
            return with_progress(results, progress, total, "Scoring" if is_last else f"Round {number + 1}")

        self.data = fitted = fit(examples, rounds, float(prior), jobs, watch)
        if not fitted.sentences:
            raise InputError(wording.nothing_to_learn(fitted.skipped))
        was_cut_short = rounds is None and not fitted.is_settled
        remarks = wording.fit_notes(fitted, examples.starred, list(examples.foreign_labels), was_cut_short)
        self.notes = [*examples.notes, *remarks]
        self._limits = examples.engine.limits

    @cached_property
    def _rewritten(self) -> Rewritten:
        return rewrite(self.data.written, self.data.weights, _HEADER)

    @cached_property
    def grammar(self) -> Grammar:
        return Grammar(self._rewritten.grammar, self._limits)

    @property
    def text(self) -> str:
        """The grammar's own file, with the new weights."""
        return self._rewritten.text

    def save(self, path: str | os.PathLike[str], format: str | None = None) -> None:
        """The grammar's file. With a `format`, or a name that ends in .json, the report."""
        if format is not None or not isinstance(path, str | os.PathLike) or Path(path).suffix.lower() == ".json":
            super().save(path, format)
        else:
            self.notes = [*self.notes, *self.write_grammar(Path(path))]

    def write_grammar(self, path: Path) -> list[str]:
        """Gives the notes on how it was written."""
        source = self.data.written.source
        if source and os.path.realpath(path) in source.included:
            cause = "The grammar includes this file, so it is not written over."
            raise InputError(Problem(cause, "Choose another name.", str(path)))
        was_nltk = source is not None and Path(source.origin).suffix.lower() in _NLTK_EXTENSIONS
        if path.suffix.lower() in _NLTK_EXTENSIONS[:2] and not was_nltk:
            self.grammar.save(path)
            return wording.file_notes("nltk")
        text, _, kind = for_file(self._rewritten, path, _HEADER)
        write_file(path, [text])
        return wording.file_notes(kind)

    def keeps_layout(self) -> bool:
        """If not, `text` is YAML, whatever the grammar was."""
        return self._rewritten.kind in ("in_place", "section")

    def notes_on_text(self) -> list[str]:
        return wording.file_notes(self._rewritten.kind)

    def to_json(self) -> dict[str, Any]:
        return wording.fit_json(self.data)

    def _as_text(self, screen: Screen) -> str:
        return wording.fit_text(self.data, screen)
