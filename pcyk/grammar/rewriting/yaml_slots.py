"""The slots of a YAML file. This walks the same shapes as the reader does, but keeps their columns."""

import json
import os
import re
from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path
from typing import Any

import yaml

from pcyk.grammar.formats.notation import ARROW, WEIGHT, straighten_delimiters
from pcyk.grammar.rewriting.slots import Edit, Lines, Slot, in_arrow_line, in_right_side, in_words

_QUOTES = ("'", '"')


class YamlSlots:
    def __init__(self, lines: Lines) -> None:
        """Raises `yaml.YAMLError` for a file that only the reader's leniency lets through."""
        self.lines = lines
        text = re.sub(r"(?m)^\t+|^%.*", lambda found: " " * len(found[0]), straighten_delimiters(lines.text))
        root = yaml.compose(text, getattr(yaml, "CBaseLoader", yaml.BaseLoader))
        self.slots: list[Slot] = []
        self.old_weights: list[Edit] = []  # these take the sections `weights` out
        self._includes: list[yaml.Node] = []
        sections: Any = root.value if isinstance(root, yaml.MappingNode) else [(yaml.ScalarNode("", "rules"), root)]
        for key, node in sections:
            if key.value in ("rules", "lexicon"):
                self.slots += self._section(node, key.value == "lexicon")
            elif key.value == "weights":
                self.old_weights.append(Edit(self._span(key)[0], self._span(node)[1], ""))
            elif key.value == "include":
                self._includes = node.value if isinstance(node, yaml.SequenceNode) else [node]

    def moving_includes(self, old: Path, new: Path) -> Iterator[Edit]:
        """For a file that goes from one folder to another."""
        for node in self._includes:
            if (path := old / node.value.strip().replace("\\", "/")).is_file():
                with suppress(ValueError):  # on another drive, only the whole path will do
                    path = Path(os.path.relpath(path := path.resolve(), new.resolve()))
                yield Edit(*self._span(node), json.dumps(path.as_posix(), ensure_ascii=False))

    def _span(self, node: yaml.Node) -> tuple[int, int]:
        first, last = node.start_mark, node.end_mark
        return self.lines.starts[first.line + 1] + first.column, self.lines.starts[last.line + 1] + last.column

    def _inside(self, node: yaml.ScalarNode) -> tuple[str, int, int]:
        """Its text without any quotes, its line, and where it begins."""
        (start, end), quote = self._span(node), node.style in _QUOTES
        return self.lines.text[start + quote : end - quote].replace("\n", " "), node.start_mark.line + 1, start + quote

    def _block(self, node: yaml.ScalarNode) -> tuple[int, int]:
        return node.start_mark.line + 2, node.end_mark.line + (node.end_mark.column > 0)

    def _section(self, section: Any, lexicon: bool) -> Iterator[Slot]:
        nodes: list[Any] = section.value if isinstance(section, yaml.SequenceNode) else [section]
        for node in nodes:
            if isinstance(node, yaml.MappingNode):
                for key, value in node.value:
                    is_rule = ARROW.search(key.value.partition("[")[0]) and " " in key.value
                    yield from [self._as_value(key, value)] if is_rule else self._category(value, lexicon)
            elif node.style in ("|", ">"):
                yield from self.lines.in_arrow_lines(*self._block(node))
            elif node.end_mark.line > node.start_mark.line:
                yield from self.lines.in_arrow_lines(node.start_mark.line + 1, node.end_mark.line + 1)
            else:
                yield from in_arrow_line(*self._inside(node))

    def _category(self, node: yaml.Node, lexicon: bool) -> Iterator[Slot]:
        if isinstance(node, yaml.MappingNode):
            yield from (self._as_value(key, value) for key, value in node.value)
        elif isinstance(node, yaml.ScalarNode):
            start, end = self._span(node)
            if node.style in _QUOTES and self._is_single(node):
                yield Slot(node.start_mark.line + 1, end, end, ": ", "}", (Edit(start, start, "{"),))
            else:
                yield from self._alternatives(node, lexicon)
        else:
            yield from self._list(node, lexicon)

    def _list(self, node: yaml.Node, lexicon: bool) -> Iterator[Slot]:
        """`[cat, dog]` becomes `{cat: 0.7, dog: 0.3}`."""
        (start, end), in_flow = self._span(node), getattr(node, "flow_style", False)
        are_keys = [self._is_single(item) and (in_flow or item.style in _QUOTES) for item in node.value]
        has_braces = in_flow and all(are_keys) and self.lines.text[start] == "["
        braces = (Edit(start, start + 1, "{"), Edit(end - 1, end, "}")) if has_braces else ()
        for item, is_key in zip(node.value, are_keys, strict=True):
            if is_key:
                yield Slot(item.start_mark.line + 1, after := self._span(item)[1], after, ": ", "", braces)
            else:
                yield from self._category(item, lexicon)

    def _is_single(self, node: yaml.Node) -> bool:
        """One alternative, without a weight."""
        return isinstance(node, yaml.ScalarNode) and not re.search(rf"\S\s*\|\s*\S| {WEIGHT}$", node.value)

    def _as_value(self, key: yaml.Node, value: yaml.Node) -> Slot:
        line, end = key.start_mark.line + 1, self._span(key)[1]
        if value.value:
            return Slot(line, *self._span(value))
        return Slot(line, end, end + self.lines.text.startswith(":", end), ": ")

    def _alternatives(self, node: yaml.ScalarNode, lexicon: bool) -> Iterator[Slot]:
        find = in_words if lexicon else in_right_side
        if node.style != "|":
            yield from find(*self._inside(node))
            return
        for number, line in self.lines.joined(*self._block(node)):
            text = line.strip().strip("|")
            yield from find(text, number, self.lines.starts[number] + line.index(text))
