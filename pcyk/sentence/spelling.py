"""Comparing spellings: exactly, in any letter case, and nearly."""

import unicodedata
from collections.abc import Iterable

from pcyk.files import straighten_quotes

# Soft hyphens, zero-width spaces and direction marks come along unseen with pasted text.
INVISIBLE = "\u00ad\u200b\u200e\u200f\u2060\ufeff"
_DROP_INVISIBLE = str.maketrans("", "", INVISIBLE)

MOST_SUGGESTIONS = 3
LONGEST_WORD_COMPARED = 60


def exact_form(text: str) -> str:
    return text if text.isascii() else unicodedata.normalize("NFC", straighten_quotes(text))


def caseless_form(text: str) -> str:
    if text.isascii():
        return text.lower()
    return exact_form(exact_form(text).translate(_DROP_INVISIBLE).replace("İ", "i").casefold())


def with_turkish_small_i(text: str) -> str:
    """In Turkish and Azerbaijani, İ is the capital of i, and I that of ı."""
    return exact_form(text).replace("İ", "i").replace("I", "ı")


def near_matches(typed: str, candidates: Iterable[str]) -> list[str]:
    """The candidates that the fewest slips of the finger turn into `typed`: one slip, or two in a long word."""
    target = caseless_form(typed)
    if len(target) > LONGEST_WORD_COMPARED:
        return []
    allowed = 1 if len(target) < 6 else 2
    letters = set(target)
    found = []
    for candidate in candidates:
        form = caseless_form(candidate)
        # A slip changes the length by at most one, and the set of letters by at most two.
        if abs(len(form) - len(target)) > allowed or len(letters.symmetric_difference(form)) > 2 * allowed:
            continue
        slips = _count_slips(target, form)
        if slips <= allowed and slips < max(len(target), len(form)):
            found.append((slips, sorted(form) != sorted(target), form[:1] != target[:1], candidate))
    found.sort()
    return [candidate for slips, _, _, candidate in found[:MOST_SUGGESTIONS] if slips == found[0][0]]


def _count_slips(one: str, other: str) -> int:
    """Edit distance, where swapping two neighbouring letters is one edit."""
    rows = [list(range(len(other) + 1))]
    for i, letter in enumerate(one):
        above, row = rows[-1], [i + 1]
        for j, other_letter in enumerate(other):
            slips = min(above[j + 1] + 1, row[j] + 1, above[j] + (letter != other_letter))
            if i and j and letter == other[j - 1] and one[i - 1] == other_letter:
                slips = min(slips, rows[-2][j - 1] + 1)
            row.append(slips)
        rows.append(row)
    return rows[-1][-1]
