"""Grammars with a rule on each line: arrow lines, and NLTK's files among them."""

import re
from collections.abc import Iterable, Iterator
from contextlib import suppress

from pcyk.grammar.formats.draft import Draft
from pcyk.grammar.formats.notation import (
    ARROW,
    NUMBERING,
    QUOTED,
    NotationError,
    shorten,
    straighten_delimiters,
    without_structures,
)
from pcyk.grammar.model import Word

_DIRECTIVE = re.compile(r"%\s*start\s+(\S.*)")
# Nearly every line of a large grammar has this form, which needs no tokenizer and can hold no mistake.
_SIMPLE_RULE = re.compile(r"""(\S++) -> (?:(\w[\w ]*+)|'([^'\s]++)' *+)(?:\[(0\.[0-9]{1,99}+)\])?""")
_NAME_AND_ARROW = re.compile(rf"""((?:\\{QUOTED})?\S*+)\s++(?:{ARROW.pattern})(?!\S)""")
_FALSE_ARROW = re.compile(r"\s(?:=+>|[-=] >|:=|[>=:à⇒–—-])\s|(?<=\w):\s")


def read_arrow_lines(lines: Iterable[tuple[int, str]], draft: Draft) -> None:
    """`lines` come with their numbers. One that begins with a bar goes on with the rule above it."""
    lhs = None
    for number, line in _join_continued(lines):
        if (simple := _SIMPLE_RULE.fullmatch(line)) and simple[1] in draft.heads:
            left, names, word, weight = simple.groups()
            lhs = draft.heads[left]
            tokens = (Word(word),) if word else tuple(names.split())
            draft.entries.append((lhs, tokens, float(weight) if weight else None, number))
            continue
        try:
            if line[0] == "%" and (_DIRECTIVE.match(line) or not ARROW.search(line)):
                _read_directive(line, number, draft)
                continue
            if line[0] == "|" and lhs is not None:
                right = line[1:]
            else:
                left, right = _split_at_arrow(line, draft)
                lhs = draft.left_side(left)
            draft.add_alternatives(lhs, straighten_delimiters(right), number)
        except NotationError as error:
            draft.report.mistake(number, error.cause, error.remedy)


def _join_continued(lines: Iterable[tuple[int, str]]) -> Iterator[tuple[int, str]]:
    """Without blank lines and comments. A backslash at the end of a line joins the next one to it."""
    parts: list[str] = []
    first = 0
    for number, line in lines:
        line = line.strip()
        if not parts and (not line or line[0] == "#"):
            continue
        if line.endswith("\\"):
            first = first if parts else number
            parts.append(line[:-1])
        elif parts:
            yield first, " ".join([*parts, line]).strip() or "\\"
            parts = []
        else:
            yield number, line
    if parts:
        yield first, " ".join(parts).strip() or "\\"


def _read_directive(line: str, number: int, draft: Draft) -> None:
    directive = _DIRECTIVE.match(line)
    if directive is None:
        raise NotationError(
            "A line that begins with % must name the start symbol.", "Write %start S, or begin a comment with #."
        )
    draft.start, draft.start_line = re.split(r"\s#", directive[1])[0].strip(), number


def _split_at_arrow(line: str, draft: Draft) -> tuple[str, str]:
    outline = without_structures(line)
    if arrow := _NAME_AND_ARROW.match(outline):
        return line[: arrow.end(1)], line[arrow.end() :]
    if arrow := ARROW.search(outline) or ARROW.search(line):
        left, start = line[: arrow.start()].strip(), 0
        while number := NUMBERING.match(left, start):
            start = number.end()
        return left[start:], line[arrow.end() :]
    with suppress(NotationError):
        draft.left_side(line.split()[0].rstrip(":"))  # so that other lines that use it are not blamed too
    if re.match(r"start\s*[:=]", line):
        remedy = f"To name the start symbol, write: %start {shorten(line[5:].lstrip(' :='))}"
    elif re.search(r"\"{3}|'{3}|nltk", line):
        remedy = "It is Python code. Delete it, and keep only the rules between the triple quotes."
    elif _FALSE_ARROW.search(line):
        remedy = f"Write: {_FALSE_ARROW.sub(' -> ', line[:200], count=1)}"
    else:
        remedy = (
            "Write a rule like S -> NP VP. Begin a comment with #, and more alternatives for the rule above with |."
        )
    raise NotationError("This line has no arrow, so it is not a rule.", remedy)
