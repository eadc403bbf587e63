"""The clean-up: removing the categories that occur in no sentence's tree.

Unproductive ones must go first. Their rules may be all that makes some other category reachable.
"""

from collections.abc import Collection
from dataclasses import replace

from pcyk.cnf.step import Step
from pcyk.grammar.analysis import categories, categories_of, productive, reachable
from pcyk.grammar.model import Category, Grammar


def remove_unproductive(grammar: Grammar) -> Step:
    """A category is productive if some rule of its has only words and productive categories on the right."""
    return _keep(grammar, productive(grammar), "productive", "unproductive")


def remove_unreachable(grammar: Grammar) -> Step:
    """The start symbol is reachable, and so is all that stands in a reachable category's rules."""
    return _keep(grammar, dict.fromkeys(reachable(grammar)), "reachable", "unreachable")


def _keep(grammar: Grammar, kept: Collection[Category], kind: str, opposite: str) -> Step:
    dropped = [category for category in categories(grammar) if category not in kept]
    if dropped:
        rules = (rule for rule in grammar.rules if rule.lhs in kept and all(c in kept for c in categories_of(rule)))
        grammar = replace(grammar, rules=tuple(rules))
    return Step(grammar, {kind: list(kept), opposite: dropped})
