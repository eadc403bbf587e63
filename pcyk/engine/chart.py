"""The CYK chart, filled by array operations. Read textbook/cyk.py first: it has the same recurrence as plain loops.

A *cell* is a span of the sentence, and holds a value for each symbol that can cover that span: in the BEST semiring,
the log-probability of its best tree. Cells are filled from narrow to wide, since for every rule `A -> B C`

    cell[i, j][A]  =  plus, over the splits k, of  weight × cell[i, k][B] × cell[k, j][C].

Trying every rule at every split would mostly multiply zeros. So when a cell is finished, the part that does not depend
on j is worked out once, as *hooks*: "from i to k stands something that, with a C after it, makes an A". The hook's
value is weight × cell[i, k][B], added up over all the B that will do. A C that cannot begin with the next word gets
no hook. Filling all the cells of one width is then three array operations: fetch each hook's C, multiply, and add the
product to the hook's A. Chains of unit steps are applied last.

Back-pointers are not stored. Few entries are ever asked for theirs, and the formula above finds them again.

`a.take(i)` means `a[i]`, and saves about 4% of the time with a treebank's grammar.
"""

from functools import cached_property
from typing import NamedTuple

import numpy as np

from pcyk.engine.budget import NUMBER, Meter, integer_size
from pcyk.engine.chains import Chains
from pcyk.engine.hooks import Block, Hooks
from pcyk.engine.layout import Layout
from pcyk.engine.rows import Indices
from pcyk.maths.semirings import Semiring, Value, Values


class Entries(NamedTuple):
    """The entries of one width that are not zero. Each array is [entry], in order of start and then symbol."""

    start: Indices
    symbol: Indices
    value: Values


class BackPointers(NamedTuple):
    rule: Indices  # [back-pointer], like the other two; an index into the factored grammar's binary rules
    split: Indices
    value: Values


