"""The places in a text where weights stand, or could be put."""

import math
import re
from collections.abc import Iterable, Iterator, Sequence
from contextlib import suppress
from itertools import accumulate
from typing import NamedTuple

from pcyk.grammar.formats.notation import ARROW, WEIGHT, NotationError, read_weight, split_tokens, straighten_delimiters
from pcyk.grammar.formats.notation import without_structures as masked

_WEIGHT = re.compile(WEIGHT)
_OTHER_ARROW = re.compile(r"=+>|[⇒⟹↦]|:=|:-|[-=] >|[à>=:]")
_LATE_COMMENT = re.compile(r"\s(?://|%\s|/\*)(?=[^|'\"]*$)")
_NUMBER = re.compile(r"(?<![\w.'\"])(?:[01],\d++|(?:\d++(?:\.\d*+|/\d++)?|\.\d++)(?:[eE][-+]?\d++)?%?)(?![\w'\"])")


class Edit(NamedTuple):
    start: int
    end: int
    text: str


class Slot(NamedTuple):
    """The weight of one alternative replaces the text from `start` to `end`."""

    line: int  # that the reader gives the alternative
    start: int
    end: int
    before: str = ""
    after: str = ""
    also: tuple[Edit, ...] = ()  # what else must change once there is a weight

    def filled(self, weight: str) -> list[Edit]:
        return [Edit(self.start, self.end, self.before + weight + self.after), *self.also]


def edited(text: str, edits: Iterable[Edit]) -> str:
    pieces, done = [], 0
    for start, end, new in sorted(set(edits)):
        pieces += [text[done:start], new]
        done = end
    return "".join([*pieces, text[done:]])


class Lines:
    def __init__(self, lines: Sequence[str]) -> None:
        self.lines, self.text = lines, "\n".join(lines) + "\n"
        self.starts = [0, 0, *accumulate(len(line) + 1 for line in lines)]  # [line, from 1]

    def joined(self, first: int, last: int) -> Iterator[tuple[int, str]]:
        """Those that are no comments. Lines that end in a backslash are joined, and every character keeps its place."""
        held, begins = "", first
        for number in range(first, last + 1):
            line = self.lines[number - 1]
            if not held and line.strip()[:1] in ("", "#"):
                continue
            begins = begins if held else number
            if line.rstrip().endswith("\\") and number < last:
                held += line.rstrip()[:-1].ljust(len(line) + 1)
            else:
                yield begins, held + line
                held = ""

    def in_arrow_lines(self, first: int, last: int, nltk: bool = False) -> Iterator[Slot]:
        for number, line in self.joined(first, last):
            yield from in_arrow_line(line, number, self.starts[number], nltk)

    def at_numbers(self, weights: dict[int, list[float | None]], from_end: bool) -> Iterator[Slot]:
        """In any layout: the numbers on a line that are the weights read from it."""
        for line, own in weights.items():
            numbers = list(_NUMBER.finditer(self.lines[line - 1]))
            waiting, slots = iter(numbers[::-1] if from_end else numbers), []
            for weight in own[::-1] if from_end else own:
                if found := next((each for each in waiting if _is_weight(each[0], weight)), None):
                    slots.append(Slot(line, self.starts[line] + found.start(), self.starts[line] + found.end()))
            yield from sorted(slots)

    def at_ends(self, numbers: Iterable[int]) -> Iterator[Slot]:
        """A new last column."""
        for number in numbers:
            line = re.split(r"\s#", self.lines[number - 1])[0].rstrip()
            separator = "\t" if "\t" in line else " " if " " in line else ","
            yield Slot(number, end := self.starts[number] + len(line), end, separator)


def _is_weight(text: str, weight: float | None) -> bool:
    with suppress(NotationError):
        return weight is not None and math.isclose(read_weight(text.replace("%", "/100").replace(",", ".")), weight)
    return False


def in_arrow_line(text: str, line: int, offset: int, nltk: bool = False) -> list[Slot]:
    outline = masked(text)
    arrow = re.match(r"\s*\|", text) or re.match(rf"\s*\S+\s+(?:{ARROW.pattern})(?!\S)", outline)
    if not (arrow := arrow or ARROW.search(outline) or _OTHER_ARROW.search(outline)):
        return []
    return in_right_side(_LATE_COMMENT.split(text[arrow.end() :])[0], line, offset + arrow.end(), nltk)


def in_right_side(text: str, line: int, offset: int, nltk: bool = False) -> list[Slot]:
    """`Det N [0.7] | NP PP`"""
    text = straighten_delimiters(text)
    slots, end = [], 0
    slot = Slot(line, offset, offset, " [", "]")
    for token in split_tokens(text, nltk=nltk):
        if token[0] == "#":
            break
        start = text.index(token, end)
        end = start + len(token)
        if token == "|":
            slots.append(slot)
        if _WEIGHT.fullmatch(token):
            slot = Slot(line, offset + start + 1, offset + end - 1)
        else:
            slot = Slot(line, offset + end, offset + end, " [", "]")
    return [*slots, slot]


def in_words(text: str, line: int, offset: int) -> Iterator[Slot]:
    """`owls [0.7] | ice cream`, in a lexicon."""
    for entry in text.split("|"):
        end = offset + len(entry.rstrip())
        if written := re.search(rf"{WEIGHT}$", entry.rstrip()):
            yield Slot(line, offset + written.start() + 1, end - 1)
        else:
            yield Slot(line, end, end, " [", "]")
        offset += len(entry) + 1
