"""Which rules compete for weight, and the maximization step of inside-outside."""

from collections import defaultdict

import numpy as np

from pcyk.grammar.formats.weights import SUM_TOLERANCE
from pcyk.grammar.model import Category, Grammar
from pcyk.maths.graphs import Numbering, grouped
from pcyk.maths.linear import Floats

SMALLEST_WEIGHT = 1e-300  # below this, a weight is 0
_ROUNDING = 1e-9


class Rivals:
    """Without features, a group of rivals is a category's rules, and comes to weigh 1.

    With them, weights may sum to 1 for each left side, for each name, or for each value of a feature. Left sides are
    rivals if they are in all the same such sums, and their group keeps its total, so every sum stays 1.
    """

    def __init__(self, grammar: Grammar) -> None:
        of_lemmas = set(grammar.lemmas.rules() if grammar.lemmas else ())
        totals: defaultdict[Category, float] = defaultdict(float)
        for rule in grammar.rules:
            if rule not in of_lemmas:
                totals[rule.lhs] += rule.weight
        keys: dict[Category, object] = {}
        alone = []
        for sides in grouped(totals, lambda lhs: (lhs.name, lhs.role)).values():
            keys |= _groups_of({lhs: totals[lhs] for lhs in sides})
            alone += sides if len(sides) == 1 else []
        groups: Numbering[object] = Numbering([None])  # the lemmas' rules, which do not change
        self._group = np.array([0 if rule in of_lemmas else groups.number(keys[rule.lhs]) for rule in grammar.rules])
        written = np.array([rule.weight for rule in grammar.rules])
        sums = self._sums(written)
        self._proportions = written / sums[self._group]
        self._total = np.where(sums > 1 - SUM_TOLERANCE, 1.0, sums)  # [group]
        self._total[[groups.number(keys[lhs]) for lhs in alone]] = 1.0
        # From a sum above 1, the first round could only lose likelihood.
        too_heavy = (sums[self._group] > 1 + _ROUNDING) & (self._group > 0)
        self.first_weights: Floats = np.where(too_heavy, self._proportions, written)
        self._written = written

    def _sums(self, values: Floats) -> Floats:
        return np.bincount(self._group, values).astype(float)

    def best_weights(self, uses: Floats, prior: float) -> Floats:
        """A group that no tree uses stays as it was written."""
        used = self._sums(uses)[self._group]
        learns = (used > 0) & (self._group > 0)
        shares = (uses + prior * self._proportions) / np.where(learns, used + prior, 1.0)
        weights = np.where(learns, np.minimum(1.0, shares * self._total[self._group]), self._written)
        return np.where(learns & (weights < SMALLEST_WEIGHT), 0.0, weights)


def _groups_of(totals: dict[Category, float]) -> dict[Category, object]:
    """For the left sides of one name, a key that is the same for rivals."""
    sums: defaultdict[object, float] = defaultdict(float)
    for lhs, total in totals.items():
        for part in (None, *lhs.features):
            sums[part] += total
    ones = {part for part, total in sums.items() if abs(total - 1) <= SUM_TOLERANCE}
    within = {lhs: frozenset(ones.intersection((None, *lhs.features))) for lhs in totals}
    is_whole = {lhs: total >= 1 - SUM_TOLERANCE and not within[lhs] for lhs, total in totals.items()}
    strays = sum(total for lhs, total in totals.items() if not within[lhs] and not is_whole[lhs])
    return {
        lhs: lhs if is_whole[lhs] or (not within[lhs] and strays > 1) else (lhs.name, lhs.role, within[lhs])
        for lhs in totals
    }
