"""The values of features that are more than a word, and their notation."""

import re
from collections.abc import Iterable, Iterator

from pcyk.grammar.model import SLASH, Compound, Features, Kind, format_features

TYPE = "*type*"  # the name before a structure's bracket
LENGTH = "*length*"  # a list, `[a, b]`, is a structure with this feature and one for each place
# A structure that lacks one of these has it false, so a plain VP is no VP/NP.
FALSE_UNLESS_GIVEN = (SLASH, LENGTH)

TERM_VARIABLE = re.compile(r"(?<!\w)[?@]\w+")
_BARE = re.compile(r"\?\w+|[A-Za-z_][A-Za-z0-9_]*|-?[0-9]+")
_JOINED = {Kind.CONCATENATION: Kind.TUPLE, Kind.UNION: Kind.SET}

Path = tuple[str, ...]


def is_variable(value: str) -> bool:
    return value[0] == "?"


def kind_of(value: str) -> Kind | None:
    return value.kind if isinstance(value, Compound) else None


def atom(text: str) -> str:
    """Any text as a value, even one that is empty or looks like a variable."""
    return text if text[:1] not in ("", "?") else Compound(repr(text), Kind.TEXT, source=text)


def term(source: str) -> Compound:
    variables = dict.fromkeys(TERM_VARIABLE.findall(source))
    return Compound(f"<{source}>", Kind.TERM, tuple((name, name) for name in variables), source)


def reference(tag: str) -> Compound:
    return Compound(f"->({tag})", Kind.REFERENCE, source=tag)


def structure(features: Iterable[tuple[str, str]], tag: str = "") -> Compound:
    parts = tuple(sorted(features))
    named = dict(parts)
    if LENGTH in named:
        text = f"[{', '.join(_spelled(named.get(str(place), '?_')) for place in range(int(named[LENGTH])))}]"
    else:
        shown = tuple((name, _spelled(value, "+-")) for name, value in parts if name != TYPE)
        text = format_features(shown)
        text = named.get(TYPE, "") + (text if text[:1] == "[" else f"[]{text}")
    return Compound(f"({tag}){text}" if tag else text, Kind.STRUCTURE, parts, tag)


def sequence(kind: Kind, values: list[str]) -> str:
    """Values joined with + become one tuple or set as soon as none of them is a variable."""
    if kind in _JOINED:
        whole = kind if any(map(is_variable, values)) else _JOINED[kind]
        values = [each for value in values for each in (members(value) if kind_of(value) in (kind, whole) else [value])]
        kind = whole
        if kind in _JOINED and len(values) == 1:
            return values[0]
    is_set = kind in (Kind.SET, Kind.UNION)
    values = sorted(set(values)) if is_set else values
    inside = (" + " if kind in _JOINED else ", ").join(map(_spelled, values)) or "/"
    parts = tuple((str(place), value) for place, value in enumerate(values))
    return Compound(f"{{{inside}}}" if is_set else f"({inside})", kind, parts)


def members(value: str) -> list[str]:
    return [part for _, part in value.parts] if isinstance(value, Compound) else []


def leaves(features: Features, above: Path = ()) -> Iterator[tuple[Path, str]]:
    """Each value that is no structure with features of its own, and the path to it."""
    for name, value in features:
        if isinstance(value, Compound) and value.kind is Kind.STRUCTURE and value.parts:
            yield from leaves(value.parts, (*above, name))
        else:
            yield (*above, name), value


def everything_in(value: str) -> Iterator[str]:
    yield value
    for part in members(value):
        yield from everything_in(part)


def _spelled(value: str, signs: str = "") -> str:
    is_bare = isinstance(value, Compound) or _BARE.fullmatch(value) or value in tuple(signs)
    return value if is_bare else repr(value)
