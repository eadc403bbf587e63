"""Values from Manning and Schütze (1999, chapter 11), Hopcroft, Motwani and Ullman (example 7.34), and arithmetic."""

import math

import pytest

from pcyk import textbook

WORDS = ["astronomers", "saw", "stars", "with", "ears"]
STARS_HAVE_EARS = "(S (NP astronomers) (VP (V saw) (NP (NP stars) (PP (P with) (NP ears)))))"
SEEN_WITH_EARS = "(S (NP astronomers) (VP (VP (V saw) (NP stars)) (PP (P with) (NP ears))))"


@pytest.fixture
def astronomers():
    return textbook.load("astronomers")


def test_the_two_readings(astronomers):
    ranking = textbook.k_best(astronomers, WORDS, 5)
    assert [textbook.brackets(tree) for _, tree in ranking] == [STARS_HAVE_EARS, SEEN_WITH_EARS]
    assert [probability for probability, _ in ranking] == pytest.approx([0.0009072, 0.0006804])
    assert textbook.best_parse(astronomers, WORDS) == ranking[0]


def test_the_inside_table(astronomers):
    of_words = {(0, 1, "NP"): 0.1, (1, 2, "NP"): 0.04, (1, 2, "V"): 1, (2, 3, "NP"): 0.18, (3, 4, "P"): 1}
    of_words[4, 5, "NP"] = 0.18
    wider = {(1, 3, "VP"): 0.126, (3, 5, "PP"): 0.18, (0, 3, "S"): 0.0126, (2, 5, "NP"): 0.01296}
    widest = {(1, 5, "VP"): 0.015876, (0, 5, "S"): 0.0015876}
    assert textbook.inside_table(astronomers, WORDS) == pytest.approx(of_words | wider | widest)


def test_one_round_of_inside_outside(astronomers):
    # The readings' shares are 4/7 and 3/7, so there are 3 + 4/7 NPs and 1 + 3/7 VPs.
    fitted = textbook.reestimate(astronomers, [WORDS, ["with", "with"]])
    unchanged = {("S", "NP", "VP"): 1, ("PP", "P", "NP"): 1}
    changed = {("NP", "NP", "PP"): 0.16, ("VP", "V", "NP"): 0.7, ("VP", "VP", "PP"): 0.3}
    assert fitted.binary == pytest.approx(unchanged | changed)
    nouns = {("NP", word): 0.28 for word in ("astronomers", "stars", "ears")}
    assert fitted.lexical == pytest.approx(nouns | {("V", "saw"): 1, ("P", "with"): 1})


def test_the_table_of_baaba():
    best, _ = textbook.fill_table(textbook.load("hopcroft"), list("baaba"))
    rows = [["B", "AC", "AC", "B", "AC"], ["AS", "B", "CS", "AS"], ["", "B", "B"], ["", "ACS"], ["ACS"]]
    cells = {(start, start + width): cell for width, row in enumerate(rows, 1) for start, cell in enumerate(row)}
    assert set(best) == {(*span, category) for span, cell in cells.items() for category in cell}


@pytest.mark.parametrize("joins", [0, 1, 4, 40])
def test_binary_trees_are_counted_by_the_catalan_numbers(joins):
    count = textbook.count_trees(textbook.loads("S -> S S | a"), ["a"] * (joins + 1))
    assert count == math.comb(2 * joins, joins) // (joins + 1)
