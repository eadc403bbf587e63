"""Trees as labelled brackets, and as NLTK's objects."""

import re
from collections.abc import Callable
from functools import lru_cache
from typing import TYPE_CHECKING

from pcyk.draw.labels import Labeller, plain_label
from pcyk.engine.tree import Leaf, Node

if TYPE_CHECKING:
    import nltk

_FEATURES = re.compile(r"(?<=.)\[(.+)\]$")


def penn(tree: Node, label: Labeller = plain_label) -> str:
    """`(S (NP owls) (VP hoot))`, which `nltk.Tree.fromstring` reads."""
    return _bracket(tree, label, _penn_opening, _penn_word, ")")


def square(tree: Node, label: Labeller = plain_label) -> str:
    """`[S [NP owls] [VP hoot]]`, which tree-drawing sites read. Features go in braces."""
    return _bracket(tree, label, _square_opening, _square_word, "]")


def to_nltk(tree: Node, label: Labeller = plain_label) -> "nltk.Tree":
    from nltk import Tree

    root = Tree(label(tree), [])
    stack = [(tree, root)]
    while stack:
        node, copy = stack.pop()
        for child in node.children:
            if isinstance(child, Leaf):
                copy.append(child.text)
            else:
                copy.append(Tree(label(child), []))
                stack.append((child, copy[-1]))
    return root


def _bracket(
    tree: Node, label: Labeller, opening: Callable[[str], str], word: Callable[[str], str], closing: str
) -> str:
    # This runs on a million trees in a row, and a stack of its own is faster than Node.walk.
    parts = []
    stack: list[Node | Leaf | None] = [tree]
    while stack:
        item = stack.pop()
        if item is None:
            parts.append(closing)
        elif isinstance(item, Node):
            parts.append(opening(label(item)))
            if not item.children:
                parts.append(" ")
            stack.append(None)
            stack += item.children[::-1]
        else:
            parts.append(word(item.text))
    return "".join(parts)[1:]


def _unspaced(text: str) -> str:
    return "_".join(text.split())


@lru_cache(maxsize=4096)
def _penn_word(text: str) -> str:
    text = _unspaced(text).replace("(", "-LRB-").replace(")", "-RRB-")
    # NLTK takes a backslash that touches a bracket for an escape.
    return f" {text} " if text.endswith("\\") else f" {text}"


@lru_cache(maxsize=4096)
def _penn_opening(label: str) -> str:
    return " (" + _penn_word(label.replace(", ", ",")).strip()


def _square_word(text: str) -> str:
    return " " + _unspaced(text).replace("[", "-LSB-").replace("]", "-RSB-")


def _square_opening(label: str) -> str:
    return " [" + _square_word(_FEATURES.sub(r"{\1}", label).replace(", ", ",")).strip()
