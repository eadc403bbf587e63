"""From a typed tree, in square or Penn brackets, to a sketch."""

import re
from collections import defaultdict
from typing import NamedTuple

from pcyk.draw.sketch import EMPTY, Arrow, Shape, Sketch, fold_triangles, number_words
from pcyk.draw.terminal import display_width, printable
from pcyk.errors import InputError, Problem
from pcyk.files import clean_text

CONTEXT_SHOWN = 36
_EXAMPLE = "[S [NP owls] [VP hoot]]"
_CLOSING = {"[": "]", "(": ")", "{": "}"}
_ESCAPED = {"-LRB-": "(", "-RRB-": ")", "-LSB-": "[", "-RSB-": "]", "-LCB-": "{", "-RCB-": "}"}
_ESCAPE = re.compile("|".join(_ESCAPED))
_LOWERED = str.maketrans("₀₁₂₃₄₅₆₇₈₉ᵢⱼₖ", "0123456789ijk")
_PRIMES = str.maketrans({"′": "'", "’": "'", "ʹ": "'", "´": "'", "″": "''"})
_INDEX = r"(?<=[^_])_\{{([^{{}}]+)\}}$|(?<=.)([₀-₉ᵢⱼₖ]+)$|{}$"
_LABEL_INDEX = re.compile(_INDEX.format(r"(?:(?<=[^_])_|(?<=\w)-(?=\d+$))([^\W_]+)"))
_WORD_INDEX = re.compile(_INDEX.format(r"(?:(?<=.)_|(?<=\*)-)(\d+|[a-z])"))
_TRACE = re.compile(r"t|e|_+|\*(?:[A-Z]+\*)?|<.+>|⟨.+⟩")
_WORD = re.compile(r"[^\W\d_A-Z]{2,}")
_NULL = re.compile(r"[ε∅Øø]|PRO|pro|Op|[+−±][^\W\d]\w*")
_FEATURE_LEAF = re.compile(r"\[[-+−±]\w+(?:,\s*[-+−±]?[\w=]+)*\]")
# After a label, this tells `NP[+wh]` and `T[past]` from `NP[Det the]`.
_FEATURES_BEGIN = re.compile(r"\[(?:[-+−±]\w+[,\]]|[\w*]+\s*[=:,]\s*[^\s\]]|\w+\](?=\s+[^\s\]]))")


class _Open(NamedTuple):
    shape: Shape
    offset: int


def read_tree(text: str) -> Sketch:
    text = re.sub(r"^\s*\\Tree\b", "", clean_text(text)).strip()
    if text[:1] not in ("[", "("):
        cause = "A tree begins with [ or (." if text else "There is no tree here."
        raise InputError(Problem(cause, f"Write one like this: {_EXAMPLE}", text=" ".join(text.split())))
    root = _Reader(text, has_labels=True).read()
    if not root.text and len(root.children) > 1 and any(_WORD.fullmatch(each.text) for each in root.children):
        root = _Reader(text, has_labels=False).read()  # as in [[the owl] [hoots]]
    if not any(shape.text not in ("", EMPTY) for shape in root.shapes()):
        raise InputError(Problem("These brackets are empty.", f"Write a tree like this: {_EXAMPLE}"))
    while not root.text and len(root.children) == 1 and root.children[0].kind == "node":  # the Penn Treebank's ( (S
        root = root.children[0]
    number_words(root)
    return fold_triangles(Sketch(root, _arrows(root)))


class _Reader:
    def __init__(self, text: str, has_labels: bool) -> None:
        self._has_labels = has_labels
        self.text, self.opening, self.closing = text, text[0], _CLOSING[text[0]]
        brackets = re.escape(self.opening + self.closing)
        self._item = re.compile(rf"[{brackets}]|[^\s{brackets}]+")
        self._name = re.compile(rf"[^\s{brackets}\[{{]*")
        self._suspect: _Open | None = None  # the first bracket with a phrase after a word, as in [Det the [N owl]

    def read(self) -> Shape:
        stack: list[_Open] = []
        at = 0
        while item := self._item.search(self.text, at):
            at = item.end()
            if stack and (leaf := _FEATURE_LEAF.match(self.text, item.start())):
                stack[-1].shape.children.append(Shape("silent", leaf[0], name=leaf[0]))
                at = leaf.end()
            elif item[0] == self.opening:
                label, at = self._label(at) if self._has_labels else ("", at)
                node = _node(label)
                if stack:
                    sisters = stack[-1].shape.children
                    if sisters and sisters[-1].kind != "node":
                        self._suspect = self._suspect or stack[-1]
                    sisters.append(node)
                stack.append(_Open(node, item.start()))
            elif item[0] != self.closing:
                stack[-1].shape.children.append(_leaf(item[0], stack[-1].shape))
            else:
                node = stack.pop().shape
                self._finish(node, self.text[item.start() - 1].isspace())
                if not stack:
                    self._refuse_rest(item.start())
                    return node
        raise self._unclosed(stack)

    def _label(self, at: int) -> tuple[str, int]:
        """A label runs to the next space or bracket, but its features may hold both."""
        start = end = item.start() if (item := self._item.search(self.text, at)) else at
        while name := self._name.match(self.text, end):
            end = name.end()
            mark = self.text[end : end + 1]
            if mark not in ("[", "{") or (
                mark == self.opening and not (end > start and _FEATURES_BEGIN.match(self.text, end))
            ):
                break
            end = _end_of_group(self.text, end) or end + 1
        return self.text[start:end], end

    def _finish(self, node: Shape, is_spaced: bool) -> None:
        if not node.children and (is_spaced or self.opening == "(" or node.index):
            node.children = [Shape("silent", EMPTY, name=EMPTY)]
        elif len(node.children) == 1 and (only := node.children[0]).kind == "node" and not only.children:
            # LaTeX's forest puts a word in brackets of its own: [N [owls]].
            is_word = only.name and (only.name == "I" or not only.name.isupper())
            node.children = [_leaf(only.name, node) if is_word else only]

    def _refuse_rest(self, last: int) -> None:
        if rest := self._item.search(self.text.rstrip(".,;"), last + 1):
            if rest[0] == self.closing:
                raise self._error(rest.start(), "closes nothing.", f"Take it out, or add the {self.opening} for it.")
            if self.text.count(self.closing) > self.text.count(self.opening):
                remedy = f"Take out one {self.closing} here or before it, or add a missing {self.opening}."
            else:
                remedy = f"Give one tree, with one pair of brackets round all of it: {_EXAMPLE}"
            raise self._error(last, "ends the tree, but more follows.", remedy)

    def _unclosed(self, stack: list[_Open]) -> InputError:
        shape, offset = self._suspect or stack[-1]
        whose = f"the {printable(shape.text[:30])}" if shape.text else "its phrase"
        remedy = f"Add {self.closing} where {whose} ends."
        if len(stack) > 1:
            remedy += f" In all, {len(stack):,} {self.closing} are missing."
        elif not self._suspect:
            remedy += " If it has one, a bracket inside it lacks its own."
        return self._error(offset, "seems never to be closed." if self._suspect else "is never closed.", remedy)

    def _error(self, offset: int, fault: str, remedy: str) -> InputError:
        start, end = max(0, offset - CONTEXT_SHOWN), offset + CONTEXT_SHOWN
        before, after = (
            printable(re.sub(r"\s+", " ", part)) for part in (self.text[start:offset], self.text[offset:end])
        )
        before, after = "... " * bool(start) + before.lstrip(), after + " ..." * (end < len(self.text))
        cause = f"The {self.text[offset]} at character {offset + 1:,} of the tree {fault}"
        return InputError(Problem(cause, f"  {' ' * display_width(before)}^\n  {remedy}", text=before + after))


