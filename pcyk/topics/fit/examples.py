"""The sentences to learn from: the lines of a corpus, or trees as fully bracketed lines."""

import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field, replace
from itertools import accumulate
from pathlib import Path
from typing import NamedTuple

from pcyk.bundled import bundled_files, locate
from pcyk.engine.parser import Engine
from pcyk.engine.tree import Node
from pcyk.errors import PcykError
from pcyk.files import numbered_lines
from pcyk.grammar.model import Role, Tokenization
from pcyk.sentence.items import Line
from pcyk.sentence.model import Bracket, Sentence
from pcyk.sentence.splitting import is_punctuation
from pcyk.topics.corpus.cases import Corpus, corpus_of, load_corpus
from pcyk.topics.fit.outcome import Origin, Skipped
from pcyk.topics.treebank.brackets import ROOT_LABELS
from pcyk.topics.treebank.reading import TREE_EXTENSIONS, read_treebank, read_trees
from pcyk.topics.treebank.wording import reading_notes

_TREE = re.compile(r"\s*\(\s*(?:[A-Z][^\s()]*\s*)?\(\s*[A-Z][^\s()]*\s")


class Example(NamedTuple):
    origin: Origin
    sentence: Sentence


@dataclass
class Examples:
    engine: Engine
    tokenize: Tokenization | None = None
    column: str | None = None
    usable: list[Example] = field(default_factory=list)
    unreadable: list[Skipped] = field(default_factory=list)
    starred: int = 0
    foreign_labels: dict[str, None] = field(default_factory=dict)  # in the trees, but not in the grammar
    notes: list[str] = field(default_factory=list)
    files: list[Path] = field(default_factory=list)

    def add_file(self, name: str, encoding: str | None) -> None:
        """A corpus, a file or folder of trees, or the name of a bundled one."""
        found, limits = locate(name, "corpora", encoding), self.engine.limits
        is_bundled_trees = found is None and name in bundled_files("corpora", TREE_EXTENSIONS)
        if is_bundled_trees or (found and (found.path.is_dir() or found.path.suffix.lower() in TREE_EXTENSIONS)):
            treebank = read_treebank([name], encoding=encoding, limits=limits)
            self.add_trees(treebank.trees, name)
            self.notes += reading_notes(treebank)
            self.files += treebank.files + treebank.skipped
        elif found is None:
            self._add_corpus(load_corpus(name, self.engine, self.tokenize, encoding))
        else:
            self.files.append(found.path)
            self.notes += [found.note] if found.note else []
            lines = numbered_lines(found.path, encoding=found.encoding, limits=limits, whole=True, trim=False)
            self.add_lines(list(lines), found.origin)

    def add_lines(self, lines: Sequence[Line], name: str = "") -> None:
        texts = {number: line for number, line in lines if isinstance(line, str)}
        opening = " ".join([line for line in texts.values() if not line.startswith("#")][:3])
        # Where a round bracket is a word, a sentence can look like a tree.
        if len(texts) == len(lines) and _TREE.match(opening) and "(" not in self.engine.vocabulary:
            whole = "\n".join(texts.get(number, "") for number in range(1, max(texts) + 1))
            self.add_trees(read_trees(whole, name), name)
        else:
            self._add_corpus(corpus_of(lines, self.engine, self.tokenize, name, column=self.column))

    def _add_corpus(self, corpus: Corpus) -> None:
        self.notes += corpus.notes
        for case in corpus.cases:
            origin = Origin(corpus.origin, "line", case.line, case.sentence)
            if not case.trees and not case.or_more:
                self.starred += 1
                continue
            try:
                if case.unreadable:
                    raise case.unreadable
                sentence = self.engine.read(case.sentence, self.tokenize, bare=True)
            except PcykError as error:
                self.unreadable.append(Skipped(origin, "refused", error=error.worded("command")))
                continue
            self.usable += [Example(origin._replace(text=part.text), part) for part in sentence.parts or (sentence,)]

    def add_trees(self, trees: Iterable[Node], name: str = "") -> None:
        labels = {rule.lhs.name for rule in self.engine.grammar.rules if rule.lhs.role is Role.SHOWN}
        for number, tree in enumerate(trees, 1):
            origin = Origin(name, "tree", number, " ".join(tree.words()))
            self.usable.append(Example(origin, self._bracketed(tree, labels)))

    def _bracketed(self, tree: Node, labels: set[str]) -> Sentence:
        """Punctuation that the grammar lacks is left out, and a label that it lacks stands for any."""
        words = tree.words()
        sentence = self.engine.read(words)
        is_kept = [bool(own) or not is_punctuation(word) for word, own in zip(words, sentence.matches, strict=True)]
        if any(is_kept) and not all(is_kept):
            sentence = self.engine.read([word for word, kept in zip(words, is_kept, strict=True) if kept])
        gaps = list(accumulate(is_kept, initial=0))
        brackets = []
        for node in tree.nodes():
            label, start, end = node.category.name, gaps[node.start], gaps[node.end]
            if start == end or (node is tree and label in ROOT_LABELS):
                continue
            if label in labels:
                brackets.append(Bracket(label, start, end))
            else:
                self.foreign_labels[label] = None
                brackets += [Bracket(None, start, end)] if end - start > 1 else []
        return replace(sentence, brackets=tuple(brackets))
