import math
from collections import Counter
from itertools import islice

import pytest

from pcyk.draw.tree_notation import penn
from pcyk.engine.parser import Engine
from pcyk.errors import InputError, LimitError
from pcyk.limits import Limits
from pcyk.topics.generate.sampling import Generator
from tests.reference import Reference, all_strings, as_reference_tree, engine_for, random_grammar


def draw(engine, number, max_length=None, trees=False, seed=1):
    engine = engine_for(engine) if isinstance(engine, str) else engine
    return list(islice(Generator(engine, max_length).samples(seed, trees), number))


def texts(*arguments, **options):
    return [" ".join(sample.tokens) for sample in draw(*arguments, **options)]


def assert_drawn_by(found, weights):
    """Each count is within four standard deviations of what its weight predicts."""
    counts, whole = Counter(found), sum(weights.values())
    assert set(counts) <= {key for key, weight in weights.items() if weight}
    for key, weight in weights.items():
        expected = len(found) * weight / whole
        assert abs(counts[key] - expected) <= 4 * math.sqrt(expected * (1 - weight / whole)) + 1, key


@pytest.mark.parametrize("seed", range(15))
def test_sentences_come_by_their_probability(seed):
    grammar = random_grammar(seed)
    weights = {" ".join(words): Reference(grammar, words).probability() for words in all_strings(3)}
    assert_drawn_by(texts(Engine(grammar), 2000, 3), weights)


@pytest.mark.parametrize("seed", range(15))
def test_trees_are_the_grammars_own(seed):
    grammar = random_grammar(seed, cycles=False, helpers=True)
    samples = draw(Engine(grammar), 10, 3, trees=True)
    for tokens, tree in samples:
        assert as_reference_tree(tree) in (each for _, each in Reference(grammar, tokens).trees())
    assert [sample.tokens for sample in samples] == [sample.tokens for sample in draw(Engine(grammar), 10, 3)]


def test_trees_come_by_their_probability():
    grammar = "S -> D A [.7] | A [.3]; A -> x; D -> E [.2] | ε [.6] | d [.2]; E -> ε"
    weights = {"(S (A x))": 0.3, "(S (D ) (A x))": 0.42, "(S (D (E )) (A x))": 0.14, "(S (D d) (A x))": 0.14}
    assert_drawn_by([penn(sample.tree) for sample in draw(grammar, 1500, trees=True)], weights)


@pytest.mark.parametrize(
    ("grammar", "weights"),
    [
        ("S -> S S [.9] | a [.1]", {"a": 0.1, "a a": 0.009, "a a a": 2 * 0.81e-3}),
        ("S -> S S [1] | a [1]", {"a": 1, "a a": 1, "a a a": 2}),
        ("S -> very S | old", {"old": 4, "very old": 2, "very very old": 1}),
        ("S -> a a a a [1] | A A [1e-300]; A -> b [1e-300] | c c [1e-300]", {"b b": 1, "b c c": 1, "c c b": 1}),
    ],
)
def test_awkward_weights(grammar, weights):
    assert_drawn_by(texts(grammar, 1000, 3), weights)


def test_a_cycle_of_a_billion_rounds_is_cut_short_without_bias():
    grammar = "S -> A [0.999999999] | x [1e-9]; A -> S [0.999999997] | B [3e-9]; B -> y"
    samples = draw(grammar, 200, trees=True)
    assert_drawn_by([sample.tokens for sample in samples], {("x",): 1, ("y",): 3})
    assert all(penn(tree).rstrip(")").endswith(("(S x", "(A (B y")) for _, tree in samples)


def test_critical_empty_trees_end():
    samples = draw("S -> S S | ε", 300, trees=True)
    assert {sample.tokens for sample in samples} == {()}
    assert max(len(list(sample.tree.nodes())) for sample in samples) < 1000


def test_an_empty_tree_too_large_to_build():
    text = "; ".join(f"A{level} -> A{level + 1} A{level + 1}" for level in range(40)) + "; A40 -> ε"
    engine = Engine(engine_for(text).grammar, Limits(rules=1000))
    assert texts(engine, 1) == [""]
    with pytest.raises(LimitError):
        draw(engine, 1, trees=True)


@pytest.mark.parametrize("grammar", ["S -> A [1] | x [1]; A -> S", "S -> x E; E -> E E [1] | ε [1]"])
def test_infinite_weight_on_one_sentence_is_rescaled(grammar):
    assert Generator(engine_for(grammar)).rescaled
    assert texts(grammar, 5, trees=True) == ["x"] * 5


def test_features_agree():
    grammar = "S -> N[n=?n] V[n=?n]; N[n=sg] -> owl; N[n=pl] -> owls; V[n=sg] -> hoots; V[n=pl] -> hoot"
    assert set(texts(grammar, 50)) == {"owl hoots", "owls hoot"}


@pytest.mark.parametrize(
    ("grammar", "expected"),
    [
        ("S -> N V; N -> owls [.01] | <unk> [.9] | <unk-cap> [.09]; V -> hoot", {"owls hoot"}),
        ("S -> N V; N -> owls | <unk>; V -> <unk-*ed>", {"owls <unk-*ed>"}),
        ("S -> big S | <unk>", {"<unk>", "big <unk>"}),
        ("S -> N; N[n=sg] -> owl; N[n=pl] -> <unk>", {"owl"}),
    ],
)
def test_stand_ins_appear_only_where_needed(grammar, expected):
    assert set(texts(grammar, 50, 2)) == expected


def test_no_sentences():
    with pytest.raises(InputError, match="no sentences"):
        draw("S -> a S", 1)


def test_the_shortest_sentence_sets_the_bound():
    grammar = "S -> A A A (B); A -> B B B; B -> b b b"
    with pytest.raises(InputError, match="the shortest has 27 words"):
        draw(grammar, 1, 26)
    assert {len(sample.tokens) for sample in draw(grammar, 30)} == {27, 30}


def test_a_huge_bound_costs_nothing_where_long_sentences_weigh_nothing():
    assert_drawn_by([min(len(tokens), 2) for tokens, _ in draw("S -> very S | old", 500, 10**12)], {1: 1, 2: 1})


def test_a_huge_bound_is_refused_where_they_do(monkeypatch):
    monkeypatch.setattr("pcyk.topics.generate.lengths.NEVER_MORE", 50)
    with pytest.raises(InputError, match="at most 50"):
        draw("S -> S S | a", 1, 10**12)


def test_deep_trees():
    (sample,) = draw("S -> a S [1] | b S [1] | c [1]", 1, 1200, trees=True)
    assert len(sample.tokens) > 1150
    assert sample.tree.words() == list(sample.tokens)
