"""The engine against a naive parser, on random grammars with empty rules, cycles and ties."""

import math
import random
from collections import Counter
from dataclasses import replace
from itertools import islice

import nltk
import pytest

from pcyk.draw.tree_notation import to_nltk
from pcyk.engine import chart, hooks
from pcyk.engine.forest import Forest
from pcyk.engine.parser import Engine
from pcyk.grammar.model import Word
from pcyk.maths.semirings import COUNT, INFINITE, SUM
from pcyk.sentence.model import Bracket
from tests.reference import Reference, all_strings, as_reference_tree, random_grammar, subtrees

K = 12


def sentences(seed, count=5, longest=4):
    return [[], *random.Random(seed).sample(all_strings(longest, 1), count)]


def weight_of(tree, grammar):
    weights = {(rule.lhs, rule.rhs): rule.weight for rule in grammar.rules}
    return math.prod(
        weights[node[0], tuple(Word(child) if isinstance(child, str) else child[0] for child in node[3])]
        for node in subtrees(tree)
    )


@pytest.mark.parametrize("seed", range(120))
def test_count_probability_and_k_best(seed, monkeypatch):
    monkeypatch.setattr(hooks, "SMALL_BLOCK", [0, 20, 4096][seed % 3])
    monkeypatch.setattr(chart, "FEW_CATEGORIES", [0, 128][seed % 5 > 1])
    grammar = random_grammar(seed, empty=seed % 4 > 0)
    engine = Engine(grammar)
    for tokens in sentences(seed):
        forest, reference = engine.parse(tokens), Reference(grammar, tokens)
        assert forest.count == reference.count()
        assert forest.total(COUNT) == (INFINITE if forest.count == math.inf else forest.count)
        assert math.exp(forest.log_total) == pytest.approx(reference.probability(), rel=1e-9, abs=0)
        assert forest.total(SUM) == pytest.approx(forest.log_total)

        best, expected = forest.best(K), [weight for weight, _ in islice(reference.trees(), K)]
        trees = [as_reference_tree(reading.tree) for reading in best]
        assert [math.exp(reading.log_prob) for reading in best] == pytest.approx(expected, rel=1e-9, abs=0)
        assert [weight_of(tree, grammar) for tree in trees] == pytest.approx(expected, rel=1e-9, abs=0)
        assert [reading.share * reference.probability() for reading in best] == pytest.approx(expected, rel=1e-8)
        assert len(set(trees)) == len(trees)
        assert all(reading.tree.words() == tokens for reading in best)


@pytest.mark.parametrize("seed", range(60))
def test_trees_without_cycles(seed):
    grammar = random_grammar(seed)
    engine = Engine(grammar)
    for tokens in sentences(seed, 3, 3):
        forest = engine.parse(tokens).without_cycles
        assert forest.count == Reference(grammar, tokens).count_without_cycles()
        readings = forest.best(60)
        trees = [as_reference_tree(reading.tree) for reading in readings]
        assert len(set(trees)) == min(60, forest.count)
        for tree in trees:
            assert not any(node[:3] == inner[:3] for node in subtrees(tree) for inner in list(subtrees(node))[1:])
        weights = [weight_of(tree, grammar) for tree in trees]
        assert [math.exp(reading.log_prob) for reading in readings] == pytest.approx(weights, rel=1e-9, abs=0)
        assert weights == pytest.approx(sorted(weights, reverse=True), rel=1e-9, abs=0)


@pytest.mark.parametrize("seed", range(40))
def test_tree_sets_equal_those_of_nltk(seed):
    grammar = random_grammar(seed, empty=seed % 2 == 0, cycles=False)
    symbol = lambda each: each.text if isinstance(each, Word) else nltk.Nonterminal(each.name)  # noqa: E731
    productions = [nltk.Production(symbol(rule.lhs), list(map(symbol, rule.rhs))) for rule in grammar.rules]
    oracle, engine = nltk.ChartParser(nltk.CFG(nltk.Nonterminal("S"), productions)), Engine(grammar)
    for tokens in sentences(seed)[1:]:
        forest = engine.parse(tokens)
        if not forest.sentence.unknown and forest.count < 500:
            ours = Counter(str(to_nltk(reading.tree)) for reading in forest.readings())
            assert ours == Counter(map(str, oracle.parse(tokens)))


@pytest.mark.parametrize("seed", range(60))
def test_brackets_keep_exactly_the_trees_that_have_them(seed):
    grammar, rng = random_grammar(seed, empty=seed % 2 == 0, cycles=False, helpers=seed % 3 == 0), random.Random(seed)
    engine = Engine(grammar)
    for tokens in rng.sample(all_strings(5, 3), 8):
        reference = Reference(grammar, tokens)
        if not 0 < reference.count() < 300:
            continue
        every = list(reference.trees())
        for _ in range(3):
            nodes = [node for node in subtrees(rng.choice(every)[1]) if node[1] < node[2]]
            spans = dict.fromkeys(node[1:3] for node in rng.sample(nodes, min(2, len(nodes))))
            brackets = tuple(Bracket(rng.choice([None, None, "S", "A"]), *span) for span in spans)
            forest = Forest(engine.compiled, replace(engine.read(tokens), brackets=brackets))
            kept = [(weight, tree) for weight, tree in every if all(has(tree, bracket) for bracket in brackets)]
            assert forest.count == len(kept)
            assert Counter(as_reference_tree(each.tree) for each in forest.readings()) == Counter(t for _, t in kept)
            assert forest.share == pytest.approx(sum(weight for weight, _ in kept) / reference.probability())


def has(tree, bracket):
    return any(node[1:3] == bracket[1:] and bracket.label in (None, node[0].name) for node in subtrees(tree))
