"""Trees that cover no words: the best of them, their total weight and their number, for each nullable symbol."""

import math
from collections import defaultdict
from collections.abc import Sequence
from functools import reduce
from typing import NamedTuple

from pcyk.errors import LimitError
from pcyk.grammar.mass import least_solution
from pcyk.grammar.model import Rule
from pcyk.limits import Limits
from pcyk.maths.graphs import cheapest_trees, components, is_cyclic
from pcyk.maths.semirings import BEST, COUNT, INFINITE, Semiring, Value


class EmptyRule(NamedTuple):
    """A rule whose children, if it has any, can all be empty."""

    head: int
    children: tuple[int, ...]
    rule: Rule


def empty_values(rules: Sequence[EmptyRule], semiring: Semiring, limits: Limits) -> dict[int, Value]:
    if semiring is BEST:
        return best_empty_trees(rules)
    if semiring is COUNT:
        return _count_empty_trees(rules, limits)
    return least_solution((head, children, semiring.weigh(rule.weight)) for head, children, rule in rules)


def best_empty_trees(rules: Sequence[EmptyRule]) -> dict[int, float]:
    """Log-probabilities. A head comes after the children of its best tree."""
    costs = cheapest_trees([(head, children, -math.log(rule.weight)) for head, children, rule in rules])
    return {head: 0.0 - cost for head, cost in costs.items()}  # a bare minus would print a certain tree as -0.0


def score_of(rule: EmptyRule, best: dict[int, float]) -> float:
    return math.log(rule.rule.weight) + sum(best[child] for child in rule.children)


def _count_empty_trees(rules: Sequence[EmptyRule], limits: Limits) -> dict[int, Value]:
    sides = defaultdict(list)
    for head, children, _ in rules:
        sides[head].append(children)
    below = {head: [child for children in own for child in children] for head, own in sides.items()}
    counts: dict[int, Value] = {}
    for component in components(below):
        if is_cyclic(component, below):
            counts.update(dict.fromkeys(component, INFINITE))
            continue
        products = (reduce(COUNT.multiply, map(counts.__getitem__, children), 1) for children in sides[component[0]])
        count: Value = reduce(COUNT.add, products)
        counts[component[0]] = count
        # Each level of `A -> B B` squares the count.
        if count is not INFINITE and count.bit_length() > limits.rules:
            cause = "The grammar has so many empty trees that even their number is too long to write down."
            raise LimitError(cause, "rules", limits.rules * 10)
    return counts
