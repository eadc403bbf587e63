"""Trees in Penn brackets, from files and folders as treebanks ship them.

Every tree comes out the same way: under one root, without traces or function labels, each word alone under its tag.
"""

import os
import re
from collections.abc import Iterable
from dataclasses import dataclass, field
from functools import lru_cache
from pathlib import Path
from typing import NamedTuple

from pcyk.bundled import bundled_files
from pcyk.engine.tree import Leaf, Node
from pcyk.errors import InputError, Problem
from pcyk.files import clean_text, read_text
from pcyk.grammar.model import Category
from pcyk.limits import DEFAULT_LIMITS, Limits

ROOT = "ROOT"
ROOT_LABELS = (ROOT, "TOP", "VROOT", "S1")
TRACE = "-NONE-"
TREE_EXTENSIONS = (".ptb", ".mrg", ".penn", ".tree", ".trees", ".parse", ".psd")

_TOKEN = re.compile(r"[()]|[^\s()]+")
_COMMENT = ("#", "%", ";", "//", "*x*", "<")  # only between trees, as inside one these are words
_BASE_LABEL = re.compile(r"[^-=|]+(?=[-=|].)")
_ESCAPE = re.compile(r"\\(?=[/*])")  # the Penn Treebank writes 1/2 as 1\/2
_NOT_TREES = re.compile(
    r"(?:readme|licen[cs]e|copying|changelog|citation|notice)(?![a-z])|.*\.(?:md|pdf|docx?|html?|png|zip|ya?ml|json)$",
    re.IGNORECASE,
)
_FIRST_BRACKET = re.compile(r"^[ \t]*\(", re.MULTILINE)
_EXAMPLE = "(S (NP (NNS owls)) (VP (VBP hoot)))"


class Treebank(NamedTuple):
    trees: list[Node]
    files: list[Path]  # those that were read
    skipped: list[Path]  # files in a folder that hold no trees


def is_tag(node: Node) -> bool:
    return len(node.children) == 1 and isinstance(node.children[0], Leaf)


@lru_cache(maxsize=4096)
def base_label(label: str) -> str:
    """NP for `NP-SBJ-1` and `NP=2`, ADVP for `ADVP|PRT`. `-LRB-` stays whole."""
    found = _BASE_LABEL.match(label)
    return found[0] if found else label


def read_treebank(
    sources: Iterable[str | os.PathLike[str]], *, encoding: str | None = None, limits: Limits = DEFAULT_LIMITS
) -> Treebank:
    """Each source is a file, a folder, the name of a bundled treebank, or "-" for standard input."""
    names = [os.fspath(source) for source in sources]
    treebank = Treebank([], [], [])
    problems: list[Problem] = []
    for path, was_named in _list_files(names).items():
        may_skip = not was_named and path.suffix.lower() not in TREE_EXTENSIONS
        if may_skip and _NOT_TREES.match(path.name):
            treebank.skipped.append(path)
            continue
        try:
            text = read_text(path, encoding=encoding, limits=limits)
            if may_skip and not _FIRST_BRACKET.search(text):
                treebank.skipped.append(path)
            else:
                treebank.files.append(path)
                treebank.trees.extend(read_trees(text, "standard input" if str(path) == "-" else str(path)))
        except InputError as error:
            problems += error.problems
    if problems:
        raise InputError(dict.fromkeys(problems))
    if not treebank.trees:
        raise InputError(Problem("There are no trees here.", f"A tree looks like {_EXAMPLE}.", ", ".join(names)))
    return treebank


def _list_files(names: list[str]) -> dict[Path, bool]:
    """Each file once, and whether it was named itself rather than found in a folder."""
    bundled = bundled_files("corpora", TREE_EXTENSIONS)
    files: dict[Path, bool] = {}
    for name in names:
        if os.path.isdir(name):  # noqa: PTH112 (Path raises on overlong names)
            for path in sorted(Path(name).rglob("*")):
                if path.is_file() and not any(part.startswith(".") for part in path.relative_to(name).parts):
                    files.setdefault(path, False)
        else:
            files[bundled[name] if name in bundled and not Path(name).exists() else Path(name)] = True
    return files


def read_trees(text: str, origin: str = "") -> list[Node]:
    """The trees that have any words. An error lists every malformed tree."""
    lines = clean_text(text).split("\n")
    reader = _Reader(lines, origin, trust_margin=False)
    if reader.problems:
        # One missing bracket swallows all the trees after it. Where trees start at the margin, they can be told apart.
        again = _Reader(lines, origin, trust_margin=_margin_starts_trees(lines))
        raise InputError(again.problems or reader.problems)
    return reader.trees


