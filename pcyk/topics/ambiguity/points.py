"""Which points of ambiguity are worth reporting.

One choice has many consequences: attach a PP elsewhere, and several constituents change. So a few dozen trees serve
as witnesses: the best ones, and those that depart from the very best at a single place. A point is kept only if it
tells apart two witnesses that all the points kept before it leave together. The points that a teacher would
raise first go first. The witnesses only choose the points; the figures come from the whole forest.
"""

import math
from collections import defaultdict
from collections.abc import Callable, Hashable, Iterator
from typing import Literal, NamedTuple, TypeAlias

from pcyk.engine.tree import Leaf, Node
from pcyk.topics.ambiguity.facts import Attachment, Constituent, Fact, Scope, TreeFacts, WordClass, crosses, facts_of
from pcyk.topics.heads.dependencies import Span, headings
from pcyk.topics.heads.finder import HeadFinder

Kind: TypeAlias = Literal["word class", "attachment", "scope", "grouping"]


class Point(NamedTuple):
    kind: Kind
    answers: tuple[Fact, ...]  # those that the witnesses give


class Selection(NamedTuple):
    points: list[Point]
    # For a point, the word classes that go along with its answers in every witness.
    companions: dict[Point, list[Point]]
    lookalikes: tuple[Node, Node] | None  # the first two witnesses that no point tells apart
    heads: frozenset[Fact] = frozenset()  # attachments in which the phrase turned out to be its host's head


def select_points(
    trees: list[Node], weight_of: Callable[[Fact], float], can_stack: Callable[[str, str], bool], finder: HeadFinder
) -> Selection:
    """The trees must be distinct. `weight_of` gives a fact's part of the whole forest, and `can_stack` tells
    whether one tree can have two names over the same words.
    """
    witnesses = _Witnesses(trees, weight_of, can_stack, finder)
    kept: list[Point] = []
    companions = defaultdict(list)
    looks = [0] * len(trees)  # witnesses with the same number are not yet told apart
    for point in witnesses.points():
        answers = witnesses.answers(point)
        # An attachment is no news if it differs only between the trees that have its phrase and those that lack it.
        given = {
            (look, answer)
            for look, answer in zip(looks, answers, strict=True)
            if answer or point.kind in ("grouping", "word class")
        }
        if len(given) > len({look for look, _ in given}):
            kept.append(point)
            looks = _renumbered(list(zip(looks, answers, strict=True)))
        elif point.kind == "word class":
            same = (other for other in kept if _renumbered(witnesses.answers(other)) == _renumbered(answers))
            if leader := next(same, None):
                companions[leader].append(point)
        if max(looks) + 1 == len(trees) and point.kind != "word class":
            break
    pairs = ((trees[looks.index(look)], trees[index]) for index, look in enumerate(looks) if look < index)
    return Selection(kept, companions, next(pairs, None), frozenset(witnesses.heads))


def spread(weights: list[float]) -> float:
    """How contested a choice is: its entropy, counted only in the part of the forest where it arises."""
    total = sum(weights)
    return sum(weight * math.log2(total / weight) for weight in weights if weight > 1e-300)


def _renumbered(values: list[Hashable]) -> list[int]:
    numbers: dict[Hashable, int] = {}
    return [numbers.setdefault(value, len(numbers)) for value in values]


