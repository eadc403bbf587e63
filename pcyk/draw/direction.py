"""Which way a sentence's words run in a picture."""

import unicodedata
from collections.abc import Iterable

_LEANING = {"R": 1, "AL": 1, "L": -1}  # by a letter's class in Unicode's bidirectional algorithm


def runs_right_to_left(words: Iterable[str]) -> bool:
    """Words vote by their first letters, so a foreign name turns no sentence round. A tie goes to the first."""
    votes = [vote for word in words if (vote := _leaning(word))]
    return bool(votes) and (sum(votes) or votes[0]) > 0


def _leaning(word: str) -> int:
    return next((_LEANING[kind] for kind in map(unicodedata.bidirectional, word) if kind in _LEANING), 0)
