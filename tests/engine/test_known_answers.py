"""Textbook examples, and inputs that break other parsers."""

import math
import pickle

import pytest

from pcyk.draw.tree_notation import penn
from pcyk.engine.listing import Listing
from pcyk.engine.parser import Engine
from pcyk.errors import LimitError
from pcyk.grammar.reading import load_grammar, read_grammar
from pcyk.limits import Limits
from tests.reference import catalan, engine_for, probability_of_pairs

OWLS = "S -> NP VP; VP -> V NP [.6] | VP PP [.4]; NP -> NP PP [.3] | owls [.7]; PP -> P NP; V -> see; P -> near"


def probabilities(forest, k=10):
    return [math.exp(reading.log_prob) for reading in forest.best(k)]


def trees(forest, k=10):
    return [penn(reading.tree) for reading in forest.best(k)]


def close(expected):
    return pytest.approx(expected, rel=1e-9, abs=0)


def test_manning_and_schuetze():
    forest = Engine(load_grammar("astronomers")).parse("astronomers saw stars with ears")
    both_use = 0.1 * 0.7 * 0.18 * 0.18  # astronomers, VP -> V NP, stars, ears
    assert probabilities(forest) == close([both_use * 0.4, both_use * 0.3]) == [0.0009072, 0.0006804]  # as printed
    assert math.exp(forest.log_total) == close(both_use * (0.4 + 0.3))
    assert "(NP (NP stars) (PP" in trees(forest)[0]


def test_jurafsky_and_martin_whose_weights_do_not_sum_to_1():
    rules = (
        "S -> NP VP [.8]; NP -> Det N [.3]; VP -> V NP [.2]; V -> includes [.05]; "
        "Det -> the [.4] | a [.4]; N -> meal [.01] | flight [.02]"
    )
    the_flight, a_meal = 0.3 * 0.4 * 0.02, 0.3 * 0.4 * 0.01
    whole = 0.8 * the_flight * 0.2 * 0.05 * a_meal
    assert probabilities(engine_for(rules).parse("the flight includes a meal")) == close([whole])
    assert probabilities(engine_for(rules, start="NP").parse("the flight")) == close([the_flight])


def test_unit_chains():
    engine = engine_for(
        "S -> NP VP [.9] | VP [.1]; VP -> V NP [.6] | V [.4]; NP -> NP NP [.3] | N [.7]; "
        "N -> people [.8] | fish [.1] | tanks [.1]; V -> people [.1] | fish [.6] | tanks [.3]"
    )
    people, fish, tanks = 0.7 * 0.8, 0.7 * 0.1, 0.7 * 0.1  # as NPs
    by_verb = {
        "fish": 0.9 * people * 0.6 * 0.6 * tanks,
        "tanks": 0.9 * (0.3 * people * fish) * 0.4 * 0.3,
        "people": 0.1 * 0.6 * 0.1 * (0.3 * fish * tanks),
    }
    assert probabilities(engine.parse("people fish tanks")) == close(list(by_verb.values()))


