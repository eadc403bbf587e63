"""A shortest ambiguous sentence.

No method can tell of every grammar whether it is ambiguous, so this search is bounded. It lists the strings of each
symbol, from short to long, until one string is made in two ways. With the fewest words that the symbol needs around it,
its *context*, that string is an ambiguous sentence. Round n lists only the strings that are n words long with their
context, so the first sentence found is a shortest.

A string holds one character for each word. Of two words, if one can be all that the other can, only it is tried.
"""

import heapq
from collections import defaultdict
from dataclasses import dataclass, replace
from typing import NamedTuple

from pcyk.engine.compiled import CompiledGrammar
from pcyk.engine.forest import Forest
from pcyk.engine.parser import Engine
from pcyk.engine.tree import Reading
from pcyk.grammar.analysis import categories_of
from pcyk.grammar.model import STAND_IN, Rule, Word
from pcyk.maths.graphs import components, grouped
from pcyk.sentence.model import Sentence
from pcyk.sentence.shapes import is_shape

DEFAULT_MAX_LENGTH = 20
MOST_WORK = 2_000_000  # strings made and splits tried; no clock, so that every run gives the same answer
WORDS_IN_A_UNIT_OF_WORK = 40
MOST_RULES_OF_LEMMAS = 50_000

Sides = dict[int, list[tuple[int, ...]]]  # each symbol's right sides that hold no word


@dataclass(frozen=True)
class AmbiguitySearch:
    looked_to: int  # no sentence of at most this many words is ambiguous; -1 if the empty one is
    ran_out: bool = False  # of work, before the length asked for
    tokens: tuple[str, ...] | None = None
    count: int | float = 0
    readings: tuple[Reading, ...] = ()  # the best two


def shortest_ambiguous(engine: Engine, max_length: int = DEFAULT_MAX_LENGTH) -> AmbiguitySearch:
    lemmas = engine.grammar.lemmas
    listed, is_whole = lemmas.commonest_rules(MOST_RULES_OF_LEMMAS) if lemmas else ([], True)
    found = _first_ambiguous(engine, _Search(engine.compiled, listed), max_length)
    # With some of the words left out, finding no sentence of some length proves nothing.
    return found if is_whole else replace(found, looked_to=min(found.looked_to, 0), ran_out=True)


def _first_ambiguous(engine: Engine, search: "_Search", max_length: int) -> AmbiguitySearch:
    for length in range(max_length + 1):
        try:
            tokens = search.ambiguous_sentence(length)
        except _OutOfWork:
            return AmbiguitySearch(length - 1, ran_out=True)
        if tokens is not None:
            forest = Forest(engine.compiled, Sentence(" ".join(tokens), tokens, tuple((word,) for word in tokens)))
            return AmbiguitySearch(length - 1, False, tokens, forest.count, tuple(forest.best(2)))
    return AmbiguitySearch(max_length)


class _OutOfWork(Exception):
    pass


class _Shortest(NamedTuple):
    length: int
    side: tuple[int, ...]  # none for a word or the empty string


class _Context(NamedTuple):
    length: int
    parent: int  # -1 for the start symbol
    before: tuple[int, ...]
    after: tuple[int, ...]


