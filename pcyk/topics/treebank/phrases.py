"""The rules from phrases to their children."""

from pcyk.grammar.model import Category, Word
from pcyk.sentence.shapes import SYMBOL
from pcyk.topics.treebank.annotation import OTHER, Site, tally
from pcyk.topics.treebank.counts import RuleCounts

LEAST_USES_OF_A_HISTORY = 20  # of two or more sisters; a rarer one is shortened
# Counts for what the trees never show: a root made of pieces, and a category as one of those pieces.
FALLBACK_COUNT = 1e-6
PIECE_COUNT = 1.0


def count_whole(phrases: list[Site], counts: RuleCounts) -> None:
    for site in phrases:
        counts.add(site.category, tuple(child.category for child in site.children), site.count)


def count_markovized(phrases: list[Site], counts: RuleCounts, order: int) -> None:
    """Horizontal markovization (Klein and Manning 2003): a child depends only on the `order` sisters after it.

    `NP -> DT JJ NN` is counted as `NP -> _NP_before_NN NN`, `_NP_before_NN -> _NP_before_JJ JJ` and
    `_NP_before_JJ -> DT`. The helpers forget the phrase's parent, which leaves more counts for each.
    """
    uses = tally(
        (name, site)
        for site in phrases
        for place in range(1, len(site.children))
        for name in _names(site, place, order)[2:]
    )
    for site in phrases:
        lhs = site.category
        for place in range(len(site.children) - 1, 0, -1):
            names = _names(site, place, order)
            common = names[:2] + [name for name in names[2:] if uses[name] >= LEAST_USES_OF_A_HISTORY]
            helper = counts.helper(*common[-1])
            counts.add(lhs, (helper, site.children[place].category), site.count)
            lhs = helper
        counts.add(lhs, (site.children[0].category,), site.count)


def _names(site: Site, place: int, order: int) -> list[tuple[str, ...]]:
    """Names for the children before `place`, remembering 0, 1 and up to `order` of the sisters that follow."""
    first = site.feature("first")
    stem = (site.label, "before") if first == OTHER else (site.label, "from", first, "before")
    following = [child.label for child in site.children[place : place + order]]
    return [(*stem, *following[:length]) for length in range(len(following) + 1)]


def count_roots_with_fallback(roots: list[Site], others: list[Site], counts: RuleCounts) -> None:
    """The root may be any row of phrases and tags. The trees' own roots with several children count as such rows."""
    start, row, piece = roots[0].category, counts.helper("pieces"), counts.helper("piece")
    usual = {site.children[0].category for site in roots if len(site.children) == 1}
    for category in _pieces(others):
        counts.add(piece, (category,), PIECE_COUNT)
        if category not in usual:
            counts.add(start, (counts.helper("piece", "alone"),), FALLBACK_COUNT)
            counts.add(counts.helper("piece", "alone"), (category,), PIECE_COUNT)
    counts.add(start, (row, piece), FALLBACK_COUNT)
    counts.add(row, (piece,), PIECE_COUNT)
    counts.add(row, (row, piece), PIECE_COUNT)
    for site in roots:
        if len(site.children) == 1:
            counts.add(start, (site.children[0].category,), site.count)
            continue
        counts.add(start, (row, piece), site.count)
        counts.add(row, (row, piece), (len(site.children) - 2) * site.count)
        counts.add(row, (piece,), site.count)
        for child in site.children:
            counts.add(piece, (child.category,), site.count)


def count_symbols_as_pieces(start: Category, counts: RuleCounts) -> None:
    """For trees that have no symbols or punctuation, and so no tag for them."""
    tag = Category("SYMBOL")
    counts.add(tag, (Word(SYMBOL),))
    counts.add(counts.helper("piece"), (tag,), PIECE_COUNT)
    counts.add(start, (tag,), FALLBACK_COUNT)


def _pieces(sites: list[Site]) -> list[Category]:
    """Each label with one `parent`, or a piece would be found once for each: the root, or else its usual one."""
    phrases = [site for site in sites if not site.word]
    uses = tally(((site.label, site.feature("parent")), site) for site in phrases)
    parents = dict(pair for pair, _ in reversed(uses.most_common()))
    parents |= {site.label: site.feature("parent") for site in phrases if site.depth == 1}
    chosen = (site for site in sites if site.word or site.feature("parent") == parents[site.label])
    return list(dict.fromkeys(site.category for site in chosen))
