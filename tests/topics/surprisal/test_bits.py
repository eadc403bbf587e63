import gc
import math
import weakref
from collections import defaultdict

import pytest

from pcyk.engine.parser import Engine
from pcyk.errors import InputError
from pcyk.grammar.model import Word
from pcyk.topics.surprisal.bits import prefix_weights, surprisal
from tests.reference import all_strings, engine_for, random_grammar

OWLS = "S -> NP VP; VP -> V NP [.6] | VP PP [.4]; NP -> NP PP [.3] | owls [.7]; PP -> P NP; V -> see; P -> near"


def measure(grammar, sentence):
    engine = engine_for(grammar)
    return surprisal(engine, engine.parse(sentence))


def bits(data):
    return [word.bits for word in data.words] + [data.end]


def chances(grammar, sentence):
    return [2**-each for each in bits(measure(grammar, sentence))]


def prefix_weight(grammar, words):
    """Run the grammar against an automaton for "these words, then anything", and iterate until nothing changes."""
    last, totals = len(words), {}
    while True:
        before, totals = totals, defaultdict(float)
        for rule in grammar.rules:
            for start in range(last + 1):
                reached = {start: rule.weight}
                for symbol in rule.rhs:
                    earlier, reached = reached, defaultdict(float)
                    for state, weight in earlier.items():
                        if not isinstance(symbol, Word):
                            for end in range(state, last + 1):
                                reached[end] += weight * before.get((symbol, state, end), 0)
                        elif state == last or words[state] == symbol.text:
                            reached[min(last, state + 1)] += weight
                for end, weight in reached.items():
                    totals[rule.lhs, start, end] += weight
        if all(math.isclose(value, before.get(key, 0), rel_tol=1e-12) for key, value in totals.items()):
            return totals[grammar.start, 0, last]


def test_attachment_example():
    see, near = 0.7, 1 - 0.6 * 0.7  # the subject is bare; the VP and its object are not both bare
    end = 0.7**3 * 0.6 * (0.4 + 0.3) / (see * near)
    expected = [-math.log2(chance) for chance in (1, see, 1, near, 1, end)]
    assert bits(measure(OWLS, "owls see owls near owls")) == pytest.approx(expected, abs=1e-6)


@pytest.mark.parametrize("seed", range(40))
def test_agrees_with_an_automaton(seed):
    grammar = random_grammar(seed, helpers=seed % 4 == 0)
    engine, words = Engine(grammar), all_strings(4, 4)[seed * 7 % 16]
    prefixes = [prefix_weight(grammar, words[:length]) for length in range(5)]
    # A sentence that begins so either goes on or ends.
    prefixes.append(prefixes[-1] - sum(prefix_weight(grammar, [*words, word]) for word in "ab"))
    found = bits(surprisal(engine, engine.parse(words)))
    for before, after, each in zip(prefixes, prefixes[1:], found, strict=False):
        assert each is None if before == 0 else 2**-each == pytest.approx(after / before, abs=1e-8)


def test_a_critical_grammar():
    # Sentences of 1, 2 and 3 words have probability 1/2, 1/8 and 1/16.
    assert chances("S -> S S [0.5] | a [0.5]", "a a a") == pytest.approx([1, 1 / 2, 3 / 4, 1 / 6], rel=1e-12)


def test_a_critical_empty_category():
    assert chances("S -> E a [.25] | E b [.75]; E -> E E [0.5] | ε [0.5]", "a") == pytest.approx([0.25, 1])


def test_an_empty_last_child_counts_once():
    assert chances("S -> A B [.5] | c [.5]; A -> a; B -> b [.75] | ε [.25]", "a") == pytest.approx([0.5, 0.25])


def test_weight_lost_to_endless_trees_does_not_count():
    assert chances("S -> S S [0.6] | a [0.4]", "a") == pytest.approx([1, 0.6])


def test_features_predict_agreement():
    grammar = (
        "S -> N[num=?n] V[num=?n]; N[num=sg] -> owl [.5]; N[num=pl] -> owls [.5];"
        " V[num=sg] -> hoots [.2]; V[num=pl] -> hoot [.6] | fly [.2]"
    )
    assert chances(grammar, "owl hoots") == pytest.approx([0.2, 1, 1])
    assert chances(grammar, "owls fly") == pytest.approx([0.8, 0.25, 1])


@pytest.mark.parametrize("rule", ["S a", "a S"])
def test_no_underflow_at_400_words(rule):
    expected = [0] + [math.log2(1000)] * 399 + [-math.log2(0.999)]
    assert bits(measure(f"S -> {rule} [0.001] | a [0.999]", "a " * 400)) == pytest.approx(expected, abs=1e-8)


def test_a_reading_too_unlikely_for_a_float_can_still_win():
    grammar = "S -> A x [.5] | B y [.5]; A -> a A [.5] | a [.5]; B -> a B [1e-100] | a [1]"
    assert bits(measure(grammar, "a a a a a a y"))[-2] == pytest.approx(500 * math.log2(10) - 5)


@pytest.mark.parametrize(
    ("sentence", "expected"),
    [
        ("see owls", [math.inf, None, None]),
        ("owls owls see", [0, math.inf, None, None]),
        ("owls hoot see", [0, math.inf, None, None]),
        ("owls", [0, math.inf]),
        ("", [math.inf]),
    ],
)
def test_the_impossible_is_infinite_and_what_follows_undefined(sentence, expected):
    data = measure(OWLS, sentence)
    assert bits(data) == expected
    assert not data.has_parse


def test_a_word_that_leads_only_to_endless_trees_is_impossible():
    assert bits(measure("S -> a | a B; B -> b B", "a b")) == [0, math.inf, None]
    assert bits(measure("S -> a S", "a")) == [math.inf, None]


def test_the_empty_sentence():
    assert chances("S -> a S [.75] | ε [.25]", "") == pytest.approx([0.25])


def test_divergence_names_its_source():
    with pytest.raises(InputError, match=r"(?s)rules of NP\..*normalize=True"):
        measure("S -> NP v; NP -> NP NP [1] | n [1]", "n v")


def test_divergence_through_features_is_not_blamed_on_the_written_sums():
    grammar = "S -> N[n=?n] S [.9] | a [.1]; N[n=sg] -> owl [1]; N[n=pl] -> owls [1]"
    with pytest.raises(InputError, match="each set of feature values"):
        measure(grammar, "a")


def test_divergence_outside_every_sentence_does_no_harm():
    grammar = "S -> a b [.5] | D B [.5]; B -> b B; D -> E [1] | a [1]; E -> D; U -> D b"
    assert chances(grammar, "a b") == pytest.approx([1, 1, 1])


def test_brackets_cost_bits_of_their_own():
    data = measure(OWLS, "owls see [NP owls near owls]")
    assert bits(data) == bits(measure(OWLS, "owls see owls near owls"))
    assert 2**-data.brackets == pytest.approx(3 / 7)
    assert math.exp(data.log_prob) == pytest.approx(0.7**3 * 0.6 * 0.3)
    assert measure(OWLS, "[owls see] owls").brackets == math.inf


def test_a_guessed_word_counts_as_its_class():
    data = measure("S -> N hoot; N -> owls [.75] | <unk> [.25]", "zorks hoot")
    assert data.words == (("zorks", pytest.approx(2), "<unk>"), ("hoot", 0, None))


def test_work_is_kept_only_as_long_as_the_engine():
    engine = engine_for(OWLS)
    kept = weakref.ref(prefix_weights(engine))
    assert prefix_weights(engine) is kept()
    del engine
    gc.collect()
    assert kept() is None
