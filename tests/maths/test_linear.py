import math

import numpy as np
import pytest

from pcyk.maths.linear import Edges, Paths, log_sums


def sums(size, edges, starts):
    sources, targets, logs = zip(*edges, strict=True)
    graph = Paths(size, Edges(np.array(sources), np.array(targets), np.array(logs, float)))
    return graph.sums(np.array([starts.get(node, -math.inf) for node in range(size)]))


@pytest.mark.parametrize("seed", range(20))
def test_agrees_with_a_dense_solve(seed):
    rng = np.random.default_rng(seed)
    size = int(rng.integers(1, 40))
    sources, targets = rng.integers(size, size=(2, 3 * size))
    weights = 0.95 * rng.random(3 * size) / np.bincount(sources)[sources]
    matrix, starts = np.eye(size), rng.random(size)
    np.subtract.at(matrix, (targets, sources), weights)
    found = Paths(size, Edges(sources, targets, np.log(weights))).sums(np.log(starts))
    assert np.exp(found) == pytest.approx(np.linalg.solve(matrix, starts), rel=1e-12)


def test_only_what_a_runaway_cycle_reaches_is_infinite():
    edges = [(0, 1, 0), (1, 2, 0), (2, 1, 0), (2, 3, 0), (4, 5, -1)]
    assert sums(6, edges, {0: 0.0}).tolist() == [0, math.inf, math.inf, math.inf, -math.inf, -math.inf]
    assert sums(6, edges, {4: 0.0}).tolist() == [-math.inf] * 4 + [0, -1]


def test_a_long_ring_does_not_underflow():
    size = 20_000
    found = sums(size, [(node, (node + 1) % size, -2) for node in range(size)], {0: 0.0})
    assert found == pytest.approx(-2.0 * np.arange(size))


def test_log_sums_of_empty_tiny_and_infinite_groups():
    found = log_sums(np.array([1, 1, 2, 2, 3]), np.array([-2000, -2000, math.inf, 900, -math.inf]), 4)
    assert found.tolist() == pytest.approx([-math.inf, -2000 + math.log(2), math.inf, -math.inf])
