"""The best tree with the fewest repairs: CYK with one layer of the chart for each number of repairs.

Layer 0 is the ordinary chart. In the layers above it, an entry comes from a rule whose children's repairs add up, or
from the layer below by one more repair:

- A word gets a category that is not listed for it.
- A word is missing. So these layers have cells of width 0, which hold what missing words alone can be.
- A span takes in the word at its edge, which stays outside the tree.
- A category stands in for another that differs only in its features.

Layers keep the number of repairs apart from the weights, so no weight can outbid it. They are nearly full, and so are
plain arrays. Layer 2 is filled only if layer 1 has no tree.
"""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from enum import StrEnum
from typing import NamedTuple, TypeAlias

import numpy as np
from numpy.typing import NDArray

from pcyk.cnf.empties import best_empty_trees, score_of
from pcyk.cnf.factored import UnitStep
from pcyk.engine.compiled import CompiledGrammar
from pcyk.engine.forest import Forest
from pcyk.engine.rows import Indices, ranges
from pcyk.grammar.model import Category, Rule
from pcyk.maths.graphs import components, grouped
from pcyk.maths.semirings import BEST

Scores: TypeAlias = NDArray[np.float32]  # log weights

MOST_REPAIRS = 2
# A layer that would try more pairs of a rule and a split than this, some seconds' work, is not filled.
MOST_WORK = 1_500_000_000
WORK_OF_A_CELL = 50_000
_ROUNDING = 1e-5  # of a score's size


class Kind(StrEnum):
    FEATURES = "features"
    WORD_CLASS = "word_class"
    EXTRA_WORD = "extra_word"
    MISSING_WORD = "missing_word"


class Likeness(NamedTuple):
    """Symbols in the same group can stand in for each other, at a price."""

    symbols: Indices
    groups: Indices  # of each of those symbols
    price: float


class Prices(NamedTuple):
    """The log weight of each repair; -inf where it cannot be made."""

    word_class: Scores  # [position, symbol]
    extra_word: Scores  # [position]
    missing_word: Scores  # [0 before the first word and 1 elsewhere, symbol]
    features: Sequence[Likeness]


@dataclass(eq=False)
class Step:
    """A node of a derivation in the compiled grammar, made by a rule or else by a repair."""

    symbol: int
    category: Category
    start: int
    end: int
    repairs: int  # in it and below it
    rule: Rule | None = None
    kind: Kind | None = None
    children: list["Step"] = field(default_factory=list)


class _Level(NamedTuple):
    """Unit steps whose children are finished by those of the levels before, or else are on a cycle."""

    parent: Indices
    child: Indices
    score: Scores
    has_cycle: bool


