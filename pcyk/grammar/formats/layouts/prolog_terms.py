"""As much of Prolog's syntax as grammars use."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from pcyk.grammar.formats.notation import NotationError, shorten

_TOKEN = re.compile(
    r"""%.*+ | /\*(?s:.*?)(?:\*/|\Z) | '(?:[^'\\\n]|''|\\.)*+' | "(?:[^"\\\n]|\\.)*+" | \d++\.\d++ | \w++
      | \.(?=\s|%|\Z) | --> | [-+*/\\^<>=~:?@#&$.]++ | \S""",
    re.VERBOSE,
)
_CLOSING = {"(": ")", "[": "]", "{": "}"}
_DEEPEST = 40


class Term(NamedTuple):
    """`kind` is atom, variable, string, operator, one of the brackets, "," or ";". An atom may have arguments."""

    kind: str
    name: str = ""
    parts: tuple["Term", ...] = ()


def clauses(text: str) -> Iterator[tuple[int, list[str]]]:
    """Each clause's first line, and its tokens. A bracket that touches a name is written "name(" ."""
    tokens: list[str] = []
    line, first, counted, end = 1, 1, 0, -1
    for match in _TOKEN.finditer(text):
        token = match[0]
        if token.startswith(("%", "/*")):
            continue
        if not tokens:
            line += text.count("\n", counted, match.start())
            first, counted = line, match.start()
        if token == "." and not text[match.end() : match.end() + 1].strip("% \t\n"):
            yield first, tokens
            tokens = []
        elif token == "(" and end == match.start() and tokens and re.fullmatch(r"\w+|'.+'", tokens[-1]):
            tokens[-1] += "("
        else:
            tokens.append(token)
        end = match.end()
    if tokens:
        yield first, tokens


def read_term(tokens: list[str]) -> Term:
    waiting = tokens[::-1]
    term = _choice(waiting, 0)
    if waiting:
        raise _unexpected(waiting[-1])
    return term


def _unexpected(token: str) -> NotationError:
    return NotationError(
        f"{shorten(token)} is not expected here." if token else "The rule stops too early.",
        "Put a comma between symbols, and a full stop after each rule: s --> np, vp.",
    )


def _choice(waiting: list[str], depth: int) -> Term:
    choices = [_sequence(waiting, depth)]
    while waiting and waiting[-1] in (";", "|") and waiting.pop():
        choices.append(_sequence(waiting, depth))
    return choices[0] if len(choices) == 1 else Term(";", parts=tuple(choices))


def _sequence(waiting: list[str], depth: int) -> Term:
    parts = [_operation(waiting, depth)]
    while waiting and waiting[-1] == "," and waiting.pop():
        parts.append(_operation(waiting, depth))
    return parts[0] if len(parts) == 1 else Term(",", parts=tuple(parts))


def _operation(waiting: list[str], depth: int) -> Term:
    """Operators are only carried along, so their precedence does not matter."""
    parts, name = [_primary(waiting, depth)], ""
    while waiting and waiting[-1] != "-->" and re.fullmatch(r"[-+*/\\^<>=~:?@#&$]+|is", waiting[-1]):
        name += waiting.pop()
        parts.append(_primary(waiting, depth))
    return Term("operator", name, tuple(parts)) if name else parts[0]


def _primary(waiting: list[str], depth: int) -> Term:
    token = waiting.pop() if waiting else ""
    if token in ("", ")", "]", "}", ",", ";", "|", "-->") or depth > _DEEPEST:
        raise _unexpected(token)
    if token[-1] not in _CLOSING:
        if token[0] == '"' and len(token) > 1:
            return Term("string", token[1:-1])
        return Term("variable", token) if token[0].isupper() or token[0] == "_" else Term("atom", _name(token))
    closing = _CLOSING[token[-1]]
    inner = Term(",") if waiting[-1:] == [closing] else _choice(waiting, depth + 1)
    if (found := waiting.pop() if waiting else "") != closing:
        raise _unexpected(found)
    parts = inner.parts if inner.kind == "," else (inner,)
    return Term(token, parts=parts) if token in _CLOSING else Term("atom", _name(token[:-1]), parts)


def _name(token: str) -> str:
    return re.sub(r"\\(.)|'(')", r"\1\2", token[1:-1]) if token[0] == "'" and len(token) > 2 else token
