"""A lexicon in which each word is listed once.

Thousands of lemmas, times their forms, times their classes, would make hundreds of thousands of rules. So the grammar
holds one *stand-in* rule for each category, which weighs as much as all its words together. A word's own rules are
worked out when a sentence has it, by undoing the spelling rules.
"""

import re
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from functools import cache, cached_property
from itertools import accumulate, takewhile

from pcyk.errors import LimitError
from pcyk.grammar.compile.paradigms import Form, Irregular, Paradigm, category_of
from pcyk.grammar.model import STAND_IN, Category, Features, Grammar, Rule, Word
from pcyk.limits import Limits
from pcyk.maths.graphs import Numbering


@dataclass(eq=False, slots=True)
class Behaviour:
    """What a lemma's line says of it. Lemmas that behave alike share one of these."""

    paradigm: Paradigm
    classes: tuple[tuple[str, float], ...]  # each with its share of the lemma's count
    values: Features
    irregular: Irregular
    lacking: frozenset[Form]


@dataclass(eq=False, slots=True)  # made in half the time of a named tuple
class Lemma:
    text: str
    frequency: float
    behaviour: Behaviour
    line: int


# A class as some lemmas have it: with their values, and without the forms that they lack.
_Kind = tuple[Paradigm, str, Features, frozenset[Form]]


