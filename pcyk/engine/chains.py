"""Chains of unit steps: how one category becomes another inside a cell, and which chains the cell allows.

With `S -> VP` and `VP -> V`, the V over "run" is also a VP and an S. That *chain* has S at its *top* and V at its
*bottom*, where a word's or a binary rule takes over. Chains depend on no words, so one `Chains` serves many cells.

An ordinary cell allows every chain. Two kinds of cell allow fewer, so a chain there must remember where it has been:

- Under the bracket `[VP run]`, S-VP-V may end at V, but a chain that has not passed a VP may not.
- In a listing without cycles, a chain may not come back to a category that it has passed.

So chains run between *nodes*: a node is a symbol together with that memory, and the forbidden steps and ends are left
out. "V, with a VP still to pass" and "V, with nothing to pass" are two nodes. Symbols and nodes are both numbered, and
at the top of a chain, where nothing is passed yet, a node has its symbol's number. An ordinary cell needs no others.
"""

import heapq
from functools import cache, cached_property, partial

from pcyk.advice import Advice, PerFront
from pcyk.cnf.empties import EmptyRule, best_empty_trees, empty_values
from pcyk.cnf.factored import Factored, UnitStep
from pcyk.engine.rows import LazyRows
from pcyk.errors import LimitError
from pcyk.grammar.model import Role
from pcyk.limits import Limits
from pcyk.maths.closure import Closure
from pcyk.maths.graphs import Numbering, grouped
from pcyk.maths.semirings import BEST, Semiring, Value
from pcyk.memory import weakly

Required = tuple[str | None, ...]  # the labels of a span's brackets, outermost first; None for any label
Passed = frozenset[int]  # the symbols above a node that it could lead back to

RULES_PER_STEP = 3  # a step, with its memory, takes about as much room as this many rules


class Chains:
    def __init__(
        self, factored: Factored, empty_trees: "EmptyTrees", required: Required, acyclic: bool, limits: Limits
    ) -> None:
        self.factored, self.empty_trees, self.limits = factored, empty_trees, limits
        self.symbol_of = list(range(factored.core))  # [node]
        self.steps = factored.steps  # each from a parent node down to a child node
        self.exits = {symbol: [symbol] for symbol in self.symbol_of}  # [symbol]: its nodes at which a chain may end
        if required or acyclic:
            self._restrict(required, acyclic)
        self.steps_from = grouped(self.steps, lambda step: step.parent)
        # Each answer is worked out once.
        self.closure, self.table = cache(weakly(self._closure)), cache(weakly(self._table))
        self.best_above, self._tops = cache(weakly(self._best_above)), cache(weakly(self._find_tops))

    def step_value(self, step: UnitStep, semiring: Semiring) -> Value:
        """The rule's weight, times that of the empty trees of its other child, if it has one."""
        value = semiring.weigh(step.rule.weight)
        return value if step.empty is None else semiring.multiply(value, self.empty_trees.values(semiring)[step.empty])

    def _closure(self, semiring: Semiring) -> Closure:
        """What adds up all the chains between two nodes, even where a cycle makes them infinitely many."""
        steps = [(step.parent, step.child, self.step_value(step, semiring)) for step in self.steps]
        return Closure(steps, semiring, self.limits)

    def _table(self, semiring: Semiring) -> LazyRows:
        """table[bottom symbol, top symbol]: the value of all the chains between the two. The chart uses this."""
        return LazyRows(self.factored.core, partial(self._tops, semiring.exact or semiring), semiring)

    def _find_tops(self, semiring: Semiring, bottom: int) -> dict[int, Value]:
        if semiring is BEST:
            above = self.best_above(bottom)
        else:
            above = self.closure(semiring).above(self.exits.get(bottom, ()))
        return {node: value for node, value in above.items() if node < self.factored.core}

    def _best_above(self, bottom: int) -> dict[int, float]:
        """The log weight of each node's best chain down to a symbol. A node comes after its child in that chain.

        This is Dijkstra's algorithm: no weight is above 1, so the cheapest node that waits cannot get any cheaper.
        """
        best: dict[int, float] = {}
        waiting = [(0.0, node) for node in self.exits.get(bottom, ())]  # (cost, node), a cost being minus a log weight
        while waiting:
            cost, node = heapq.heappop(waiting)
            if node not in best:
                best[node] = -cost
                for parent, log_weight in self._steps_up.get(node, ()):
                    heapq.heappush(waiting, (cost - log_weight, parent))
        return best

    @cached_property
    def _steps_up(self) -> dict[int, list[tuple[int, float]]]:
        by_child = grouped(self.steps, lambda step: step.child).items()
        return {child: [(step.parent, self.step_value(step, BEST)) for step in steps] for child, steps in by_child}

    def _restrict(self, required: Required, acyclic: bool) -> None:
        """Walk down from every top, making a node for each new (symbol, labels still to pass, symbols passed)."""
        factored, steps_from = self.factored, grouped(self.steps, lambda step: step.parent)
        nodes = Numbering((symbol, required, Passed()) for symbol in self.symbol_of)
        self.steps, self.exits = [], {}
        for node, (symbol, to_pass, passed) in enumerate(nodes.items):  # the list grows as we go
            category = factored.symbols[symbol]
            while to_pass and category.role is Role.SHOWN and to_pass[0] in (None, category.name):
                to_pass = to_pass[1:]
            if not to_pass:
                self.exits.setdefault(symbol, []).append(node)
            for step in steps_from.get(symbol, ()):
                passed_now = _after_step(factored, passed, symbol, step.child) if acyclic else passed
                if step.child not in passed_now:
                    self.steps.append(step._replace(parent=node, child=nodes.number((step.child, to_pass, passed_now))))
            _check_size(len(self.steps), self.limits)
        self.symbol_of = [symbol for symbol, _, _ in nodes.items]


