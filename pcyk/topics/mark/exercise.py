"""The exercise "find all the readings".

Nobody has to draw features or empty constituents, so readings that differ only in those count as one.
"""

from collections.abc import Set
from dataclasses import replace
from itertools import islice
from typing import Literal, NamedTuple, TypeAlias

from pcyk.draw.sketch import Shape
from pcyk.engine.parser import Engine
from pcyk.engine.tree import Node
from pcyk.grammar.model import SLASH
from pcyk.sentence.model import Sentence
from pcyk.topics.mark.local_trees import local_rules
from pcyk.topics.mark.submission import read_submission
from pcyk.topics.mark.verdict import Verdict, mark_tree

MOST_COMPARED = 200

Constituent: TypeAlias = tuple[str, int, int]
Outline: TypeAlias = tuple[Constituent, ...]


class Attempt(NamedTuple):
    # A vague tree is allowed, but has a triangle over the place where readings differ.
    outcome: Literal["right", "vague", "wrong", "other_words"]
    verdict: Verdict | None = None
    outline: Outline = ()  # of the reading that a right tree is


class Exercise:
    def __init__(self, engine: Engine, sentence: Sentence) -> None:
        """Brackets in the sentence are ignored, as they are when a tree is marked."""
        self._engine, self.sentence = engine, sentence
        forest = engine.forest_of(replace(sentence, brackets=()))
        listed = islice(forest.readings(shares=False), MOST_COMPARED) if forest.has_parse else ()
        self._outlines = {outline(reading.tree): reading.tree for reading in listed}
        self.readings = forest.count
        self.to_find = len(self._outlines) if forest.count <= MOST_COMPARED else forest.count

    def attempt(self, tree: Shape) -> Attempt:
        root, sentence = read_submission(tree, self._engine, local_rules(self._engine).labels, None)
        if list(map(str.casefold, sentence.tokens)) != list(map(str.casefold, self.sentence.tokens)):
            return Attempt("other_words")
        verdict = mark_tree(self._engine, tree)
        if not verdict.is_licensed or not verdict.reading:
            return Attempt("wrong", verdict)
        folded = [each for each in root.phrases() if each.is_triangle]
        triangles = {(label, each.start, each.end) for each in folded for label in (each.label, _bare(each.label))}
        whole, shown = outline(verdict.reading), outline(verdict.reading, triangles)
        if triangles and any(
            key != whole and outline(each, triangles) == shown for key, each in self._outlines.items()
        ):
            return Attempt("vague", verdict)
        return Attempt("right", verdict, whole)


def outline(tree: Node, triangles: Set[Constituent] = frozenset()) -> Outline:
    """The nodes that have words in them and are under no triangle, mothers first."""
    found, stack = [], [tree]
    while stack:
        node = stack.pop()
        name = node.category.name
        has_gap = SLASH in dict(node.category.features)  # otherwise a slash is part of the name
        found.append(constituent := (_bare(name) if has_gap else name, node.start, node.end))
        if constituent not in triangles:
            stack += [each for each in reversed(node.children) if isinstance(each, Node) and each.start < each.end]
    return tuple(found)


def _bare(label: str) -> str:
    return label.partition(SLASH)[0]
