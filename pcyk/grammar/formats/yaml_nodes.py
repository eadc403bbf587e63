"""YAML as a tree of text in which every item knows its line.

The tree is built from the parser's events rather than by `yaml.compose`, so that the limits are checked on the
way down: the C composer recurses, and deep nesting would crash it.
"""

from typing import Any, NamedTuple, TypeAlias

import yaml

from pcyk.errors import LimitError
from pcyk.limits import Limits


class Text(NamedTuple):
    value: str
    line: int
    style: str  # the quote it stood in, | or > for a block, or nothing
    last_line: int


class Items(NamedTuple):
    nodes: list["Node"]
    line: int


class Pairs(NamedTuple):
    nodes: list["Node"]  # keys and values in turn
    line: int

    def pairs(self) -> list[tuple["Node", "Node"]]:
        return list(zip(self.nodes[::2], self.nodes[1::2], strict=True))


Node: TypeAlias = Text | Items | Pairs

_LOADER = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
_LETTERS_IN_AN_ITEM = 10  # a long text that is repeated costs as much as many short ones


def compose(text: str, origin: str, limits: Limits) -> Node | None:
    """Raises `yaml.YAMLError` for text that is not YAML."""
    try:
        return _compose(text, origin, limits)
    except yaml.MarkedYAMLError as error:
        # Some builds of libyaml look ahead and reach a limit of their own first.
        if error.problem_mark and "nesting" in (error.problem or ""):
            raise _too_deep(origin, error.problem_mark.line + 1, limits) from None
        raise


def _compose(text: str, origin: str, limits: Limits) -> Node | None:
    next_event = _LOADER(text).get_event
    documents: list[Node] = []
    siblings = documents
    open_nodes: list[tuple[list[Node], str | None, int]] = []  # the siblings, anchor and `size` at each opening
    anchors: dict[str, tuple[Node, int]] = {}  # with the size of each
    size = repeated = 0
    texts_left = 3 * limits.rules + 1_000  # a rule's category, right side and weight, and room for the settings
    while (event := next_event()) is not None:
        kind, line = type(event), event.start_mark.line + 1
        if kind is yaml.ScalarEvent:
            # A block ends at the start of the line that follows it.
            last_line = (end := event.end_mark).line + (end.column > 0)
            siblings.append(Text(event.value, line, event.style or "", last_line))
            size += (own_size := 1 + len(event.value) // _LETTERS_IN_AN_ITEM)
            if (texts_left := texts_left - 1) < 0:
                cause = f"{_place(origin, line)}: The grammar has more than {limits.rules:,} rules."
                raise LimitError(cause, "rules", 2 * limits.rules + 1)
            if event.anchor or event.tag:
                _refuse_lost_text(event)
                anchors[event.anchor] = (siblings[-1], own_size)
        elif kind is yaml.SequenceStartEvent or kind is yaml.MappingStartEvent:
            if len(open_nodes) >= limits.nesting:
                raise _too_deep(origin, line, limits)
            node = (Items if kind is yaml.SequenceStartEvent else Pairs)([], line)
            siblings.append(node)
            open_nodes.append((siblings, event.anchor, size))
            anchors.pop(event.anchor, None)
            siblings, size = node.nodes, size + 1
        elif kind is yaml.SequenceEndEvent or kind is yaml.MappingEndEvent:
            siblings, anchor, size_before = open_nodes.pop()
            if anchor:
                anchors[anchor] = (siblings[-1], size - size_before)
        elif kind is yaml.AliasEvent:
            endless = event.anchor not in anchors and any(anchor == event.anchor for _, anchor, _ in open_nodes)
            if event.anchor not in anchors:
                problem = "found recursive alias" if endless else "found undefined alias"
                raise yaml.MarkedYAMLError(problem=problem, problem_mark=event.start_mark)
            target, added = anchors[event.anchor]
            siblings.append(target)
            size, repeated = size + added, repeated + added
            if repeated > limits.aliases:
                cause = f"{_place(origin, line)}: The aliases (*name) repeat more than {limits.aliases:,} items."
                raise LimitError(cause, "aliases", 2 * repeated)
        elif kind is yaml.DocumentStartEvent and documents and getattr(next_event(), "value", None) != "":
            raise yaml.MarkedYAMLError(problem="found another document", problem_mark=event.start_mark)
    return documents[0] if documents else None


def _refuse_lost_text(event: Any) -> None:
    """YAML takes the ! of `[!, ?]` and the & of `[&c]` for its own marks, and the word would vanish."""
    if (event.tag and event.tag != "tag:yaml.org,2002:str") or (event.anchor and not event.value):
        raise yaml.MarkedYAMLError(problem="found a tag or an anchor", problem_mark=event.start_mark)


def _too_deep(origin: str, line: int, limits: Limits) -> LimitError:
    cause = f"{_place(origin, line)}: Lists are nested more than {limits.nesting} deep; a grammar needs 4."
    return LimitError(cause, "nesting", 2 * limits.nesting + 1)


def _place(origin: str, line: int) -> str:
    return f"{origin}, line {line}" if origin else f"line {line}"
