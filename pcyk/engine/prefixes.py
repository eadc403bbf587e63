"""Exact prefix probabilities (Stolcke 1995).

In any tree, one path leads from the root down to a given word. What hangs to the left of that path covers the words
before it, and is in the chart. What hangs to the right can be anything, so it counts with its total weight. The path
is summed from the top: `predicted[gap][A]` is the weight of all the ways down to an A that begins at that gap.

A step down goes either to a right child, over a finished left one, which is one of the chart's hooks; or to the child
that holds the first word, the *left corner*, which stays at the same gap. Left recursion allows any number of the
second kind in a row, so their sum takes one linear solve at each gap.
"""

import math

import numpy as np

from pcyk.engine.forest import Forest
from pcyk.engine.left_corners import LeftCorners
from pcyk.engine.weights import Weights
from pcyk.maths.linear import Edges, Paths, log_sums
from pcyk.maths.semirings import SUM


class Prefixes:
    """For a grammar whose total weight is finite."""

    def __init__(self, corners: LeftCorners, weights: Weights) -> None:
        mass, rule_count = weights.mass, len(weights.binary)
        self.log_total = float(mass[weights.factored.start])
        # Rules that are in no sentence's tree are left out, as their sums may be infinite.
        kept = corners.within(mass > -np.inf)
        self.used_rules = kept[:rule_count]
        # An empty right child is already part of that child's mass, and must not count again as a unit step.
        kept[rule_count:] &= np.array([step.empty is None or step.empty_first for step in weights.factored.steps], bool)
        log_weights = np.concatenate([weights.binary + mass[weights.right], weights.steps.log_weight])
        self.paths = Paths(weights.size, Edges(corners.parent, corners.first_child, log_weights).only(kept))

    def log_weights(self, forest: Forest) -> list[float]:
        """For each word, the log weight of all the finite sentences that begin with the words up to it."""
        compiled, length, size = forest.compiled, forest.layout.length, self.paths.size
        if not length:
            return []
        (widths, starts, rules), values = forest.chart(SUM).all_waiting_rules()
        prefixes = [-math.inf] * length
        wanted = np.full((length, size), -np.inf)  # [gap, symbol]: the ways down whose last step was to a right child
        wanted[:1, compiled.factored.start] = 0.0
        for gap, lexical in enumerate(forest.layout.lexical):
            predicted = self.paths.sums(wanted[gap])
            readings = [predicted[symbol] + math.log(rule.weight) for symbol, rule in lexical.items()]
            prefixes[gap] = float(np.logaddexp.reduce(readings))
            if prefixes[gap] == -math.inf:
                break
            here = (starts == gap).nonzero()[0]
            live = here[self.used_rules[rules[here]] & (predicted[compiled.head[rules[here]]] > -np.inf)]
            distinct, groups = np.unique((gap + widths[live]) * size + compiled.right[rules[live]], return_inverse=True)
            sums = log_sums(groups, predicted[compiled.head[rules[live]]] + values[live], len(distinct))
            np.logaddexp.at(wanted.ravel(), distinct, sums)
        return prefixes
