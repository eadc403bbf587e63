"""The way down a cell's chains of unit steps, for the outside pass.

Say a cell holds the chain S -> _Clause -> VP -> V, over the one word "go". The chart keeps only a chain's top, S, and
its bottom, V. But a reader sees S, VP and V, so the outside pass must find the nodes in between, and look through the
hidden _Clause. It asks four things of a node, and each answer has the value of all the chains that lead there:

    tops               VP: S and VP       Where can a chain that passes this node begin?
    tops_when_highest  VP: S and VP       The same, but with no other VP on the way: a tree has a constituent once.
    own_bottoms        V: V; VP: none     Whose binary or lexical rule gives this node its children?
    first_shown        _Clause: VP        Which shown nodes does this hidden one stand for?
"""

from collections.abc import Iterator
from functools import lru_cache

import numpy as np

from pcyk.engine.chains import Chains
from pcyk.engine.rows import LazyRows
from pcyk.grammar.model import Role
from pcyk.maths.closure import Closure
from pcyk.maths.semirings import Semiring, Value

Reached = dict[int, Value]  # for each node, the value of all the chains that reach it


class Descent:
    def __init__(self, chains: Chains, semiring: Semiring) -> None:
        self.chains, self.semiring = chains, semiring
        categories = [chains.factored.symbols[symbol] for symbol in chains.symbol_of]
        self._names = [category.name if category.role is Role.SHOWN else None for category in categories]
        self.is_shown = np.array([name is not None for name in self._names])
        self.symbol_of = np.array(chains.symbol_of)
        self._may_end = {node for nodes in chains.exits.values() for node in nodes}
        self._avoiding: dict[str | None, Closure] = {}
        # A Closure climbs from child to parent. Given each step upside down, it descends.
        upside_down = [(child, parent, value) for parent, child, value in self._steps() if not self.is_shown[parent]]
        self._down_from_hidden = Closure(upside_down, semiring, chains.limits).above

        size = len(categories)
        self.tops = LazyRows(size, self._tops, semiring)
        self.tops_when_highest = LazyRows(size, self._tops_when_highest, semiring)
        self.own_bottoms = LazyRows(size, self._own_bottoms, semiring)
        self.first_shown = LazyRows(size, self._first_shown, semiring)

    def _steps(self) -> Iterator[tuple[int, int, Value]]:
        return ((step.parent, step.child, self.chains.step_value(step, self.semiring)) for step in self.chains.steps)

    def _only_tops(self, above: Reached) -> Reached:
        return {node: value for node, value in above.items() if node < self.chains.factored.core}

    def _tops(self, node: int) -> Reached:
        return self._only_tops(self.chains.closure(self.semiring).above([node]))

    def _tops_when_highest(self, node: int) -> Reached:
        name, above = self._names[node], self.chains.closure(self.semiring).above([node])
        on_cycle = self.chains.symbol_of[node] in self.chains.factored.cycle_group
        has_namesake_above = sum(self._names[other] == name for other in above) > 1
        # Few names can stand above themselves, and only those need a closure of their own.
        if on_cycle or has_namesake_above:
            above = self._closure_avoiding(name).above([node])
        return self._only_tops(above)

    def _closure_avoiding(self, name: str | None) -> Closure:
        if name not in self._avoiding:
            steps = [(parent, child, value) for parent, child, value in self._steps() if self._names[parent] != name]
            self._avoiding[name] = Closure(steps, self.semiring, self.chains.limits)
        return self._avoiding[name]

    def _own_bottoms(self, node: int) -> Reached:
        """By symbol: the node's own, and those of the hidden nodes below it with no shown one in between."""
        chains, semiring = self.chains, self.semiring
        bottoms = {chains.symbol_of[node]: semiring.one} if node in self._may_end else {}
        for step in chains.steps_from.get(node, ()):
            if self.is_shown[step.child]:
                continue
            for end, rest in self._down_from_hidden([step.child]).items():
                if not self.is_shown[end] and end in self._may_end:
                    symbol, value = chains.symbol_of[end], semiring.multiply(chains.step_value(step, semiring), rest)
                    bottoms[symbol] = semiring.add(bottoms[symbol], value) if symbol in bottoms else value
        return bottoms

    def _first_shown(self, node: int) -> Reached:
        return {end: value for end, value in self._down_from_hidden([node]).items() if self.is_shown[end]}


@lru_cache(32)
def descent_of(chains: Chains, semiring: Semiring) -> Descent:
    return Descent(chains, semiring)