def test_attachment():
    engine = engine_for(OWLS)

    def weight(phrases, on_verb):
        return 0.7 ** (phrases + 2) * 0.6 * 0.4**on_verb * 0.3 ** (phrases - on_verb)

    assert probabilities(engine.parse("owls see owls near owls")) == close([weight(1, 1), weight(1, 0)])
    forest = engine.parse("owls see owls" + " near owls" * 12)
    # The ballot numbers: how many trees attach k of the 12 phrases to the verb.
    ballots = [(k + 1) * math.comb(24 - k, 12) // 13 for k in range(13)]
    assert forest.count == sum(ballots) == catalan(13)
    assert probabilities(forest, 1) == close([weight(12, 12)])
    assert math.exp(forest.log_total) == close(sum(count * weight(12, k) for k, count in enumerate(ballots)))


@pytest.mark.parametrize("phrases", [0, 1, 2, 5, 29, 30, 31, 45])
def test_counts_stay_exact_past_the_precision_of_floats(phrases):
    assert engine_for(OWLS).parse("owls see owls" + " near owls" * phrases).count == catalan(phrases + 1)


def test_a_count_too_large_for_a_float_is_not_taken_for_infinity():
    # Each word has 1,024 trees, and the cycle is in no tree of this sentence.
    levels = "; ".join(f"A{n} -> L{n} | R{n}; L{n} -> A{n + 1}; R{n} -> A{n + 1}" for n in range(10))
    forest = engine_for(f"S -> S A0 | A0 | C; C -> C | c; {levels}; A10 -> a").parse(["a"] * 110)
    assert (forest.count, forest.cycle) == (1024**110, [])


def test_balanced_parentheses():
    engine = Engine(load_grammar("parens"))
    assert engine.parse("").count == engine.parse("()").count == math.inf
    assert engine.parse("(()").count == 0
    counts = {"()()()": 2, "(()()())": 2, "()()()()": 5, "()()()" * 5: catalan(14)}
    assert {text: engine.parse(text).without_cycles.count for text in counts} == counts
    forest = engine.parse("()()()")
    assert math.exp(forest.log_total) == close(probability_of_pairs(3))
    best = 0.2**2 * (0.4 * 0.4) ** 3  # two joins and three pairs; the third tree joins an empty S too
    assert probabilities(forest, 3) == close([best, best, best * 0.2 * 0.4])


def test_readings_that_the_textbook_conversion_merges():
    assert trees(engine_for("S -> A | B; A -> duck; B -> duck").parse("duck")) == ["(S (A duck))", "(S (B duck))"]


@pytest.mark.parametrize("empty", ["", "''", '""', "ε"])
def test_an_empty_determiner(empty):
    forest = engine_for(f"NP -> D N; D -> the [.6] | {empty} [.4]; N -> owls").parse("owls")
    assert (trees(forest), probabilities(forest)) == (["(NP (D ) (N owls))"], close([0.4]))


def test_a_unit_cycle():
    forest = engine_for("A -> B [.5] | x [.5]; B -> A").parse("x")
    assert (forest.count, list(map(str, forest.cycle))) == (math.inf, ["A", "B"])
    assert probabilities(forest, 3) == close([0.5, 0.25, 0.125])
    assert forest.log_total == pytest.approx(0)
    assert trees(forest.without_cycles) == ["(A x)"]


def test_a_cycle_that_the_best_tree_avoids_is_found_and_one_that_no_tree_uses_is_not():
    engine = engine_for("S -> x y [.8] | A y [.1] | B z [.1]; A -> A [.5] | x [.5]; B -> x")
    assert list(map(str, engine.parse("x y").cycle)) == ["A"]
    assert engine.parse("x z").count == 1


def test_a_cycle_of_weight_1_ranks_but_has_no_finite_sum():
    forest = engine_for("S -> A A; A -> B [1] | x [.5]; B -> A [1] | x [.5]").parse("x x")
    assert forest.log_total == math.inf
    assert probabilities(forest, 20) == close([0.25] * 20)
    assert len(set(trees(forest, 20))) == 20
    assert forest.best(1)[0].share is None


def test_a_sum_that_diverges_elsewhere_does_no_harm():
    forest = engine_for("S -> A y [.5] | x z [.5]; A -> A [1] | x [1]").parse("x z")
    assert math.exp(forest.log_total) == close(0.5)


def test_the_empty_string_at_the_critical_point():
    forest = engine_for("S -> S S [0.5] | ε [0.5]").parse("")
    assert (forest.count, forest.log_total) == (math.inf, pytest.approx(0, abs=1e-12))
    assert probabilities(forest, 4) == close([1 / 2, 1 / 8, 1 / 32, 1 / 32])


def test_words_among_categories():
    engine = engine_for("S -> if S then S | if S then S else S | go")
    assert set(trees(engine.parse("if go then if go then go else go"))) == {
        "(S if (S go) then (S if (S go) then (S go) else (S go)))",
        "(S if (S go) then (S if (S go) then (S go)) else (S go))",
    }
    assert engine_for("S -> A '?' | B '!'; A -> who; B -> go").parse("who !").count == 0


def test_twenty_nullable_children():
    children = [f"N{number}" for number in range(20)]
    engine = engine_for(f"X -> {' '.join(children)}; " + "; ".join(f"{child} -> a | ε" for child in children))
    assert engine.parse(["a"] * 10).count == math.comb(20, 10)


def test_a_user_category_named_like_a_helper_is_still_shown():
    forest = engine_for("S -> A B C; A -> A_B; A_B -> a; B -> T_c; T_c -> b; C -> c c").parse("a b c c")
    assert trees(forest) == ["(S (A (A_B a)) (B (T_c b)) (C c c))"]


def test_a_tree_400_deep():
    forest = engine_for("S -> a S [0.001] | a [0.999]").parse(["a"] * 400)
    (reading,) = forest.best(2)
    assert reading.log_prob == forest.log_total == pytest.approx(399 * math.log(0.001) + math.log(0.999))
    assert penn(pickle.loads(pickle.dumps(reading.tree))) == "(S a " * 399 + "(S a" + ")" * 400


def test_a_sum_whose_parts_are_too_far_apart_to_rescale():
    engine = engine_for("S -> A B [.5] | A C [.5]; A -> A a [1e-90] | a [1]; B -> B b [.5] | b [.5]; C -> B")
    forest = engine.parse(["a"] * 12 + ["b"] * 12)
    assert forest.log_total == pytest.approx(11 * math.log(1e-90) + 12 * math.log(0.5))


def test_a_long_unit_chain():
    forest = engine_for("; ".join(f"A{n} -> A{n + 1}" for n in range(1500)) + "; A1500 -> x").parse("x")
    assert (forest.count, penn(forest.best(1)[0].tree).count("(")) == (1, 1501)


def test_an_exponentially_large_empty_tree_is_refused():
    engine = engine_for("S -> x A0; " + "; ".join(f"A{n} -> A{n + 1} A{n + 1}" for n in range(60)) + "; A60 -> ε")
    assert engine.parse("x").count == 1
    with pytest.raises(LimitError, match="nodes"):
        engine.parse("x").best(1)


@pytest.mark.parametrize("sentence", [["a"] * 10_000, ["a"] * 100_000, "a " * 100_000], ids=["long", "longer", "text"])
def test_the_chart_is_refused_before_it_is_allocated(sentence):
    with pytest.raises(LimitError, match=r"Limits\(memory="):
        engine_for("S -> S S | a").parse(sentence)


def test_too_many_trees_to_list():
    forest = Engine(read_grammar("S -> S S | a"), Limits(trees=100)).parse(["a"] * 7)
    assert len(list(Listing(forest, 100).readings())) == 100
    with pytest.raises(LimitError, match=r"132 trees.*k=20"):
        Listing(forest, None)


def test_two_spellings_of_a_first_word_make_one_tree_in_each_category():
    engine = engine_for("S -> N [.5] | V [.5]; N -> Bill [.1] | bill [.3] | x [.6]; V -> bill")
    assert probabilities(engine.parse("Bill")) == close([0.5, 0.05])
    assert probabilities(engine.parse("bill")) == close([0.5, 0.15])
