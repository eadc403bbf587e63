"""Shares and counts from the packed forest, against a listing of all trees."""

import math
import random
from collections import Counter
from dataclasses import replace
from itertools import islice

import pytest

from pcyk.engine.forest import Forest
from pcyk.engine.parser import Engine
from pcyk.sentence.model import Bracket
from pcyk.topics.ambiguity.choices import AmbiguityFinder
from pcyk.topics.ambiguity.facts import facts_of
from tests.reference import Reference, all_strings, random_grammar, subtrees


def spans_of(tree):
    return {(node[0].name, *node[1:3]) for node in subtrees(tree) if node[1] < node[2]}


def statements_of(tree):
    """The facts of a reference tree, as plain tuples."""
    found = spans_of(tree)
    for category, start, end, children in subtrees(tree):
        position = start
        for child in children:
            if isinstance(child, str):
                found.add((position, category.name if end - start == 1 else ""))
            elif start < child[1] < child[2]:
                found.add((child[1], child[0].name, category.name, start))
                found.add((child[1], category.name, start, child[0].name, child[2]))
            position = position + 1 if isinstance(child, str) else child[2]
    return found


def assert_matches(explanation, trees):
    total = sum(weight for weight, _ in trees)
    shares, counts = Counter(), Counter()
    for weight, tree in trees:
        for span in spans_of(tree):
            shares[span] += weight / total
            counts[span] += 1
    assert {fact: share for fact, share, _ in explanation.constituents} == pytest.approx(shares)
    assert {fact: count for fact, _, count in explanation.constituents} == counts
    entropy = -sum(weight / total * math.log2(weight / total) for weight, _ in trees)
    assert explanation.entropy == pytest.approx(entropy, abs=1e-7)

    statements = [(weight, statements_of(tree)) for weight, tree in trees]
    for choice in explanation.choices:
        assert len(choice.options) > 1
        assert sum(option.trees for option in choice.options) == len(trees)
        for option in choice.options:
            weights = [weight for weight, facts in statements if option.condition.holds(facts)]
            assert option.trees == len(weights) > 0
            assert option.share == pytest.approx(sum(weights) / total)


@pytest.mark.parametrize("seed", range(70))
def test_figures_equal_those_of_a_listing(seed):
    grammar, rng = random_grammar(seed, empty=seed % 3 == 0, cycles=False, helpers=seed % 2 == 0), random.Random(seed)
    engine = Engine(grammar)
    for tokens in rng.sample(all_strings(5, 1), 8):
        forest = engine.parse(tokens)
        if not 1 < forest.count < 200:
            continue
        trees = list(Reference(grammar, tokens).trees())
        assert_matches(AmbiguityFinder(forest), trees)

        span = rng.choice(sorted(spans_of(rng.choice(trees)[1])))
        bracketed = Forest(engine.compiled, replace(forest.sentence, brackets=(Bracket(*span),)))
        assert_matches(AmbiguityFinder(bracketed), [(weight, tree) for weight, tree in trees if span in spans_of(tree)])


@pytest.mark.parametrize("seed", range(40))
def test_the_choices_tell_all_readings_apart(seed):
    engine = Engine(random_grammar(seed, empty=False, cycles=False))
    for tokens in random.Random(seed).sample(all_strings(5, 2), 8):
        forest = engine.parse(tokens)
        if 1 < forest.count < 50:
            options = [option for choice in AmbiguityFinder(forest).choices for option in choice.options]
            facts = [facts_of(reading.tree).facts for reading in forest.readings()]
            assert len({tuple(option.condition.holds(each) for option in options) for each in facts}) == forest.count


@pytest.mark.parametrize("seed", range(40))
def test_shares_among_infinitely_many_trees_lie_within_what_the_best_trees_show(seed):
    grammar = random_grammar(seed, helpers=seed % 2 == 0)
    engine = Engine(grammar)
    for tokens in (["a"], ["b", "a"], ["a", "b", "b"]):
        forest, reference = engine.parse(tokens), Reference(grammar, tokens)
        if forest.count < math.inf:
            continue
        total = reference.probability()
        best = [(weight / total, statements_of(tree)) for weight, tree in islice(reference.trees(), 100)]
        unlisted = 1 - sum(share for share, _ in best)
        explanation = AmbiguityFinder(forest)
        for fact, share, _ in explanation.constituents:
            assert -1e-9 < share - sum(part for part, facts in best if fact in facts) < unlisted + 1e-9
        for option in (option for choice in explanation.choices for option in choice.options):
            listed = sum(part for part, facts in best if option.condition.holds(facts))
            assert -1e-9 < option.share - listed < unlisted + 1e-9
