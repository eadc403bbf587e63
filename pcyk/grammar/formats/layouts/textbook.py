"""Rules as syntax textbooks print them: lists with commas, groups in brackets, + between symbols, a closing stop."""

import re
from dataclasses import dataclass
from typing import TypeAlias

from pcyk.grammar.formats.draft import Draft
from pcyk.grammar.formats.layouts.rows import read_header
from pcyk.grammar.formats.layouts.sheet import Fit, Layout, Row, Sheet, most, without_comment, without_number
from pcyk.grammar.formats.notation import QUOTED, WEIGHT, NotationError

Choices: TypeAlias = list[tuple[str, ...]]

_MOST_CHOICES = 2_000
_DEEPEST = 20
_NAME = r"(?:\w\[[^\[\]]*+\]|[^\s(){}\[\]|,/*+，、])++"
_PHRASE = re.compile(
    r"[A-Z][A-Za-z]{0,4}P|[SNVPA]'?|(?i:det|art|adj|adv|aux|prep|pro|noun|verb|name|sent|subj|pred|obj)\w*|.*Phrase"
)
_CLOSING = {"(": ")", "{": "}", "[": "]"}
_SIGNS = re.compile(
    r"""[^\W\d]\s?[，、] | [^\W\d],(?:\s|[^\W\d]) | ^[^\W\d]+(?:\s/\s[^\W\d]+)+$  # lists
      | \{[^\W\d] | \{\s[^{}]*\w\s?[,/][^{}]*\} | \([^\W\d][^()]*[\s/|,(] | \(\( | \(\{   # groups
      | (?<!\S)\[[A-Z<][\w\s<>]*\]""",
    re.VERBOSE,
)


def _rows(sheet: Sheet) -> tuple[list[Row], bool]:
    """Without the stop that closes every rule, and whether there was one."""
    rows = [Row(without_number(row.left), without_comment(row.right), row.line) for row in sheet.rows]
    lasts = [row for row, after in zip(rows, [*rows[1:], None], strict=False) if not after or after.left != row.left]
    for stop in ".;":
        if most([row.right.endswith(stop) for row in lasts]) and len(rows) > 1:
            return [row._replace(right=row.right.removesuffix(stop).strip()) for row in rows], True
    return rows, False


def _unquoted(right: str) -> str:
    return re.sub(rf"(?<![\w']){QUOTED}|(?<=\w)\[[^\[\]]*+\]|{WEIGHT}", "", right)


def _plus_joins(rows: list[Row]) -> bool:
    """As in NP + VP, and not as in a grammar of sums."""
    rights = " | ".join(_unquoted(row.right) for row in rows)
    joined = re.findall(r"(?<![\w'])([\w']++)[)}]?(?: \+ |\+)(?=[({]?(\w[\w']*+))", rights)
    is_arithmetic = re.search(r"(?<!\S)(?:[-*=^×]|\d+)(?!\S)", rights)
    has_words = re.search(r"\b[^\W\dA-Z]{2}", rights) or any(re.fullmatch(r"\w+P", name) for name, _ in joined)
    return bool(has_words) and not is_arithmetic and most([_PHRASE.fullmatch(n) for pair in joined for n in pair], 0.6)


def _commas_join(rows: list[Row]) -> bool:
    """As in S -> NP, VP, where no rule has only a space between two categories."""
    heads = {row.left for row in rows}
    pairs = [
        pair for row in rows for pair in re.findall(r"(?<![\w'])([\w']++)(,?)\s*+(?=([\w']++))", _unquoted(row.right))
    ]
    commas = [comma for first, comma, second in pairs if first in heads and second in heads]
    return bool(commas) and all(commas)


def _fit(sheet: Sheet) -> Fit:
    if re.search(r"\w\[[^\[\]\n]{0,200}=\s*[<(\[{]|/\?\w", sheet.text):
        return Fit.NO  # feature structures, which have commas and brackets of their own
    rows, has_stops = _rows(sheet)
    is_word_too = any(re.search(r"(?:^|\|)\s*$|(?<!\S)[.;](?!\S)", row.right) for row in rows)
    if _plus_joins(rows) or (has_stops and not is_word_too and len({row.left for row in rows}) > 2):
        return Fit.SURE
    return Fit.GOOD if has_stops or any(_SIGNS.search(_unquoted(row.right)[:1000]) for row in rows) else Fit.NO


