"""The CYK chart, filled by array operations. Read textbook/cyk.py first: it has the same recurrence as plain loops.

A *cell* is a span of the sentence, and holds a value for each symbol that can cover that span: in the BEST semiring,
the log-probability of its best tree. Cells are filled from narrow to wide, since for every rule `A -> B C`

    cell[i, j][A]  =  plus, over the splits k, of  weight × cell[i, k][B] × cell[k, j][C].

Trying every rule at every split would mostly multiply zeros. So when a cell is finished, the part that does not depend
on j is worked out once, as *hooks*: "from i to k stands something that, with a C after it, makes an A". The hook's
value is weight × cell[i, k][B], added up over all the B that will do. A C that cannot begin with the next word gets
no hook (see junctions.py). Filling all the cells of one width is then three array operations: fetch each hook's C,
multiply, and add the product to the hook's A. Chains of unit steps are applied last.

Back-pointers are not stored. Few entries are ever asked for theirs, and the formula above finds them again.

`a.take(i)` means `a[i]`, and saves about 4% of the time with a treebank's grammar. Its mode "wrap" skips a check.
"""

from functools import cached_property
from typing import NamedTuple

import numpy as np

from pcyk.engine.budget import NUMBER, Meter, integer_size
from pcyk.engine.chains import Chains
from pcyk.engine.hooks import Block, Hooks
from pcyk.engine.junctions import Joins
from pcyk.engine.layout import Layout
from pcyk.engine.rows import Indices
from pcyk.maths.semirings import Semiring, Value, Values

FEW_CATEGORIES = 128


class Entries(NamedTuple):
    """The entries of one width that are not zero. Each array is [entry], in order of start and then symbol."""

    start: Indices
    symbol: Indices
    value: Values


class WaitingRules(NamedTuple):
    """For each entry of one width, the rules that it can be the left child of."""

    start: Indices
    rule: Indices
    hook: Indices  # its kind, as the sentence's junctions number them
    value: Values  # weight × entry


class BackPointers(NamedTuple):
    rule: Indices  # [back-pointer], like the other two; an index into the factored grammar's binary rules
    split: Indices
    value: Values


