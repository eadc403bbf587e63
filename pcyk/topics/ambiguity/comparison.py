"""Why the best reading beats the second: the rules that only one of them uses."""

import math
from collections import Counter, defaultdict
from collections.abc import Sequence
from itertools import product
from typing import NamedTuple

from pcyk.engine.tree import Leaf, Node, Reading
from pcyk.grammar.model import SLASH, Category, Grammar, Place, Role, Word


class RuleUse(NamedTuple):
    """A node and its children, with the weight of the rules that built it."""

    text: str
    log_weight: float
    place: Place
    times: int = 1


class Comparison(NamedTuple):
    log_ratio: float
    best_only: list[RuleUse]
    second_only: list[RuleUse]


_Slot = tuple[int, str]  # a feature of the node (0) or of a child (from 1)


def compare(best: Reading, second: Reading, grammar: Grammar) -> Comparison:
    sides = _without(best.tree, second.tree), _without(second.tree, best.tree)
    alike: dict[str, tuple[list[Node], list[Node]]] = defaultdict(lambda: ([], []))
    for side, nodes in enumerate(sides):
        for node in nodes:
            alike[_text(node)][side].append(node)
    texts: dict[Node, str] = {}
    for ones, others in alike.values():
        slots, untold = _telling_slots(ones, others)
        for own, rivals in ((ones, others), (others, ones)):
            for node in own:
                texts[node] = _text(node, slots) + (_through(node, rivals, grammar) if node in untold else "")

    def uses(nodes: list[Node]) -> list[RuleUse]:
        found = Counter(RuleUse(texts[node], _log_weight(node), grammar.place(_line(node))) for node in nodes)
        return [use._replace(times=times) for use, times in found.items()]

    return Comparison((best.log_prob or 0.0) - (second.log_prob or 0.0), *map(uses, sides))


def _without(tree: Node, other: Node) -> list[Node]:
    """The nodes left when those that look and weigh the same in the other tree are struck out."""
    unmatched, left = Counter((_text(node), _log_weight(node)) for node in other.nodes()), []
    for node in tree.nodes():
        key = (_text(node), _log_weight(node))
        unmatched[key] -= 1
        if unmatched[key] < 0:
            left.append(node)
    return left


def _telling_slots(ones: list[Node], others: list[Node]) -> tuple[list[_Slot], set[Node]]:
    """Few features that tell each of the first nodes from each of the others, and the nodes that none does."""
    slots: list[_Slot] = []
    untold: set[Node] = set()
    for nodes in product(ones, others):
        one, other = map(_values, nodes)
        unlike = [slot for slot in one | other if one.get(slot) != other.get(slot)]
        if not unlike:
            untold.update(nodes)
        elif set(unlike).isdisjoint(slots):
            # A feature that a rule spells out is what chose that rule; the others only follow from the words.
            named = Counter(slot for node in nodes for slot in _spelled_out(node))
            slots.append(max(unlike, key=lambda slot: (slot in one and slot in other, named[slot], slot[0] > 0)))
    return slots, untold


def _symbols(node: Node) -> list[Category | Word]:
    return [
        node.category,
        *(Word(child.text) if isinstance(child, Leaf) else child.category for child in node.children),
    ]


def _values(node: Node) -> dict[_Slot, str]:
    categories = [(at, symbol) for at, symbol in enumerate(_symbols(node)) if isinstance(symbol, Category)]
    return {(at, name): value for at, category in categories for name, value in category.features}


def _spelled_out(node: Node) -> set[_Slot]:
    """The features to which the written rules behind a node give a value."""
    stack, fixed = list(node.rules), set[tuple[str, str, str]]()
    while stack:
        rule = stack.pop()
        stack += rule.sources
        for symbol in () if rule.sources or not rule.line else (rule.lhs, *rule.rhs):
            if isinstance(symbol, Category):
                fixed.update((symbol.name, *feature) for feature in symbol.features)
    symbols = _symbols(node)
    return {slot for slot, value in _values(node).items() if (symbols[slot[0]][0], slot[1], value) in fixed}


def _text(node: Node, slots: Sequence[_Slot] = ()) -> str:
    def label(at: int, symbol: Category | Word) -> str:
        if isinstance(symbol, Word):
            return str(symbol)
        shown = tuple(each for each in symbol.features if (at, each[0]) in slots or each[0] == SLASH)
        return str(symbol._replace(features=shown)) if any(at == place for place, _ in slots) else symbol.name

    lhs, *rhs = (label(at, symbol) for at, symbol in enumerate(_symbols(node)))
    return f"{lhs} -> {' '.join(rhs) or 'ε'}"


def _through(node: Node, rivals: list[Node], grammar: Grammar) -> str:
    """Where no feature differs, a rule that only this node was built with."""
    theirs = {(rule.lhs.name, rule.line) for rival in rivals for rule in rival.rules}
    for rule in node.rules:
        if rule.line and (rule.lhs.name, rule.line) not in theirs:
            helper = f"{rule.lhs.name}, " if rule.lhs.role is Role.HELPER else ""
            return f" ({helper}{grammar.place(rule.line)})"
    return ""


def _log_weight(node: Node) -> float:
    return round(math.fsum(math.log(rule.weight) for rule in node.rules), 12)


def _line(node: Node) -> int:
    return next((rule.line for rule in node.rules if rule.line), 0)
