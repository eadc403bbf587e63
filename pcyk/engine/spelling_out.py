"""Every tree of a forest as text, in the order that kbest.py finds them, but with no search and no tree built.

Where all the derivations are wanted, a vertex can rank its own at once: each edge's, with every rank of each child,
sorted by loss. A *batch* of trees is then written in two passes. Downwards, each vertex learns which of its
derivations the batch uses. Upwards, it writes each of those once, from its children's texts.
"""

from collections import Counter
from collections.abc import Iterator
from itertools import accumulate, pairwise
from typing import NamedTuple

import numpy as np

from pcyk.engine.budget import NUMBER, Budget, Meter
from pcyk.engine.kbest import Edge, Vertex
from pcyk.engine.rows import Indices
from pcyk.engine.tree import Notation
from pcyk.grammar.model import Role
from pcyk.limits import MEGABYTE

BATCH_SIZE = 4 * MEGABYTE  # characters
COPIES_OF_A_BATCH = 12  # in the texts of the vertices, and in letters of several bytes


class _Ranked(NamedTuple):
    """A vertex's derivations are numbered by edge, and then by the children's ranks."""

    firsts: list[int]  # [edge]: its first number
    numbers: Indices  # [rank]
    longest: int  # characters, at least one for each node
    is_whole: bool  # each derivation gives one shown node, and nothing beside it


_Request = tuple[Vertex, slice]  # a run of the texts that a vertex is asked for


class SpellingOut:
    """For a forest without cycles."""

    def __init__(self, root: Vertex, tokens: tuple[str, ...], notation: Notation, budget: Budget) -> None:
        self._root, self._tokens, self._notation, self._budget = root, tokens, notation, budget
        self._ranked: dict[Vertex, _Ranked] = {}  # children first
        self._meter = Meter(budget)
        losses: dict[Vertex, np.ndarray] = {}  # [rank]
        stack = [root]
        while stack:
            vertex = stack[-1]
            while vertex.more_edges():
                pass
            if missing := [child for edge in vertex.edges for child in edge.children if child not in losses]:
                stack += missing
            elif stack.pop() not in losses:
                losses[vertex] = self._rank(vertex, losses)
        _, _, self.longest, self.is_whole = self._ranked[root]

    def batches(self) -> Iterator[list[str]]:
        count = len(self._ranked[self._root].numbers)
        step = max(1, int(min(BATCH_SIZE, self._budget.room() / COPIES_OF_A_BATCH) // self.longest))
        return (self._texts(np.arange(first, min(count, first + step))) for first in range(0, count, step))

    def _rank(self, vertex: Vertex, losses: dict[Vertex, np.ndarray]) -> np.ndarray:
        by_edge, longest, is_whole = [], 0, True
        for edge in vertex.edges:
            sums = np.array([edge.loss])
            for child in edge.children:
                sums = np.add.outer(sums, losses[child]).ravel()
            by_edge.append(sums)
            below = sum(self._ranked[child].longest for child in edge.children)
            before, after = self._around(vertex, edge)
            longest = max(longest, 1 + len(before) + below + len(after))
            is_whole &= bool(after) or (len(edge.children) == 1 and self._ranked[edge.children[0]].is_whole)
        own = np.concatenate(by_edge)
        self._meter.add(2 * NUMBER * len(own))
        numbers = own.argsort(kind="stable")
        self._ranked[vertex] = _Ranked(list(accumulate(map(len, by_edge), initial=0)), numbers, longest, is_whole)
        return own.take(numbers)

    def _around(self, vertex: Vertex, edge: Edge) -> tuple[str, str]:
        """What an edge writes before and after its children."""
        rule, notation = edge.rule, self._notation
        word = notation.word(self._tokens[vertex.start]) if rule and rule.rhs and not edge.children else ""
        if rule and rule.lhs.role is Role.SHOWN:
            return notation.opening(rule.lhs) + word, notation.closing
        return word, ""

    def _texts(self, ranks: Indices) -> list[str]:
        asked, sizes = {self._root: [ranks]}, Counter[Vertex]()

        def ask(child: Vertex, ranks: Indices) -> _Request:
            asked.setdefault(child, []).append(ranks)
            sizes[child] += len(ranks)
            return child, slice(sizes[child] - len(ranks), sizes[child])

        plans = []
        for vertex, (firsts, numbers, _, _) in reversed(self._ranked.items()):
            if vertex in asked:
                used, answers = np.unique(numbers.take(np.concatenate(asked.pop(vertex))), return_inverse=True)
                ways = []
                for edge, first, run in zip(vertex.edges, firsts, pairwise(used.searchsorted(firsts)), strict=False):
                    if len(own := used[slice(*run)] - first):
                        is_binary = len(edge.children) == 2
                        ranks_of = np.divmod(own, len(self._ranked[edge.children[1]].numbers)) if is_binary else [own]
                        ways.append((edge, list(map(ask, edge.children, ranks_of))))
                plans.append((vertex, ways, answers))

        texts: dict[Vertex, list[str]] = {}

        def collect(child: Vertex, run: slice) -> list[str]:
            sizes[child] -= run.stop - run.start
            return (texts[child] if sizes[child] else texts.pop(child))[run]

        for vertex, ways, answers in reversed(plans):
            written = []
            for edge, requests in ways:
                written += self._joined(vertex, edge, [collect(*request) for request in requests])
            texts[vertex] = np.array(written, object).take(answers).tolist()
        return texts[self._root]

    def _joined(self, vertex: Vertex, edge: Edge, children: list[list[str]]) -> list[str]:
        before, after = self._around(vertex, edge)
        if vertex.start == vertex.end and after:
            insides = map("".join, zip(*children, strict=True)) if children else [""]
            return [before + (inside or self._notation.nothing) + after for inside in insides]
        if len(children) == 2:
            return [f"{before}{left}{right}{after}" for left, right in zip(*children, strict=True)]
        return [f"{before}{only}{after}" for only in children[0]] if children else [before + after]
