import math
import random

import pytest

from pcyk.grammar.mass import least_solution, log_masses
from pcyk.grammar.model import Category, Word
from pcyk.grammar.reading import read_grammar
from tests.reference import random_grammar


def masses(text):
    return {str(name): log for name, log in log_masses(read_grammar(text.replace("; ", "\n"))).items()}


def smaller_root(branch, stop):
    """Of x = branch x² + stop."""
    return 2 * stop / (1 + math.sqrt(1 - 4 * branch * stop))


@pytest.mark.parametrize(
    ("text", "mass"),
    [
        ("S -> S S [0.4] | a [0.6]", 1),
        ("S -> S S [0.6] | a [0.4]", 2 / 3),
        ("S -> S S [0.5001] | a [0.4999]", 4999 / 5001),
        ("S -> S S [0.3] | a [0.2]", smaller_root(0.3, 0.2)),
        ("S -> S S [0.2] | a [1]", smaller_root(0.2, 1)),
        ("S -> very S [0.999999] | old [0.5]", 500_000),
        ("S -> a [0.5] | B [0.5]; B -> B B", 0.5),
        ("S -> a [0.5] | B D [0.5]; B -> B b; D -> D D [1] | d [1]", 0.5),
    ],
)
def test_known_totals(text, mass):
    assert math.exp(masses(text)["S"]) == pytest.approx(mass, rel=1e-9)


@pytest.mark.parametrize(
    "text",
    [
        "S -> S S [0.5] | ε [0.5]",
        "S -> S S S [1/3] | a [2/3]",
        "S -> S S [0.0001] | b S [0.9998] | a [0.0001]",
        "S -> S S [0.5] | A [0.5]; A -> A A [0.5] | B [0.5]; B -> B B [0.5] | b [0.5]",
        "S -> A A [0.5] | a [0.5]; A -> S b",
    ],
)
def test_a_critical_grammar_loses_nothing(text):
    assert masses(text)["S"] == 0


def test_barely_supercritical_is_not_rounded_to_one():
    assert -masses("S -> S S [0.500001] | a [0.499999]")["S"] == pytest.approx(4e-6, rel=1e-3)


def test_a_double_root_other_than_one():
    assert math.exp(masses("S -> S S [1] | a [0.25]")["S"]) == pytest.approx(0.5, rel=1e-7)


@pytest.mark.parametrize(
    "text",
    [
        "S -> S S [1] | a [1]",
        "S -> S S [0.5] | a [0.500001]",
        "S -> a S [1] | a [1e-30]",
        "S -> a S [0.6] | b S [0.6] | a [0.1]",
        "S -> S A [0.1] | a [0.1]; A -> A A [1] | a [1]",
    ],
)
def test_divergence(text):
    assert masses(text)["S"] == math.inf


def test_totals_far_below_the_smallest_float():
    found = masses("S -> a S [0.5] | A A A A [1e-300]; A -> a [1e-300] | S S [0.1]")
    assert found["S"] == pytest.approx(math.log(2) + 5 * math.log(1e-300), rel=1e-13)


def test_a_heavy_derivation_that_is_found_long_after_a_light_one():
    terms = [(level, [level + 1], 0.0) for level in range(30)] + [(level, [], -500.0) for level in range(30)]
    found = least_solution([*terms, (30, [0], math.log(0.5)), (30, [], math.log(0.25))])
    assert math.exp(found[0]) == pytest.approx(0.5)


@pytest.mark.parametrize(("branch", "stop", "mass"), [(0.3, 0.7, 1), (0.5, 0.5, 1), (0.75, 0.25, 1 / 3), (1, 1, None)])
def test_a_large_system_of_like_symbols_behaves_as_one(branch, stop, mass):
    rng, size = random.Random(0), 1500
    terms = [(head, [(head + 1) % size, (head + rng.randrange(9)) % size], math.log(branch)) for head in range(size)]
    found = least_solution(terms + [(head, [], math.log(stop)) for head in range(size)])
    assert list(found.values()) == pytest.approx([math.log(mass) if mass else math.inf] * size, abs=1e-12)


@pytest.mark.parametrize("seed", range(40))
def test_agrees_with_plain_iteration(seed):
    grammar = random_grammar(seed)
    totals = {}
    for _ in range(400):
        before, totals = totals, {}
        for lhs, rhs, weight, *_ in grammar.rules:
            children = (1 if isinstance(symbol, Word) else before.get(symbol, 0) for symbol in rhs)
            totals[lhs] = totals.get(lhs, 0) + weight * math.prod(children)
    assert math.exp(log_masses(grammar)[Category("S")]) == pytest.approx(totals[Category("S")], rel=1e-10)
