"""A file of sentences, each answered in the same format. A bad line gets its error and a placeholder."""

import sys
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from itertools import chain
from typing import Any, NamedTuple

from pcyk.advice import worded
from pcyk.api.answer import Answer, Pieces
from pcyk.api.parser import Parser
from pcyk.draw.terminal import Screen
from pcyk.engine.batch import try_each
from pcyk.engine.parser import Engine
from pcyk.errors import InputError, PcykError
from pcyk.grammar.model import Tokenization

Line = tuple[int, str | InputError]


class LineAnswer(Answer):
    """An answer about one sentence, made from (engine, forest, **settings), that can be one of a file's."""

    is_endless = False  # too long to hold, so it has to stream

    @classmethod
    def opening(cls, engine: Engine, format: str) -> tuple[str, list[str]]:
        """The text and the notes that come before the first line."""
        return "", []

    @classmethod
    def placeholder(cls, format: str, sentence: str, error: str) -> str:
        """Stands for a refused line, so that the output stays in step with the input."""
        return ""

    def as_line(self, number: int, format: str, screen: Screen) -> tuple[Pieces, list[str]]:
        return self.pieces(format, screen), self.notes_for(format, screen)


class Written(NamedTuple):
    pieces: Pieces
    notes: list[str]
    ok: bool = True
    error: str = ""


@dataclass(frozen=True)
class _Task:
    """How to answer each line. It is sent to other processes too."""

    kind: Any
    settings: dict[str, Any]
    tokenize: Tokenization | None
    format: str
    screen: Screen
    is_remote: bool

    def __call__(self, engine: Engine, line: Line) -> Written:
        number, sentence = line
        if isinstance(sentence, InputError):
            raise sentence
        if self.is_remote:
            sys.set_int_max_str_digits(0)  # a count can be longer than a new process will print
        answer = self.kind(engine, engine.parse(sentence, self.tokenize), **self.settings)
        pieces, notes = answer.as_line(number, self.format, self.screen)
        pieces = pieces if answer.is_endless and not self.is_remote else list(pieces)
        return Written(pieces, [f"line {number}: {note}" for note in notes], answer.ok)


def answer_lines(
    parser: Parser,
    kind: type[LineAnswer],
    lines: Iterable[Line],
    format: str,
    screen: Screen,
    jobs: int,
    **settings: Any,
) -> Iterator[Written]:
    """The opening, and then each line's answer."""
    heading, notes = kind.opening(parser._engine, format)
    yield Written([heading], notes)
    task = _Task(kind, settings, parser._tokenize, format, screen, jobs != 1)
    for index, ((number, sentence), found) in enumerate(try_each(task, parser._engine, lines, jobs, may_stall=True)):
        if isinstance(found, PcykError):
            # An error in decoding names its line itself.
            text, place = (sentence, f"line {number}: ") if isinstance(sentence, str) else ("", "")
            message = worded(found, "command")
            yield Written([kind.placeholder(format, text, message)], [], False, place + message)
        else:
            yield found._replace(pieces=chain(["\n"], found.pieces)) if index and format == "text" else found
