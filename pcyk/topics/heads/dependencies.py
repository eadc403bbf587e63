"""A tree as dependencies: each phrase that is not a head depends on the head word of its parent."""

from collections.abc import Mapping
from typing import NamedTuple, TypeAlias

from pcyk.draw.parsed import sketch_of
from pcyk.engine.tree import Leaf, Node, Reading
from pcyk.topics.heads.finder import CONJUNCT, HeadFinder, has_words

Span: TypeAlias = tuple[int, int]

ARGUMENTS = ("subject", "object")  # how the names of the relations end that say who does what
MODIFIERS = ("", "modifier", "adjunct")  # these only "go with" their head


class Dependency(NamedTuple):
    """A head word is a span, since one entry of the lexicon can have several words."""

    phrase: Span
    word: Span  # the phrase's own head
    heads: tuple[Span, ...]  # what it depends on: a word, or the head of each conjunct
    relation: str  # empty where the grammar names none
    is_known: bool  # no head on the way to `heads` was guessed
    is_extra: bool = False  # the role of an empty phrase, or a second one that a phrase has through its trace

    @property
    def is_empty(self) -> bool:
        return self.phrase[0] == self.phrase[1]


class Heading(NamedTuple):
    words: tuple[Span, ...]
    is_known: bool


def headings(tree: Node, finder: HeadFinder) -> dict[Node, Heading]:
    """The head words of each node that has words."""
    found: dict[Node, Heading] = {}
    for node in reversed([node for node in tree.nodes() if has_words(node)]):
        if all(isinstance(child, Leaf) for child in node.children):
            found[node] = Heading(((node.start, node.end),), True)
            continue
        head, is_known, relations = finder.headed(node)
        own = _heading(node.children[head], found)
        conjuncts = [child for child, name in zip(node.children, relations, strict=True) if name == CONJUNCT]
        others = (word for child in conjuncts if has_words(child) for word in _heading(child, found).words)
        found[node] = Heading((*own.words, *others), is_known and own.is_known)
    return found


def _heading(child: Node | Leaf, found: Mapping[Node, Heading]) -> Heading:
    return Heading((_span(child),), True) if isinstance(child, Leaf) else found[child]


def _span(child: Node | Leaf) -> Span:
    return (child.position, child.position + 1) if isinstance(child, Leaf) else (child.start, child.end)


def dependencies(reading: Reading, finder: HeadFinder) -> list[Dependency]:
    """From left to right. Every head word but the sentence's own is the `word` of exactly one that is not extra."""
    words = headings(reading.tree, finder)
    spoken: dict[Span, Dependency] = {}
    empty: list[tuple[Node | Leaf, Dependency]] = []
    for node in words:
        if all(isinstance(child, Leaf) for child in node.children):
            continue
        head, is_known, relations = finder.headed(node)
        above = _heading(node.children[head], words)
        for place, child in enumerate(node.children):
            if CONJUNCT in relations[:place] and CONJUNCT not in relations[place:]:
                above = words[node]  # "it" in "bought and read it"
            word = _heading(child, words).words[0] if has_words(child) else _span(child)
            found = Dependency(_span(child), word, above.words, relations[place], is_known and above.is_known)
            if found.is_empty:
                empty.append((child, found._replace(is_extra=True)))
            elif place != head:
                spoken[found.phrase] = found
    extra = _through_traces(spoken, empty, _fillers(reading)) if empty else []
    return sorted([*spoken.values(), *extra], key=lambda each: (each.phrase[0], -each.phrase[1]))


def _through_traces(
    spoken: dict[Span, Dependency], empty: list[tuple[Node | Leaf, Dependency]], fillers: Mapping[Node | Leaf, Span]
) -> list[Dependency]:
    """A moved phrase with no role where it stands takes that of its trace, in `spoken`. Gives the roles left over."""
    extra = []
    for trace, role in empty:
        moved = spoken.get(fillers.get(trace, role.phrase))
        if moved:
            role = role._replace(phrase=moved.phrase, word=moved.word)
        if moved and moved.relation in MODIFIERS and moved.phrase[1] <= min(role.heads)[0]:
            spoken[moved.phrase] = role._replace(is_extra=False)
        elif role.relation.endswith(ARGUMENTS):
            extra.append(role)
    return extra


def _fillers(reading: Reading) -> dict[Node | Leaf, Span]:
    """The words at the end of each trace's chain of arrows."""
    root, arrows = sketch_of(reading.tree, gaps=reading.gaps)
    targets, found = dict(arrows), dict[Node | Leaf, Span]()
    for node, shape in zip(reading.tree.nodes(), (each for each in root.shapes() if each.kind == "node"), strict=True):
        leaves = [] if has_words(node) else targets.get(shape.leaves()[0], [])
        for _ in arrows:
            leaves = targets.get(leaves[0], leaves) if len(leaves) == 1 else leaves
        if leaves:
            found[node] = leaves[0].start, leaves[-1].end
    return found
