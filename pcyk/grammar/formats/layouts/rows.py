"""Rows into a draft. Programs write these files, so any run of signs between spaces can be a name or a word."""

import math
import re
from collections import defaultdict
from collections.abc import Iterable

from pcyk.grammar.formats.arrow_reader import read_arrow_lines
from pcyk.grammar.formats.draft import Draft, Token
from pcyk.grammar.formats.gr_reader import settle_word_classes
from pcyk.grammar.formats.layouts.sheet import NUMBER, Parts, Row, most, without_number
from pcyk.grammar.formats.notation import NotationError, make_word, read_weight
from pcyk.grammar.model import Category

_FEATURES = r"\[(?=[-+]\w|\w+\s*=)[^\[\]]*+\]"
_BARE = re.compile(rf"[^\s\[]++{_FEATURES}\S*+|\S++")
_QUOTED = r"""u?(?:'(?:[^'\\]|\\.)++'|"(?:[^"\\]|\\.)++")"""
_QUOTED_OR_BARE = re.compile(rf"{_QUOTED}(?!\S)|{_BARE.pattern}")
_ROOTS = ("ROOT", "TOP", "START", "Root", "Top", "Start", "root", "top", "start")


def add_rows(rows: list[Row], draft: Draft) -> None:
    """Each row is one alternative."""
    rows = [row._replace(left=without_number(row.left)) for row in rows]
    for row in rows:
        try:
            if " " in row.left or not row.left or re.search(_FEATURES, row.left):
                draft.left_side(row.left)
            else:
                draft.heads.setdefault(row.left, Category(row.left))
        except NotationError as error:
            draft.report.mistake(row.line, error.cause, error.remedy)
    lone = [row.right for row in rows if " " not in row.right and row.right not in draft.heads]
    # Where words are bare, the quotes of 'n' and '90s' are their own.
    has_quotes = most([re.fullmatch(_QUOTED, right) for right in lone], 0.2) or not lone
    split = (_QUOTED_OR_BARE if has_quotes else _BARE).findall
    for row, weight in zip(rows, read_weights(rows, draft), strict=True):
        if row.left in draft.heads:
            names = split(row.right)
            # No grammar means a category to be rewritten as itself: this is the tag of a full stop, or of "TO".
            is_own_tag = names == [row.left]
            tokens = [make_word(row.left)] if is_own_tag else [_token(name, has_quotes, draft) for name in names]
            draft.entries.append((draft.heads[row.left], tuple(tokens), weight, row.line))
    settle_word_classes(draft)


def _token(name: str, has_quotes: bool, draft: Draft) -> Token:
    if name in draft.heads:
        return draft.heads[name]
    if has_quotes and re.fullmatch(_QUOTED, name) and (text := name.removeprefix("u")[1:-1]).strip():
        return make_word(re.sub(r"""\\(['"\\])""", r"\1", text))
    is_marked = name.strip("()*+") in draft.heads and re.fullmatch(r"\(\w+[*+]?\)|\w+[*+]", name)
    if name.isalnum() or name == "∅" or is_marked or re.search(rf"\w{_FEATURES}", name):
        return name
    draft.bare_words.add(word := make_word(name))
    return word


def read_weights(rows: list[Row], draft: Draft) -> list[float | None]:
    """Probabilities, counts or logarithms, whichever the whole file holds."""
    if any(row.weight.startswith(("-", "−")) for row in rows) and (plain := _from_logarithms(rows, draft)):
        return plain
    weights: list[float | None] = []
    for row in rows:
        try:
            weights.append(read_weight(row.weight) if row.weight else None)
        except NotationError as error:
            draft.report.mistake(row.line, error.cause, error.remedy)
            weights.append(0.0)
    written = [weight for weight in weights if weight is not None]
    # One weight above 1 among probabilities is a slip, and is reported as one.
    is_whole = all(row.weight.isdecimal() for row in rows)
    if is_whole or most([weight > 1 for weight in written], 0.25):
        draft.has_counts = True
    return weights


def _from_logarithms(rows: list[Row], draft: Draft) -> list[float | None]:
    try:
        logs = [float(row.weight.replace("−", "-")) for row in rows]
    except ValueError:
        return []
    for base, name in ((math.e, "e"), (2.0, "2"), (10.0, "10")) if max(logs) <= 0 else ():
        if sum_to_one((row.left, base**log) for row, log in zip(rows, logs, strict=True)):
            draft.remarks.append(f"The weights are logarithms to the base {name}.")
            return [base**log for log in logs]
    return []


def sum_to_one(weights: Iterable[tuple[str, float]]) -> bool:
    totals: defaultdict[str, float] = defaultdict(float)
    for left, weight in weights:
        totals[left] += weight
    return most([abs(total - 1) < 0.02 for total in totals.values()])


def value_of(weight: str) -> float:
    """For telling layouts apart, where a mistake is not yet reported."""
    try:
        return read_weight(weight) if re.fullmatch(NUMBER, weight) else math.nan
    except NotationError:
        return math.nan


def read_header(parts: Parts, draft: Draft, *, guess_start: bool = False) -> None:
    """After the rules. With `guess_start`, their order may be a program's and say nothing."""
    for stray in parts.strays:
        read_arrow_lines([stray], draft)
    starts = parts.starts
    if len({start.left for start in starts}) > 1 and all(start.weight for start in starts):
        name = next((name for name in _ROOTS if name not in draft.heads), "ROOT'")
        draft.start = root = draft.heads.setdefault(name, Category(name))
        for start, weight in zip(starts, read_weights(starts, draft), strict=True):
            draft.entries.append((root, (start.left,), weight, start.line))
        draft.remarks.append(f"{name} is added above the {len(starts)} start symbols.")
    elif starts:
        draft.start, draft.start_line = draft.heads.get(starts[-1].left, starts[-1].left), starts[-1].line
    elif guess_start and draft.entries and (root := _likely_start(draft)) != draft.entries[0][0]:
        draft.start = root
    if skipped := [line for line in parts.header if all(line != start.line for start in starts)]:
        lines = ", ".join(map(str, skipped[:8])) + (" ..." if skipped[8:] else "")
        draft.remarks.append(f"Lines {lines} are headings." if skipped[1:] else f"Line {lines} is a heading.")


def _likely_start(draft: Draft) -> Category:
    used: set[str] = set()
    phrases: dict[Category, None] = {}
    for lhs, tokens, _, _ in draft.entries:
        names = {token.name for token in tokens if isinstance(token, Category)}
        used |= names - {lhs.name}
        if names:
            phrases[lhs] = None
    first = draft.entries[0][0]
    tops = [lhs for lhs in phrases if lhs.name not in used]
    named = [draft.heads[name] for name in _ROOTS if name in draft.heads and name not in used]
    if named or first in tops:
        return (named or [first])[0]
    return draft.heads.get("S") or (first if first in phrases else (tops or [first])[0])
