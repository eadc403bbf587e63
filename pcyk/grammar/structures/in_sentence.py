"""The instances that one sentence's words make, for a grammar whose features are too many to compile all at once.

This is a bottom-up chart parser that unifies, as NLTK's is. It only notes which instances each rule puts together.
The plain grammar of those has exactly the sentence's trees, and the engine counts and ranks them as always.
"""

from collections import defaultdict
from collections.abc import Collection, Sequence
from typing import NamedTuple

from pcyk.grammar.analysis import categories_of
from pcyk.grammar.model import Category, Grammar, Rule, Word
from pcyk.grammar.structures.graph import NO_FEATURES, Table
from pcyk.grammar.structures.instances import Pattern, Unifier


class _Edge(NamedTuple):
    """The first `dot` symbols of a rule, found from `start` to `end`."""

    rule: int
    dot: int
    start: int
    end: int
    binding: Table
    children: tuple[Category, ...]


class InSentence(Unifier):
    def plain_grammar(self, words: Sequence[Collection[str]]) -> Grammar:
        """`words` has the grammar's words that each token can be."""
        present = {Word(word) for each in words for word in each}
        rules = [rule for rule in self.grammar.rules if present >= {s for s in rule.rhs if isinstance(s, Word)}]
        patterns = [self.patterns_of(rule.lhs, categories_of(rule)) for rule in rules]
        self._bindings: dict[tuple[Pattern, Category], Table | None] = {}
        # Both go by a gap and a category's name.
        waiting: dict[object, list[_Edge]] = defaultdict(list)
        found: dict[object, dict[tuple[Category, int], None]] = defaultdict(dict)
        made: dict[tuple[int, tuple[Category, ...]], Category] = {}
        edges = [
            _Edge(rule, 0, gap, gap, NO_FEATURES, ()) for rule in range(len(rules)) for gap in range(len(words) + 1)
        ]

        def extend(edge: _Edge, child: Category, end: int) -> None:
            more = self._binding(patterns[edge.rule][len(edge.children)], child)
            if more is not None and (both := self.combined(edge.binding, more)) is not None:
                self._spend(1)
                edges.append(_Edge(edge.rule, edge.dot + 1, edge.start, end, both, (*edge.children, child)))

        seen = set()
        while edges:
            edge = edges.pop()
            if (key := (*edge[:4], edge.children)) in seen:
                continue
            seen.add(key)
            rule = rules[edge.rule]
            if edge.dot == len(rule.rhs):
                head = made[edge.rule, edge.children] = self.head(rule, edge.binding)
                if (head, edge.end) not in found[place := (edge.start, self.families[head])]:
                    found[place][head, edge.end] = None
                    for other in waiting[place]:
                        extend(other, head, edge.end)
            elif isinstance(symbol := rule.rhs[edge.dot], Category):
                waiting[wanted := (edge.end, (symbol.name, symbol.role))].append(edge)
                for child, end in found[wanted]:
                    extend(edge, child, end)
            elif edge.end < len(words) and symbol[0] in words[edge.end]:
                edges.append(edge._replace(dot=edge.dot + 1, end=edge.end + 1))
        return self._grammar_of(rules, made)

    def _binding(self, pattern: Pattern, child: Category) -> Table | None:
        if (pattern, child) not in self._bindings:
            self._bindings[pattern, child] = self.binding(pattern, child, dict(child.features))
        return self._bindings[pattern, child]

    def _grammar_of(self, rules: list[Rule], made: dict[tuple[int, tuple[Category, ...]], Category]) -> Grammar:
        for (number, children), head in sorted(made.items(), key=lambda item: item[0][0]):
            self.built.append((head, rules[number], [[child] for child in children]))
        start = self.grammar.start
        [pattern] = self.patterns_of(Category(""), [start])
        named = (each for each, family in self.families.items() if family == (start.name, start.role))
        return self.finished([], [each for each in named if self._binding(pattern, each) is not None])
