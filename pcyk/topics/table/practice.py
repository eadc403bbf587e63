"""Marking a student's answer for one cell of the CYK table."""

import unicodedata
from difflib import get_close_matches
from typing import NamedTuple

from pcyk.topics.table.model import Entry, Label, Table, span_name

LONGEST_NAME = 100


class Remark(NamedTuple):
    label: str
    text: str  # for a missing category, a hint that does not name it


class Verdict(NamedTuple):
    right: list[str]
    missing: list[Remark]
    wrong: list[Remark]
    unlisted: tuple[str, ...] = ()  # right only as phrases with a gap, which a plain table leaves out

    @property
    def correct(self) -> bool:
        return not self.missing and not self.wrong


def judge_cell(table: Table, start: int, end: int, answer: list[str], only_parsed: bool = False) -> Verdict:
    """`answer` is category names. Helpers may be given, with or without their parentheses, or left out.

    With `only_parsed`, so may the entries that belong to no full parse.
    """
    entries = table.cell(start, end)
    known = {name: label for label in table.rules if label.helper for name in (label.name, str(label))}
    known |= {label.name: label for label in table.rules if not label.helper}
    right, wrong = [], []
    for name in dict.fromkeys(filter(None, (unicodedata.normalize("NFC", name).strip() for name in answer))):
        if name not in known:
            wrong.append(Remark(name, _no_such_category(name[:LONGEST_NAME], list(known))))
        elif known[name] in table.present[start, end]:
            right.append(name)
        else:
            wrong.append(Remark(name, _why_not(table, known[name], start, end)))
    missing = [
        Remark(entry.label.name, _hint(table, entry, start, end))
        for entry in entries
        if not entry.label.helper and entry.label.name not in right and (entry.in_parse or not only_parsed)
    ]
    listed = {entry.label for entry in entries}
    return Verdict(right, missing, wrong, tuple(n for n in right if not (known[n] in listed or known[n].helper)))


def _no_such_category(name: str, names: list[str]) -> str:
    near = [known for known in names if known.lower() == name.lower()] or get_close_matches(name, names, 1)
    return f"The grammar has no category {name}." + (f" Did you mean {near[0]}?" if near else "")


def _hint(table: Table, entry: Entry, start: int, end: int) -> str:
    pointer = entry.back_pointers[0]
    if not pointer.children:
        return f'Look up "{table.words(start, end)}" in the lexicon.'
    if pointer.split is not None:
        *first, last = (
            f"{child.label} in {span_name(child.start, child.end)}"
            if child.start < child.end
            else f"an empty {child.label}"
            for child in pointer.children
        )
        return f"Split at {pointer.split}: which rule joins {', '.join(first)} and {last}?"
    child, *empty = sorted(pointer.children, key=lambda child: child.start == child.end)
    if empty:
        return f"Which rule joins {child.label} in this same cell and an empty {empty[0].label}?"
    return f"Which rule has only {child.label}, from this same cell, on its right side?"


def _why_not(table: Table, label: Label, start: int, end: int) -> str:
    words = f'"{table.words(start, end)}"'
    for _, first, last in table.sentence.brackets:
        if start < first < end < last or first < start < last < end:
            return f'{words} crosses the brackets around "{table.words(first, last)}", so this cell stays empty.'
    lexicon = f"The lexicon does not list {words} as {label}." if end - start == 1 else ""
    sides = table.rules[label]
    if table.is_plain and (not sides or any(child.helper for rhs in sides for child in rhs)):
        # The nearest rule would be in terms of helpers, which the student does not see.
        return f"{lexicon} No rule of {label} fits {words}.".strip()
    if not sides:
        return lexicon or f"No rule builds {label} from other categories, so it cannot cover several words."
    lacking, rhs = min(
        ((lacking, rhs) for rhs in sides for lacking in _attempts(table, rhs, start, end)),
        key=lambda attempt: (len(attempt[0]) / len(attempt[1]), label in (need[0] for need in attempt[0])),
        default=([], ()),
    )
    rule = f"{label} -> {' '.join(map(str, rhs))}"
    if not rhs:
        reason = f"Every rule of {label} needs more than one word."
    elif lacking:
        needs = " and ".join(f"{child} in {span_name(first, last)}" for child, first, last in lacking)
        reason = f"No rule of {label} fits {words}. The nearest is {rule}, which would need {needs}."
    elif any(bracket[1:] == (start, end) for bracket in table.sentence.brackets):
        reason = f"The children for {rule} are there, but the brackets around {words} or their features rule it out."
    else:
        reason = f"The children for {rule} are there, but their features do not fit the rule."
    return f"{lexicon} {reason}".strip()


def _attempts(table: Table, rhs: tuple[Label, ...], start: int, end: int) -> list[list[tuple[Label, int, int]]]:
    """For each way to share out the words among a rule's children, the children that the table lacks."""
    if len(rhs) == 1:
        divisions = [[(rhs[0], start, end)]]
    else:
        splits = range(start + (rhs[0] not in table.nullable), end + (rhs[1] in table.nullable))
        divisions = [[(rhs[0], start, split), (rhs[1], split, end)] for split in splits]
    return [
        [
            (child, first, last)
            for child, first, last in division
            if first < last and child not in table.present[first, last]
        ]
        for division in divisions
    ]
