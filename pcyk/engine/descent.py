"""Chains of unit steps as the outside pass needs them: seen from above, and with hidden categories looked through."""

from collections.abc import Callable
from functools import lru_cache

import numpy as np

from pcyk.cnf.factored import UnitStep
from pcyk.engine.chains import Chains
from pcyk.engine.rows import LazyRows
from pcyk.grammar.model import Role
from pcyk.maths.closure import Closure
from pcyk.maths.semirings import Semiring, Value


class Descent:
    """Four tables, each with a row for every node of the chains."""

    def __init__(self, chains: Chains, semiring: Semiring) -> None:
        self.chains, self.semiring = chains, semiring
        categories = [chains.factored.symbols[symbol] for symbol in chains.symbol_of]
        self.names = [category.name if category.role is Role.SHOWN else None for category in categories]
        self.is_shown = np.array([name is not None for name in self.names])
        self.symbol_of = np.array(chains.symbol_of)
        self._exits = {node for nodes in chains.exits.values() for node in nodes}
        self._avoiding: dict[str | None, Closure] = {}
        # Its steps are turned round, so that "above" leads down.
        self._through_hidden = self._closure(lambda step: self.names[step.parent] is None, downwards=True)

        size = len(categories)
        self.tops = LazyRows(size, self._tops, semiring)
        """The tops of the chains that pass a node."""
        self.tops_when_highest = LazyRows(size, self._tops_when_highest, semiring)
        """The same, where no node further up has the same name: a tree has a constituent only once."""
        self.own_bottoms = LazyRows(size, self._own_bottoms, semiring)
        """The symbols whose binary or lexical rule a node reaches with no shown node in between."""
        self.first_shown = LazyRows(size, self._first_shown, semiring)
        """The shown nodes that a hidden node stands for."""

    def _closure(self, keep: Callable[[UnitStep], bool], downwards: bool = False) -> Closure:
        steps = [(step, self.chains.step_value(step, self.semiring)) for step in self.chains.steps if keep(step)]
        pairs = [(s.child, s.parent, value) if downwards else (s.parent, s.child, value) for s, value in steps]
        return Closure(pairs, self.semiring, self.chains.limits)

    def _only_tops(self, above: dict[int, Value]) -> dict[int, Value]:
        return {node: value for node, value in above.items() if node < self.chains.factored.core}

    def _tops(self, node: int) -> dict[int, Value]:
        return self._only_tops(self.chains.closure(self.semiring).above([node]))

    def _tops_when_highest(self, node: int) -> dict[int, Value]:
        name, above = self.names[node], self.chains.closure(self.semiring).above([node])
        on_cycle = self.chains.symbol_of[node] in self.chains.factored.cycle_group
        if on_cycle or sum(self.names[other] == name for other in above) > 1:
            if name not in self._avoiding:
                self._avoiding[name] = self._closure(lambda step: self.names[step.parent] != name)
            above = self._avoiding[name].above([node])
        return self._only_tops(above)

    def _own_bottoms(self, node: int) -> dict[int, Value]:
        semiring = self.semiring
        bottoms = {self.chains.symbol_of[node]: semiring.one} if node in self._exits else {}
        for step in self.chains.steps_from.get(node, ()):
            if self.names[step.child] is None:
                for end, value in self._through_hidden.above([step.child]).items():
                    if self.names[end] is None and end in self._exits:
                        symbol = self.chains.symbol_of[end]
                        value = semiring.multiply(self.chains.step_value(step, semiring), value)
                        bottoms[symbol] = semiring.add(bottoms[symbol], value) if symbol in bottoms else value
        return bottoms

    def _first_shown(self, node: int) -> dict[int, Value]:
        return {end: value for end, value in self._through_hidden.above([node]).items() if self.names[end] is not None}


@lru_cache(32)
def descent_of(chains: Chains, semiring: Semiring) -> Descent:
    return Descent(chains, semiring)
