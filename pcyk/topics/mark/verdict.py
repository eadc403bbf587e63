"""Marking one tree: its reading, or its faults and how it differs from the closest reading."""

from dataclasses import dataclass
from functools import lru_cache
from typing import NamedTuple

from pcyk.draw.sketch import Shape
from pcyk.engine.forest import Forest, share_of
from pcyk.engine.parser import Engine
from pcyk.engine.tree import Node
from pcyk.grammar.model import GAP_FEATURES, Tokenization
from pcyk.sentence.model import Sentence
from pcyk.topics.mark.closest import Closest, closest_reading, exact_reading
from pcyk.topics.mark.faults import Fault, find_faults
from pcyk.topics.mark.local_trees import local_rules
from pcyk.topics.mark.ranking import ranked
from pcyk.topics.mark.submission import Phrase, read_submission


class Difference(NamedTuple):
    start: int
    end: int
    drawn: str  # the student's label; empty if the node is missing
    wanted: str  # the reading's; empty if the node should go
    is_grouped: bool = False  # the other tree has some node over these words


@dataclass(frozen=True)
class Verdict:
    sentence: Sentence
    count: int | float  # of the sentence's readings
    is_licensed: bool
    reading: Node | None  # the one that the tree is, or else the closest
    rank: int | None  # None past the best `most_ranked`
    log_prob: float | None
    share: float | None
    faults: tuple[Fault, ...] = ()
    differences: tuple[Difference, ...] = ()
    has_triangles: bool = False
    most_ranked: int = 0
    gaps: tuple[str, ...] = GAP_FEATURES


def mark_tree(engine: Engine, tree: Shape, tokenize: Tokenization | None = None) -> Verdict:
    rules = local_rules(engine)
    root, sentence = read_submission(tree, engine, rules.labels, tokenize)
    forest = _forest(engine, sentence)
    exact = exact_reading(forest, root)
    found = exact or closest_reading(forest, root)
    faults = [] if exact else find_faults(root, forest, rules, engine.grammar.start)
    if not exact and not faults:
        faults = _misplaced_empties(forest, root) or [Fault("whole", root)]
    if found is None:
        return Verdict(sentence, 0, False, None, None, None, None, tuple(faults))
    listed = ranked(forest, found)
    return Verdict(
        sentence,
        forest.count,
        exact is not None,
        listed.tree if listed else found.tree,
        listed.rank if listed else None,
        found.log_weight if forest.weighted else None,
        share_of(found.log_weight, forest.log_total) if forest.weighted else None,
        tuple(faults),
        _differences(root, found),
        any(phrase.is_triangle for phrase in root.phrases()),
        engine.limits.ranked,
        engine.grammar.gaps,
    )


@lru_cache(1)  # a class's answers are mostly to one sentence
def _forest(engine: Engine, sentence: Sentence) -> Forest:
    return engine.forest_of(sentence)


def _misplaced_empties(forest: Forest, root: Phrase) -> list[Fault]:
    """Where the tree is right but for its empty constituents, those of them that its reading lacks."""
    if not (found := exact_reading(forest, root, with_empties=False)):
        return []
    real = [node for node in found.tree.nodes() if node.start == node.end]
    drawn = [phrase for phrase in root.phrases() if not phrase.children]
    return [
        Fault("empty", phrase)
        for phrase in drawn
        if not any(node.start == phrase.start and (not phrase.label or phrase.is_named(node.category)) for node in real)
    ]


def _differences(root: Phrase, found: Closest) -> tuple[Difference, ...]:
    shared, drawn = set(found.phrases.values()), [phrase for phrase in root.phrases() if phrase.start < phrase.end]
    drawn_spans = {(phrase.start, phrase.end) for phrase in drawn}
    real_spans = {(node.start, node.end) for node in found.tree.nodes()}
    is_hidden_root = found.tree not in found.phrases and found.tree not in found.extra
    surplus = [phrase for phrase in drawn if phrase not in shared and not (is_hidden_root and phrase is root)]
    differences = []
    for node in found.extra:
        span = (node.start, node.end)
        rival = next((phrase for phrase in surplus if (phrase.start, phrase.end) == span), None)
        surplus = [phrase for phrase in surplus if phrase is not rival]
        label = rival.label if rival else ""
        differences.append(Difference(*span, label, node.category.name, span in drawn_spans))
    for phrase in surplus:
        span = (phrase.start, phrase.end)
        differences.append(Difference(*span, phrase.label or "?", "", span in real_spans))
    return tuple(sorted(differences, key=lambda each: (each.start, -each.end)))
