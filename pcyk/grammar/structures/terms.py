"""Lambda terms, which `nltk.sem` reads and reduces. It is imported when the first term has to be worked out."""

import re
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from functools import lru_cache
from typing import Any, TypeAlias

from pcyk.errors import PcykError
from pcyk.grammar.model import Compound, Kind, Rule
from pcyk.grammar.structures.values import everything_in, kind_of, members

Expression: TypeAlias = Any  # of nltk.sem.logic, which has no annotations

MOST_STEPS = 1_000  # of beta reduction, at one node
MOST_PARTS_VISITED = 50_000


class MeaningError(PcykError):
    """A meaning that cannot be worked out. Only the caller knows the rule."""


class Reduced(Compound):
    """A term that has been worked out, and need not be read again."""

    expression: Expression


class Logic:
    """A grammar's terms are formulas of predicate logic or, if any has a box such as ([x],[dog(x)]), of DRT."""

    def __init__(self, rules: Iterable[Rule]) -> None:
        values = {value for rule in rules for _, value in rule.lhs.features if isinstance(value, Compound)}
        sources = [each for value in values for each in everything_in(value) if kind_of(each) is Kind.TERM]
        self.has_boxes = any("[" in source for source in sources)
        self.names = set(re.findall(r"\w+", " ".join(sources)))

    def same(self, one: str, other: str) -> bool:
        """Terms may differ in the names of their bound variables."""
        if one == other or (kind := kind_of(one)) is None or kind is not kind_of(other):
            return one == other
        if kind is Kind.TERM:
            return bool(self.expression(one) == self.expression(other))
        ones, others = members(one), members(other)
        return kind is Kind.TUPLE and len(ones) == len(others) and all(map(self.same, ones, others))

    def expression(self, value: str) -> Expression:
        if isinstance(value, Reduced):
            return value.expression
        if isinstance(value, Compound) and value.kind is not Kind.TERM:
            raise MeaningError(f"{value[:60]} is put into a term, but is not a term itself.")
        return self.reduce(read_term(value.source if isinstance(value, Compound) else value, self.has_boxes))

    def applied(self, template: Compound, values: dict[str, str]) -> Reduced:
        """The term with these values for its variables."""
        from nltk.sem.logic import Variable

        expression = read_term(template.source, self.has_boxes)
        # A value may hold a variable that has the name of another of the template's, so those step aside first.
        with _bounded():
            for name in values:
                expression = expression.replace(Variable(name), read_term(name + "?", self.has_boxes))
            for name, value in values.items():
                expression = expression.replace(Variable(name + "?"), self.expression(value), alpha_convert=True)
            return as_value(self.reduce(expression))

    def reduce(self, expression: Expression) -> Expression:
        with _bounded():
            reduced = _Reduction().normal_form(expression)
            # Boxes are merged as they reduce, so NLTK does it again, now that it is known to end.
            return expression.simplify() if self.has_boxes else reduced


def as_value(expression: Expression) -> Reduced:
    source = str(expression)
    value = Reduced(f"<{source}>", Kind.TERM, source=source)
    value.expression = expression
    return value


@lru_cache(4096)
def read_term(source: str, has_boxes: bool = False) -> Expression:
    from nltk.sem.drt import DrtParser
    from nltk.sem.logic import LogicalExpressionException, LogicParser

    parsers = [DrtParser] if "[" in source else [DrtParser, LogicParser] if has_boxes else [LogicParser, DrtParser]
    reasons = []
    for parser in parsers:
        try:
            return parser().parse(source)
        except (LogicalExpressionException, AssertionError, ValueError, RecursionError) as error:
            reasons.append(" ".join(str(error).partition("\n")[0].split()))
    raise MeaningError(reasons[0])


class _Reduction:
    """NLTK's `simplify`, with its steps counted."""

    def __init__(self) -> None:
        from nltk.sem import logic

        self.logic, self.steps, self.visited = logic, 0, 0

    def normal_form(self, expression: Expression) -> Expression:
        while True:
            self.visited += 1
            if self.steps > MOST_STEPS or self.visited > MOST_PARTS_VISITED:
                raise MeaningError(f"The term does not reduce within {MOST_STEPS:,} steps, or grows too large.")
            if isinstance(expression, self.logic.AbstractVariableExpression):
                return expression
            if not isinstance(expression, self.logic.ApplicationExpression):
                return expression.visit_structured(self.normal_form, type(expression))
            function, argument = self.normal_form(expression.function), self.normal_form(expression.argument)
            if not isinstance(function, self.logic.LambdaExpression):
                return type(expression)(function, argument)
            self.steps += 1
            expression = function.term.replace(function.variable, argument, alpha_convert=True)


@contextmanager
def _bounded() -> Iterator[None]:
    try:
        yield
    except (RecursionError, ValueError):  # the second is NLTK's own limit on size
        raise MeaningError("The term does not reduce: it grows too large.") from None
    except (AssertionError, AttributeError, TypeError, NotImplementedError):
        raise MeaningError("The parts of the term do not fit together.") from None
