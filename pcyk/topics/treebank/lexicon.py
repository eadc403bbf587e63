"""The rules from tags to words, and to the shapes that stand for unknown words."""

from collections import Counter, defaultdict
from itertools import pairwise

from pcyk.grammar.model import Category, Word
from pcyk.sentence.shapes import UNKNOWN, shapes
from pcyk.topics.treebank.annotation import OTHER, Site, tally
from pcyk.topics.treebank.counts import RuleCounts

LEAST_WORDS_OF_AN_ENDING = 10
COARSER_SHAPE_COUNT = 3  # how many words' worth a shape borrows from the next coarser one
LEAST_SHARE_OF_A_SHAPE = 0.005  # for a tag, beside the shape's likeliest
MARK_COUNT = 0.2  # for unknown marks under a tag, for each different mark that the tag has

MOST_USES_OF_A_RARE_WORD = 5
SHAPE_COUNT = 0.5  # how many uses' worth a rare word borrows from its shape
LEAST_SHARE_BORROWED = 0.2  # less would add many entries and no accuracy


def count_words(tags: list[Site], counts: RuleCounts) -> None:
    for site in tags:
        counts.add(site.category, (Word(site.word),), site.count)


def count_words_and_shapes(tags: list[Site], counts: RuleCounts) -> None:
    """The rarest words stand for those never seen.

    A shape is tried only for a word that the lexicon lacks. So that a word seen once as a noun can still be a verb,
    rare words get the usual tags of their shape as entries of their own.
    """
    uses = tally((site.word, site) for site in tags)
    split_off = {(site.label, site.word.lower()) for site in tags if site.feature("word") != OTHER}
    open_tags = [site for site in tags if site.feature("word") == OTHER] or tags
    # Marks are kept apart, or an unknown word at the end of a sentence might be read as a full stop.
    words = [site for site in open_tags if _is_word(site)]
    guesser = _Guesser(_rarest(words or open_tags))
    if words:
        for mark, tag in dict.fromkeys((site.word, site.category) for site in open_tags if not _is_word(site)):
            counts.add(tag, (Word(shapes(mark, False)[0]),), MARK_COUNT)
    for site in tags:
        borrowed = 0.0
        if uses[site.word] <= MOST_USES_OF_A_RARE_WORD and _is_word(site):
            borrowed = SHAPE_COUNT / (uses[site.word] + SHAPE_COUNT)
            for tag, share in guesser.shares[guesser.shape(site)].items():
                if share >= LEAST_SHARE_BORROWED and (tag.name, site.word.lower()) not in split_off:
                    counts.add(tag, (Word(site.word),), borrowed * share * site.count)
        counts.add(site.category, (Word(site.word),), (1 - borrowed) * site.count)
    for shape, shares in guesser.shares.items():
        for tag, share in shares.items():
            counts.add(tag, (Word(shape),), share * max(1, guesser.sizes[shape]))


def _is_word(site: Site) -> bool:
    return any(map(str.isalnum, site.word))


def _rarest(tags: list[Site]) -> list[Site]:
    """Words seen once, if there are any. "It" is not rare where "it" is common."""
    uses = tally((site.word.lower(), site) for site in tags)
    fewest = min(uses.values())
    return [site for site in tags if uses[site.word.lower()] == fewest]


class _Guesser:
    """The shapes of the rarest words, without their rare endings, and each tag's share of each."""

    def __init__(self, rarest: list[Site]) -> None:
        chains = [_own_shapes(site) for site in rarest]
        support = tally((shape, site) for site, chain in zip(rarest, chains, strict=True) for shape in chain)
        self.kept = {shape for shape, size in support.items() if size >= LEAST_WORDS_OF_AN_ENDING or "*" not in shape}
        self.sizes = tally((self.shape(site), site) for site in rarest)
        self._tags: defaultdict[str, Counter[Category]] = defaultdict(Counter)
        self._coarser: dict[str, str] = {}
        for site, chain in zip(rarest, chains, strict=True):
            kept = [shape for shape in chain if shape in self.kept]
            self._coarser.update(pairwise(kept))
            for shape in kept:
                self._tags[shape][site.category] += site.count
        self.shares = {shape: self._smoothed(shape) for shape in self._tags}

    def shape(self, site: Site) -> str:
        """The entry that the parser would choose for this word if it were unknown."""
        return next(shape for shape in shapes(site.word, site.is_first) if shape in self.kept)

    def _smoothed(self, shape: str) -> dict[Category, float]:
        finer = []
        while shape != UNKNOWN:
            finer.append(self._tags[shape])
            shape = self._coarser[shape]
        total = self._tags[UNKNOWN].total()
        shares = {tag: count / total for tag, count in self._tags[UNKNOWN].items()}
        for seen in reversed(finer):
            total = seen.total() + COARSER_SHAPE_COUNT
            shares = {tag: (seen[tag] + COARSER_SHAPE_COUNT * share) / total for tag, share in shares.items()}
        least = LEAST_SHARE_OF_A_SHAPE * max(shares.values())
        return {tag: share for tag, share in shares.items() if share >= least}


def _own_shapes(site: Site) -> list[str]:
    """Only those that the word is evidence for.

    "Paris" says nothing of lower-case words in -is, and a sentence's first word nothing of capitals elsewhere.
    """
    chain = shapes(site.word, site.is_first)
    foreign = ("<unk-*", "<unk-cap") if site.is_first else "<unk-*"
    return chain if chain[0].startswith("<unk-*") else [shape for shape in chain if not shape.startswith(foreign)]
