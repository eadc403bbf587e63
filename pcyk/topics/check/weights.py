"""Where a grammar's probability goes, if not to its sentences.

Three things take it: weights that sum to less than 1, features that clash, and derivations that never end. To see the
last alone, the features are dropped and each category gets a way to stop with the weight that its rules leave over.
What is missing even then is lost to endless derivations.
"""

import math
from collections import defaultdict
from dataclasses import dataclass, replace

from pcyk.advice import NORMALIZE, Advice
from pcyk.engine.parser import Engine
from pcyk.errors import Problem
from pcyk.grammar.analysis import categories, categories_of, rules_by_lhs, written_rules
from pcyk.grammar.compile.repeats import spell_out_marks
from pcyk.grammar.formats.weights import SUM_TOLERANCE
from pcyk.grammar.mass import log_masses
from pcyk.grammar.model import Category, Grammar, Rule
from pcyk.maths.graphs import components, reachable_from
from pcyk.topics.check.rules import finding

NEGLIGIBLE = 1e-6


@dataclass(frozen=True)
class Probability:
    log_total: float  # of all sentences together; inf where that sum diverges
    endless: float | None  # None where weights sum to more than 1, and so are not the chances of a derivation's steps
    clashes: float | None  # None unless the weights are probabilities for each bare name


def weigh(engine: Engine) -> tuple[Probability, list[Problem]]:
    grammar, plain = engine.grammar, engine.plain
    log_total = log_masses(plain).get(plain.start, -math.inf)
    has_features = any(symbol.features for symbol in engine.compiled.symbols)
    bare = _without_features(spell_out_marks(grammar, engine.limits)) if has_features else plain
    padded, clashes = _padded(bare), None
    if padded:
        finite = _total(bare) if has_features else 0.0
        clashes = max(0.0, finite - math.exp(min(log_total, 0.0))) if finite < math.inf else None
    elif has_features:
        padded = _padded(plain)
    endless, findings = None, []
    if padded:
        losses = defaultdict(lambda: 1.0, {each: -math.expm1(mass) for each, mass in log_masses(padded).items()})
        endless = losses[padded.start] if losses[padded.start] > NEGLIGIBLE else 0.0
        findings = [_endless(grammar, padded, losses)] if endless else []
    # With features, each left side as written may have weights that sum to 1, and then the total need not be finite.
    if log_total == math.inf and not has_features:
        cause = "The weights of all sentences add up without limit, so they are not probabilities."
        findings.append(
            finding(
                grammar, "divergent", 0, cause, Advice("Make each category's weights sum to 1, or ", NORMALIZE, ".")
            )
        )
    return Probability(log_total, endless, clashes), findings


def _total(grammar: Grammar) -> float:
    return math.exp(min(log_masses(grammar).get(grammar.start, -math.inf), 1.0))


def _without_features(grammar: Grammar) -> Grammar:
    def bare(category: Category) -> Category:
        return category._replace(features=())

    rules = (
        Rule(bare(rule.lhs), tuple(map(bare, categories_of(rule))), rule.weight, rule.line, (rule,))
        for rule in grammar.rules
    )
    return replace(grammar, start=bare(grammar.start), rules=tuple(rules))


def _padded(grammar: Grammar) -> Grammar | None:
    """The weights of each category made to sum to exactly 1; None if some are too large for that."""
    own, rules = rules_by_lhs(grammar.rules), []
    for category in categories(grammar):
        total = math.fsum(rule.weight for rule in own.get(category, ()))
        if total > 1 + SUM_TOLERANCE:
            return None
        rules += [rule._replace(weight=rule.weight / max(1.0, total)) for rule in own.get(category, ())]
        rules += [Rule(category, (), 1 - total)] if total < 1 - 1e-12 else []
    return replace(grammar, rules=tuple(rules))


def _endless(grammar: Grammar, padded: Grammar, losses: dict[Category, float]) -> Problem:
    """The blame goes to the lowest categories that lose, and to the rule that multiplies them most."""
    own = rules_by_lhs(padded.rules)
    below = {lhs: [child for rule in rules for child in categories_of(rule)] for lhs, rules in own.items()}
    reached = {category: below[category] for category in reachable_from([padded.start], below)}
    group = next(set(group) for group in components(reached) if any(losses[each] > NEGLIGIBLE for each in group))
    rules = [rule for rule in padded.rules if rule.lhs in group and rule.line] or own[padded.start]

    def growth(rule: Rule) -> tuple[float, float]:
        children = sum(child in group for child in categories_of(rule))
        return rule.weight * (children - 1), rule.weight

    rule = written_rules(max(rules, key=growth))[0]
    cause = (
        f"{100 * losses[padded.start]:.3g}% of the probability is lost to derivations that never end:"
        f" {rule.lhs.name} leads back to itself too often."
    )
    remedy = f"Lower the weight of {rule} (now {rule.weight:.3g}), and raise those of the rules that end in words."
    return finding(grammar, "endless", rule.line, cause, remedy)
