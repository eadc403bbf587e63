"""The `lemmas` of a YAML file: lines such as `give 1200: np_np np_pp:to past=gave en=given`."""

import re
from collections.abc import Sequence
from typing import NamedTuple

from pcyk.files import straighten_quotes
from pcyk.grammar.compile.lemmas import Behaviour, Lemma, Lemmas
from pcyk.grammar.compile.paradigms import LEMMA, Irregular, Paradigm
from pcyk.grammar.formats.notation import NotationError, shorten
from pcyk.grammar.formats.paradigm_reader import Setting, choose_from, class_names, read_paradigms
from pcyk.grammar.formats.report import Report
from pcyk.grammar.model import Features

_LINE = re.compile(
    r"([^\s:,]+(?: [^\s:,]+)*?)(?: ([1-9][0-9]{0,11}(?:\.[0-9]+)?|0\.[0-9]{0,8}[1-9]))? ?: ([^#]*)(?:#.*)?"
)
_LONGEST_LEMMA = 100
USUAL_COUNT = 10.0  # of a lemma that is given none


class LemmaLines(NamedTuple):
    paradigm: str
    line: int  # of the first
    texts: Sequence[str]


def read_lemmas(settings: list[Setting], blocks: list[LemmaLines], report: Report) -> tuple[Lemmas, bool]:
    """Also whether any lemma has a count, which makes the grammar a weighted one."""
    paradigms = read_paradigms(settings, report)
    report.raise_mistakes()
    readers = {name: _Reader(paradigm, report) for name, paradigm in paradigms.items()}
    lemmas: list[Lemma] = []
    for name, line, texts in blocks:
        if name in readers:
            lemmas += readers[name].read(line, texts)
        else:
            remedy = (
                choose_from(name, readers) if readers else 'Declare it under "paradigms:", or add include: [english]'
            )
            report.mistake(line, f'There is no paradigm "{shorten(name)}".', remedy)
    return Lemmas(lemmas, _as_yaml(settings, blocks)), any(reader.counts for reader in readers.values())


class _Reader:
    def __init__(self, paradigm: Paradigm, report: Report) -> None:
        self.paradigm, self.report = paradigm, report
        self.counts: dict[str, float] = {}  # by how they are written
        self.plain: dict[tuple[str, Features | None], Behaviour] = {}  # by the line's right side and the initial
        self.irregular: dict[str, Irregular] = {}
        self.classes: dict[str, list[str]] = {}
        self.variables = {
            value[1:]
            for features in (
                *(form.features for forms in paradigm.groups.values() for form in forms),
                *(use.category.features for uses in paradigm.classes.values() for use in uses),
            )
            for _, value in features
            if value[0] == "?"
        }

    def read(self, first: int, texts: Sequence[str]) -> list[Lemma]:
        lemmas, initials = [], self.paradigm.initials
        for number, line in enumerate(texts, first):
            # Most lines are a plain word with a count and classes that others have had, and need no more checking.
            head, _, items = line.partition(": ")
            text, _, count = head.partition(" ")
            if count in self.counts and text.isalpha() and line.isascii() and len(text) <= _LONGEST_LEMMA:
                behaviour = self.plain.get((items, initials.get(text[0])))
                if behaviour and text not in self.irregular:
                    lemmas.append(Lemma(text, self.counts[count], behaviour, number))
                    continue
            if (line := line.strip()) and line[0] != "#":
                try:
                    lemmas.append(self._lemma(line, number))
                except NotationError as error:
                    self.report.mistake(number, error.cause, error.remedy)
        return lemmas

    def _lemma(self, line: str, number: int) -> Lemma:
        parts = _LINE.fullmatch(line if line.isascii() else straighten_quotes(line))
        if parts is None or len(parts[1]) > _LONGEST_LEMMA or parts[1].rpartition(" ")[2] == "0":
            example = f"word 20: {next(iter(self.paradigm.classes), 'class')}"
            cause = "A lemma's line is one word, perhaps a count above 0, a colon and a space, and its classes."
            raise NotationError(cause, f"Write it like this: {example}")
        text, count, items = parts.groups()
        key = (items, self.paradigm.initials.get(text[0]))
        if text in self.irregular or (behaviour := self.plain.get(key)) is None:
            behaviour = self._behaviour(text, items)
        return Lemma(text, self.counts.setdefault(count, float(count)) if count else USUAL_COUNT, behaviour, number)

    def _behaviour(self, text: str, items: str) -> Behaviour:
        paradigm, own, others = self.paradigm, [], []
        for item in items.split():
            if "=" in item and item not in paradigm.marks and not (item[0] in "+-" and item[1:] in self.variables):
                own.append(self._spelling(item))
            else:
                others.append(item)
        key = (" ".join(others), paradigm.initials.get(text[0]))
        self.plain[key] = regular = self.plain.get(key) or self._regular(text, others)
        # A second line for a lemma adds classes, and need not repeat the forms.
        if not (irregular := tuple(own) or self.irregular.get(text, ())):
            return regular
        self.irregular.setdefault(text, irregular)
        return Behaviour(paradigm, regular.classes, regular.values, irregular, paradigm.lacking(text, irregular))

    def _regular(self, text: str, items: list[str]) -> Behaviour:
        paradigm = self.paradigm
        values = dict(paradigm.default + paradigm.initials.get(text[0], ()))
        classes: list[tuple[str, float]] = []
        rank = 0
        for item in items:
            values.update(paradigm.marks.get(item.partition(":")[0], ()))
            if item in paradigm.marks and item not in paradigm.classes:
                continue
            if item[0] in "+-" and item[1:] in self.variables:
                values[item[1:]] = item[0]
            else:
                if item not in self.classes:
                    self.classes[item] = class_names(item, paradigm)
                for name in self.classes[item]:
                    rank += 1
                    classes.append((name, 1 / rank**2))
        if not classes:
            raise NotationError(f'"{text}" has no class.', choose_from("", (c.split(":")[0] for c in paradigm.classes)))
        total = sum([share for _, share in classes])
        shares = tuple([(name, share / total) for name, share in classes])
        return Behaviour(paradigm, shares, tuple(sorted(values.items())), (), frozenset())

    def _spelling(self, item: str) -> tuple[str, tuple[str, ...]]:
        name, _, spellings = item.partition("=")
        if name not in self.paradigm.spellings and name != LEMMA:
            cause = f'The paradigm {self.paradigm.name} has no spelling "{shorten(name)}".'
            raise NotationError(cause, choose_from(name, self.paradigm.spellings))
        if not all(words := spellings.split(",")):
            remedy = f"Write {name}=went, {name}=dreamed,dreamt with no spaces, or {name}=- if there is no such form."
            raise NotationError(f'A spelling is missing in "{shorten(item)}".', remedy)
        return name, () if spellings == "-" else tuple(dict.fromkeys(words))


def _as_yaml(settings: list[Setting], blocks: list[LemmaLines]) -> str:
    def quoted(text: str) -> str:
        return "'" + text.replace("'", "''") + "'"

    lines, above = ["paradigms:"], ("", "")
    for paradigm, heading, key, text, _ in settings:
        lines += [f"  {quoted(paradigm)}:"] if paradigm != above[0] else []
        lines += [f"    {heading}:"] if (paradigm, heading) != above and key else []
        lines.append(f"      {quoted(key)}: {quoted(text)}" if key else f"    {heading}: {quoted(text)}")
        above = (paradigm, heading)
    lines += ["", "lemmas:"]
    for paradigm, _, texts in blocks:
        lines += [f"  {quoted(paradigm)}: |2", "    " + "\n    ".join(texts)]
    return "\n".join(lines) + "\n"
