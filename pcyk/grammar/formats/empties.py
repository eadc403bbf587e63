"""The other ways to write an empty right side, and an ε that was damaged on its way into the file."""

import re
from collections import defaultdict
from contextlib import suppress
from typing import TYPE_CHECKING

from pcyk.grammar.formats.notation import shorten
from pcyk.grammar.formats.report import Report
from pcyk.grammar.model import Category, Word

if TYPE_CHECKING:
    from pcyk.grammar.formats.draft import Entry, Token

EMPTY_NAMES = frozenset(
    ["λ", "∅", "Ø", "ɛ", "𝜀", "𝜖", "epsilon", "eps", "EPSILON", "EPS", "<epsilon>", "<eps>", "<empty>", "\\epsilon"]
)
# Each of these is as often a word, so it stays one.
_PERHAPS_EMPTY = frozenset(["e", "^", "Λ", "ø", "lambda", "Epsilon", "є", "∈", "€", "$", "@", "&", "_", "#"])
_EITHER = EMPTY_NAMES | _PERHAPS_EMPTY
_GREEK = re.compile("alpha|beta|gamma|delta|[αβγδμπ]", re.IGNORECASE)
# The first byte of a letter in UTF-8, as the code pages of Windows consoles show it.
_GARBLED = re.compile(r"[╬╧├┼╨╤][^\x00-\x7f]|Γ[åÇê][^\x00-\x7f]|[ÎŒО]µ")


def read_empties(entries: list["Entry"], heads: dict[str, Category], report: Report) -> list["Entry"]:
    places = [
        index
        for index, (_, tokens, _, _) in enumerate(entries)
        if len(tokens) == 1 and type(tokens[0]) is str and tokens[0] in _EITHER and tokens[0] not in heads
    ]
    if not places:
        return entries
    sides = defaultdict(list)
    for lhs, tokens, _, _ in entries:
        sides[lhs].append(tokens)
    in_rows = {_text(token) for _, tokens, _, _ in entries if len(tokens) > 1 for token in tokens}
    entries, told = list(entries), set()
    for index in places:
        lhs, tokens, weight, line = entries[index]
        name = str(tokens[0])
        others = [rhs for rhs in sides[lhs] if rhs != tokens]
        words = [text for rhs in others if len(rhs) == 1 and (text := _text(rhs[0])) and text not in heads]
        if name in in_rows or _is_among_its_kind(name, words):
            continue
        if name in EMPTY_NAMES:
            entries[index] = lhs, (), weight, line
            kind, cause = "note", f"{name} is read as an empty right side."
            remedy = f"If it is a word, write '{name}'."
        elif len(words) < len(others) or (others and name in "e^Λø" and not re.match("(?i)c[oc]|c$", lhs.name)):
            kind, cause = "layout", f"{name} is read as a word, though some courses mean an empty right side by it."
            remedy = f"For an empty right side, write ε. For the word, write '{name}'."
        else:
            continue
        if name not in told:
            told.add(name)
            report.warn(kind, line, cause, remedy)
    return entries


def _text(token: "Token") -> str:
    return token if isinstance(token, str) else token.text if isinstance(token, Word) else ""


def _is_among_its_kind(name: str, words: list[str]) -> bool:
    """In a list of letters, of their names or of operators, or in a large lexicon, it is one more."""
    if len(words) > 30 or (name not in "∅e^" and any(map(_GREEK.fullmatch, words))):
        return True
    single = [word for word in words if len(word) == 1]
    if name in ("Ø", "ø"):
        return any(word in "ÆÅæå" for word in single)
    return len(single) > 2 if name == "e" else not name.isalpha() and any(not word.isalnum() for word in single)


def warn_of_garbled_letters(text: str, report: Report) -> None:
    has_signs = any(sign in text for sign in "╬╧├┼╨╤Γµ")  # far quicker than the pattern
    for found in _GARBLED.finditer(text) if has_signs else ():
        for code_page in ("cp437", "cp850", "cp866", "cp1252", "cp1251", "mac_roman"):
            with suppress(UnicodeError):
                meant = found[0].encode(code_page).decode()
                report.warn(
                    "layout",
                    text.count("\n", 0, found.start()) + 1,
                    f"{shorten(found[0])} looks like a damaged {meant}. PowerShell does this to what is saved with >.",
                    f"Make the file again with -o FILE in place of >, or replace each {found[0]} with {meant}.",
                )
                return
