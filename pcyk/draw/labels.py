"""What to write at a tree's nodes, and which nodes set one tree apart from the others."""

from collections import defaultdict
from collections.abc import Callable, Hashable, Sequence
from typing import TypeAlias

from pcyk.engine.tree import Node
from pcyk.grammar.model import SLASH

Labeller: TypeAlias = Callable[[Node], str]
Constituent: TypeAlias = tuple[str, int, int]  # a category's name, and the gaps where it starts and ends

# A node's place in its tree, counted parents first, and the name of one of its features.
_Slot: TypeAlias = tuple[int, str]


def plain_label(node: Node) -> str:
    return node.category.name


def full_label(node: Node) -> str:
    return str(node.category) if node.category.features else node.category.name


def constituent(node: Node) -> Constituent:
    return node.category.name, node.start, node.end


def differing(trees: Sequence[Node]) -> set[Constituent]:
    """The constituents that some of the trees have and others lack."""
    sets = [{constituent(node) for node in tree.nodes()} for tree in trees]
    return set.union(*sets) - set.intersection(*sets) if sets else set()


def label_trees(trees: Sequence[Node], features: bool = False) -> list[Labeller]:
    """A labeller for each tree: plain names, but with the features that tell apart trees which would look alike."""
    if features:
        return [full_label] * len(trees)
    labellers: list[Labeller] = [plain_label] * len(trees)
    if len(trees) < 2 or not _have_features(trees):
        return labellers
    nodes = [list(tree.nodes()) for tree in trees]
    alike: dict[Hashable, list[int]] = defaultdict(list)
    for index, tree_nodes in enumerate(nodes):
        alike[tuple((*constituent(node), len(node.children)) for node in tree_nodes)].append(index)
    for group in alike.values():
        if slots := _telling_slots([nodes[index] for index in group]):
            for index in group:
                labellers[index] = _labeller(nodes[index], slots)
    return labellers


def _have_features(trees: Sequence[Node]) -> bool:
    """Trees share most of their nodes, and each is looked at once."""
    seen = set(trees)
    stack = list(trees)
    while stack:
        node = stack.pop()
        if node.category.features:
            return True
        for child in node.children:
            if isinstance(child, Node) and child not in seen:
                seen.add(child)
                stack.append(child)
    return False


def _telling_slots(trees: list[list[Node]]) -> list[_Slot]:
    """Few features that tell trees of one shape apart, chosen greedily: the one that tells most, first."""
    if len(trees) < 2:
        return []
    values: dict[_Slot, list[str | None]] = {}  # a value for each tree
    for place, nodes in enumerate(zip(*trees, strict=True)):
        if len({node.category.features for node in nodes}) > 1:
            features = [dict(node.category.features) for node in nodes]
            for name in sorted({name for found in features for name in found}):
                values[place, name] = [found.get(name) for found in features]
    chosen: list[_Slot] = []
    looks = [0] * len(trees)  # trees with the same number still look the same

    def merit(slot: _Slot) -> tuple[int, bool, int, int]:
        # Of equals, take a node that already shows a feature, then the one nearest the words.
        place, node = slot[0], trees[0][slot[0]]
        told_apart = len(set(zip(looks, values[slot], strict=True)))
        return told_apart, any(place == other for other, _ in chosen), node.start - node.end, place

    while values:
        best = max(values, key=merit)
        if merit(best)[0] == len(set(looks)):
            break
        numbers: dict[tuple[int, str | None], int] = {}
        looks = [numbers.setdefault(pair, len(numbers)) for pair in zip(looks, values.pop(best), strict=True)]
        chosen.append(best)
    return chosen


def _labeller(nodes: list[Node], slots: list[_Slot]) -> Labeller:
    names: dict[Node, set[str]] = defaultdict(set)
    for place, name in slots:
        names[nodes[place]].add(name)

    def label(node: Node) -> str:
        if node not in names:
            return node.category.name
        shown = tuple(feature for feature in node.category.features if feature[0] in (SLASH, *names[node]))
        return str(node.category._replace(features=shown))

    return label
