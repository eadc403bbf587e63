"""Inside-outside: the value of all the trees that have a given part, without listing any.

The chart holds each entry's *inside* value. Going back from wide cells to narrow ones gives its *outside* value, that
of everything around it, and their product is the value of the trees that use the entry. With SUM these are
probabilities, and with COUNT numbers of trees.

Parts are counted as a reader sees them, by plain names. A hidden category does not know whose children it holds, so
its outside value is kept apart for each *owner*: the name and start of the nearest shown node above it.
"""

from collections import defaultdict
from typing import NamedTuple

import numpy as np

from pcyk.engine.budget import NUMBER, integer_size
from pcyk.engine.chains import Chains
from pcyk.engine.chart import Chart
from pcyk.engine.descent import descent_of
from pcyk.engine.rows import Indices, LazyRows, ranges
from pcyk.grammar.model import Role
from pcyk.maths.graphs import Numbering
from pcyk.maths.semirings import Semiring, Values

BARE_WORD = 0  # the name number of a word that has no category of its own
NUMBERS_PER_WAY = 36  # while an outside value is passed down through one rule at one split
COPIES_TO_SORT = 2.5  # of a table, while `summed` works on it


class Columns(NamedTuple):
    """Columns of whole numbers, and a value for each row."""

    keys: tuple[Indices, ...]
    values: Values

    def where(self, rows: Values) -> "Columns":
        return Columns(tuple(column[rows] for column in self.keys), self.values[rows])

    def size(self) -> float:
        """In bytes."""
        return len(self.values) * (NUMBER * (len(self.keys) + 1) + integer_size(self.values))


def summed(tables: list[Columns], semiring: Semiring) -> Columns:
    """One row for each distinct key, in order."""
    keys = tuple(map(np.concatenate, zip(*(table.keys for table in tables), strict=True)))
    values = np.concatenate([table.values for table in tables])
    if not len(values):
        return Columns(keys, values)
    packed = np.ravel_multi_index(keys, [int(column.max()) + 1 for column in keys])
    order = packed.argsort()
    firsts = np.flatnonzero(np.diff(packed[order], prepend=-1))
    return Columns(tuple(column[order[firsts]] for column in keys), semiring.plus.reduceat(values[order], firsts))