class Chart:
    def __init__(self, layout: Layout, semiring: Semiring, word_scale: float = 0.0) -> None:
        """`word_scale` is added to the log of every word's weight, to keep SCALED_SUM in range."""
        self.layout, self.semiring, self.compiled = layout, semiring, layout.compiled
        self.size, self.core = len(self.compiled.symbols), self.compiled.core
        self._kept: float = NUMBER * (layout.cell_count * self.core + layout.length * self.size)  # bytes
        layout.budget.make_room(self._kept)
        layout.budget.hold(self, self._kept)
        self.cells = self._zeros(layout.cell_count, self.core)  # [cell, core symbol]
        self.entries: dict[int, Entries] = {}  # by width
        self.direct: dict[int, Entries] = {}  # by width: the core symbols before any unit step
        self._scratch = self._zeros(layout.length, self.size)  # [start or split, symbol]; all zeros between uses
        self._by_start: dict[int, tuple[int, Indices, Values]] = {}  # saves 5% of the time to list 50 trees
        self._by_start_meter = Meter(layout.budget)
        self.work = self._fill(word_scale)

    def value(self, symbol: int, start: int, end: int) -> Value:
        """The entry of a core symbol."""
        return self.cells[self.layout.row_of[start] + end, symbol]

    def cell(self, start: int, end: int, direct: bool = False) -> dict[int, Value]:
        """A cell's symbols and their values; if `direct`, as they were before any unit step."""
        entries = (self.direct if direct else self.entries)[end - start]
        first, last = entries.start.searchsorted((start, start + 1)).tolist()
        return dict(zip(entries.symbol[first:last].tolist(), entries.value[first:last].tolist(), strict=True))

    def back_pointers(self, symbol: int, start: int, end: int) -> BackPointers:
        """Every way to build a symbol over a span from two children. The semiring must not be unbounded."""
        compiled, semiring, rules = self.compiled, self.semiring, self.compiled.rules_of(symbol)
        places, values = self._starting_at(start, end - start - 1)
        self._scratch.ravel()[places] = values
        left = self._scratch[: end - start - 1].take(compiled.left.take(rules), 1)  # [split, rule]
        self._scratch.ravel()[places] = semiring.zero
        right = self.cells.take(self.layout.row_of[start + 1 : end] + end, 0).take(compiled.right.take(rules), 1)
        products = semiring.times(semiring.times(left, compiled.weights(semiring).take(rules)), right)  # [split, rule]
        splits, columns, found = self._drain(products)
        return BackPointers(rules.take(columns), splits + (start + 1), found)

    def all_waiting_rules(self) -> tuple[tuple[Indices, Indices, Indices], Values]:
        """For each entry and each rule that it can be the left child of: width, start and rule, and weight × entry."""
        counts = self._waiting_counts
        self.layout.budget.make_room(self.size_of_waiting_rules)
        starts, rules = np.empty((2, sum(counts)), np.intp)
        values: Values = np.empty(sum(counts), self.semiring.dtype)
        first = 0
        for width, count in zip(self.entries, counts, strict=True):
            run = slice(first, first := first + count)
            starts[run], rules[run], values[run] = self._waiting_rules(width)
        return (np.repeat(list(self.entries), counts), starts, rules), values

    @cached_property
    def size_of_waiting_rules(self) -> float:
        """In bytes."""
        sizes = (4 * NUMBER + integer_size(entries.value) for entries in self.entries.values())
        return sum(count * size for count, size in zip(self._waiting_counts, sizes, strict=True))

    @cached_property
    def _waiting_counts(self) -> list[int]:
        return [self.layout.count_rules_after(each.start + width, each.symbol) for width, each in self.entries.items()]

    def _starting_at(self, start: int, widest: int) -> tuple[Indices, Values]:
        """The entries with this start, up to a width: their places in an array [width - 1, symbol], and values."""
        if start not in self._by_start or self._by_start[start][0] < widest:
            runs = [(self.entries[row + 1], slice(*self._cuts[row][start : start + 2])) for row in range(widest)]
            places = np.concatenate([entries.symbol[run] + row * self.size for row, (entries, run) in enumerate(runs)])
            known = len(self._by_start[start][1]) if start in self._by_start else 0
            self._by_start_meter.add(2 * NUMBER * (len(places) - known))
            self._by_start[start] = widest, places, np.concatenate([entries.value[run] for entries, run in runs])
        _, places, values = self._by_start[start]
        count = places.searchsorted(widest * self.size)
        return places[:count], values[:count]

    @cached_property
    def _cuts(self) -> list[list[int]]:
        """cuts[width - 1][start]: where that start's entries begin among those of the width."""
        starts = np.arange(self.layout.length + 1)
        return [entries.start.searchsorted(starts).tolist() for entries in self.entries.values()]

    def _zeros(self, rows: int, columns: int) -> Values:
        return np.full((rows, columns), self.semiring.zero, self.semiring.dtype)

    def _drain(self, array: Values) -> tuple[Indices, Indices, Values]:
        """The row, column and value of all that is not zero, which is set to zero."""
        flat = array.ravel()  # NumPy searches one axis several times as fast as two
        places = (flat != self.semiring.zero).nonzero()[0]
        rows, values = places // array.shape[1], flat.take(places)
        flat[places] = self.semiring.zero
        return rows, places - rows * array.shape[1], values

    def _fill(self, word_scale: float) -> int:
        layout = self.layout
        hooks = Hooks(layout.length, self.size, self.semiring)
        hook_values = self._zeros(layout.length, max(1, len(self.compiled.hook_head)))  # [start, kind of hook]
        in_hooks, cells_left = float(hook_values.nbytes), layout.cell_count
        for width in range(1, layout.length + 1):
            spans = layout.length - width + 1
            row = self._scratch[:spans]  # [start, symbol]: the cells of this width
            if width == 1:
                self._enter_words(row, word_scale)
            else:
                hooks.combine(self.cells.ravel()[width * self.core :], row)
            self._take_unit_steps(row, width)
            self.cells[layout.row_of[:spans] + np.arange(width, layout.length + 1)] = row[:, : self.core]
            self.entries[width] = Entries(*self._drain(row))
            hooks.add(block := self._hooks(width, hook_values[:spans]))

            # A hook or an entry is three numbers. The cells still to come are taken to be as full as these.
            each = 3 * NUMBER + integer_size(self.entries[width].value)
            entries, waiting = (
                each * (len(self.entries[width].value) + len(self.direct[width].value)),
                each * len(block.value),
            )
            self._kept, in_hooks, cells_left = self._kept + entries, in_hooks + waiting, cells_left - spans
            layout.budget.hold(self, self._kept + in_hooks, more=(entries + waiting) * cells_left / spans)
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
        self.direct[width] = direct = Entries(*self._drain(core.copy()))
        core[:] = zero
        self._climb(row, direct, self.layout.free_chains)
        for (start, end), chains in self.layout.bracketed.items():
            if end - start == width:
                row[start] = zero
                self._climb(row, Entries(*(column[direct.start == start] for column in direct)), chains)

    def _climb(self, row: Values, entries: Entries, chains: Chains) -> None:
        """Add each entry, times its chains, to the symbols at their tops in `row[start, symbol]`."""
        counts, tops, values = chains.table(self.semiring).look_up(entries.symbol)
        targets = (entries.start * self.size).repeat(counts) + tops
        self.semiring.plus.at(row.ravel(), targets, self.semiring.times(values, entries.value.repeat(counts)))

    def _waiting_rules(self, width: int) -> tuple[Indices, Indices, Values]:
        """Each rule that an entry of this width can be the left child of: start, rule, and weight × entry."""
        entries = self.entries[width]
        sources, rules = self.layout.rules_after(entries.start + width, entries.symbol)
        values = self.semiring.times(self.compiled.weights(self.semiring).take(rules), entries.value.take(sources))
        return entries.start.take(sources), rules, values

    def _hooks(self, width: int, hook_values: Values) -> Block:
        compiled = self.compiled
        places, rules, values = self._waiting_rules(width)
        places *= hook_values.shape[1]  # each rule's start becomes its place in hook_values[start, kind of hook]
        places += compiled.hook_of.take(rules)
        self.semiring.plus.at(hook_values.ravel(), places, values)
        starts, kinds, values = self._drain(hook_values)
        wanted = (self.layout.row_of[width:] + np.arange(len(hook_values))) * self.core  # [start]: see Block.wanted
        targets = starts * self.size + compiled.hook_head.take(kinds)
        return Block(values, wanted.take(starts) + compiled.hook_right.take(kinds), targets)
