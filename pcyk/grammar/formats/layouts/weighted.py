"""Rules with arrows, and a weight first, last or in a comment."""

import re
from collections.abc import Callable

from pcyk.grammar.formats.arrow_reader import read_arrow_lines
from pcyk.grammar.formats.draft import Draft
from pcyk.grammar.formats.layouts import characters
from pcyk.grammar.formats.layouts.rows import add_rows, read_header, sum_to_one, value_of
from pcyk.grammar.formats.layouts.sheet import NUMBER, Fit, Layout, Row, Sheet, most, without_comment

_W = rf"(?P<weight>[01],\d++|{NUMBER}%?)"
_LABEL = r"(?i:(?:p|prob|probability|weight|w)\s*+[=:]\s*+)?"
_REMARK = r"[;.]?(?:\s++#.*)?$"
# The most telling first: the last would take the ; of "; 0.5" for a word.
_LAST = [
    re.compile(pattern + _REMARK)
    for pattern in (
        *(rf"{sign}\s*+{_LABEL}{_W}" for sign in (";", ":", r"(?:(?<!\d),|,\s)", "@", r"\|++", r"\s/\s", r"\s=")),
        *(rf"\{opening}\s*+{_LABEL}{_W}\s*+\{closing}" for opening, closing in ("()", "<>", "{}")),
        rf"(?<!\S){_LABEL}{_W}",
    )
]
_BRACKETS = re.compile(rf"\[\s*+{_W}\s*+\]{_REMARK}")
_IN_COMMENT = re.compile(rf"(?:#|//|\s%)\s*+{_LABEL}{_W}(?:\s[^#]*+)?$")
_FIRST = re.compile(rf"[\[(<]?{_W}[\])>]?(?:\s*+[:;,|]\s*+(?=\S)|\s++)")
_BEFORE_ARROW = re.compile(rf"\s[\[(]?{_W}[\])]?$")


def _weight(found: re.Match[str]) -> str:
    return found["weight"].replace("%", "/100").replace(",", ".")


def _cut(rows: list[Row], pattern: re.Pattern[str], *, at_start: bool = False) -> list[Row]:
    """Take the weight from each alternative. A bar that does not part two of them is a word, or in a name."""
    find = pattern.match if at_start else pattern.search
    cut = []
    for row in rows:
        pieces = [row.right]
        if "|" in row.right:
            parted = [piece.strip() for piece in re.split(r"\|(?!<)", without_comment(row.right))]
            if all(map(find, parted)) or (" | " in row.right and not re.fullmatch(rf".*\|\s*{_W}", row.right)):
                pieces = parted
        if len(pieces) > 1 and pattern is _IN_COMMENT:
            return []
        for piece in pieces:
            if found := find(piece):
                right = piece[found.end() :] if at_start else piece[: found.start()]
                cut.append(Row(row.left, right.strip(), row.line, _weight(found)))
            else:
                cut.append(row._replace(right=without_comment(piece)))
    return cut


