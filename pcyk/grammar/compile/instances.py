"""Features, compiled to plain categories.

An *instance* is a category as it can really be built, such as `NP[num=pl, per=3]`. Instances are found from the
words upwards, and a feature that no child sets stays unset, so a word with no `num` gives one tree and not one for
each value.
"""

from collections import Counter, defaultdict
from dataclasses import dataclass, field, replace
from functools import lru_cache

from pcyk.grammar.analysis import categories_of
from pcyk.grammar.compile.choices import Assembly
from pcyk.grammar.model import Category, Features, Grammar, Role, Rule, Symbol
from pcyk.limits import Limits

Binding = Features  # (variable, value) pairs


@dataclass(eq=False)
class _Pattern:
    """A category on a right side, and the instances that match it, by what they bind."""

    features: Features
    matches: dict[Binding, list[Category]] = field(default_factory=dict)
    uses: list[tuple[Rule, list["_Pattern"], int]] = field(default_factory=list)  # rule, its patterns, place in them


def instantiate(grammar: Grammar, limits: Limits) -> Grammar:
    """The grammar without variables. Rules that come out alike are left for the caller to merge."""
    symbols = (symbol for rule in grammar.rules for symbol in (rule.lhs, *rule.rhs))
    if not any(type(symbol) is Category and symbol.features for symbol in symbols):
        return replace(grammar, start=grammar.start._replace(features=()))
    return _Instantiation(grammar, limits).plain_grammar()


def bind(pattern: Features, values: dict[str, str]) -> Binding | None:
    """What an instance with these values binds the pattern's variables to; None where the two clash."""
    bound: dict[str, str] = {}
    for name, wanted in pattern:
        value = values.get(name)
        if value is not None and value != (bound.setdefault(wanted, value) if wanted[0] == "?" else wanted):
            return None
    return tuple(bound.items())


@lru_cache(4096)  # a grammar with lemmas is compiled again for each sentence
def _children(lhs: Category, rhs: tuple[Symbol, ...]) -> list[Category]:
    children = categories_of(Rule(lhs, rhs, 1.0))
    mentions = [value for category in (lhs, *children) for _, value in category.features if value[0] == "?"]
    return [_asked_of(child, mentions) for child in children]


def _asked_of(child: Category, mentions: list[str]) -> Category:
    """A variable that a rule mentions once asks for nothing."""
    features = [pair for pair in child.features if pair[1][0] != "?" or mentions.count(pair[1]) > 1]
    return child if len(features) == len(child.features) else Category(child.name, tuple(features), child.role)


class _Sieve:
    """The patterns of one name, sorted by the feature that they most often give a value."""

    def __init__(self, patterns: tuple[Features, ...]) -> None:
        self._patterns = patterns
        fixed = Counter(feature for each in patterns for feature, value in each if value[0] != "?")
        self._telling = max(fixed, key=fixed.__getitem__, default="")
        self._candidates: dict[str | None, list[int]] = {}

    def matches(self, features: Features) -> list[tuple[int, Binding]]:
        """The patterns that an instance matches, by their places, and what it binds in each."""
        patterns, values = self._patterns, dict(features)
        if (value := values.get(self._telling)) not in self._candidates:
            told = {self._telling: value} if value else {}
            self._candidates[value] = [index for index, each in enumerate(patterns) if bind(each, told) is not None]
        return [
            (index, bound) for index in self._candidates[value] if (bound := bind(patterns[index], values)) is not None
        ]


# From one sentence to the next, most instances meet the same patterns.
_sieve, _matches = lru_cache(512)(_Sieve), lru_cache(8192)(_Sieve.matches)


class _Instantiation(Assembly):
    def __init__(self, grammar: Grammar, limits: Limits) -> None:
        super().__init__(grammar, limits)
        self.patterns: dict[tuple[str, Role], dict[Features, _Pattern]] = defaultdict(dict)

    def plain_grammar(self) -> Grammar:
        start = self.grammar.start
        roots = self._pattern(_asked_of(start, []))
        rules = []
        for rule in self.grammar.rules:
            if Category in map(type, rule.rhs):
                patterns = [self._pattern(child) for child in _children(rule.lhs, rule.rhs)]
                for place, pattern in enumerate(patterns):
                    pattern.uses.append((rule, patterns, place))
            else:
                rules.append(rule)
        heads = {lhs: _filled(lhs, {}) for lhs in dict.fromkeys(rule.lhs for rule in rules)}
        if any(lhs != head for lhs, head in heads.items()):
            rules = [rule._replace(lhs=heads[rule.lhs]) for rule in rules]
        self._grow(list(dict.fromkeys(heads.values())))
        for known in self.patterns.values():
            for pattern in known.values():
                pattern.uses.clear()  # they make cycles, which would wait for the collector
        return self._assembled(rules, roots.matches.get((), []))

    def _pattern(self, category: Category) -> _Pattern:
        name, features, role = category
        known = self.patterns[name, role]
        return known.get(features) or known.setdefault(features, _Pattern(features))

    def _grow(self, instances: list[Category]) -> None:
        """Offer each instance to every pattern. A binding new to a pattern may complete rules, giving new instances."""
        seen = set(instances)
        by_name = {name: (_sieve(tuple(known)), list(known.values())) for name, known in self.patterns.items()}
        for instance in instances:
            sieve, own_patterns = by_name.get((instance.name, instance.role)) or (_sieve(()), [])
            for index, binding in _matches(sieve, instance.features):
                pattern = own_patterns[index]
                members = pattern.matches.setdefault(binding, [])
                members.append(instance)
                if len(members) > 1:
                    continue
                for rule, patterns, place in pattern.uses:
                    for bound, children in self._combinations(patterns, place, binding):
                        head = _filled(rule.lhs, bound)
                        self.built.append((head, rule, children))
                        if head not in seen:
                            seen.add(head)
                            instances.append(head)
            self._spend(len(own_patterns) / 10)

    def _combinations(
        self, patterns: list[_Pattern], place: int, binding: Binding
    ) -> list[tuple[dict[str, str], list[list[Category]]]]:
        """The consistent ways to fill a rule in which `place` is the first child to have the new binding."""
        if len(patterns) == 1:
            return [(dict(binding), [patterns[0].matches[binding]])]
        for pattern in patterns:
            if not pattern.matches:
                return []
        partial: list[tuple[dict[str, str], list[list[Category]]]] = [(dict(binding), [])]
        for index, pattern in enumerate(patterns):
            options = [(binding, pattern.matches[binding])] if index == place else list(pattern.matches.items())
            if index < place and pattern is patterns[place]:
                options.pop()
            if len(partial) > 1:
                self._spend((len(partial) - 1) * len(options) * 4)
            longer = []
            for bound, children in partial:
                for more, members in options:
                    for variable, value in more:
                        if bound.get(variable, value) != value:
                            break
                    else:
                        longer.append((bound | dict(more) if more else bound, [*children, members]))
            if not (partial := longer):
                break
        return partial


def _filled(category: Category, bound: dict[str, str]) -> Category:
    features = [(name, bound.get(value, value)) for name, value in category.features]
    return Category(category.name, tuple([pair for pair in features if pair[1][0] != "?"]), category.role)
