"""A lexicon without rules: a word and its categories on each line, or a category and its words."""

import re

from pcyk.grammar.formats.draft import Draft
from pcyk.grammar.formats.layouts.rows import read_weights
from pcyk.grammar.formats.layouts.sheet import NUMBER, Fit, Layout, Row, Sheet, most, without_comment
from pcyk.grammar.formats.notation import make_word
from pcyk.grammar.formats.symbols import TEXTBOOK_NAMES
from pcyk.grammar.model import Category, Word

_NUMBER = re.compile(NUMBER)
_COLUMN_NAMES = re.compile(r"(?i)(?:word|token|form)s? (?:cat|pos|tag|class|part).*")


def _listed(sheet: Sheet) -> list[tuple[int, list[str]]]:
    lines = [(row.line, f"{row.left} {row.right}") for row in sheet.rows] or sheet.lines
    if all(re.fullmatch(r"\S+/[^\s/]+", line) for _, line in lines):
        return [(number, line.rsplit("/", 1)) for number, line in lines]
    rows = []
    for number, line in lines:
        first, *rest = re.sub(r"(?<=\S),(?=[^\W\d])", " ", without_comment(line)).split() or [line]
        names = [name.strip("[]{},;|") or name for name in rest if len(rest) == 1 or name not in ",|"]
        rows.append((number, [first, *names]))
    return rows[1:] if rows and _COLUMN_NAMES.fullmatch(" ".join(rows[0][1])) else rows


def _is_category(name: str, sheet: Sheet) -> bool:
    return name in (sheet.known or ()) or name.isupper() or bool(TEXTBOOK_NAMES.fullmatch(name))


def _is_word_first(sheet: Sheet) -> bool:
    rows = [[name for name in names if not _NUMBER.fullmatch(name)] for _, names in _listed(sheet)]
    return most(
        [names[1:] and not _is_category(names[0], sheet) and _is_category(names[-1], sheet) for names in rows],
        0.6,
    )


def _fit_words(sheet: Sheet) -> Fit:
    if sheet.known is None:
        return Fit.NO
    if _is_word_first(sheet):
        return Fit.SURE if sheet.known else Fit.GOOD
    rows = [names for _, names in _listed(sheet)]
    if (sheet.arrow and sheet.arrow.pattern != ":") or most([_NUMBER.fullmatch(names[-1]) for names in rows], 0.5):
        return Fit.NO
    heads = {names[0] for names in rows}
    has_phrases = any(name in heads or name in sheet.known for names in rows for name in names[1:] if len(name) > 1)
    return Fit.GOOD if not has_phrases and most([_is_category(names[0], sheet) for names in rows], 0.6) else Fit.NO


def _read_words(sheet: Sheet, draft: Draft) -> None:
    """`moths N V`, `moths N 3 V 1`, or `N moths wasps`."""
    rows: list[Row] = []
    is_word_first = _is_word_first(sheet)
    for number, (first, *names) in _listed(sheet):
        while is_word_first and names[1:] and not _is_category(names[0], sheet) and not _NUMBER.fullmatch(names[1]):
            first += " " + names.pop(0)  # New York N
        if not names:
            draft.report.mistake(number, "This line needs both a word and its category.", "Write it like: moths N")
        for name in names:
            if is_word_first and _NUMBER.fullmatch(name) and rows and rows[-1].line == number:
                rows[-1] = rows[-1]._replace(weight=name)
            else:
                rows.append(Row(name, first, number) if is_word_first else Row(first, name, number))
    for row, weight in zip(rows, read_weights(rows, draft), strict=True):
        word: Word = make_word(re.sub(r"""^(['"])(.+)\1$""", r"\2", row.right))
        draft.entries.append((draft.heads.setdefault(row.left, Category(row.left)), (word,), weight, row.line))


WORDS = Layout("words", "a list of words and their categories", _fit_words, _read_words)
