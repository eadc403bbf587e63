"""Weight pushing (Mohri 1997): moving weight between rules without changing that of any tree.

Give each category a scale. Divide a rule's weight by the scale of its left side, and multiply it by those of its
children. In a whole tree the scales cancel, all but the start symbol's, which is therefore 1.
"""

import math
from dataclasses import replace

import numpy as np

from pcyk.cnf.step import (
    LARGEST_LOG_WEIGHT,
    USE_NORMALIZE,
    Step,
    as_weight,
    is_proper,
    unwritable_error,
)
from pcyk.errors import GrammarError, Problem
from pcyk.grammar.analysis import categories, categories_of, useful_rules
from pcyk.grammar.mass import log_masses
from pcyk.grammar.model import Category, Grammar, Role
from pcyk.grammar.naming import HelperNames

NEARLY_ONE = 1e-6
ROUNDING = 1e-12


def rescale(grammar: Grammar, original: Grammar) -> Step:
    """No weight is left above 1. If the sentences' probabilities sum to 1, so do each category's weights."""
    if not is_proper(grammar, NEARLY_ONE) and abs(log_masses(original).get(original.start, math.inf)) < NEARLY_ONE:
        masses = log_masses(_useful(grammar)) | {grammar.start: 0.0}
        if all(map(math.isfinite, masses.values())):
            pushed = _pushed(grammar, masses)
            if all(rule.weight <= 1 + ROUNDING for rule in pushed.rules):
                return Step(_capped(pushed), scales=masses)
    if all(rule.weight <= 1 for rule in grammar.rules):
        return Step(grammar)
    # The first try changes the fewest rules. The last succeeds unless a whole tree weighs more than 1.
    for candidate, floor in ((grammar, 0.0), (grammar, -math.inf), (_with_start_copied(grammar), -math.inf)):
        if (scales := _least_scales(_useful(candidate), floor)) is not None:
            return Step(_capped(_pushed(candidate, scales)), scales=scales)
    heaviest = max(_useful(grammar).rules, key=lambda rule: rule.weight)
    cause = (
        "The normal form cannot be written with weights of at most 1: readings that merge in it weigh more than 1"
        f" together. {heaviest} would have the weight {heaviest.weight:.6g}."
    )
    raise GrammarError(Problem(cause, USE_NORMALIZE, grammar.origin))


def _useful(grammar: Grammar) -> Grammar:
    return replace(grammar, rules=tuple(useful_rules(grammar)))


def _capped(grammar: Grammar) -> Grammar:
    """What is still above 1 is so by rounding, or is in no sentence's tree."""
    return replace(grammar, rules=tuple(r._replace(weight=1.0) if r.weight > 1 else r for r in grammar.rules))


def _pushed(grammar: Grammar, scales: dict[Category, float]) -> Grammar:
    rules = []
    for rule in grammar.rules:
        children = categories_of(rule)
        if rule.lhs in scales and all(child in scales for child in children):
            shift = sum(scales[child] for child in children) - scales[rule.lhs]
            log_weight = math.log(rule.weight) + shift
            if abs(log_weight) > LARGEST_LOG_WEIGHT:
                raise unwritable_error(rule, log_weight, grammar)
            if shift:
                rule = rule._replace(weight=as_weight(log_weight), sources=(rule,))
        else:
            rule = rule._replace(weight=min(1.0, rule.weight))
        rules.append(rule)
    return replace(grammar, rules=tuple(rules))


def _with_start_copied(grammar: Grammar) -> Grammar:
    """The old start symbol is then free to have a scale of its own."""
    start = HelperNames(grammar).fresh(f"{grammar.start.name.lstrip('_')}0", Role.START)
    copies = [rule._replace(lhs=start, sources=(rule,)) for rule in grammar.rules if rule.lhs == grammar.start]
    return replace(grammar, start=start, rules=(*copies, *grammar.rules))


def _least_scales(grammar: Grammar, floor: float) -> dict[Category, float] | None:
    """The smallest log scales, none below `floor`, that bring every weight down to 1; None if there are none.

    Each round raises a category's scale to what its heaviest rule needs, as in the Bellman-Ford algorithm.
    """
    symbols = categories(grammar)  # the start symbol is number 0
    numbers = {category: number for number, category in enumerate(symbols)}
    heads = np.array([numbers[rule.lhs] for rule in grammar.rules], np.intp)
    weights = np.log([rule.weight for rule in grammar.rules])
    uses = [(index, numbers[child]) for index, rule in enumerate(grammar.rules) for child in categories_of(rule)]
    user, child = np.array(uses, np.intp).reshape(-1, 2).T
    scales = np.full(len(symbols), floor)
    scales[0] = 0.0
    for _ in range(len(symbols) + 1):
        needed = scales.copy()
        np.maximum.at(needed, heads, weights + np.bincount(user, scales[child], len(heads)))
        raised = needed > scales + ROUNDING
        if not raised.any():
            return dict(zip(symbols, scales.tolist(), strict=True))
        if raised[0] or needed.max() > LARGEST_LOG_WEIGHT:
            break
        scales[raised] = needed[raised]
    return None
