"""Paradigms: how the forms of a lemma are spelled, and which categories they have. No language is built in."""

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from functools import cached_property
from typing import NamedTuple

from pcyk.grammar.model import Category, Features

LEMMA = "lemma"  # the spelling that every paradigm has
DOUBLE = "~"  # at the start of an ending: the stem's last letter again


class SpellingRule(NamedTuple):
    """`-y > -ies after [^aeiou]`."""

    dropped: str
    prefix: str
    ending: str
    context: re.Pattern[str] | None  # what the stem must end in

    def apply(self, lemma: str) -> str | None:
        stem = lemma.removesuffix(self.dropped)
        if not stem or not lemma.endswith(self.dropped) or (self.context and not self.context.search(stem)):
            return None
        return self.prefix + stem + self.ending.replace(DOUBLE, stem[-1])

    def undo(self, word: str) -> str | None:
        """The lemma that this rule may have made a word from. Both are without capitals."""
        prefix, ending = self.prefix.casefold(), self.ending.casefold()
        if word.startswith(prefix) and word.endswith(ending.removeprefix(DOUBLE)):
            return word[len(prefix) : len(word) - len(ending)] + self.dropped.casefold()
        return None


class Form(NamedTuple):
    """`past[tense=past] [0.5]`: a spelling, and the features that it adds."""

    spelling: str
    features: Features
    weight: float


class Use(NamedTuple):
    """One category that a class gives its lemmas, in one group of forms."""

    category: Category
    group: str
    weight: float


# A lemma's own spellings, such as ("past", ("gave",)). With none, the lemma lacks that form.
Irregular = tuple[tuple[str, tuple[str, ...]], ...]


@dataclass(eq=False)
class Paradigm:
    name: str
    spellings: dict[str, tuple[SpellingRule, ...] | str] = field(default_factory=dict)  # or another spelling's name
    groups: dict[str, tuple[Form, ...]] = field(default_factory=dict)
    classes: dict[str, tuple[Use, ...]] = field(default_factory=dict)  # `pp:on` is a class of its own here
    marks: dict[str, Features] = field(default_factory=dict)  # values for the variables in forms and classes
    default: Features = ()
    initials: dict[str, Features] = field(default_factory=dict)  # by a lemma's first letter

    def spell(self, lemma: str, spelling: str, irregular: Irregular) -> tuple[str, ...]:
        own = dict(irregular)
        while spelling not in own:
            if spelling == LEMMA:
                return (lemma,)
            rules = self.spellings[spelling]
            if not isinstance(rules, str):
                for rule in rules:
                    if lemma.endswith(rule.dropped) and (word := rule.apply(lemma)):
                        return (word,)
                return (lemma,)
            spelling = rules
        return own[spelling]

    def lemmas_of(self, word: str) -> Iterator[str]:
        """Every lemma that could have this word as a regular form, and some that could not."""
        yield word
        yield from filter(None, (rule.undo(word) for rule in self._rules))

    def lacking(self, lemma: str, irregular: Irregular) -> frozenset[Form]:
        """The forms that have no spelling, or that another with fewer features covers, as past "put" covers present."""
        names = (LEMMA, *self.spellings) if any(not own for _, own in irregular) else self._compared
        spelled = {name: set(self.spell(lemma, name, irregular)) for name in names}
        lacking = [form for form, wider in self._narrower if spelled[form.spelling] <= spelled[wider.spelling]]
        if not all(spelled.values()):
            lacking += [form for forms in self.groups.values() for form in forms if not spelled[form.spelling]]
        return frozenset(lacking)

    def variables(self, use: Use) -> frozenset[str]:
        """The names of the values that a category asks for, in some form of its group."""
        features = (*use.category.features, *(pair for form in self.groups[use.group] for pair in form.features))
        return frozenset([value[1:] for _, value in features if value[0] == "?"])

    @cached_property
    def _rules(self) -> list[SpellingRule]:
        return [rule for rules in self.spellings.values() if not isinstance(rules, str) for rule in rules]

    @cached_property
    def _compared(self) -> set[str]:
        return {form.spelling for pair in self._narrower for form in pair}

    @cached_property
    def _narrower(self) -> list[tuple[Form, Form]]:
        pairs = ((one, other) for forms in self.groups.values() for one in forms for other in forms)
        return [(one, other) for one, other in pairs if set(other.features) < set(one.features)]


def category_of(category: Category, form: Form, values: Mapping[str, str]) -> Category:
    """A class's category in one form. The class has the last word, and a variable without a value is left out."""
    features = dict(form.features + category.features)
    filled = [(name, values.get(value[1:], "?") if value[0] == "?" else value) for name, value in features.items()]
    return Category(category.name, tuple(sorted(pair for pair in filled if pair[1][0] != "?")), category.role)
