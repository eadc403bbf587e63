"""What a step of the conversion returns, and what the steps have in common."""

import math
from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass, field, replace
from typing import NamedTuple, TypeAlias

from pcyk.advice import NORMALIZE, Advice
from pcyk.errors import GrammarError, Problem
from pcyk.grammar.analysis import useful_rules
from pcyk.grammar.model import Category, Grammar, Rule, Symbol
from pcyk.maths.semirings import COUNT, INFINITE, SUM, Value

Sides: TypeAlias = tuple[Category, tuple[Symbol, ...]]

LARGEST_LOG_WEIGHT = 700  # beyond this, a float under- or overflows
USE_NORMALIZE = Advice("Make each category's weights add up to 1, or ", NORMALIZE, ".")


class Merge(NamedTuple):
    """One rule that does the work of several pieces of tree. Readings that differed only there become one."""

    rule: Rule
    ways: int | float  # math.inf through a cycle


@dataclass(frozen=True)
class Step:
    """The grammar after a step, and what the step found on its way."""

    grammar: Grammar
    found: dict[str, list[Category]] = field(default_factory=dict)  # sets by name, such as "nullable"
    unit_graph: dict[Category, list[Category]] = field(default_factory=dict)
    scales: dict[Category, float] = field(default_factory=dict)  # the log of what a category's trees were divided by
    merges: list[Merge] = field(default_factory=list)


class NewRules:
    """Collects a step's rules. Those that come out alike become one, and their weights add."""

    def __init__(self, before: Grammar) -> None:
        self._before = before
        self._rules: dict[Sides, tuple[float, Value, tuple[Rule, ...]]] = {}

    def add(self, sides: Sides, log_weight: float, ways: Value, sources: tuple[Rule, ...]) -> None:
        if earlier := self._rules.get(sides):
            log_weight, ways = SUM.add(earlier[0], log_weight), COUNT.add(earlier[1], ways)
            sources = earlier[2] + sources
        self._rules[sides] = log_weight, ways, sources

    def finish(self) -> tuple[Grammar, list[Merge]]:
        rules, merges, unwritable = [], [], {}
        for (lhs, rhs), (log_weight, ways, sources) in self._rules.items():
            if not self._before.weighted:
                log_weight = 0.0
            elif not abs(log_weight) < LARGEST_LOG_WEIGHT:
                unwritable[lhs, rhs], log_weight = log_weight, 0.0
            rule = first = sources[0]
            if len(sources) > 1 or first[:2] != (lhs, rhs) or log_weight != math.log(first.weight):
                distinct = {id(source): source for source in sources}
                rule = Rule(lhs, rhs, as_weight(log_weight), first.line, tuple(distinct.values()))
            rules.append(rule)
            if ways != 1:
                merges.append(Merge(rule, math.inf if ways is INFINITE else ways))
        grammar = replace(self._before, rules=tuple(sorted_by_lhs(rules, self._before)))
        # What no sentence can use merges no readings, and may have any weight.
        used = {rule[:2] for rule in useful_rules(grammar)} if merges or unwritable else set()
        for sides, log_weight in unwritable.items():
            if sides in used:
                raise unwritable_error(Rule(*sides, 1.0), log_weight, grammar)
        return grammar, [merge for merge in merges if merge.rule[:2] in used]


def as_weight(log_weight: float) -> float:
    """The last digits are dropped, or 0.7 would come back from its logarithm as 0.7000000000000001."""
    return float(f"{math.exp(log_weight):.14g}")


def unwritable_error(rule: Rule, log_weight: float, grammar: Grammar) -> GrammarError:
    if log_weight < 0:
        cause = f"In the normal form, the weight of {rule} would be too small to tell from 0."
        return GrammarError(Problem(cause, "Make the smallest weights larger.", grammar.origin))
    cause = (
        f"In the normal form, {rule} would stand for readings whose weights add up without limit"
        " (the sum diverges), so no weight can be written for it."
    )
    return GrammarError(Problem(cause, USE_NORMALIZE, grammar.origin))


def sorted_by_lhs(rules: Iterable[Rule], before: Grammar) -> list[Rule]:
    """Categories keep the order that they had, with the start symbol first."""
    heads = dict.fromkeys([before.start, *(rule.lhs for rule in before.rules)])
    place = {lhs: index for index, lhs in enumerate(heads)}
    return sorted(rules, key=lambda rule: place[rule.lhs])


def is_proper(grammar: Grammar, tolerance: float) -> bool:
    """Whether each category's weights sum to 1."""
    totals: dict[Category, float] = {}
    for rule in grammar.rules:
        totals[rule.lhs] = totals.get(rule.lhs, 0.0) + rule.weight
    return all(abs(total - 1) <= tolerance for total in totals.values())


def equally_likely(grammar: Grammar) -> Grammar:
    """The weights that rank the trees of a grammar with none written."""
    alternatives = Counter(rule.lhs for rule in grammar.rules)
    return replace(grammar, rules=tuple(rule._replace(weight=1 / alternatives[rule.lhs]) for rule in grammar.rules))
