"""All of NLTK's notation for a category: nested and shared values, slashes, lists, sets, tuples and terms.

`notation.py` reads flat features itself, and comes here with the rest.
"""

import re
from ast import literal_eval

from pcyk.grammar.formats.notation import QUOTED, NotationError, shorten
from pcyk.grammar.formats.term_check import check_term
from pcyk.grammar.model import SLASH, Compound, Features, Kind
from pcyk.grammar.structures.values import LENGTH, TYPE, atom, reference, sequence, structure, term

DEEPEST_NESTING = 30

_NAME = r"""[^\s()<>"'=\[\],+-](?:[^\s()<>"'=\[\],-]|-(?!>))*+"""
_STRING = r"""[uU]?[rR]?(?:\"{3}.*?\"{3}|'{3}.*?'{3}|'(?:[^'\\]|\\.)*+'|"(?:[^"\\]|\\.)*+")"""
_TERM = r"<((?:<=>|=>|[^>]|(?<=-)>)*+)>"
_OPENING = re.compile(r"(?:\((\d+)\)\s*)?(\??[-\w]+)?\[")
_GAP = re.compile(r"(?:\((\d+)\)\s*)?(\??[-\w']+)(\[)?|(?:\((\d+)\)\s*)?(\[)")
_FIRST_FEATURE = re.compile(rf"\s*(?:{_NAME}\s*(?:=|->)|[-+](?!\d+\s*[,\]]){_NAME}|\])")
# Whatever can hide a square bracket, and the brackets themselves.
_BRACKET = re.compile(rf"(?<=[=(+,{{\[])\s*+(?:{_STRING}|{_TERM})|[\[\]]")
# The bracket that opens a category's features, and the words, escaped names and comments in which none does.
_FEATURES_OPEN = re.compile(
    rf"(?<![^\s|])(?:(?:\(?\\)?{QUOTED}|\#.*)|(?<=[^\s|])\[(?=\s*(?:{_NAME}\s*(?:=|->)|[-+](?![\d.]){_NAME}))"
)
_CONSTANTS = {"True": "+", "False": "-"}


def masked(text: str) -> str:
    """The same length, with the inside of each category's brackets blanked, so no arrow or bar in it is seen."""
    pieces, done = [], 0
    for opening in _FEATURES_OPEN.finditer(text):
        if opening[0] != "[" or opening.start() < done:
            continue
        depth = 0
        for found in _BRACKET.finditer(text, opening.start()):
            depth += {"[": 1, "]": -1}.get(found[0], 0)
            if not depth:
                pieces += [text[done : opening.end()], "x" * (found.start() - opening.end())]
                done = found.start()
                break
        else:
            return "".join(pieces) + text[done : opening.end()] + "x" * (len(text) - opening.end())
    return "".join(pieces) + text[done:]


def read_structure(text: str) -> Features:
    """What follows a category's name: `[AGR=[NUM=?n]]`, `/?x`, or both."""
    reader = _Reader(text)
    features = reader.features({}) if reader.take(r"\[") else reader.with_slash({})
    if reader.position < len(text.rstrip()):
        raise reader.expected("the end of the category", "Put a space between two categories.")
    if missing := sorted(reader.used - reader.tags):
        raise NotationError(
            f"->({missing[0]}) points to nothing: no structure in this category is marked ({missing[0]}).",
            "Write [A=(1)[NUM=sg], B->(1)]. Between categories, share a value through a variable such as ?a.",
        )
    return tuple(sorted(features.items()))


