"""Probabilistic CYK: the most probable tree of a sentence.

Number the gaps between the words:

    0 astronomers 1 saw 2 stars 3 with 4 ears 5

A *span* runs from one gap to a later one, and its *width* is its number of words. An *entry* is a span with a category
that can cover it: (2, 5, "NP") says that "stars with ears" can be an NP. For each entry, the table keeps the
probability of its best tree.

In Chomsky normal form there are only two ways to build an entry. Over one word, it takes a rule `A -> word`. Over more,
it takes a rule `A -> B C` and a gap, the *split*, at which the B ends and the C begins:

    best[start, end, A] = the largest, over all splits and rules, of
                          weight(A -> B C) × best[start, split, B] × best[split, end, C]

The best tree of an A is made of the best trees of its children, since a better child would make a better A. Both
children are narrower than their parent, so if we go from narrow spans to wide ones, they are ready when we need them.

The number alone does not say which tree it belongs to. So each entry also keeps a *back-pointer*: the two children that
gave it its number. Following back-pointers down from the entry for the whole sentence gives the tree.

For n words there are about n widths, n starts and n splits, so the time grows as n³ × the number of rules.
"""

from collections.abc import Sequence
from typing import TypeAlias

from pcyk.textbook.inputs import StrictGrammar, check_input, check_underflow

Entry: TypeAlias = tuple[int, int, str]  # start, end, category
BackPointers: TypeAlias = dict[Entry, tuple[Entry, Entry]]
Tree: TypeAlias = tuple[str, str] | tuple[str, "Tree", "Tree"]  # (category, word) or (category, left, right)


def fill_table(grammar: StrictGrammar, words: Sequence[str]) -> tuple[dict[Entry, float], BackPointers]:
    """Each entry's best probability, and the back-pointers. What cannot be built is not in the table."""
    check_input(grammar, words)
    best: dict[Entry, float] = {}
    back: BackPointers = {}

    for start in range(len(words)):
        for (parent, word), weight in grammar.lexical.items():
            if word == words[start]:
                best[start, start + 1, parent] = weight

    for width in range(2, len(words) + 1):
        for start in range(len(words) - width + 1):
            end = start + width
            for split in range(start + 1, end):
                for (parent, first, second), weight in grammar.binary.items():
                    entry, left, right = (start, end, parent), (start, split, first), (split, end, second)
                    if left in best and right in best:
                        probability = weight * best[left] * best[right]
                        if entry not in best or probability > best[entry]:
                            best[entry] = probability
                            back[entry] = left, right
    return best, back


def build_tree(entry: Entry, back: BackPointers, words: Sequence[str]) -> Tree:
    start, end, category = entry
    if end - start == 1:
        return category, words[start]
    left, right = back[entry]
    return category, build_tree(left, back, words), build_tree(right, back, words)


def best_parse(grammar: StrictGrammar, words: Sequence[str]) -> tuple[float, Tree | None]:
    """The best tree's probability and the tree, or 0 and None if there is no tree. Of equals, the first found wins."""
    best, back = fill_table(grammar, words)
    root = (0, len(words), grammar.start)
    if root not in best:
        return 0.0, None
    check_underflow(best[root])
    return best[root], build_tree(root, back, words)


def brackets(tree: Tree | None) -> str:
    """A tree as text: (PP (P with) (NP ears))."""
    if tree is None:
        return "no tree"
    if len(tree) == 2:
        category, word = tree
        return f"({category} {word})"
    category, left, right = tree
    return f"({category} {brackets(left)} {brackets(right)})"