class Rules:
    """A compiled grammar's rules, in the orders that the layers need."""

    def __init__(self, compiled: CompiledGrammar) -> None:
        self.compiled, factored, self.size = compiled, compiled.factored, len(compiled.symbols)
        self.scores: Scores = compiled.weights(BEST).astype(np.float32)  # [binary rule]
        self.by_left, self.by_right = self._index(compiled.left), self._index(compiled.right)
        self.empty_scores = best_empty_trees(factored.empty_rules)
        rank = {symbol: index for index, symbol in enumerate(self.empty_scores)}
        founded = (each for each in factored.empty_rules if all(rank[c] < rank[each.head] for c in each.children))
        self.best_empty = {
            head: max(own, key=lambda each: score_of(each, self.empty_scores))
            for head, own in grouped(founded, lambda each: each.head).items()
        }
        self.steps_from = compiled.chains((), False).steps_from
        depth: dict[int, int] = {}
        for group in components(factored.below):
            deepest = max((depth.get(child, 0) for each in group for child in factored.below.get(each, ())), default=-1)
            depth.update(dict.fromkeys(group, deepest + 1))
        self.levels = [
            _Level(
                np.array([step.parent for step in steps], np.intp),
                np.array([step.child for step in steps], np.intp),
                np.array([self.score_of(step) for step in steps], np.float32),
                any(step.parent in factored.cycle_group for step in steps),
            )
            for _, steps in sorted(grouped(factored.steps, lambda step: depth[step.parent]).items())
        ]

    def score_of(self, step: UnitStep) -> float:
        return math.log(step.rule.weight) + (0 if step.empty is None else self.empty_scores[step.empty])

    def _index(self, child: Indices) -> tuple[Indices, Indices, Indices]:
        """The rules in order of this child, and by symbol, where its rules begin and how many they are."""
        counts = np.bincount(child, minlength=self.size)
        return child.argsort(kind="stable"), counts.cumsum() - counts, counts

    def take_unit_steps(self, cells: Scores) -> None:
        """`cells[cell, symbol]`, in place."""
        flat = cells.ravel()
        for parent, child, score, has_cycle in self.levels:
            while True:
                below = cells.take(child, 1).ravel()
                live = (below > -np.inf).nonzero()[0]
                cell = live // len(child)
                step = live - cell * len(child)
                places, scores = cell * self.size + parent.take(step), below.take(live) + score.take(step)
                goes_on = has_cycle and (scores > flat.take(places)).any()
                np.maximum.at(flat, places, scores)
                if not goes_on:
                    break


class _Waiting(NamedTuple):
    """Rules with one child in layer 0, in order of that child's width. Each waits for a repaired sister."""

    head: Indices
    sister: Indices  # its place in a layer, less the part that depends on the far end of the span
    score: Scores
    up_to: list[int]  # [width]: how many have a child no wider


