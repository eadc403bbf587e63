"""Reading the table off the chart that the parser filled.

The chart is read from the widest cell down. By the time a cell's turn comes, every back-pointer into it has been
seen, so it is known which of its entries belong to a full parse and which of its helpers are needed.
"""

import math
from collections import defaultdict
from collections.abc import Iterator
from itertools import product
from typing import NamedTuple

from pcyk.cnf.empties import score_of
from pcyk.cnf.factored import Factored
from pcyk.engine.forest import Forest
from pcyk.engine.parser import Engine
from pcyk.errors import LimitError
from pcyk.grammar.model import Role
from pcyk.limits import Limits
from pcyk.maths.graphs import grouped, reachable_from
from pcyk.maths.semirings import BEST
from pcyk.topics.table.model import BackPointer, Child, Empty, Entry, Label, Span, Table

RULES_PER_BACK_POINTER = 5  # what one costs, against the `rules` limit
BACK_POINTER_SIZE = 1500  # bytes, until it has been written out
TIE_DIGITS = 10

Place = tuple[int, int, int]  # a node of the cell's chains (see engine/chains.py), start, end


class _Way(NamedTuple):
    children: tuple[Place, ...]
    log_weight: float
    log_prob: float


def cyk_table(engine: Engine, forest: Forest, *, features: bool = False) -> Table:
    """Without `features`, the instances of a category share one entry."""
    return TableReader(engine, forest, features).table()


def blank_table(engine: Engine, forest: Forest) -> Table:
    _check_length(forest, engine.limits)
    start = Label(engine.grammar.start.name)
    return Table(forest.sentence, start, False, False, {}, {}, {}, frozenset(), {}, is_blank=True)


def _check_length(forest: Forest, limits: Limits) -> None:
    length = forest.layout.length
    splits = (length**3 - length) // 6
    if (cost := splits * RULES_PER_BACK_POINTER) > limits.rules:
        cause = f"The table for {length:,} words has {splits:,} splits, too many to show. Try a shorter sentence."
        raise LimitError(cause, "rules", cost)


def _labels(factored: Factored, features: bool) -> list[Label]:
    symbols = factored.symbols
    labels = [Label(str(each) if features else each.name, each.role is not Role.SHOWN) for each in symbols]
    for step in factored.steps:
        if symbols[step.parent].role is Role.CHOICE:
            labels[step.parent] = labels[step.child]._replace(name=symbols[step.child].name)
    if not features and any(category.features for category in symbols):
        # Prefixes that differ only in their children's features are one helper, named after the children.
        prefixes = {rule.head: rule for rule in factored.binary if symbols[rule.head].role is Role.PREFIX}
        for head, rule in prefixes.items():
            parts = [rule.right]
            while rule.left in prefixes:
                rule = prefixes[rule.left]
                parts.append(rule.right)
            names = (labels[part].name.lstrip("_") for part in [rule.left, *reversed(parts)])
            labels[head] = Label("_".join(names), helper=True)
    return labels


