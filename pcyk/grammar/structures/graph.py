"""Unification, as NLTK's `FeatStruct` has it.

A feature structure is a graph of cells. Unifying two cells makes one forward to the other, so features that share a
cell stay tied even while it is unset. Between uses a graph is frozen to a *table*, which can be compared and hashed:
its cells in a fixed order, the root first.
"""

from collections import Counter
from collections.abc import Iterable
from typing import NamedTuple, TypeAlias

from pcyk.grammar.model import SLASH, Compound, Features, Kind, variables_in
from pcyk.grammar.structures.terms import Logic
from pcyk.grammar.structures.values import FALSE_UNLESS_GIVEN, is_variable, kind_of, reference, sequence, structure


class Cell:
    """Unset, or a value, or a structure with `arcs`. With both, the value is a term or a sum waiting for its parts."""

    __slots__ = ("arcs", "forward", "value")

    def __init__(self, value: str | None = None, arcs: dict[str, "Cell"] | None = None) -> None:
        self.value, self.arcs = value, arcs
        self.forward: Cell | None = None

    def found(self) -> "Cell":
        cell = self
        while cell.forward is not None:
            cell = cell.forward
        return cell


class Row(NamedTuple):
    value: str | None
    arcs: tuple[tuple[str, str | int], ...] | None  # each to a value, or to the number of a row


Table: TypeAlias = tuple[Row, ...]
NO_FEATURES: Table = (Row(None, ()),)


def build(features: Features, variables: dict[str, Cell]) -> Cell:
    """The graph of a category as written. `variables` are those of its rule, and gain any that are new."""
    tagged: dict[str, Cell] = {}

    def cell_of(value: str) -> Cell:
        if not isinstance(value, Compound):
            return variables.setdefault(value, Cell()) if is_variable(value) else Cell(value)
        if value.kind is Kind.REFERENCE:
            return tagged.setdefault(value.source, Cell())
        if value.kind is Kind.STRUCTURE:
            cell = tagged.setdefault(value.source, Cell()) if value.source else Cell()
            cell.arcs = {name: cell_of(part) for name, part in value.parts}
            return cell
        if value.kind is Kind.TERM and value.parts:
            return Cell(value, {name: variables.setdefault(name, Cell()) for name, _ in value.parts})
        return Cell(value, {name: cell_of(part) for name, part in value.parts} if any(variables_in(value)) else None)

    return Cell(None, {name: cell_of(value) for name, value in features})


def thaw(table: Table) -> Cell:
    cells = [Cell(row.value) for row in table]
    for cell, (_, arcs) in zip(cells, table, strict=True):
        if arcs is not None:
            cell.arcs = {name: cells[to] if isinstance(to, int) else Cell(to) for name, to in arcs}
    return cells[0]


def unify(first: Cell, second: Cell, logic: Logic) -> bool:
    """Make the two one. After a clash, both are spoiled."""
    pairs = [(first, second)]
    while pairs:
        one, other = pairs.pop()
        one, other = one.found(), other.found()
        if one is other:
            continue
        if one.value is None and one.arcs is None:
            one.forward = other
        elif other.value is None and other.arcs is None:
            other.forward = one
        elif one.value is None and other.value is None and one.arcs is not None and other.arcs is not None:
            other.forward = one
            for name in FALSE_UNLESS_GIVEN:
                if (name in one.arcs) != (name in other.arcs):
                    pairs.append((one.arcs.get(name) or other.arcs[name], Cell("-")))
            for name, cell in other.arcs.items():
                if (own := one.arcs.setdefault(name, cell)) is not cell:
                    pairs.append((own, cell))
        elif one.arcs is not None or other.arcs is not None or not logic.same(one.value or "", other.value or ""):
            return False
    return True


def freeze(root: Cell, logic: Logic) -> Table:
    """Terms and sums whose parts are all there are worked out. An unset feature that shares nothing is left out."""
    uses: Counter[Cell] = Counter()
    reached, tried = [root := root.found()], set[Cell]()
    for cell in reached:
        for arc in (cell.arcs or {}).values():
            to = arc.found()
            if to.value is not None and to.arcs is not None:
                _work_out(to, logic, tried)
            if to.value is None or to.arcs is not None:
                uses[to] += 1
                if uses[to] == 1:
                    reached.append(to)
    numbers, cells, rows = {root: 0}, [root], []
    for cell in cells:
        arcs: list[tuple[str, str | int]] = []
        for name in sorted(cell.arcs or ()):
            to = (cell.arcs or {})[name].found()
            if to.arcs is None and to.value is not None:
                arcs.append((name, to.value))
            elif to.arcs is not None or uses[to] > 1 or cell.value is not None or name == SLASH:
                if to not in numbers:
                    numbers[to] = len(cells)
                    cells.append(to)
                arcs.append((name, numbers[to]))
        rows.append(Row(cell.value, None if cell.arcs is None else tuple(arcs)))
    return tuple(rows)


def features_of(table: Table, logic: Logic) -> Features:
    """In NLTK's notation. Unset cells that are shared show as variables, and shared structures get numbers."""
    uses = Counter(to for row in table for _, to in row.arcs or () if isinstance(to, int))
    names: dict[int, str] = {}
    tags: dict[int, str] = {}
    unfinished: set[int] = set()

    def value_of(to: str | int) -> str:
        if not isinstance(to, int):
            return to
        value, arcs = table[to]
        if arcs is None or to in unfinished:
            return names.setdefault(to, f"?v{len(names) + 1}")
        if isinstance(value, Compound):
            unfinished.add(to)
            parts = _in_order(value, {name: value_of(part) for name, part in arcs})
            unfinished.remove(to)
            return _combined(value, parts, logic)
        if to in tags:
            return reference(tags[to])
        tag = tags.setdefault(to, str(len(tags) + 1)) if uses[to] > 1 else ""
        return structure([(name, value_of(part)) for name, part in arcs], tag)

    return tuple((name, value_of(to)) for name, to in table[0].arcs or ())


def _work_out(cell: Cell, logic: Logic, tried: set[Cell]) -> None:
    if cell in tried or cell.arcs is None or not isinstance(cell.value, Compound):
        return
    tried.add(cell)
    parts = {}
    for name, arc in cell.arcs.items():
        _work_out(part := arc.found(), logic, tried)
        if part.arcs is None and part.value is not None:
            parts[name] = part.value
        elif part.arcs is not None and part.value is None:
            parts[name] = structure(features_of(freeze(part, logic), logic))
        else:
            return
    cell.value, cell.arcs = _combined(cell.value, parts.items(), logic), None


def _in_order(value: Compound, parts: dict[str, str]) -> list[tuple[str, str]]:
    return [(name, parts[name]) for name, _ in value.parts]


def _combined(value: Compound, parts: Iterable[tuple[str, str]], logic: Logic) -> str:
    if kind_of(value) is Kind.TERM:
        return logic.applied(value, dict(parts))
    return sequence(value.kind, [part for _, part in _in_order(value, dict(parts))])
