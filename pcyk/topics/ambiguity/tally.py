"""How many trees have a fact, or what share of the probability: the marginals, looked up by fact."""

import math
from functools import cached_property
from typing import TypeAlias

import numpy as np

from pcyk.engine.forest import Forest
from pcyk.engine.outside import Columns, Marginals, summed
from pcyk.maths.semirings import COUNT, INFINITE, Semiring, Value
from pcyk.topics.ambiguity.facts import Attachment, Constituent, Fact, Scope, WordClass

Amount: TypeAlias = int | float  # a number of trees or math.inf; or a share

CONSTITUENT_SIZE = 500  # bytes, on its way to a line of JSON


class Tally:
    """Numbers of trees with COUNT, and shares with SUM."""

    def __init__(self, forest: Forest, semiring: Semiring) -> None:
        self.semiring = semiring
        self._marginals = Marginals(forest.chart(semiring))
        self._names = self._marginals.names.items
        self._total = forest.total(semiring)
        self.whole = self._amount(self._total)
        self._rivals: dict[tuple[object, ...], dict[Fact, Amount]] = {}

    @cached_property
    def constituents(self) -> dict[Constituent, Amount]:
        self._marginals.layout.budget.hold(self, CONSTITUENT_SIZE * len(self._marginals.constituents.values))
        rows = self._rows(self._marginals.constituents)
        return {Constituent(self._names[name], start, end): amount for (name, start, end), amount in rows}

    def of(self, fact: Fact) -> Amount:
        return self.constituents[fact] if isinstance(fact, Constituent) else self.rivals(fact)[fact]

    def rivals(self, fact: WordClass | Attachment | Scope) -> dict[Fact, Amount]:
        """Every answer in the forest to the question that this fact answers."""
        question = fact[: 1 if isinstance(fact, WordClass) else 2 if isinstance(fact, Attachment) else 3]
        if question not in self._rivals:
            self._rivals[question] = self._find_rivals(fact)
        return self._rivals[question]

    def elsewhere(self, fact: Attachment | Scope) -> Amount:
        """The trees in which the fact's question does not arise."""
        joins = self._joins_at(fact.gap)
        values = joins.values[~self._asks(fact, joins)]
        return self._amount(self.semiring.plus.reduce(values)) if len(values) else 0

    def likeliest_end(self, fact: Attachment) -> int:
        """Where the phrase that attaches most often ends; of equals, the nearest."""
        joins = self._joins_at(fact.gap)
        ends = self._rows(self._by(joins.where(self._asks(fact, joins)), 2))
        most = max(amount for _, amount in ends)
        return next(end for (end,), amount in ends if amount == most or (most < 1 and math.isclose(amount, most)))

    def _find_rivals(self, fact: WordClass | Attachment | Scope) -> dict[Fact, Amount]:
        names = self._names
        if isinstance(fact, WordClass):
            classes = self._marginals.classes
            rows = self._rows(classes.where(classes.keys[0] == fact.position))
            return {WordClass(position, names[name]): amount for (position, name), amount in rows}
        joins = self._joins_at(fact.gap)
        asked = joins.where(self._asks(fact, joins))
        if isinstance(fact, Attachment):
            hosts = self._rows(self._by(asked, 3, 4))
            return {Attachment(*fact[:2], names[host], start): amount for (host, start), amount in hosts}
        return {Scope(*fact[:3], names[name], end): amount for (name, end), amount in self._rows(self._by(asked, 1, 2))}

    def _joins_at(self, gap: int) -> Columns:
        joins = self._marginals.joins
        return joins.where(np.arange(*joins.keys[0].searchsorted((gap, gap + 1))))

    def _asks(self, fact: Attachment | Scope, joins: Columns) -> Value:
        _, name, _, parent, start = joins.keys
        if isinstance(fact, Attachment):
            return name == self._names.index(fact.name)
        return (parent == self._names.index(fact.parent)) & (start == fact.start) & (name > 0)

    def _by(self, table: Columns, *columns: int) -> Columns:
        return summed([Columns(tuple(table.keys[column] for column in columns), table.values)], self.semiring)

    def _rows(self, table: Columns) -> list[tuple[tuple[int, ...], Amount]]:
        keys = zip(*(column.tolist() for column in table.keys), strict=True)
        return list(zip(keys, map(self._amount, table.values.tolist()), strict=True))

    def _amount(self, value: Value) -> Amount:
        if self.semiring is COUNT:
            return math.inf if value is INFINITE else int(value)
        return min(1.0, math.exp(value - self._total))
