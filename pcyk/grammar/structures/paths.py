"""Nested features as flat ones named by their paths, such as `AGR.NUM`.

The flat rules accept whatever the nested ones do, and a clash in them is a clash in those. They may miss one.
"""

from collections import defaultdict
from dataclasses import replace

from pcyk.grammar.analysis import categories_of
from pcyk.grammar.model import SLASH, STAND_IN, Category, Compound, Grammar, Marked, Rule, Symbol, Word
from pcyk.grammar.structures.tested import Cutting
from pcyk.grammar.structures.values import Path, is_variable, leaves


class Flattening:
    def __init__(self, grammar: Grammar) -> None:
        self._cut = Cutting(grammar).cut_grammar()
        every = {category for rule in self._cut.rules for category in (rule.lhs, *categories_of(rule))}
        self._slashed = {category.name for category in every if SLASH in dict(category.features)}
        self._below: dict[str, set[Path]] = defaultdict(set)  # the paths that go on from a feature of this name
        for path, _ in (leaf for category in every for leaf in leaves(category.features)):
            for depth, name in enumerate(path, 1):
                self._below[name].update([path[depth:]] if path[depth:] else [])

    def grammar(self) -> Grammar:
        rules = tuple(rule if rule.rhs == (STAND_IN,) else self.rule(rule) for rule in self._cut.rules)
        return replace(self._cut, start=self._category(self._cut.start, {}), rules=rules, structured=False)

    def rule(self, rule: Rule) -> Rule:
        inside: dict[str, set[Path]] = defaultdict(set)
        for category in (rule.lhs, *categories_of(rule)):
            for path, value in leaves(category.features):
                inside[value] |= self._below[path[-1]]

        def flat(symbol: Symbol) -> Symbol:
            if isinstance(symbol, Marked):
                return Marked(self._category(symbol.category, inside), symbol.mark)
            return symbol if isinstance(symbol, Word) else self._category(symbol, inside)

        return Rule(self._category(rule.lhs, inside), tuple(map(flat, rule.rhs)), rule.weight, rule.line)

    def _category(self, category: Category, inside: dict[str, set[Path]]) -> Category:
        features = {SLASH: "+" if SLASH in dict(category.features) else "-"} if category.name in self._slashed else {}
        for path, value in leaves(category.features):
            if is_variable(value):
                features |= {".".join(path + more): ".".join((value, *more)) for more in ((), *inside.get(value, ()))}
            elif not isinstance(value, Compound):
                features[".".join(path)] = value
        return category._replace(features=tuple(sorted(features.items())))