def _end_of_group(text: str, start: int) -> int:
    """Just after the bracket that closes this one; 0 if none does."""
    depth, opening = 0, text[start]
    for mark in re.compile(f"[{re.escape(opening + _CLOSING[opening])}]").finditer(text, start, start + 5000):
        depth += 1 if mark[0] == opening else -1
        if not depth:
            return mark.end()
    return 0


def _unescaped(text: str) -> str:
    return _ESCAPE.sub(lambda found: _ESCAPED[found[0]], text)


def _split_index(text: str, pattern: re.Pattern[str]) -> tuple[str, str]:
    found = pattern.search(text)
    return (text[: found.start()], "".join(found.groups("")).translate(_LOWERED)) if found else (text, "")


def _node(label: str) -> Shape:
    is_triangle = label.startswith("^")
    label = re.sub(r"^\.(?=\w)", "", label.removeprefix("^"))  # LaTeX's qtree writes [.NP
    label, features = label if label in _ESCAPED else _unescaped(label), ""
    if (found := re.search(r"(?<=[^_])[\[{]", label)) and (end := _end_of_group(label, found.start())):
        label, features = label[: found.start()] + label[end:], f"[{label[found.start() + 1 : end - 1]}]"
    name = label.translate(_PRIMES)
    text, index = _split_index(name, _LABEL_INDEX)
    return Shape("node", text, index, re.sub(r",(?=\S)", ", ", features), name=name, is_triangle=is_triangle)


def _leaf(typed: str, mother: Shape) -> Shape:
    name = _unescaped(typed)
    text, index = _split_index(name, _WORD_INDEX)
    # Without an index, "e" is Italian, "*" is times and "<unk>" is a word.
    is_sure = bool(index or mother.index) or mother.name == "-NONE-" or not re.fullmatch("[e*_]|<.*", text)
    is_trace = is_sure and bool(_TRACE.fullmatch(text))
    is_silent = is_trace or mother.name == "-NONE-" or _NULL.fullmatch(text)
    return Shape("silent" if is_silent else "word", text, index, name=name, is_trace=is_trace)


def _arrows(root: Shape) -> list[Arrow]:
    """A trace points to the nearest place above it that has its index, so a chain gets an arrow for each step."""
    shapes = root.shapes()
    order = {shape: number for number, shape in enumerate(shapes)}
    last, depth, mothers = dict(order), {root: 0}, {}
    top = {root: root}  # the highest node that dominates nothing else
    for shape in shapes:
        for child in shape.children:
            mothers[child], depth[child] = shape, depth[shape] + 1
            top[child] = top[shape] if len(shape.children) == 1 else child
    for shape in reversed(shapes):
        last[shape] = last[shape.children[-1]] if shape.children else last[shape]
    places: dict[str, dict[Shape, None]] = defaultdict(dict)  # by index
    for shape in shapes:
        if shape.index:
            places[shape.index][top[shape]] = None
    traces = {top[shape]: shape for shape in shapes if shape.is_trace}

    def dominates(upper: Shape, lower: Shape) -> bool:
        return order[upper] <= order[lower] <= last[upper]

    def distance(place: Shape, source: Shape) -> tuple[int, int] | None:
        if dominates(place, source):
            return None
        if dominates(mothers[place], source) and (place not in traces or order[place] < order[source]):
            return -depth[place], abs(order[place] - order[source])
        return None if place in traces else (1, order[place])

    arrows = []
    for group in places.values():
        for source in filter(traces.__contains__, group):
            if ranked := [(far, order[place]) for place in group if (far := distance(place, source))]:
                arrows.append(Arrow(traces[source], shapes[min(ranked)[1]].leaves()))
    return arrows
