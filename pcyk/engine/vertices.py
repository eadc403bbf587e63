"""The BEST chart seen as vertices and edges, made only as the k-best search asks for them.

They follow the factored normal form: an entry picks the symbol at the bottom of its chain, the chain picks its unit
steps and their empty trees, and the bottom symbol picks a binary rule and a split, or a word.
"""

import math
from collections.abc import Iterator
from functools import cached_property

from pcyk.cnf.empties import score_of
from pcyk.engine.budget import NUMBER, Meter
from pcyk.engine.chains import Chains
from pcyk.engine.chart import Chart
from pcyk.engine.kbest import Edge, Vertex
from pcyk.maths.semirings import BEST

# Bytes, as measured: a vertex with its generator and first edge; a derivation with its candidates and their edges.
VERTEX_SIZE, DERIVATION_SIZE = 1500, 220
BOTTOM_SIZE = 130
EDGES_UNSORTED = 6


class _Listed(Vertex):
    """A vertex whose edges come from a generator, which does no work until the first is needed."""

    __slots__ = ("upcoming",)
    upcoming: Iterator[Edge]

    def more_edges(self) -> bool:
        edge = next(self.upcoming, None)
        if edge is not None:
            self.edges.append(edge)
        return edge is not None


class Vertices:
    def __init__(self, chart: Chart) -> None:
        self.chart, self.layout = chart, chart.layout
        self.factored = chart.compiled.factored
        self.empty_trees = chart.compiled.empty_trees(chart.layout.acyclic)
        self.known: dict[tuple[object, ...], _Listed] = {}
        self._below: dict[tuple[int, int], list[tuple[int, float, dict[int, float]]]] = {}  # by span
        self._meter = Meter(self.layout.budget)

    def note_derivation(self) -> None:
        self._meter.add(DERIVATION_SIZE)

    def release(self) -> None:
        """Vertices and their maker point to each other, which would keep the chart until garbage is next collected."""
        self.known.clear()

    def root(self) -> Vertex:
        start, length = self.factored.start, self.layout.length
        return self.entry(start, 0, length) if length else self.empty(start, 0)

    def entry(self, symbol: int, start: int, end: int) -> Vertex:
        chains = self.layout.chains(start, end)
        if symbol >= self.factored.core or symbol not in chains.steps_from:  # a prefix is no node, whatever its number
            return self.direct(symbol, start, end)
        key = ("entry", symbol, start, end)
        return self.known.get(key) or self._new(key, symbol, start, end, self._bottoms(chains, symbol, start, end))

    def chain(self, chains: Chains, node: int, bottom: int, start: int, end: int) -> Vertex:
        symbol = chains.symbol_of[node]
        if symbol == bottom and symbol not in self.factored.cycle_group:
            return self.direct(symbol, start, end)
        key = ("chain", node, bottom, start, end)
        return self.known.get(key) or self._new(key, symbol, start, end, self._steps(chains, node, bottom, start, end))

    def direct(self, symbol: int, start: int, end: int) -> Vertex:
        key = ("direct", symbol, start, end)
        return self.known.get(key) or self._new(key, symbol, start, end, self._rules(symbol, start, end))

    def empty(self, node: int, gap: int) -> Vertex:
        key, symbol = ("empty", node, gap), self.empty_trees.symbol_of[node]
        return self.known.get(key) or self._new(key, symbol, gap, gap, self._empty_rules(node, gap))

    def _new(self, key: tuple[object, ...], symbol: int, start: int, end: int, edges: Iterator[Edge]) -> Vertex:
        self._meter.add(VERTEX_SIZE)
        self.known[key] = vertex = _Listed(symbol, start, end)
        vertex.upcoming = edges
        return vertex

    def _bottoms(self, chains: Chains, symbol: int, start: int, end: int) -> Iterator[Edge]:
        if (below := self._below.get(span := (start, end))) is None:
            cell = self.chart.cell(start, end, direct=True)
            below = self._below[span] = [(bottom, value, chains.best_above(bottom)) for bottom, value in cell.items()]
            self._meter.add(BOTTOM_SIZE * len(below))
        costs = sorted([(-value - above[symbol], bottom) for bottom, value, above in below if symbol in above])
        for cost, bottom in costs:
            yield Edge(cost - costs[0][0], (self.chain(chains, symbol, bottom, start, end),), None)

    def _steps(self, chains: Chains, node: int, bottom: int, start: int, end: int) -> Iterator[Edge]:
        if node in chains.exits[bottom]:
            yield Edge(0.0, (self.direct(bottom, start, end),), None)
        best = chains.best_above(bottom)
        steps = [step for step in chains.steps_from.get(node, ()) if step.child in best]
        # Among equals, the child that was settled first cannot lead back here.
        settled = {each: order for order, each in enumerate(best)} if len(steps) > 1 else dict.fromkeys(best, 0)
        losses = [max(0.0, best[node] - (best[step.child] + chains.step_value(step, BEST))) for step in steps]
        for index in sorted(range(len(steps)), key=lambda index: (losses[index], settled[steps[index].child])):
            step = steps[index]
            children: tuple[Vertex, ...] = (self.chain(chains, step.child, bottom, start, end),)
            if step.empty is not None:
                empty = self.empty(step.empty, start if step.empty_first else end)
                children = (empty, *children) if step.empty_first else (*children, empty)
            yield Edge(losses[index], children, step.rule)

    def _rules(self, symbol: int, start: int, end: int) -> Iterator[Edge]:
        if end - start == 1:
            yield Edge(0.0, (), self.layout.lexical[start][symbol])
            return
        rules = self.chart.compiled.rules_of(symbol).rule

        def edge(loss: float, place: int) -> Edge:
            split, column = divmod(place, len(rules))
            return self._binary_edge(loss, rules.item(column), start, start + 1 + split, end)

        # Most vertices are asked for one edge, and need keep nothing. Few are asked for enough to repay sorting.
        yield edge(0.0, int(self.chart.products(symbol, start, end).argmax()))
        scores = self.chart.products(symbol, start, end).ravel()
        places = (scores > -math.inf).nonzero()[0]
        scores = scores.take(places)
        self._meter.add(3 * NUMBER * len(places))
        best = scores.item(index := scores.argmax())
        for _ in range(min(EDGES_UNSORTED, len(places) - 1)):
            scores[index] = -math.inf
            index = scores.argmax()
            yield edge(best - scores.item(index), places.item(index))
        scores[index] = -math.inf
        for index in (-scores).argsort(kind="stable")[: max(0, len(places) - 1 - EDGES_UNSORTED)]:
            yield edge(best - scores.item(index), places.item(index))

    def _binary_edge(self, loss: float, number: int, start: int, split: int, end: int) -> Edge:
        left, right, _, rule = self.factored.binary[number]
        return Edge(loss, (self.entry(left, start, split), self.entry(right, split, end)), rule)

    def _empty_rules(self, node: int, gap: int) -> Iterator[Edge]:
        best, rules = self.empty_trees.best, self.empty_trees.rules_of[node]
        ranked = sorted(
            (
                max(0.0, best[node] - score_of(rule, best)),
                max(map(self._settled.__getitem__, rule.children), default=-1),
                index,
            )
            for index, rule in enumerate(rules)
        )
        for loss, _, index in ranked:
            yield Edge(loss, tuple(self.empty(child, gap) for child in rules[index].children), rules[index].rule)

    @cached_property
    def _settled(self) -> dict[int, int]:
        return {node: order for order, node in enumerate(self.empty_trees.best)}
