"""From a derivation in the normal form back to a tree in the user's own categories."""

from pcyk.engine.kbest import Vertex
from pcyk.engine.tree import Leaf, Node
from pcyk.errors import LimitError
from pcyk.grammar.model import Category, Role, Rule
from pcyk.limits import Limits

# What a derivation gives its parent: shown nodes, the rules of hidden ones, and how many nodes lie beneath.
Piece = tuple[tuple[Node | Leaf, ...], tuple[Rule, ...], int]

MOST_PIECES_KEPT = 200_000
PIECES_PER_MEGABYTE = 200  # which take a tenth of it


class Restorer:
    """A helper's children are spliced into its parent. Trees share the subtrees that they have in common."""

    def __init__(self, tokens: tuple[str, ...], limits: Limits) -> None:
        self.tokens, self.limits = tokens, limits
        self._most_pieces = min(MOST_PIECES_KEPT, PIECES_PER_MEGABYTE * limits.memory)
        self.pieces: dict[tuple[Vertex, int], Piece] = {}

    def tree(self, root: Vertex, rank: int, start_symbol: Category) -> Node:
        if len(self.pieces) > self._most_pieces:
            self.pieces.clear()
        children, rules, size = self._piece(root, rank)
        if size > self.limits.rules:
            raise LimitError(f"A tree of this sentence has {size:,} nodes, most of them empty.", "rules", size)
        if len(children) != 1 or isinstance(children[0], Leaf):
            # A hidden start symbol has no parent to be spliced into.
            return Node(start_symbol, root.start, root.end, children, rules)
        top = children[0]
        return Node(top.category, top.start, top.end, top.children, rules + top.rules) if rules else top

    def _piece(self, root: Vertex, root_rank: int) -> Piece:
        pieces, stack = self.pieces, [(root, root_rank)]
        while stack:
            vertex, rank = key = stack[-1]
            _, index, ranks = vertex.derivations[rank] if vertex.derivations else vertex.derivation(rank)
            _, children, rule = vertex.edges[index]
            parts = []
            for part in zip(children, ranks, strict=False):
                if (piece := pieces.get(part)) is None:
                    stack.append(part)
                    break
                parts.append(piece)
            else:
                stack.pop()
                pieces[key] = parts[0] if rule is None else self._apply(rule, vertex, parts)
        return pieces[root, root_rank]

    def _apply(self, rule: Rule, vertex: Vertex, parts: list[Piece]) -> Piece:
        children: tuple[Node | Leaf, ...] = ()
        rules: tuple[Rule, ...] = (rule,)
        size = 1
        for nodes, hidden_rules, part_size in parts:
            size += part_size
            if size <= self.limits.rules:
                children, rules = children + nodes, rules + hidden_rules
        if rule.rhs and not parts:
            children = (Leaf(self.tokens[vertex.start], vertex.start),)
        if rule.lhs.role is Role.SHOWN:
            return (Node(rule.lhs, vertex.start, vertex.end, children, rules),), (), size
        return children, rules, size
