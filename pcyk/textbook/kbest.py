"""The k most probable trees of a sentence.

The loops are those of cyk.py, but an entry keeps a list of its k best trees instead of one. That is enough: a tree
with a child that is not among the child's k best is beaten by the k trees that have those instead.

For each split and rule, we join every tree of the left child to every tree of the right child. When a span is done,
we sort each of its lists and cut it to k. A tree holds its two children, so it is its own back-pointer.

This makes k × k trees at every step, and throws most away. engine/kbest.py makes a tree only when it is asked for.
"""

from collections import defaultdict
from collections.abc import Sequence
from typing import TypeAlias

from pcyk.errors import PcykError
from pcyk.textbook.cyk import Entry, Tree
from pcyk.textbook.inputs import StrictGrammar, check_input, check_underflow

Ranking: TypeAlias = list[tuple[float, Tree]]


def k_best(grammar: StrictGrammar, words: Sequence[str], k: int) -> Ranking:
    """Up to k pairs of a probability and a tree, best first. Equals stay in the order in which they were found."""
    check_input(grammar, words)
    if not isinstance(k, int) or k < 1:
        raise PcykError(f"k is the number of trees to find: give a whole number from 1 up, not {k!r}.")
    ranked: dict[Entry, Ranking] = {}

    for start in range(len(words)):
        for (parent, word), weight in grammar.lexical.items():
            if word == words[start]:
                ranked[start, start + 1, parent] = [(weight, (parent, word))]

    for width in range(2, len(words) + 1):
        for start in range(len(words) - width + 1):
            end = start + width
            candidates: dict[str, Ranking] = defaultdict(list)
            for split in range(start + 1, end):
                for (parent, first, second), weight in grammar.binary.items():
                    for left_probability, left in ranked.get((start, split, first), []):
                        for right_probability, right in ranked.get((split, end, second), []):
                            probability = weight * left_probability * right_probability
                            candidates[parent].append((probability, (parent, left, right)))
            for parent, found in candidates.items():
                ranked[start, end, parent] = sorted(found, key=lambda pair: pair[0], reverse=True)[:k]

    best = ranked.get((0, len(words), grammar.start), [])
    for probability, _ in best:
        check_underflow(probability)
    return best
