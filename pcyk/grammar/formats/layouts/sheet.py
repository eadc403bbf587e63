"""A file's lines, sorted into comments, a header and rules: what the layouts have in common."""

import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from enum import IntEnum
from functools import cached_property
from typing import NamedTuple

from pcyk.grammar.formats.draft import Draft
from pcyk.grammar.formats.notation import ARROW, NUMBERING, straighten_delimiters

NUMBER = r"[-−]?(?:\d++(?:\.\d++|/\d++)?|\.\d++)(?:[eE][-+]?\d++)?"

_LONG_ARROW = re.compile(rf"(?<!-)-{{3,}}+>|{ARROW.pattern}")
# Signs that are arrows only in a file that has no better one.
_OTHER_ARROWS = (r"(?<!=)=++>|[⇒⟹↦]", r":=|:-", r"(?<=\s)(?:[-=] >|à|>)(?=\s)", r"=", r":")
_COMMENT = re.compile(r"#|//|%|;|!|--(?!-*>)|\*\s|[-=*_~]{3,}$")
_BLOCK_COMMENT = re.compile(r"^[ \t]*+/\*(?:(?!/\*).)*?\*/", re.DOTALL | re.MULTILINE)
_LATE_COMMENT = r"\s(?:{})(?=[^|]{{0,20}}[a-z]{{3}})(?:[^'\"|]|\b'\b)*+$|\s/\*[^*]*+\*/$"
_START = re.compile(
    r"(?i:%\s*start\s|(?:start(?:ing)?|initial|axiom|root)(?:[ _-]?(?:symbol|variable|state|category))?\s*(?:[:=]|\s))"
    r"\s*([^\s;]+?)[;.]?(?:\s+#.*)?|Grammar with \d+ productions \(start state = (\S+)\)"
)
_SECTION = re.compile(
    r"[\[<]?(?:the )?(?:grammar|lexicon|vocabulary|words|syntax|begin|end|p?cfg|P ?= ?\{?|R ?= ?\{?|"
    r"(?:(?:phrase[ -]structure|lexical|grammar|syntactic|production|PS) )?(?:rules|productions))[\]>]?\s*[:=]?|[{}]",
    re.IGNORECASE,
)
_DECLARATION = re.compile(
    r"(?i:(?:(?:non-?|pre-?)?terminal(?: symbol)?s?|variables|alphabet|symbols|categories)\s*(?:[:=].*)?)"
    r"|(?:[NVTΣG]|V_?[nNtT]|Sigma)\s*=\s*[{(].*"
)


class Fit(IntEnum):
    NO = 0
    POSSIBLE = 1  # worth naming, but not taken unasked
    GOOD = 2  # taken unless the file reads without a doubt in pcyk's own notation
    SURE = 3  # taken even then


class Row(NamedTuple):
    left: str
    right: str
    line: int
    weight: str = ""


class Parts(NamedTuple):
    rows: list[Row]
    strays: list[tuple[int, str]]  # lines with no arrow that are no header either
    header: list[int]
    starts: list[Row]


@dataclass
class Sheet:
    text: str
    extension: str
    # The names that the other files of the grammar use. None for a file on its own.
    known: frozenset[str] | None = None

    @cached_property
    def lines(self) -> list[tuple[int, str]]:
        """Numbered and trimmed, without blank lines and comments."""
        text = _BLOCK_COMMENT.sub(lambda comment: "\n" * comment[0].count("\n"), self.text)
        lines = ((number, line.strip()) for number, line in enumerate(text.split("\n"), 1))
        # Only a file that begins comments with % ends rules with them.
        late = re.compile(_LATE_COMMENT.format("//|%" if re.search(r"(?m)^%(?!\s*start)", text) else "//"))
        return [(number, late.sub("", line)) for number, line in lines if line and not _is_comment(line)]

    @cached_property
    def arrow(self) -> re.Pattern[str] | None:
        lines = [line for _, line in self.lines if not _is_label(line) and line[0] != "|"]
        if sum(bool(_LONG_ARROW.search(line)) for line in lines) * 4 >= max(len(lines), 1):
            return _LONG_ARROW
        for sign in _OTHER_ARROWS:
            rule = re.compile(rf"(?:{NUMBER}\s+)?[\w<][^\s=:]*?\s*(?:{sign})")
            if most([rule.match(line[:200]) for line in lines], 0.75) and not _is_outline(lines, sign):
                return re.compile(sign)
        return _LONG_ARROW if _LONG_ARROW.search(self.text) and len(lines) < 20 else None

    @cached_property
    def parts(self) -> Parts:
        """The lines of a file with arrows."""
        rows: list[Row] = []
        others = []
        goes_on = False
        for number, line in self.lines:
            arrow = self.arrow and (self.arrow.search(line, 1) or self.arrow.match(line))
            if _is_label(line) and not (arrow and self.arrow is _LONG_ARROW):
                others.append((number, line))
            elif rows and goes_on and not arrow:
                rows[-1] = rows[-1]._replace(right=rows[-1].right.removesuffix("\\") + " " + line)
            elif rows and line[0] == "|" and not arrow:
                rows.append(Row(rows[-1].left, line[1:].strip(), number))
            elif self.arrow and arrow:
                above = rows[-1].left if rows else ""
                rows += _rules_on(line, number, self.arrow, above)
            else:
                others.append((number, line))
            goes_on = line[-1] in "\\|," and bool(rows)
        return _with_header(_with_bnf_names(rows), others)

    @property
    def rows(self) -> list[Row]:
        return self.parts.rows

    @cached_property
    def table(self) -> Parts:
        """The lines of a file without arrows. A row's left side is its first field, whatever that holds."""
        rows, others = [], []
        is_csv = most(
            [re.fullmatch(rf"[^\s,]+,.*,\s*{NUMBER}|[A-Z]\w*(?:,\S+?)", line) for _, line in self.lines], 0.75
        )
        for number, line in [] if self.arrow else self.lines:
            first, *rest = (line.replace(",", " ") if is_csv else line).split(None, 1) or [line]
            if rest and not _is_label(line):
                rows.append(Row(first, rest[0], number))
            else:
                others.append((number, line))
        return _with_header(rows, others)


