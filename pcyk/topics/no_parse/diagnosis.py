"""Why a sentence has no parse."""

import math
from dataclasses import dataclass, replace
from functools import lru_cache
from typing import NamedTuple

from pcyk.engine.forest import Forest
from pcyk.engine.parser import Engine
from pcyk.grammar.analysis import categories_of
from pcyk.grammar.model import GAP_FEATURES, Grammar, Role
from pcyk.sentence.model import Bracket, Sentence
from pcyk.topics.no_parse.clashes import Clash
from pcyk.topics.no_parse.dead_end import DeadEnd, find_dead_end
from pcyk.topics.no_parse.nearest import Nearest, find_nearest
from pcyk.topics.no_parse.phrase import Phrase, find_phrase
from pcyk.topics.no_parse.repair_chart import Kind
from pcyk.topics.no_parse.slips import MissingBar, find_missing_bar, lacks_lexicon

# Each search for near matches reads the whole lexicon.
MOST_WORDS_LOOKED_UP = 20


class UnknownWord(NamedTuple):
    position: int
    suggestions: tuple[str, ...]


class Piece(NamedTuple):
    start: int
    end: int
    labels: tuple[str, ...]  # likeliest first; none for a word that only stands inside longer rules


class BracketFault(NamedTuple):
    brackets: tuple[Bracket, ...]  # no tree has all of these, and each of them is needed to make that so
    labels: tuple[str, ...]  # for a single bracket, what its words are in the sentence's trees


@dataclass(frozen=True)
class Diagnosis:
    """It holds unknown words, or else a fault in the brackets, or else a dead end and all that follows it here.

    Unknown words may have a nearest tree too.
    For several sentences it holds nothing: that they are several is the cause.
    """

    sentence: Sentence
    start: str
    unknown: tuple[UnknownWord, ...] = ()
    is_unspaced: bool = False  # the unknown words are all runs of characters that the grammar has
    bracket_fault: BracketFault | None = None
    dead_end: DeadEnd | None = None
    pieces: tuple[Piece, ...] = ()
    other_starts: tuple[str, ...] = ()
    lacks_lexicon: bool = False
    missing_bar: MissingBar | None = None
    nearest: Nearest | None = None
    phrase: Phrase | None = None
    has_lemmas: bool = False
    gaps: tuple[str, ...] = GAP_FEATURES

    @property
    def clashes(self) -> tuple[Clash, ...]:
        return tuple(clash for repair in self.nearest.repairs for clash in repair.clashes) if self.nearest else ()

    @property
    def offered(self) -> Nearest | None:
        """The nearest tree, unless something else explains the failure better."""
        kinds = [repair.kind for repair in self.nearest.repairs] if self.nearest else []
        is_far = self.phrase and kinds not in ([Kind.MISSING_WORD], [Kind.FEATURES])
        return None if is_far or self.is_unspaced or self.lacks_lexicon or self.missing_bar else self.nearest


