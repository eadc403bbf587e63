"""Statements that are true of some trees and not of others, in the terms that a reader sees."""

from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import NamedTuple, TypeAlias

from pcyk.engine.tree import Leaf, Node
from pcyk.grammar.model import Role
from pcyk.sentence.model import Bracket


class WordClass(NamedTuple):
    """The category directly over a word. The name is empty if that category covers other words too."""

    position: int
    name: str


class Constituent(NamedTuple):
    name: str
    start: int
    end: int


class Attachment(NamedTuple):
    """A phrase that begins at `gap` is a child of the `host` that begins at `host_start`, further left."""

    gap: int
    name: str
    host: str
    host_start: int


class Scope(NamedTuple):
    """In the `parent` that begins at `start`, the words up to `gap` are followed by a sister that ends at `end`."""

    gap: int
    parent: str
    start: int
    name: str
    end: int


# They differ in length, so no two kinds are ever equal.
Fact: TypeAlias = WordClass | Constituent | Attachment | Scope


def crosses(one: Constituent | Bracket, other: Constituent | Bracket) -> bool:
    return one.start < other.start < one.end < other.end or other.start < one.start < other.end < one.end


@dataclass
class TreeFacts:
    """All that is true of one tree, apart from its features and empty constituents."""

    facts: dict[Fact, None] = field(default_factory=dict)  # a set that keeps its order
    # The children that are neither first nor bare words, as (parent, earlier sisters' names, child).
    joins: list[tuple[Node, list[str], Node]] = field(default_factory=list)


def facts_of(tree: Node) -> TreeFacts:
    found = TreeFacts()
    facts, stack = found.facts, [tree]
    while stack:
        node = stack.pop()
        # A helper is a node only where it is the start symbol. It holds its children, but is no constituent.
        name, is_shown = node.category.name, node.category.role is Role.SHOWN
        if is_shown:
            facts[Constituent(name, node.start, node.end)] = None
        children = [child for child in node.children if isinstance(child, Leaf) or child.start < child.end]
        names = [child.category.name if isinstance(child, Node) else "" for child in children]
        for place, child in enumerate(children):
            if isinstance(child, Leaf):
                facts[WordClass(child.position, name if is_shown and len(children) == 1 else "")] = None
                continue
            stack.append(child)
            if place:
                facts[Attachment(child.start, child.category.name, name, node.start)] = None
                facts[Scope(child.start, name, node.start, child.category.name, child.end)] = None
                found.joins.append((node, names[:place], child))
    return found


class Condition(NamedTuple):
    """That a tree has one of these facts or, if not `wanted`, none of them."""

    facts: tuple[Fact, ...]
    wanted: bool = True

    def holds(self, facts: Iterable[Fact]) -> bool:
        return set(self.facts).isdisjoint(facts) != self.wanted
