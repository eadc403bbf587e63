"""What a textbook prints around an example and is no part of it: `(3) a. *‘Me left’`."""

import re
from collections.abc import Callable
from typing import NamedTuple

from pcyk.grammar.model import Tokenization

Has = Callable[[str], bool]  # whether the grammar has a word

_COUNTER = r"(?:[0-9]{1,3}(?:\.[0-9]{1,3})*(?:\.?[a-z])?|[a-z]|[ivx]{2,5})['′’″]{0,3}"
_STARS = "*∗＊⁎✱﹡"  # also as copied from a typeset page
_MARKS = _STARS + "?#%!✓✔√✗✘"
_NUMBER = re.compile(
    rf"""\s*(
        (?: \(?(?:{_COUNTER}|[A-Z])\)[.:]? | {_COUNTER}\. | [-–—](?!\s+\d) ) (?=\s)
      | [0-9]{{1,3}}[a-z]? (?=\t+[^\s:])
      | (?: \({_COUNTER}\) | [0-9]{{1,3}}[a-z]?[.)] | [a-z]\.(?=[{_MARKS}]) ) (?=[{_MARKS}‘“]|[A-Z](?!\.))
      | \[{_COUNTER}\] (?=\s+[A-Z{_MARKS}])
      | [•◦▪▫‣⁃●○■□►▶➢➤·\uf0a7\uf0b7\uf0d8]
    )\s*(?=\S)""",
    re.VERBOSE,
)
_JUDGMENT = re.compile(rf"""\s*["“‘]?(\([{_MARKS}]{{1,3}}\)|[{_MARKS}]++(?:/[{_MARKS}]+)?)(?=.*\w)""", re.DOTALL)
# The last mark that can close it, as one before may be a possessive: ‘the boys’ dog’.
_CURLY_QUOTATION = re.compile(r"(?<!\w)[‘‚](?=\S)[^‘‚]*(?<=\S)[’‘](?!\w)")
_STRAIGHT_QUOTATION = re.compile(r"\s*('\S.*\S')[.?!\s]*", re.DOTALL)


class Example(NamedTuple):
    text: str  # with spaces for what was dropped, so that every character keeps its place
    number: str = ""
    judgment: str = ""


def read_example(text: str, has: Has, tokenize: Tokenization) -> Example:
    start = number_end(text, has, tokenize)
    number, text = " ".join(text[:start].split()), " " * start + text[start:]
    found = _JUDGMENT.match(text) if tokenize != "chars" else None
    if not found or begins_with_word(text[found.start(1) :].split(None, 1)[0], has, tokenize):
        return Example(text, number)
    return Example(" " * len(found[1]) + text[: found.start(1)] + text[found.end() :], number, found[1])


def number_end(text: str, has: Has, tokenize: Tokenization, start: int = 0) -> int:
    """Where the numbers, letters and bullets that begin at `start` end."""
    while tokenize == "words" and (found := _NUMBER.match(text, start)):
        if has(found[1]) or any(bracket in found[1] and has(bracket) for bracket in ")]"):
            break
        start = found.end()
    return start


def begins_with_word(chunk: str, has: Has, tokenize: Tokenization) -> bool:
    """For a chunk that begins with a sign."""
    return has(chunk) or (tokenize != "space" and has(chunk[0]))


def is_starred(judgment: str) -> bool:
    return judgment[:1] != "(" and any(star in judgment for star in _STARS)


def without_single_quotes(text: str, has: Has) -> str:
    """Other quotes are skipped as punctuation, but these would be taken for the apostrophe of "the boys' dog"."""
    if has("‘") or has("`") or not (has("'") or has("’")):
        return text

    def blanked(found: re.Match[str]) -> str:
        return found[0] if has("'" + found[0][1:].split()[0].lower()) else f" {found[0][1:-1]} "  # ‘Tis

    text = _CURLY_QUOTATION.sub(blanked, text)
    if has("'s") and (found := _STRAIGHT_QUOTATION.fullmatch(text)) and not has(found[1].split()[0].lower()):
        return f"{text[: found.start(1)]} {found[1][1:-1]} {text[found.end(1) :]}"
    return text