class _Search:
    def __init__(self, compiled: CompiledGrammar, listed: list[Rule]) -> None:
        factored = compiled.factored
        self.cyclic, self.work = factored.cycle_group, 0
        self.sides: Sides = defaultdict(list)
        for rule in compiled.binarized.rules:
            if not (rule.rhs and isinstance(rule.rhs[0], Word)):
                self.sides[factored.numbers[rule.lhs]].append(
                    tuple(map(factored.numbers.__getitem__, categories_of(rule)))
                )
        lexical = [*(rule for rules in factored.lexicon.values() for rule in rules), *listed]
        can_be = {
            word.text: frozenset(factored.numbers[rule.lhs] for rule in rules)
            for word, rules in grouped(lexical, lambda rule: rule.rhs[0]).items()
            if isinstance(word, Word) and word != STAND_IN and not is_shape(word.text)
        }
        self.shortest = _shortest_strings(self.sides, frozenset().union(*can_be.values()))
        for sides in self.sides.values():
            sides[:] = [side for side in sides if all(child in self.shortest for child in side)]
        self.contexts = _shortest_contexts(self.sides, self.shortest, factored.start)

        self.words: list[str] = []
        self.letters: dict[int, list[str]] = defaultdict(list)  # by symbol
        self._choose_words({word: symbols.intersection(self.contexts) for word, symbols in can_be.items()})
        # Over the same words, a symbol comes after those that it can be made of.
        rank = {symbol: index for index, group in enumerate(components(factored.below)) for symbol in group}
        self.order = sorted(self.contexts, key=lambda symbol: (-self.contexts[symbol].length, rank.get(symbol, -1)))
        self.strings: dict[int, dict[int, set[str]]] = defaultdict(dict)  # by symbol and length

    def _choose_words(self, can_be: dict[str, frozenset[int]]) -> None:
        first_words: dict[frozenset[int], str] = {}
        for word, symbols in can_be.items():
            first_words.setdefault(symbols, word)
        chosen: dict[int, list[frozenset[int]]] = defaultdict(list)
        for symbols in sorted(filter(None, first_words), key=len, reverse=True):
            if not any(symbols <= wider for wider in min((chosen[symbol] for symbol in symbols), key=len)):
                for symbol in symbols:
                    chosen[symbol].append(symbols)
                    self.letters[symbol].append(chr(len(self.words)))
                self.words.append(first_words[symbols])

    def ambiguous_sentence(self, total: int) -> tuple[str, ...] | None:
        """One of `total` words. All shorter lengths must have been tried."""
        self._spend(1 + len(self.order))
        for symbol in self.order:
            length = total - self.contexts[symbol].length
            if length >= self.shortest[symbol].length:
                twice = self._spelled((symbol,)) if symbol in self.cyclic else self._list_strings(symbol, length)
                if twice is not None:
                    return tuple(self.words[ord(letter)] for letter in self._in_context(symbol, twice))
        return None

    def _list_strings(self, symbol: int, length: int) -> str | None:
        """Stops at a string that is made twice, and returns it."""
        made = set(self.letters[symbol] if length == 1 else ())
        for side in self.sides[symbol]:
            for firsts, seconds in self._halves(side, length):
                self._spend(len(firsts) * len(seconds) * (1 + length // WORDS_IN_A_UNIT_OF_WORK))
                more = {first + second for first in firsts for second in seconds}
                if not made.isdisjoint(more):
                    return min(made & more)
                made |= more
        if made:
            self.strings[symbol][length] = made
        return None

    def _halves(self, side: tuple[int, ...], length: int) -> list[tuple[set[str], set[str]]]:
        """For each split, the strings before it and after it. A missing child counts as empty."""
        left, right = [*(self.strings[child] for child in side), {0: {""}}, {0: {""}}][:2]
        self._spend(1 + len(right))
        return [(left[length - width], seconds) for width, seconds in right.items() if length - width in left]

    def _spend(self, work: int) -> None:
        self.work += work
        if self.work > MOST_WORK:
            raise _OutOfWork

    def _in_context(self, symbol: int, string: str) -> str:
        while symbol >= 0:
            _, symbol, before, after = self.contexts[symbol]
            string = self._spelled(before) + string + self._spelled(after)
        return string

    def _spelled(self, symbols: tuple[int, ...]) -> str:
        """A shortest string of these symbols."""
        letters, stack = [], list(reversed(symbols))
        while stack:
            symbol = stack.pop()
            length, side = self.shortest[symbol]
            if length and side:
                stack += reversed(side)
            elif length:
                letters.append(self.letters[symbol][0])
        return "".join(letters)


def _shortest_strings(sides: Sides, lexical: frozenset[int]) -> dict[int, _Shortest]:
    """Knuth's (1977) generalization of Dijkstra's algorithm."""
    queue: list[tuple[int, tuple[int, ...], int]] = [(1, (), symbol) for symbol in lexical]
    uses = defaultdict(list)
    for head, own in sides.items():
        queue += [(0, (), head)] if () in own else []
        for side in own:
            for child in set(side):
                uses[child].append((head, side))
    heapq.heapify(queue)
    shortest: dict[int, _Shortest] = {}
    while queue:
        length, side, symbol = heapq.heappop(queue)
        if symbol not in shortest:
            shortest[symbol] = _Shortest(length, side)
            for head, side in uses[symbol]:
                if head not in shortest and all(child in shortest for child in side):
                    heapq.heappush(queue, (sum(shortest[child].length for child in side), side, head))
    return shortest


def _shortest_contexts(sides: Sides, shortest: dict[int, _Shortest], start: int) -> dict[int, _Context]:
    queue = [(_Context(0, -1, (), ()), start)] if start in shortest else []
    contexts: dict[int, _Context] = {}
    while queue:
        context, symbol = heapq.heappop(queue)
        if symbol not in contexts:
            contexts[symbol] = context
            for side in sides[symbol]:
                for place, child in enumerate(side):
                    before, after = side[:place], side[place + 1 :]
                    length = context.length + sum(shortest[sister].length for sister in before + after)
                    heapq.heappush(queue, (_Context(length, symbol, before, after), child))
    return contexts
