"""Which features decide what parses, and which are only passed up and combined.

Meanings differ from tree to tree, so they cannot be a part of the chart's categories. They are cut out of the rules,
and worked out again on each tree that is listed. What some rule tests must stay, and so must whatever flows into it.

Cutting can make two rules alike, such as the two senses of "bank". They keep what was cut as a label, which no rule
looks at, and so remain two readings.
"""

import re
from collections import Counter, defaultdict
from collections.abc import Iterator
from dataclasses import replace
from typing import Literal, TypeAlias

from pcyk.grammar.analysis import categories_of
from pcyk.grammar.model import (
    SLASH,
    STAND_IN,
    Category,
    Compound,
    Features,
    Grammar,
    Kind,
    Marked,
    Rule,
    Symbol,
    Word,
    variables_in,
)
from pcyk.grammar.structures.values import LENGTH, TYPE, everything_in, is_variable, kind_of, leaves, structure
from pcyk.maths.graphs import components, grouped, reachable_from

# How much of a value matters: all of it, or that it is a structure and these of its features.
Need: TypeAlias = Literal[True] | dict[str, "Need"]
LABEL = " "  # ends the name of a feature that is only a label. No written name has a space.
_ALWAYS: dict[str, Need] = {SLASH: {}, TYPE: True, LENGTH: True}
_DEEPEST_NEED = 6  # below this, all of a value is needed, so that the search ends
_COMBINING = (Kind.TERM, Kind.CONCATENATION, Kind.UNION)


class Cutting:
    def __init__(self, grammar: Grammar) -> None:
        self.grammar = grammar
        self.phrasal = [rule for rule in grammar.rules if categories_of(rule)]
        self.combined = _combined_features(grammar.rules, self.phrasal)
        self.needs: dict[str, Need] = defaultdict(dict)  # by the category's name

    def cut_grammar(self) -> Grammar:
        """Each rule has the one that it was cut from as its source."""
        start = self.grammar.start._replace(features=_without_results(self.grammar.start.features))
        if not self.combined:
            return replace(self.grammar, start=start)
        self._find_needs(start)
        labels = self._labels()
        rules = [rule if rule.rhs == (STAND_IN,) else self._cut(rule, labels) for rule in self.grammar.rules]
        return replace(self.grammar, start=start, rules=tuple(rules))

    def is_cut(self, name: str, feature: str) -> bool:
        return feature in self.combined and _need_of(self.needs[name], feature) is not True

    def _find_needs(self, start: Category) -> None:
        for lhs in dict.fromkeys(rule.lhs for rule in self.grammar.rules):
            kept = (name for name, value in lhs.features if name not in self.combined or _has_tags(value))
            self._require(lhs.name, dict.fromkeys(kept, True))
        self._require(start.name, _demands(start.features, _shared([start])))
        by_name = grouped(self.phrasal, lambda rule: rule.lhs.name)
        waiting = dict.fromkeys(by_name)
        while waiting:
            for rule in by_name.get(waiting.popitem()[0], ()):
                wanted = self._wanted(rule)
                for child in categories_of(rule):
                    if self._require(child.name, _demands(child.features, wanted)):
                        waiting[child.name] = None

    def _require(self, name: str, need: Need) -> bool:
        before = self.needs[name]
        self.needs[name] = _joined(before, need)
        return self.needs[name] != before

    def _wanted(self, rule: Rule) -> dict[str, Need]:
        """What matters of each variable's value."""
        repeated = [symbol.category for symbol in rule.rhs if isinstance(symbol, Marked) and symbol.mark != "?"]
        wanted = _shared([*categories_of(rule), *repeated])
        _kept(rule.lhs.features, self.needs[rule.lhs.name], wanted)
        return wanted

    def _cut(self, rule: Rule, labels: dict[Rule, Features]) -> Rule:
        wanted = self._wanted(rule)

        def cut(symbol: Symbol) -> Symbol:
            if isinstance(symbol, Word):
                return symbol
            category = symbol.category if isinstance(symbol, Marked) else symbol
            category = category._replace(features=_kept(category.features, _demands(category.features, wanted), {}))
            return Marked(category, symbol.mark) if isinstance(symbol, Marked) else category

        features = _kept(rule.lhs.features, self.needs[rule.lhs.name], {}) + labels.get(rule, ())
        return Rule(rule.lhs._replace(features=features), tuple(map(cut, rule.rhs)), rule.weight, rule.line, (rule,))

    def _labels(self) -> dict[Rule, Features]:
        """For rules that can build one node from the same children, but put its meaning together differently."""
        marked = {rule.lhs.name for rule in self.phrasal if Marked in map(type, rule.rhs)}

        def shape(rule: Rule) -> object:
            if rule.lhs.name in marked and categories_of(rule):
                return rule.lhs.name
            return rule.lhs.name, tuple(symbol.name if isinstance(symbol, Category) else symbol for symbol in rule.rhs)

        labels: dict[Rule, Features] = {}
        for rivals in grouped(self.grammar.rules, shape).values():
            recipes = grouped(rivals, self._recipe) if len(rivals) > 1 else {}
            taken: Counter[Features] = Counter()
            for rules in recipes.values() if len(recipes) > 1 else ():
                taken[cut := self._cut_from(rules[0])] += 1
                label = tuple((name + LABEL, _as_label(value, taken[cut] - 1)) for name, value in cut)
                labels.update(dict.fromkeys(rules, label))
        return labels

    def _cut_from(self, rule: Rule) -> Features:
        return tuple(pair for pair in rule.lhs.features if self.is_cut(rule.lhs.name, pair[0]))

    def _recipe(self, rule: Rule) -> object:
        """What is cut from the left side, with each variable named after the place that gives it its value."""
        places: dict[str, object] = {}
        for index, child in enumerate(categories_of(rule)):
            for path, value in leaves(child.features):
                places.setdefault(value, (index, path))

        def place(variable: re.Match[str]) -> str:
            return str(places.setdefault(variable[0], f"?{len(places)}"))

        cut = self._cut_from(rule)
        return tuple((name, re.sub(r"\?\w+", place, value)) for name, value in cut)


