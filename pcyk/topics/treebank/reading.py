"""Treebanks from files and folders, as they ship."""

import os
import re
from collections.abc import Iterable, Sequence
from dataclasses import replace
from itertools import pairwise, starmap
from pathlib import Path
from typing import NamedTuple

from pcyk.advice import Advice, Setting
from pcyk.bundled import bundled_files
from pcyk.engine.tree import Node
from pcyk.errors import InputError, Problem
from pcyk.files import clean_text, read_text
from pcyk.limits import DEFAULT_LIMITS, Limits
from pcyk.topics.treebank.brackets import EXAMPLE, BracketReader
from pcyk.topics.treebank.conventions import conventions_of
from pcyk.topics.treebank.packed import PackedTrees

TREE_EXTENSIONS = (".ptb", ".mrg", ".penn", ".tree", ".trees", ".parse", ".psd", ".tbf")

_ARCHIVES = (".zip", ".tar", ".tgz", ".gz", ".bz2", ".xz", ".7z", ".rar")
_NOT_TREES = re.compile(
    r"(?:readme|licen[cs]e|copying|changelog|citation|notice)(?![a-z])|.*\.(?:md|pdf|docx?|html?|png|zip|ya?ml|json)$",
    re.IGNORECASE,
)
_FIRST_BRACKET = re.compile(r"^[ \t]*\(", re.MULTILINE)
_BLOCK_COMMENT = re.compile(r"^/~?\*(?:(?!\n/~?\*).)*?\*~?/", re.MULTILINE | re.DOTALL)  # CorpusSearch writes these
_LEMMA_NOTES = {
    "hyphen": "Leaves are read as word-lemma, and the lemmas are left out.",
    "space": "Leaves are read as a tag, a word and its lemma, and the lemmas are left out.",
}


class Treebank(NamedTuple):
    trees: PackedTrees
    files: list[Path]  # those that were read
    skipped: list[Path]  # files in a folder that hold no trees
    notes: Sequence[str] = ()  # how the leaves were read
    bad: Sequence[Problem] = ()  # the first mistake of each tree that was left out


class _Found(NamedTuple):
    trees: PackedTrees
    problems: list[Problem]
    bad: list[Problem]  # the first problem of each malformed tree
    notes: dict[str, str]  # by kind, so that a folder's files say each thing once


def read_treebank(
    sources: Iterable[str | os.PathLike[str]],
    *,
    encoding: str | None = None,
    limits: Limits = DEFAULT_LIMITS,
    skip_bad: bool = False,
) -> Treebank:
    """Each source is a file, a folder, the name of a bundled treebank, or "-" for standard input."""
    names = [os.fspath(source) for source in sources]
    treebank = Treebank(PackedTrees(), [], [])
    problems: list[Problem] = []
    bad: list[Problem] = []
    notes: dict[str, str] = {}
    for path, was_named in _list_files(names).items():
        try:
            text = _text_with_trees(path, was_named, encoding, limits)
        except InputError as error:
            problems += error.problems
            continue
        if text is None:
            treebank.skipped.append(path)
            continue
        found = _read_text(text, "standard input" if str(path) == "-" else str(path))
        treebank.files.append(path)
        treebank.trees.extend(found.trees)
        problems += [] if skip_bad else found.problems
        bad += found.bad
        notes = found.notes | notes
    if problems and bad and treebank.trees and not skip_bad:
        way_on = Advice(" To go on without the malformed trees, ", Setting("skip_bad", True), ".")
        problems[problems.index(bad[0])] = replace(bad[0], remedy=Advice(bad[0].remedy, way_on))
    if problems or (bad and not treebank.trees):
        raise InputError(dict.fromkeys(problems or bad))
    if not treebank.trees:
        is_packed = any(path.suffix.lower() in _ARCHIVES for path in treebank.skipped)
        remedy = "Unpack the archive in this folder first." if is_packed else f"A tree looks like {EXAMPLE}."
        raise InputError(Problem("There are no trees here.", remedy, ", ".join(names)))
    return treebank._replace(notes=list(notes.values()), bad=bad)


def _text_with_trees(path: Path, was_named: bool, encoding: str | None, limits: Limits) -> str | None:
    """None for one of a folder's other files."""
    may_skip, is_archive = (
        not was_named and path.suffix.lower() not in TREE_EXTENSIONS,
        path.suffix.lower() in _ARCHIVES,
    )
    if may_skip and _NOT_TREES.match(path.name):
        return None
    if is_archive and path.is_file():
        cause = f"This is a {path.suffix.lower()} archive, which pcyk does not open."
        raise InputError(Problem(cause, "Unpack it, and give the folder of trees instead.", str(path)))
    text = read_text(path, encoding=encoding, limits=limits)
    return None if may_skip and not _FIRST_BRACKET.search(text) else text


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
    found = _read_text(text, origin)
    if found.problems:
        raise InputError(found.problems)
    return list(found.trees)


def _read_text(text: str, origin: str) -> _Found:
    text = _BLOCK_COMMENT.sub(lambda comment: "\n" * comment[0].count("\n"), clean_text(text))
    lines, conventions = text.split("\n"), conventions_of(text)
    readers = [BracketReader(lines, origin, conventions).read(range(1, len(lines) + 1))]
    if readers[0].problems:
        # One missing bracket swallows all the trees after it, and one too many cuts a tree in two.
        stretches = starmap(range, pairwise([1, *_lines_that_start_trees(lines), len(lines) + 1]))
        apart = [BracketReader(lines, origin, conventions).read(stretch) for stretch in stretches]
        readers = apart if any(reader.problems for reader in apart) else readers
    good = [reader for reader in readers if not reader.problems]
    notes = {"lemmas": _LEMMA_NOTES[conventions.lemmas]} if conventions.lemmas else {}
    if conventions.is_historical or any(reader.has_ids for reader in good):
        notes["historical"] = "Traces such as *pro*, and any ID and CODE nodes, are left out."
    if line := next((reader.first_untagged for reader in good if reader.first_untagged), 0):
        notes["untagged"] = (
            f"Not every word has a tag of its own, as in {origin}, line {line}. Words that share a bracket are "
            "read as one entry, and a word beside a phrase is read as part of the rule."
        )
    trees = PackedTrees()
    for reader in good:
        trees.extend(reader.trees)
    problems = [problem for reader in readers for problem in reader.problems]
    return _Found(trees, problems, [reader.problems[0] for reader in readers if reader.problems], notes)


def _lines_that_start_trees(lines: list[str]) -> list[int]:
    """Those at the margin, if inner lines are indented or there are none. Otherwise those after a blank line."""
    opening = {number: line for number, line in enumerate(lines, 1) if line.lstrip().startswith("(")}
    margin = min((line.index("(") for line in opening.values()), default=0)
    at_margin = {number: line for number, line in opening.items() if line.index("(") == margin}
    whole = sum(line.count("(") == line.count(")") and line.count("(") > 1 for line in at_margin.values())
    if len(at_margin) < len(opening) or 2 * whole >= len(at_margin) - 2:
        return list(at_margin)
    return [number for number in at_margin if not lines[number - 2].strip()]
