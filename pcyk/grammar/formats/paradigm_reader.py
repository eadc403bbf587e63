"""The `paradigms` of a YAML file. They are read once all included files are in, since a file may add to another's."""

import re
from collections.abc import Callable, Iterable
from typing import NamedTuple

from pcyk.grammar.compile.paradigms import DOUBLE, LEMMA, Form, Paradigm, SpellingRule, Use
from pcyk.grammar.formats.notation import WEIGHT, NotationError, read_category, read_weight, shorten, split_tokens
from pcyk.grammar.formats.report import Report
from pcyk.grammar.model import SLASH, Category, Compound, Features, variables_in

# In the order in which they are read: a class needs the groups of forms, and a form needs the spellings.
HEADINGS = ("spellings", "forms", "values", "classes", "marks", "default", "initials")
_MOST_USES = 1_000  # of one class. Classes that name each other twice over would double it at each step.

_SPELLING_RULE = re.compile(r"(?:-(\w*) *> *)?(\w*)-(~?[\w']*)(?: +after +(\S+))?")
# Letters and [sets], perhaps from the word's start. One * at most, so that matching is never slow.
_LETTERS = r"(?:\w|\[\^?\w+\])"
_CONTEXT = re.compile(rf"\^?{_LETTERS}*(?:{_LETTERS}\*)?{_LETTERS}*")


class Setting(NamedTuple):
    """One line of a paradigm, such as `past: -ed` under `spellings`."""

    paradigm: str
    heading: str
    key: str
    text: str
    line: int


def read_paradigms(settings: Iterable[Setting], report: Report) -> dict[str, Paradigm]:
    readers: dict[str, _Reader] = {}
    latest = {setting[:3]: setting for setting in settings}
    for setting in sorted(latest.values(), key=lambda setting: HEADINGS.index(setting.heading)):
        reader = readers.setdefault(setting.paradigm, _Reader(Paradigm(setting.paradigm)))
        read: Callable[[str, str], None] = getattr(reader, setting.heading)
        try:
            read(setting.key, setting.text)
        except NotationError as error:
            report.mistake(setting.line, error.cause, error.remedy)
    return {name: reader.paradigm for name, reader in readers.items()}


def choose_from(typed: str, known: Iterable[str]) -> str:
    """The remedy for a name that is not one of those known."""
    from difflib import get_close_matches

    names = list(dict.fromkeys(known))
    if near := get_close_matches(typed[:60], names, 2, 0.7):
        return f"Did you mean {' or '.join(near)}?"
    return f"Choose from: {', '.join(names)}." if names else "None is declared."


class _Reader:
    """A method for each heading."""

    def __init__(self, paradigm: Paradigm) -> None:
        self.paradigm = paradigm
        self.choices: dict[str, list[str]] = {}  # the values of each variable that a class can take

    def spellings(self, name: str, text: str) -> None:
        known = self.paradigm.spellings
        if name == LEMMA:
            raise NotationError(f'"{LEMMA}" is the word as it is listed.', "Give this spelling another name.")
        if text == LEMMA or text in known:
            known[name] = text
        else:
            known[name] = ()  # so that the forms that use it are not blamed too
            known[name] = tuple(_spelling_rule(rule.strip()) for rule in text.split("|"))

    def forms(self, name: str, text: str) -> None:
        self.paradigm.groups[name] = ()
        forms = []
        for tokens, weight in _alternatives(text):
            spelling, features, _ = _settled(read_category(" ".join(tokens), helpers=False))
            if spelling not in (known := [LEMMA, *self.paradigm.spellings]):
                raise NotationError(f'There is no spelling "{shorten(spelling)}".', choose_from(spelling, known))
            forms.append(Form(spelling, features, weight))
        self.paradigm.groups[name] = tuple(forms)

    def values(self, name: str, text: str) -> None:
        self.choices[name] = text.replace(",", " ").split()

    def classes(self, key: str, text: str) -> None:
        if not self.paradigm.groups:
            self.paradigm.groups[LEMMA] = (Form(LEMMA, (), 1.0),)
        name, _, variable = key.partition(":")
        if not variable:
            self.paradigm.classes[name] = ()
            self.paradigm.classes[name] = self._uses(text)
        elif variable[0] == "?" and variable[1:] in self.choices:
            for value in self.choices[variable[1:]]:
                filled = re.sub(re.escape(variable) + r"\b", value.replace("\\", ""), text)
                self.paradigm.classes[f"{name}:{value}"] = self._uses(filled)
        else:
            remedy = f'Write {name}:?prep, and under "values:" a line such as prep: in on at'
            raise NotationError(f'"{shorten(variable)}" is not a variable with listed values.', remedy)

    def marks(self, name: str, text: str) -> None:
        self.paradigm.marks[name] = _features(text)

    def default(self, _: str, text: str) -> None:
        self.paradigm.default = _features(text)

    def initials(self, letters: str, text: str) -> None:
        self.paradigm.initials.update(dict.fromkeys(letters, _features(text)))

    def _uses(self, text: str) -> tuple[Use, ...]:
        groups, classes = self.paradigm.groups, self.paradigm.classes
        uses: list[Use] = []
        for (first, *rest), weight in _alternatives(text):
            if len(rest) > 1 or (rest and rest[0] not in groups):
                cause = f'"{shorten(" ".join(rest))}" is not a group of forms.'
                raise NotationError(cause, choose_from(rest[0], groups))
            if first in classes or (":" in first and "[" not in first):
                inner = [use for name in class_names(first, self.paradigm) for use in classes[name]]
                uses += [Use(use.category, rest[0] if rest else use.group, use.weight * weight) for use in inner]
            else:
                uses.append(Use(_category(first), rest[0] if rest else next(iter(groups)), weight))
            if len(uses) > _MOST_USES:
                raise NotationError(f"This class has more than {_MOST_USES:,} categories.", "Split it into several.")
        return tuple(uses)


