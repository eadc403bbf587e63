"""The CYK chart.

A *cell* is a span of the sentence, and holds a value for each symbol that can cover that span: in the BEST semiring,
the log-probability of its best tree. Cells are filled from narrow to wide, since for every rule `A -> B C`

    cell[i, j][A]  =  plus, over the splits k, of  weight × cell[i, k][B] × cell[k, j][C].

Trying every rule at every split would mostly multiply zeros. So when a cell is finished, its entries are listed once
as *hooks*: "a B from i to k, which with a C after it makes an A", with weight × cell[i, k][B] worked out. A rule whose
C cannot begin with the next word gets no hook. Filling all the cells of one width is then three array operations:
fetch each hook's C, multiply, and add the product to the hook's A. Chains of unit steps are applied last.

The hooks are also the back-pointers: those of an entry are the hooks that aim at it and find their C.
"""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from pcyk.cnf.semirings import Semiring, Value, Values
from pcyk.engine.chains import Chains
from pcyk.engine.layout import Layout
from pcyk.engine.rows import Indices, ranges

# A small grammar has few hooks for each width. Keeping them together saves a loop over splits.
SMALL_BLOCK = 4096


class Hooks(NamedTuple):
    """Parallel arrays, in order of the hooks' start."""

    value: Values
    wanted: Indices  # the right child, for a parent of width w, is `cells.flat[wanted + w * core]`
    target: Indices  # start * symbols + head
    rule: Indices  # into the factored grammar's binary rules


class Entries(NamedTuple):
    """The live entries of one width, in order of start and then symbol."""

    start: Indices
    symbol: Indices
    value: Values


class BackPointers(NamedTuple):
    rule: Indices
    split: Indices
    value: Values


