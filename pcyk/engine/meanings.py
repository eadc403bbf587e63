"""What a tree means. The features that the chart left out are worked out from the words up, by the rules as written."""

from collections.abc import Hashable, Iterator, Sequence
from contextlib import contextmanager
from functools import cached_property
from itertools import count, islice
from typing import Any, NamedTuple

from pcyk.engine.tree import Node
from pcyk.grammar.analysis import written_rules
from pcyk.grammar.model import Category, Features, Grammar, Marked, Role, Rule, Symbol, Word
from pcyk.grammar.structures.formulas import Formula, essence, feature_called, formula_of, store_in
from pcyk.grammar.structures.graph import NO_FEATURES, Cell, Table, build, features_of, freeze, thaw, unify
from pcyk.grammar.structures.terms import Logic, MeaningError
from pcyk.grammar.structures.values import term

MOST_SCOPES = 720  # the orders of six quantifiers
MOST_NODES_KEPT = 20_000


class Step(NamedTuple):
    """A node's formula."""

    node: Node
    formula: Formula


class _Built(NamedTuple):
    name: str  # without its slash
    table: Table
    fresh: int  # how many variables such as @x have been given names, here and to the left


class Composer:
    """One for each list of trees, which share most of their nodes."""

    def __init__(self, grammar: Grammar, logic: Logic) -> None:
        self.place, self.logic = grammar.place, logic
        self._known: dict[tuple[Node, int], _Built] = {}

    def tables(self, tree: Node) -> list[tuple[Node, Table]]:
        """Each node's features, children first."""
        if len(self._known) > MOST_NODES_KEPT:
            self._known.clear()
        found, fresh = [], 0
        stack: list[tuple[int, list[_Built]]] = [(0, [])]  # for each open node: `fresh` on entering, and its children
        for node, entering in tree.walk():
            if isinstance(node, Node) and entering:
                stack.append((fresh, []))
            elif isinstance(node, Node):
                before, children = stack.pop()
                if (node, before) not in self._known:
                    self._known[node, before] = self._node(node, children, fresh)
                stack[-1][1].append(built := self._known[node, before])
                found.append((node, built.table))
                fresh = built.fresh
        return found

    def _node(self, node: Node, children: list[_Built], fresh: int) -> _Built:
        """`node.rules` has its own rule and those of the hidden categories in it, parents first."""
        own = next((index for index, rule in enumerate(node.rules) if rule.lhs.role is Role.SHOWN), 0)
        rules, shown, top = iter(node.rules[own:]), iter(children), list[_Built]()
        stack: list[tuple[Rule, Iterator[Symbol], list[_Built], list[_Built]]] = []

        def enter(parents: list[_Built]) -> None:
            rule = next(rules)
            stack.append((rule, iter(rule.rhs), [] if rule.lhs.role in (Role.SHOWN, Role.HELPER) else parents, parents))

        enter(top)
        while stack:
            rule, symbols, parts, parents = stack[-1]
            symbol = next(symbols, None)
            if isinstance(symbol, Category) and symbol.role is Role.SHOWN:
                parts.append(next(shown))
            elif isinstance(symbol, Category):
                enter(parts)
            elif symbol is None and stack.pop() and parts is not parents:
                parents.append(self._applied(rule, parts, fresh))
                fresh = parents[-1].fresh
        return top[0]

    def _applied(self, plain: Rule, children: list[_Built], fresh: int) -> _Built:
        for rule in written_rules(plain):
            wanted = [symbol for symbol in rule.rhs if not isinstance(symbol, Word)]
            for patterns in _alignments(wanted, [child.name for child in children]):
                variables: dict[str, Cell] = {}
                pairs = zip(patterns, children, strict=True)
                if all(unify(build(each.features, variables), thaw(child.table), self.logic) for each, child in pairs):
                    root = build(rule.lhs.features, variables)
                    for name in sorted(name for name in variables if name[0] == "@"):
                        variables[name].value, fresh = term(self._variable(fresh)), fresh + 1
                    try:
                        return _Built(rule.lhs.name, freeze(root, self.logic), fresh)
                    except MeaningError as error:
                        where = f" ({self.place(rule.line)} of the grammar)" if rule.line else ""
                        raise MeaningError(f"in {rule.lhs.name}{where}: {error}") from None
        return _Built(plain.lhs.name, NO_FEATURES, fresh)

    def _variable(self, number: int) -> str:
        unused = (name for each in count(1) if (name := f"x{each}") not in self.logic.names)
        return next(islice(unused, number, None))


