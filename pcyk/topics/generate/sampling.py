"""Random sentences, each as likely as its weight among the sentences that are short enough.

Expanding the start symbol at random may never stop, and throwing away long tries may take for ever. So a length is
drawn first, from a table of weights by length. Each symbol then knows how many words it must cover, and draws its
rule and its split among those that give that many. Nothing is ever thrown away.
"""

import math
import random
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from functools import cached_property, lru_cache
from itertools import count
from typing import NamedTuple

import numpy as np

from pcyk.advice import CHECK, Advice, Setting
from pcyk.cnf.empties import EmptyRule, best_empty_trees
from pcyk.cnf.factored import Factored
from pcyk.cnf.reshape import binarize, isolate_words
from pcyk.engine.parser import Engine
from pcyk.engine.tree import Leaf, Node
from pcyk.engine.weights import Weights
from pcyk.errors import InputError, LimitError, Problem
from pcyk.grammar.analysis import productive
from pcyk.grammar.model import STAND_IN, Category, Grammar, Role, Rule, Word
from pcyk.maths.graphs import grouped, reachable_from
from pcyk.maths.linear import Floats, Paths, log_times
from pcyk.sentence.shapes import is_shape
from pcyk.topics.generate.lengths import LengthTable

DEFAULT_MAX_LENGTH = 20

# A cycle over the same words, or over none, can go round millions of times. It is cut short after this many rules,
# which changes the tree and leaves the sentence's chances as they are.
LONGEST_DETOUR = 200


class Sample(NamedTuple):
    tokens: tuple[str, ...]
    tree: Node | None  # where trees were asked for


