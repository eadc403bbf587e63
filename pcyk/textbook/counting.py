"""How many trees a sentence has, without making any of them.

The loops are those of cyk.py, with other arithmetic. If the left child has 2 trees and the right child 3, a rule joins
them in 2 × 3 ways. Trees with different splits or rules are different trees, so their numbers add:

    count[start, end, A] = the sum, over all splits and rules A -> B C, of
                           count[start, split, B] × count[split, end, C]

The count can grow exponentially with the sentence's length, but the number of steps still grows as n³.
"""

from collections.abc import Sequence

from pcyk.textbook.cyk import Entry
from pcyk.textbook.inputs import StrictGrammar, check_input


def count_trees(grammar: StrictGrammar, words: Sequence[str]) -> int:
    check_input(grammar, words)
    count: dict[Entry, int] = {}

    for start in range(len(words)):
        for parent, word in grammar.lexical:
            if word == words[start]:
                count[start, start + 1, parent] = 1

    for width in range(2, len(words) + 1):
        for start in range(len(words) - width + 1):
            end = start + width
            for split in range(start + 1, end):
                for parent, first, second in grammar.binary:
                    entry, left, right = (start, end, parent), (start, split, first), (split, end, second)
                    if left in count and right in count:
                        count[entry] = count.get(entry, 0) + count[left] * count[right]
    return count.get((0, len(words), grammar.start), 0)