class Marginals:
    """For a sentence of at least one word that has a parse.

    constituents  [name, start, end]
    classes       [position, name]: the category directly over a word, or BARE_WORD if that covers more
    joins         [gap, name, end, parent's name, parent's start]: a child that is not its parent's first.
                  Each tree has exactly one at each gap.
    """

    def __init__(self, chart: Chart) -> None:
        self.chart, self.layout, self.semiring = chart, chart.layout, chart.semiring
        self.names = Numbering([""])
        symbols, length = chart.compiled.symbols, self.layout.length
        self._name_of = np.array([self.names.number(each.name) if each.role is Role.SHOWN else -1 for each in symbols])
        # Outside values, and the waiting rules with their targets. An outside count is about as long as an inside one.
        self._integer = max(integer_size(entries.value) for entries in chart.direct.values())
        integers = self._integer * sum(len(entries.value) for entries in chart.direct.values())
        core_cells = chart.cells[:, : chart.core]
        self._fixed_size = core_cells.nbytes + integers + 1.25 * chart.size_of_waiting_rules
        self._tables_size = 0.0
        self.layout.budget.make_room(self._fixed_size)
        self._outside = np.full_like(core_cells, self.semiring.zero)  # [cell, core symbol], at the top of its chain
        self._hidden: dict[int, list[Columns]] = defaultdict(list)  # by width: [start, symbol, owner's name and start]
        self._constituents: list[Columns] = []
        self._classes: list[Columns] = []
        self._joins = [self._no_rows(5)]

        # [width, start, rule] for each entry that is a rule's left child, with weight × entry
        self._waiting = Columns(*chart.all_waiting_rules())
        self._waiting_targets = self._waiting.keys[1] * chart.size + chart.compiled.head[self._waiting.keys[2]]

        root = chart.compiled.factored.start
        self._outside[self.layout.row_of[0] + length, root] = self.semiring.one
        if self._name_of[root] < 0:
            keys = (0, root, self.names.number(symbols[root].name), 0)
            self._hidden[length].append(
                Columns(tuple(np.array([key]) for key in keys), self.semiring.array([self.semiring.one]))
            )
        for width in range(length, 0, -1):
            self.layout.budget.hold(self, self._fixed_size + self._tables_size)
            self._descend(width)
        del self._outside, self._waiting, self._waiting_targets
        results = (self._constituents, self._classes, self._joins)
        self.layout.budget.hold(self, self._tables_size)
        self.layout.budget.make_room(COPIES_TO_SORT * self._tables_size)
        self.constituents, self.classes, self.joins = (summed(tables, self.semiring) for tables in results)
        del self._constituents, self._classes, self._joins
        self.layout.budget.hold(self, self.constituents.size() + self.joins.size())

    def _keep(self, tables: list[Columns], table: Columns) -> None:
        tables.append(table)
        self._tables_size += len(table.values) * (NUMBER * (len(table.keys) + 1) + self._integer)

    def _no_rows(self, columns: int) -> Columns:
        return Columns((np.zeros(0, np.intp),) * columns, self.semiring.array([]))

    def _descend(self, width: int) -> None:
        """Down the unit chains of one width's cells, then through their binary rules or to their words."""
        chart, semiring = self.chart, self.semiring
        arrived = sum(len(table.values) for table in self._hidden[width]) * (5 * NUMBER + self._integer)
        self.layout.budget.check(COPIES_TO_SORT * arrived)
        self._tables_size -= arrived
        hidden = summed([self._no_rows(4), *self._hidden.pop(width)], semiring)
        starts, symbols, _, _ = hidden.keys
        own, inherited = [], [hidden.where(symbols >= chart.core)]
        cells: dict[Chains, list[int]] = defaultdict(list)
        for start in range(self.layout.length - width + 1):
            cells[self.layout.chains(start, start + width)].append(start)
        for chains, group in cells.items():
            descent, inside = descent_of(chains, semiring), self._inside(chains, group, width)
            own.append(self._follow(self._shown_nodes(chains, inside, width), descent.own_bottoms))
            arrivals = hidden.where(
                (symbols < chart.core) & (np.bincount(group, minlength=self.layout.length)[starts] > 0)
            )
            inherited.append(self._follow(arrivals, descent.own_bottoms))

            children = self._follow(arrivals.where(arrivals.keys[3] < arrivals.keys[0]), descent.first_shown)
            (gap, node, *owner), values = self._times_entry(children, inside)
            self._add_joins((gap, self._name_of[descent.symbol_of[node]], gap + width, *owner), values)

        if width > 1:
            self._split(summed(own + inherited, semiring), width)
        else:
            self._reach_words(own, inherited)

    def _reach_words(self, own: list[Columns], inherited: list[Columns]) -> None:
        """A word's owner is its category if that covers the word alone; otherwise the word is a bare child."""
        semiring, words = self.semiring, self.chart.direct[1]
        direct: Values = np.full((self.layout.length, self.chart.size), semiring.zero, semiring.dtype)
        direct[words.start, words.symbol] = words.value
        (position, _, name, _), values = self._times_entry(summed(own, semiring), direct)
        self._classes.append(Columns((position, name), values))
        (position, _, name, start), values = self._times_entry(summed(inherited, semiring), direct)
        bare = np.full_like(position, BARE_WORD)
        self._classes.append(Columns((position, bare), values))
        self._joins.append(Columns((position, bare, position + 1, name, start), values).where(start < position))

    def _inside(self, chains: Chains, starts: list[int], width: int) -> Values:
        """inside[start, node]; zero except at these starts."""
        chart, semiring, first = self.chart, self.semiring, np.array(starts)
        inside: Values = np.full((self.layout.length, len(chains.symbol_of)), semiring.zero, semiring.dtype)
        if chains is self.layout.free_chains:
            inside[first] = chart.cells[self.layout.row_of[first] + first + width, : chart.core]
            return inside
        for start in starts:
            for bottom, below in chart.cell(start, start + width, direct=True).items():
                for node, value in chains.closure(semiring).above(chains.exits.get(bottom, ())).items():
                    inside[start, node] = semiring.add(inside[start, node], semiring.multiply(value, below))
        return inside

    def _shown_nodes(self, chains: Chains, inside: Values, width: int) -> Columns:
        """Record the constituents, and give the outside value of each shown node, which is its own owner."""
        descent = descent_of(chains, self.semiring)
        starts, nodes = np.nonzero((inside != self.semiring.zero) & descent.is_shown)
        live = Columns((starts, nodes, nodes), np.full(len(nodes), self.semiring.one, self.semiring.dtype))
        first = np.arange(self.layout.length - width + 1)
        outside = self._outside[self.layout.row_of[first] + first + width]

        def from_above(tops: LazyRows) -> Columns:
            (start, _, node), values = self._times_entry(self._follow(live, tops), outside)
            return summed([Columns((start, node), values)], self.semiring)

        (start, node), values = self._times_entry(from_above(descent.tops_when_highest), inside)
        self._keep(self._constituents, Columns((self._name_of[descent.symbol_of[node]], start, start + width), values))
        (start, node), values = from_above(descent.tops)
        return Columns((start, node, self._name_of[descent.symbol_of[node]], start), values)

    def _follow(self, table: Columns, rows: LazyRows) -> Columns:
        """Replace the node in the second column by each entry of its row."""
        counts, nodes, values = rows.look_up(table.keys[1])
        self.layout.budget.check(len(values) * ((1 + COPIES_TO_SORT) * 5 * NUMBER + self._integer))
        start, _, *rest = (column.repeat(counts) for column in table.keys)
        return Columns((start, nodes, *rest), self.semiring.times(table.values.repeat(counts), values))

    def _times_entry(self, table: Columns, entries: Values) -> Columns:
        """Multiply by entries[first column, second column], dropping the rows that meet a zero."""
        factors = entries[table.keys[:2]]
        found = np.flatnonzero(factors != self.semiring.zero)
        keys, values = table.where(found)
        return Columns(keys, self.semiring.times(values, factors[found]))

    def _add_joins(self, keys: tuple[Indices, ...], values: Values) -> None:
        self._keep(self._joins, summed([Columns(keys, values)], self.semiring))

    def _split(self, parents: Columns, width: int) -> None:
        """Pass outside values through the binary rules. `parents` is in order of start and symbol."""
        chart, compiled, times = self.chart, self.chart.compiled, self.semiring.times
        owners = np.bincount(parents.keys[0] * chart.size + parents.keys[1], minlength=self.layout.length * chart.size)
        narrower = self._waiting.keys[0].searchsorted(width)
        useful = np.flatnonzero((owners > 0).take(self._waiting_targets[:narrower]))
        self.layout.budget.check(len(useful) * 8 * NUMBER)
        (left_width, start, rule), left_inside = self._waiting.where(useful)
        right_inside = chart.cells[self.layout.row_of[start + left_width] + start + width, compiled.right[rule]]
        found = np.flatnonzero(right_inside != self.semiring.zero)

        # Each way to build a parent is repeated for each of the parent's owners.
        targets = self._waiting_targets[useful[found]]
        per_way = NUMBERS_PER_WAY * NUMBER + 3 * self._integer
        self.layout.budget.check(len(useful) * 6 * NUMBER + int(owners[targets].sum()) * per_way)
        ways = found.repeat(owners[targets])
        (start, _, *owner), outside = parents.where(ranges((owners.cumsum() - owners)[targets], owners[targets]))
        rule, split, end = rule[ways], start + left_width[ways], start + width
        left, right = compiled.left[rule], compiled.right[rule]
        right_outside = times(outside, left_inside[ways])
        left_outside = times(times(outside, compiled.weights(self.semiring)[rule]), right_inside[ways])
        self._pass_down(Columns((split - start, start, left, *owner), left_outside))
        self._pass_down(Columns((end - split, split, right, *owner), right_outside))

    def _pass_down(self, children: Columns) -> None:
        """Rows of [width, start, symbol, owner's name and start]."""
        in_cells = children.where(np.flatnonzero(children.keys[2] < self.chart.core))
        width, start, symbol, owner, owner_start = in_cells.keys
        cell = self.layout.row_of[start] + start + width
        self.semiring.plus.at(self._outside.ravel(), cell * self.chart.core + symbol, in_cells.values)

        name = self._name_of[symbol]
        joining = np.flatnonzero((name >= 0) & (owner_start < start))
        keys, outside = Columns((start, name, start + width, owner, owner_start), in_cells.values).where(joining)
        self._add_joins(keys, self.semiring.times(outside, self.chart.cells[cell[joining], symbol[joining]]))

        (width, *rest), values = summed([children.where(self._name_of[children.keys[2]] < 0)], self.semiring)
        cuts = width.searchsorted(np.arange(self.layout.length + 2)).tolist()
        for each in np.bincount(width).nonzero()[0].tolist():
            run = slice(cuts[each], cuts[each + 1])
            # Copies, as a slice would keep all the other widths' rows too.
            self._keep(self._hidden[each], Columns(tuple(column[run].copy() for column in rest), values[run].copy()))
