"""Features that tell a category's uses apart, such as a subject NP from an object NP.

Each feature can be read off the tree as it is shown, so a shown tree has one annotation and no more. That is why
function labels such as -SBJ are not used. Nothing here knows any label or word: the counts decide.
"""

import math
import re
import unicodedata
from collections import Counter, defaultdict
from collections.abc import Container, Iterable
from dataclasses import dataclass, field
from functools import lru_cache
from itertools import chain
from typing import TypeVar

from pcyk.engine.tree import Leaf, Node
from pcyk.files import straighten_quotes
from pcyk.grammar.model import Category, Features, Role
from pcyk.maths.graphs import Numbering
from pcyk.sentence.shapes import is_shape
from pcyk.topics.treebank.brackets import is_tag

OTHER = "other"
LEAST_USES_UNDER_A_PARENT = 10
# The log-likelihood, in nats, that a split must gain. More splits make the counts too thin.
LEAST_GAIN_FOR_A_WORD = 100
LEAST_GAIN_FOR_A_FIRST_CHILD = 200

Neighbours = tuple[str, ...]
Contexts = defaultdict[tuple[str, str], Counter[Neighbours]]  # by a label and a feature's value
Key = TypeVar("Key")


@dataclass(eq=False, repr=False, slots=True)
class Site:
    """A node of a training tree, which unlike a `Node` knows its parent and may be changed."""

    label: str
    parent: "Site | None" = None
    place: int = 0  # among its parent's children
    depth: int = 0
    word: str = ""  # only a tag has one
    is_first: bool = False  # no word comes before it in the sentence
    is_hidden: bool = False  # a tag made for a word that had none
    children: list["Site"] = field(default_factory=list)
    features: dict[str, str] = field(default_factory=dict)
    count: int = 0  # of the nodes that it stands for; set by `distinct_sites`
    category: Category = field(init=False)  # set by `settle_categories`

    def feature(self, name: str) -> str:
        return self.features.get(name, OTHER)


def list_sites(tree: Node, root: str) -> list[Site]:
    """Every node, parents first."""
    sites = []
    path: list[Site] = []
    nodes: list[Node] = []
    is_first = True
    for item, entering in tree.walk():
        if isinstance(item, Leaf):
            word, site = straighten_quotes(item.text), path[-1]
            if not is_tag(nodes[-1]):
                site = Site("_word_" + spelled(word), site, len(site.children), len(path), is_hidden=True)
                path[-1].children.append(site)
                sites.append(site)
            site.is_first = site.is_first if site.word else is_first
            site.word = f"{site.word} {word}".lstrip()
            is_first = is_first and not any(map(str.isalnum, item.text))
        elif not entering:
            path.pop()
            nodes.pop()
        else:
            site = Site(item.category.name, path[-1], len(path[-1].children), len(path)) if path else Site(root)
            if path:
                path[-1].children.append(site)
            path.append(site)
            nodes.append(item)
            sites.append(site)
    return sites


class Marks:
    """Which features to give, decided in one pass over the trees. Only counts are kept."""

    def __init__(self, trees: Iterable[list[Site]], parent: bool, splits: bool) -> None:
        self.parent, self.splits = parent, splits
        self.uses: Counter[str] = Counter()  # of each word
        self._under: Counter[tuple[str, str]] = Counter()
        by_word: Contexts = defaultdict(Counter)
        by_first: Contexts = defaultdict(Counter)
        for site in chain.from_iterable(trees):
            if site.word:
                self.uses[site.word] += 1
                by_word[site.label, _split_value(site)][_neighbours(site)] += 1
            elif site.parent:
                self._under[site.label, site.parent.label] += 1
                by_first[site.label, _split_value(site)][_neighbours(site)] += 1
        self._words = _telling(by_word, LEAST_GAIN_FOR_A_WORD)
        self._firsts = _telling(by_first, LEAST_GAIN_FOR_A_FIRST_CHILD)

    def mark(self, sites: list[Site]) -> list[Site]:
        for site in reversed(sites):
            # Parent annotation (Johnson 1998). A label's rare parents are all one, `other`.
            if self.parent and site.parent and not site.word:
                is_common = self._under[site.label, site.parent.label] >= LEAST_USES_UNDER_A_PARENT
                site.features["parent"] = spelled(site.parent.label) if is_common else OTHER
            if self.splits and site.parent:
                self._split(site)
        return sites

    def _split(self, site: Site) -> None:
        value, (feature, telling) = _split_value(site), ("word", self._words) if site.word else ("first", self._firsts)
        site.features[feature] = spelled(value) if (site.label, value) in telling else OTHER
        if not site.word:
            # Counting the steps keeps NP -> NP, or S -> NP with NP -> S, from giving sentences infinitely many trees.
            is_unary = len(site.children) == 1 and not site.children[0].word
            site.features["unary"] = str(int(site.children[0].features["unary"]) + 1 if is_unary else 0)


