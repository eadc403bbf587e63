"""Removing unit rules, those of the form `A -> B`.

They make a graph. Wherever it leads from A to B, A gets a copy of each of B's other rules, its weight multiplied by
the total weight of all the paths from A to B.
"""

import math
from collections import Counter
from collections.abc import Iterable, Mapping

from pcyk.cnf.step import NewRules, Step
from pcyk.errors import LimitError
from pcyk.grammar.analysis import categories, categories_of, rules_by_lhs
from pcyk.grammar.model import Category, Grammar, Rule
from pcyk.limits import Limits
from pcyk.maths.closure import Closure
from pcyk.maths.graphs import grouped
from pcyk.maths.semirings import COUNT, SUM

_CHAINS_COUNTED = 100_000  # however low the limit, so that the refusal can give the real size


def is_unit(rule: Rule) -> bool:
    return len(rule.rhs) == 1 and isinstance(rule.rhs[0], Category)


def _count_copies(others: Mapping[Category, Iterable[Rule]], tops: Mapping[Category, Iterable[int]]) -> int:
    """A right side that a category inherits along several chains is one rule."""
    owners = grouped((rule for rules in others.values() for rule in rules), lambda rule: rule.rhs)
    sharing = Counter(frozenset(rule.lhs for rule in rules) for rules in owners.values())
    return sum(count * len({top for bottom in group for top in tops[bottom]}) for group, count in sharing.items())


def too_many_copies(size: str) -> str:
    return (
        f"Copying rules along the chains of unit rules would give {size} rules. "
        "Parsing does not need this: pcyk parses with the grammar as it is."
    )


def remove_unit_rules(grammar: Grammar, limits: Limits) -> Step:
    units = [rule for rule in grammar.rules if is_unit(rule)]
    if not units:
        return Step(grammar)
    symbols = categories(grammar)
    numbers = {category: number for number, category in enumerate(symbols)}
    edges = [(numbers[rule.lhs], numbers[categories_of(rule)[0]], rule) for rule in units]
    edges_from = grouped(edges, lambda edge: edge[0])
    paths = Closure(((parent, child, 1) for parent, child, _ in edges), COUNT, limits)
    weights = Closure(((parent, child, math.log(rule.weight)) for parent, child, rule in edges), SUM, limits)

    others = rules_by_lhs(rule for rule in grammar.rules if not is_unit(rule))
    ways_to, chains = {}, 0
    for bottom in others:
        ways_to[bottom] = paths.above([numbers[bottom]])
        if (chains := chains + len(ways_to[bottom])) > max(limits.rules, _CHAINS_COUNTED):
            cause = f"The unit rules link more than {chains - 1:,} pairs of categories, too many to copy rules along."
            raise LimitError(cause, "rules", chains * 10)
    if (size := _count_copies(others, ways_to)) > limits.rules:
        raise LimitError(too_many_copies(f"{size:,}"), "rules", size)

    new = NewRules(grammar)
    for bottom, rules in others.items():
        ways = ways_to[bottom]
        log_weights = weights.above([numbers[bottom]]) if grammar.weighted else dict.fromkeys(ways, 0.0)
        for top, log_weight in log_weights.items():
            first_steps = [rule for _, child, rule in edges_from.get(top, ()) if child in ways]
            for rule in rules:
                sides = symbols[top], rule.rhs
                new.add(sides, log_weight + math.log(rule.weight), ways[top], (*first_steps, rule))
    after, merges = new.finish()
    graph = {symbols[parent]: [symbols[child] for _, child, _ in own] for parent, own in edges_from.items()}
    return Step(after, unit_graph=graph, merges=merges)
