"""The style of formal-language courses: in `S -> xSy | ε`, each character is a symbol."""

import re
from itertools import dropwhile

from pcyk.grammar.formats.draft import Draft, Token
from pcyk.grammar.formats.empties import EMPTY_NAMES
from pcyk.grammar.formats.layouts.rows import read_header, read_weights
from pcyk.grammar.formats.layouts.sheet import NUMBER, Fit, Layout, Row, Sheet, most, without_number
from pcyk.grammar.formats.notation import EMPTY, NotationError
from pcyk.grammar.model import Category, Word

_VARIABLE = re.compile(r"[A-Z](?:['’′]++|_?[0-9₀-₉]++|_[a-z])?")
_WEIGHT = re.compile(rf"\s\[({NUMBER})\]$")
_EMPTY = EMPTY | EMPTY_NAMES | {"Λ", "lambda", "Epsilon", "Lambda"}


def _without_arrows(sheet: Sheet) -> list[Row]:
    """`S AB BC a` has three alternatives, in the normal form. Lists of the symbols may stand above."""
    rows = sheet.table.rows
    heads = {row.left for row in rows if _VARIABLE.fullmatch(row.left)}
    rules = list(dropwhile(lambda row: row.left not in heads or {row.left, *row.right.split()} == heads, rows))
    found = [Row(row.left, right, row.line) for row in rules for right in row.right.split()]
    is_normal = all(re.fullmatch("[A-Z]{2}|[^A-Z]", row.right) for row in found)
    return found if is_normal and heads.isdisjoint(row.right for row in found) else []


def _alternatives(sheet: Sheet) -> list[Row]:
    if not sheet.arrow:
        return _without_arrows(sheet)
    rows = [Row(without_number(row.left), re.split(r"\s#\s*[^\W\d]{2}", row.right)[0], row.line) for row in sheet.rows]
    if len(rows) > 1 and all(re.search(r"[;,.]$", row.right) for row in rows[:-1]) and rows[-1].right[-1:] in ";.":
        rows = [row._replace(right=re.sub(r"[;,.]$", "", row.right)) for row in rows]
    rights = "".join(row.right for row in rows)
    # A slash parts alternatives, unless it divides in a grammar of arithmetic.
    bar = "/" if "/" in rights and not re.search(r"[-|+*\[]", rights) else "[|∣│｜]"
    pieces = [(row, piece.strip()) for row in rows for piece in re.split(bar, row.right)]
    return [
        Row(row.left, _WEIGHT.sub("", piece), row.line, found[1] if (found := _WEIGHT.search(piece)) else "")
        for row, piece in pieces
    ]


def _is_word(letters: str) -> bool:
    """As "moths" is, and "aab" and "abcd" are not."""
    codes = sorted(map(ord, set(letters.lower())))
    return letters.isalpha() and len(codes) > 2 and codes[-1] - codes[0] > len(codes) + 1


def fit_rows(rows: list[Row]) -> Fit:
    heads = {row.left for row in rows}
    if not rows or not most([_VARIABLE.fullmatch(head) for head in heads]):
        return Fit.NO
    rights = [row.right for row in rows if row.right not in _EMPTY]
    if any(re.search(r"""(?<![\w'])(['"])\S+\1|\w\[[-+\w]""", right) for right in rights):
        return Fit.NO
    initials = {head[:1] for head in heads}
    tokens = [token for right in rights for token in right.split() if token not in heads and len(token) > 1]
    glued = [token for token in tokens if not initials.isdisjoint(token) and not (token.istitle() and _is_word(token))]
    capitals = [letter for token in glued for letter in token if letter.isupper()]
    if not most([letter in initials for letter in capitals], 0.75):
        return Fit.NO
    # (N) and N* are pcyk's own marks, in a file that puts spaces between its symbols.
    has_spaces = any(" " in right for right in rights)
    if all(token.strip("()*+") in heads for token in glued) and not any(token[0] == "(" for token in glued):
        return Fit.NO
    has_words = any(map(_is_word, re.findall("[a-z]{3,}", " ".join(rights))))
    if has_words and (has_spaces or len(glued) < 2):
        return Fit.NO if all(token.strip("()*+").isupper() for token in glued) else Fit.POSSIBLE
    if all(token.strip("()*+") in heads for token in glued):
        return Fit.NO if has_spaces else Fit.GOOD
    return Fit.SURE if not has_words and any(re.search("[a-z0-9][A-Z]", token) for token in glued) else Fit.GOOD


def add_rows(rows: list[Row], draft: Draft) -> None:
    for row in rows:
        try:
            draft.left_side(row.left)
        except NotationError as error:
            draft.report.mistake(row.line, error.cause, error.remedy)
    longest_first = sorted(draft.heads, key=len, reverse=True)
    symbols = re.compile("|".join([*map(re.escape, longest_first), r"\S"]))
    for row, weight in zip(rows, read_weights(rows, draft), strict=True):
        if row.left in draft.heads:
            names = [] if row.right in _EMPTY else symbols.findall(row.right)
            tokens = tuple(_symbol(name, draft) for name in names if name not in EMPTY)
            draft.entries.append((draft.heads[row.left], tokens, weight, row.line))
    draft.tokenize = "chars"


def _symbol(name: str, draft: Draft) -> Token:
    if name in draft.heads or "A" <= name <= "Z":
        return draft.heads.get(name, Category(name))
    return name if name in "e^$@&_#" else Word(name)  # some courses mean nothing by these, so they are looked at again


def _read(sheet: Sheet, draft: Draft) -> None:
    add_rows(_alternatives(sheet), draft)
    read_header(sheet.parts if sheet.arrow else sheet.table, draft)


CHARACTERS = Layout(
    "characters", "rules in which each character is a symbol", lambda sheet: fit_rows(_alternatives(sheet)), _read
)
