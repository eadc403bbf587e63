"""A sentence as the chart reads it: tokens, each matched with words of the grammar."""

from dataclasses import dataclass
from typing import NamedTuple


class Bracket(NamedTuple):
    """A constituent that every tree must have. Its label is a category's bare name, or None for any."""

    label: str | None
    start: int
    end: int


@dataclass(frozen=True)
class Sentence:
    text: str  # as typed
    tokens: tuple[str, ...]  # as typed, without brackets and skipped punctuation
    matches: tuple[tuple[str, ...], ...]  # per token, the grammar's words that it can be, closest spelling first
    guessed: tuple[int, ...] = ()  # positions of the tokens read as an `<unk>` entry
    skipped: tuple[str, ...] = ()  # punctuation that the grammar lacks
    brackets: tuple[Bracket, ...] = ()  # in the order they open; none is empty, and none cross
    number: str = ""  # the example's number or bullet, which is left out
    judgment: str = ""  # and its mark, such as * or ??
    # Where the text is several sentences: each of them, and the positions of the marks between them. These match
    # nothing, so no constituent reaches across one.
    parts: tuple["Sentence", ...] = ()
    stops: tuple[int, ...] = ()

    @property
    def matched_words(self) -> set[str]:
        """All the grammar's words that some token can be."""
        return {word for words in self.matches for word in words}

    @property
    def unknown(self) -> tuple[int, ...]:
        """Positions of the tokens that match nothing."""
        return tuple(position for position, words in enumerate(self.matches) if not words)

    @property
    def lacking(self) -> list[str]:
        """The tokens that are not in the lexicon, guessed or not."""
        return [self.tokens[position] for position in sorted(self.unknown + self.guessed) if position not in self.stops]
