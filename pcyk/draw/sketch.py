"""A tree as it goes on paper, with indices, triangles and arrows. Typed trees and parsed ones both become this."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Literal, NamedTuple

EMPTY = "ε"


@dataclass(eq=False, repr=False, slots=True)
class Shape:
    """A label or a leaf. A *silent* leaf is not pronounced: a trace, ∅ or [+past]."""

    kind: Literal["node", "word", "silent"]
    text: str
    index: str = ""
    features: str = ""  # with their brackets
    children: list["Shape"] = field(default_factory=list)
    name: str = ""  # a node's category, or a word, as the grammar would spell it
    start: int = 0  # the gaps between words where it starts and ends
    end: int = 0
    is_triangle: bool = False
    is_trace: bool = False
    is_highlighted: bool = False

    def walk(self) -> Iterator[tuple["Shape", bool]]:
        """Left to right: (shape, True) on entering it, and (shape, False) on leaving it."""
        stack = [(self, True)]
        while stack:
            shape, entering = stack.pop()
            yield shape, entering
            if entering:
                stack.append((shape, False))
                stack += [(child, True) for child in reversed(shape.children)]

    def shapes(self) -> list["Shape"]:
        """Mothers before their daughters, and leaves in order."""
        return [shape for shape, entering in self.walk() if entering]

    def leaves(self) -> list["Shape"]:
        return [shape for shape in self.shapes() if not shape.children]

    def words(self) -> list[str]:
        return [shape.text for shape in self.shapes() if shape.kind == "word"]


class Arrow(NamedTuple):
    trace: Shape
    filler: list[Shape]  # the leaves of the phrase that it points to


class Sketch(NamedTuple):
    root: Shape
    arrows: list[Arrow]


def number_words(root: Shape) -> None:
    position = 0
    for shape, entering in root.walk():
        if entering:
            shape.start = position
            position += shape.kind == "word"
        else:
            shape.end = position


def fold_triangles(sketch: Sketch) -> Sketch:
    """A triangle keeps only its leaves. An index inside it goes to the last leaf of its phrase."""
    pointed_at = {filler[0] for _, filler in sketch.arrows if all(leaf.text == EMPTY for leaf in filler)}
    stack = [sketch.root]
    while stack:
        shape = stack.pop()
        if not shape.is_triangle or not shape.children:
            shape.is_triangle = False
            stack += shape.children
            continue
        for inner in shape.shapes()[1:]:
            inner.is_triangle = False
            if inner.children and inner.index:
                last = inner.leaves()[-1]
                last.index = last.index or inner.index
        leaves = shape.leaves()
        shape.children = [leaf for leaf in leaves if leaf.text != EMPTY or leaf.index or leaf in pointed_at] or leaves
    shown = set(sketch.root.leaves()) if sketch.arrows else set()
    arrows = (Arrow(trace, [leaf for leaf in filler if leaf in shown]) for trace, filler in sketch.arrows)
    return Sketch(sketch.root, [arrow for arrow in arrows if arrow.filler])


def with_primes(label: str, prime: str) -> str:
    """N' as it is printed. The tag '' of a treebank stays a quotation mark."""
    return re.sub(r"(?<=\w)'+(?!\w)", lambda found: prime * len(found[0]), label)


def brackets(root: Shape, pair: str = "[]") -> str:
    """As it would be typed, in square or round brackets."""
    is_square = pair == "[]"
    escapes = str.maketrans({"[": "-LSB-", "]": "-RSB-"} if is_square else {"(": "-LRB-", ")": "-RRB-"})
    parts = []
    for shape, entering in root.walk():
        if not entering:
            parts.append(pair[1] * (shape.kind == "node"))
            continue
        index = shape.index and (
            f"_{shape.index}" if re.fullmatch(r"\d+|[a-z]", shape.index) else f"_{{{shape.index}}}"
        )
        text = "_".join((shape.text + index + shape.features).replace(", ", ",").split())
        if shape.kind == "node":
            text = re.sub(r"(?<=.)\[(.+)\]", r"{\1}", text) if is_square else text
            parts.append(f" {pair[0]}{'^' * shape.is_triangle}{text.translate(escapes)}")
        else:
            parts.append(" " + ("" if text == EMPTY else text.translate(escapes) if shape.kind == "word" else text))
    return "".join(parts)[1:]