class Lemmas:
    """A word's weight is its lemma's part of the paradigm's counts, times those of its class and of its form."""

    def __init__(self, lemmas: Iterable[Lemma], source: str) -> None:
        self.source = source  # the paradigms and lemmas as YAML
        self._totals: dict[Paradigm, float] = defaultdict(float)
        self._by_spelling: dict[str, list[Lemma]] = defaultdict(list)  # the lemma's own, and its irregular ones
        self._in_full: list[Lemma] = []
        self._stood_for: list[Lemma] = []
        self._counts: dict[Behaviour, float] = defaultdict(float)
        self._first: dict[Behaviour, int] = {}
        by_spelling, counts = self._by_spelling, self._counts
        for lemma in lemmas:
            text, behaviour = lemma.text, lemma.behaviour
            self._totals[behaviour.paradigm] += lemma.frequency
            if " " in text or text[:4] == "<unk":
                self._in_full.append(lemma)
                continue
            self._stood_for.append(lemma)
            if behaviour not in counts:
                self._first[behaviour] = lemma.line
            counts[behaviour] += lemma.frequency
            by_spelling[text.casefold()].append(lemma)
            for _, spellings in behaviour.irregular:
                for spelling in spellings:
                    by_spelling[spelling.casefold()].append(lemma)
        self._categories: dict[tuple[Category, str, Paradigm, Features], list[tuple[Category, Form]]] = {}

    def rules(self) -> list[Rule]:
        """The stand-ins, and the rules of the lemmas that no one token spells: "New York" and `<unk>`."""
        totals: dict[Category, list[float]] = {}
        for category, _, _, weight, line in self._shares():
            totals.setdefault(category, [0.0, line])[0] += weight
        stand_ins = [Rule(category, (STAND_IN,), weight, int(line)) for category, (weight, line) in totals.items()]
        # A spelling rule makes "<unk>s" of "<unk>", which is nothing.
        return stand_ins + [
            rule for rule in self._summed(self._in_full) if not re.match("<unk.*>.", str(rule.rhs[0][0]))
        ]

    def weights_by_spelling(self) -> dict[tuple[Paradigm, str], dict[Category, float]]:
        """The stand-ins' weights, split by the paradigm and the name of the spelling that their words have."""
        found: dict[tuple[Paradigm, str], dict[Category, float]] = defaultdict(lambda: defaultdict(float))
        for category, paradigm, spelling, weight, _ in self._shares():
            found[paradigm, spelling][category] += weight
        return found

    def _shares(self) -> Iterator[tuple[Category, Paradigm, str, float, float]]:
        """The parts of the stand-ins' weights, each with its paradigm, spelling and first line."""
        # Most classes and categories ignore most values, which leaves far fewer kinds and uses to work out.
        only, numbering = cache(_only), Numbering[tuple[Category, str, Paradigm]]()

        @cache
        def uses_of(paradigm: Paradigm, name: str) -> list[tuple[int, frozenset[str], float]]:
            own = paradigm.classes[name]
            return [(numbering.number((*use[:2], paradigm)), paradigm.variables(use), use.weight) for use in own]

        kinds: dict[_Kind, list[float]] = {}  # with the weight, and the first line
        for behaviour, count in self._counts.items():
            paradigm, part = behaviour.paradigm, count / self._totals[behaviour.paradigm]
            for name, share in behaviour.classes:
                kind = (paradigm, name, behaviour.values, behaviour.lacking)
                kinds.setdefault(kind, [0.0, self._first[behaviour]])[0] += part * share
        asked = cache(lambda paradigm, name: frozenset().union(*(names for _, names, _ in uses_of(paradigm, name))))
        fewer: dict[_Kind, list[float]] = {}
        for (paradigm, name, values, lacking), (weight, line) in kinds.items():
            fewer.setdefault((paradigm, name, only(values, asked(paradigm, name)), lacking), [0.0, line])[0] += weight
        uses: dict[tuple[int, Features, frozenset[Form]], list[float]] = {}
        for (paradigm, name, values, lacking), (weight, line) in fewer.items():
            for number, names, factor in uses_of(paradigm, name):
                uses.setdefault((number, only(values, names), lacking), [0.0, line])[0] += weight * factor
        for (number, values, lacking), (weight, line) in uses.items():
            written, group, paradigm = numbering.items[number]
            for category, form in self._in_forms(written, group, paradigm, values):
                if not lacking or form not in lacking:
                    yield category, paradigm, form.spelling, weight * form.weight, line

    def rules_of(self, word: str) -> list[Rule]:
        return self._summed(self._candidates(word.casefold()), word)

    def spellings(self, caseless: str) -> list[str]:
        """The words that are this one but for their capitals."""
        found = (word for lemma in self._candidates(caseless) for word in self._words_of(lemma))
        return sorted({word for word in found if word.casefold() == caseless})

    def lemmas_of(self, word: str) -> list[Lemma]:
        """The lemmas that have this word as a form."""
        return [lemma for lemma in self._candidates(word.casefold()) if word in self._words_of(lemma)]

    @cached_property
    def class_sizes(self) -> dict[Paradigm, Counter[str]]:
        """How many lemmas list each class."""
        sizes: dict[Paradigm, Counter[str]] = {paradigm: Counter() for paradigm in self._totals}
        for behaviour, count in Counter(lemma.behaviour for lemma in self._stood_for).items():
            for name, _ in behaviour.classes:
                sizes[behaviour.paradigm][name] += count
        return sizes

    @cached_property
    def words(self) -> list[str]:
        """Every word that a stand-in stands for."""
        return list(dict.fromkeys(word for lemma in self._stood_for for word in self._words_of(lemma)))

    def words_under(self, category: Category) -> list[Rule]:
        """The rules that one stand-in stands for."""
        behaviours = self._behaviours_with.get(category, set())
        return self._summed((lemma for lemma in self._stood_for if lemma.behaviour in behaviours), only=category)

    def every_rule(self, limits: Limits) -> list[Rule]:
        """The rules that all the stand-ins stand for."""
        sizes = {behaviour: sum(1 for _ in self._slots(behaviour)) for behaviour in self._counts}
        if (size := sum(sizes[lemma.behaviour] for lemma in self._stood_for)) > limits.rules:
            raise LimitError(f"In all their forms and classes, the lemmas make {size:,} rules.", "rules", 2 * size)
        return self._summed(self._stood_for)

    def commonest_rules(self, most: int) -> tuple[list[Rule], bool]:
        """About so many rules, of the commonest lemmas, and whether they are all that there are."""
        ranked = sorted(self._stood_for, key=lambda lemma: -lemma.frequency)
        sizes = accumulate(sum(1 for _ in self._slots(lemma.behaviour)) for lemma in ranked)
        count = sum(1 for _ in takewhile(lambda size: size <= most, sizes))
        return self._summed(ranked[:count]), count == len(ranked)

    @cached_property
    def _behaviours_with(self) -> dict[Category, set[Behaviour]]:
        found = defaultdict(set)
        for behaviour in self._counts:
            for category, _, _ in self._slots(behaviour):
                found[category].add(behaviour)
        return found

    def _candidates(self, caseless: str) -> Iterable[Lemma]:
        keys = dict.fromkeys(key for paradigm in self._totals for key in paradigm.lemmas_of(caseless))
        return dict.fromkeys(lemma for key in keys for lemma in self._by_spelling.get(key, ()))

    def _words_of(self, lemma: Lemma) -> Iterator[str]:
        paradigm, lacking = lemma.behaviour.paradigm, lemma.behaviour.lacking
        groups = dict.fromkeys(use.group for name, _ in lemma.behaviour.classes for use in paradigm.classes[name])
        names = (form.spelling for group in groups for form in paradigm.groups[group] if form not in lacking)
        for spelling in dict.fromkeys(names):
            yield from paradigm.spell(lemma.text, spelling, lemma.behaviour.irregular)

    def _slots(self, behaviour: Behaviour) -> Iterator[tuple[Category, str, float]]:
        """Each category of a lemma, with the name of its spelling and its part of the lemma's weight."""
        paradigm = behaviour.paradigm
        for name, share in behaviour.classes:
            for written, group, weight in paradigm.classes[name]:
                for category, form in self._in_forms(written, group, paradigm, behaviour.values):
                    if form not in behaviour.lacking:
                        yield category, form.spelling, share * weight * form.weight

    def _in_forms(
        self, category: Category, group: str, paradigm: Paradigm, values: Features
    ) -> list[tuple[Category, Form]]:
        key = (category, group, paradigm, values)
        if key not in self._categories:
            known = dict(values)
            self._categories[key] = [(category_of(category, form, known), form) for form in paradigm.groups[group]]
        return self._categories[key]

    def _summed(self, lemmas: Iterable[Lemma], word: str | None = None, only: Category | None = None) -> list[Rule]:
        """A word that gets a category in several ways has one rule for it, and the weights add."""
        found: dict[tuple[Category, str], list[float]] = {}
        for lemma in lemmas:
            text, behaviour, line = lemma.text, lemma.behaviour, lemma.line
            part, spelled = lemma.frequency / self._totals[behaviour.paradigm], {}
            for category, spelling, weight in self._slots(behaviour):
                if only is None or category == only:
                    if spelling not in spelled:
                        spelled[spelling] = behaviour.paradigm.spell(text, spelling, behaviour.irregular)
                    for each in spelled[spelling]:
                        if word is None or each == word:
                            found.setdefault((category, each), [0.0, line])[0] += part * weight / len(spelled[spelling])
        return [Rule(category, (Word(text),), weight, int(line)) for (category, text), (weight, line) in found.items()]


def _only(values: Features, names: frozenset[str]) -> Features:
    return tuple([pair for pair in values if pair[0] in names])


def spelled_out(grammar: Grammar, limits: Limits) -> Grammar:
    """The same grammar with a rule for every form of every lemma, for the few jobs that need them all."""
    if grammar.lemmas is None:
        return grammar
    return with_forms(grammar, grammar.lemmas.every_rule(limits))


def with_forms(grammar: Grammar, forms: Iterable[Rule]) -> Grammar:
    """With these rules in place of its lemmas."""
    rules: dict[object, Rule] = {}
    for rule in (*(rule for rule in grammar.rules if rule.rhs != (STAND_IN,)), *forms):
        if (first := rules.setdefault(rule[:2], rule)) is not rule:
            rules[rule[:2]] = first._replace(weight=min(1.0, first.weight + rule.weight))
    return replace(grammar, rules=tuple(rules.values()), lemmas=None)
