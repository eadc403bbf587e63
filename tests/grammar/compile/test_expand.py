"""Optional and repeated categories, features and helpers, seen through the trees that they give."""

import math
import random
import re

import pytest

from pcyk.draw.labels import full_label
from pcyk.draw.tree_notation import penn
from pcyk.engine.parser import Engine
from pcyk.errors import GrammarError, LimitError
from pcyk.grammar.reading import read_grammar
from pcyk.limits import Limits
from tests.reference import all_strings, engine_for

NOUN_PHRASES = "NP -> (Det) Adj* N; Det -> the; Adj -> old; N -> owls"


def weighted_trees(engine, sentence):
    forest = engine.parse(sentence)
    return {penn(reading.tree, full_label): math.exp(reading.log_prob) for reading in forest.readings()}


@pytest.mark.parametrize(
    ("sentence", "tree", "weight"),
    [
        ("owls", "(NP (N owls))", 1 / 4),
        ("the owls", "(NP (Det the) (N owls))", 1 / 4),
        ("the old old owls", "(NP (Det the) (Adj old) (Adj old) (N owls))", 1 / 16),
    ],
)
def test_each_mark_halves_the_weight_and_trees_are_flat(sentence, tree, weight):
    assert weighted_trees(engine_for(NOUN_PHRASES.replace("N;", "N [1];")), sentence) == pytest.approx({tree: weight})


@pytest.mark.parametrize("seed", range(40))
def test_marked_rules_give_each_flat_tree_once_with_the_weight_of_all_its_spellings(seed):
    rng = random.Random(seed)
    sides = {
        tuple((rng.choice("AB"), rng.choice(["", "?", "*", "+"])) for _ in range(rng.randint(1, 4))) for _ in range(2)
    }
    written = [" ".join(f"({name})" if mark == "?" else name + mark for name, mark in side) for side in sorted(sides)]
    engine = engine_for(f"S -> {' | '.join(side + ' [0.5]' for side in written)}; A -> a; B -> b")

    def weight(side, text):
        if not side:
            return float(not text)
        (name, mark), total = side[0], 0.0
        for count in range(mark in ("", "+"), 2 if mark in ("", "?") else len(text) + 1):
            if text.startswith(name.lower() * count):
                total += {"": 1, "?": 0.5, "*": 0.5 ** (count + 1), "+": 0.5**count}[mark] * weight(
                    side[1:], text[count:]
                )
        return total

    for tokens in all_strings(4):
        text, forest = "".join(tokens), engine.parse(tokens)
        matches = any(re.fullmatch("".join(name.lower() + mark for name, mark in side), text) for side in sides)
        assert forest.count == matches
        assert math.exp(forest.log_total) == pytest.approx(sum(0.5 * weight(side, text) for side in sides))


def test_many_optional_categories_do_not_multiply_out():
    names = [f"A{number}" for number in range(40)]
    engine = engine_for(
        f"S -> {' '.join(f'({name})' for name in names)}; " + "; ".join(f"{n} -> {n.lower()}" for n in names)
    )
    assert len(engine.plain.rules) < 5000
    assert penn(engine.parse("a3 a17 a39").best(1)[0].tree) == "(S (A3 a3) (A17 a17) (A39 a39))"


def test_agreement_reaches_through_a_repetition():
    engine = engine_for(
        "NP[g=?g] -> N[g=?g] A[g=?g]*; N -> ami; N[g=f] -> amie; A[g=m] -> grand; A[g=f] -> grande; A -> jeune"
    )
    counts = {"amie grande jeune grande": 1, "amie jeune grand": 0, "ami grand grande": 0, "ami jeune jeune": 1}
    assert {sentence: engine.parse(sentence).count for sentence in counts} == counts


def test_a_word_with_no_number_gives_one_tree():
    engine = engine_for(
        "S -> NP[num=?n] V[num=?n] [1]; NP[num=?n] -> N[num=?n]; N -> sheep; N[num=pl] -> owls; "
        "V -> slept; V[num=sg] -> sleeps"
    )
    assert weighted_trees(engine, "sheep slept") == {"(S (NP (N sheep)) (V slept))": 1}
    assert weighted_trees(engine, "owls slept") == {"(S (NP[num=pl] (N[num=pl] owls)) (V slept))": 1}
    assert engine.parse("owls sleeps").count == 0


def test_two_rules_that_build_the_same_node_give_one_tree():
    engine = engine_for("S -> N [.3] | N[num=pl] [.2] | x [.5]; N[num=pl] -> owls; N[num=sg] -> owl")
    assert weighted_trees(engine, "owls") == pytest.approx({"(S (N[num=pl] owls))": 0.5})
    assert weighted_trees(engine, "owl") == pytest.approx({"(S (N[num=sg] owl))": 0.3})


def test_helpers_are_spliced_out_even_at_the_root():
    assert list(weighted_trees(engine_for("S -> a _rest [1]; _rest -> B _rest | B; B -> b"), "a b b")) == [
        "(S a (B b) (B b))"
    ]
    assert list(weighted_trees(engine_for("_top -> S [1]; S -> a"), "a")) == ["(S a)"]


def test_features_that_combine_without_measure_are_refused():
    slots = range(12)
    rule = f"S[{', '.join(f'f{n}=?v{n}' for n in slots)}] -> {' '.join(f'A[f=?v{n}]' for n in slots)}\n"
    with pytest.raises(LimitError, match="features"):
        Engine(read_grammar(rule + "".join(f"A[f=v{value}] -> a\n" for value in range(9))), Limits(rules=20_000))


def test_weights_too_small_for_their_marks():
    with pytest.raises(GrammarError, match="optional parts"):
        engine_for("S -> " + "(A) " * 1200 + "; A -> a")
    engine = engine_for("S -> A [1] | A A* [1e-30]; A -> a")
    assert list(weighted_trees(engine, "a a").values()) == pytest.approx([0.25e-30], rel=1e-9, abs=0)


@pytest.mark.parametrize(
    ("rules", "sentence", "weight"),
    [
        # Two words can be shared out between the repetitions in three ways, each with four halvings.
        ("S -> A[f=x]* A[g=y]* [1]", "a a", 3 / 16),
        ("S[f=?n] -> A* B[f=?n] [0.5]; S[f=x] -> A* B [0.25]", "a a b", (0.5 + 0.25) / 8),
        ("S[f=?n] -> A* B[f=?n] [0.5]; S[f=x] -> A A B [0.25]", "a a b", 0.5 / 8 + 0.25),
        ("S[f=?n] -> A[f=?n]+ B[f=?n] [1]; S[f=x] -> A B [0.25]", "a a a b", 1 / 8),
    ],
)
def test_repetitions_that_overlap_only_through_features_give_one_tree(rules, sentence, weight):
    forest = engine_for(f"{rules}; A -> a; A[f=y] -> c; B[f=x] -> b; B[f=y] -> d", start="S").parse(sentence)
    assert forest.count == 1
    assert math.exp(forest.log_total) == pytest.approx(weight)


def test_a_hidden_start_symbol_with_features_keeps_its_name():
    engine = engine_for("_s -> a b [1]; _s[f=x] -> a B [1]; B -> b")
    assert set(weighted_trees(engine, "a b")) == {"(_s a b)", "(_s a (B b))"}