def _combined_features(rules: tuple[Rule, ...], phrasal: list[Rule]) -> set[str]:
    """The names of the features that hold meanings, or can grow, and of all that they flow into."""
    found = {
        name
        for lhs in {rule.lhs for rule in rules}
        for name, value in lhs.features
        if name.lower() == "sem" or any(kind_of(each) in _COMBINING for each in everything_in(value))
    }
    flows = [flow for rule in phrasal for flow in _flows(rule)]
    into, into_name = defaultdict(list), defaultdict(list)
    for source, target, _ in flows:
        into[source].append(target)
        into_name[source[1]].append(target[1])
    circle = {slot: number for number, slots in enumerate(components(into)) for slot in slots}
    found.update(target[1] for source, target, grows in flows if grows and circle[source] == circle.get(target))
    return set(reachable_from(sorted(found), into_name))


def _flows(rule: Rule) -> Iterator[tuple[tuple[str, str], tuple[str, str], bool]]:
    """From a child's feature to one of the parent's, and whether the value is wrapped in more on the way."""
    given = defaultdict(list)
    for child in categories_of(rule):
        for path, value in leaves(child.features):
            given[value].append(((child.name, path[0]), len(path)))
    for path, value in leaves(rule.lhs.features):
        for variable in variables_in(value):
            for source, depth in given.get(variable, ()):
                yield source, (rule.lhs.name, path[0]), len(path) > depth or value != variable


def _shared(children: list[Category]) -> dict[str, Need]:
    """A variable in two places on the right compares them."""
    mentions = Counter(each for child in children for _, value in child.features for each in variables_in(value))
    return {variable: True for variable, count in mentions.items() if count > 1}


def _demands(features: Features, wanted: dict[str, Need]) -> dict[str, Need]:
    """What a category on a right side needs of the child."""
    needs: dict[str, Need] = {}
    for name, value in features:
        if isinstance(value, Compound) and value.kind is Kind.STRUCTURE and not value.source:
            needs[name] = _demands(value.parts, wanted)
        elif not is_variable(value):
            needs[name] = True
        elif value in wanted:
            needs[name] = wanted[value]
    return needs


def _kept(features: Features, need: Need, wanted: dict[str, Need]) -> Features:
    """The features that matter. `wanted` gains what matters of their variables."""
    kept = []
    for name, value in features:
        if (own := _need_of(need, name)) is None:
            continue
        if own is True or is_variable(value):
            wanted.update({each: _joined(wanted.get(each, {}), own) for each in variables_in(value)})
        elif isinstance(value, Compound) and value.kind is Kind.STRUCTURE:
            value = structure(_kept(value.parts, own, wanted))
        else:
            value = "..."  # all that matters is that it is no structure
        kept.append((name, value))
    return tuple(kept)


def _need_of(need: Need, name: str) -> Need | None:
    return True if need is True else need.get(name, _ALWAYS.get(name))


def _joined(one: Need, other: Need, depth: int = 0) -> Need:
    if one is True or other is True or depth > _DEEPEST_NEED:
        return True
    return one | {name: _joined(one.get(name, {}), need, depth + 1) for name, need in other.items()}


def _has_tags(value: str) -> bool:
    parts = (each for each in everything_in(value) if isinstance(each, Compound))
    return any(each.source and each.kind in (Kind.STRUCTURE, Kind.REFERENCE) for each in parts)


def _without_results(features: Features) -> Features:
    """The first rule's left side serves as the start symbol, but how it puts its meaning together is no condition."""
    return tuple(
        (name, value)
        for name, value in features
        if not any(kind_of(each) in _COMBINING and any(variables_in(each)) for each in everything_in(value))
    )


def _as_label(value: str, primes: int) -> Compound:
    text = value if isinstance(value, Compound) and value.kind is not Kind.REFERENCE else f"<{value}>"
    return Compound(text + "′" * primes, Kind.TEXT, source=value)
