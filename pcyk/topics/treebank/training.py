"""From trees to a grammar whose weights are relative frequencies."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass

from pcyk.engine.tree import Node
from pcyk.grammar.model import Grammar
from pcyk.topics.treebank.annotation import Marks, distinct_sites, list_sites, settle_categories
from pcyk.topics.treebank.counts import RuleCounts
from pcyk.topics.treebank.lexicon import MOST_USES_OF_A_RARE_WORD, count_words, count_words_and_shapes
from pcyk.topics.treebank.phrases import (
    count_markovized,
    count_roots_with_fallback,
    count_symbols_as_pieces,
    count_whole,
)


@dataclass(frozen=True, kw_only=True)
class TrainingOptions:
    parent: bool = True
    splits: bool = True
    markov: int | None = 1  # how many sisters a child depends on; None keeps rules whole
    shapes: bool = True
    fallback: bool = True


DEFAULT = TrainingOptions()
PLAIN = TrainingOptions(parent=False, splits=False, markov=None, shapes=False, fallback=False)


def train(trees: Sequence[Node], settings: TrainingOptions = DEFAULT) -> Grammar:
    """The trees are as `read_treebank` gives them, and there is at least one. Only one is unpacked at a time."""
    [(root, _)] = Counter(tree.category.name for tree in trees).most_common(1)
    marks = Marks((list_sites(tree, root) for tree in trees), settings.parent, settings.splits)
    # A rare word's counts are fractions, and the order in which those are added breaks ties.
    rare = {word for word, uses in marks.uses.items() if uses <= MOST_USES_OF_A_RARE_WORD}
    sites = distinct_sites((marks.mark(list_sites(tree, root)) for tree in trees), rare)
    roots = [site for site in sites if not site.depth]
    phrases = [site for site in sites if site.depth and not site.word]
    tags = [site for site in sites if site.word]
    settle_categories(sites)

    counts = RuleCounts()
    if settings.fallback:
        count_roots_with_fallback(roots, phrases + tags, counts)
        if settings.shapes and all(any(map(str.isalnum, site.word)) for site in tags):
            count_symbols_as_pieces(roots[0].category, counts)
    else:
        count_whole(roots, counts)
    if settings.markov is None:
        count_whole(phrases, counts)
    else:
        count_markovized(phrases, counts, settings.markov)
    (count_words_and_shapes if settings.shapes else count_words)(tags, counts)
    start = roots[0].category
    return Grammar(start, tuple(counts.rules(start)))
