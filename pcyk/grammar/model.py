"""The immutable grammar.

One set of types serves every stage. A grammar *as written* may hold feature variables, optional or repeated
categories and words with spaces in them. A *plain* grammar holds none of these: it is an ordinary weighted
context-free grammar, and the normal form is a plain grammar too.
"""

from collections.abc import Iterator
from dataclasses import dataclass, field
from enum import StrEnum
from typing import TYPE_CHECKING, Literal, NamedTuple, Self, TypeAlias

from pcyk.errors import Problem

if TYPE_CHECKING:
    from pcyk.grammar.compile.lemmas import Lemmas
    from pcyk.grammar.heads import HeadRule
    from pcyk.grammar.reading import Source
    from pcyk.grammar.structures.terms import Logic

Tokenization: TypeAlias = Literal["words", "space", "chars"]

# (name, value) pairs sorted by name. `+aux` is ("aux", "+"), and a variable's value begins with "?".
Features: TypeAlias = tuple[tuple[str, str], ...]
SLASH = "/"  # the name of the feature that holds the NP of `VP/NP`
GAP_FEATURES = ("gap", "slash")  # unless a grammar names its own


class Kind(StrEnum):
    STRUCTURE = "[num=sg]"
    REFERENCE = "->(1)"
    TERM = "<dog(x)>"
    TUPLE = "(a, b)"
    CONCATENATION = "(?a + ?b)"
    SET = "{a, b}"
    UNION = "{?a + ?b}"
    TEXT = "''"


class Compound(str):
    """A value that is more than a word. As a string it is its notation, so most code need not know of it."""

    kind: Kind
    parts: Features  # a structure's features, a term's variables, or members by their places
    source: str  # a term or a text without its delimiters, or the number of a shared structure

    def __new__(cls, text: str, kind: Kind = Kind.TEXT, parts: Features = (), source: str = "") -> Self:
        value = super().__new__(cls, text)
        value.kind, value.parts, value.source = kind, parts, source
        return value

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Compound) and str.__eq__(self, other)

    def __ne__(self, other: object) -> bool:
        return not self == other

    __hash__ = str.__hash__


def variables_in(value: str) -> Iterator[str]:
    if not isinstance(value, Compound):
        yield from [value] if value[0] == "?" else []
    else:
        for name, part in value.parts:
            yield from [name] if value.kind is Kind.TERM else variables_in(part)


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
        # An instance has its gap in its name as well, which is all that a plain label shows.
        has_gap = SLASH in self.name and SLASH in dict(self.features)
        return (self.name.partition(SLASH)[0] if has_gap else self.name) + format_features(self.features)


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
    shares: tuple[float, ...] = ()  # each source's part of a use of this rule; a lone source may go without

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
    exact: bool = False  # a word with an entry in its own spelling matches no other
    lemmas: "Lemmas | None" = None  # the words that the rules with `STAND_IN` stand for
    structured: bool = False  # some value is a `Compound`
    logic: "Logic | None" = None  # in a plain grammar whose trees have meanings, or other features to work out
    source: "Source | None" = None  # how `lines` were read
    head_rules: tuple["HeadRule", ...] = ()  # the first that fits decides
    gaps: tuple[str, ...] = GAP_FEATURES  # the features that lead from a trace to its filler

    def place(self, line: int) -> Place:
        """Where a rule's `line` is."""
        return place_of(line, self.origin, self.lines, self.included)


def format_features(features: Features) -> str:
    """NLTK's notation, `[+aux, num=sg]/NP`; nothing where there are no features."""
    parts, gap = [], ""
    for name, value in features:
        kind = value.kind if isinstance(value, Compound) else None
        if name == SLASH and kind is Kind.STRUCTURE:
            gap = SLASH + (value if value[0] == "[" else value.replace("[]/", "/").removesuffix("[]"))
        elif value in ("+", "-"):
            parts.append(value + name)
        else:
            parts.append(name + value if kind is Kind.REFERENCE else f"{name}={value}")
    return (f"[{', '.join(parts)}]" if parts else "") + gap