def diagnose(engine: Engine, forest: Forest, brief: bool = False) -> Diagnosis:
    """`forest` must have no parse. If `brief`, it costs about as much as a parse: no trees, and no whole grammar."""
    sentence, whole = forest.sentence, forest.without_brackets
    grammar = engine.grammar
    diagnosis = Diagnosis(sentence, grammar.start.name, has_lemmas=grammar.lemmas is not None, gaps=grammar.gaps)
    if sentence.parts:
        return diagnosis
    if sentence.unknown:
        distinct = list(dict.fromkeys(sentence.tokens[position] for position in sentence.unknown))
        near = {token: tuple(engine.vocabulary.suggest(token)) for token in distinct[:MOST_WORDS_LOOKED_UP]}
        unknown = (UnknownWord(position, near.get(sentence.tokens[position], ())) for position in sentence.unknown)
        is_unspaced = all(map(engine.vocabulary.is_run_of_characters, distinct))
        return replace(
            diagnosis,
            unknown=tuple(unknown),
            is_unspaced=is_unspaced,
            lacks_lexicon=lacks_lexicon(engine.grammar),
            missing_bar=find_missing_bar(engine.grammar, sentence.tokens),
            nearest=None if brief else find_nearest(engine, whole),
        )
    if whole.has_parse:
        return replace(diagnosis, bracket_fault=_bracket_fault(forest))
    covering = _scores(whole, 0, len(sentence.tokens)) if sentence.tokens else {}
    covering.pop(diagnosis.start, None)
    is_narrowed = engine.is_by_sentence or (brief and engine.grammar.lemmas)
    widest = whole if is_narrowed else engine.in_whole_grammar(whole)
    nearest = None if brief else find_nearest(engine, widest)
    to_beat = nearest.score if nearest and len(nearest.repairs) == 1 else -math.inf
    return replace(
        diagnosis,
        dead_end=None if is_narrowed else find_dead_end(engine, widest),
        pieces=_fewest_pieces(whole, _best_uses(grammar)),
        missing_bar=find_missing_bar(engine.grammar, sentence.tokens),
        other_starts=tuple(covering),
        nearest=nearest,
        phrase=None if brief else find_phrase(engine, whole.sentence, covering, to_beat),
    )


def _scores(forest: Forest, start: int, end: int) -> dict[str, float]:
    """The user's categories over a span, likeliest first, with the log weights of their best trees."""
    cell, scores = forest.chart().cell(start, end), dict[str, float]()
    for symbol in sorted(cell, key=lambda symbol: -cell[symbol]):
        if (category := forest.compiled.symbols[symbol]).role is Role.SHOWN:
            scores.setdefault(category.name, float(cell[symbol]))
    return scores


def _labels(forest: Forest, start: int, end: int) -> tuple[str, ...]:
    return tuple(_scores(forest, start, end))


def _bracket_fault(forest: Forest) -> BracketFault:
    def parses(*brackets: Bracket) -> bool:
        return Forest(forest.compiled, replace(forest.sentence, brackets=brackets)).has_parse

    needed = list(forest.sentence.brackets)
    for bracket in needed:
        if not parses(bracket):
            labels = _labels(forest.without_brackets, bracket.start, bracket.end)
            return BracketFault((bracket,), tuple(each for each in labels if parses(bracket._replace(label=each))))
    for index in reversed(range(len(needed))):
        if not parses(*needed[:index], *needed[index + 1 :]):
            del needed[index]
    return BracketFault(tuple(needed), ())


@lru_cache(1)
def _best_uses(grammar: Grammar) -> dict[str, float]:
    """By name, the log weight of the best rule that has the category on its right."""
    rules = sorted(grammar.rules, key=lambda rule: rule.weight) if grammar.weighted else []
    return {child.name: math.log(rule.weight) for rule in rules for child in categories_of(rule)}


def _fewest_pieces(forest: Forest, uses: dict[str, float]) -> tuple[Piece, ...]:
    """Of the covers with the fewest constituents, the one whose large ones are largest."""
    length, symbols = forest.layout.length, forest.compiled.symbols
    starts_before = [{end - 1} for end in range(length + 1)]
    for width, entries in forest.chart().entries.items() if length else ():
        for start, symbol in zip(entries.start.tolist(), entries.symbol.tolist(), strict=True):
            if symbols[symbol].role is Role.SHOWN:
                starts_before[start + width].add(start)
    # By end: the number of pieces, minus the sum of their squared widths, minus the last one's start.
    best = [(0, 0, 0)]
    for end in range(1, length + 1):
        best.append(min((best[at][0] + 1, best[at][1] - (end - at) ** 2, -at) for at in starts_before[end]))
    pieces, end = [], length
    while end:
        start = -best[end][2]
        # A category that hardly any sentence uses is an unlikely label, however well the words fit it.
        scores = {label: score + uses.get(label, 0.0) for label, score in _scores(forest, start, end).items()}
        pieces.append(Piece(start, end, tuple(sorted(scores, key=scores.__getitem__, reverse=True))))
        end = start
    return tuple(reversed(pieces))
