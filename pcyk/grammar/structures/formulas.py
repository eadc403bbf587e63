"""A meaning as people read it, the scopes that its stored quantifiers allow, and when two meanings are the same."""

import re
from collections.abc import Hashable, Iterator
from itertools import chain, count
from typing import NamedTuple

from pcyk.grammar.model import Compound, Features, Kind
from pcyk.grammar.structures.terms import Expression, Logic, as_value
from pcyk.grammar.structures.values import kind_of, members

_SIGNS = {"<->": "↔", "->": "→", "!=": "≠", "&": "∧", "|": "∨", "-": "¬"}
_BINDERS = {"\\": "λ", "all ": "∀", "exists ": "∃", "iota ": "ι"}
_NOTATION = re.compile(r"(\\|\b(?:all|exists|iota) )([\w ]+)\.|<->|->|!=|[&|-]")
# NLTK numbers the variables that it renames, from a counter that runs as long as Python does.
_RENAMED = re.compile(r"(?<![\w?@])(?:z|F|e0)[0-9]+\b")
_NAMES_TO_GIVE = {"z": "xyzwuv", "F": "PQR", "e": "e"}


class Formula(NamedTuple):
    text: str  # in NLTK's syntax
    symbols: str


def feature_called(name: str, features: Features) -> str | None:
    """In any letter case."""
    return next((value for feature, value in features if feature.lower() == name), None)


def formula_of(value: str, logic: Logic) -> Formula:
    text, symbols = _in_nltk_syntax(value, logic), _in_symbols(value, logic)
    taken, names = set(re.findall(r"\w+", text)), {}
    for renamed in dict.fromkeys(_RENAMED.findall(text)):
        if renamed not in logic.names:
            letters = _NAMES_TO_GIVE[renamed[0]]
            candidates = chain(letters, (f"{letters[-1]}{number}" for number in count(1)))
            names[renamed] = next(name for name in candidates if name not in taken)
            taken.add(names[renamed])
    return Formula(*(_RENAMED.sub(lambda old: names.get(old[0], old[0]), each) for each in (text, symbols)))


def _in_nltk_syntax(value: str, logic: Logic) -> str:
    if kind_of(value) is Kind.TERM:
        return str(logic.expression(value))
    if kind_of(value) in (Kind.TUPLE, Kind.SET):
        return value[0] + ", ".join(_in_nltk_syntax(member, logic) for member in members(value)) + value[-1]
    return value.source if isinstance(value, Compound) and value.kind is Kind.TEXT else str(value)


def _in_symbols(value: str, logic: Logic) -> str:
    def symbol(match: re.Match[str]) -> str:
        return "".join(f"{_BINDERS[match[1]]}{name}." for name in match[2].split()) if match[1] else _SIGNS[match[0]]

    if not isinstance(value, Compound) or value.kind is Kind.TEXT:
        return _in_nltk_syntax(value, logic)
    if value.kind is Kind.TERM:
        return _NOTATION.sub(symbol, _in_nltk_syntax(value, logic))
    parts = [(name, _in_symbols(part, logic)) for name, part in value.parts]
    if value.kind is Kind.STRUCTURE:
        return f"[{', '.join(f'{name}={part}' for name, part in parts)}]"
    if value.kind is Kind.TUPLE and parts and Kind.TERM not in map(kind_of, members(value)):
        return " ".join(part for _, part in parts if part)  # the words of a query, or of a translation
    return value[0] + ", ".join(part for _, part in parts) + value[-1] if parts or value[0] in "({" else str(value)


class Store(NamedTuple):
    """Cooper storage: a core with free variables, and for each of them a quantifier, kept as bo(quantifier, x)."""

    core: Expression
    operators: list[tuple[Expression, Expression]]

    def scopes(self, logic: Logic) -> Iterator[str]:
        """Each order of the quantifiers in which all variables get bound. The first is the order of the store."""
        from nltk.sem.logic import ApplicationExpression, LambdaExpression

        free = [quantifier.free() for quantifier, _ in self.operators]
        stack = [(self.core, tuple(range(len(free))), -1)]
        while stack:
            scope, left, taken = stack.pop()
            if taken >= 0:
                quantifier, variable = self.operators[taken]
                scope = logic.reduce(ApplicationExpression(quantifier, LambdaExpression(variable, scope)))
            if not left:
                yield as_value(scope)
            # The narrowest goes first. It cannot be one whose variable a quantifier outside it would mention.
            for index in left:
                outside = tuple(other for other in left if other != index)
                if not any(self.operators[index][1] in free[other] for other in outside):
                    stack.append((scope, outside, index))


def store_in(features: Features, logic: Logic) -> Store | None:
    """`CORE` and `STORE` (or `BO`) stand inside `SEM`, as in the NLTK book, or beside it."""
    sem = feature_called("sem", features)
    if isinstance(sem, Compound) and sem.kind is Kind.STRUCTURE:
        features = sem.parts
    core = feature_called("core", features) or ""
    stored = feature_called("store", features) or feature_called("bo", features) or ""
    if kind_of(core) is not Kind.TERM or kind_of(stored) not in (Kind.TUPLE, Kind.SET):
        return None
    operators = []
    for member in members(stored):
        operator = logic.expression(member) if kind_of(member) is Kind.TERM else None
        arguments = list(getattr(operator, "args", []))
        if len(arguments) != 2 or not re.fullmatch(r"[A-Za-z][0-9]*", str(arguments[1])):
            return None
        operators.append((arguments[0], arguments[1].variable))
    return Store(logic.expression(core), operators)


def essence(value: str, logic: Logic) -> Hashable:
    """Equal for formulas that differ only in bound variables, or in the order and grouping of "and" and "or"."""
    if kind_of(value) is Kind.TERM:
        return _essence(logic.expression(value), ())
    if isinstance(value, Compound) and value.parts:
        return value.kind, tuple((name, essence(part, logic)) for name, part in value.parts)
    return value


def _essence(expression: Expression, bound: tuple[object, ...]) -> str:
    from nltk.sem import drt, logic

    if isinstance(expression, logic.AbstractVariableExpression):
        variable = expression.variable
        return f"#{bound.index(variable)}" if variable in bound else variable.name
    if isinstance(expression, logic.VariableBinderExpression):
        bound = (expression.variable, *bound)
    elif isinstance(expression, drt.DRS):
        bound = (*expression.refs, *bound)
    parts, waiting = [], expression.visit(lambda part: part, list)
    is_unordered = isinstance(expression, logic.AndExpression | logic.OrExpression)
    for part in waiting:
        if is_unordered and type(part) is type(expression):
            waiting += [part.first, part.second]
        else:
            parts.append(_essence(part, bound))
    return f"{type(expression).__name__}{len(bound)}({' '.join(sorted(parts) if is_unordered else parts)})"
