"""What the written rules can make of one node's daughters, with any helpers and empty constituents between them.

Nested values are taken apart into flat ones, which can miss a clash. So a node that passes here may yet be wrong.
"""

from collections import defaultdict
from collections.abc import Collection, Sequence
from functools import lru_cache
from typing import NamedTuple

from pcyk.engine.parser import Engine
from pcyk.grammar.compile.instances import bind
from pcyk.grammar.compile.repeats import spell_out_marks
from pcyk.grammar.model import Category, Features, Marked, Role, Rule, Symbol, Word
from pcyk.grammar.structures.paths import Flattening

Daughter = Collection[Category | Word]  # all that it can be


class _Begun(NamedTuple):
    rule: int
    dot: int
    start: int
    end: int
    bound: Features


class LocalRules:
    def __init__(self, engine: Engine) -> None:
        self._flattening = Flattening(engine.grammar) if engine.grammar.structured else None
        grammar = spell_out_marks(self._flattening.grammar() if self._flattening else engine.grammar, engine.limits)
        self.start, self._lemmas = grammar.start, engine.grammar.lemmas
        self.rules = [Rule(rule.lhs, _right_side(rule), 1.0, rule.line) for rule in grammar.rules]
        self.labels = {rule.lhs.name for rule in self.rules if rule.lhs.role is Role.SHOWN}
        self._by_first: dict[object, list[int]] = defaultdict(list)
        for number, rule in enumerate(self.rules):
            self._by_first[_key(rule.rhs[0]) if rule.rhs else None].append(number)

    def mothers(self, daughters: Sequence[Daughter]) -> list[Category]:
        """The shown categories that one rule makes of exactly these.

        This is a small bottom-up chart parser, in which a shown category with words in it goes no further.
        """
        mothers: dict[Category, None] = {}
        agenda: list[_Begun | tuple[Category | Word, int, int]] = []
        agenda += [(each, place, place + 1) for place, daughter in enumerate(daughters) for each in daughter]
        agenda += [_Begun(rule, 0, gap, gap, ()) for rule in self._by_first[None] for gap in range(len(daughters) + 1)]
        seen: set[object] = set()
        made: list[tuple[Category, Features, int, int]]
        waiting: dict[object, list[_Begun]] = defaultdict(list)
        whole: dict[object, list[tuple[Category | Word, int]]] = defaultdict(list)

        def advance(begun: _Begun, found: Category | Word, end: int) -> None:
            wanted, bound = self.rules[begun.rule].rhs[begun.dot], dict(begun.bound)
            if isinstance(wanted, Category) and isinstance(found, Category):
                pattern = tuple((name, bound.get(value, value)) for name, value in wanted.features)
                if (more := bind(pattern, dict(found.features))) is None:
                    return
                bound.update(more)
            agenda.append(_Begun(begun.rule, begun.dot + 1, begun.start, end, tuple(sorted(bound.items()))))

        for entry in agenda:
            if entry in seen:
                continue
            seen.add(entry)
            if not isinstance(entry, _Begun):
                found, start, end = entry
                whole[_key(found), start].append((found, end))
                starting = [_Begun(rule, 0, start, start, ()) for rule in self._by_first.get(_key(found), ())]
                for begun in (*starting, *waiting[_key(found), start]):
                    advance(begun, found, end)
                made = [(lhs, (), start, end) for lhs in self._listed_as(found)]
            elif entry.dot < len((rule := self.rules[entry.rule]).rhs):
                waiting[_key(rule.rhs[entry.dot]), entry.end].append(entry)
                for found, end in whole[_key(rule.rhs[entry.dot]), entry.end]:
                    advance(entry, found, end)
                continue
            else:
                made = [(rule.lhs, entry.bound, entry.start, entry.end)]
            for lhs, bound, start, end in made:
                values = ((name, dict(bound).get(value, value)) for name, value in lhs.features)
                head = lhs._replace(features=tuple(pair for pair in values if pair[1][0] != "?"))
                if head.role is not Role.SHOWN or start == end:
                    agenda.append((head, start, end))
                if head.role is Role.SHOWN and (start, end) == (0, len(daughters)):
                    mothers[head] = None
        return list(mothers)

    def _listed_as(self, word: Category | Word) -> list[Category]:
        rules = self._lemmas.rules_of(word.text) if self._lemmas and isinstance(word, Word) else []
        return [rule.lhs for rule in (map(self._flattening.rule, rules) if self._flattening else rules)]


local_rules = lru_cache(2)(LocalRules)


def _right_side(rule: Rule) -> tuple[Symbol, ...]:
    symbols: list[Symbol] = []
    for symbol in rule.rhs:
        assert not isinstance(symbol, Marked)
        symbols += map(Word, symbol.text.split()) if isinstance(symbol, Word) else [symbol]
    return tuple(symbols)


def _key(symbol: Symbol) -> object:
    return (symbol.name, symbol.role) if isinstance(symbol, Category) else symbol
