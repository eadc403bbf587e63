"""The chains of unit steps that a cell allows.

An ordinary cell allows them all. A bracketed cell allows only chains that pass the bracket's category, and a
listing without cycles only chains that pass no category twice. Both are the same trick: a *node* is a symbol
together with what the chain above it has passed, and the steps between nodes are those that stay within the rule.
Nodes below `core` are the symbols themselves, at the top of a chain.
"""

import heapq
from collections import defaultdict
from functools import cached_property

from pcyk.cnf.empties import EmptyRule, best_empty_trees, empty_values
from pcyk.cnf.factored import Factored, UnitStep
from pcyk.engine.rows import LazyRows
from pcyk.errors import LimitError
from pcyk.grammar.model import Role
from pcyk.limits import Limits
from pcyk.maths.closure import Closure
from pcyk.maths.graphs import Numbering, grouped
from pcyk.maths.semirings import BEST, Semiring, Value

Required = tuple[str | None, ...]  # the labels of a span's brackets, outermost first; None for any label
Passed = frozenset[int]

# pcyk's own helpers may come twice in a chain in which no category of the user's does.
_MAY_REPEAT = (Role.PREFIX, Role.CHOICE)
RULES_PER_STEP = 3  # a step, with its record of what it has passed, costs about as much


def _passing(factored: Factored, passed: Passed, symbol: int, child: int) -> Passed | None:
    """What a child must not be below `symbol`; None if it already is. Only its own cycle's symbols can return."""
    group = factored.cycle_group.get(symbol)
    if group is None or factored.cycle_group.get(child) != group:
        return frozenset()
    if factored.symbols[symbol].role not in _MAY_REPEAT:
        passed |= {symbol}
    return None if child in passed else passed


def _check_size(size: int, limits: Limits) -> None:
    if size * RULES_PER_STEP > limits.rules:
        cause = "The grammar's cycles are too entangled to list the trees that avoid them. Ask for the best with -k."
        raise LimitError(cause, "rules", limits.rules * 10)


class EmptyTrees:
    """The ways for nullable symbols to be empty."""

    def __init__(self, factored: Factored, acyclic: bool, limits: Limits) -> None:
        self.limits = limits
        self.symbol_of = list(range(factored.core))
        self.rules = self._without_cycles(factored) if acyclic else factored.empty_rules
        self.best = best_empty_trees(self.rules)
        self.rules = [rule for rule in self.rules if all(child in self.best for child in rule.children)]
        self.rules_of = grouped(self.rules, lambda rule: rule.head)
        self._values: dict[Semiring, dict[int, Value]] = {BEST: self.best}

    def values(self, semiring: Semiring) -> dict[int, Value]:
        if semiring not in self._values:
            self._values[semiring] = empty_values(self.rules, semiring, self.limits)
        return self._values[semiring]

    def _without_cycles(self, factored: Factored) -> list[EmptyRule]:
        rules_of = grouped(factored.empty_rules, lambda rule: rule.head)
        nodes = Numbering((symbol, Passed()) for symbol in self.symbol_of)
        rules = []
        for number, (symbol, passed) in enumerate(nodes.items):
            for _, children, rule in rules_of.get(symbol, ()):
                below = [(child, _passing(factored, passed, symbol, child)) for child in children]
                allowed = tuple(nodes.number((child, state)) for child, state in below if state is not None)
                if len(allowed) == len(children):
                    rules.append(EmptyRule(number, allowed, rule))
            _check_size(len(rules), self.limits)
        self.symbol_of = [symbol for symbol, _ in nodes.items]
        return rules


class Chains:
    def __init__(
        self, factored: Factored, empty_trees: EmptyTrees, required: Required, acyclic: bool, limits: Limits
    ) -> None:
        self.factored, self.empty_trees, self.limits = factored, empty_trees, limits
        self.symbol_of = list(range(factored.core))
        self.steps = factored.steps
        # The nodes at which a chain may end, so that the symbol's own binary or lexical rule takes over.
        self.exits: dict[int, list[int]] = {symbol: [symbol] for symbol in self.symbol_of}
        if required or acyclic:
            self._restrict(required, acyclic)
        self.steps_from = grouped(self.steps, lambda step: step.parent)
        self._closures: dict[Semiring, Closure] = {}
        self._tables: dict[Semiring, LazyRows] = {}
        self._best: dict[int, dict[int, float]] = {}

    def step_value(self, step: UnitStep, semiring: Semiring) -> Value:
        value = semiring.weigh(step.rule.weight)
        return value if step.empty is None else semiring.multiply(value, self.empty_trees.values(semiring)[step.empty])

    def closure(self, semiring: Semiring) -> Closure:
        if semiring not in self._closures:
            steps = [(step.parent, step.child, self.step_value(step, semiring)) for step in self.steps]
            self._closures[semiring] = Closure(steps, semiring, self.limits)
        return self._closures[semiring]

    def table(self, semiring: Semiring) -> LazyRows:
        """table[bottom symbol, top symbol]: the value of all the chains between the two."""
        if semiring not in self._tables:

            def tops(bottom: int) -> dict[int, Value]:
                if semiring is BEST:
                    above = self.best_above(bottom)
                else:
                    above = self.closure(semiring.exact or semiring).above(self.exits.get(bottom, ()))
                return {node: value for node, value in above.items() if node < self.factored.core}

            self._tables[semiring] = LazyRows(self.factored.core, tops, semiring)
        return self._tables[semiring]

    def best_above(self, bottom: int) -> dict[int, float]:
        """Each node's best chain down to a symbol (Dijkstra). A node comes after the next node of that chain."""
        if bottom not in self._best:
            best: dict[int, float] = {}
            queue = [(0.0, node) for node in self.exits.get(bottom, ())]
            while queue:
                cost, node = heapq.heappop(queue)
                if node not in best:
                    best[node] = -cost
                    for parent, score in self._scored_parents.get(node, ()):
                        heapq.heappush(queue, (cost - score, parent))
            self._best[bottom] = best
        return self._best[bottom]

    @cached_property
    def _scored_parents(self) -> dict[int, list[tuple[int, float]]]:
        parents = defaultdict(list)
        for step in self.steps:
            parents[step.child].append((step.parent, self.step_value(step, BEST)))
        return parents

    def _restrict(self, required: Required, acyclic: bool) -> None:
        factored, steps_from = self.factored, grouped(self.steps, lambda step: step.parent)
        nodes = Numbering((symbol, required, Passed()) for symbol in self.symbol_of)
        self.steps, self.exits = [], {}
        for number, (symbol, unmet, passed) in enumerate(nodes.items):
            category = factored.symbols[symbol]
            while unmet and category.role is Role.SHOWN and unmet[0] in (None, category.name):
                unmet = unmet[1:]
            if not unmet:
                self.exits.setdefault(symbol, []).append(number)
            for step in steps_from.get(symbol, ()):
                state = _passing(factored, passed, symbol, step.child) if acyclic else passed
                if state is not None:
                    self.steps.append(step._replace(parent=number, child=nodes.number((step.child, unmet, state))))
            _check_size(len(self.steps), self.limits)
        self.symbol_of = [symbol for symbol, _, _ in nodes.items]
