"""Where a reading stands among those of its sentence."""

import math
from itertools import islice

from pcyk.engine.forest import Forest
from pcyk.engine.tree import Node, Reading
from pcyk.topics.mark.closest import Closest
from pcyk.topics.mark.submission import Phrase


def ranked(forest: Forest, found: Closest) -> Reading | None:
    """The first listed reading that looks like this one; None if it is too far down the list."""
    for reading in islice(forest.readings(shares=False), forest.compiled.limits.ranked):
        may_be = reading.log_prob is None or math.isclose(reading.log_prob, found.log_weight, abs_tol=1e-6)
        if may_be and _looks_like(reading.tree, found):
            return reading
    return None


def _looks_like(tree: Node, found: Closest) -> bool:
    stack = [(tree, found.tree)]
    while stack:
        node, model = stack.pop()
        if (node.category.name, node.start, node.end) != (model.category.name, model.start, model.end):
            return False
        phrase = found.phrases.get(model)
        if phrase and _fit(phrase, node) != _fit(phrase, model):
            return False
        if phrase and phrase.is_triangle:
            continue
        if list(map(type, node.children)) != list(map(type, model.children)):
            return False
        pairs = zip(node.children, model.children, strict=True)
        stack += [(one, other) for one, other in pairs if isinstance(one, Node) and isinstance(other, Node)]
    return True


def _fit(phrase: Phrase, node: Node) -> tuple[bool, int]:
    return phrase.allows(node.category), phrase.vagueness(node.category)
