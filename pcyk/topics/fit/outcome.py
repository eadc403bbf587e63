"""What fitting has found, as plain data."""

from typing import Literal, NamedTuple

from pcyk.grammar.model import Grammar, Rule


class Origin(NamedTuple):
    file: str
    unit: Literal["line", "tree"]
    number: int
    text: str


class Skipped(NamedTuple):
    origin: Origin
    kind: Literal["unknown_words", "brackets", "no_parse", "infinite", "refused"]
    unknown: tuple[str, ...] = ()
    error: str = ""


class Move(NamedTuple):
    rule: Rule  # as written, with the weight that it had
    weight: float
    uses: float  # expected in the last round


class Fitted(NamedTuple):
    written: Grammar
    weights: list[float]  # for each of its rules; 0 leaves one out
    log_likelihoods: list[float]  # with the first weights, and after each round
    moves: list[Move]  # of the rules whose weights changed, the largest first
    sentences: int  # that were learned from
    skipped: list[Skipped]
    is_settled: bool
