"""The expected uses of the rules as they were written, whatever compiling has made of them."""

import math
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple, TypeAlias
from weakref import WeakKeyDictionary

from pcyk.engine.compiled import CompiledGrammar
from pcyk.engine.expectations import expected_uses
from pcyk.engine.parser import Engine
from pcyk.grammar.model import Grammar, Rule, Word
from pcyk.sentence.model import Sentence

Credits: TypeAlias = list[tuple[int, float]]  # written rules by their indices, and each one's part of a use

# By a rule's identity, as hashing one would walk all its sources.
_known: WeakKeyDictionary[CompiledGrammar, dict[int, Credits]] = WeakKeyDictionary()


class Counted(NamedTuple):
    log_total: float
    uses: dict[int, float]  # by the written rule's index


def traceable(grammar: Grammar, weights: Sequence[float]) -> Grammar:
    """With these weights, and each rule's index in place of its line. It is negative, as no lemma's line is."""
    pairs = enumerate(zip(grammar.rules, weights, strict=True))
    rules = tuple(Rule(rule.lhs, rule.rhs, weight, ~index) for index, (rule, weight) in pairs if weight)
    return replace(grammar, rules=rules, weighted=True)


def count_uses(engine: Engine, sentence: Sentence, only_total: bool = False) -> Counted:
    """The engine's grammar is `traceable`."""
    if sentence.unknown:
        return Counted(-math.inf, {})
    forest = engine.forest_of(sentence)
    log_total, found = expected_uses(forest, only_total)
    known = _known.setdefault(forest.compiled, {})
    uses: defaultdict[int, float] = defaultdict(float)
    for rule, count in found:
        if (credits := known.get(id(rule))) is None:
            if rule.rhs and isinstance(word := rule.rhs[0], Word):
                # A word's entry may be made on the spot, of a written rule and a lemma's form together.
                written = (each for each in forest.compiled.factored.lexicon.get(word.text, ()) if each.lhs == rule.lhs)
                credits = [pair for each in written for pair in _credits(each, min(1.0, each.weight / rule.weight))]
            else:
                credits = known[id(rule)] = _credits(rule, 1.0)
        for index, part in credits:
            uses[index] += count * part
    return Counted(log_total, uses)


def _credits(rule: Rule, part: float) -> Credits:
    if rule.line >= 0:  # a helper of pcyk's own
        return []
    if not rule.sources:
        return [(~rule.line, part)]
    shares = rule.shares or (1.0,)
    pairs = zip(rule.sources, shares, strict=True)
    return [pair for source, share in pairs if share for pair in _credits(source, part * share)]
