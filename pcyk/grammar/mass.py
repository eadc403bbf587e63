"""The total weight of all finite derivations from each symbol.

A symbol's total is the sum, over its rules, of the rule's weight times its children's totals. The answer is the
least solution of these equations. Plain iteration finds it for most grammars, but crawls on ones like
`S -> S S [0.5] | ε [0.5]`, so Newton's method finishes the job (Etessami and Yannakakis 2009).
"""

import math
from collections import defaultdict
from collections.abc import Hashable, Iterable, Sequence
from typing import TypeVar

import numpy as np
from numpy.typing import NDArray

from pcyk.grammar.analysis import categories_of
from pcyk.grammar.graphs import components, is_cyclic
from pcyk.grammar.model import Category, Grammar

T = TypeVar("T", bound=Hashable)
Floats = NDArray[np.float64]

# A Newton step costs the cube of the number of unknowns, so large systems get more plain rounds first.
FEW_UNKNOWNS, FEW_ROUNDS, MANY_ROUNDS = 200, 5, 3000
NEWTON_STEPS = 200
ROUNDING = 1e-14


def log_masses(grammar: Grammar) -> dict[Category, float]:
    """For each productive category, the log of the weight of all its finite trees; inf where that diverges."""
    return least_solution((rule.lhs, categories_of(rule), math.log(rule.weight)) for rule in grammar.rules)


def least_solution(terms: Iterable[tuple[T, Sequence[T], float]]) -> dict[T, float]:
    """Log totals from (head, children, log weight) terms. A symbol without a finite derivation is left out."""
    by_head = defaultdict(list)
    for head, children, log_weight in _finishing(list(terms)):
        by_head[head].append((children, log_weight))
    below = {head: [child for children, _ in own for child in children] for head, own in by_head.items()}
    totals: dict[T, float] = {}
    for component in components(below):
        place = {symbol: index for index, symbol in enumerate(component)}
        heads, unknowns, constants = [], [], []
        for symbol in component:
            for children, log_weight in by_head[symbol]:
                heads.append(place[symbol])
                unknowns.append([place[child] for child in children if child in place])
                constants.append(log_weight + sum(totals[child] for child in children if child not in place))
        if math.inf in constants:
            solution = [math.inf] * len(component)
        elif is_cyclic(component, below):
            solution = _Equations(heads, unknowns, constants).solve().tolist()
        else:
            solution = [float(np.logaddexp.reduce(constants))]
        totals.update(zip(component, solution, strict=True))
    return totals


def _finishing(terms: list[tuple[T, Sequence[T], float]]) -> list[tuple[T, Sequence[T], float]]:
    """The terms whose children all have a finite derivation."""
    missing = [len(children) for _, children, _ in terms]
    waiting = defaultdict(list)
    for index, (_, children, _) in enumerate(terms):
        for child in children:
            waiting[child].append(index)
    found = [head for head, children, _ in terms if not children]
    for symbol in found:
        for index in waiting.pop(symbol, ()):
            missing[index] -= 1
            if not missing[index]:
                found.append(terms[index][0])
    return [term for term, count in zip(terms, missing, strict=True) if not count]


class _Equations:
    """The equations of symbols that all depend on each other."""

    def __init__(self, heads: list[int], unknowns: list[list[int]], constants: list[float]) -> None:
        self.size = max(heads) + 1
        self.heads, self.constants = np.array(heads), np.array(constants)
        # One entry for each time that an unknown stands in a term.
        self.term = np.repeat(np.arange(len(heads)), [len(each) for each in unknowns])
        self.unknown = np.array([index for each in unknowns for index in each])

    def solve(self) -> Floats:
        logs = np.full(self.size, -np.inf)
        rounds = FEW_ROUNDS if self.size <= FEW_UNKNOWNS else MANY_ROUNDS
        with np.errstate(all="ignore"):
            while rounds > 0 or logs.min() == -np.inf:
                previous, logs = logs, self._next_round(logs)
                rounds -= 1
                if logs.max() == np.inf:
                    return np.full(self.size, np.inf)
                if np.array_equal(previous, logs):
                    break
            else:
                logs = self._newton(logs)
            # Where the weights sum to 1 and none is lost, the root may be double, and then only half its digits are right.
            ones = np.zeros(self.size)
            if np.abs(logs).max() < 1e-7 and np.abs(self._next_round(ones)).max() < ROUNDING:
                return ones
        return logs

    def _log_terms(self, logs: Floats) -> Floats:
        return self.constants + np.bincount(self.term, logs[self.unknown], len(self.heads))

    def _next_round(self, logs: Floats) -> Floats:
        totals = np.full(self.size, -np.inf)
        np.logaddexp.at(totals, self.heads, self._log_terms(logs))
        return totals

    def _newton(self, logs: Floats) -> Floats:
        """Each step is taken relative to the present values, so that none of them leaves log space."""
        for _ in range(NEWTON_STEPS):
            terms = np.exp(self._log_terms(logs) - logs[self.heads])
            shortfall = np.bincount(self.heads, terms) - 1
            noise = ROUNDING * max(1.0, np.abs(logs).max())
            if np.abs(shortfall).max() < noise / 20:
                return logs
            slopes = np.eye(self.size)
            np.subtract.at(slopes, (self.heads[self.term], self.unknown), terms[self.term])
            try:
                step = np.linalg.solve(slopes, shortfall)
            except np.linalg.LinAlgError:
                step = np.full(self.size, np.nan)
            # Towards a finite solution every step goes up. One that does not is rounding, or there is no solution.
            if not (step.max() > 0 and step.min() > -1e-9 and step.max() < 1e13):
                return logs if np.abs(shortfall).max() < noise else np.full(self.size, np.inf)
            logs = logs + np.log1p(step)
        return logs if np.abs(shortfall).max() < noise else np.full(self.size, np.inf)
