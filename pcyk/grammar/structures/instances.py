"""Feature structures, compiled to plain categories.

This is the search of `compile/instances.py`, with unification where that compares values. A *binding* is what a child
does to a rule's variables, as a structure with a feature for each, so bindings are combined by unifying them too.
"""

from collections import Counter, defaultdict
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field, replace
from functools import cache
from heapq import heappop, heappush

from pcyk.errors import GrammarError
from pcyk.grammar.analysis import categories_of
from pcyk.grammar.compile.choices import Assembly
from pcyk.grammar.model import SLASH, STAND_IN, Category, Compound, Features, Grammar, Kind, Role, Rule, variables_in
from pcyk.grammar.structures.graph import NO_FEATURES, Cell, Table, build, features_of, freeze, thaw, unify
from pcyk.grammar.structures.terms import Logic, MeaningError
from pcyk.grammar.structures.tested import LABEL, Cutting
from pcyk.grammar.structures.values import TYPE, structure
from pcyk.limits import Limits

# A value counts as growing without end once it is this deep, or this much longer than any that is written.
DEEPEST_VALUE = 40
LONGEST_GROWTH = 200
COST_OF_UNIFYING = 12  # in the units of `Limits.rules`, which a flat grammar spends about one of on each step


@dataclass(eq=False)
class Pattern:
    """A category on a right side, and the instances that match it, by what they bind."""

    features: Features
    passed: tuple[str, ...]  # the variables that the rest of the rule mentions
    fixed: Features  # the features with plain values, which turn most instances away without unifying
    matches: dict[Table, list[Category]] = field(default_factory=dict)
    uses: list[tuple[Rule, list["Pattern"], int]] = field(default_factory=list)  # rule, its patterns, place in them


class Unifier(Assembly):
    """The steps of a search for instances. `grammar` has been through `cutting`, and has no marks."""

    def __init__(self, grammar: Grammar, cutting: Cutting, limits: Limits) -> None:
        super().__init__(grammar, limits)
        self.cutting, self.logic = cutting, Logic(cutting.grammar.rules)
        self.tables: dict[Category, Table] = {}  # the instances
        self.families: dict[Category, tuple[str, Role]] = {}  # their names without the slash
        self.patterns: dict[tuple[str, Role], dict[object, Pattern]] = defaultdict(dict)
        self.longest = 10 * max((len(value) for rule in grammar.rules for _, value in rule.lhs.features), default=0)
        self.combined: Callable[[Table, Table], Table | None] = cache(self._combined)
        self._heads: dict[tuple[Category, Table], Category] = {}

    def patterns_of(self, lhs: Category, children: Sequence[Category]) -> list[Pattern]:
        own = [{each for _, value in category.features for each in variables_in(value)} for category in children]
        mentions = Counter(variable for variables in own for variable in variables)
        mentions.update(each for _, value in lhs.features for each in variables_in(value))
        patterns = []
        for (name, features, role), variables in zip(children, own, strict=True):
            passed = tuple(sorted(variable for variable in variables if mentions[variable] > 1))
            fixed = tuple(pair for pair in features if type(pair[1]) is str and pair[1][0] != "?")
            patterns.append(self.patterns[name, role].setdefault((features, passed), Pattern(features, passed, fixed)))
        return patterns

    def binding(self, pattern: Pattern, instance: Category, values: dict[str, str]) -> Table | None:
        for name, wanted in pattern.fixed:
            if (value := values.get(name, wanted)) != wanted and value[0] != "?":
                return None
        self._spend(COST_OF_UNIFYING)
        variables: dict[str, Cell] = {}
        if not unify(build(pattern.features, variables), thaw(self.tables[instance]), self.logic):
            return None
        return freeze(Cell(None, {name: variables[name] for name in pattern.passed}), self.logic)

    def head(self, rule: Rule, binding: Table) -> Category:
        """The instance of the rule's left side."""
        if (key := (rule.lhs, binding)) not in self._heads or rule.rhs == (STAND_IN,):
            try:
                table = freeze(build(rule.lhs.features, thaw(binding).arcs or {}), self.logic)
                # The words of a lemma are looked up under the very category that its paradigm gave.
                head = rule.lhs if rule.rhs == (STAND_IN,) else self._named(rule, table)
            except MeaningError as error:
                raise GrammarError(self.grammar.place(rule.line).problem(str(error), "")) from None
            self.tables.setdefault(head, table)
            self.families[head], self._heads[key] = (rule.lhs.name, rule.lhs.role), head
        return self._heads[key]

    def finished(self, word_rules: list[Rule], roots: list[Category]) -> Grammar:
        plain = self._assembled(word_rules, roots)
        return replace(plain, structured=False, logic=self.logic if self.cutting.combined else None)

    def _combined(self, one: Table, other: Table) -> Table | None:
        if NO_FEATURES in (one, other):
            return other if one == NO_FEATURES else one
        self._spend(COST_OF_UNIFYING)
        root = thaw(one)
        return freeze(root, self.logic) if unify(root, thaw(other), self.logic) else None

    def _named(self, rule: Rule, table: Table) -> Category:
        name = rule.lhs.name
        if len(table) > DEEPEST_VALUE and (deep := _deepest(table))[0] > DEEPEST_VALUE:
            raise self._endless(rule, deep[1])
        features = dict(features_of(table, self.logic))
        for feature, value in list(features.items()):
            if len(value) > LONGEST_GROWTH + self.longest:
                raise self._endless(rule, feature)
            if value == structure(()) and feature != SLASH and self.cutting.is_cut(name, feature):
                del features[feature]
        for label in [feature for feature in features if feature.endswith(LABEL)]:
            feature = label.removesuffix(LABEL)
            features[feature + "′" * (feature in features or feature == SLASH)] = features.pop(label)
        slash = features.get(SLASH)
        while isinstance(slash, Compound) and slash.kind is Kind.STRUCTURE:
            name += SLASH + dict(slash.parts).get(TYPE, "?")
            slash = dict(slash.parts).get(SLASH)
        return Category(name, tuple(sorted(features.items())), rule.lhs.role)

    def _endless(self, rule: Rule, feature: str) -> GrammarError:
        what = "The slash" if feature == SLASH else f"The feature {feature}"
        cause = f"{what} of {rule.lhs.name} can grow without end, and the grammar tests its value."
        remedy = (
            "A value that grows can only be passed up and combined. On right sides, give it a variable that stands "
            "there once, and put what must agree into a feature of its own."
        )
        return GrammarError(self.grammar.place(rule.line).problem(cause, remedy))