def _alignments(symbols: Sequence[Category | Marked], names: list[str]) -> Iterator[list[Category]]:
    """The ways to give each child a category of the right side, taking an optional one before leaving it out."""
    stack: list[tuple[int, list[Category]]] = [(0, [])]
    seen: set[tuple[int, int, frozenset[Category]]] = set()
    while stack:
        place, taken = stack.pop()
        if (state := (place, len(taken), frozenset(taken))) in seen:
            continue
        seen.add(state)
        if place == len(symbols):
            yield from [taken] if len(taken) == len(names) else []
            continue
        symbol = symbols[place]
        category, mark = symbol if isinstance(symbol, Marked) else (symbol, "")
        if mark in ("?", "*"):
            stack.append((place + 1, taken))
        if names[len(taken) : len(taken) + 1] == [category.name]:
            stack += [(to, [*taken, category]) for to in ((place + 1, place) if mark in ("*", "+") else (place + 1,))]


class Meaning:
    """Each part is worked out when first asked for. Where that fails, the part is empty and `error` says why."""

    def __init__(self, composer: Composer, tree: Node) -> None:
        self._composer, self._tree, self._logic = composer, tree, composer.logic
        self._error = ""

    def __getstate__(self) -> dict[str, Any]:
        # A tree leaves its rules behind when it goes to another process.
        parts = ("formula", "scopes", "has_more_scopes", "steps", "tree", "error")
        return {name: getattr(self, name) for name in parts}

    @cached_property
    def formula(self) -> Formula | None:
        """The root's `sem`."""
        with self._trying():
            return self._formula(self._root)
        return None

    @cached_property
    def scopes(self) -> list[Formula]:
        """The different formulas that the orders of the stored quantifiers give."""
        different: dict[Hashable, Formula] = {}
        with self._trying():
            for scope in self._orders[:MOST_SCOPES]:
                different.setdefault(essence(scope, self._logic), formula_of(scope, self._logic))
        return list(different.values())

    @cached_property
    def has_more_scopes(self) -> bool:
        return len(self._orders) > MOST_SCOPES

    @cached_property
    def essence(self) -> Hashable:
        """Equal for readings that mean the same; None without a meaning."""
        with self._trying():
            sem = feature_called("sem", self._root)
            return frozenset(essence(each, self._logic) for each in self._orders or ([sem] if sem else [])) or None
        return None

    @cached_property
    def steps(self) -> list[Step]:
        """The nodes that have a formula, children first."""
        with self._trying():
            return [Step(node, found) for node, features in self._features if (found := self._formula(features))]
        return []

    @cached_property
    def tree(self) -> Node:
        """With all its features."""
        done: list[Node] = []
        for node, features in self._features:
            below = iter([done.pop() for child in node.children if isinstance(child, Node)][::-1])
            children = tuple(next(below) if isinstance(child, Node) else child for child in node.children)
            done.append(Node(node.category._replace(features=features), node.start, node.end, children, node.rules))
        return done[0] if done else self._tree

    @cached_property
    def error(self) -> str:
        _ = self.formula, self.scopes
        return self._error

    def _formula(self, features: Features) -> Formula | None:
        sem = feature_called("sem", features)
        return None if sem is None else formula_of(sem, self._logic)

    @cached_property
    def _tables(self) -> list[tuple[Node, Table]]:
        with self._trying():
            return self._composer.tables(self._tree)
        return []

    @cached_property
    def _features(self) -> list[tuple[Node, Features]]:
        with self._trying():
            return [(node, features_of(table, self._logic)) for node, table in self._tables]
        return []

    @cached_property
    def _root(self) -> Features:
        return features_of(self._tables[-1][1], self._logic) if self._tables else ()

    @cached_property
    def _orders(self) -> list[str]:
        with self._trying():
            if store := store_in(self._root, self._logic):
                return list(islice(store.scopes(self._logic), MOST_SCOPES + 1))
        return []

    @contextmanager
    def _trying(self) -> Iterator[None]:
        try:
            yield
        except MeaningError as error:
            reason = str(error) if str(error).startswith("in ") else f"here: {error}"
            self._error = self._error or f"The meaning cannot be worked out {reason}"
        except RecursionError:
            self._error = self._error or "The meaning is nested too deeply to be worked out."
