"""Removing empty rules.

Each rule is written again for every way of leaving out its nullable children. A child that is left out multiplies
the weight by the total weight of its empty trees. A rule with n nullable children can give 2^n rules, which is why
right sides are cut to two symbols first.
"""

import math
from collections.abc import Container
from dataclasses import replace

from pcyk.cnf.empties import EmptyRule, empty_values
from pcyk.cnf.step import NewRules, Step, is_proper
from pcyk.errors import LimitError
from pcyk.grammar.analysis import nullable
from pcyk.grammar.formats.weights import SUM_TOLERANCE
from pcyk.grammar.model import Category, Grammar, Role, Rule, Symbol
from pcyk.grammar.naming import HelperNames
from pcyk.limits import Limits
from pcyk.maths.semirings import COUNT, SUM, Value

_ALWAYS_EMPTY = -1e-12  # a log weight this close to 0 leaves nothing for words


def add_start(grammar: Grammar) -> Grammar:
    """A start symbol that no right side uses: `S0 -> S`."""
    if not any(grammar.start in rule.rhs for rule in grammar.rules):
        return grammar
    start = HelperNames(grammar).fresh(f"{grammar.start.name.lstrip('_')}0", Role.START)
    return replace(grammar, start=start, rules=(Rule(start, (grammar.start,), 1.0), *grammar.rules))


def remove_empty_rules(grammar: Grammar, limits: Limits) -> Step:
    """Only the start symbol keeps an empty rule, and then no right side uses it."""
    found = list(nullable(grammar))
    if not found:
        return Step(grammar, {"nullable": []})
    if grammar.start in found:
        grammar = add_start(grammar)
    empty = _empty_trees(grammar, limits)
    size = sum(_count_variants(rule, empty, grammar.start) for rule in grammar.rules)
    if size > limits.rules:
        cause = f"Writing each rule with and without its nullable children would give {size:,} rules."
        raise LimitError(cause, "rules", size)

    scales = _shares_of_words(grammar, empty)
    new = NewRules(grammar)
    for rule in grammar.rules:
        for rhs, (log_weight, ways) in _variants(rule, empty).items():
            if rhs or rule.lhs == grammar.start:
                kept = sum(scales.get(child, 0.0) for child in rhs if isinstance(child, Category))
                new.add((rule.lhs, rhs), log_weight + kept - scales.get(rule.lhs, 0.0), ways, (rule,))
    after, merges = new.finish()
    return Step(after, {"nullable": found}, scales=scales, merges=merges)


def _empty_trees(grammar: Grammar, limits: Limits) -> dict[Symbol, tuple[float, Value]]:
    """For each nullable category, the log weight of its empty trees and their number."""
    numbers: dict[Symbol, int] = {category: number for number, category in enumerate(nullable(grammar))}
    rules = [
        EmptyRule(numbers[rule.lhs], tuple(numbers[child] for child in rule.rhs), rule)
        for rule in grammar.rules
        if all(child in numbers for child in rule.rhs)
    ]
    counts = empty_values(rules, COUNT, limits)
    weights = empty_values(rules, SUM, limits) if grammar.weighted else dict.fromkeys(counts, 0.0)
    return {category: (weights[number], counts[number]) for category, number in numbers.items()}


def _shares_of_words(grammar: Grammar, empty: dict[Symbol, tuple[float, Value]]) -> dict[Category, float]:
    """A category that was empty with probability e has 1 - e left. Dividing by that keeps its weights summing to 1."""
    if not grammar.weighted or not is_proper(grammar, SUM_TOLERANCE):
        return {}
    return {
        category: math.log(-math.expm1(log_weight))
        for category, (log_weight, _) in empty.items()
        if isinstance(category, Category) and category != grammar.start and log_weight < _ALWAYS_EMPTY
    }


def _variants(rule: Rule, empty: dict[Symbol, tuple[float, Value]]) -> dict[tuple[Symbol, ...], tuple[float, Value]]:
    """Each right side that leaving out children can give, with its log weight and the number of ways to it."""
    variants: dict[tuple[Symbol, ...], tuple[float, Value]] = {(): (math.log(rule.weight), 1)}
    for child in rule.rhs:
        longer = {(*rhs, child): value for rhs, value in variants.items()}
        if child in empty:
            for rhs, (log_weight, ways) in variants.items():
                log_weight, ways = log_weight + empty[child][0], COUNT.multiply(ways, empty[child][1])
                earlier = longer.get(rhs, (SUM.zero, COUNT.zero))
                longer[rhs] = SUM.add(earlier[0], log_weight), COUNT.add(earlier[1], ways)
        variants = longer
    return variants


def _count_variants(rule: Rule, empty: Container[Symbol], start: Category) -> int:
    """The size of a blow-up, found without going through it. `A A` has three variants, not four."""
    count = 1
    ending_in: dict[Symbol, int] = {}  # how many variants end in each nullable child since the last other one
    for child in rule.rhs:
        if child in empty:
            count, ending_in[child] = 2 * count - ending_in.get(child, 0), count
        else:
            ending_in = {}
    return count - (rule.lhs != start and all(child in empty for child in rule.rhs))