class Layout(NamedTuple):
    name: str
    description: str  # follows "Read as"
    fit: Callable[[Sheet], Fit]
    read: Callable[[Sheet, Draft], None]


def most(found: Sequence[object], share: float = 0.9) -> bool:
    return bool(found) and sum(map(bool, found)) >= share * len(found)


def without_comment(text: str) -> str:
    return re.split(r"\s#(?=\s|[^\W\d])", text, maxsplit=1)[0].strip()


def without_number(left: str) -> str:
    while number := NUMBERING.match(left):
        left = left[number.end() :]
    return left


def _is_outline(lines: list[str], sign: str) -> bool:
    """YAML with a mistyped heading."""
    return sign == ":" and any(line.endswith(":") for line in lines)


def _is_comment(line: str) -> bool:
    """A treebank has the categories # and ; too."""
    if not _COMMENT.match(line) or _START.fullmatch(line):
        return False
    first, *rest = line.split(None, 2)
    return not (len(first) == 1 and len(rest) == 2 and ARROW.fullmatch(rest[0]) and len(rest[1].split()) <= 3)


def _is_label(line: str) -> bool:
    if len(line) < 100 and _SECTION.fullmatch(line):
        return True
    start = _START.fullmatch(line[:200])
    # "ROOT S" may be a rule without an arrow.
    return bool((start and not re.match(r"(?:ROOT|START)\s+[^:=\s]", line)) or _DECLARATION.fullmatch(line))


def _rules_on(line: str, number: int, arrow: re.Pattern[str], above: str) -> list[Row]:
    """A line may hold several rules, as in S -> AB, A -> a, or leave out the left side of the rule above."""
    pieces = [line]
    if len(arrow.findall(line)) > 1 and arrow is _LONG_ARROW:
        pieces = re.split(rf"(?<=[^\s>])\s?[,;]\s*+(?=[\w'<>]{{1,30}}\s*+(?:{arrow.pattern}))", line)
    rows = []
    for piece in pieces:
        found = re.match(rf"\S++\s++({arrow.pattern})(?!\S)", piece) or re.search(f"({arrow.pattern})", piece)
        start, end = found.span(1) if found else (0, 0)
        rows.append(Row(piece[:start].strip() or above, straighten_delimiters(piece[end:].strip()), number))
    return rows


def _with_bnf_names(rows: list[Row]) -> list[Row]:
    """In angle brackets, a name may hold spaces, and needs none round it."""
    if not most([re.fullmatch(r"<[^<>]+>", row.left) for row in rows]):
        return rows
    names = {row.left: "_".join(row.left.split()) for row in rows}

    def spaced(found: re.Match[str]) -> str:
        before = " " if re.match(r"[^\s\[{]", found.string[: found.start()][-1:]) else ""
        after = " " if re.match(r"[^\s\]}*+<]|[*+]\S", found.string[found.end() : found.end() + 2]) else ""
        return before + names[found[0]] + after if found[0] in names else found[0]

    return [Row(names[row.left], re.sub(r"""(?<!['"])<[^<>]++>""", spaced, row.right), row.line) for row in rows]


def _with_header(rows: list[Row], others: list[tuple[int, str]]) -> Parts:
    parts = Parts(rows, [], [], [])
    heads = {row.left.split()[-1] for row in rows if row.left} if others else set()
    heads |= {row.right.split()[0] for row in rows if others and row.right and re.fullmatch(NUMBER, row.left)}
    rights = " ".join(row.right for row in rows) if others else ""
    for number, line in others:
        is_early = not rows or number < rows[0].line
        names = re.findall(r"[^\s,;{}]+", without_comment(line))
        weighted = re.fullmatch(rf"(\S+?)\s*[;:\s]\s*({NUMBER})", line[:200])
        listed = re.fullmatch(r"([A-Z]\w*)\s*[:=]\s*(\S.*)", line)
        if listed and not is_early and listed[1] not in heads and re.search(rf"\b{listed[1]}\b", rights):
            parts.rows.append(Row(listed[1], listed[2], number))  # N: moth, wasp under the rules
            continue
        if start := _START.fullmatch(line[:200]):
            parts.starts.append(Row(start[1] or start[2], "", number))
        elif weighted and weighted[1] in heads and (is_early or ";" in line):
            parts.starts.append(Row(weighted[1], "", number, weighted[2]))
        elif len(names) == 1 and names[0] in heads and (is_early or number > rows[-1].line):
            parts.starts.append(Row(names[0], "", number))
        elif not _is_label(line) and not (is_early and _is_count_or_list(names, heads, rights)):
            parts.strays.append((number, line))
            continue
        parts.header.append(number)
    return parts


def _is_count_or_list(names: list[str], heads: set[str], rights: str) -> bool:
    """A list has all the categories, or none, as a title has. Anything else may be a rule that lost its arrow."""
    if all(name.isdecimal() or name in ("rules", "productions") for name in names) or heads <= set(names):
        return True
    return heads.isdisjoint(names) and (most([name in rights for name in names[:50]], 0.75) or _is_title(names, heads))


def _is_title(names: list[str], heads: set[str]) -> bool:
    return len(heads) > 1 and len(names) > 1 and all(re.fullmatch(r"[-\w(]+[.:)]*|[-–]", name) for name in names)
