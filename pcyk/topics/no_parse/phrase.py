"""Words that are no sentence, but a phrase."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import replace
from functools import lru_cache
from typing import NamedTuple

from pcyk.draw.tree_notation import penn
from pcyk.engine.parser import Engine
from pcyk.engine.tree import Node, Reading
from pcyk.errors import LimitError
from pcyk.grammar.model import SLASH, Category
from pcyk.maths.graphs import grouped
from pcyk.sentence.model import Sentence

MOST_TREES_READ = 50
MOST_LABELS_TRIED = 3
# The weight of typing a phrase for a sentence, beside those of the repairs. "the dog bark" can be a noun phrase, but
# is likelier a slip in agreement.
PHRASE_ALONE = 1e-3


class Phrase(NamedTuple):
    label: str
    readings: tuple[tuple[Node, float | None], ...]  # best first, each with its share among these
    has_more: bool


def find_phrase(engine: Engine, sentence: Sentence, scores: Mapping[str, float], to_beat: float) -> Phrase | None:
    """`scores` has the labels that cover the words, likeliest first. `to_beat` is the nearest tree's log weight."""
    for label, score in list(scores.items())[:MOST_LABELS_TRIED]:
        if score + math.log(PHRASE_ALONE) < to_beat or (SLASH in label and engine.grammar.structured):
            continue
        try:
            forest = _starting_with(engine, label).forest_of(sentence)
            readings = forest.without_cycles.best(MOST_TREES_READ, shares=False)
        except LimitError:
            continue  # The rest of the diagnosis holds without it.
        # With a gap, "she devoured" is a relative clause, but no one types that alone.
        if whole := [each for each in readings if not (engine.grammar.lemmas and _has_gap(each.tree))]:
            return Phrase(label, _merged(whole), forest.count > len(readings))
    return None


def _has_gap(tree: Node) -> bool:
    return any(not node.children for node in tree.nodes())


def _merged(readings: Sequence[Reading]) -> tuple[tuple[Node, float | None], ...]:
    """Outside a sentence nothing chooses among a phrase's features, so trees that look alike are one reading."""
    alike = list(grouped(readings, lambda each: penn(each.tree)).values())
    if (best := readings[0].log_prob) is None:
        return tuple((group[0].tree, None) for group in alike)
    weights = [sum(math.exp((each.log_prob or 0) - best) for each in group) for group in alike]
    ranked = sorted(zip(alike, weights, strict=True), key=lambda pair: -pair[1])
    return tuple((group[0].tree, weight / sum(weights)) for group, weight in ranked)


@lru_cache(8)
def _starting_with(engine: Engine, label: str) -> Engine:
    return Engine(replace(engine.grammar, start=Category(label)), engine.limits)