def _last(sheet: Sheet) -> list[Row]:
    sample = sheet.rows[:: len(sheet.rows) // 200 + 1]
    counts = [sum(bool(row.weight) for row in _cut(sample, pattern)) for pattern in _LAST]
    enough = 0.9 * max(counts)
    return _cut(sheet.rows, next(pattern for pattern, count in zip(_LAST, counts, strict=True) if count >= enough))


def _commented(sheet: Sheet) -> list[Row]:
    return _cut(sheet.rows, _IN_COMMENT)


def _first(sheet: Sheet) -> list[Row]:
    rows = []
    for row in sheet.rows:
        found = _FIRST.match(row.left) or _BEFORE_ARROW.search(row.left)
        left = row.left[: found.start()] + row.left[found.end() :] if found else row.left
        rows.append(
            Row(
                left.strip(),
                without_comment(row.right),
                row.line,
                _weight(found) if found else "",
            )
        )
    if any(row.weight for row in rows):
        return rows
    rows = _cut(sheet.rows, _FIRST, at_start=True)
    return rows if any("." in row.weight for row in rows) else []


def _are_probabilities(rows: list[Row]) -> bool:
    return most([0 <= value_of(row.weight) <= 1 for row in rows]) and any(not row.weight.isdecimal() for row in rows)


def _add_up(rows: list[Row]) -> bool:
    has_words = any(re.search(r"[^\W\d_]{2}", row.right) for row in rows)
    return has_words and sum_to_one((row.left, value_of(row.weight)) for row in rows)


def _are_given_where_needed(rows: list[Row]) -> bool:
    """Only the categories with a choice have weights, and those add up."""
    weighted = {row.left for row in rows if row.weight}
    choices = [row for row in rows if row.left in weighted]
    return len(choices) > 1 and all(row.weight for row in choices) and _are_probabilities(choices) and _add_up(choices)


def _count_lines(rows: list[Row]) -> bool:
    return len(rows) > 2 and [row.weight for row in rows] == [str(number + 1) for number in range(len(rows))]


def _fit_last(sheet: Sheet) -> Fit:
    rows = _last(sheet)
    if not all(row.weight for row in rows) and _are_given_where_needed(rows):
        return Fit.GOOD
    if not most([row.weight and row.right and not re.search(r"#|//$", row.right[1:]) for row in rows], 0.5):
        return Fit.NO
    if not all(row.weight for row in rows):
        return Fit.GOOD if most([re.search("[.,/]", row.weight) for row in rows if row.weight], 0.5) else Fit.NO
    if _count_lines(rows):
        return Fit.POSSIBLE
    has_points = most([not row.weight.isdecimal() for row in rows], 0.5)
    if len({row.left for row in rows}) > 2 and all(row.right for row in rows) and (has_points or _add_up(rows)):
        return Fit.SURE
    is_binary = all(row.weight in ("0", "1") for row in rows) and any(re.search(r"\b[01]\b", row.right) for row in rows)
    return Fit.NO if is_binary else Fit.GOOD


def _fit_commented(sheet: Sheet) -> Fit:
    rows = _commented(sheet)
    if _are_given_where_needed(rows) and not any(_BRACKETS.search(row.right) for row in rows):
        return Fit.SURE
    if not most([row.weight for row in rows], 0.5) or any(_BRACKETS.search(row.right) for row in rows):
        return Fit.NO
    if all(row.weight for row in rows) and (_are_probabilities(rows) or (len(rows) > 1 and _add_up(rows))):
        return Fit.SURE
    numbers = [value_of(row.weight) for row in rows if row.weight]
    is_numbering = numbers == sorted(set(numbers)) and numbers[0] >= 1
    return Fit.NO if is_numbering else Fit.POSSIBLE


def _fit_first(sheet: Sheet) -> Fit:
    rows = _first(sheet)
    if not most([row.weight for row in rows], 0.6) and not _are_given_where_needed(rows):
        return Fit.NO
    # (1) and 2) number the rules of a textbook.
    if most([re.match(r"\(?\d+\)", row.left) for row in sheet.rows], 0.6):
        return Fit.NO
    return Fit.POSSIBLE if _count_lines(rows) and sheet.extension != ".gr" else Fit.GOOD


def _reader(find_rows: Callable[[Sheet], list[Row]]) -> Callable[[Sheet, Draft], None]:
    def read(sheet: Sheet, draft: Draft) -> None:
        rows = find_rows(sheet) or sheet.rows
        if characters.fit_rows(rows) >= Fit.GOOD:
            characters.add_rows(rows, draft)
            draft.remarks.append("Each character is a symbol.")
        else:
            for row in rows if find_rows is _first else ():
                if row.weight and " | " in row.right:
                    cause = "One weight is given for several alternatives."
                    draft.report.mistake(row.line, cause, "Give each its own line and weight.")
            add_rows(rows, draft)
        draft.has_counts |= sheet.extension == ".gr"
        read_header(sheet.parts, draft, guess_start=True)

    return read


def _fit_names(sheet: Sheet) -> Fit:
    """Names, or bare words, that pcyk's own notation would take for alternatives or for quotes."""
    if any(re.fullmatch(rf"""(?:["']|'')\s+\[{NUMBER}\]""", row.right) for row in sheet.rows):
        return Fit.GOOD
    return Fit.GOOD if any(re.fullmatch(r"\S*\|\S+|''|[,.:$#]|``", row.left) for row in sheet.rows) else Fit.NO


def _fit_numbered(sheet: Sheet) -> Fit:
    return Fit.GOOD if _count_lines(_first(sheet)) else Fit.NO


def _read_numbered(sheet: Sheet, draft: Draft) -> None:
    read_arrow_lines([(row.line, f"{row.left} -> {row.right}") for row in _first(sheet) or sheet.rows], draft)
    read_header(sheet.parts, draft)


WEIGHT_COMMENT = Layout("weight-comment", "rules with their weights in comments", _fit_commented, _reader(_commented))
WEIGHT_FIRST = Layout("weight-first", "rules with the weight first", _fit_first, _reader(_first))
WEIGHT_LAST = Layout("weight-last", "rules with the weight last", _fit_last, _reader(_last))
NUMBERED = Layout("numbered", "numbered rules", _fit_numbered, _read_numbered)
TREEBANK = Layout(
    "treebank", "rules with a treebank's names", _fit_names, _reader(lambda sheet: _cut(sheet.rows, _BRACKETS))
)
