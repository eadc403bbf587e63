"""What sets apart two trees that have the same constituents over the same words."""

from collections import Counter
from typing import Literal, NamedTuple

from pcyk.engine.tree import Node
from pcyk.grammar.model import Category


class Difference(NamedTuple):
    """Each side is a node, or None if that tree has nothing to set against the other's.

    "empty": the nodes have an empty child called `name`. "features": they have other features. "layers": one tree
    repeats or reorders nodes over the same words. "helpers": only hidden categories differ.
    """

    kind: Literal["empty", "features", "layers", "helpers"]
    first: Node | None = None
    second: Node | None = None
    name: str = ""


def difference_between(first: Node, second: Node) -> Difference:
    holders = [_empty_children(tree) for tree in (first, second)]
    counts = [Counter(key for key, _ in each) for each in holders]
    if counts[0] != counts[1]:
        surplus = [counts[0] - counts[1], counts[1] - counts[0]]
        name = next(iter(surplus[0] or surplus[1]))[0]
        parents = (
            next((parent for key, parent in each if key[0] == name and key in extra), None)
            for each, extra in zip(holders, surplus, strict=True)
        )
        return Difference("empty", next(parents), next(parents), name)
    ones, others = list(first.nodes()), list(second.nodes())
    if list(map(_place, ones)) != list(map(_place, others)):
        return Difference("layers")
    unlike = [(one, other) for one, other in zip(ones, others, strict=True) if one.category != other.category]
    if not unlike:
        return Difference("helpers")
    return Difference("features", *min(reversed(unlike), key=lambda pair: pair[0].end - pair[0].start))


def telling_features(category: Category, other: Category) -> Category:
    return category._replace(features=tuple(each for each in category.features if each not in other.features))


def _place(node: Node) -> tuple[str, int, int]:
    return node.category.name, node.start, node.end


def _empty_children(tree: Node) -> list[tuple[tuple[str, str, int, int], Node]]:
    """Each empty child of a node that covers words: its name with its parent's place, and the parent."""
    return [
        ((child.category.name, *_place(parent)), parent)
        for parent in tree.nodes()
        if parent.start < parent.end
        for child in parent.children
        if isinstance(child, Node) and child.start == child.end
    ]