class Generator:
    """Without `max_length`, the bound is DEFAULT_MAX_LENGTH, or twice the shortest sentence where that is more."""

    def __init__(self, engine: Engine, max_length: int | None = None) -> None:
        self.limits, self.lemmas = engine.limits, engine.grammar.lemmas
        grammar = _without_guesses(engine.plain)
        weights = Weights(engine.compiled.factored if grammar is engine.plain else _factored(grammar))
        self.max_length = _checked_length(max_length, weights.shortest_sentence(), grammar)
        self.table = LengthTable(weights, self.max_length)
        # Where even sentences of one length weigh infinitely much, there is nothing to draw them by.
        self.rescaled = bool(self.table.sentences.max() == np.inf)
        if self.rescaled:
            weights = Weights(_factored(_rescaled(grammar)))
            self.table = LengthTable(weights, self.max_length)
        self.weights, self.factored = weights, weights.factored
        self.diverges = bool(weights.mass[self.factored.start] == np.inf)

        words = (rule for rules in self.factored.lexicon.values() for rule in rules)
        self._words_of = grouped(words, lambda rule: self.factored.numbers[rule.lhs])
        self._binary_of = grouped(range(len(weights.head)), lambda index: self.factored.binary[index].head)
        self._steps_of = grouped(range(len(self.factored.steps)), lambda index: self.factored.steps[index].parent)
        self._empty_rules_of = grouped(self.factored.empty_rules, lambda rule: rule.head)
        self._step_odds, self._direct_odds = lru_cache(4096)(self._weigh_steps), lru_cache(2048)(self._weigh_direct)
        self._empty_odds, self._listed = lru_cache(4096)(self._weigh_empty), lru_cache(512)(self._weigh_listed)

    def samples(self, seed: int | None = None, trees: bool = False) -> Iterator[Sample]:
        """Without end. A seed gives the same sentences with trees as without."""
        chance = random.Random(None if seed is None else str(seed))  # as a number, -1 would be the same seed as 1
        empty_chance = random.Random(chance.random())
        lengths = _odds(self.table.sentences)
        while True:
            rules = self._derivation(_draw(lengths, chance), chance, empty_chance if trees else None)
            tokens = tuple(word.text for rule in rules for word in rule.rhs if isinstance(word, Word))
            yield Sample(tokens, _tree(rules) if trees else None)

    def _derivation(self, length: int, chance: random.Random, empty_chance: random.Random | None) -> list[Rule]:
        """The rules, parents first and left to right. Without `empty_chance`, empty constituents are left out."""
        rules: list[Rule] = []

        def add_empty(symbol: int) -> None:
            if empty_chance:
                self._add_empty_tree(symbol, empty_chance, rules)

        waiting = [(self.factored.start, length)]
        while waiting:
            symbol, length = waiting.pop()
            if not length:
                add_empty(symbol)
                continue
            for index in self._chain(symbol, length, chance):
                _, symbol, rule, empty, empty_first = self.factored.steps[index]
                rules.append(rule)
                if empty is not None and empty_first:
                    add_empty(empty)
                elif empty is not None:
                    waiting.append((empty, 0))
            choice = _draw(self._direct_odds(symbol, length), chance)
            if length == 1:
                rule = self._words_of[symbol][choice]
                if rule.rhs == (STAND_IN,):
                    listed, odds = self._listed(rule.lhs)
                    rule = listed[_draw(odds, chance)]
                rules.append(rule)
            else:
                split, which = divmod(choice, len(self._binary_of[symbol]))
                left, right, _, rule = self.factored.binary[self._binary_of[symbol][which]]
                rules.append(rule)
                waiting += [(right, length - split - 1), (left, split + 1)]
        return rules

    def _weigh_listed(self, category: Category) -> tuple[list[Rule], Floats]:
        rules = self.lemmas.words_under(category) if self.lemmas else []
        return rules, _odds(np.log([rule.weight for rule in rules]))

    def _weigh_direct(self, symbol: int, length: int) -> Floats:
        if length == 1:
            return _odds(np.log([rule.weight for rule in self._words_of[symbol]]))
        own, weights = np.array(self._binary_of[symbol]), self.weights
        return _odds((weights.binary[own] + self.table.splits(length, weights.left[own], weights.right[own])).ravel())

    def _weigh_steps(self, symbol: int, length: int) -> Floats:
        """Each of the symbol's unit steps, and last, taking none."""
        steps = self.weights.steps.only(np.array(self._steps_of[symbol]))
        below = log_times(steps.log_weight, self.table.total[length, steps.target])
        return _odds(np.append(below, self.table.direct[length, symbol]))

    def _weigh_empty(self, symbol: int) -> Floats:
        own, empty = self._empty_rules_of[symbol], self.weights.empty
        return _odds(np.array([math.log(each.rule.weight) + sum(empty[list(each.children)]) for each in own]))

    def _chain(self, symbol: int, length: int, chance: random.Random) -> list[int]:
        """The unit steps down to the symbol whose word or binary rule comes next."""
        chain: list[int] = []
        while own := self._steps_of.get(symbol):
            if len(chain) == LONGEST_DETOUR:
                return chain + self._shortcut(symbol, length, chance)
            choice = _draw(self._step_odds(symbol, length), chance)
            if choice == len(own):
                break
            chain.append(own[choice])
            symbol = self.factored.steps[own[choice]].child
        return chain

    def _shortcut(self, top: int, length: int, chance: random.Random) -> list[int]:
        """Draw where the chain would have ended, and go there by the shortest way."""
        start = np.where(np.arange(self.weights.size) == top, 0.0, -np.inf)
        symbol = _draw(_odds(log_times(self._chains.sums(start), self.table.direct[length])), chance)
        reached_by: dict[int, int] = {}
        for parent in reachable_from([top], self.factored.below):
            for index in self._steps_of.get(parent, ()):
                reached_by.setdefault(self.factored.steps[index].child, index)
        chain = []
        while symbol != top:
            chain.append(reached_by[symbol])
            symbol = self.factored.steps[chain[-1]].parent
        return chain[::-1]

    @cached_property
    def _chains(self) -> Paths:
        return Paths(self.weights.size, self.weights.steps)

    def _add_empty_tree(self, symbol: int, chance: random.Random, rules: list[Rule]) -> None:
        waiting = [symbol]
        for size in count():
            if not waiting:
                return
            if len(rules) > self.limits.rules:
                cause = f"A generated tree has over {self.limits.rules:,} nodes, most of them empty."
                raise LimitError(cause, "rules", 10 * self.limits.rules)
            symbol = waiting.pop()
            if size < LONGEST_DETOUR:
                chosen = self._empty_rules_of[symbol][_draw(self._empty_odds(symbol), chance)]
            else:
                chosen = self._ways_out[symbol]
            rules.append(chosen.rule)
            waiting += chosen.children[::-1]

    @cached_property
    def _ways_out(self) -> dict[int, EmptyRule]:
        """For each nullable symbol, a rule that leads to no cycle: its children were all found before it."""
        order = {symbol: place for place, symbol in enumerate(best_empty_trees(self.factored.empty_rules))}
        return {
            symbol: min(own, key=lambda rule: max((order[child] for child in rule.children), default=-1))
            for symbol, own in self._empty_rules_of.items()
        }