class TableReader:
    def __init__(self, engine: Engine, forest: Forest, features: bool) -> None:
        _check_length(forest, engine.limits)
        if forest.compiled is not forest.compiled.as_taught:
            forest = Forest(forest.compiled.as_taught, forest.sentence)
        self.forest, self.layout, self.limits = forest, forest.layout, engine.limits
        self.labels = _labels(forest.compiled.factored, features)
        self.factored, self.empty_trees = forest.compiled.factored, forest.compiled.empty_trees(False)
        self.roles = [category.role for category in self.factored.symbols]
        self.spans = [(i, j) for j in range(self.layout.length + 1) for i in range(j)]
        self.spans.sort(key=lambda span: (span[1] - span[0], span[0]))
        # A node's best log-probability, and minus how late its chain reaches it: a child ranks above its parent.
        self.ranks: dict[Span, dict[int, tuple[float, int]]] = {}
        self.needed: dict[Span, dict[int, None]] = defaultdict(dict)
        self.parsed: dict[Span, dict[int, None]] = defaultdict(dict)
        self.empty_children: dict[int, None] = {}
        self.ways: dict[Span, dict[int, list[_Way]]] = {}
        self.in_parse: dict[Span, set[int]] = {}
        self.work = 0

    def table(self) -> Table:
        start, length = self.factored.start, self.layout.length
        self.ranks = {span: self._rank(span) for span in self.spans}
        if self.forest.has_parse:
            (self.parsed[0, length] if length else self.empty_children)[start] = None
        cells = {span: self._read(span) for span in reversed(self.spans)}
        return Table(
            sentence=self.forest.sentence,
            start=self.labels[start],
            weighted=self.forest.weighted,
            has_parse=self.forest.has_parse,
            cells={span: cells[span] for span in self.spans if cells[span]},
            empties=self._empties(),
            rules=self._rules(),
            nullable=frozenset(self.labels[symbol] for symbol in self.empty_trees.best),
            present={span: {self.label((node, *span)) for node in self.ranks[span]} for span in self.spans},
        )

    def _rank(self, span: Span) -> dict[int, tuple[float, int]]:
        chart, chains = self.forest.chart(BEST), self.layout.chains(*span)
        ranks = {symbol: (value, 0) for symbol, value in chart.cell(*span).items() if symbol >= self.factored.core}
        for bottom, value in chart.cell(*span, direct=True).items():
            for order, (node, chain) in enumerate(chains.best_above(bottom).items()):
                rank = (value + chain, -order)
                ranks[node] = max(rank, ranks.get(node, rank))
        self.spend(len(ranks) // RULES_PER_BACK_POINTER)
        return ranks

    def symbol(self, place: Place) -> int:
        node, start, end = place
        return self.layout.bracketed[start, end].symbol_of[node] if (start, end) in self.layout.bracketed else node

    def label(self, place: Place) -> Label:
        return self.labels[self.symbol(place)]

    def _read(self, span: Span) -> list[Entry]:
        ranks, direct = self.ranks[span], self.forest.chart(BEST).cell(*span, direct=True)
        roles = {node: self.roles[self.symbol((node, *span))] for node in ranks}
        waiting = [node for node in ranks if roles[node] is Role.SHOWN] + [*self.needed[span], *self.parsed[span]]
        ways: dict[int, list[_Way]] = {}
        below: dict[int, list[int]] = {}
        for node in waiting:
            if node not in ways:
                ways[node] = list(self._ways(node, span, direct))
                below[node] = [child[0] for way in ways[node] for child in way.children if child[1:] == span]
                waiting += below[node]
                self.spend(len(ways[node]))

        in_parse = set(reachable_from(self.parsed[span], below))
        self.ways[span], self.in_parse[span] = ways, in_parse
        for node, own in ways.items():
            for child, start, end in (child for way in own for child in way.children):
                (self.needed[start, end] if start < end else self.empty_children)[child] = None
                if node in in_parse:
                    self.parsed[start, end][child] = None
        shown = sorted(node for node in ways if roles[node] is not Role.CHOICE)
        entries = [
            Entry(
                label,
                max(ranks[node][0] for node in nodes),
                not in_parse.isdisjoint(nodes),
                self._back_pointers([(way, node in in_parse) for node in nodes for way in ways[node]], span),
            )
            for label, nodes in grouped(shown, lambda node: self.label((node, *span))).items()
        ]
        return sorted(entries, key=lambda entry: entry.label.helper)

    def _ways(self, node: int, span: Span, direct: dict[int, float]) -> Iterator[_Way]:
        start, end = span
        chains, symbol = self.layout.chains(*span), self.symbol((node, *span))
        is_prefix = symbol >= self.factored.core
        if is_prefix or (symbol in direct and node in chains.exits.get(symbol, ())):
            if end - start == 1:
                yield _Way((), direct[symbol], direct[symbol])
            else:
                pointers = self.forest.chart(BEST).back_pointers(symbol, start, end)
                for index, split, value in zip(*(column.tolist() for column in pointers), strict=True):
                    left, right, _, rule = self.factored.binary[index]
                    yield from self._chosen([(left, start, split), (right, split, end)], rule.weight, value)
        for step in () if is_prefix else chains.steps_from.get(node, ()):
            if step.child in self.ranks[span]:
                children = [(step.child, start, end)]
                if step.empty is not None:
                    gap = start if step.empty_first else end
                    children.insert(0 if step.empty_first else 1, (step.empty, gap, gap))
                value = chains.step_value(step, BEST) + self.ranks[span][step.child][0]
                yield from self._chosen(children, step.rule.weight, value)

    def _chosen(self, children: list[Place], weight: float, value: float) -> Iterator[_Way]:
        """A choice among instances is no entry: a back-pointer leads straight to each instance."""
        log_weight = math.log(weight)
        if all(self.roles[self.symbol(child)] is not Role.CHOICE for child in children):
            yield _Way(tuple(children), log_weight, value)
            return
        for chosen in product(*map(self._members, children)):
            yield _Way(chosen, log_weight, log_weight + sum(map(self.value, chosen)))

    def _members(self, place: Place) -> list[Place]:
        node, start, end = place
        if self.roles[self.symbol(place)] is not Role.CHOICE:
            return [place]
        live = self.ranks[start, end] if start < end else self.empty_trees.best
        steps = self.layout.chains(start, end).steps_from[node]
        return [(step.child, start, end) for step in steps if step.child in live]

    def value(self, place: Place) -> float:
        node, start, end = place
        return self.ranks[start, end][node][0] if start < end else self.empty_trees.best[node]

    def _back_pointers(self, ways: list[tuple[_Way, bool]], span: Span) -> list[BackPointer]:
        def merit(pair: tuple[_Way, bool]) -> tuple[float, tuple[float, int]]:
            # Among equals, the unit step whose child ranks highest cannot lead back here.
            own_cell = (self.ranks[span][child[0]] for child in pair[0].children if child[1:] == span)
            return round(pair[0].log_prob, TIE_DIGITS), next(own_cell, (math.inf, 0))

        pointers: dict[tuple[tuple[Label, int, int], ...], BackPointer] = {}
        for way, in_parse in sorted(ways, key=merit, reverse=True):
            children = tuple(Child(self.label(child), *child[1:], self.value(child)) for child in way.children)
            key = tuple(child[:3] for child in children)
            if key not in pointers:
                pointers[key] = BackPointer(children, way.log_weight, way.log_prob, in_parse)
            elif in_parse:
                pointers[key] = pointers[key]._replace(in_parse=True)
        return list(pointers.values())

    def _empties(self) -> dict[Label, Empty]:
        best = self.empty_trees.best  # a symbol comes after the children of its best tree
        order = {symbol: index for index, symbol in enumerate(best)}
        children: dict[int, list[int]] = {}
        stands_for: dict[int, int] = {}  # a choice, for its best instance
        for symbol in best:
            rules = self.empty_trees.rules_of[symbol]
            earlier = [rule for rule in rules if all(order[child] < order[symbol] for child in rule.children)]
            rule = max(earlier, key=lambda rule: score_of(rule, best))
            children[symbol] = [stands_for[child] for child in rule.children]
            stands_for[symbol] = children[symbol][0] if self.roles[symbol] is Role.CHOICE else symbol
        empties: dict[Label, Empty] = {}
        for symbol in sorted(
            reachable_from(map(stands_for.__getitem__, self.empty_children), children), key=order.__getitem__
        ):
            empty = Empty(best[symbol], tuple(self.labels[child] for child in children[symbol]))
            empties.setdefault(self.labels[symbol], empty)
        return empties

    def _rules(self) -> dict[Label, list[tuple[Label, ...]]]:
        labels, factored = self.labels, self.factored
        sides: dict[Label, dict[tuple[Label, ...], None]] = {label: {} for label in labels}
        for left, right, head, _ in factored.binary:
            sides[labels[head]][labels[left], labels[right]] = None
        for step in factored.steps:
            if step.empty is None and self.roles[step.parent] is not Role.CHOICE:
                sides[labels[step.parent]][(labels[step.child],)] = None
        return {label: list(own) for label, own in sides.items()}

    def spend(self, back_pointers: int) -> None:
        self.work += back_pointers
        self.layout.budget.hold(self.forest, self.work * BACK_POINTER_SIZE)  # the table outlives its reader
        if self.work * RULES_PER_BACK_POINTER > self.limits.rules:
            cause = (
                f"This table has more than {self.limits.rules // RULES_PER_BACK_POINTER:,} back-pointers, too many to"
                " show. Try a shorter sentence or a smaller grammar."
            )
            raise LimitError(cause, "rules", self.limits.rules * 10)
