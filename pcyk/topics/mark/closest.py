"""The reading that is most like a student's tree, found in the chart without listing any.

Two trees are as far apart as the number of nodes, each a label over a span, that only one of them has. That can be
added up from the top of a reading down. An *item* is a chart entry, together with how many of the student's nodes over
the same span have been dealt with above it. A node of the reading either matches the next of those or is extra, and a
split loses the student's nodes that reach across it. The cheapest tree of items is then the closest reading.

To check the empty constituents that the student drew, each of them counts as a token that only an empty rule can take.
So spans here are of *places*: the gaps between the words and those tokens.
"""

import heapq
import math
from collections import defaultdict
from collections.abc import Iterator
from functools import cache
from typing import NamedTuple

from pcyk.engine.budget import Meter
from pcyk.engine.forest import Forest
from pcyk.engine.tree import Leaf, Node
from pcyk.grammar.model import Category, Role, Rule
from pcyk.maths.graphs import cheapest_trees, grouped
from pcyk.topics.mark.submission import Phrase

# Costs are whole numbers, and so add exactly. Among equally close readings, the least is left unsaid about the first:
# it has the features that were written, and no empty constituents but those drawn. Then comes probability.
DIFFERENT, UNSAID, NAT = 1 << 100, 1 << 70, 1 << 44
WAY_SIZE = 500  # bytes

Span = tuple[int, int]


class Item(NamedTuple):
    symbol: int
    first: int
    last: int
    dealt_with: int = 0


class Way(NamedTuple):
    children: tuple[Item, ...]
    cost: int
    rule: Rule
    phrase: Phrase | None  # the student's node that it matches


class Closest(NamedTuple):
    tree: Node
    log_weight: float
    phrases: dict[Node, Phrase]  # the nodes that the two trees share
    extra: list[Node]  # those with words that the student lacks, mothers first


def exact_reading(forest: Forest, root: Phrase, with_empties: bool = True) -> Closest | None:
    """The likeliest reading that is this very tree."""
    return _Search(forest, root, with_empties, is_exact=True).best(0) if forest.has_parse else None


def closest_reading(forest: Forest, root: Phrase) -> Closest | None:
    """Most trees are nearly right, and a search for few differences is far smaller."""
    if not forest.has_parse:
        return None
    search, most = _Search(forest, root, with_empties=False, is_exact=False), 1
    while not (found := search.best(most)):
        most *= 2
    return found


