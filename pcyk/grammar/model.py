"""The immutable grammar.

One set of types serves every stage. A grammar *as written* may hold feature variables, optional or repeated
categories and words with spaces in them. A *plain* grammar holds none of these: it is an ordinary weighted
context-free grammar, and the normal form is a plain grammar too.
"""

from dataclasses import dataclass, field
from enum import StrEnum
from typing import TYPE_CHECKING, Literal, NamedTuple, TypeAlias

from pcyk.errors import Problem

if TYPE_CHECKING:
    from pcyk.grammar.compile.lemmas import Lemmas

Tokenization: TypeAlias = Literal["words", "space", "chars"]

# (name, value) pairs sorted by name. `+aux` is ("aux", "+"), and a variable's value begins with "?".
Features: TypeAlias = tuple[tuple[str, str], ...]


class Role(StrEnum):
    """Why a category exists. Only SHOWN categories appear in the trees that a user sees."""

    SHOWN = "shown"
    HELPER = "helper"  # the grammar's own `_like_this`
    REPEAT = "repeat"  # the rest of a rule with optional or repeated categories
    CHOICE = "choice"  # any one of the instances that a category with features matches
    PREFIX = "prefix"  # the first symbols of a long right side
    WORD = "word"  # a word that stood beside other symbols
    START = "start"  # a start symbol that no right side uses


class Word(NamedTuple):
    text: str

    def __str__(self) -> str:
        if self == STAND_IN:
            return "<its words>"
        return f'"{self.text}"' if "'" in self.text else f"'{self.text}'"


# Stands for all the words that `Grammar.lemmas` has in a category. No file or sentence can hold this character.
STAND_IN = Word("\uffff")


class Category(NamedTuple):
    """Categories of different roles never collide, whatever their names."""

    name: str
    features: Features = ()
    role: Role = Role.SHOWN

    def __str__(self) -> str:
        return self.name + format_features(self.features)


class Marked(NamedTuple):
    """`(Det)`, `Adj*` or `Adj+`."""

    category: Category
    mark: Literal["?", "*", "+"]

    def __str__(self) -> str:
        return f"({self.category})" if self.mark == "?" else f"{self.category}{self.mark}"


Symbol: TypeAlias = Word | Category | Marked


class Rule(NamedTuple):
    lhs: Category
    rhs: tuple[Symbol, ...]
    weight: float  # above 0, at most 1
    line: int = 0  # where it was written; 0 for a rule that pcyk made
    sources: tuple["Rule", ...] = ()  # the rules of the stage before that this one came from

    def __str__(self) -> str:
        return f"{self.lhs} -> {' '.join(map(str, self.rhs)) or 'ε'}"


class Place(NamedTuple):
    origin: str
    line: int  # in that file
    text: str
    is_included: bool

    def __str__(self) -> str:
        return f"line {self.line}" + (f" of {self.origin}" if self.is_included else "")

    def problem(self, cause: str, remedy: str, kind: str = "") -> Problem:
        return Problem(cause, remedy, self.origin, self.line, self.text, kind, self.is_included)

    def to_json(self) -> dict[str, object]:
        return {"line": self.line or None} | ({"file": self.origin} if self.is_included else {})


# Lines are numbered on through the included files, after the main one. Each has its name and the lines before it.
Included: TypeAlias = tuple[tuple[str, int], ...]


def place_of(line: int, origin: str, lines: tuple[str, ...], included: Included) -> Place:
    origin, before = next((file for file in reversed(included) if line > file[1]), (origin, 0))
    return Place(origin, line - before, lines[line - 1] if 0 < line <= len(lines) else "", before > 0)


@dataclass(frozen=True, eq=False)
class Grammar:
    """No two rules have the same two sides. Without written weights, alternatives weigh the same."""

    start: Category
    rules: tuple[Rule, ...]
    weighted: bool = True
    tokenize: Tokenization = "words"
    name: str = ""
    description: str = ""
    examples: tuple[str, ...] = ()  # sentences worth trying
    origin: str = ""  # the file's name, for messages
    lines: tuple[str, ...] = field(default=(), repr=False)  # the file's text, for messages
    warnings: tuple[Problem, ...] = ()
    included: Included = ()
    lemmas: "Lemmas | None" = None  # the words that the rules with `STAND_IN` stand for

    def place(self, line: int) -> Place:
        """Where a rule's `line` is."""
        return place_of(line, self.origin, self.lines, self.included)


def format_features(features: Features) -> str:
    """NLTK's notation, `[+aux, num=sg]`; nothing where there are no features."""
    parts = [value + name if value in ("+", "-") else f"{name}={value}" for name, value in features]
    return f"[{', '.join(parts)}]" if parts else ""
