"""The line that would give a word the category that it lacks."""

from collections.abc import Callable, Iterator
from functools import cache
from typing import NamedTuple

from pcyk.grammar.compile.lemmas import Lemmas
from pcyk.grammar.compile.paradigms import Irregular, Paradigm, category_of
from pcyk.grammar.model import Category, Features


class Addition(NamedTuple):
    line: str
    paradigm: str = ""  # under which it goes, if it is a lemma's line and not a rule


def lemma_line(lemmas: Lemmas, word: str, category: Category, fits: Callable[[Category], bool]) -> Addition | None:
    """Of the lines that would do, the best is for a listed lemma, needs no mark, and has the commonest class."""
    ranked, fits = [], cache(fits)
    known = lemmas.lemmas_of(word)
    for paradigm, sizes in lemmas.class_sizes.items():
        own = {each.text: each.behaviour.irregular for each in known if each.behaviour.paradigm is paradigm}
        # The shortest guess first: "walk" is a likelier lemma than "walke".
        for lemma, irregular in (own or dict.fromkeys(sorted(paradigm.lemmas_of(word), key=len), ())).items():
            for name, marks, weight in _classes(paradigm, lemma, irregular, word, category, fits):
                merit = bool(own), -len(marks), weight * (sizes[name] + 0.1)
                ranked.append((merit, Addition(" ".join([f"{lemma}:", name, *marks]), paradigm.name)))
    return max(ranked, key=lambda pair: pair[0])[1] if ranked else None


def _classes(
    paradigm: Paradigm, lemma: str, irregular: Irregular, word: str, wanted: Category, fits: Callable[[Category], bool]
) -> Iterator[tuple[str, list[str], float]]:
    """The classes and marks that give the word a category like `wanted` that fits, and its weight there."""
    spellings = {form.spelling for forms in paradigm.groups.values() for form in forms}
    spellings = {name for name in spellings if word in paradigm.spell(lemma, name, irregular)}
    usual = paradigm.default + paradigm.initials.get(lemma[:1], ())
    marks: list[tuple[list[str], Features]] = [([], ())]
    marks += [([name], values) for name, values in paradigm.marks.items() if name not in paradigm.classes]
    marks += [([value + name], ((name, value),)) for name, value in wanted.features if value in ("+", "-")]
    for name, uses in paradigm.classes.items():
        for written, group, weight in uses:
            if written.name != wanted.name or any(
                value[0] != "?" and (feature, value) not in wanted.features for feature, value in written.features
            ):
                continue
            for form in paradigm.groups[group]:
                for mark, values in marks if form.spelling in spellings else ():
                    given = category_of(written, form, dict(usual + paradigm.marks.get(name, ()) + values))
                    if fits(given):
                        yield name, mark, weight
                        break
