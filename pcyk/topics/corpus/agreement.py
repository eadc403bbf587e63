"""How far a grammar agrees with a corpus's judgments, as studies of acceptability report it."""

import math
from collections.abc import Sequence
from typing import NamedTuple

from pcyk.topics.corpus.cases import Outcome


class Agreement(NamedTuple):
    good: int
    good_parsed: int
    starred: int
    starred_failed: int

    @property
    def matthews(self) -> float:
        """From -1 to 1. By convention it is 0, as for chance, where everything parses or nothing does."""
        missed, let_through = self.good - self.good_parsed, self.starred - self.starred_failed
        spread = self.good * self.starred * (self.good_parsed + let_through) * (self.starred_failed + missed)
        return (self.good_parsed * self.starred_failed - missed * let_through) / math.sqrt(spread) if spread else 0.0


def agreement(outcomes: Sequence[Outcome]) -> Agreement | None:
    """None unless there are both kinds. A line that cannot be used counts against the grammar."""
    good = [each for each in outcomes if each.case.trees]
    starred = [each for each in outcomes if not each.case.trees and not each.case.or_more]
    if not good or not starred:
        return None
    parsed = sum(each.passed or bool(each.count) for each in good)
    return Agreement(len(good), parsed, len(starred), sum(each.passed for each in starred))
