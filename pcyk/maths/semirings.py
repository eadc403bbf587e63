"""One recurrence answers several questions, by changing what "plus" and "times" mean (Goodman 1999).

`times` joins the parts of one tree and `plus` joins alternative trees. `star(x)` is 1 + x + x·x + ...: the value of
going round a cycle any number of times.
"""

import math
import operator
from collections.abc import Callable
from dataclasses import dataclass, replace
from typing import Any, TypeAlias

import numpy as np
from numpy.typing import NDArray

Value: TypeAlias = Any  # a log-probability, or a number of trees
Values: TypeAlias = NDArray[Any]


class _Infinite:
    """Infinitely many. `math.inf` will not do, as a big enough integer cannot be multiplied by a float."""

    def __add__(self, other: object) -> "_Infinite":
        return self

    __radd__ = __mul__ = __rmul__ = __add__


INFINITE = _Infinite()


@dataclass(frozen=True, eq=False)
class Semiring:
    zero: Value
    one: Value
    weigh: Callable[[float], Value]  # from a rule's weight
    add: Callable[[Value, Value], Value]  # `plus` and `times` on single values
    multiply: Callable[[Value, Value], Value]
    star: Callable[[Value], Value]
    plus: np.ufunc
    times: np.ufunc
    dtype: type = float
    unbounded: bool = True  # infinity may occur, and must not be multiplied by zero
    # A quick stand-in for an exact semiring takes its tables from that one, through `convert`.
    exact: "Semiring | None" = None
    convert: Callable[[Values], Values] = np.asarray

    def array(self, values: list[Value]) -> Values:
        """An array of values that were worked out in the exact semiring."""
        return self.convert(np.array(values, (self.exact or self).dtype))


def _log_add(first: float, second: float) -> float:
    high, low = (first, second) if first > second else (second, first)
    return high if math.isinf(high) else high + math.log1p(math.exp(low - high))


def _log_star(log_weight: float) -> float:
    # Weights that were written to sum to 1 can fall short of it by rounding.
    return math.inf if log_weight > -1e-13 else -math.log(-math.expm1(log_weight))


def _as_floats(counts: Values) -> Values:
    return np.array([math.inf if count is INFINITE else min(count, 10**300) for count in counts], float)


BEST = Semiring(-math.inf, 0.0, math.log, max, operator.add, lambda _: 0.0, np.maximum, np.add, unbounded=False)
"""The log-probability of the best tree. No weight is above 1, so a cycle never helps."""

SUM = Semiring(-math.inf, 0.0, math.log, _log_add, operator.add, _log_star, np.logaddexp, np.add)
"""The log of all the trees' probabilities together."""

COUNT = Semiring(0, 1, lambda _: 1, operator.add, operator.mul, lambda _: INFINITE, np.add, np.multiply, object)
"""The number of trees, as a Python integer or INFINITE."""

SCALED_SUM = replace(SUM, zero=0.0, one=1.0, plus=np.add, times=np.multiply, unbounded=False, exact=SUM, convert=np.exp)
"""SUM without logs: several times quicker, as long as the words are rescaled and nothing under- or overflows."""

ROUGH_COUNT = replace(COUNT, dtype=float, exact=COUNT, convert=_as_floats)
"""COUNT in floats, which is exact below 2**53."""


def tempered_sum(power: float) -> Semiring:
    """SUM with every weight raised to a power."""
    return replace(SUM, weigh=lambda weight: power * math.log(weight))
