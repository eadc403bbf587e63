"""A file of sentences, each answered in the same format. A bad line gets its error and a placeholder."""

import csv
import io
import json
import sys
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import cache
from itertools import chain, islice
from typing import Any, NamedTuple, cast

from pcyk.advice import worded
from pcyk.api.answer import Answer, Pieces
from pcyk.api.parser import Parser
from pcyk.draw.spreadsheet import carried_cells, carried_names, csv_text
from pcyk.draw.terminal import Screen, printable
from pcyk.engine.batch import try_each
from pcyk.engine.parser import Engine
from pcyk.errors import InputError, PcykError
from pcyk.grammar.model import Tokenization
from pcyk.sentence.items import SENTENCES, Item, Items, read_items
from pcyk.topics.readings.notes import number_note

__all__ = ["LineAnswer", "answer_lines", "read_items"]


class LineAnswer(Answer):
    """An answer about one sentence, made from (engine, forest, **settings), that can be one of a file's."""

    is_endless = False  # too long to hold, so it has to stream
    content = SENTENCES
    csv_heading = ""
    names_rows = False  # its text says whose row it answers
    _numbering = ""  # the note on its example number

    @classmethod
    def of_line(cls, engine: Engine, line: str, tokenize: Tokenization | None, **settings: Any) -> "LineAnswer":
        forest = engine.parse(line, tokenize)
        answer: LineAnswer = cast(Any, cls)(engine, forest, **settings)
        answer._numbering = number_note(forest.sentence) if forest.sentence.number else ""
        return answer

    @classmethod
    def opening(cls, engine: Engine, format: str) -> tuple[str, list[str]]:
        """The text and the notes that come before the first line."""
        return cls.csv_heading if format == "csv" else "", []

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
    numbering: str = ""  # the note on its example number, which a file gets only once


@dataclass(frozen=True)
class _Task:
    """How to answer each line. It is sent to other processes too."""

    kind: type[LineAnswer]
    settings: dict[str, Any]
    tokenize: Tokenization | None
    format: str
    screen: Screen
    is_remote: bool

    def __call__(self, engine: Engine, item: Item) -> Written:
        if isinstance(item.sentence, InputError):
            raise item.sentence
        if self.is_remote:
            sys.set_int_max_str_digits(0)  # a count can be longer than a new process will print
        answer = self.kind.of_line(engine, item.sentence, self.tokenize, **self.settings)
        pieces, notes = answer.as_line(item.line, self.format, self.screen)
        pieces = pieces if answer.is_endless and not self.is_remote else list(pieces)
        notes = [f"line {item.line}: {note}" for note in notes if note != answer._numbering]
        return Written(pieces, notes, answer.ok, numbering=answer._numbering)


def answer_lines(
    parser: Parser,
    kind: type[LineAnswer],
    read: Callable[[], Items],
    format: str,
    screen: Screen,
    jobs: int,
    **settings: Any,
) -> Iterator[Written]:
    """The opening, and then each line's answer."""
    heading, notes = kind.opening(parser._engine, format)
    table = cache(read)
    task = _Task(kind, settings, parser._tokenize, format, screen, jobs != 1)
    # Even the header is read only once the workers have started, as a pipe may keep them waiting.
    tried = try_each(task, parser._engine, _rows(table), jobs, may_stall=True)
    first, items = list(islice(tried, 1)), table()
    if format == "csv":
        own = heading.strip().split(",")
        heading = csv_text([own + carried_names(items.carried, own)])
    yield Written([heading], [items.note, *notes] if items.note else notes)
    is_numbered = False
    for index, (item, found) in enumerate(chain(first, tried)):
        if isinstance(found, PcykError):
            # An error in reading names its line itself.
            text, place = (item.sentence, f"line {item.line}: ") if isinstance(item.sentence, str) else ("", "")
            message = worded(found, "command")
            found = Written([kind.placeholder(format, text, message)], [], False, place + message)
        if format == "text" and (kind.names_rows or not found.error):
            above = "\n" * bool(index) + _row_name(item) * kind.names_rows
            found = found._replace(pieces=chain([above], found.pieces))
        if found.numbering and not is_numbered:
            is_numbered = True
            found.notes.insert(0, f"line {item.line}: {found.numbering} So is any that follows.")
        yield found._replace(pieces=_carrying(found.pieces, format, items.carried, dict(item.columns)))
    if not first:
        yield Written([], [f"The input holds no {kind.content.noun}s."])


def _row_name(item: Item) -> str:
    cells = ", ".join(cell[:40] for _, cell in item.columns[:3] if cell)
    return printable(f"Line {item.line}: {cells}" if cells else f"Line {item.line}") + "\n"


def _rows(table: Callable[[], Items]) -> Iterator[Item]:
    items = table()
    if items.doubt:
        raise InputError(items.doubt)
    yield from items.rows


def _carrying(pieces: Pieces, format: str, names: tuple[str, ...], columns: dict[str, str]) -> Pieces:
    """A line's answer, with the other cells of its row."""
    if not names or format not in ("csv", "json"):
        return pieces
    texts = map(str, pieces)
    if format == "json":
        return chain([json.dumps({"columns": columns})[:-1] + ", " + next(texts)[1:]], texts)
    cells = carried_cells(columns.get(name, "") for name in names)
    return [csv_text(row + cells for row in csv.reader(io.StringIO("".join(texts))))]
