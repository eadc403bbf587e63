"""The normal form, held factored (Lange and Leiß 2009).

Once right sides are short, a rule with a nullable child can act as a *unit step*: `NP -> Det N` with an empty `Det`
turns an N into an NP over the same words. Every rule of the normal form is then a chain of unit steps followed by
one binary or lexical rule. Multiplying that out would merge readings and can square the grammar's size, so the parser
keeps the parts and puts them together in each cell.
"""

from collections import defaultdict
from typing import NamedTuple

from pcyk.cnf.empties import EmptyRule
from pcyk.grammar.analysis import nullable
from pcyk.grammar.model import Category, Grammar, Role, Rule, Symbol, Word
from pcyk.maths.graphs import components, is_cyclic, shortest_cycle


class BinaryRule(NamedTuple):
    left: int
    right: int
    head: int
    rule: Rule


class UnitStep(NamedTuple):
    """`rule` with all the words under one child. Its other child, if it has one, is empty."""

    parent: int
    child: int
    rule: Rule
    empty: int | None = None
    empty_first: bool = False


class Factored:
    """A plain grammar with at most two symbols on a right side and words alone, its categories numbered.

    The first `core` numbers are the symbols that a cell must keep at hand. The rest are prefixes, which
    only ever wait for the symbol on their right.
    """

    def __init__(self, grammar: Grammar) -> None:
        can_be_empty = nullable(grammar)
        self.lexicon: dict[str, list[Rule]] = {}
        needed: set[Symbol] = {grammar.start}
        phrasal = []
        for rule in grammar.rules:
            if rule.rhs and isinstance(word := rule.rhs[0], Word):
                self.lexicon.setdefault(word.text, []).append(rule)
                needed.add(rule.lhs)
            else:
                phrasal.append(rule)

        mentioned: dict[Symbol, None] = dict.fromkeys([grammar.start, *[rule.lhs for rule in grammar.rules]])
        for rule in phrasal:
            for symbol in rule.rhs:
                mentioned[symbol] = None
            if len(rule.rhs) < 2 or rule.rhs[0] in can_be_empty or rule.rhs[1] in can_be_empty:
                needed.update((rule.lhs, *rule.rhs))
            else:
                needed.add(rule.rhs[1])
        categories = [symbol for symbol in mentioned if isinstance(symbol, Category)]
        prefixes = [each for each in categories if each.role is Role.PREFIX and each not in needed]
        self.symbols = [each for each in categories if each.role is not Role.PREFIX or each in needed] + prefixes
        self.core = len(self.symbols) - len(prefixes)
        self.numbers: dict[Symbol, int] = {symbol: number for number, symbol in enumerate(self.symbols)}
        self.start = self.numbers[grammar.start]

        self.binary: list[BinaryRule] = []
        self.steps: list[UnitStep] = []
        self.empty_rules: list[EmptyRule] = []
        empty = {self.numbers[category] for category in can_be_empty}
        for rule in phrasal:
            self._add(rule, empty)
        self.binary.sort(key=lambda rule: rule.left)

        self.below: dict[int, list[int]] = defaultdict(list)
        for step in self.steps:
            self.below[step.parent].append(step.child)
        cycles = [group for group in components(self.below) if is_cyclic(group, self.below)]
        # Symbols that can become each other have the same number here.
        self.cycle_group = {symbol: index for index, group in enumerate(cycles) for symbol in group}

    def _add(self, rule: Rule, empty: set[int]) -> None:
        head, children = self.numbers[rule.lhs], tuple(map(self.numbers.__getitem__, rule.rhs))
        if empty.issuperset(children):
            self.empty_rules.append(EmptyRule(head, children, rule))
        if len(children) == 1:
            self.steps.append(UnitStep(head, children[0], rule))
        elif children:
            left, right = children
            self.binary.append(BinaryRule(left, right, head, rule))
            if right in empty:
                self.steps.append(UnitStep(head, left, rule, right))
            if left in empty:
                self.steps.append(UnitStep(head, right, rule, left, empty_first=True))

    def cycle_through(self, symbol: int) -> list[Category]:
        """A shortest way for the symbol to become itself over the same words, in the grammar's own categories."""
        cycle = [self.symbols[each] for each in shortest_cycle(symbol, self.below)]
        own = [category for category in cycle if category.role in (Role.SHOWN, Role.HELPER)]
        return own or [category for category in cycle if category.role is Role.REPEAT] or cycle
