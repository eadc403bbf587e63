"""The weight of each symbol's trees, by their number of words: a CYK chart for a sentence of blanks."""

import math

import numpy as np

from pcyk.advice import Advice, Setting
from pcyk.engine.weights import Weights
from pcyk.errors import InputError, Problem
from pcyk.maths.linear import Floats, Indices, Paths, log_sums, log_times

# The table takes one step for each rule, length and split. This many take some seconds.
MOST_STEPS = 500_000_000
ALWAYS_ALLOWED, NEVER_MORE = 30, 5000  # words
NEGLIGIBLE = 1e-12


class LengthTable:
    """`total[length, symbol]` in logs, and `direct`, its part that does not begin with a unit step.

    The table ends before `longest` where longer sentences have no weight left to speak of.
    """

    def __init__(self, weights: Weights, longest: int) -> None:
        self.weights = weights
        affordable = math.isqrt(2 * MOST_STEPS // max(weights.size, len(weights.head)))
        affordable = min(max(affordable, ALWAYS_ALLOWED), NEVER_MORE)
        self.total, self.direct = np.empty((2, min(longest, affordable) + 1, weights.size))
        self.total[0] = weights.empty
        start, chains = weights.factored.start, Paths(weights.size, weights.steps.turned())
        length, so_far, whole = 0, weights.empty[start], weights.mass[start]
        while length < longest and so_far < whole - NEGLIGIBLE:
            length += 1
            if length > affordable:
                cause = f"Sentences of up to {longest:,} words take too long to weigh with this grammar."
                raise InputError(Problem(cause, Advice("Give a ", Setting("max_length"), f" of at most {affordable}.")))
            self.direct[length] = weights.any_word if length == 1 else self._joined(length)
            self.total[length] = chains.sums(self.direct[length])
            so_far = np.logaddexp(so_far, self.total[length, start])
        self.sentences = self.total[: length + 1, start]  # by length

    def splits(self, length: int, left: Indices, right: Indices) -> Floats:
        """[words in the left child - 1, pair]: the weight of these pairs of children over `length` words."""
        return log_times(self.total[1:length].take(left, 1), self.total[length - 1 : 0 : -1].take(right, 1))

    def _joined(self, length: int) -> Floats:
        weights = self.weights
        terms = self.splits(length, weights.left, weights.right)
        peaks = terms.max(0)
        peaks[np.isinf(peaks)] = 0
        terms -= peaks
        with np.errstate(divide="ignore", over="ignore"):
            by_rule = peaks + np.log(np.exp(terms, out=terms).sum(0))
        return log_sums(weights.head, weights.binary + by_rule, weights.size)
