"""Which words brought the values that clash. Features are passed up a repaired tree by the rules as written."""

from collections import defaultdict
from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple

from pcyk.grammar.analysis import categories_of
from pcyk.grammar.model import Category, Grammar, Place, Role, Rule
from pcyk.maths.graphs import grouped
from pcyk.topics.no_parse.feature_words import AGREEMENT, meaning_of
from pcyk.topics.no_parse.repair_chart import Kind, Step


class FeatureValue(NamedTuple):
    """A feature's value, and the span that brought it."""

    feature: str
    value: str
    start: int
    end: int


class Clash(NamedTuple):
    fact: FeatureValue
    other: FeatureValue | None  # the sister that it should agree with; None where a rule itself asks for a value
    wanted: str
    place: Place | None  # of the rule

    @property
    def sides(self) -> list[FeatureValue]:
        return [self.fact, self.other] if self.other else [self.fact]


_Facts = dict[str, FeatureValue]


def find_clashes(grammar: Grammar, steps: Sequence[Step], repaired: Step, real: Category) -> list[Clash]:
    """`steps` is a whole derivation, children first. In it, `repaired` is what a node that is `real` stands in for."""
    if not (found := trace(grammar, steps, repaired, real)):
        # The rules as written cannot be followed through overlapping repetitions.
        own, wanted = _own(real, repaired, []), repaired.category.features
        found = [Clash(own[name], None, value, None) for name, value in wanted if name in own and own[name][1] != value]
    return _worth_telling(found)


def trace(
    grammar: Grammar, steps: Sequence[Step], repaired: Step, real: Category, undone: Step | None = None
) -> list[Clash]:
    """Every clash that the rules meet if `repaired` is in fact `real`, and the repair at `undone` is not made."""
    found: list[Clash] = []
    handed_on: list[Clash] = []
    facts: dict[Step, list[_Facts]] = {}  # a prefix of a long rule has those of each of its symbols
    for step in steps:
        below = [each for child in step.children for each in facts.pop(child)]
        if step.category.role is Role.WORD:
            facts[step] = []
        elif step.category.role in (Role.PREFIX, Role.CHOICE) or step.kind is Kind.EXTRA_WORD or step is undone:
            facts[step] = below
        elif below and step.rule and len(categories_of(rule := _as_written(step.rule))) == len(below):
            place = grammar.place(rule.line) if rule.line else None
            restated = _restated(rule, below)
            below = [{name: fact for name, fact in each.items() if name not in restated} for each in below]
            facts[step] = [_apply(rule, step, below, place, found) | restated]
            own = ((restated[name], value) for name, value in rule.lhs.features if name in restated)
            handed_on += [Clash(fact, None, value, place) for fact, value in own if fact.value != value]
        else:
            facts[step] = [_own(real if step is repaired else step.category, step, below)]
    if len(root := facts[steps[-1]]) == 1 and grammar.start.features and not found:
        _apply(Rule(grammar.start, (grammar.start,), 1.0), steps[-1], root, None, found)
    return found or handed_on


def _restated(rule: Rule, children: list[_Facts]) -> _Facts:
    """`_N[num=sg] -> N[num=sg]` only hands a value on. The clash to tell is the one above it, with another word."""
    if len(children) != 1:
        return {}
    alike = set(categories_of(rule)[0].features)
    names = (name for name, value in rule.lhs.features if (name, value) in alike and value[0] != "?")
    return {name: children[0][name] for name in names if name in children[0]}


def _as_written(rule: Rule) -> Rule:
    while any(child.role in (Role.PREFIX, Role.WORD) for child in categories_of(rule)):
        rule = rule.sources[0]
    return rule.sources[0] if rule.sources else rule


def _own(category: Category, step: Step, below: list[_Facts]) -> _Facts:
    known = {fact[:2]: fact for facts in below for fact in facts.values()}
    return {pair[0]: known.get(pair) or FeatureValue(*pair, step.start, step.end) for pair in category.features}


def _apply(rule: Rule, step: Step, children: list[_Facts], place: Place | None, found: list[Clash]) -> _Facts:
    """The left side's features. A variable with a clash is left unset, so that it is not found again higher up."""
    given: dict[str, list[FeatureValue]] = defaultdict(list)
    for pattern, facts in zip(categories_of(rule), children, strict=True):
        for name, wanted in pattern.features:
            if name in facts and wanted[0] == "?":
                given[wanted].append(facts[name])
            elif name in facts and facts[name].value != wanted:
                found.append(Clash(facts[name], None, wanted, place))
    bound = {}
    for variable, sisters in given.items():
        clashes = [Clash(a, b, b.value, place) for a, b in pairwise(sisters) if a.value != b.value]
        found += clashes[:1]
        if not clashes:
            bound[variable] = sisters[-1]  # Of sisters that agree, the last is most often the head.
    return {
        name: bound.get(value) or FeatureValue(name, value, step.start, step.end)
        for name, value in rule.lhs.features
        if value in bound or value[0] != "?"
    }


def _worth_telling(clashes: list[Clash]) -> list[Clash]:
    """That "a" and "dogs" differ in number says all. That they differ in countability too would only distract."""

    def rank(clash: Clash) -> int:
        meaning = meaning_of(clash.fact.feature)
        return 3 if not meaning else 2 if meaning == "mass" else 1 if meaning in AGREEMENT else 0

    by_rank = grouped(dict.fromkeys(clashes), rank)
    return by_rank[min(by_rank)] if by_rank else []