class Chart:
    def __init__(self, layout: Layout, semiring: Semiring, word_scale: float = 0.0) -> None:
        """`word_scale` is added to the log of every word's weight, to keep SCALED_SUM in range."""
        self.layout, self.semiring, self.tables = layout, semiring, layout.tables
        self.size, self.core = len(self.tables.symbols), self.tables.core
        # cells[cell, core symbol]
        self.cells: Values = np.full((layout.cell_count, self.core), semiring.zero, semiring.dtype)
        self.entries: dict[int, Entries] = {}  # by width
        self.direct: dict[int, Entries] = {}  # by width: the core symbols before any unit step
        self.blocks: list[tuple[Hooks, list[int]]] = []  # with the place at which each start's hooks begin
        self.work = 0  # how many times a hook looked for its right child
        self._by_start: dict[int, Hooks] = {}
        self._fill(word_scale)

    def value(self, symbol: int, start: int, end: int) -> Value:
        """The entry of a core symbol."""
        return self.cells[self.layout.row_of[start] + end, symbol]

    def cell(self, start: int, end: int, direct: bool = False) -> dict[int, Value]:
        """A cell's symbols and their values; if `direct`, as they were before any unit step."""
        entries = (self.direct if direct else self.entries)[end - start]
        first, last = entries.start.searchsorted((start, start + 1)).tolist()
        return dict(zip(entries.symbol[first:last].tolist(), entries.value[first:last].tolist(), strict=True))

    def back_pointers(self, symbol: int, start: int, end: int) -> BackPointers:
        """Every way to build a symbol over a span from two children."""
        hooks = self.hooks_from(start)
        aimed = (hooks.target == start * self.size + symbol).nonzero()[0]
        # Hooks that end at or after `end` want a cell that begins there.
        if end < self.layout.length:
            aimed = aimed[hooks.wanted[aimed] < (self.layout.row_of[end] + start) * self.core]
        wanted = hooks.wanted[aimed]
        right = self.cells.ravel()[(end - start) * self.core :][wanted]
        found = (right != self.semiring.zero).nonzero()[0]
        aimed = aimed[found]
        values = self.semiring.times(hooks.value[aimed], right[found])
        return BackPointers(hooks.rule[aimed], self.splits(wanted[found], start), values)

    def hooks_into(self, width: int, targets: NDArray[np.bool_]) -> tuple[Hooks, Values]:
        """The hooks that build the marked [start, symbol] entries of a width, and their right children's values."""
        runs = []
        for hooks, cuts in self.blocks:
            aimed = targets.take(hooks.target[: cuts[len(targets)]]).nonzero()[0]
            runs.append([column[aimed] for column in hooks])
        hooks = Hooks(*map(np.concatenate, zip(*runs, strict=True)))
        starts = hooks.target // self.size
        narrower = (self.splits(hooks.wanted, starts) < starts + width).nonzero()[0]
        right = self.cells.ravel()[width * self.core :][hooks.wanted[narrower]]
        found = (right != self.semiring.zero).nonzero()[0]
        return Hooks(*(column[narrower[found]] for column in hooks)), right[found]

    def splits(self, wanted: Indices, start: Indices | int) -> Indices:
        """Where hooks end, which is where their right child begins."""
        return self.layout.row_of[:-1].searchsorted(wanted // self.core - start)

    def hooks_from(self, start: int) -> Hooks:
        if start not in self._by_start:
            runs = [(hooks, slice(cuts[start], cuts[start + 1])) for hooks, cuts in self.blocks]
            self._by_start[start] = Hooks(
                *(np.concatenate([hooks[column][run] for hooks, run in runs]) for column in range(4))
            )
        return self._by_start[start]

    def _fill(self, word_scale: float) -> None:
        layout, semiring = self.layout, self.semiring
        scratch: Values = np.full((layout.length, self.size), semiring.zero, semiring.dtype)
        numbers_kept, cells_left = 0, layout.cell_count
        for width in range(1, layout.length + 1):
            row = scratch[: layout.length - width + 1]  # [start, symbol]: the cells of this width
            if width == 1:
                self._enter_words(row, word_scale)
            else:
                self._combine(row, width)
            self._take_unit_steps(row, width)
            self.cells[layout.row_of[: len(row)] + np.arange(width, layout.length + 1)] = row[:, : self.core]

            flat = row.ravel()
            live = (flat != semiring.zero).nonzero()[0]
            starts = live // self.size
            self.entries[width] = entries = Entries(starts, live - starts * self.size, flat[live])
            flat[live] = semiring.zero
            waiting = live + width * self.size  # end * symbols + symbol
            counts = layout.next_count[waiting]

            # The cells still to come are taken to be as full as these.
            numbers = 4 * int(counts.sum()) + 3 * len(live)
            numbers_kept, cells_left = numbers_kept + numbers, cells_left - len(row)
            layout.check_memory(numbers_kept + numbers * cells_left // len(row))
            self._add_hooks(entries, layout.next_rules[ranges(layout.next_first[waiting], counts)], counts, width)

    def _enter_words(self, row: Values, word_scale: float) -> None:
        for position, rules in enumerate(self.layout.lexical):
            weights = [self.semiring.weigh(rule.weight) for rule in rules.values()]
            row[position, list(rules)] = self.semiring.array(
                [weight + word_scale for weight in weights] if word_scale else weights
            )

    def _combine(self, row: Values, width: int) -> None:
        semiring, targets = self.semiring, row.ravel()
        right_children = self.cells.ravel()[width * self.core :]
        for hooks, cuts in self.blocks:
            # Hooks that start further right would reach past the last word.
            count = cuts[len(row)]
            self.work += count
            right, left, target = right_children.take(hooks.wanted[:count]), hooks.value[:count], hooks.target[:count]
            if semiring.unbounded:
                found = (right != semiring.zero).nonzero()[0]
                right, left, target = right[found], left[found], target[found]
            semiring.plus.at(targets, target, semiring.times(left, right, out=right))

    def _take_unit_steps(self, row: Values, width: int) -> None:
        """Replace each symbol by all that it can become, itself included, as far as the brackets allow."""
        zero = self.semiring.zero
        special = {}
        for (first, last), chains in self.layout.bracketed.items():
            # No entry may cross a bracket, so every tree has a node on it; that node's chain must fit the label.
            row[max(0, first - width + 1) : max(0, min(first, last - width))] = zero
            row[max(first + 1, last - width + 1) : last] = zero
            if last - first == width:
                special[first] = chains
        core = row[:, : self.core]
        starts, symbols = np.divmod((core != zero).ravel().nonzero()[0], self.core)
        self.direct[width] = direct = Entries(starts, symbols, core[starts, symbols])
        core[starts, symbols] = zero
        self._climb(row, direct, self.layout.free_chains)
        for start, chains in special.items():
            row[start] = zero
            self._climb(row, Entries(*(column[starts == start] for column in direct)), chains)

    def _climb(self, row: Values, entries: Entries, chains: Chains) -> None:
        counts, tops, values = chains.table(self.semiring).look_up(entries.symbol)
        targets = (entries.start * self.size).repeat(counts) + tops
        self.semiring.plus.at(row.ravel(), targets, self.semiring.times(values, entries.value.repeat(counts)))

    def _add_hooks(self, entries: Entries, rules: Indices, counts: Indices, width: int) -> None:
        """Entry number e gets the next counts[e] of these rules."""
        tables, starts = self.tables, entries.start
        values = tables.weights(self.semiring).take(rules)
        self.semiring.times(values, entries.value.repeat(counts), out=values)
        wanted, targets = tables.right.take(rules), tables.head.take(rules)
        wanted += ((self.layout.row_of[starts + width] + starts) * self.core).repeat(counts)
        targets += (starts * self.size).repeat(counts)
        hooks = Hooks(values, wanted, targets, rules)
        if self.blocks and len(self.blocks[-1][0].rule) + len(rules) <= SMALL_BLOCK:
            joined = Hooks(*map(np.concatenate, zip(self.blocks.pop()[0], hooks, strict=True)))
            order = (joined.target // self.size).argsort(kind="stable")
            hooks = Hooks(*(column[order] for column in joined))
        self.blocks.append((hooks, hooks.target.searchsorted(np.arange(self.layout.length + 1) * self.size).tolist()))
