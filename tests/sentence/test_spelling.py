import random

from nltk import edit_distance

from pcyk.sentence.spelling import near_matches


def test_a_word_one_slip_away_is_found_and_one_far_away_is_not():
    rng = random.Random(2)
    for _ in range(2000):
        typed, word = ("".join(rng.choices("abc", k=rng.randint(2, 5))) for _ in range(2))
        assert bool(near_matches(typed, [word])) == (edit_distance(typed, word, transpositions=True) <= 1)


def test_swapped_letters_come_first_and_order_is_fixed():
    assert near_matches("form", ["norm", "fort", "from", "farm"]) == ["from", "farm", "fort"]
