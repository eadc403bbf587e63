"""The k best derivations, lazily: algorithm 3 of Huang and Chiang (2005), "Better k-best parsing".

A *vertex* is a chart entry, and its *edges* are the ways to build it from other vertices. A derivation picks an edge
and a rank for each of that edge's children. The next best derivation of a vertex is always a neighbour of one already
found: the same edge with one child a rank worse, or the next edge with its children at their best. Neighbours wait in
a heap, and a child's next derivation is only looked for when a neighbour needs it.

This also works on cycles, provided that first edges alone never lead round one: a derivation then only waits for the
successors of its own, smaller, parts.

Derivations are ordered by their *loss*, the log-probability that they give up against the vertex's best. Losses only
grow, even with rounding. Equal losses go by edge and then by ranks, so ties break the same way in every run.
"""

import heapq
from collections.abc import Callable, Iterator
from typing import NamedTuple

from pcyk.grammar.model import Rule

DEPARTURES_PER_VERTEX = 4


class Edge(NamedTuple):
    loss: float
    children: tuple["Vertex", ...]
    rule: Rule | None  # None where the edge only passes its child on


Derivation = tuple[float, int, tuple[int, ...]]  # loss, which edge, each child's rank counted from 0
_BEST: list[Derivation] = [(0.0, 0, (0,) * children) for children in range(3)]
_MOVABLE = [(), (0,), (0, 1)]  # by the number of children


class Vertex:
    """A symbol over a span. Subclasses say what its edges are."""

    __slots__ = ("candidates", "derivations", "edges", "end", "exhausted", "start", "symbol")

    def __init__(self, symbol: int, start: int, end: int) -> None:
        self.symbol, self.start, self.end = symbol, start, end
        self.edges: list[Edge] = []
        self.derivations: list[Derivation] = []
        self.candidates: list[Derivation] = []
        self.exhausted = False

    def more_edges(self) -> bool:
        """Append at least one more edge to `edges`, best first, unless there are no more."""
        return False

    def edge(self, index: int) -> Edge | None:
        return self.edges[index] if index < len(self.edges) or self.more_edges() else None

    def derivation(self, rank: int) -> Derivation:
        """One that is known to exist. Every vertex has a best one, which costs no search."""
        if not self.derivations:
            if not self.edges:
                self.more_edges()
            self.derivations.append(_BEST[len(self.edges[0].children)])
        return self.derivations[rank]


def lazy_kth_best(root: Vertex, rank: int, on_found: Callable[[], None]) -> Derivation | None:
    """The derivation of this rank, counted from 0, if there are so many. A stack stands in for recursion.

    `on_found` is called for each derivation that a vertex gains on the way.
    """
    stack = [(root, rank)]
    while stack:
        vertex, wanted = stack[-1]
        if not vertex.derivations:
            vertex.derivation(0)
        if wanted < len(vertex.derivations) or vertex.exhausted:
            stack.pop()
        elif needed := _lazy_next(vertex):
            stack.append(needed)
        else:
            on_found()
    return root.derivations[rank] if rank < len(root.derivations) else None


def _lazy_next(vertex: Vertex) -> tuple[Vertex, int] | None:
    """Find one more derivation, or name a child's derivation that must be found first."""
    _, index, ranks = vertex.derivations[-1]
    edge_loss, children, _ = vertex.edges[index]
    # A rank moves only while those after it are 0, so that no derivation is reached twice.
    movable = _MOVABLE[len(ranks)] if len(ranks) < 2 or not ranks[1] else (1,)
    for place in movable:
        child = children[place]
        if ranks[place] + 1 >= len(child.derivations) and not child.exhausted:
            return child, ranks[place] + 1

    for place in movable:
        if (rank := ranks[place] + 1) < len(children[place].derivations):
            if len(ranks) == 1:
                moved: tuple[int, ...] = (rank,)
                loss = edge_loss + children[0].derivations[rank][0]
            else:
                moved = (ranks[0], rank) if place else (rank, ranks[1])
                loss = edge_loss + children[0].derivations[moved[0]][0] + children[1].derivations[moved[1]][0]
            heapq.heappush(vertex.candidates, (loss, index, moved))
    if not any(ranks) and (edge := vertex.edge(index + 1)):
        heapq.heappush(vertex.candidates, (edge.loss, index + 1, _BEST[len(edge.children)][2]))
    if vertex.candidates:
        vertex.derivations.append(heapq.heappop(vertex.candidates))
    else:
        vertex.exhausted = True
    return None


def single_departures(root: Vertex, most: int) -> Iterator[Vertex]:
    """Stand-ins for the root, least loss first. The best derivation of each takes another edge at one vertex."""
    tree: list[tuple[Vertex, int, int]] = [(root, -1, 0)]  # vertex, its parent's index here, its place under the parent
    departures = []
    for index, (vertex, _, _) in enumerate(tree):
        vertex.derivation(0)
        # Empty trees can be exponentially large, and say nothing about the words.
        children = enumerate(vertex.edges[0].children)
        tree += [(child, index, place) for place, child in children if child.start < child.end]
        for rank in range(1, DEPARTURES_PER_VERTEX + 1):
            if (edge := vertex.edge(rank)) is None:
                break
            departures.append((edge.loss, index, rank))
    for _, index, rank in heapq.nsmallest(most, departures):
        edge = tree[index][0].edges[rank]
        while True:
            vertex, index, place = tree[index]
            stand_in = Vertex(vertex.symbol, vertex.start, vertex.end)
            stand_in.edges.append(edge)
            if index < 0:
                break
            edge = tree[index][0].edges[0]
            edge = edge._replace(children=(*edge.children[:place], stand_in, *edge.children[place + 1 :]))
        yield stand_in
