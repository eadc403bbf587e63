"""From lines in Penn brackets to trees: each under one root, and without traces, lemmas or function labels."""

import re
from dataclasses import dataclass, field
from functools import lru_cache

from pcyk.engine.tree import Leaf, Node
from pcyk.errors import Problem
from pcyk.grammar.model import Category
from pcyk.topics.treebank.conventions import Conventions, unescaped
from pcyk.topics.treebank.packed import PackedTrees

ROOT = "ROOT"
ROOT_LABELS = (ROOT, "TOP", "VROOT", "S1")
EXAMPLE = "(S (NP (NNS owls)) (VP (VBP hoot)))"

_TOKEN = re.compile(r" \)|[()]|[^\s()]+")  # the space tells an empty phrase, `(NP )`, from a word without a tag
_COMMENT = ("#", "%", ";", "//", "*x*", "<")  # only between trees, as inside one these are words
_BASE_LABEL = re.compile(r"[^-=|]+(?=[-=|].)")
_FEATURES = re.compile(r"(?<=\w)\[.*\]$")
_ABOUT_THE_SENTENCE = ("ID", "METADATA")  # beside it, in the outer bracket


def is_tag(node: Node) -> bool:
    return bool(node.children) and all(isinstance(child, Leaf) for child in node.children)


@lru_cache(maxsize=4096)
def base_label(label: str) -> str:
    """NP for `NP-SBJ-1`, `NP=2` and `NP[num=sg]`, ADVP for `ADVP|PRT`. `-LRB-` stays whole."""
    label = _FEATURES.sub("", label)
    found = _BASE_LABEL.match(label)
    return found[0] if found else label


@dataclass(slots=True)
class _Open:
    """A bracket that is not yet closed."""

    line: int
    start: int
    label: str = ""
    words: list[str] = field(default_factory=list)  # since its last inner bracket
    children: list[Node | Leaf] = field(default_factory=list)
    has_brackets: bool = False  # true even if they held only traces


class BracketReader:
    def __init__(self, lines: list[str], origin: str, conventions: Conventions) -> None:
        self.lines, self.origin, self.conventions = lines, origin, conventions
        self.trees = PackedTrees()
        self.problems: list[Problem] = []
        self.has_ids = False
        self.first_untagged = 0  # the line of the first word that is not alone in its bracket
        self._stack: list[_Open] = []
        self._position = 0
        self._is_spoiled = False  # only a tree's first mistake is reported, as the others follow from it

    def read(self, numbers: range) -> "BracketReader":
        """These lines, counted from 1. A tree that is still open after them is a mistake."""
        for number in numbers:
            self._read_line(number, self.lines[number - 1])
        if self._stack:
            remedy = f"It has {len(self._stack):,} more ( than ). Add each ) where its phrase ends."
            self._report(self._stack[0].line, "The tree that begins here is never closed.", remedy)
        return self

    def _read_line(self, number: int, line: str) -> None:
        stack = self._stack
        for token in _TOKEN.findall(line):
            if token == "(":
                if stack:
                    stack[-1].has_brackets = True
                    self._add_bare_words(stack[-1])
                else:
                    self._position, self._is_spoiled = 0, False
                stack.append(_Open(number, self._position))
            elif not stack:
                if token.startswith(_COMMENT):
                    return
                if token[-1] == ")":
                    self._report(number, "A ) closes nothing.", "Take it out, or add the ( that is missing before it.")
                else:
                    remedy = f"A tree looks like {EXAMPLE}. Begin a comment with #."
                    self._report(number, f'"{token[:40]}" stands outside any tree.', remedy)
            elif token[-1] == ")":
                self._close(stack.pop(), is_spaced=token != ")")
            elif stack[-1].label or stack[-1].has_brackets:
                stack[-1].words.append(token)
            else:
                stack[-1].label = token

    def _add_bare_words(self, bracket: _Open) -> None:
        if bracket.words:
            self._add_words(bracket, list(map(unescaped, bracket.words)))
            bracket.words = []

    def _add_words(self, bracket: _Open, words: list[str]) -> None:
        if len(words) + bracket.has_brackets > 1:
            self.first_untagged = self.first_untagged or bracket.line
        bracket.children += [Leaf(word, position) for position, word in enumerate(words, self._position)]
        self._position += len(words)

    def _close(self, bracket: _Open, is_spaced: bool) -> None:
        label, stack = base_label(bracket.label), self._stack
        if stack and not stack[0].label and (label == "CODE" or (len(stack) == 1 and label in _ABOUT_THE_SENTENCE)):
            self._position, self.has_ids = bracket.start, True
            return
        if stack and not label:
            remedy = "Write a label after its (. If a new tree begins here, close the one before with )."
            self._report(bracket.line, "A bracket inside a tree has no label.", remedy)
        elif bracket.has_brackets:
            if len(stack) > 1 and label in ROOT_LABELS and label == stack[0].label:
                self._report(bracket.line, "A tree begins inside the one before.", "Close the one before with ).")
            self._add_bare_words(bracket)
        elif bracket.words:
            self._add_words(bracket, self.conventions.words(label, bracket.words))
        elif label and not any(map(str.isalnum, label)):  # a mark that is its own tag
            self._add_words(bracket, [bracket.label])
        elif label and not is_spaced:
            cause = f"({bracket.label[:40]}) has a tag or a word, but not both."
            remedy = "Write (NN owl), or (NP ) for an empty phrase. A bracket that is a word is -LRB- or -RRB-."
            self._report(bracket.line, cause, remedy)
        if bracket.children:
            node = Node(Category(label or ROOT), bracket.start, self._position, tuple(bracket.children))
            if stack:
                stack[-1].children.append(node)
            else:
                self.trees.append(_rooted(node))

    def _report(self, line: int, cause: str, remedy: str) -> None:
        if not self._is_spoiled:
            self.problems.append(Problem(cause, remedy, self.origin, line, self.lines[line - 1]))
        self._is_spoiled = True


def _rooted(top: Node) -> Node:
    """`(S ...)`, `( (S ...))` and `( (ROOT (S ...)))` all become `(ROOT (S ...))`."""
    if is_tag(top) or top.category.name not in ROOT_LABELS:
        return Node(Category(ROOT), top.start, top.end, (top,))
    below = top.children[0]
    if len(top.children) == 1 and isinstance(below, Node) and below.category.name in ROOT_LABELS and not is_tag(below):
        return below
    return top
