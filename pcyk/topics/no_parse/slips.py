"""Slips in the grammar's file that would explain why a sentence has no parse."""

from collections.abc import Sequence
from typing import NamedTuple

from pcyk.advice import WORDS_ELSEWHERE
from pcyk.grammar.model import Grammar, Place, Word


class MissingBar(NamedTuple):
    """`N -> moth wasp`, where the sentence has one of the words without the other."""

    word: str
    category: str
    row: tuple[str, ...]
    place: Place


def find_missing_bar(grammar: Grammar, tokens: Sequence[str]) -> MissingBar | None:
    if grammar.lemmas:
        return None
    typed = [token.lower() for token in tokens]
    rows, elsewhere = [], set[str]()
    for rule in grammar.rules:
        words = [word for symbol in rule.rhs if type(symbol) is Word for word in symbol.text.split()]
        if len(words) > 1 and all(type(symbol) is Word for symbol in rule.rhs):
            rows.append((rule, words))
        else:
            elsewhere.update(map(str.lower, words))
    for _, words in rows:
        row = [word.lower() for word in words]
        if any(typed[start : start + len(row)] == row for start in range(len(typed))):
            elsewhere.update(row)
    for rule, words in rows:
        for word in words:
            if len(word) > 1 and word.lower() in typed and word.lower() not in elsewhere:
                return MissingBar(word, rule.lhs.name, tuple(words), grammar.place(rule.line))
    return None


def lacks_lexicon(grammar: Grammar) -> bool:
    """Whether the file was found to have categories without any words."""
    return any(WORDS_ELSEWHERE in getattr(warning.remedy, "parts", ()) for warning in grammar.warnings)
