"""The figures that every report on a sentence opens with."""

from typing import NamedTuple

from pcyk.engine.forest import Forest
from pcyk.grammar.model import Category
from pcyk.sentence.model import Sentence


class Summary(NamedTuple):
    sentence: Sentence
    trees: int | float
    log_total: float | None  # None without weights
    cycle: list[Category]
    share: float | None = None  # of `whole`
    whole: "Summary | None" = None  # where the sentence has brackets, the same without them


class Extent(NamedTuple):
    """How many of the readings are listed."""

    k: int | None  # None for all
    without_cycles: int | None  # how many, where all were asked for and the cycles had to be left out
    can_list_all: bool


def summarize(forest: Forest) -> Summary:
    count = forest.count if forest.has_parse else 0
    summary = Summary(forest.sentence, count, forest.log_total if forest.weighted else None, forest.cycle)
    if not forest.sentence.brackets:
        return summary
    return summary._replace(share=forest.share, whole=summarize(forest.without_brackets))
