"""Repairs in plain words. What is a fact about the grammar, and not about the language, is said to be so."""

from collections.abc import Sequence
from typing import Any

from pcyk.draw.numbers import in_a_row
from pcyk.draw.tree_notation import penn
from pcyk.grammar.model import Category
from pcyk.topics.no_parse.clashes import Clash, FeatureValue
from pcyk.topics.no_parse.feature_words import (
    AGREEMENT,
    NO_COMPLEMENT,
    ONE_OBJECT,
    PASSIVE,
    feature_as_written,
    feature_in_words,
    feature_predicate,
    meaning_of,
)
from pcyk.topics.no_parse.mending import Addition
from pcyk.topics.no_parse.nearest import Nearest, Repair
from pcyk.topics.no_parse.repair_chart import Kind

MOST_WORDS_QUOTED = 10
_OTHER = {"+": "-", "-": "+"}

Tokens = Sequence[str]


def shortened(words: Tokens, most: int = MOST_WORDS_QUOTED) -> str:
    words = [word if len(word) <= 60 else word[:50] + "..." for word in words]
    return " ".join(words if len(words) <= most else [*words[: most // 3], "...", *words[-(most // 2) :]])


def quoted(words: Tokens, most: int = MOST_WORDS_QUOTED) -> str:
    return f'"{shortened(words, most)}"'


def a_or_an(label: str) -> str:
    """An abbreviation is read letter by letter: "an NP", but "a Name"."""
    is_spelled = not label[1:2].islower()
    return ("an " if label[:1].upper() in ("AEFHILMNORSX" if is_spelled else "AEIOU") else "a ") + label


def repair_lines(nearest: Nearest, tokens: Tokens) -> list[str]:
    """A line for each repair, and then what would make them needless."""
    lines = [describe(repair, tokens) for repair in nearest.repairs]
    additions = dict.fromkeys(repair.addition for repair in nearest.repairs if repair.addition)
    return lines + [
        f"{'Also add' if index else 'If the sentence is good, add'} {_addition(addition)}"
        for index, addition in enumerate(additions)
    ]


def _addition(addition: Addition) -> str:
    what = f"this line to the lemmas, under {addition.paradigm}" if addition.paradigm else "this rule"
    return f"{what}:  {addition.line}"


def describe(repair: Repair, tokens: Tokens) -> str:
    words = quoted(tokens[repair.start : repair.end])
    if repair.kind is Kind.FEATURES:
        told = " ".join(_clash_line(clash, tokens) for clash in repair.clashes)
        return told or f"The features of {words} do not fit here."
    if repair.kind is Kind.EXTRA_WORD:
        return f"The nearest tree has no place for {words}, word {repair.start + 1}."
    wanted = quoted([repair.example])
    if repair.category:
        wanted = a_or_an(repair.category.name) + (f", such as {wanted}," if repair.example else "")
    if repair.kind is Kind.MISSING_WORD:
        where = f"after {quoted([tokens[repair.start - 1]])}" if repair.start else f"before {quoted(tokens[:1])}"
        return f"The nearest tree needs {wanted} {where}{f', word {repair.start}' if repair.start else ''}."
    if repair.category and not repair.listed:
        return f"{words} would fit as {a_or_an(repair.category.name)}."
    if repair.category and repair.addition:
        return f"This grammar does not list {words} {_use(repair, repair.category, tokens)}."
    if repair.category and any(each.name == repair.category.name for each in repair.listed):
        if repair.example:
            return f"This grammar does not let {words} stand here, though {quoted([repair.example])} could."
        return f"This grammar does not list {words} {_use(repair, repair.category, tokens)}."
    return f"The nearest tree needs {wanted} in place of {words}, word {repair.start + 1}."


def _use(repair: Repair, category: Category, tokens: Tokens) -> str:
    """The least that sets a category apart from those that the word has."""
    namesakes = [each for each in repair.listed if each.name == category.name]
    if not namesakes:
        names = list(dict.fromkeys(each.name for each in repair.listed))
        return f"as {a_or_an(category.name)}" + (f", only as {in_a_row(names, 'or')}" if 0 < len(names) < 4 else "")
    by_meaning = {meaning_of(name): (name, value) for name, value in category.features}

    def is_new(meaning: str) -> bool:
        name, value = by_meaning[meaning]
        return all(dict(each.features).get(name, value) != value for each in namesakes)

    mass = by_meaning.get("mass")
    if mass and {pair for each in namesakes for pair in each.features if pair[0] == mass[0]} == {
        (mass[0], _OTHER.get(mass[1]))
    }:
        return f"as a {feature_in_words(*mass)} noun"
    following = tokens[slice(*repair.following)]
    form = feature_in_words(*by_meaning["form"]) if "form" in by_meaning else ""
    if "complement" in by_meaning:
        frame = feature_in_words(*by_meaning["complement"])
        if form and is_new("form"):
            return f"as {form}"
        if not following:
            frame = "with nothing after it" if frame == NO_COMPLEMENT else f"with {frame or 'this complement'}"
        elif frame and frame != NO_COMPLEMENT and is_new("complement"):
            frame = f"with {frame}{' alone' * (frame == ONE_OBJECT)} ({quoted(following)})"
        else:
            frame = f"with {quoted(following)} after it"
        if form == PASSIVE:
            return f"as {form} {frame}"
        return frame if repair.listed[0].name == category.name else f"as {a_or_an(category.name)} {frame}"
    if not repair.addition or repair.addition.paradigm:
        return f"as the kind of {category.name} that can stand here"  # A large grammar's features would say no more.
    nearest = min(namesakes, key=lambda each: len(set(category.features) - set(each.features)))
    new = tuple(pair for pair in category.features if pair not in nearest.features)
    like = f", as it does {quoted([repair.example])}" if repair.example else ""
    return f"as the kind of {category.name} that can stand here ({category._replace(features=new)}){like}"


def _words(fact: FeatureValue, tokens: Tokens) -> str:
    return quoted(tokens[fact.start : fact.end]) if fact.end > fact.start else "what is missing"


def _clash_line(clash: Clash, tokens: Tokens) -> str:
    whose = "" if clash.place and clash.place.is_included else " of the grammar"
    return _values(clash, tokens) + (f" ({clash.place}{whose})." if clash.place else ".")


def _values(clash: Clash, tokens: Tokens) -> str:
    fact, other, feature = clash.fact, clash.other, clash.fact.feature
    meaning = meaning_of(feature)
    first = f"{_words(fact, tokens)} {feature_predicate(feature, fact.value, clash.wanted)}"
    opening = "In this grammar " if meaning in ("", "mass") else "The words do not agree: " if other else ""
    if other:
        both = f"{first}, {_words(other, tokens)} {feature_predicate(other.feature, other.value, fact.value)}"
        return f"{opening}{both}" + ("" if meaning else ", and a rule needs them to match")
    wanted = feature_in_words(feature, clash.wanted) or feature_as_written(feature, clash.wanted)
    if meaning in AGREEMENT:
        return f"{opening}{first}, but this place needs {wanted}"
    # Another tree may want yet another form here.
    return f"{opening or 'In the nearest tree '}{first}, in a place where {wanted} would fit"


def nearest_json(nearest: Nearest, tokens: Tokens) -> dict[str, Any]:
    repairs = [
        {
            "kind": repair.kind.value,
            "span": [repair.start, repair.end],
            "description": describe(repair, tokens),
            "nodes": [{"label": label, "span": [start, end]} for label, start, end in repair.marked],
            "add": repair.addition and {"line": repair.addition.line, "paradigm": repair.addition.paradigm or None},
        }
        for repair in nearest.repairs
    ]
    return {"tree": penn(nearest.tree), "repairs": repairs}
