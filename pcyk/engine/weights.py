"""A factored grammar's weights as arrays, for questions about all of its sentences at once."""

import math
from collections import defaultdict
from functools import cached_property

import numpy as np

from pcyk.cnf.factored import Factored
from pcyk.grammar.mass import least_solution
from pcyk.maths.graphs import cheapest_trees, reachable_from
from pcyk.maths.linear import Edges, Floats, log_sums


class Weights:
    """All values are logs. An array of values is indexed by symbol unless it runs parallel to a list of rules."""

    def __init__(self, factored: Factored) -> None:
        self.factored, self.size = factored, len(factored.symbols)
        self.left, self.right, self.head = (
            np.array([rule[column] for rule in factored.binary], np.intp) for column in range(3)
        )
        self.binary = np.log([each.rule.weight for each in factored.binary])
        lexical = [rule for rules in factored.lexicon.values() for rule in rules]
        heads = np.array([factored.numbers[rule.lhs] for rule in lexical], np.intp)
        self.any_word = log_sums(heads, np.log([rule.weight for rule in lexical]), self.size)
        self.empty = self._by_symbol(
            least_solution((head, children, math.log(rule.weight)) for head, children, rule in factored.empty_rules)
        )

        steps = factored.steps
        beside = np.array([0.0 if step.empty is None else self.empty[step.empty] for step in steps])
        # From parent to child, parallel to the factored grammar's steps.
        self.steps = Edges(
            np.array([step.parent for step in steps], np.intp),
            np.array([step.child for step in steps], np.intp),
            np.log([step.rule.weight for step in steps]) + beside,
        )

    @cached_property
    def terms(self) -> list[tuple[int, tuple[int, ...], float]]:
        """(head, children, weight) for every rule, a symbol's words counting as one rule without children."""
        factored = self.factored
        pairs = zip(self.left.tolist(), self.right.tolist(), strict=True)
        terms: list[tuple[int, tuple[int, ...], float]] = []
        terms += zip(self.head.tolist(), pairs, self.binary.tolist(), strict=True)
        terms += [(head, (), weight) for head, weight in enumerate(self.any_word.tolist()) if weight > -math.inf]
        terms += [(head, (), math.log(rule.weight)) for head, children, rule in factored.empty_rules if not children]
        units = (step for step in factored.steps if step.empty is None)
        return terms + [(step.parent, (step.child,), math.log(step.rule.weight)) for step in units]

    @cached_property
    def mass(self) -> Floats:
        """The weight of all a symbol's finite trees; -inf for a symbol that is in no sentence's tree."""
        totals = least_solution(self.terms)
        below: dict[int, list[int]] = defaultdict(list)
        for head, children, _ in self.terms:
            if all(map(totals.__contains__, children)):
                below[head] += children
        used = reachable_from([self.factored.start], below)
        return self._by_symbol({symbol: totals[symbol] for symbol in used if symbol in totals})

    def shortest_sentence(self) -> int | None:
        """Its number of words; None if the grammar has no sentence."""
        words = [
            (head, children, int(not children and self.empty[head] == -np.inf)) for head, children, _ in self.terms
        ]
        length = cheapest_trees(words).get(self.factored.start)
        return None if length is None else int(length)

    def _by_symbol(self, values: dict[int, float]) -> Floats:
        array = np.full(self.size, -np.inf)
        array[list(values)] = list(values.values())
        return array
