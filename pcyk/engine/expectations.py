"""How often each rule is used in a sentence's trees, on average: the expectation step of inside-outside.

This runs the chart's filling backwards, from wide cells to narrow ones. The root's outside value is one over its
inside value, so that outside × weight × inside is a number of uses with no further division.
"""

import math
from collections import defaultdict
from collections.abc import Iterator
from contextlib import suppress
from functools import lru_cache
from typing import NamedTuple, TypeAlias

import numpy as np

from pcyk.cnf.empties import score_of
from pcyk.engine.budget import NUMBER
from pcyk.engine.chains import Chains, EmptyTrees
from pcyk.engine.chart import Chart
from pcyk.engine.forest import Forest
from pcyk.engine.rows import Indices, LazyRows
from pcyk.grammar.model import Rule
from pcyk.maths.linear import Edges, Paths, log_times
from pcyk.maths.semirings import SCALED_SUM, SUM, Semiring, Values

Uses: TypeAlias = list[tuple[Rule, float]]  # rules of the binarized grammar; one may come several times

USUAL_LOG_OF_RULES = -2.0  # for each word of a sentence
NUMBERS_PER_HOOK = 10  # with the arrays that one width makes of them


class Expectation(NamedTuple):
    log_total: float  # as `Forest.log_total`. Unless it is finite, there are no uses
    uses: Uses


def expected_uses(forest: Forest, only_total: bool = False) -> Expectation:
    """A number of uses is infinite where empty trees branch so often that their average size is."""
    layout, start = forest.layout, forest.compiled.factored.start
    if not all(layout.lexical):
        return Expectation(-math.inf, [])
    if not layout.length:
        is_counted = math.isfinite(forest.log_total) and not only_total
        uses = _in_empty_trees(layout.free_chains.empty_trees, {start: 1.0} if is_counted else {})
        return Expectation(forest.log_total, list(uses))
    for rough in _rough_log_totals(forest):
        with suppress(FloatingPointError), np.errstate(all="raise"):  # see Forest.log_total
            chart = Chart(layout, SCALED_SUM, -rough / layout.length)
            if not (scaled := chart.value(start, 0, layout.length)):
                return Expectation(-math.inf, [])
            if scaled < math.inf:
                return Expectation(rough + math.log(scaled), [] if only_total else _Backwards(chart, 1 / scaled).uses())
    chart, total = forest.chart(SUM), float(forest.total(SUM))
    return Expectation(total, _Backwards(chart, -total).uses() if math.isfinite(total) and not only_total else [])


def _rough_log_totals(forest: Forest) -> Iterator[float]:
    """Floats reach 700 either way in logs, so a guess from the words mostly does, and saves the best tree's chart."""
    heaviest = (max(rule.weight for rule in rules.values()) for rules in forest.layout.lexical)
    yield sum(math.log(weight) + USUAL_LOG_OF_RULES for weight in heaviest)
    if forest.has_parse:
        yield forest.best_score


class _Steps:
    """One kind of cell's unit steps as arrays."""

    def __init__(self, chains: Chains, semiring: Semiring) -> None:
        exact = semiring.exact or semiring
        above, core = chains.closure(exact).above, chains.factored.core

        def tops(node: int) -> dict[int, float]:
            return {top: value for top, value in above([node]).items() if top < core}

        self.above = LazyRows(core, lambda bottom: above(chains.exits.get(bottom, ())), semiring)  # [symbol, node]
        self.tops = LazyRows(len(chains.symbol_of), tops, semiring)  # [node, symbol]
        self.parent = np.array([step.parent for step in chains.steps], np.intp)
        self.child = np.array([step.child for step in chains.steps], np.intp)
        self.value = semiring.array([chains.step_value(step, exact) for step in chains.steps])
        self.symbol_of = np.array(chains.symbol_of, np.intp)
        self.may_end = np.zeros(len(chains.symbol_of), bool)
        self.may_end[[node for nodes in chains.exits.values() for node in nodes]] = True


