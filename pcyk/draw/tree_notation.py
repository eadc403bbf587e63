"""Trees as labelled brackets, and as NLTK's objects."""

import re
from collections.abc import Callable
from functools import lru_cache
from typing import TYPE_CHECKING, NamedTuple, cast

from pcyk.draw.labels import Labeller, plain_label
from pcyk.engine.tree import Leaf, Node

if TYPE_CHECKING:
    import nltk

_FEATURES = re.compile(r"(?<=.)\[(.+)\]$")
MOST_TEXTS_KNOWN, LONGEST_TEXT_KNOWN, MOST_PARTS_JOINED = 5000, 1000, 20


class Bracketing(NamedTuple):
    opening: Callable[[str], str]
    word: Callable[[str], str]
    closing: str

    def __call__(self, tree: Node, label: Labeller = plain_label, known: dict[Node, str] | None = None) -> str:
        """Trees share their nodes, so those with one labeller can share the texts that are `known`."""
        opening, word, closing = self
        if known and len(known) > MOST_TEXTS_KNOWN:
            known.clear()
        parts: list[str] = []
        stack: list[Node | Leaf | int] = [tree]  # a number says where the parts of the node under it begin
        while stack:
            item = stack.pop()
            if isinstance(item, int):
                node = cast(Node, stack.pop())
                parts.append(closing if node.children else " " + closing)
                if known is not None and len(parts) - item < MOST_PARTS_JOINED:
                    text = "".join(parts[item:])
                    if len(text) < LONGEST_TEXT_KNOWN:
                        known[node], parts[item:] = text, [text]
            elif isinstance(item, Leaf):
                parts.append(word(item.text))
            elif known and item in known:
                parts.append(known[item])
            else:
                stack += item, len(parts), *item.children[::-1]
                parts.append(opening(label(item)))
        return "".join(parts)[1:]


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


penn = Bracketing(_penn_opening, _penn_word, ")")
"""`(S (NP owls) (VP hoot))`, which `nltk.Tree.fromstring` reads."""

square = Bracketing(_square_opening, _square_word, "]")
"""`[S [NP owls] [VP hoot]]`, which tree-drawing sites read. Features go in braces."""