class RepairChart:
    def __init__(self, rules: Rules, forest: Forest, prices: Prices) -> None:
        """`forest` has words, no brackets, and the grammar of `rules`."""
        self.rules, self.compiled, self.prices, self.layout = rules, rules.compiled, prices, forest.layout
        self.length = length = forest.layout.length
        self._forest, self._kept = forest, 0
        gaps = np.arange(length + 1)
        self.row_of = gaps * length - gaps * (gaps - 1) // 2  # cell (start, end) is number `row_of[start] + end`
        self._cells = (length + 1) * (length + 2) // 2
        self.layers: list[Scores] = []  # [repairs][cell, symbol]
        self._waiting: list[tuple[_Waiting, _Waiting]] = []  # [gap]: the children that start, and end, there

    def best(self) -> tuple[Step, float] | None:
        """The derivation and its log weight. None if it would take more repairs, or too long."""
        start = self.compiled.factored.start
        for repairs in range(MOST_REPAIRS + 1):
            splits = self._cells * self.length / 3 if repairs > 1 else self._cells * self.length / 30
            if splits * len(self.rules.scores) + self._cells * WORK_OF_A_CELL > MOST_WORK:
                break
            self._hold(4 * self._cells * self.rules.size)
            self.layers.append(np.full((self._cells, self.rules.size), -np.inf, np.float32))
            if repairs:
                self._fill(repairs)
            else:
                self._copy_chart()
            root = self._step(start, 0, self.length, repairs)
            if (score := self._score(root)) > -np.inf:
                stack = [root]
                while stack:
                    stack += self._derive(stack.pop())
                return root, score
        return None

    def _hold(self, size: int) -> None:
        self.layout.budget.make_room(size)
        self._kept += size
        self.layout.budget.hold(self, self._kept)

    def _copy_chart(self) -> None:
        by_width = self._forest.chart().entries
        start, symbol, score = (np.concatenate(column) for column in zip(*by_width.values(), strict=True))
        width = np.repeat(list(by_width), [len(entries.start) for entries in by_width.values()])
        end, compiled = start + width, self.compiled
        self.layers[0][self.row_of[start] + end, symbol] = score

        def waiting(here: NDArray[np.bool_], is_left: bool) -> _Waiting:
            order, first, count = self.rules.by_left if is_left else self.rules.by_right
            entries = here.nonzero()[0].repeat(counts := count[symbol[here]])
            self._hold(20 * len(entries))
            rules = order[ranges(first[symbol[here]], counts)]
            cell, sister = (self.row_of[end[entries]], compiled.right) if is_left else (start[entries], compiled.left)
            return _Waiting(
                compiled.head[rules],
                cell * self.rules.size + sister[rules],
                (score[entries] + self.rules.scores[rules]).astype(np.float32),
                width[entries].searchsorted(np.arange(self.length + 1), "right").tolist(),
            )

        self._waiting = [(waiting(start == gap, True), waiting(end == gap, False)) for gap in range(self.length + 1)]

    def _fill(self, repairs: int) -> None:
        layer, below, prices, size = self.layers[repairs], self.layers[repairs - 1], self.prices, self.rules.size
        for width in range(self.length + 1):
            starts = np.arange(self.length - width + 1 if width else 2)  # the gaps after the first are alike
            rows = self.row_of[starts] + starts + width
            cells = np.full((len(starts), size), -np.inf, np.float32)  # [start, symbol]
            if repairs == 1 and width < 2:
                cells[:] = prices.word_class if width else prices.missing_word
            if width > 1:
                np.maximum(
                    below[rows - 1] + prices.extra_word[width - 1 :, None],
                    below[self.row_of[starts + 1] + starts + width] + prices.extra_word[: len(starts), None],
                    out=cells,
                )
            for start, cell in enumerate(cells):
                self._combine(cell, start, start + width, repairs)
                if width:
                    self._let_features_through(cell, below[rows[start]])
            self.rules.take_unit_steps(cells)
            layer[rows] = cells
            if not width:
                layer[self.row_of[1:] + np.arange(1, self.length + 1)] = cells[1]

    def _combine(self, cell: Scores, start: int, end: int, repairs: int) -> None:
        flat, compiled = self.layers[repairs].ravel(), self.compiled
        for waiting, offset in ((self._waiting[start][0], end), (self._waiting[end][1], self.row_of[start])):
            run = slice(waiting.up_to[end - start])
            sisters = flat[offset * self.rules.size :].take(waiting.sister[run])
            np.maximum.at(cell, waiting.head[run], waiting.score[run] + sisters)
        for first in range(1, repairs):
            left, right = self._halves(start, end, first, repairs - first)
            usable = (left.max(0) > -np.inf).take(compiled.left) & (right.max(0) > -np.inf).take(compiled.right)
            rules = usable.nonzero()[0]
            pairs = left.take(compiled.left.take(rules), 1) + right.take(compiled.right.take(rules), 1)
            np.maximum.at(cell, compiled.head.take(rules), pairs.max(0) + self.rules.scores.take(rules))

    def _halves(self, start: int, end: int, first: int, second: int) -> tuple[Scores, Scores]:
        """[split, symbol]: the cells before and after each split, the span's ends included, in these two layers."""
        row = self.row_of[start]
        return self.layers[first][row + start : row + end + 1], self.layers[second][self.row_of[start : end + 1] + end]

    def _let_features_through(self, cell: Scores, below: Scores) -> None:
        for symbols, groups, price in self.prices.features:
            best = np.full(len(symbols), -np.inf, np.float32)  # [group]
            np.maximum.at(best, groups, below.take(symbols))
            np.maximum.at(cell, symbols, best.take(groups) + np.float32(price))

    # As in the ordinary chart, back-pointers are not stored, but found again.

    def _step(self, symbol: int, start: int, end: int, repairs: int) -> Step:
        return Step(symbol, self.compiled.symbols[symbol], start, end, repairs)

    def _score(self, step: Step) -> float:
        return float(self.layers[step.repairs][self.row_of[step.start] + step.end, step.symbol])

    def _derive(self, top: Step) -> list[Step]:
        """Fill in how the best score came about, and give the steps below that are still to do."""
        if top.start == top.end and not top.repairs:
            _, children, top.rule = self.rules.best_empty[top.symbol]
            top.children = [self._step(child, top.start, top.end, 0) for child in children]
            return top.children
        # Breadth first, so that a cycle of unit steps with weight 1 is not followed for ever.
        chains: list[tuple[int, tuple[UnitStep, ...]]] = [(top.symbol, ())]
        seen, cell = {top.symbol}, self.layers[top.repairs][self.row_of[top.start] + top.end]
        for symbol, chain in chains:
            enough = float(cell[symbol]) - _ROUNDING * (1 - float(cell[symbol]))
            bottom = self._step(symbol, top.start, top.end, top.repairs)
            for score, rule, kind, below in self._ways(bottom):
                if score >= enough:
                    last, empties = self._follow(top, chain)
                    last.rule, last.kind, last.children = rule, kind, below
                    return [*empties, *below]
            for unit in self.rules.steps_from.get(symbol, ()):
                if unit.child not in seen and cell[unit.child] + self.rules.score_of(unit) >= enough:
                    seen.add(unit.child)
                    chains.append((unit.child, (*chain, unit)))
        raise AssertionError("Every entry of the chart came about in one of these ways.")

    def _follow(self, step: Step, chain: Sequence[UnitStep]) -> tuple[Step, list[Step]]:
        """The step at the bottom of a chain, and the empty sisters on the way."""
        empties = []
        for unit in chain:
            child = self._step(unit.child, step.start, step.end, step.repairs)
            step.rule, step.children = unit.rule, [child]
            if unit.empty is not None:
                gap = step.start if unit.empty_first else step.end
                empties.append(self._step(unit.empty, gap, gap, 0))
                step.children.insert(not unit.empty_first, empties[-1])
            step = child
        return step, empties

    def _ways(self, step: Step) -> Iterator[tuple[float, Rule | None, Kind | None, list[Step]]]:
        """The best of each way to build an entry without a unit step. Of equals, the first is taken."""
        symbol, start, end, repairs, prices = step.symbol, step.start, step.end, step.repairs, self.prices
        if end - start == 1 and not repairs and (listed := self.layout.lexical[start].get(symbol)):
            yield math.log(listed.weight), listed, None, []
        if repairs == 1 and end - start == 1:
            yield prices.word_class[start, symbol], None, Kind.WORD_CLASS, []
        if repairs == 1 and end == start:
            yield prices.missing_word[min(start, 1), symbol], None, Kind.MISSING_WORD, []
        if repairs and end - start > 1:
            for word, span in ((end - 1, (start, end - 1)), (start, (start + 1, end))):
                rest = self._step(symbol, *span, repairs - 1)
                yield self._score(rest) + prices.extra_word[word], None, Kind.EXTRA_WORD, [rest]
        if len(rules := self.compiled.rules_of(symbol).rule):
            lefts, rights = self.compiled.left[rules], self.compiled.right[rules]
            for first in range(repairs + 1):
                left, right = self._halves(start, end, first, repairs - first)
                scores = left[:, lefts] + right[:, rights] + self.rules.scores[rules]  # [split, rule]
                split, column = divmod(int(scores.argmax()), len(rules))
                rule = self.compiled.factored.binary[rules[column]]
                before = self._step(rule.left, start, start + split, first)
                after = self._step(rule.right, start + split, end, repairs - first)
                yield scores[split, column], rule.rule, None, [before, after]
        for symbols, groups, price in prices.features if repairs and end > start else ():
            if len(group := groups[symbols == symbol]):
                alike = symbols[groups == group[0]]
                best = alike[self.layers[repairs - 1][self.row_of[start] + end, alike].argmax()]
                real = self._step(int(best), start, end, repairs - 1)
                yield self._score(real) + price, None, Kind.FEATURES, [real]
