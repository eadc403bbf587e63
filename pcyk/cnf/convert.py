"""Chomsky normal form: a chain of named steps, each of which keeps every sentence's probability.

In the result every rule is `A -> B C` or `A -> word`, but for an empty rule of a start symbol that no right side uses.
"""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import NamedTuple

from pcyk.cnf import own_symbols
from pcyk.cnf.empty_rules import add_start, remove_empty_rules
from pcyk.cnf.rescale import rescale
from pcyk.cnf.reshape import binarize, isolate_words
from pcyk.cnf.step import Step, equally_likely
from pcyk.cnf.unit_rules import is_unit, remove_unit_rules
from pcyk.cnf.useless import remove_unproductive, remove_unreachable
from pcyk.errors import InputError, LimitError, Problem
from pcyk.grammar.model import Category, Grammar, Rule, Word
from pcyk.limits import DEFAULT_LIMITS, Limits
from pcyk.maths.graphs import grouped

STEPS: dict[str, Callable[[Grammar, Limits], Step]] = {
    "unproductive": lambda grammar, _: remove_unproductive(grammar),
    "unreachable": lambda grammar, _: remove_unreachable(grammar),
    "words": lambda grammar, _: Step(isolate_words(grammar)),
    "binarize": lambda grammar, _: Step(binarize(grammar)),
    "empty": remove_empty_rules,
    "unit": remove_unit_rules,
    "start": lambda grammar, _: Step(add_start(grammar)),
}
STANDARD_ORDER = ("unproductive", "unreachable", "words", "binarize", "empty", "unit", "unproductive", "unreachable")
MOST_STEPS = 30

# The short names of Lange and Leiß (2009).
_OTHER_NAMES = {"term": "words", "bin": "binarize", "del": "empty"}


class Stage(NamedTuple):
    name: str  # one of STEPS, or "rescale"
    before: Grammar
    step: Step


@dataclass(frozen=True)
class Conversion:
    """The steps that were taken. If one outgrew the limit, `stopped` has its name and the reason."""

    original: Grammar
    order: tuple[str, ...]
    stages: list[Stage]
    stopped: tuple[str, LimitError] | None = None

    @property
    def last(self) -> Grammar:
        return self.stages[-1].step.grammar if self.stages else self.original

    @cached_property
    def lost_words(self) -> list[str]:
        """The words that only useless rules had."""
        return own_symbols.lost_words(self.original, self.last)

    @property
    def result(self) -> Grammar:
        """The grammar to print or to parse with."""
        return self._finished[0]

    @property
    def unused(self) -> Category | None:
        """The category of `result` that keeps the lost words from being guessed, if it needs one."""
        return self._finished[1]

    @cached_property
    def _finished(self) -> tuple[Grammar, Category | None]:
        if self.stopped:
            raise self.stopped[1]
        shown = own_symbols.with_helpers_shown(own_symbols.with_a_rule(self.last))
        grammar, unused = own_symbols.keeping_known(shown, self.lost_words)
        return replace(grammar if grammar.weighted else equally_likely(grammar), warnings=()), unused


def convert(written: Grammar, limits: Limits = DEFAULT_LIMITS, order: Sequence[str] = STANDARD_ORDER) -> Conversion:
    """Compile features and repetitions away, then take the steps."""
    plain = own_symbols.plain_with_names(written, limits)
    grammar, stages = plain, []
    for name in order:
        try:
            stages.append(Stage(name, grammar, STEPS[name](grammar, limits)))
        except LimitError as error:
            return Conversion(plain, tuple(order), stages, (name, error))
        grammar = stages[-1].step.grammar
    if grammar.weighted and (step := rescale(grammar, plain)).grammar is not grammar:
        stages.append(Stage("rescale", grammar, step))
    return Conversion(plain, tuple(order), stages)


def read_order(text: str) -> tuple[str, ...]:
    """Names of steps, separated by commas or spaces."""
    order = tuple(_OTHER_NAMES.get(name, name) for name in text.lower().replace(",", " ").split())
    unknown = [name for name in order if name not in STEPS]
    if unknown or not 0 < len(order) <= MOST_STEPS:
        cause = f'There is no step "{unknown[0][:40]}".' if unknown else f"Name from 1 to {MOST_STEPS} steps."
        remedy = f"The steps are {', '.join(STEPS)}. The usual order is {','.join(STANDARD_ORDER)}."
        raise InputError(Problem(cause, remedy))
    return order


def faults(grammar: Grammar) -> dict[str, list[Rule]]:
    """The rules that are not in normal form, under the name of the step that would mend them."""
    start_is_used = any(grammar.start in rule.rhs for rule in grammar.rules)

    def needs(rule: Rule) -> Iterator[str]:
        if len(rule.rhs) > 1 and Word in map(type, rule.rhs):
            yield "words"
        if len(rule.rhs) > 2:
            yield "binarize"
        if not rule.rhs and (rule.lhs != grammar.start or start_is_used):
            yield "empty"
        if is_unit(rule):
            yield "unit"

    found = grouped(((name, rule) for rule in grammar.rules for name in needs(rule)), lambda pair: pair[0])
    return {name: [rule for _, rule in found[name]] for name in STEPS if name in found}
