"""Inside-outside: how probable a sentence is, how probable each phrase in it is, and better weights for the rules.

A node cuts a tree in two: the part under the node, and all the rest. An entry's *inside* probability adds up all that
can stand under it. That is CYK with a sum in place of the largest:

    inside[parent] += weight × inside[left] × inside[right]

Its *outside* probability adds up all that can stand round it. Nothing stands round the root, which gets 1. Round a
child stand its rule, its sister's tree, and whatever stands round its parent:

    outside[left]  += outside[parent] × weight × inside[right]
    outside[right] += outside[parent] × weight × inside[left]

Any inside part fits any outside part, so inside × outside is the probability of all the trees that have the entry.
Divided by the sentence's probability, it is their share: the entry's *posterior*.

The same reasoning says how often a rule is used, on average over the sentence's trees: its *expected count*. With a
treebank we would count the rules and divide by the count of their left side. With only sentences, we do so with
expected counts. That is one round of expectation-maximization, which never makes the sentences less probable.
"""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from typing import TypeAlias

from pcyk.textbook.cyk import Entry
from pcyk.textbook.inputs import StrictGrammar, check_input, check_underflow

Counts: TypeAlias = dict[tuple[str, ...], float]  # by rule: ("VP", "V", "NP") or ("V", "saw")


def joins(
    grammar: StrictGrammar, words: Sequence[str], widths: Iterable[int], inside: dict[Entry, float]
) -> Iterator[tuple[Entry, Entry, Entry, float]]:
    """The four loops of CYK. They give each way to make a parent of two entries: parent, left, right and weight."""
    for width in widths:
        for start in range(len(words) - width + 1):
            end = start + width
            for split in range(start + 1, end):
                for (parent, first, second), weight in grammar.binary.items():
                    left, right = (start, split, first), (split, end, second)
                    if left in inside and right in inside:
                        yield (start, end, parent), left, right, weight


def inside_table(grammar: StrictGrammar, words: Sequence[str]) -> dict[Entry, float]:
    check_input(grammar, words)
    inside: dict[Entry, float] = {}
    for start in range(len(words)):
        for (category, word), weight in grammar.lexical.items():
            if word == words[start]:
                inside[start, start + 1, category] = weight

    narrow_to_wide = range(2, len(words) + 1)
    for parent, left, right, weight in joins(grammar, words, narrow_to_wide, inside):
        inside[parent] = inside.get(parent, 0.0) + weight * inside[left] * inside[right]

    if (root := (0, len(words), grammar.start)) in inside:
        check_underflow(inside[root])
    return inside


def outside_table(grammar: StrictGrammar, words: Sequence[str], inside: dict[Entry, float]) -> dict[Entry, float]:
    """It holds only the entries that are part of some tree of the whole sentence."""
    root = (0, len(words), grammar.start)
    outside = {root: 1.0} if root in inside else {}
    wide_to_narrow = range(len(words), 1, -1)
    for parent, left, right, weight in joins(grammar, words, wide_to_narrow, inside):
        if parent in outside:
            outside[left] = outside.get(left, 0.0) + outside[parent] * weight * inside[right]
            outside[right] = outside.get(right, 0.0) + outside[parent] * weight * inside[left]
    return outside


def sentence_probability(grammar: StrictGrammar, words: Sequence[str]) -> float:
    return inside_table(grammar, words).get((0, len(words), grammar.start), 0.0)


def span_posteriors(grammar: StrictGrammar, words: Sequence[str]) -> dict[Entry, float]:
    """For each entry, the share of the sentence's probability that goes to the trees that have it."""
    inside = inside_table(grammar, words)
    outside = outside_table(grammar, words, inside)
    root = (0, len(words), grammar.start)
    return {entry: inside[entry] * outside[entry] / inside[root] for entry in outside}


def expected_counts(grammar: StrictGrammar, words: Sequence[str]) -> Counts:
    """How often each rule is used, if every tree counts as much as its share."""
    inside = inside_table(grammar, words)
    outside = outside_table(grammar, words, inside)
    root = (0, len(words), grammar.start)
    counts: Counts = defaultdict(float)
    for parent, left, right, weight in joins(grammar, words, range(2, len(words) + 1), inside):
        if parent in outside:
            rule = (parent[2], left[2], right[2])  # the three categories
            counts[rule] += outside[parent] * weight * inside[left] * inside[right] / inside[root]
    for entry in outside:
        start, end, category = entry
        if end - start == 1:
            counts[category, words[start]] += outside[entry] * inside[entry] / inside[root]
    return dict(counts)


def reestimate(grammar: StrictGrammar, sentences: Iterable[Sequence[str]]) -> StrictGrammar:
    """The grammar after one round. A sentence without a tree adds nothing, and a rule that no tree uses is dropped."""
    counts: Counts = defaultdict(float)
    totals: dict[str, float] = defaultdict(float)  # by left side
    for words in sentences:
        for rule, count in expected_counts(grammar, words).items():
            counts[rule] += count
            totals[rule[0]] += count
    return StrictGrammar(
        grammar.start,
        binary={rule: counts[rule] / totals[rule[0]] for rule in grammar.binary if counts[rule] > 0},
        lexical={rule: counts[rule] / totals[rule[0]] for rule in grammar.lexical if counts[rule] > 0},
    )
