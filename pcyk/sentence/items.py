"""A file of sentences: one a line, or one a row of a CSV or TSV table whose other columns are carried along."""

import csv
import re
from collections.abc import Iterable, Iterator
from itertools import chain, islice
from pathlib import PurePath
from typing import NamedTuple

from pcyk.advice import Advice, Setting
from pcyk.errors import InputError, Problem

Line = tuple[int, str | InputError]  # with its number, and not trimmed
Columns = tuple[tuple[str, str], ...]  # each one's name and value

_SEPARATORS = {".csv": ",;\t", ".tsv": "\t", ".tab": "\t"}
_EXCEL_SEPARATOR = re.compile(r'"?sep=(.)"?')
_QUOTED_CELL = re.compile(r'"(?:[^"]|"")*+"')
_OPEN_CELL = r'(?: *"(?:[^"]|"")*+"[^{0}]*+{0}|(?! *")[^{0}]*+{0})*+ *"(?:[^"]|"")*+'
MOST_LINES_ABOVE_A_HEADER = 4


class Content(NamedTuple):
    """What a file's lines hold."""

    noun: str
    columns: tuple[str, ...]  # the names that its column may have, the likeliest first
    most_lines: int  # in one row


SENTENCES = Content("sentence", ("sentence", "sentences", "text", "stimulus", "utterance", "example"), 20)
TREES = Content("tree", ("tree", "trees", "answer", "response", "submission"), 200)


class Item(NamedTuple):
    line: int
    sentence: str | InputError
    columns: Columns = ()


class Items(NamedTuple):
    rows: Iterator[Item]  # as they arrive
    carried: tuple[str, ...] = ()  # the names of the other columns
    note: str = ""  # how a table was read; empty for plain lines
    doubt: Problem | None = None  # for plain lines that look like a table


def read_items(lines: Iterable[Line], origin: str, column: str | None = None, content: Content = SENTENCES) -> Items:
    """`column` is a name in the header, or a number from 1 for a table without one."""
    rest = iter(lines)
    separators = _SEPARATORS.get(PurePath(origin).suffix.lower(), "")
    # A pipe's second line may be long in coming.
    head = list(islice(rest, 1 + MOST_LINES_ABOVE_A_HEADER * bool(separators)))
    texts = [text if isinstance(text, str) else "" for _, text in head]
    if texts and (named := _EXCEL_SEPARATOR.fullmatch(texts[0].strip())):
        separators, head, texts = named[1], head[1:], texts[1:]
    is_table = bool(separators or column)
    separators = separators or "\t,;"
    names = (_plain(column),) if column else content.columns if is_table else content.columns[:2]
    for index, text in enumerate(texts if not (column or "").isdecimal() else ()):
        separator = max(separators, key=lambda mark: len(_cells(text, mark)))
        header = _cells(text, separator)
        found = [at for name in names for at, cell in enumerate(header) if _plain(cell) == name]
        # "sentence, please" is no header, and a lone "sentence" may be a word to parse.
        is_header = is_table and (len(header) > 1 or not index)
        if found and (is_header or (len(header) > 1 and separator + " " not in text and "#" not in text)):
            above = f" What stands above its header, line {head[index][0]}, is left out." * bool(index)
            note = f'This is read as a table, with the {content.noun}s in the column "{header[found[0]]}".{above}'
            return _table(chain(head[index + 1 :], rest), separator, header, found[0], note, content)
    if texts and is_table:
        separator = max(separators, key=lambda mark: len(_cells(texts[0], mark)))
        first = _cells(texts[0], separator)
        if column and column.isdecimal() and len(column) < 6 and 0 < int(column) <= len(first):
            return _by_number(head, rest, separator, first, int(column) - 1, content)
        if column or len(first) > 1:
            doubt = _which_column(first, column, origin, content.noun)
            if column:
                raise head[0][1] if isinstance(head[0][1], InputError) else InputError(doubt)
            return Items(_plain_lines(chain(head, rest)), doubt=doubt)
    return Items(_plain_lines(chain(head, rest)))


