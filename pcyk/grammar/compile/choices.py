"""From the instances that each rule can put together, to plain rules.

Multiplying out every child's instances would give thousands of rules for `VP -> V NP NP`. But a rule only cares what
a child does to its variables. The instances that bind them alike form one hidden *choice* category, and the rule is
multiplied out over those.
"""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import replace
from itertools import combinations, product
from math import prod

from pcyk.errors import LimitError
from pcyk.grammar.model import SLASH, Category, Grammar, Role, Rule, Symbol, Word
from pcyk.grammar.naming import HelperNames
from pcyk.limits import Limits


class Assembly:
    """A subclass finds the instances, and notes in `built` each way to make one."""

    def __init__(self, grammar: Grammar, limits: Limits) -> None:
        self.grammar, self.limits = grammar, limits
        self.names = HelperNames(grammar)
        self.built: list[tuple[Category, Rule, list[list[Category]]]] = []  # head, rule, each child's instances
        self.choices: dict[tuple[Category, ...], Category] = {}
        self.work = 0

    def _assembled(self, word_rules: list[Rule], roots: list[Category]) -> Grammar:
        start, rules = self.grammar.start, [*word_rules, *self._phrase_rules()]
        root = self._choice(roots) if roots else start
        if start.role is Role.HELPER and root.role is Role.CHOICE:
            # A hidden start symbol can be a tree's root, and must show there under the name that it was given.
            rules.append(Rule(named := Category(start.name, (), Role.CHOICE), (root,), 1.0))
            root = named
        rules += [Rule(choice, (member,), 1.0) for members, choice in self.choices.items() for member in members]
        return replace(self.grammar, start=root, rules=tuple(rules))

    def _phrase_rules(self) -> Iterator[Rule]:
        rivals = defaultdict(list)
        for head, rule, children in self.built:
            shape = tuple(symbol if isinstance(symbol, Word) else None for symbol in rule.rhs)
            names = tuple([members[0].name.partition(SLASH)[0] for members in children])
            rivals[head, shape, names].append((rule, children))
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
