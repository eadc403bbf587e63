"""Random grammars, and a naive parser to hold pcyk to. It uses no normal form, no NumPy and none of pcyk's engine."""

import heapq
import itertools
import math
import random
from functools import cache

from pcyk.engine.parser import Engine
from pcyk.grammar.model import Category, Grammar, Role, Rule, Word
from pcyk.grammar.reading import read_grammar


def engine_for(text, **options):
    """Rules as the tests write them: `;` separates lines."""
    return Engine(read_grammar(text.replace("; ", "\n"), **options))


def catalan(n):
    return math.comb(2 * n, n) // (n + 1)


def probability_of_pairs(n):
    """Of "()" n times over, in the bundled S -> ε [0.4] | ( S ) [0.4] | S S [0.2]."""
    empty = (1 - math.sqrt(1 - 4 * 0.2 * 0.4)) / (2 * 0.2)  # the least solution of e = 0.4 + 0.2 e²
    rounds = 1 / (1 - 2 * 0.2 * empty)  # any number of S -> S S with one side empty, above any node
    return catalan(n - 1) * (rounds * 0.2) ** (n - 1) * (rounds * 0.4 * empty) ** n


def random_grammar(seed, *, empty=True, cycles=True, helpers=False):
    """Few symbols and few distinct weights, so that ambiguity and ties are common. Weights sum to less than 1."""
    rng = random.Random(seed)
    symbols = [Category(name) for name in "SABC"[: rng.randint(2, 4)]]
    if helpers:
        symbols[-1] = Category("_h", role=Role.HELPER)
    words = [Word("a"), Word("b")]
    rules = []
    for index, lhs in enumerate(symbols):
        sides = {(rng.choice(words),): None}
        for _ in range(rng.randint(1, 4)):
            length = rng.choice([0, 1, 1, 2, 2, 2, 2, 3, 4] if empty else [1, 1, 2, 2, 2, 3, 4])
            rhs = tuple(rng.choice(symbols * 2 + words) for _ in range(length))
            # Without empty rules only a unit rule can close a cycle; with them, any rule without a word can.
            may_be_unit = (empty or length == 1) and not any(isinstance(symbol, Word) for symbol in rhs)
            if cycles or not may_be_unit or all(symbols.index(symbol) > index for symbol in rhs):
                sides[rhs] = None
        counts = [rng.choice([1, 1, 2]) for _ in sides]
        rules += [Rule(lhs, rhs, 0.9 * count / sum(counts)) for rhs, count in zip(sides, counts, strict=True)]
    return Grammar(symbols[0], tuple(rules))


def all_strings(longest, shortest=0):
    return [list(each) for length in range(shortest, longest + 1) for each in itertools.product("ab", repeat=length)]


class Reference:
    """An item is (category, start, end). A way to build one is (rule, children), a child being an item or a word."""

    def __init__(self, grammar, tokens):
        self.root = (grammar.start, 0, len(tokens))
        spans = [(start, end) for end in range(len(tokens) + 1) for start in range(end, -1, -1)]
        ways = {}
        for rule in grammar.rules:
            for start, end in spans:
                for children in _divisions(rule.rhs, start, end, tokens):
                    ways.setdefault((rule.lhs, start, end), []).append((rule, children))
        live = set()
        while more := [
            item for item in ways if item not in live and any(live.issuperset(_items(way)) for way in ways[item])
        ]:
            live.update(more)
        self.live = live
        self.ways, waiting = {}, [self.root] if self.root in live else []
        for item in waiting:
            if item not in self.ways:
                self.ways[item] = [way for way in ways[item] if live.issuperset(_items(way))]
                waiting += [child for way in self.ways[item] for child in _items(way)]

    def count(self):
        counts = {}
        while ready := [
            item
            for item, ways in self.ways.items()
            if item not in counts and all(child in counts for way in ways for child in _items(way))
        ]:
            for item in ready:
                counts[item] = sum(math.prod(counts[child] for child in _items(way)) for way in self.ways[item])
        return counts.get(self.root, math.inf if self.ways else 0)

    def probability(self):
        return self._fixed_point(sum).get(self.root, 0.0)

    def _fixed_point(self, plus):
        values = dict.fromkeys(sorted(self.ways, key=lambda item: item[2] - item[1]), 0.0)
        while True:
            before = dict(values)
            for item in values:
                values[item] = plus(way[0].weight * math.prod(map(values.get, _items(way))) for way in self.ways[item])
            if all(math.isclose(before[item], values[item], rel_tol=1e-14) for item in values):
                return values

    def trees(self):
        """(probability, tree), best first, by A*. A tree is (category, start, end, children)."""
        if not self.ways:
            return
        best, order = self._fixed_point(max), itertools.count()
        queue = [(0.0, 0, 1.0, (self.root,), ())]
        while queue:
            _, _, weight, pending, chosen = heapq.heappop(queue)
            if not pending:
                yield weight, _assemble(self.root, iter(chosen))
                continue
            for way in self.ways[pending[0]]:
                rest = (*_items(way), *pending[1:])
                bound = weight * way[0].weight * math.prod(map(best.get, rest))
                entry = (-round(math.log(bound), 11), -next(order), weight * way[0].weight, rest, (*chosen, way))
                heapq.heappush(queue, entry)

    def count_without_cycles(self):
        @cache
        def count(item, above):
            if item in above:
                return 0
            return sum(
                math.prod(
                    count(child, above | {item} if child[1:] == item[1:] else frozenset()) for child in _items(way)
                )
                for way in self.ways[item]
            )

        return count(self.root, frozenset()) if self.ways else 0


def _items(way):
    return [child for child in way[1] if not isinstance(child, str)]


def _divisions(rhs, start, end, tokens):
    if not rhs:
        if start == end:
            yield ()
    elif isinstance(rhs[0], Word):
        if start < end and tokens[start] == rhs[0].text:
            yield from ((rhs[0].text, *rest) for rest in _divisions(rhs[1:], start + 1, end, tokens))
    else:
        for split in range(start, end + 1):
            yield from (((rhs[0], start, split), *rest) for rest in _divisions(rhs[1:], split, end, tokens))


def _assemble(item, chosen):
    children = []
    for child in next(chosen)[1]:
        subtree = child if isinstance(child, str) else _assemble(child, chosen)
        children += subtree[3] if not isinstance(child, str) and child[0].role is not Role.SHOWN else [subtree]
    return (*item, tuple(children))


def as_reference_tree(node):
    children = (as_reference_tree(child) if hasattr(child, "children") else child.text for child in node.children)
    return (node.category, node.start, node.end, tuple(children))


def subtrees(tree):
    yield tree
    for child in tree[3]:
        if not isinstance(child, str):
            yield from subtrees(child)
