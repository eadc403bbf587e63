"""Features, compiled to plain categories.

An *instance* is a category as it can really be built, such as `NP[num=pl, per=3]`. Instances are found from the
words upwards, and a feature that no child sets stays unset, so a word with no `num` gives one tree and not one for
each value.

Multiplying out every child's instances would give thousands of rules for `VP -> V NP NP`. But a rule only cares what
a child does to its variables. The instances that bind them alike form one hidden *choice* category, and the rule is
multiplied out over those.
"""

from collections import Counter, defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from functools import lru_cache
from itertools import combinations, product
from math import prod

from pcyk.errors import LimitError
from pcyk.grammar.analysis import categories_of
from pcyk.grammar.model import Category, Features, Grammar, Role, Rule, Symbol, Word
from pcyk.grammar.naming import HelperNames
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
    mentions = Counter(value for category in (lhs, *children) for _, value in category.features)
    return [_asked_of(child, mentions) for child in children]


def _asked_of(child: Category, mentions: Counter[str]) -> Category:
    """A variable that a rule mentions once asks for nothing."""
    return child._replace(features=tuple(pair for pair in child.features if pair[1][0] != "?" or mentions[pair[1]] > 1))


class _Instantiation:
    def __init__(self, grammar: Grammar, limits: Limits) -> None:
        self.grammar, self.limits = grammar, limits
        self.names = HelperNames(grammar)
        self.patterns: dict[tuple[str, Role], dict[Features, _Pattern]] = defaultdict(dict)
        self.built: list[tuple[Category, Rule, list[list[Category]]]] = []  # head, rule, each child's instances
        self.choices: dict[tuple[Category, ...], Category] = {}
        self.telling: dict[tuple[str, Role], str] = {}
        self.candidates: dict[object, list[_Pattern]] = {}
        self.work = 0

    def plain_grammar(self) -> Grammar:
        start = self.grammar.start
        roots = self._pattern(_asked_of(start, Counter()))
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

        rules += self._phrase_rules()
        root = self._choice(roots.matches[()]) if roots.matches else start
        if start.role is Role.HELPER and root.role is Role.CHOICE:
            # A hidden start symbol can be a tree's root, and must show there under the name that it was given.
            rules.append(Rule(named := Category(start.name, (), Role.CHOICE), (root,), 1.0))
            root = named
        rules += [Rule(choice, (member,), 1.0) for members, choice in self.choices.items() for member in members]
        return replace(self.grammar, start=root, rules=tuple(rules))

    def _pattern(self, category: Category) -> _Pattern:
        name, features, role = category
        known = self.patterns[name, role]
        return known.get(features) or known.setdefault(features, _Pattern(features))

    def _candidates(self, instance: Category, values: dict[str, str]) -> list[_Pattern]:
        """The patterns of its name, less those that clash on the feature that they most often give a value."""
        name = (instance.name, instance.role)
        patterns = self.patterns[name].values()
        if name not in self.telling:
            fixed = Counter(feature for each in patterns for feature, value in each.features if value[0] != "?")
            self.telling[name] = max(fixed, key=fixed.__getitem__, default="")
        key = (name, value := values.get(self.telling[name]))
        if key not in self.candidates:
            told = {self.telling[name]: value} if value else {}
            self.candidates[key] = [each for each in patterns if bind(each.features, told) is not None]
        return self.candidates[key]

    def _grow(self, instances: list[Category]) -> None:
        """Offer each instance to every pattern. A binding new to a pattern may complete rules, giving new instances."""
        seen = set(instances)
        for instance in instances:
            values = dict(instance.features)
            for pattern in self._candidates(instance, values):
                binding = bind(pattern.features, values)
                if binding is None:
                    continue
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
            self._spend(len(self.patterns[instance.name, instance.role]) / 10)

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

    def _phrase_rules(self) -> Iterator[Rule]:
        rivals = defaultdict(list)
        for head, rule, children in self.built:
            shape = tuple(symbol if isinstance(symbol, Word) else None for symbol in rule.rhs)
            rivals[head, shape, tuple(members[0].name for members in children)].append((rule, children))
        for (head, _, _), group in rivals.items():
            overlapping = _overlapping(group)
            for index, (rule, children) in enumerate(group):
                # Two rules that accept the same children must come out alike, or that tree would be listed twice.
                options = children if index in overlapping else [[self._choice(members)] for members in children]
                self._spend(prod(map(len, options)))
                for chosen in map(iter, product(*options)):
                    rhs: list[Symbol] = [symbol if isinstance(symbol, Word) else next(chosen) for symbol in rule.rhs]
                    yield Rule(head, tuple(rhs), rule.weight, rule.line, (rule,))

    def _choice(self, members: list[Category]) -> Category:
        if len(members) == 1:
            return members[0]
        key = tuple(members)
        if key not in self.choices:
            self._spend(len(members))
            self.choices[key] = self.names.fresh(f"{members[0].name.lstrip('_')}_any", Role.CHOICE)
        return self.choices[key]

    def _spend(self, work: float) -> None:
        self.work += int(work)
        if self.work > self.limits.rules:
            cause = "The grammar's features combine in too many ways. Pass fewer features up from child to parent."
            raise LimitError(cause, "rules", self.limits.rules * 10)


def _overlapping(group: list[tuple[Rule, list[list[Category]]]]) -> set[int]:
    """Which of these rules accept some children that another accepts too."""
    if all(rule is group[0][0] for rule, _ in group) or all(len(each) == 1 for _, sides in group for each in sides):
        return set()
    accepted = [(rule, [set(members) for members in children]) for rule, children in group]
    return {
        index
        for (one, (rule, children)), (other, (rival, rival_children)) in combinations(enumerate(accepted), 2)
        if rule is not rival and not any(map(set.isdisjoint, children, rival_children))
        for index in (one, other)
    }


def _filled(category: Category, bound: dict[str, str]) -> Category:
    features = [(name, bound.get(value, value)) for name, value in category.features]
    return Category(category.name, tuple([pair for pair in features if pair[1][0] != "?"]), category.role)
