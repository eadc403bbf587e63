"""Sums over all the paths of a sparse weighted graph: the least solution of x = b + Ax, in log space.

This is Gaussian elimination. Taking a node out of the graph joins each edge into it with each edge out of it. Nodes
with few such pairs go first, which keeps the graph sparse, and nodes that are not neighbours go at the same time.
"""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

Floats = NDArray[np.float64]
Indices = NDArray[np.intp]

# Weights that were written to sum to 1 can fall short of it by rounding.
NEARLY_ONE = -1e-13


class Edges(NamedTuple):
    """Parallel arrays: x[target] gets weight × x[source]."""

    source: Indices
    target: Indices
    log_weight: Floats

    def only(self, chosen: NDArray[np.bool_] | Indices) -> "Edges":
        return Edges(self.source[chosen], self.target[chosen], self.log_weight[chosen])

    def turned(self) -> "Edges":
        return Edges(self.target, self.source, self.log_weight)


def joined(*parts: Edges) -> Edges:
    return Edges(*map(np.concatenate, zip(*parts, strict=True)))


def log_times(first: Floats, second: Floats) -> Floats:
    """Nothing times infinity is nothing."""
    with np.errstate(invalid="ignore"):
        return np.fmax(first + second, -np.inf)


def log_sums(groups: Indices, logs: Floats, size: int) -> Floats:
    """The log of each group's sum. Several times quicker than `np.logaddexp.at`."""
    peaks = np.full(size, -np.inf)
    np.maximum.at(peaks, groups, logs)
    peaks[np.isinf(peaks)] = 0
    with np.errstate(divide="ignore", over="ignore"):
        peaks += np.log(np.bincount(groups, np.exp(logs - peaks[groups]), size))
    return peaks


class _Round(NamedTuple):
    nodes: Indices
    loops: Floats  # for each node, the weight of going round its loop any number of times
    entering: Edges
    leaving: Edges


class Paths:
    """Built once for a graph, and then quick for any b."""

    def __init__(self, size: int, edges: Edges) -> None:
        self.size = size
        self._rounds: list[_Round] = []
        edges = edges.only(edges.log_weight > -np.inf)
        while len(edges.source):
            edges = self._take_out_some(self._merged(edges))

    def sums(self, log_starts: Floats) -> Floats:
        """For each node, all the paths that end there, each times the b of its first node; inf where that diverges."""
        values = log_starts.copy()
        for nodes, loops, _, leaving in self._rounds:
            _pass_along(leaving, values)
            values[nodes] = log_times(values[nodes], loops)
        for elimination in reversed(self._rounds):
            _pass_along(elimination.entering, values)
        return values

    def _merged(self, edges: Edges) -> Edges:
        """One edge for each pair of nodes, in order of source."""
        pairs = edges.source * self.size + edges.target
        order = pairs.argsort(kind="stable")  # quick, as most are in order already
        is_new = np.diff(pairs[order], prepend=-1) > 0
        weights = log_sums(is_new.cumsum() - 1, edges.log_weight[order], int(is_new.sum()))
        return edges.only(order[is_new])._replace(log_weight=weights)

    def _take_out_some(self, edges: Edges) -> Edges:
        is_loop = edges.source == edges.target
        loops, links = edges.only(is_loop), edges.only(~is_loop)
        ins, outs = (np.bincount(ends, minlength=self.size) for ends in (links.target, links.source))
        # Ties are broken by a scrambled order, so that a long chain goes in a few rounds.
        cost = ins * outs + np.arange(self.size) * 0.6180339887498949 % 1
        chosen = np.ones(self.size, bool)
        chosen[np.where(cost[links.source] > cost[links.target], links.source, links.target)] = False

        own = loops.only(chosen[loops.source])
        stars = np.zeros(self.size)
        stars[own.source] = np.inf
        finite = own.only(own.log_weight < NEARLY_ONE)
        stars[finite.source] = -np.log(-np.expm1(finite.log_weight))

        entering, leaving = links.only(chosen[links.target]), links.only(chosen[links.source])
        leaving = leaving._replace(log_weight=leaving.log_weight + stars[leaving.source])
        counts = outs[entering.target]
        before = entering.only(np.arange(len(counts)).repeat(counts))
        offsets = leaving.source.searchsorted(entering.target) - counts.cumsum() + counts
        after = leaving.only(offsets.repeat(counts) + np.arange(counts.sum()))
        entering = entering._replace(log_weight=entering.log_weight + stars[entering.target])
        self._rounds.append(_Round(own.source, stars[own.source], entering, leaving))

        shortcuts = Edges(before.source, after.target, before.log_weight + after.log_weight)
        return joined(edges.only(~(chosen[edges.source] | chosen[edges.target])), shortcuts)


def _pass_along(edges: Edges, values: Floats) -> None:
    live = edges.only(values[edges.source] > -np.inf)
    np.logaddexp.at(values, live.target, live.log_weight + values[live.source])