class _Search:
    def __init__(self, forest: Forest, root: Phrase, with_empties: bool, is_exact: bool) -> None:
        self.forest, self.factored, self.is_exact = forest, forest.compiled.factored, is_exact
        self.gap_of = [0]  # [place]
        self.chains: dict[Span, list[Phrase]] = defaultdict(list)  # the student's nodes over a span, from the top
        self.sealed: list[Span] = []  # triangles and empty constituents, inside which anything goes
        self._lay_out(root, with_empties)
        self.places = grouped(range(len(self.gap_of)), self.gap_of.__getitem__)
        self.steps_from = grouped(self.factored.steps, lambda step: step.parent)
        self.empty_rules = grouped(self.factored.empty_rules, lambda rule: rule.head)
        self.cell = cache(self._cell)
        self.lost, self.is_inside = cache(self._lost), cache(self._is_inside)

    def _lay_out(self, root: Phrase, with_empties: bool) -> None:
        start = self.forest.compiled.binarized.start
        stack: list[tuple[Phrase | int, int | None]] = [(root, None)]
        while stack:
            item, first = stack.pop()
            if isinstance(item, int):
                self.gap_of.append(item + 1)
            elif first is not None:
                span = (first, len(self.gap_of) - 1)
                # A hidden start symbol with several children shows as the root.
                is_hidden = item is root and start.role is not Role.SHOWN and item.label == start.name
                if item.label and not (is_hidden and [type(child) for child in item.children] != [Phrase]):
                    self.chains[span].insert(0, item)
                if item.is_triangle or not item.children:
                    self.sealed.append(span)
            elif with_empties or item.start < item.end:
                stack += [(item, len(self.gap_of) - 1), *((child, None) for child in reversed(item.children))]
                self.gap_of += [] if item.children else [item.start]

    def best(self, most: int) -> Closest | None:
        """If some reading differs in at most so many nodes. No item is looked at that takes more to reach."""
        top = Item(self.factored.start, 0, len(self.gap_of) - 1)
        meter, waiting = Meter(self.forest.layout.budget), [(0, top)]
        ways: dict[Item, list[Way]] = {}
        while waiting:
            spent, item = heapq.heappop(waiting)
            if item not in ways:
                ways[item] = list(self._ways(item, most - spent))
                meter.add(WAY_SIZE * (1 + len(ways[item])))
                for way in ways[item]:
                    for child in way.children:
                        if child not in ways:
                            heapq.heappush(waiting, (spent + way.cost // DIFFERENT, child))
        items = list(ways)
        numbers = {item: number for number, item in enumerate(items)}
        terms = [
            (numbers[item], [numbers[each] for each in way.children], way.cost) for item in items for way in ways[item]
        ]
        cheapest = {items[number]: cost for number, cost in cheapest_trees(terms).items()}
        if top not in cheapest or cheapest[top] // DIFFERENT > most:
            return None
        # Children that were settled earlier cannot lead round a cycle.
        settled = {item: order for order, item in enumerate(cheapest)}
        chosen, stack = [], [top]
        while stack:
            item = stack.pop()
            ready = (
                way for way in ways[item] if all(settled.get(child, math.inf) < settled[item] for child in way.children)
            )
            way = min(ready, key=lambda way: way.cost + sum(cheapest[child] for child in way.children))
            chosen.append((item, way))
            stack += reversed(way.children)
        return self._restored(chosen)

    def _ways(self, item: Item, most: int) -> Iterator[Way]:
        span = (item.first, item.last)
        length = len(self.chains.get(span, ()))
        for dealt_with, own_cost, phrase in self._matches(item):
            if own_cost // DIFFERENT > most:
                continue
            for rule, parts in self._divisions(item.symbol, *span, most - own_cost // DIFFERENT):
                cost = own_cost + round(-math.log(rule.weight) * NAT)
                children = tuple(part._replace(dealt_with=dealt_with) if part[1:3] == span else part for part in parts)
                if not any(part[1:3] == span for part in parts):
                    cost += DIFFERENT * (length - dealt_with + (self.lost(*span, parts[0].last) if parts else 0))
                if cost // DIFFERENT <= most:
                    yield Way(children, cost, rule, phrase)

    def _matches(self, item: Item) -> Iterator[tuple[int, int, Phrase | None]]:
        """What its node can be in the student's tree: how many nodes that deals with, the cost, and which node."""
        category, span = self.factored.symbols[item.symbol], (item.first, item.last)
        chain = self.chains.get(span, [])
        if category.role is not Role.SHOWN or self.is_inside(*span, item.dealt_with == len(chain)):
            yield item.dealt_with, 0, None
            return
        is_empty = self.gap_of[item.first] == self.gap_of[item.last]
        yield item.dealt_with, UNSAID * self.is_exact if is_empty else DIFFERENT, None
        for skipped, phrase in enumerate(chain[item.dealt_with :]):
            if phrase.allows(category) if self.is_exact else phrase.is_named(category):
                unsaid = phrase.vagueness(category)
                yield item.dealt_with + skipped + 1, DIFFERENT * skipped + UNSAID * unsaid * self.is_exact, phrase

    def _is_inside(self, first: int, last: int, is_below_chain: bool) -> bool:
        spans = (span for span in self.sealed if is_below_chain or span != (first, last))
        return any(start <= first and last <= end and start < last and first < end for start, end in spans)

    def _lost(self, first: int, last: int, split: int) -> int:
        spans = (span for span in self.chains if first <= span[0] < split < span[1] <= last and span != (first, last))
        return sum(len(self.chains[span]) for span in spans)

    def _cell(self, start: int, end: int) -> tuple[set[int], set[int]]:
        """All its symbols, and those that a word or two children make."""
        chart = self.forest.chart()
        return set(chart.cell(start, end)), set(chart.cell(start, end, direct=True))

    def _divisions(self, symbol: int, first: int, last: int, most_lost: int) -> list[tuple[Rule, tuple[Item, ...]]]:
        """Each rule that builds the symbol there, with its children."""
        start, end = self.gap_of[first], self.gap_of[last]
        found: list[tuple[Rule, tuple[Item, ...]]] = []

        def divide(rule: Rule, left: int, right: int, gap: int) -> None:
            for split in self.places[gap]:
                if first <= split <= last and self.lost(first, last, split) <= most_lost:
                    found.append((rule, (Item(left, first, split), Item(right, split, last))))

        if start == end:
            for _, children, rule in self.empty_rules.get(symbol, ()):
                if len(children) == 2:
                    divide(rule, children[0], children[1], start)
                elif children or last - first <= 1:
                    found.append((rule, tuple(Item(child, first, last) for child in children)))
            return found
        present, direct = self.cell(start, end)
        for _, child, rule, empty, empty_first in self.steps_from.get(symbol, ()):
            if child in present and empty is None:
                found.append((rule, (Item(child, first, last),)))
            elif child in present and empty is not None:
                divide(rule, *((empty, child, start) if empty_first else (child, empty, end)))
        if end - start == 1:
            if last - first == 1 and symbol in self.forest.layout.lexical[start]:
                found.append((self.forest.layout.lexical[start][symbol], ()))
        elif symbol in direct or symbol >= self.factored.core:
            rules, splits, _ = self.forest.chart().back_pointers(symbol, start, end)
            for number, gap in zip(rules.tolist(), splits.tolist(), strict=True):
                left, right, _, rule = self.factored.binary[number]
                divide(rule, left, right, gap)
        return found

    def _restored(self, chosen: list[tuple[Item, Way]]) -> Closest:
        """`chosen` has mothers first. A helper's children are spliced into its mother."""
        phrases, extra, tokens = {}, [], self.forest.sentence.tokens
        pieces: list[tuple[Node | Leaf, ...]] = []
        for item, way in reversed(chosen):
            start, end, category = self.gap_of[item.first], self.gap_of[item.last], way.rule.lhs
            children = tuple(child for _ in way.children for child in pieces.pop())
            if way.rule.rhs and not way.children:
                children = (Leaf(tokens[start], start),)
            if category.role is Role.SHOWN:
                children = (node := Node(category, start, end, children),)
                span = (item.first, item.last)
                if way.phrase:
                    phrases[node] = way.phrase
                elif start < end and not self.is_inside(*span, item.dealt_with == len(self.chains.get(span, ()))):
                    extra.append(node)
            pieces.append(children)
        top = pieces[0]
        start_symbol: Category = self.forest.compiled.binarized.start
        tree = top[0] if len(top) == 1 and isinstance(top[0], Node) else Node(start_symbol, 0, len(tokens), top)
        return Closest(tree, sum(math.log(way.rule.weight) for _, way in chosen), phrases, extra[::-1])
