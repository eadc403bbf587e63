"""A phrase's head child, and how each other child is related to it."""

from collections import defaultdict
from collections.abc import Sequence
from typing import NamedTuple

from pcyk.engine.tree import Leaf, Node
from pcyk.grammar.heads import PHRASE, WORD, Description, HeadRule, family_of, fits
from pcyk.grammar.model import SLASH, Category, Word

CONJUNCT, CONJUNCTION = "conjunct", "conjunction"


class Headed(NamedTuple):
    head: int  # a place among the children
    is_known: bool  # by the grammar or by family; otherwise the first child is taken
    relations: tuple[str, ...]  # for each child; empty where it has no name


class HeadFinder:
    def __init__(self, rules: Sequence[HeadRule]) -> None:
        self._rules: dict[str, list[HeadRule]] = defaultdict(list)
        for rule in rules:
            self._rules[rule.parent.name.partition(SLASH)[0]].append(rule)
        self._found: dict[tuple[object, ...], Headed] = {}

    def headed(self, node: Node) -> Headed:
        """For a node that covers a word. An empty child is never the head."""
        children = tuple(Word(child.text) if isinstance(child, Leaf) else child.category for child in node.children)
        spoken = tuple(place for place, child in enumerate(node.children) if has_words(child))
        if (key := (node.category, children, spoken)) not in self._found:
            self._found[key] = self._work_out(*key)
        return self._found[key]

    def _work_out(self, parent: Category, children: Sequence[Category | Word], spoken: Sequence[int]) -> Headed:
        rules = [rule for rule in self._rules.get(parent.name.partition(SLASH)[0], ()) if fits(rule.parent, parent)]
        heads = (place for rule in rules if not rule.relation for place in _described(rule.description, children))
        head = next((place for place in heads if place in spoken), None)
        if head is None:
            is_one_word = len(spoken) == 1 or all(isinstance(children[place], Word) for place in spoken)
            head = spoken[0] if is_one_word else _of_own_family(parent, children, spoken)
        is_known, head = head is not None, spoken[0] if head is None else head
        relations = [""] * len(children)
        if is_known and _is_coordination(children, head):
            relations = [CONJUNCT if child[0] == children[head][0] else CONJUNCTION for child in children]
        for rule in reversed(rules):
            for place in _described(rule.description, children, head) if rule.relation else ():
                relations[place] = rule.relation
        relations[head] = ""
        return Headed(head, is_known, tuple(relations))


def has_words(child: Node | Leaf) -> bool:
    return isinstance(child, Leaf) or child.start < child.end


def _described(description: Description, children: Sequence[Category | Word], head: int | None = None) -> list[int]:
    places = [place for place, child in enumerate(children) if fits(description.child, child)]
    for side, wanted in description.sisters:
        sisters = [at for at, child in enumerate(children) if (at == head if wanted is None else fits(wanted, child))]
        places = [place for place in places if any(place < at if side == "before" else place > at for at in sisters)]
    return {"": places, "first": places[:1], "last": places[-1:]}[description.only]


def _of_own_family(parent: Category, children: Sequence[Category | Word], spoken: Sequence[int]) -> int | None:
    """The child at the lowest level, so the V of `VP -> V VP`. Of two, the first conjunct or a compound's last noun."""
    families = {at: family_of(child.name) for at in spoken if isinstance(child := children[at], Category)}
    family, level = family_of(parent.name)
    if family == "S" and ("V", PHRASE) in families.values():
        family = "V"
    elif level == WORD and family not in ("N", "V", "A", "P") and not _joins_clauses(family, children):
        return None  # the E of `E -> E + T` is no projection of a word
    own = [(level, at) for at, (name, level) in families.items() if name == family]
    lowest = [at for level, at in own if level == min(own)[0]]
    if not lowest:
        return None
    return lowest[-1] if family == "N" and lowest[-1] - lowest[0] == len(lowest) - 1 else lowest[0]


def _joins_clauses(family: str, children: Sequence[Category | Word]) -> bool:
    return family == "S" and any(isinstance(child, Category) and child.name in ("Conj", "CC") for child in children)


def _is_coordination(children: Sequence[Category | Word], head: int) -> bool:
    """`NP and NP`: the head comes first, and again after one thing that is no phrase."""
    if len(children) != 3 or head != 0 or isinstance(children[0], Word) or children[0][0] != children[2][0]:
        return False
    return children[1][0] != children[0][0] and (isinstance(children[1], Word) or family_of(children[1][0])[1] == WORD)