def _by_number(
    head: list[Line], rest: Iterator[Line], separator: str, first: list[str], chosen: int, content: Content
) -> Items:
    note = f"This is read as a table, with the {content.noun}s in column {chosen + 1}"
    if _plain(first[chosen]) in content.columns:
        return _table(chain(head[1:], rest), separator, first, chosen, f'{note}, "{first[chosen]}".', content)
    return _table(chain(head, rest), separator, [""] * len(first), chosen, f"{note}, and with no header.", content)


def _which_column(first: list[str], column: str | None, origin: str, noun: str) -> Problem:
    cause = f'There is no column "{column}".' if column else f'This looks like a table, but has no column "{noun}".'
    shown = ", ".join(f'"{cell[:30]}"' for cell in first[:12])
    remedy = Advice(
        f"Its first row is {shown}. Give ",
        Setting("column"),
        f" the name of the {noun}s' column, or its number if there is no header.",
        "" if column else " If it is no table, end the file's name in .txt.",
    )
    return Problem(cause, remedy, origin)


def _plain(name: str) -> str:
    return name.strip().casefold()


def _plain_lines(lines: Iterable[Line]) -> Iterator[Item]:
    return (Item(number, line.strip() if isinstance(line, str) else line) for number, line in lines)


def _cells(row: str, separator: str) -> list[str]:
    if separator != "\t":
        try:
            return [cell.strip() for cell in next(csv.reader([row], delimiter=separator, skipinitialspace=True), [])]
        except csv.Error:  # a cell of over 128 KB
            return []
    # Most TSV files quote nothing, so a sentence that begins with a quotation must not swallow the next cell.
    cells = map(str.strip, row.split("\t"))
    return [cell[1:-1].replace('""', '"') if _QUOTED_CELL.fullmatch(cell) else cell for cell in cells]


def _table(lines: Iterator[Line], separator: str, header: list[str], chosen: int, note: str, content: Content) -> Items:
    names: list[str] = []
    for at, name in enumerate(header, 1):
        names.append(name if name and name not in names else f"{name or 'column'}_{at}")
    carried = tuple(names[:chosen] + names[chosen + 1 :])

    def items() -> Iterator[Item]:
        for number, row in _whole_rows(lines, separator, content.most_lines):
            if isinstance(row, InputError):
                yield Item(number, row)
                continue
            cells = _cells(row, separator)
            if cells and not any(cells):
                continue
            cells += [""] * (len(names) - len(cells))
            columns = tuple(zip(carried, cells[:chosen] + cells[chosen + 1 :], strict=False))
            if any(cells[len(names) :]):
                cause = f"The row has {len(cells)} cells, but the table has {len(names)} columns."
                yield _refused(number, row, cause, f"Put double quotes round a cell that holds {separator!r}.")
            elif not cells[chosen]:
                yield _refused(number, row, f"The row has no {content.noun}.", "")._replace(columns=columns)
            else:
                yield Item(number, cells[chosen], columns)

    return Items(items(), carried, note)


def _whole_rows(lines: Iterator[Line], separator: str, most_lines: int) -> Iterator[Line]:
    """A quoted cell of a CSV file may hold line breaks. One that is never closed costs only its own row."""
    is_open = re.compile(_OPEN_CELL.format(re.escape(separator))).fullmatch
    ahead: list[Line] = []
    while line := ahead.pop(0) if ahead else next(lines, None):
        number, row = line
        if isinstance(row, InputError) or separator == "\t" or '"' not in row or not is_open(row):
            yield line
            continue
        ahead += islice(lines, most_lines - len(ahead))
        joined, used = row, 0
        while is_open(joined) and used < len(ahead):
            joined, used = f"{joined} {ahead[used][1]}", used + 1
        if not is_open(joined) and _is_well_quoted(joined, separator):
            del ahead[:used]
            yield number, joined
        else:
            yield number, _refused(number, row, "A quote in this row is never closed.", 'Add the " that ends it.')[1]


def _is_well_quoted(row: str, separator: str) -> bool:
    try:
        return bool(next(csv.reader([row], delimiter=separator, skipinitialspace=True, strict=True)))
    except csv.Error:
        return False


def _refused(number: int, row: str, cause: str, remedy: str) -> Item:
    return Item(number, InputError(Problem(cause, remedy, line=number, text=row)))
