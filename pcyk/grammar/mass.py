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

from pcyk.grammar.analysis import categories_of
from pcyk.grammar.model import Category, Grammar
from pcyk.maths.graphs import components, is_cyclic
from pcyk.maths.linear import Edges, Floats, Paths, log_sums

T = TypeVar("T", bound=Hashable)

# A Newton step can cost the cube of the number of unknowns, so large systems get more plain rounds first.
FEW_UNKNOWNS, FEW_ROUNDS, MANY_ROUNDS = 200, 5, 2000
NEWTON_STEPS = 500
SETTLED, ROUNDING = 5e-16, 1e-14
RUNAWAY = 1e100  # as a log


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
        with np.errstate(over="ignore"):
            while rounds > 0 or logs.min() == -np.inf:
                previous, logs = logs, log_sums(self.heads, self._log_terms(logs), self.size)
                rounds -= 1
                if logs.max() > RUNAWAY:
                    return np.full(self.size, np.inf)
                if previous.min() > -np.inf and _is_rounding(logs - previous, logs, SETTLED):
                    break
            else:
                logs = self._newton(logs)
        return np.zeros(self.size) if self._is_one(logs) else logs

    def _log_terms(self, logs: Floats) -> Floats:
        terms: Floats = self.constants + np.bincount(self.term, logs[self.unknown], len(self.heads))
        return terms

    def _slopes(self, log_terms: Floats, logs: Floats) -> Edges:
        """How fast each head grows with each unknown, both measured in their present values."""
        heads = self.heads[self.term]
        return Edges(self.unknown, heads, log_terms[self.term] - logs[heads])

    def _newton(self, logs: Floats) -> Floats:
        """Every step goes up and stays below the least solution. Where there is none, some step is infinite."""
        for _ in range(NEWTON_STEPS):
            terms = self._log_terms(logs)
            growth = log_sums(self.heads, terms, self.size) - logs
            if _is_rounding(growth, logs, SETTLED):
                break
            with np.errstate(divide="ignore"):
                shortfall = growth + np.log(-np.expm1(-growth.clip(0)))
            step = Paths(self.size, self._slopes(terms, logs)).sums(shortfall)
            if step.max() == np.inf:
                return logs if _is_rounding(growth, logs, ROUNDING) else np.full(self.size, np.inf)
            logs = logs + np.logaddexp(0, step)
        return logs

    def _is_one(self, logs: Floats) -> bool:
        """Where the weights sum to 1, the root at 1 may be double, and then only half the digits found are right."""
        sums = log_sums(self.heads, self.constants, self.size)
        if np.abs(logs).max() > 1e-3 or np.abs(sums).max() > ROUNDING:
            return False
        if np.abs(logs).max() < 1e-12:
            return True
        # 1 is the least root unless a symbol has, on average, more than one child like itself.
        ones = np.zeros(self.size)
        return bool(Paths(self.size, self._slopes(self.constants - 1e-12, ones)).sums(ones).max() < np.inf)


def _is_rounding(growth: Floats, logs: Floats, tolerance: float) -> bool:
    return bool(growth.max() < tolerance * max(1.0, np.abs(logs).max()))