@dataclass
class _Reader:
    draft: Draft
    names: set[str]  # of the categories, in this file or another
    plus_joins: bool
    commas_join: bool
    braces_repeat: bool  # as in EBNF

    def __post_init__(self) -> None:
        odd = sorted((name for name in self.names if name and not re.fullmatch(_NAME, name)), key=len, reverse=True)
        whole = [rf"{re.escape(name)}(?![\w'])" for name in odd if re.search(r"\w", name)]
        spaced = r"(?<!\S)(?:[,*]|[(\[](?=\s))(?!\S)"  # words, as they are in pcyk's own notation
        self.pattern = re.compile("|".join([*whole, QUOTED, WEIGHT, r"\d++(?:[,/]\d++)++", spaced, _NAME, r"\S"]))
        self.tokens: list[re.Match[str]] = []

    def read(self, row: Row) -> None:
        lhs = self.draft.left_side(row.left)
        right = re.sub(r"[,，、]?\s*(?:(?<=[\s,])\.\.\.|…|(?<=[\s,])etc\.?)(?=\s*\}?$)|(?<=\w),$", "", row.right)
        self.tokens = list(self.pattern.finditer(right or row.right))[::-1]
        names = [token[0].partition("[")[0] for token in self.tokens if token[0][0].isalpha()]
        are_undefined = self.commas_join and all(map(_PHRASE.fullmatch, names))  # NP -> Det, N
        is_list = self.names.isdisjoint(names) and not are_undefined
        for choice in self.choices("", row.line, 0, is_list=is_list):
            self.draft.add_alternatives(lhs, " ".join(choice), row.line)

    def choices(self, closing: str, line: int, depth: int, *, is_list: bool) -> Choices:
        """Everything up to the closing bracket, with its groups multiplied out."""
        done: Choices = []
        current: Choices = [()]
        while self.tokens:
            match = self.tokens.pop()
            token = match[0]
            if token == closing:
                return list(dict.fromkeys(done + current))
            is_between = current != [()] and bool(self.tokens)
            is_spaced = match.string[match.start() - 1 : match.end() + 1] == f" {token} "
            parts = is_list or closing == "}" or (closing and not (token == "," and self.commas_join))
            if token == "|" or (is_between and token in ",/，、" and parts):
                done, current = done + current, [()]
            elif is_between and ((token == "+" and self.plus_joins) or (token == "," and self.commas_join)):
                continue
            elif token == "," and is_between and not is_spaced:
                raise NotationError(
                    "A comma stands beside a category, and could part either symbols or alternatives.",
                    "Put only spaces between symbols, and a | between alternatives. For the word, write ','.",
                )
            else:
                item = self.item(match, line, depth)
                is_too_many = len(item) > 1 and len(done) + len(current) * len(item) > _MOST_CHOICES
                if is_too_many or len(current[0]) > _MOST_CHOICES:
                    raise NotationError("This rule has too many symbols or choices.", "Split it into several rules.")
                current = [before + after for before in current for after in item]
        if closing:
            raise NotationError(f"A bracket is opened, but its {closing} is missing.", "For the word, use quotes.")
        return list(dict.fromkeys(done + current))

    def item(self, match: re.Match[str], line: int, depth: int) -> Choices:
        token = match[0]
        opens = token in _CLOSING and (token == "{" or match.string[match.end() : match.end() + 1].strip())
        if not opens or match.string.find(_CLOSING[token], match.end()) < 0:
            return self.repeated([(token,)], self.mark(), line)
        if depth > _DEEPEST:
            raise NotationError("This rule has too many brackets inside each other.", "Split it into several rules.")
        inner = self.choices(_CLOSING[token], line, depth + 1, is_list=False)
        if token == "{":
            return self.repeated(inner, "*" if self.braces_repeat else self.mark(), line)
        if mark := self.mark():
            return self.repeated(inner, mark, line)
        if token == "(" and self.braces_repeat:
            return inner
        if len(inner) == 1 and len(inner[0]) == 1:
            name = inner[0][0]
            if name[-1] in "*+" and len(name) > 1:
                return [(name[:-1] + "*",)]
            if name.partition("[")[0] in self.names or name[0].isupper():
                return [(f"({name})",)]
        return [*inner, ()]

    def mark(self) -> str:
        """A * or + that touches what is before it. In NP+VP, the + joins."""
        if not self.tokens or (match := self.tokens[-1])[0] not in ("*", "+"):
            return ""
        before, after = match.string[match.start() - 1], match.string[match.end() : match.end() + 1]
        joins = match[0] == "+" and self.plus_joins and (after.isalpha() or after in ("(", "{"))
        return "" if before.isspace() or joins else self.tokens.pop()[0]

    def repeated(self, inner: Choices, mark: str, line: int) -> Choices:
        if not mark:
            return inner
        name = inner[0][0] if len(inner) == 1 and len(inner[0]) == 1 else ""
        if name[-1:] not in "*+" and (name.partition("[")[0] in self.names or name[0].isupper()):
            return [(name + mark,)]
        name = "_" + "_or_".join("_".join(re.findall(r"\w+", " ".join(choice))) for choice in inner)[:40]
        while name in self.draft.heads or name in self.names or name == "_":
            name += "_"
        helper = self.draft.left_side(name)
        for choice in filter(None, inner):
            self.draft.add_alternatives(helper, " ".join(choice), line)
        return [(name + ("*" if () in inner else mark),)]


def _read(sheet: Sheet, draft: Draft) -> None:
    rows, _ = _rows(sheet)
    names = {row.left.partition("[")[0] for row in rows} | (sheet.known or set())
    is_ebnf = "::=" in sheet.text or (sheet.arrow is not None and sheet.arrow.pattern == "=" and ";" in sheet.text)
    reader = _Reader(draft, names, _plus_joins(rows), _commas_join(rows), is_ebnf)
    for row in rows:
        try:
            reader.read(row)
        except NotationError as error:
            draft.report.mistake(row.line, error.cause, error.remedy)
    # A group's helper is made before the rule that holds it, and must not pass for the start symbol.
    draft.entries.sort(key=lambda entry: entry[0].name not in names)
    read_header(sheet.parts, draft)


TEXTBOOK = Layout("textbook", "a textbook's rules, with lists, groups, + or a closing stop", _fit, _read)
