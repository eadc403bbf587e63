"""Many trees in little memory: four bytes a node, where a `Node` takes about two hundred."""

from array import array
from collections.abc import Iterable, Iterator, Sequence
from typing import overload

from pcyk.engine.tree import Leaf, Node
from pcyk.grammar.model import Category
from pcyk.maths.graphs import Numbering


class PackedTrees(Sequence[Node]):
    """A tree is kept with its children first, and is built again whenever it is asked for. No node is empty."""

    def __init__(self, trees: Iterable[Node] = ()) -> None:
        self.word_count = 0
        self._kinds: Numbering[str | tuple[Category, int]] = Numbering([])  # a word, or a label and how many children
        self._nodes = array("I")
        self._ends = array("Q", [0])
        for tree in trees:
            self.append(tree)

    def append(self, tree: Node) -> None:
        self._nodes.extend(
            self._kinds.number(item.text if isinstance(item, Leaf) else (item.category, len(item.children)))
            for item, entering in tree.walk()
            if not entering or isinstance(item, Leaf)
        )
        self._ends.append(len(self._nodes))
        self.word_count += tree.end

    def extend(self, other: "PackedTrees") -> None:
        numbers, before = list(map(self._kinds.number, other._kinds.items)), len(self._nodes)
        self._nodes.extend(map(numbers.__getitem__, other._nodes))
        self._ends.extend(before + end for end in other._ends[1:])
        self.word_count += other.word_count

    def __len__(self) -> int:
        return len(self._ends) - 1

    def __iter__(self) -> Iterator[Node]:
        return map(self._tree, range(len(self)))

    @overload
    def __getitem__(self, index: int) -> Node: ...
    @overload
    def __getitem__(self, index: slice) -> list[Node]: ...
    def __getitem__(self, index: int | slice) -> Node | list[Node]:
        chosen = range(len(self))[index]
        return self._tree(chosen) if isinstance(chosen, int) else list(map(self._tree, chosen))

    def _tree(self, index: int) -> Node:
        stack: list[Node | Leaf] = []
        position = 0
        for kind in map(self._kinds.items.__getitem__, self._nodes[self._ends[index] : self._ends[index + 1]]):
            if isinstance(kind, str):
                stack.append(Leaf(kind, position))
                position += 1
            else:
                first = stack[-kind[1]]
                start = first.position if isinstance(first, Leaf) else first.start
                stack[-kind[1] :] = [node := Node(kind[0], start, position, tuple(stack[-kind[1] :]))]
        return node
