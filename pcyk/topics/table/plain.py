"""The table as a student would fill it in: only the categories that trees show, and no phrase with an open gap.

A helper's children are spliced into the back-pointers that lead to it, as they are in a tree. So a back-pointer can
have any number of children, and a word can be one of them.
"""

import math
from collections.abc import Iterator
from dataclasses import replace
from itertools import product

from pcyk.engine.forest import Forest
from pcyk.engine.parser import Engine
from pcyk.grammar.model import SLASH, Category, Role, Word
from pcyk.maths.graphs import components, grouped
from pcyk.topics.table.model import BackPointer, Child, Entry, Label, Span, Table
from pcyk.topics.table.reader import TIE_DIGITS, Place, TableReader

_NO_GAP = ("no", "none", "-")
_GAP_VALUES = ("gap", "stranded", "elided")  # of any feature, as in PP[kind=stranded]
_WORD = -1  # in place of a node

_Splices = dict[tuple[Place, ...], float]  # children that trees show, and the log-weight of all that joins them


def plain_table(engine: Engine, forest: Forest, *, features: bool = False) -> Table:
    reader = TableReader(engine, forest, features)
    full, symbols = reader.table(), reader.factored.symbols
    if all(each.role in (Role.SHOWN, Role.CHOICE) and not _has_gap(each, engine.grammar.gaps) for each in symbols):
        return full
    cells = _Splicer(reader, engine.grammar.gaps).cells()
    # The forest's grammar may have only the categories that these words can use.
    names = (Label(rule.lhs.name) for rule in engine.grammar.rules if rule.lhs.role is Role.SHOWN)
    used = {
        child.label for cell in cells.values() for each in cell for way in each.back_pointers for child in way.children
    }
    return replace(
        full,
        cells=cells,
        empties={label: empty for label, empty in full.empties.items() if label in used and not label.helper},
        rules={label: [] for label in names} | full.rules,
        is_plain=True,
    )


def _has_gap(category: Category, gaps: tuple[str, ...]) -> bool:
    return any(
        value.partition("_")[0] in _GAP_VALUES or (name.lower() in (*gaps, SLASH) and value not in _NO_GAP)
        for name, value in category.features
    )


class _Splicer:
    def __init__(self, reader: TableReader, gaps: tuple[str, ...]) -> None:
        self.reader, self.tokens = reader, reader.forest.sentence.tokens
        self.gapped = [_has_gap(each, gaps) for each in reader.factored.symbols]
        self.has_gaps = any(self.gapped)
        self.kept: set[Place] = set()  # those in a full parse, and those that can be built without a gap
        self.splices: dict[Place, _Splices] = {}

    def cells(self) -> dict[Span, list[Entry]]:
        cells = {span: self._cell(span) for span in self.reader.spans}
        return {span: entries for span, entries in cells.items() if entries}

    def _cell(self, span: Span) -> list[Entry]:
        reader, ways = self.reader, self.reader.ways[span]
        below = {node: [c[0] for way in ways[node] for c in way.children if c[1:] == span] for node in ways}
        for group in components(below):  # children first
            for _ in group:  # enough rounds to pass along any chain within a cycle
                if not [place for node in group if self._update(place := (node, *span))]:
                    break
        shown = [node for node in sorted(ways) if (node, *span) in self.kept and self._is_shown((node, *span))]
        by_label = grouped(shown, lambda node: reader.label((node, *span)))
        return [self._entry(label, nodes, span) for label, nodes in by_label.items()]

    def _update(self, place: Place) -> bool:
        """Whether it has found anything new."""
        node, span = place[0], place[1:]
        in_parse = node in self.reader.in_parse[span]
        if self.gapped[self.reader.symbol(place)] and not in_parse:
            return False
        known = self.splices.setdefault(place, {})
        found = list(self._spliced(place, in_parse))
        self.reader.spend(len(found))
        before = dict(known)
        for children, weight in found:
            known[children] = max(weight, known.get(children, -math.inf))
        if known:
            self.kept.add(place)
        return known != before

    def _spliced(self, place: Place, in_parse: bool) -> Iterator[tuple[tuple[Place, ...], float]]:
        for way in self.reader.ways[place[1:]][place[0]]:
            if not way.children:
                yield ((_WORD, *place[1:]),), way.log_weight
                continue
            options = [self._options(child, in_parse) for child in way.children]
            self.reader.spend(math.prod(map(len, options)))
            for parts in product(*(each.items() for each in options)):
                yield sum((children for children, _ in parts), ()), way.log_weight + sum(own for _, own in parts)

    def _options(self, place: Place, in_parse: bool) -> _Splices:
        """What a child stands for."""
        if place[1] == place[2]:
            if self.has_gaps and not in_parse and self._is_shown(place):
                return {}
            return {(place,): 0.0} if self._is_shown(place) else {(): self.reader.value(place)}
        if place not in self.kept:
            return {}
        return {(place,): 0.0} if self._is_shown(place) else self.splices[place]

    def _is_shown(self, place: Place) -> bool:
        return self.reader.roles[self.reader.symbol(place)] is Role.SHOWN

    def _entry(self, label: Label, nodes: list[int], span: Span) -> Entry:
        in_parse = self.reader.in_parse[span]
        ways = [
            (self._pointer(children, weight, node in in_parse), children)
            for node in nodes
            for children, weight in self.splices[node, *span].items()
        ]

        def merit(way: tuple[BackPointer, tuple[Place, ...]]) -> tuple[float, tuple[float, int]]:
            # As in the full table: among equals, the unit step whose child ranks highest cannot lead back here.
            own_cell = (self.reader.ranks[span][c[0]] for c in way[1] if c[1:] == span and c[0] != _WORD)
            return round(way[0].log_prob, TIE_DIGITS), next(own_cell, (math.inf, 0))

        ranked = (pointer for pointer, _ in sorted(ways, key=merit, reverse=True))
        alike = grouped(ranked, lambda pointer: tuple(child[:3] for child in pointer.children)).values()
        pointers = [same[0]._replace(in_parse=any(each.in_parse for each in same)) for same in alike]
        return Entry(label, pointers[0].log_prob, not in_parse.isdisjoint(nodes), pointers)

    def _pointer(self, places: tuple[Place, ...], weight: float, in_parse: bool) -> BackPointer:
        children = tuple(
            Child(Label(str(Word(self.tokens[place[1]]))), *place[1:], 0.0)
            if place[0] == _WORD
            else Child(self.reader.label(place), *place[1:], self.reader.value(place))
            for place in places
        )
        log_prob = weight + sum(child.log_prob for child in children)
        if [place[0] for place in places if place[1] < place[2]] == [_WORD]:
            return BackPointer((), log_prob, log_prob, in_parse)
        return BackPointer(children, weight, log_prob, in_parse)
