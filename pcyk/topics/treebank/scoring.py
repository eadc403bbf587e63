"""Labelled precision and recall (PARSEVAL), by the conventions of Sekine and Collins's evalb."""

from collections import Counter
from collections.abc import Iterable
from itertools import accumulate
from typing import NamedTuple

from pcyk.engine.parser import Engine
from pcyk.engine.tree import Leaf, Node
from pcyk.topics.treebank.brackets import ROOT_LABELS, base_label, is_tag

# evalb's five, and what treebanks of other languages call them.
PUNCTUATION_TAGS = frozenset([",", ":", ".", "``", "''", "PU", "PUNC", "PUNCT", "PONCT", "$,", "$."])
SAME_LABELS = {"PRT": "ADVP"}


class Score(NamedTuple):
    """Counts over any number of sentences. Figures are per cent, and 0 where there is nothing to divide by."""

    sentences: int = 0
    failed: int = 0
    exact: int = 0  # sentences whose constituents are all right
    gold: int = 0  # constituents in the treebank
    proposed: int = 0  # constituents in the parses
    matched: int = 0
    words: int = 0  # other than punctuation
    tagged: int = 0  # words with the right tag

    @property
    def precision(self) -> float:
        return _per_cent(self.matched, self.proposed)

    @property
    def recall(self) -> float:
        return _per_cent(self.matched, self.gold)

    @property
    def f1(self) -> float:
        return _per_cent(2 * self.matched, self.gold + self.proposed)

    @property
    def exact_match(self) -> float:
        return _per_cent(self.exact, self.sentences)

    @property
    def tagging_accuracy(self) -> float:
        return _per_cent(self.tagged, self.words)


def _per_cent(part: int, whole: int) -> float:
    return 100 * part / whole if whole else 0.0


def add_scores(scores: Iterable[Score]) -> Score:
    return Score(*map(sum, zip(*scores, strict=True)))


def score_sentence(engine: Engine, gold: Node) -> Score:
    """Parse a treebank tree's words, and score the best parse."""
    best = engine.parse(gold.words(), "space").best(1, shares=False)
    return score_tree(gold, best[0].tree if best else None)


def score_tree(gold: Node, parse: Node | None) -> Score:
    """The two trees have the same words. With no parse, every constituent and tag is missed."""
    gold_tags = _tags(gold)
    counts = [gold_tags[position] not in PUNCTUATION_TAGS for position in range(gold.end)]
    words_before = list(accumulate(counts, initial=0))
    wanted = _constituents(gold, words_before)
    if parse is None:
        return Score(sentences=1, failed=1, gold=wanted.total(), words=sum(counts))
    found = _constituents(parse, words_before)
    return Score(
        sentences=1,
        exact=int(found == wanted),
        gold=wanted.total(),
        proposed=found.total(),
        matched=(found & wanted).total(),
        words=sum(counts),
        tagged=sum(counts[position] and tag == gold_tags[position] for position, tag in _tags(parse).items()),
    )


def _tags(tree: Node) -> dict[int, str]:
    return {
        child.position: base_label(node.category.name)
        for node in tree.nodes()
        for child in node.children
        if isinstance(child, Leaf)
    }


def _constituents(tree: Node, words_before: list[int]) -> Counter[tuple[str, int, int]]:
    """Spans count only words, so that it makes no difference where punctuation is attached."""
    found: Counter[tuple[str, int, int]] = Counter()
    for node in tree.nodes():
        label, start, end = base_label(node.category.name), words_before[node.start], words_before[node.end]
        if start < end and not is_tag(node) and not (node is tree and label in ROOT_LABELS):
            found[SAME_LABELS.get(label, label), start, end] += 1
    return found
