"""Short right sides with fewer helpers than `binarize` makes, for a grammar with many long rules.

`binarize` lets rules that begin alike share their helpers. Most of a treebank's long rules soon part from all others,
and from there on they can share with those that *end* alike: `NP -> Det Adj N PP` and `NP -> Num N N PP` become

    NP -> NP/PP PP      NP/PP -> NP/N/PP N      NP/N/PP -> Det Adj      NP/N/PP -> Num N

where `NP/PP` is an NP that still lacks a PP. A rule's weight, line and source go to the step from its shared beginning
to its shared ending, which is its own. So the trees still correspond one for one, with the same weights.
"""

from collections import Counter
from dataclasses import replace

from pcyk.grammar.model import Category, Grammar, Role, Rule, Symbol

MANY_LONG_RULES = 500
FEW_ALIKE = 2  # so many rules that begin alike gain more by sharing their endings


def gains_by_sharing_endings(grammar: Grammar) -> bool:
    """Features, meanings and empty trees are traced through a rule's last step, which must then be its own."""
    rules = grammar.rules
    if grammar.logic or grammar.lemmas or sum(len(rule.rhs) > 2 for rule in rules) < MANY_LONG_RULES:
        return False
    return all(rule.rhs and not rule.lhs.features for rule in rules)


def share_endings(grammar: Grammar) -> Grammar:
    """For a grammar whose words stand alone. The helpers are never shown, so numbers serve as their names."""
    beginnings = Counter(rule.rhs[:end] for rule in grammar.rules for end in range(2, len(rule.rhs)))
    helpers: dict[object, Category] = {}
    shared: dict[tuple[Symbol, ...], Rule] = {}

    def helper(key: object) -> Category:
        return helpers.get(key) or helpers.setdefault(key, Category(str(len(helpers)), role=Role.PREFIX))

    rules = []
    for rule in grammar.rules:
        if len(rhs := rule.rhs) <= 2:
            rules.append(rule)
            continue
        left, has_parted = rhs[0], False
        for end in range(2, len(rhs) + 1):
            pair, is_beginning = (left, rhs[end - 1]), end < len(rhs) and beginnings[rhs[:end]] > FEW_ALIKE
            left = rule.lhs if end == len(rhs) else helper(rhs[:end] if is_beginning else (rule.lhs, rhs[end:]))
            if not is_beginning and not has_parted:
                has_parted = True
                rules.append(Rule(left, pair, rule.weight, rule.line, (rule,)))
            elif (key := (left, *pair)) not in shared:
                shared[key] = Rule(left, pair, 1.0, 0)
    return replace(grammar, rules=(*rules, *shared.values()))