class _Witnesses:
    def __init__(
        self,
        trees: list[Node],
        weight_of: Callable[[Fact], float],
        can_stack: Callable[[str, str], bool],
        finder: HeadFinder,
    ) -> None:
        self.finder = finder
        self.heads: set[Fact] = set()
        self.headings = {node: heading for tree in trees for node, heading in headings(tree, finder).items()}
        self.trees: list[TreeFacts] = list(map(facts_of, trees))
        self.weight_of, self.can_stack = weight_of, can_stack
        self.having: dict[Fact, int] = defaultdict(int)  # a bit for each witness that has the fact
        for index, tree in enumerate(self.trees):
            for fact in tree.facts:
                self.having[fact] |= 1 << index
        everyone = (1 << len(trees)) - 1
        self.contested = [fact for fact, having in self.having.items() if having != everyone]

    def answers(self, point: Point) -> list[Hashable]:
        """Each witness's answer: its number, from 1, or 0 if it gives none."""
        answers: list[Hashable] = [0] * len(self.trees)
        for number, fact in enumerate(point.answers, 1):
            having = self.having[fact]
            answers = [number if having >> index & 1 else answer for index, answer in enumerate(answers)]
        return answers

    def points(self) -> Iterator[Point]:
        rivals: dict[tuple[Kind, Hashable], list[Fact]] = defaultdict(list)
        for fact in self.contested:
            if isinstance(fact, WordClass) and fact.name:
                rivals["word class", fact.position].append(fact)
            elif isinstance(fact, Attachment):
                rivals["attachment", fact[:2]].append(fact)
            elif isinstance(fact, Scope):
                rivals["scope", fact[:3]].append(fact)
        found = [Point(kind, tuple(facts)) for (kind, _), facts in rivals.items() if len(facts) > 1]
        found.sort(key=lambda point: -round(spread(list(map(self.weight_of, point.answers))), 9))
        adjuncts, premodifiers, dependents = self._modifiers()
        attachments = [each for each in found if each.kind == "attachment"]
        yield from (each for each in found if each.kind == "word class")
        yield from (each for each in attachments if adjuncts.issuperset(each.answers))
        for each in found:
            if each.kind == "scope" and all(fact in premodifiers for fact in each.answers):
                # "Could" goes with "leave" whether or not "early" does: then it is "early" that attaches.
                heads = [premodifiers[fact] for fact in each.answers]
                if None in heads or len(set(heads)) > 1:
                    yield each
        for each in attachments:
            likeliest = sorted(each.answers, key=self.weight_of)[-2:]
            if dependents.issuperset(likeliest) and any(map(self._host_stands_alone, each.answers)):
                yield each
        yield from self._groupings({fact for each in found if each.kind == "word class" for fact in each.answers})

    def _modifiers(self) -> tuple[set[Fact], dict[Fact, tuple[Span, ...] | None], set[Fact]]:
        """The children that can be said to attach. A head does not, nor "and", nor a conjunct.

        Adjuncts are the Y of `X -> X Y`, premodifiers the Y of `X -> Y X`, and dependents the Y of `X -> ... Y ...`.
        A premodifier comes with the head words of its X, where they are known.
        """
        adjuncts, dependents = set[Fact](), set[Fact]()
        premodifiers: dict[Fact, tuple[Span, ...] | None] = {}
        for tree in self.trees:
            for parent, sisters, child in tree.joins:
                name, host = child.category.name, parent.category.name
                is_second_of_two = len(sisters) == 1 and child.end == parent.end
                head, is_known, _ = self.finder.headed(parent)
                is_head = is_known and parent.children[head] is child
                attachment = Attachment(child.start, name, host, parent.start)
                if is_head:
                    self.heads.add(attachment)
                if name == host and is_second_of_two and (is_head or not is_known):
                    words, is_sure = self.headings[child]
                    scope = Scope(child.start, host, parent.start, name, child.end)
                    premodifiers.setdefault(scope, words if is_head and is_sure else None)
                is_word = len(child.children) == 1 and isinstance(child.children[0], Leaf)
                if (
                    is_head
                    or name == host
                    or (name in sisters and sisters[-1] != name)
                    or (is_word and (child.end < parent.end or WordClass(child.start - 1, name) in tree.facts))
                ):
                    continue
                dependents.add(attachment)
                if is_second_of_two and sisters == [host]:
                    adjuncts.add(attachment)
        return adjuncts, premodifiers, dependents

    def _host_stands_alone(self, fact: Fact) -> bool:
        return isinstance(fact, Attachment) and Constituent(fact.host, fact.host_start, fact.gap) in self.having

    def _groupings(self, word_classes: set[Fact]) -> Iterator[Point]:
        """Each contested constituent, against those that cross it or else against other names for the same words."""
        constituents = [
            fact for fact in self.contested if isinstance(fact, Constituent) and not self._is_among(fact, word_classes)
        ]
        constituents.sort(key=lambda fact: (-round(self.weight_of(fact), 9), fact.end - fact.start, fact.start))
        by_contest = sorted(constituents, key=lambda fact: round(abs(self.weight_of(fact) - 0.5), 9))
        uncrossed = []
        for first in by_contest:
            rivals = [other for other in constituents if crosses(first, other)]
            if rivals:
                second = self._clearest_rival(first, rivals)
                yield Point("grouping", (first, second))
            else:
                uncrossed.append(first)
        for first in uncrossed:
            renamed = [first]
            for other in constituents:
                if other[1:] == first[1:] and not any(self.can_stack(other.name, each.name) for each in renamed):
                    renamed.append(other)
            yield Point("grouping", tuple(renamed))

    def _clearest_rival(self, first: Constituent, rivals: list[Constituent]) -> Constituent:
        """Of the likeliest, which come first: one of the same name, and then the one that keeps the point short."""
        likeliest = [other for other in rivals if self.weight_of(other) >= 0.8 * self.weight_of(rivals[0])]
        return min(
            likeliest,
            key=lambda other: (other.name != first.name, max(first.end, other.end) - min(first.start, other.start)),
        )

    def _is_among(self, fact: Constituent, word_classes: set[Fact]) -> bool:
        same = WordClass(fact.start, fact.name)
        return fact.end - fact.start == 1 and same in word_classes and self.having[same] == self.having[fact]