def _split_value(site: Site) -> str:
    if not site.word:
        return site.children[0].label
    # A treebank may have <unk> for its own unknown words, which must stay with the other shapes.
    return OTHER if is_shape(site.word) else site.word.lower()


def _telling(by_value: Contexts, least_gain: float) -> set[tuple[str, str]]:
    """The values that predict a node's neighbours much better than its label alone does."""
    by_label: defaultdict[str, Counter[Neighbours]] = defaultdict(Counter)
    for (label, _), counts in by_value.items():
        by_label[label].update(counts)
    totals = {label: counts.total() for label, counts in by_label.items()}
    telling = set()
    for (label, value), counts in by_value.items():
        scale = totals[label] / counts.total()
        gain = sum(count * math.log(scale * count / by_label[label][around]) for around, count in counts.items())
        # Chance alone gains up to about one nat for each kind of neighbours.
        if gain - len(counts) >= least_gain:
            telling.add((label, value))
    return telling


def distinct_sites(trees: Iterable[list[Site]], kept_apart: Container[str] = ()) -> list[Site]:
    """The first of all the sites that give the same rule, with their number. They keep no tree alive.

    Each use of a word that is `kept_apart` stays a site of its own.
    """
    looks: Numbering[object] = Numbering([])
    kept: dict[object, Site] = {}
    for sites in trees:
        look = {
            site: looks.number((site.label, bool(site.word), site.is_hidden, *site.features.items())) for site in sites
        }
        firsts = {}
        for site in sites:
            key: tuple[object, ...] = (look[site], min(site.depth, 2), *map(look.__getitem__, site.children))
            if site.word:
                key += (site if site.word in kept_apart else site.word, site.is_first)
            firsts[site] = kept.setdefault(key, site)
            firsts[site].count += 1
        for site, first in firsts.items():
            site.parent, site.children = None, [firsts[child] for child in site.children] if site is first else []
    return list(kept.values())


def tally(pairs: Iterable[tuple[Key, Site]]) -> Counter[Key]:
    """How many of the trees' nodes have each key."""
    counts: Counter[Key] = Counter()
    for key, site in pairs:
        counts[key] += site.count
    return counts


def _neighbours(site: Site) -> Neighbours:
    """The labels of the parent, the sister before and, for a tag, the sister after."""
    parent = site.parent or site
    before = parent.children[site.place - 1].label if site.place else ""
    after = parent.children[site.place + 1].label if site.word and site.place + 1 < len(parent.children) else ""
    return parent.label, before, after


def settle_categories(sites: list[Site]) -> None:
    """An unset feature matches anything, so all categories of one name get the same features: those that vary."""
    is_annotated = any(site.features for site in sites)
    kinds: defaultdict[str, dict[Features, None]] = defaultdict(dict)
    for site in sites:
        if is_annotated:  # a label may serve as a tag and as a phrase
            site.features["tag"] = "+" if site.word else "-"
        kinds[site.label][tuple(site.features.items())] = None
    categories = {}
    for label, found in kinds.items():
        rows = [dict(features) for features in found]
        names = sorted({name for row in rows for name in row})
        varying = [name for name in names if len({row[name] for row in rows if name in row}) > 1]
        for features, row in zip(found, rows, strict=True):
            categories[label, features] = Category(label, tuple((name, row.get(name, OTHER)) for name in varying))
    for site in sites:
        site.category = categories[site.label, tuple(site.features.items())]
        if site.is_hidden:
            site.category = site.category._replace(role=Role.HELPER)


@lru_cache(maxsize=4096)
def spelled(text: str) -> str:
    """Text that needs no quotes in a feature or a helper's name: `,` is `comma`, and `PRP$` is `PRP_dollar`."""

    def name(mark: re.Match[str]) -> str:
        return "_" + re.sub(r"\W| sign$", "", unicodedata.name(mark[0], "mark").lower()) + "_"

    return re.sub(r"\W", name, text.strip("-") or text).replace("__", "_").strip("_") or "mark"
