"""The CYK table as a student sees it: cells, their entries, and each entry's back-pointers."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import NamedTuple, TypeAlias

from pcyk.errors import InputError, Problem
from pcyk.sentence.model import Sentence

Span: TypeAlias = tuple[int, int]


class Label(NamedTuple):
    """A category as the table names it. A helper is one that trees do not show."""

    name: str
    helper: bool = False

    def __str__(self) -> str:
        return f"({self.name})" if self.helper else self.name


class Child(NamedTuple):
    """An entry that a back-pointer leads to. If it starts where it ends, it is one of the table's `empties`."""

    label: Label
    start: int
    end: int
    log_prob: float


class BackPointer(NamedTuple):
    """One rule applied to one choice of children. Without children, the rule gives the cell's word."""

    children: tuple[Child, ...]
    log_weight: float  # the rule's own
    log_prob: float  # of the best tree that is built this way
    in_parse: bool

    @property
    def split(self) -> int | None:
        """The first gap between two children that both have words."""
        with_words = [child for child in self.children if child.start < child.end]
        return with_words[0].end if len(with_words) > 1 else None


class Entry(NamedTuple):
    label: Label
    log_prob: float  # of its best tree
    in_parse: bool  # it belongs to some tree of the whole sentence
    back_pointers: list[BackPointer]  # best first; following first ones always ends at the words

    @property
    def ambiguous(self) -> bool:
        return len(self.back_pointers) > 1


class Empty(NamedTuple):
    """The best way for a category to cover no words. Its children are empties too."""

    log_prob: float
    children: tuple[Label, ...]


@dataclass(frozen=True)
class Table:
    sentence: Sentence
    start: Label
    weighted: bool  # if not, the probabilities only rank, and are not shown
    has_parse: bool
    cells: dict[Span, list[Entry]]  # the non-empty ones, in the order of filling
    empties: dict[Label, Empty]  # those that back-pointers lead to
    # For saying why an entry is absent:
    rules: dict[Label, list[tuple[Label, ...]]]  # every category, with its right sides other than words
    nullable: frozenset[Label]
    present: dict[Span, set[Label]]  # the entries, and the helpers that no entry needs
    is_blank: bool = False
    is_plain: bool = False  # helpers and phrases with gaps are left out of the cells, though they are `present`

    @property
    def length(self) -> int:
        return len(self.sentence.tokens)

    def spans(self) -> Iterator[Span]:
        """Every cell, from narrow to wide."""
        for width in range(1, self.length + 1):
            for start in range(self.length - width + 1):
                yield start, start + width

    def cell(self, start: int, end: int) -> list[Entry]:
        if not 0 <= start < end <= self.length:
            remedy = (
                f"Cells are named by the gaps around their words: 0 1 is the first word, 0 {self.length} the sentence."
            )
            raise InputError(Problem(f"There is no cell {start} {end}.", remedy if self.length else "Give a sentence."))
        return self.cells.get((start, end), [])

    def words(self, start: int, end: int) -> str:
        return " ".join(self.sentence.tokens[start:end])


def span_name(start: int, end: int) -> str:
    return f"[{start},{end}]"
