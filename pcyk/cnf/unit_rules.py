"""Removing unit rules, those of the form `A -> B`.

They make a graph. Wherever it leads from A to B, A gets a copy of each of B's other rules, its weight multiplied by
the total weight of all the paths from A to B.
"""

import math

from pcyk.cnf.step import NewRules, Step
from pcyk.errors import LimitError
from pcyk.grammar.analysis import categories, categories_of, rules_by_lhs
from pcyk.grammar.model import Category, Grammar, Rule
from pcyk.limits import Limits
from pcyk.maths.closure import Closure
from pcyk.maths.graphs import grouped
from pcyk.maths.semirings import COUNT, SUM


def is_unit(rule: Rule) -> bool:
    return len(rule.rhs) == 1 and isinstance(rule.rhs[0], Category)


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
    ways_to, size = {}, 0
    for bottom, rules in others.items():
        ways_to[bottom] = paths.above([numbers[bottom]])
        size += len(ways_to[bottom]) * len(rules)
        if size > limits.rules:
            cause = f"Copying rules along the chains of unit rules would give more than {limits.rules:,} rules."
            raise LimitError(cause, "rules", limits.rules * 10)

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