def class_names(item: str, paradigm: Paradigm) -> list[str]:
    """`pp:on,at` is short for two classes."""
    name, colon, values = item.partition(":")
    names = [f"{name}:{value}" for value in values.split(",")] if colon else [name]
    for each in names:
        if each not in paradigm.classes:
            siblings = [known for known in paradigm.classes if known.startswith(name + ":")]
            known = siblings or [*(known.partition(":")[0] for known in paradigm.classes), *paradigm.marks]
            raise NotationError(
                f'The paradigm {paradigm.name} has no class "{shorten(each)}".', choose_from(each, known)
            )
    return names


def _category(text: str) -> Category:
    if text[0].islower() and "[" not in text:
        remedy = "Put a class after those that it uses. For a category in small letters, add [] to its name."
        raise NotationError(f'"{shorten(text)}" is not one of the classes above.', remedy)
    return _settled(read_category(text, helpers=True))


def _features(text: str) -> Features:
    return _settled(read_category(f"X[{text}]", helpers=False)).features


def _settled(category: Category) -> Category:
    """A lemma's marks fill whole values, and nothing inside one."""
    for name, value in category.features:
        if isinstance(value, Compound) and (name == SLASH or any(variables_in(value))):
            cause = f"In a paradigm, a category cannot have a slash, or a variable inside a value: {shorten(value)}"
            raise NotationError(cause, "Give the whole value, as in agr=[num=sg], or make all of it a variable: agr=?a")
    return category


def _alternatives(text: str) -> Iterable[tuple[list[str], float]]:
    tokens: list[str] = []
    for token in [*split_tokens(text, nltk=False), "|"]:
        if token != "|":
            tokens.append(token)
            continue
        weight = read_weight(tokens.pop()[1:-1]) if tokens and re.fullmatch(WEIGHT, tokens[-1]) else 1.0
        if not tokens or not 0 < weight <= 1:
            cause = "An alternative is empty here, or its weight is not above 0 and at most 1."
            raise NotationError(cause, "Write alternatives like N[num=sg] [0.7] | N[num=pl] [0.3]")
        yield tokens, weight
        tokens = []


def _spelling_rule(text: str) -> SpellingRule:
    rule = _SPELLING_RULE.fullmatch(text)
    if rule is None or (rule[4] and not (len(rule[4]) < 200 and _CONTEXT.fullmatch(rule[4]))):
        remedy = (
            f"Write -s to add an ending, -y > -ies to change one, ge-t to add at both ends, or -{DOUBLE}ed to double"
            ' the last letter. A condition may follow, as in "after [^aeiou]". Or name a spelling above, to reuse it.'
        )
        raise NotationError(f'"{shorten(text)}" is not a spelling rule.', remedy)
    dropped, prefix, ending, context = rule.groups()
    return SpellingRule(dropped or "", prefix, ending, re.compile(context + "$") if context else None)
