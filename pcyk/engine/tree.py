"""Parse trees in the user's own categories. Nothing here recurses, so a tree may be of any depth."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from typing import TYPE_CHECKING, NamedTuple

from pcyk.grammar.model import GAP_FEATURES, Category, Rule

if TYPE_CHECKING:
    from pcyk.engine.meanings import Meaning


class Leaf(NamedTuple):
    text: str  # as typed
    position: int


@dataclass(eq=False, repr=False, slots=True)
class Node:
    """A constituent over the words from gap `start` to gap `end`. Trees share nodes: never change one."""

    category: Category
    start: int
    end: int
    children: tuple["Node | Leaf", ...]  # none in an empty constituent
    rules: tuple[Rule, ...] = ()  # the plain grammar's rules for this node and the helpers spliced into it

    def walk(self) -> Iterator[tuple["Node | Leaf", bool]]:
        """Left to right: (node, True) on entering a node or meeting a leaf, (node, False) on leaving a node."""
        stack: list[tuple[Node | Leaf, bool]] = [(self, True)]
        while stack:
            item, entering = stack.pop()
            yield item, entering
            if entering and isinstance(item, Node):
                stack.append((item, False))
                stack.extend([(child, True) for child in reversed(item.children)])

    def nodes(self) -> Iterator["Node"]:
        """Each constituent, parents first."""
        return (item for item, entering in self.walk() if entering and isinstance(item, Node))

    def words(self) -> list[str]:
        return [item.text for item, _ in self.walk() if isinstance(item, Leaf)]

    def __reduce__(self) -> tuple[object, tuple[object, ...]]:
        # pickle would recurse. The rules stay behind, as they would drag much of the grammar along.
        flat = [
            item if isinstance(item, Leaf) else (item.category, item.start, item.end, len(item.children))
            for item, entering in self.walk()
            if isinstance(item, Leaf) or not entering
        ]
        return _from_children_first, (flat,)


def _from_children_first(flat: list[Leaf | tuple[Category, int, int, int]]) -> Node | Leaf:
    stack: list[Node | Leaf] = []
    for item in flat:
        if isinstance(item, Leaf):
            stack.append(item)
        else:
            category, start, end, count = item
            first = len(stack) - count
            stack[first:] = [Node(category, start, end, tuple(stack[first:]))]
    return stack[0]


class Notation(NamedTuple):
    """How a tree is written on one line. An opening and a word each begin with a space."""

    opening: Callable[[Category], str]
    word: Callable[[str], str]
    closing: str
    nothing: str = " "  # inside an empty constituent


class Reading(NamedTuple):
    """A tree and its standing among the trees of its sentence."""

    rank: int  # from 1
    tree: Node
    log_prob: float | None  # natural log; None where the grammar has no weights
    share: float | None  # of the sentence's probability; None without weights, or where that sum diverges
    meaning: "Meaning | None" = None  # where the grammar has features that the chart leaves out
    gaps: tuple[str, ...] = GAP_FEATURES  # its grammar's

    def in_full(self, features: bool = True) -> "Reading":
        """With `features`, its tree has those too."""
        return self._replace(tree=self.meaning.tree) if features and self.meaning else self