_steps_of = lru_cache(32)(_Steps)


class _Backwards:
    def __init__(self, chart: Chart, root_outside: float) -> None:
        self.chart, self.layout, self.compiled, self.semiring = chart, chart.layout, chart.compiled, chart.semiring
        # In logs, an entry that no tree uses may be infinite.
        self._times = log_times if self.semiring is SUM else np.multiply
        self._as_number = np.exp if self.semiring is SUM else np.asarray
        self.layout.budget.make_room(chart.cells.nbytes)
        self._outside = self._zeros(*chart.cells.shape)  # [cell, symbol], as a right child or as the root
        self._outside[self.layout.row_of[0] + self.layout.length, self.compiled.factored.start] = root_outside
        junctions = self.layout.junctions
        self._scratch = self._zeros(len(junctions.target))  # [kind of hook at a gap]
        self._binary_uses = np.zeros(len(self.compiled.head))
        self._step_uses: dict[Chains, Values] = {}

        # The hooks of all widths, narrowest first, each by its place in `_scratch`.
        widths = range(1, self.layout.length + 1)
        places, values = zip(*map(self._hooks, widths), strict=True)
        self._first = np.cumsum([0, *map(len, places)]).tolist()  # [width - 1]
        self.layout.budget.make_room(size := NUMBERS_PER_HOOK * NUMBER * self._first[-1])
        self.layout.budget.hold(self, chart.cells.nbytes + size)
        self._place, self._value = np.concatenate(places), np.concatenate(values)
        shift = np.repeat(widths, np.diff(self._first)) * chart.size
        # As in hooks.Block.
        self._target, self._wanted = junctions.target[self._place] - shift, junctions.wanted[self._place] - shift
        self._hook_outside = self._zeros(len(self._value))

    def uses(self) -> Uses:
        for width in range(self.layout.length, 0, -1):
            row = self._down_chains(self._of_entries(width), width)
            self._to_children(row, width)
        binary, words = self.compiled.factored.binary, self.chart.direct[1]
        uses = [(binary[index].rule, count) for index, count in _nonzero(self._binary_uses)]
        for index, count in _nonzero(self._as_number(self._times(row[words.start, words.symbol], words.value))):
            uses.append((self.layout.lexical[words.start[index]][words.symbol[index]], count))
        empty: defaultdict[int, float] = defaultdict(float)
        for chains, counts in self._step_uses.items():
            for index, count in _nonzero(counts):
                uses.append(((step := chains.steps[index]).rule, count))
                if step.empty is not None:
                    empty[step.empty] += count
        return [*uses, *_in_empty_trees(self.layout.free_chains.empty_trees, empty)]

    def _zeros(self, *shape: int) -> Values:
        return np.full(shape, self.semiring.zero)

    def _hooks(self, width: int) -> tuple[Indices, Values]:
        waiting = self.chart.waiting_rules(width)
        self.semiring.plus.at(self._scratch, waiting.hook, waiting.value)
        places = np.flatnonzero(self._scratch != self.semiring.zero)
        values = self._scratch.take(places)
        self._scratch[places] = self.semiring.zero
        return places, values

    def _of_entries(self, width: int) -> Values:
        """outside[start, symbol] of this width's entries. Counts the binary rules that they are left children of."""
        chart, own = self.chart, slice(*self._first[width - 1 : width + 1])
        starts, rules, places, values = chart.waiting_rules(width)
        self._scratch[self._place[own]] = self._hook_outside[own]
        outside = self._scratch.take(places)
        self._scratch[self._place[own]] = self.semiring.zero
        used = np.flatnonzero(outside != self.semiring.zero)
        rules, outside = rules.take(used), outside.take(used)
        np.add.at(self._binary_uses, rules, self._as_number(self._times(outside, values.take(used))))

        row, cells = self._zeros(self.layout.length, chart.size), self.layout.cells_of(width)
        row[: len(cells), : chart.core] = self._outside[cells, : chart.core]
        outside = self._times(outside, self.compiled.weights(self.semiring).take(rules))
        self.semiring.plus.at(row.ravel(), starts.take(used) * chart.size + self.compiled.left.take(rules), outside)
        return row

    def _down_chains(self, row: Values, width: int) -> Values:
        """From the tops of the chains of unit steps to their bottoms, counting the steps between."""
        direct, semiring = self.chart.direct[width], self.semiring
        at_top = row[:, : self.chart.core].copy()
        row[:, : self.chart.core] = semiring.zero
        cells: dict[Chains, list[int]] = defaultdict(list)
        for start in np.flatnonzero((at_top != semiring.zero).any(1)).tolist():
            cells[self.layout.chains(start, start + width)].append(start)
        for chains, group in cells.items():
            steps, starts = _steps_of(chains, semiring), np.array(group)
            inside, outside = self._zeros(2, len(starts), len(chains.symbol_of))  # [place in the group, node]
            own = np.flatnonzero(np.bincount(starts, minlength=len(row))[direct.start])
            counts, nodes, values = steps.above.look_up(direct.symbol[own])
            places = starts.searchsorted(direct.start[own]).repeat(counts)
            semiring.plus.at(inside, (places, nodes), self._times(values, direct.value[own].repeat(counts)))

            places, nodes = np.nonzero(inside != semiring.zero)
            counts, tops, values = steps.tops.look_up(nodes)
            places, nodes = places.repeat(counts), nodes.repeat(counts)
            semiring.plus.at(outside, (places, nodes), self._times(values, at_top[starts[places], tops]))

            through = self._times(self._times(outside[:, steps.parent], steps.value), inside[:, steps.child])
            self._step_uses[chains] = self._step_uses.get(chains, 0) + self._as_number(through).sum(0)
            places, nodes = np.nonzero((outside != semiring.zero) & steps.may_end)
            semiring.plus.at(row, (starts[places], steps.symbol_of[nodes]), outside[places, nodes])
        return row

    def _to_children(self, row: Values, width: int) -> None:
        """From the heads of binary rules to their hooks and their right children."""
        plus = self.semiring.plus
        used = np.flatnonzero((row != self.semiring.zero).take(self._target[: self._first[width - 1]]))
        outside, right = row.take(self._target.take(used)), self._wanted.take(used) + width * self.chart.size
        inside = self.chart.cells.take(right)
        found = np.flatnonzero(inside != self.semiring.zero)
        used, outside, right = used.take(found), outside.take(found), right.take(found)
        plus.at(self._hook_outside, used, self._times(outside, inside.take(found)))
        plus.at(self._outside.ravel(), right, self._times(outside, self._value.take(used)))


