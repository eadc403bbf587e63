"""The readings that have every option that was clicked.

The best readings are looked through first, which tells their ranks. If that is not enough, the search goes on in a
smaller forest: the one with the brackets that the options imply.
"""

import math
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import islice
from typing import NamedTuple

from pcyk.draw.labels import full_label
from pcyk.draw.tree_notation import penn
from pcyk.engine.forest import Forest
from pcyk.engine.tree import Reading
from pcyk.maths.semirings import COUNT
from pcyk.sentence.model import Bracket
from pcyk.topics.ambiguity.choices import Option
from pcyk.topics.ambiguity.facts import Attachment, Constituent, Fact, Scope, WordClass, crosses, facts_of
from pcyk.topics.ambiguity.tally import Tally

MOST_RANKED, MOST_SEARCHED = 500, 3_000
UNRANKED = 0


class Kept(NamedTuple):
    readings: list[Reading]  # the best; the rank is UNRANKED beyond the first MOST_RANKED
    trees: int | float | None  # how many have the options, where that is known
    share: float | None
    has_more: bool
    stopped_early: bool = False  # there may be more, but the search gave up


def keep(forest: Forest, options: Sequence[Option], k: int) -> Kept:
    if not options:
        return Kept(forest.best(k), forest.count, forest.share, forest.count > k)

    def fits(reading: Reading) -> bool:
        facts = facts_of(reading.tree).facts
        return all(option.condition.holds(facts) for option in options)

    found = list(filter(fits, forest.best(MOST_RANKED)))
    is_all = forest.count <= MOST_RANKED or len(found) == options[0].trees
    if not is_all and len(found) <= k:
        narrowed = _narrowed(forest, options)
        later = _without(filter(fits, islice(narrowed.readings(), MOST_SEARCHED)), found) if narrowed else iter(())
        is_all = narrowed is None or narrowed.count <= MOST_SEARCHED
        found += islice(later, None if is_all else k + 1 - len(found))
    if is_all or (len(options) == 1 and len(found) == options[0].trees):
        shares = [reading.share for reading in found if reading.share is not None]
        return Kept(found[:k], len(found), math.fsum(shares) if shares else None, len(found) > k)
    count, share = None, None
    if len(options) == 1:
        # An option's share is of the readings that the typed brackets leave.
        count, share = options[0].trees, options[0].share and options[0].share * (forest.share or 1)
    return Kept(found[:k], count, share, len(found) > k, stopped_early=len(found) <= k)


def _without(readings: Iterator[Reading], known: list[Reading]) -> Iterator[Reading]:
    """Two forests may break ties differently, so the known readings are told by their trees, not their places."""
    unmet = Counter(penn(reading.tree, full_label) for reading in known)
    for reading in readings:
        if unmet and unmet[tree := penn(reading.tree, full_label)]:
            unmet -= Counter([tree])
        else:
            yield reading._replace(rank=UNRANKED)


def _narrowed(forest: Forest, options: Sequence[Option]) -> Forest | None:
    """None if the options need brackets that cross."""
    brackets = list(forest.sentence.brackets)
    for condition, _, trees, _ in options:
        implied = _implied(forest, condition.facts[0], trees) if condition.wanted else None
        # Two brackets around the same words would also say which is above the other.
        if implied and all(implied[1:] != bracket[1:] for bracket in brackets):
            if any(crosses(implied, bracket) for bracket in brackets):
                return None
            brackets.append(implied)
    return _with_brackets(forest, brackets)


def _implied(forest: Forest, fact: Fact, trees: int | float | None) -> Bracket | None:
    """A constituent that every tree with this fact has."""
    match fact:
        case WordClass(position, name):
            return Bracket(name, position, position + 1) if name else None
        case Constituent(name, start, end) | Scope(start, _, _, name, end):
            return Bracket(name, start, end)
        case Attachment(gap, _, _, host_start):
            # What a phrase attaches to is usually one constituent. Counting shows whether it always is.
            host, typed = Bracket(None, host_start, gap), forest.sentence.brackets
            if trees == math.inf or any(crosses(host, bracket) or host[1:] == bracket[1:] for bracket in typed):
                return None
            within = _with_brackets(forest, [*typed, host])
            return host if within.has_parse and Tally(within, COUNT).rivals(fact).get(fact, 0) == trees else None


def _with_brackets(forest: Forest, brackets: list[Bracket]) -> Forest:
    ordered = sorted(brackets, key=lambda bracket: (bracket.start, -bracket.end))
    return Forest(forest.compiled, replace(forest.sentence, brackets=tuple(ordered)))