class _Reader:
    def __init__(self, text: str) -> None:
        self.text, self.position, self.depth = text, 0, 0
        self.tags: set[str] = set()
        self.used: set[str] = set()

    def take(self, pattern: str | re.Pattern[str]) -> re.Match[str] | None:
        while self.text[self.position : self.position + 1].isspace():
            self.position += 1
        if match := re.compile(pattern).match(self.text, self.position):
            self.position = match.end()
        return match

    def expected(self, what: str, remedy: str) -> NotationError:
        if not (rest := self.text[self.position :].strip()):
            cause = f"The square brackets in {shorten(self.text)} do not pair up."
            return NotationError(cause, "Close each [ with a ], and each term's < with a >.")
        if rest[0] == "|":
            return NotationError("A | cannot stand between the values of a feature.", "Write one rule for each value.")
        return NotationError(f'"{shorten(rest.removesuffix("]") or rest)}" is not {what}.', remedy)

    def features(self, features: dict[str, str]) -> dict[str, str]:
        """From after the opening bracket."""
        while not self.take(r"\]"):
            start = self.position
            feature = self.take(rf"([-+]?)({_NAME})")
            if feature is None or not (feature[1] or self.take(r"(?=->|=)")):
                self.position = start
                raise self.expected("a feature", "Write features like [num=sg, per=?p, +aux], with commas between.")
            name = SLASH if feature[2] == "*slash*" else feature[2]
            if name in features:
                raise NotationError(f"The feature {name} is given twice in one category.", "Keep one of the two.")
            if feature[1]:
                features[name] = feature[1]
            else:
                self.take("=")
                features[name] = self.gap() if name == SLASH else self.value()
            self.separator(",", r"\]")
        return self.with_slash(features)

    def with_slash(self, features: dict[str, str]) -> dict[str, str]:
        return features | {SLASH: self.gap()} if self.take(SLASH) else features

    def gap(self) -> str:
        """A variable after a slash stands for a category's name."""
        match = self.take(_GAP)
        if match is None:
            raise NotationError("No category follows the slash.", "Write VP/NP, or VP/?x for any category.")
        return self.structure(match[1] or match[4], match[2], has_brackets=bool(match[3] or match[5]))

    def structure(self, tag: str | None, name: str | None, *, has_brackets: bool = True) -> Compound:
        self.deeper(1)
        if tag in self.tags:
            raise NotationError(f"Two structures in this category are marked ({tag}).", f"For one, write ->({tag}).")
        self.tags.update([tag] if tag else [])
        features = {TYPE: name} if name else {}
        if not has_brackets:
            features = self.with_slash(features)
        elif name or _FIRST_FEATURE.match(self.text, self.position):
            features = self.features(features)
        else:
            values = self.values(",", r"\]")[0]
            features = {str(place): value for place, value in enumerate(values)} | {LENGTH: str(len(values))}
        self.deeper(-1)
        return structure(features.items(), tag or "")

    def value(self, word: str = r"[-+.\w]+") -> str:
        if match := self.take(r"->\s*\((\d+)\)"):
            self.used.add(match[1])
            return reference(match[1])
        if match := self.take(_OPENING):
            return self.structure(match[1], match[2])
        if match := self.take(_STRING):
            try:
                return atom(literal_eval(re.sub(r"^[uU]", "", match[0])))
            except (SyntaxError, ValueError):
                return atom(match[0].lstrip("uUrR")[1:-1])
        if match := self.take(rf"\?\w+|{word}"):
            return _CONSTANTS.get(match[0], match[0])
        if match := self.take(r"<app\((\?[a-z]+)\s*,\s*(\?[a-z]+)\)>"):
            return term(f"{match[1]}({match[2]})")
        if match := self.take(_TERM):
            check_term(source := " ".join(match[1].split()))
            return term(source)
        if match := self.take(r"[({]"):
            return self.sequence(is_set=match[0] == "{")
        if self.take("(?=<)"):
            raise NotationError(f"The term {shorten(self.text[self.position :])} is never closed.", "End it with a >.")
        raise self.expected("a value", "Write a word, a variable such as ?n, [more=features] or a <term>.")

    def sequence(self, *, is_set: bool) -> str:
        self.deeper(1)
        closing = r"\}" if is_set else r"\)"
        values, is_joined = ([], False) if self.take(rf"/\s*{closing}") else self.values("[,+]", closing)
        self.deeper(-1)
        kinds = (Kind.SET, Kind.UNION) if is_set else (Kind.TUPLE, Kind.CONCATENATION)
        return sequence(kinds[is_joined], values)

    def values(self, separators: str, closing: str) -> tuple[list[str], bool]:
        """With whether a + stands between any."""
        values, is_joined = [], False
        while not self.take(closing):
            values.append(self.value(r"[-.\w]+"))
            is_joined |= self.separator(separators, closing) == "+"
        return values, is_joined

    def separator(self, separators: str, closing: str) -> str:
        if match := self.take(f"{separators}|(?={closing})"):
            return match[0]
        raise self.expected(
            f"a comma or a {closing[1]}", "Put commas between features, and quotes round several words."
        )

    def deeper(self, step: int) -> None:
        self.depth += step
        if self.depth > DEEPEST_NESTING:
            raise NotationError(f"This value is nested over {DEEPEST_NESTING} levels deep.", "Make it flatter.")