def _nonzero(counts: Values) -> Iterator[tuple[int, float]]:
    places = np.flatnonzero(counts)
    return zip(places.tolist(), counts[places].tolist(), strict=True)


def _in_empty_trees(trees: EmptyTrees, at_top: dict[int, float]) -> Iterator[tuple[Rule, float]]:
    """The uses of rules, given how many empty trees each symbol is the top of.

    An empty node picks each of its rules with that rule's share of its total, so the numbers of nodes solve x = b + Ax.
    """
    if not at_top:
        return
    totals = trees.values(SUM)
    shares = [
        (rule, score_of(rule, totals) - totals[rule.head]) for rule in trees.rules if totals[rule.head] < math.inf
    ]
    edges = [(rule.head, child, share) for rule, share in shares for child in rule.children]
    heads, children, logs = np.array(edges).reshape(-1, 3).T
    nodes = np.full(len(trees.symbol_of), -np.inf)
    nodes[list(at_top)] = np.log(list(at_top.values()))
    with np.errstate(under="ignore"):
        nodes = Paths(len(nodes), Edges(heads.astype(np.intp), children.astype(np.intp), logs)).sums(nodes)
    yield from ((rule.rule, math.exp(nodes[rule.head] + share)) for rule, share in shares if nodes[rule.head] > -np.inf)
