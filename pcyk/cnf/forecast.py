"""Telling early that a large lexicon has no normal form within the limit, before every word is written out."""

from collections import defaultdict

from pcyk.cnf.unit_rules import too_many_copies
from pcyk.errors import LimitError
from pcyk.grammar.analysis import categories_of, nullable, useful_rules, written_rules
from pcyk.grammar.compile.expand import expand
from pcyk.grammar.model import STAND_IN, Category, Grammar
from pcyk.limits import Limits
from pcyk.maths.graphs import reachable_from

_ROOM_FOR_PHRASES = 3  # the suggested limit, over the number of rules that the words alone should get


def foreseen_refusal(written: Grammar, limits: Limits) -> LimitError | None:
    """Removing unit rules gives a word a rule for each category that can be that word alone. This counts only those."""
    if written.lemmas is None:
        return None
    parents: dict[Category, list[Category]] = defaultdict(list)
    instances: dict[Category, list[Category]] = defaultdict(list)  # of the lemmas' categories as written
    plain = expand(written, limits)
    may_be_empty = set(nullable(plain))
    for rule in useful_rules(plain):
        needed = [child for child in rule.rhs if child not in may_be_empty]
        for child in categories_of(rule):
            if needed in ([], [child]):  # a unit rule, at least once its empty children are left out
                parents[child].append(rule.lhs)
        if rule.rhs == (STAND_IN,):
            for source in written_rules(rule):
                instances[source.lhs].append(rule.lhs)
    above = {category: set(reachable_from(own, parents)) for category, own in instances.items()}
    words, size = sorted(written.lemmas.words), 0
    for counted, word in enumerate(words, 1):
        size += len(set[Category]().union(*(above.get(rule.lhs, ()) for rule in written.lemmas.rules_of(word))))
        if size > limits.rules:
            enough = _ROOM_FOR_PHRASES * size * len(words) // counted
            return LimitError(too_many_copies(f"more than {limits.rules:,}"), "rules", int(float(f"{enough:.1g}")))
    return None