class Chart:
    def __init__(self, layout: Layout, semiring: Semiring, word_scale: float = 0.0) -> None:
        """`word_scale` is added to the log of every word's weight, to keep SCALED_SUM in range."""
        self.layout, self.semiring, self.compiled = layout, semiring, layout.compiled
        self.size, self.core = len(self.compiled.symbols), self.compiled.core
        self._junctions = junctions = layout.junctions
        joins = len(junctions.leading.rule) + len(junctions.others.rule)
        self._kept: float = NUMBER * ((layout.cell_count + layout.length + 1) * self.size + joins)  # bytes
        layout.budget.make_room(self._kept)
        layout.budget.hold(self, self._kept)
        weights = self.compiled.weights(semiring)
        self._weights = weights.take(junctions.leading.rule), weights.take(junctions.others.rule)
        self.cells: Values = np.empty((layout.cell_count, self.size), semiring.dtype)  # [cell, symbol]
        self._direct: list[tuple[Indices, Values]] = []  # [width - 1]: places in [start, core symbol], and values
        self._by_end: Values = np.empty((layout.length + 1, self.size), semiring.dtype)  # one width's cells at a time
        self._meter = Meter(layout.budget)
        self.work = self._fill(word_scale)

    @cached_property
    def entries(self) -> dict[int, Entries]:
        """By width."""
        entries = {}
        for width in range(1, self.layout.length + 1):
            entries[width] = self._entries(self.cells.take(self.layout.cells_of(width), 0))
            self._meter.add(3 * NUMBER * len(entries[width].value))
        return entries

    @cached_property
    def direct(self) -> dict[int, Entries]:
        """By width: the core symbols before any unit step."""
        self._meter.add(2 * NUMBER * sum(len(places) for places, _ in self._direct))
        return {width: self._direct_entries(width) for width in range(1, self.layout.length + 1)}

    def value(self, symbol: int, start: int, end: int) -> Value:
        return self.cells[self.layout.row_of[start] + end, symbol]

    def cell(self, start: int, end: int, direct: bool = False) -> dict[int, Value]:
        """A cell's symbols and their values; if `direct`, as they were before any unit step."""
        if direct:
            places, values = self._direct[end - start - 1]
            first, last = places.searchsorted((start * self.core, (start + 1) * self.core)).tolist()
            symbols, values = places[first:last] - start * self.core, values[first:last]
        else:
            symbols, values = self._nonzero(self.cells[self.layout.row_of[start] + end])
        return dict(zip(symbols.tolist(), values.tolist(), strict=True))

    def products(self, symbol: int, start: int, end: int) -> Values:
        """[split - start - 1, rule of the symbol]: weight × left child × right child. The semiring must be bounded."""
        (rules, left, right), row_of, times = self.compiled.rules_of(symbol), self.layout.row_of, self.semiring.times
        first = row_of.item(start)
        products = self.cells[first + start + 1 : first + end].take(left, 1)
        times(products, self.compiled.weights(self.semiring).take(rules), products)
        right_cells = self.cells[row_of[start + 1 : end] + end, : self.core]
        times(products, right_cells.take(right, 1), products)
        return products

    def back_pointers(self, symbol: int, start: int, end: int) -> BackPointers:
        """Every way to build a symbol over a span from two children."""
        splits, columns, values = self._entries(self.products(symbol, start, end))
        return BackPointers(self.compiled.rules_of(symbol).rule.take(columns), splits + (start + 1), values)

    def waiting_rules(self, width: int) -> WaitingRules:
        self._by_end[width:] = self.cells.take(self.layout.cells_of(width), 0)
        parts = []
        for joins, weights in zip((self._junctions.leading, self._junctions.others), self._weights, strict=True):
            live, values = self._left_children(joins, weights, width)
            starts = joins.left.take(live) // self.size - width
            parts.append((starts, joins.rule.take(live), joins.hook.take(live), values))
        return WaitingRules(*map(np.concatenate, zip(*parts, strict=True)))

    def all_waiting_rules(self) -> tuple[tuple[Indices, Indices, Indices], Values]:
        """For each entry and each rule that it can be the left child of: width, start and rule, and weight × entry."""
        counts = self._waiting_counts
        self.layout.budget.make_room(self.size_of_waiting_rules)
        starts, rules = np.empty((2, sum(counts)), np.intp)
        values: Values = np.empty(sum(counts), self.semiring.dtype)
        first = 0
        for width, count in enumerate(counts, 1):
            run = slice(first, first := first + count)
            starts[run], rules[run], _, values[run] = self.waiting_rules(width)
        return (np.arange(1, len(counts) + 1).repeat(counts), starts, rules), values

    @property
    def size_of_waiting_rules(self) -> float:
        """In bytes."""
        sizes = (4 * NUMBER + integer_size(values) for _, values in self._direct)
        return sum(count * size for count, size in zip(self._waiting_counts, sizes, strict=True))

    @cached_property
    def _waiting_counts(self) -> list[int]:
        counts, both = [], (self._junctions.leading, self._junctions.others)
        for width in range(1, self.layout.length + 1):
            is_entry = np.empty(self._by_end.shape, bool)
            is_entry[width:] = self.cells.take(self.layout.cells_of(width), 0) != self.semiring.zero
            counts.append(sum(int(np.count_nonzero(is_entry.take(joins.left[joins.runs[width]]))) for joins in both))
        return counts

    def _nonzero(self, flat: Values) -> tuple[Indices, Values]:
        places = (flat != self.semiring.zero).nonzero()[0]
        return places, flat.take(places)

    def _entries(self, array: Values) -> Entries:
        """The row, column and value of all that is not zero."""
        places, values = self._nonzero(array.ravel())  # NumPy searches one axis several times as fast as two
        rows = places // max(1, array.shape[1])
        return Entries(rows, places - rows * array.shape[1], values)

    def _fill(self, word_scale: float) -> int:
        layout, cells = self.layout, self.cells.ravel()
        hooks = Hooks(layout.length, self.size, self.semiring)
        in_hooks, cells_left, room = 0.0, layout.cell_count, self._kept + layout.budget.room()
        for width in range(1, layout.length + 1):
            row = self._by_end[width:]  # [start, symbol]: the cells of this width
            row.fill(self.semiring.zero)
            if width == 1:
                self._enter_words(row, word_scale)
            else:
                hooks.combine(cells[width * self.size :], row)
            self._take_unit_steps(row, width)
            self.cells[layout.cells_of(width)] = row
            block, lasting = self._hooks(width)
            hooks.add(block, lasting, len(row) - 1)

            # A direct entry is two numbers, and a hook three. The cells still to come are taken to be as full as these.
            direct = self._direct[-1][1]
            integer = integer_size(direct)
            kept = (2 * NUMBER + integer) * len(direct) + (integer and integer * np.count_nonzero(row))
            waiting = (3 * NUMBER + integer) * len(block.value)
            self._kept, in_hooks, cells_left = self._kept + kept, in_hooks + waiting, cells_left - len(row)
            if self._kept + in_hooks + (more := (kept + waiting) * cells_left / len(row)) > room:
                layout.budget.hold(self, self._kept + in_hooks, more)
        # The hooks leave gaps between the entries, which larger arrays cannot use.
        layout.budget.hold(self, self._kept + in_hooks / 2)
        return hooks.work

    def _enter_words(self, row: Values, word_scale: float) -> None:
        lexical, weigh = self.layout.lexical, self.semiring.weigh
        places = [position * self.size + symbol for position, rules in enumerate(lexical) for symbol in rules]
        weights = [weigh(rule.weight) for rules in lexical for rule in rules.values()]
        row.put(places, self.semiring.array([weight + word_scale for weight in weights] if word_scale else weights))

    def _take_unit_steps(self, row: Values, width: int) -> None:
        """Replace each symbol by all that it can become, itself included, as far as the brackets allow."""
        zero = self.semiring.zero
        for first, last in self.layout.bracketed:
            # No entry may cross a bracket, so every tree has a node on it; that node's chain must fit the label.
            row[max(0, first - width + 1) : max(0, min(first, last - width))] = zero
            row[max(first + 1, last - width + 1) : last] = zero
        core = row[:, : self.core]
        self._direct.append(self._nonzero(core.ravel()))
        if width > 1 and self._wide_chains:
            bottoms, values, targets = self._wide_chains
            products = self.semiring.times(core.take(bottoms, 1), values).ravel()
            core.fill(zero)
            self.semiring.plus.at(row.ravel(), targets[: len(products)], products)
        else:
            core.fill(zero)
            self._climb(row, self._direct_entries(width), self.layout.free_chains)
        for (start, end), chains in self.layout.bracketed.items():
            if end - start == width:
                direct, row[start] = self._direct_entries(width), zero
                self._climb(row, Entries(*(column[direct.start == start] for column in direct)), chains)

    @cached_property
    def _wide_chains(self) -> tuple[Indices, Values, Indices] | None:
        """With few categories, it is quicker to try every chain that can end in a binary rule than to look up a cell's.

        Their bottoms and values, and [start, chain]: the places of their tops in a row.
        """
        if self.core > FEW_CATEGORIES or self.semiring.unbounded:
            return None
        heads = self.compiled.core_heads
        counts, tops, values = self.layout.free_chains.table(self.semiring).look_up(heads)
        return heads.repeat(counts), values, np.add.outer(np.arange(self.layout.length) * self.size, tops).ravel()

    def _direct_entries(self, width: int) -> Entries:
        places, values = self._direct[width - 1]
        return Entries(*np.divmod(places, self.core), values)

    def _climb(self, row: Values, entries: Entries, chains: Chains) -> None:
        """Add each entry, times its chains, to the symbols at their tops in `row[start, symbol]`."""
        counts, tops, values = chains.table(self.semiring).look_up(entries.symbol)
        targets = (entries.start * self.size).repeat(counts) + tops
        self.semiring.plus.at(row.ravel(), targets, self.semiring.times(values, entries.value.repeat(counts)))

    def _left_children(self, joins: Joins, weights: Values, width: int) -> tuple[Indices, Values]:
        """The joins whose left child is in the row of this width, each with weight × left child."""
        run = joins.runs[width]
        live, values = self._nonzero(self._by_end.take(joins.left[run], mode="wrap"))
        live += run.start
        return live, self.semiring.times(weights.take(live), values)

    def _hooks(self, width: int) -> tuple[Block, int]:
        """With how many are not brief. Each kind of hook gets the value of its leading rule, plus its others'."""
        junctions, semiring, (leading_weights, other_weights) = self._junctions, self.semiring, self._weights
        run = junctions.leading.runs[width]
        sums = self._by_end.take(junctions.leading.left[run], mode="wrap")
        semiring.times(leading_weights[run], sums, sums)
        live, values = self._left_children(junctions.others, other_weights, width)
        semiring.plus.at(sums, junctions.others.hook.take(live) - run.start, values)
        kinds, values = self._nonzero(sums)
        wanted, target = junctions.wanted[run].take(kinds), junctions.target[run].take(kinds)
        wanted -= (shift := width * self.size)
        target -= shift
        return Block(values, wanted, target), int(kinds.searchsorted(junctions.first_brief - run.start))