class Instantiation(Unifier):
    """Finds every instance that some words can make."""

    def plain_grammar(self) -> Grammar:
        [roots] = self.patterns_of(Category(""), [self.grammar.start])
        word_rules = []
        for rule in self.grammar.rules:
            if children := categories_of(rule):
                patterns = self.patterns_of(rule.lhs, children)
                for place, pattern in enumerate(patterns):
                    pattern.uses.append((rule, patterns, place))
            else:
                word_rules.append(Rule(self.head(rule, NO_FEATURES), rule.rhs, rule.weight, rule.line, (rule,)))
        # The longest instance goes first, so that a value that grows without end is soon found out.
        seen = set(self.tables)
        waiting = [(0, order, instance) for order, instance in enumerate(self.tables)]
        while waiting:
            for head in self._heads_from(heappop(waiting)[2]):
                if head not in seen:
                    heappush(waiting, (-sum(len(value) for _, value in head.features), len(seen), head))
                    seen.add(head)
        return self.finished(word_rules, roots.matches.get(NO_FEATURES, []))

    def _heads_from(self, instance: Category) -> Iterator[Category]:
        values, patterns = dict(instance.features), self.patterns[self.families[instance]]
        self._spend(len(patterns) / 5)
        for pattern in patterns.values():
            if (binding := self.binding(pattern, instance, values)) is None:
                continue
            members = pattern.matches.setdefault(binding, [])
            members.append(instance)
            for rule, sisters, place in pattern.uses if len(members) == 1 else ():
                for bound, children in self._combinations(sisters, place, binding):
                    self._spend(COST_OF_UNIFYING)
                    self.built.append((head := self.head(rule, bound), rule, children))
                    yield head

    def _combinations(
        self, patterns: list[Pattern], place: int, binding: Table
    ) -> list[tuple[Table, list[list[Category]]]]:
        """The consistent ways to fill a rule in which `place` is the first child to have the new binding."""
        if not all(pattern.matches for pattern in patterns):
            return []
        partial: list[tuple[Table, list[list[Category]]]] = [(binding, [])]
        for index, pattern in enumerate(patterns):
            options = [(NO_FEATURES, pattern.matches[binding])] if index == place else list(pattern.matches.items())
            if index < place and pattern is patterns[place]:
                options.pop()
            self._spend(len(partial) * len(options))
            partial = [
                (both, [*children, members])
                for bound, children in partial
                for more, members in options
                if (both := self.combined(bound, more)) is not None
            ]
        return partial


def _deepest(table: Table) -> tuple[int, str]:
    """The length of the longest of the shortest paths, and its first feature."""
    found = {0: (0, "")}
    for number, row in enumerate(table):
        depth, first = found[number]
        for name, to in row.arcs or ():
            if isinstance(to, int):
                found.setdefault(to, (depth + 1, first or name))
    return max(found.values())