def _odds(logs: Floats) -> Floats:
    """Running totals, to draw from."""
    running: Floats = np.exp(logs - logs.max()).cumsum()
    return running


def _draw(odds: Floats, chance: random.Random) -> int:
    return int(odds.searchsorted(chance.random() * odds[-1], "right"))


def _checked_length(asked: int | None, shortest: int | None, grammar: Grammar) -> int:
    if shortest is None:
        cause = f"The grammar has no sentences: no tree of {grammar.start.name} ever comes down to words alone."
        remedy = Advice(CHECK._replace(command="pcyk check"), " shows which categories never finish.")
        raise InputError(Problem(cause, remedy, grammar.origin))
    if asked is not None and asked < shortest:
        cause = f"No sentence is that short: the shortest has {shortest:,} word{'s' * (shortest != 1)}."
        remedy = Advice("Give a ", Setting("max_length"), f" of at least {shortest}.")
        raise InputError(Problem(cause, remedy, grammar.origin))
    return max(DEFAULT_MAX_LENGTH, 2 * shortest) if asked is None else asked


def _factored(plain: Grammar) -> Factored:
    return Factored(binarize(isolate_words(plain)))


def _without_guesses(plain: Grammar) -> Grammar:
    """Entries such as `<unk>` are no words. They stay only where a category could not do without them."""
    is_guess = [any(type(each) is Word and is_shape(each.text) for each in rule.rhs) for rule in plain.rules]
    if not any(is_guess):
        return plain

    def kept_for(needy: set[Category]) -> Grammar:
        pairs = zip(plain.rules, is_guess, strict=True)
        return replace(plain, rules=tuple(rule for rule, guesses in pairs if not guesses or rule.lhs in needy))

    heads = {rule.lhs for rule in plain.rules}
    # A category counts as one, whatever its features, unless that would leave no sentence.
    with_words = {rule.lhs.name for rule in kept_for(set()).rules}
    grammar = kept_for({head for head in heads if head.name not in with_words})
    finishing = productive(grammar)
    return grammar if plain.start in finishing else kept_for(heads - finishing.keys())


def _rescaled(plain: Grammar) -> Grammar:
    """No category's weights sum to more than 0.99, so every sum is finite."""
    totals: dict[Category, float] = defaultdict(float)
    for rule in plain.rules:
        totals[rule.lhs] += rule.weight
    rules = (rule._replace(weight=rule.weight / max(1.0, totals[rule.lhs] / 0.99)) for rule in plain.rules)
    return replace(plain, rules=tuple(rules))


@dataclass
class _OpenNode:
    category: Category
    start: int
    to_come: int = 0  # symbols still to be expanded, those of spliced helpers included
    children: list[Node | Leaf] = field(default_factory=list)


def _tree(rules: list[Rule]) -> Node:
    """From rules in the order of a derivation. A helper's children go straight to its parent."""
    path, position = [_OpenNode(rules[0].lhs, 0, to_come=1)], 0
    for rule in rules:
        path[-1].to_come -= 1
        if rule.lhs.role is Role.SHOWN:
            path.append(_OpenNode(rule.lhs, position))
        for symbol in rule.rhs:
            if isinstance(symbol, Word):
                path[-1].children.append(Leaf(symbol.text, position))
                position += 1
            else:
                path[-1].to_come += 1
        while len(path) > 1 and not path[-1].to_come:
            done = path.pop()
            path[-1].children.append(Node(done.category, done.start, position, tuple(done.children)))
    top = path[0].children
    # A hidden start symbol has no parent to be spliced into.
    return top[0] if len(top) == 1 and isinstance(top[0], Node) else Node(rules[0].lhs, 0, position, tuple(top))
