"""`pcyk test`."""

import os
from collections.abc import Iterable, Iterator
from dataclasses import replace
from functools import cached_property, partial
from typing import Any

from pcyk.api.answer import Answer
from pcyk.api.progress import with_progress
from pcyk.draw.terminal import Screen
from pcyk.engine.batch import try_each
from pcyk.engine.parser import Engine
from pcyk.errors import PcykError
from pcyk.files import clean_text
from pcyk.grammar.model import Tokenization
from pcyk.topics.corpus.cases import Outcome, corpus_of, diagnosed, load_corpus, run_case
from pcyk.topics.corpus.wording import failure_text, passed_text, results_csv, results_json, several_notes


class CorpusAnswer(Answer):
    formats = ("text", "json", "csv")

    def __init__(
        self,
        engine: Engine,
        corpus: Any,
        tokenize: Tokenization | None,
        encoding: str | None,
        jobs: int | None,
        progress: bool,
        column: str | None,
        summary: bool,
    ) -> None:
        if not isinstance(column, str | None):
            raise PcykError(f'column is a name such as "sentence", or a number in quotes, and cannot be {column!r}.')
        self._summary = summary
        if isinstance(corpus, str | os.PathLike):
            self._corpus = load_corpus(os.fspath(corpus), engine, tokenize, encoding, column)
        else:
            lines = list(corpus) if isinstance(corpus, Iterable) else [corpus]
            if not all(isinstance(line, str) for line in lines):
                raise PcykError('test takes a file\'s name, or a list of lines such as ["owls hoot", "* hoot owls"].')
            numbered = enumerate(map(clean_text, lines), 1)
            self._corpus = corpus_of(
                ((at, line) for at, line in numbered if line.strip()), engine, tokenize, column=column
            )
        cases = self._corpus.cases
        tried = with_progress(try_each(partial(run_case, tokenize=tokenize), engine, cases, jobs), progress, len(cases))
        self.data = [
            Outcome(case, passed=False, error=found.worded("command")) if isinstance(found, PcykError) else found
            for case, found in tried
        ]
        self.ok = all(outcome.passed for outcome in self.data)
        self.notes = [*self._corpus.notes, *several_notes(self.data)]
        self._engine, self._jobs, self._progress = engine, jobs, progress

    @cached_property
    def _explained(self) -> list[Outcome]:
        """The outcomes with their diagnoses, which only the full report needs."""
        unparsed = [outcome for outcome in self.data if outcome.unparsed]
        tried = try_each(diagnosed, self._engine, unparsed, self._jobs) if unparsed else iter(())
        explained = {
            outcome.case.line: replace(outcome, error=found.worded("command"))
            if isinstance(found, PcykError)
            else found
            for outcome, found in with_progress(tried, self._progress, len(unparsed))
        }
        return [explained.get(outcome.case.line, outcome) for outcome in self.data]

    def to_json(self) -> dict[str, Any]:
        return results_json(self._corpus, self.data if self._summary else self._explained)

    def _as_csv(self, screen: Screen) -> str:
        return results_csv(self.data)

    def _as_text(self, screen: Screen) -> Iterator[str]:
        if not self._summary:
            yield from (failure_text(outcome, screen) + "\n" for outcome in self._explained if not outcome.passed)
        yield passed_text(self.data, screen)