class EmptyTrees:
    """The trees that cover no words, such as the `Det` beside the step from NP to N. They can have cycles too."""

    def __init__(self, factored: Factored, acyclic: bool, limits: Limits) -> None:
        self.limits = limits
        self.symbol_of = list(range(factored.core))  # [node]
        rules = self._without_cycles(factored) if acyclic else factored.empty_rules
        self.best = best_empty_trees(rules)  # [node]: the log weight of its best empty tree, if it has one
        self.rules = [rule for rule in rules if all(child in self.best for child in rule.children)]
        self.rules_of = grouped(self.rules, lambda rule: rule.head)
        self.values = cache(weakly(self._values))

    def _values(self, semiring: Semiring) -> dict[int, Value]:
        return self.best if semiring is BEST else empty_values(self.rules, semiring, self.limits)

    def _without_cycles(self, factored: Factored) -> list[EmptyRule]:
        """As `Chains._restrict`, but a rule is kept only if none of its children has been passed."""
        rules_of = grouped(factored.empty_rules, lambda rule: rule.head)
        nodes = Numbering((symbol, Passed()) for symbol in self.symbol_of)
        rules = []
        for node, (symbol, passed) in enumerate(nodes.items):
            for _, children, rule in rules_of.get(symbol, ()):
                below = [(child, _after_step(factored, passed, symbol, child)) for child in children]
                allowed = tuple(nodes.number((child, above)) for child, above in below if child not in above)
                if len(allowed) == len(children):
                    rules.append(EmptyRule(node, allowed, rule))
            _check_size(len(rules), self.limits)
        self.symbol_of = [symbol for symbol, _ in nodes.items]
        return rules


def _after_step(factored: Factored, passed: Passed, parent: int, child: int) -> Passed:
    """The symbols to remember on stepping from a parent to its child."""
    cycle = factored.cycle_group.get(parent)
    if cycle is None or factored.cycle_group.get(child) != cycle:
        return Passed()  # the child cannot lead back to any of them, and forgetting them keeps the nodes few
    # pcyk's own helpers may come twice in a chain in which no category of the user's does.
    return passed if factored.symbols[parent].role in (Role.PREFIX, Role.CHOICE) else passed | {parent}


def _check_size(size: int, limits: Limits) -> None:
    if size * RULES_PER_STEP > limits.rules:
        cause = "The grammar's cycles are too entangled to list the trees that avoid them. Ask for the best with "
        raise LimitError(Advice(cause, PerFront("-k.", "k.")), "rules", limits.rules * 10)