def _margin_starts_trees(lines: list[str]) -> bool:
    """Whether inner lines are indented, or there are none."""
    at_margin = [line for line in lines if line.startswith("(")]
    whole = sum(line.count("(") == line.count(")") and line.count("(") > 1 for line in at_margin)
    return any(line[:1].isspace() and line.strip() for line in lines) or 2 * whole >= len(at_margin) - 2


@dataclass(slots=True)
class _Open:
    """A bracket that is not yet closed."""

    line: int
    start: int
    label: str = ""
    words: list[str] = field(default_factory=list)
    children: list[Node] = field(default_factory=list)
    has_brackets: bool = False  # true even if they held only traces


class _Reader:
    def __init__(self, lines: list[str], origin: str, trust_margin: bool) -> None:
        self.lines, self.origin = lines, origin
        self.trees: list[Node] = []
        self.problems: list[Problem] = []
        self.stack: list[_Open] = []
        self.position = 0
        self.is_spoiled = False  # only a tree's first mistake is reported, as the others follow from it
        for number, line in enumerate(lines, 1):
            if trust_margin and line.startswith("("):
                self._end_tree()
            self._read_line(number, line)
        self._end_tree()

    def _read_line(self, number: int, line: str) -> None:
        stack = self.stack
        for token in _TOKEN.findall(line):
            if token == "(":
                if stack:
                    stack[-1].has_brackets = True
                else:
                    self.position, self.is_spoiled = 0, False
                stack.append(_Open(number, self.position))
            elif not stack:
                if token.startswith(_COMMENT):
                    return
                if token == ")":
                    self._report(number, "A ) closes nothing.", "Take it out, or add the ( that is missing before it.")
                else:
                    remedy = f"A tree looks like {_EXAMPLE}. Begin a comment with #."
                    self._report(number, f'"{token[:40]}" stands outside any tree.', remedy)
            elif token == ")":
                self._close(stack.pop())
            elif stack[-1].label or stack[-1].has_brackets:
                stack[-1].words.append(token)
            else:
                stack[-1].label = token

    def _close(self, bracket: _Open) -> None:
        label, words = base_label(bracket.label), bracket.words
        if len(words) + bracket.has_brackets > 1:
            cause = f'The word "{words[0][:40]}" is not alone in its bracket.'
            self._report(bracket.line, cause, "Give each word a tag and a bracket of its own: (NP (DT the) (NN owl)).")
        elif self.stack and not label:
            remedy = "Write a label after its (. If a new tree begins here, close the one before with )."
            self._report(bracket.line, "A bracket inside a tree has no label.", remedy)
        elif len(self.stack) > 1 and label in ROOT_LABELS and label == self.stack[0].label and not words:
            self._report(bracket.line, "A tree begins inside the one before.", "Close the one before with ).")
        elif label and not words and not bracket.has_brackets:
            cause = f"({bracket.label[:40]}) has a tag or a word, but not both."
            self._report(bracket.line, cause, "Write (NN owl). A bracket that is a word is written -LRB- or -RRB-.")
        children: tuple[Node | Leaf, ...] = tuple(bracket.children)
        if words and label != TRACE:
            children = (Leaf(_ESCAPE.sub("", words[0]), self.position),)
            self.position += 1
        if children:
            node = Node(Category(label or ROOT), bracket.start, self.position, children)
            if self.stack:
                self.stack[-1].children.append(node)
            else:
                self.trees.append(_rooted(node))

    def _end_tree(self) -> None:
        if self.stack:
            remedy = f"It has {len(self.stack):,} more ( than ). Add each ) where its phrase ends."
            self._report(self.stack[0].line, "The tree that begins here is never closed.", remedy)
        self.stack.clear()

    def _report(self, line: int, cause: str, remedy: str) -> None:
        if not self.is_spoiled:
            self.problems.append(Problem(cause, remedy, self.origin, line, self.lines[line - 1]))
        self.is_spoiled = True


def _rooted(top: Node) -> Node:
    """`(S ...)`, `( (S ...))` and `( (ROOT (S ...)))` all become `(ROOT (S ...))`."""
    if is_tag(top) or top.category.name not in ROOT_LABELS:
        return Node(Category(ROOT), top.start, top.end, (top,))
    below = top.children[0]
    if len(top.children) == 1 and isinstance(below, Node) and below.category.name in ROOT_LABELS and not is_tag(below):
        return below
    return top
