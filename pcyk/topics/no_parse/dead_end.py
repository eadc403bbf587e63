"""The first word at which no sentence of the grammar can go on.

The chart says what the words can be, from the bottom up. Reading it from left to right adds what is *predicted*: the
symbols that can begin at a gap, in some sentence that starts with the words before it. The start symbol is predicted
at gap 0. If A is predicted at i, then for `A -> B C` so is B, and C is predicted wherever a B from i ends.
Rules that can never be finished take no part, which makes the answer exact.
"""

from collections import Counter
from dataclasses import dataclass
from functools import lru_cache

import numpy as np

from pcyk.engine.forest import Forest
from pcyk.engine.parser import Engine
from pcyk.engine.rows import ranges
from pcyk.grammar.analysis import productive
from pcyk.grammar.model import STAND_IN, Category, Role, Word
from pcyk.maths.graphs import reachable_from
from pcyk.sentence.shapes import is_shape


@dataclass(frozen=True)
class DeadEnd:
    position: int  # of the word; the sentence's length if it stops too early
    categories: tuple[str, ...]  # the word classes that could have come there, largest first
    words: tuple[str, ...]  # and the words that rules name themselves
    could_end: bool  # the words before it are a sentence
    found: tuple[str, ...]  # the classes of the word that is there


def find_dead_end(engine: Engine, forest: Forest) -> DeadEnd:
    """For a sentence without brackets, unknown words or a parse."""
    predictor, compiled, length = _predictor(engine), engine.compiled, forest.layout.length
    start = compiled.factored.start
    waiting = np.zeros((length + 1, len(compiled.symbols)), bool)  # [gap, symbol]: wanted by a rule under way
    waiting[0, start] = predictor.finishes[start]
    starts, ends, symbols = _entries(forest)
    for gap in range(length + 1):
        wanted = np.flatnonzero(waiting[gap]).tolist()
        predicted = np.zeros(len(compiled.symbols), bool)
        predicted[reachable_from(wanted, predictor.first_children)] = True
        if gap == length or not predicted[list(forest.layout.lexical[gap])].any():
            break
        here = slice(*starts.searchsorted((gap, gap + 1)))
        counts = predictor.rule_count[symbols[here]]
        rules = ranges(predictor.first_rule[symbols[here]], counts)
        usable = predicted[compiled.head[rules]] & predictor.finishes[compiled.right[rules]]
        waiting[ends[here].repeat(counts)[usable], compiled.right[rules[usable]]] = True

    found = [compiled.symbols[symbol] for symbol in forest.layout.lexical[gap]] if gap < length else []
    literal = [
        word
        for symbol, word in predictor.literal_words
        if predicted[symbol] and (waiting[gap, symbol] or word in predictor.named_by_rules)
    ]
    return DeadEnd(
        gap,
        tuple(dict.fromkeys(name for symbol, name in predictor.word_classes if predicted[symbol])),
        tuple(dict.fromkeys(literal)),
        gap > 0 and start in forest.chart().cell(0, gap),
        tuple(dict.fromkeys(category.name for category in found if category.role is Role.SHOWN)),
    )


def _entries(forest: Forest) -> np.ndarray:
    """Rows of starts, ends and symbols: the chart's entries in order of their start."""
    if not forest.layout.length:
        return np.zeros((3, 0), np.intp)
    columns = [(each.start, each.start + width, each.symbol) for width, each in forest.chart().entries.items()]
    entries = np.concatenate(columns, axis=1)
    return entries[:, entries[0].argsort()]


class _Predictor:
    def __init__(self, engine: Engine) -> None:
        compiled, factored = engine.compiled, engine.compiled.factored
        self.finishes = np.zeros(len(compiled.symbols), bool)
        self.finishes[[factored.numbers[category] for category in productive(compiled.binarized)]] = True
        self.rule_count = np.bincount(compiled.left, minlength=len(compiled.symbols))
        self.first_rule = self.rule_count.cumsum() - self.rule_count
        self.first_children = compiled.left_corners.downwards(self.finishes)

        def is_class(category: Category) -> bool:
            """To be told that a sentence was expected is no help, so the start symbol's words are named instead."""
            return category.role is Role.SHOWN and category.name != engine.grammar.start.name

        # The "ice" of the entry "ice cream" is not worth naming beside N, its class.
        sizes: Counter[str] = Counter()
        self.named_by_rules: set[str] = set()
        for lhs, rhs, *_ in engine.grammar.rules:
            if len(rhs) == 1 and isinstance(rhs[0], Word) and is_class(lhs):
                sizes[lhs.name] += 1
            else:
                self.named_by_rules.update(word.text.split(" ")[0] for word in rhs if isinstance(word, Word))
        classes = dict.fromkeys(
            (factored.numbers[lhs], lhs.name)
            for lhs, rhs, *_ in engine.plain.rules
            if rhs and lhs.name in sizes and all(isinstance(symbol, Word) for symbol in rhs)
        )
        self.word_classes = sorted(classes, key=lambda pair: -sizes[pair[1]])
        self.literal_words = [
            (factored.numbers[rule.lhs], word)
            for word, rules in factored.lexicon.items()
            for rule in rules
            if not is_class(rule.lhs) and not is_shape(word) and word != STAND_IN.text
        ]


_predictor = lru_cache(2)(_Predictor)
