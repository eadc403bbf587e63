import math

import pytest

from pcyk.sentence.items import Item
from pcyk.topics.corpus.cases import Case, read_cases


@pytest.mark.parametrize(
    ("line", "known", "tokenize", "expected"),
    [
        ("owls hoot  # why", "", "words", ("owls hoot", 1, True)),
        ("* owls", "*", "words", ("owls", 0, False)),
        ("*owls", "", "words", ("owls", 0, False)),
        ("*T* left", "*T*", "space", ("*T* left", 1, True)),
        ("*a", "*", "chars", ("*a", 1, True)),
        ("*", "", "words", ("", 0, False)),
        ("2 : a : b", ":", "words", ("a : b", 2, False)),
        ("2: a", "", "words", ("a", 2, False)),
        ("1,430 : a", "", "words", ("a", 1430, False)),
        ("1 :", "", "words", ("", 1, False)),
        ("infinite : a", "", "words", ("a", math.inf, False)),
        ("1+ : * a", "*", "words", ("* a", 1, True)),
        ("3:30 is late", "", "words", ("3:30 is late", 1, True)),
        ("I like C#", "", "words", ("I like C#", 1, True)),
        ("True: a", "", "words", ("a", 1, True)),
        ("false : a", "", "words", ("a", 0, False)),
        ("Infinite : a", "", "words", ("a", math.inf, False)),
        ("∗owls", "", "words", ("owls", 0, False)),
        ("**owls", "", "words", ("owls", 0, False)),
        ("?* owls", "", "words", ("owls", 0, False)),
        ("2. owls hoot", "2 .", "words", ("owls hoot", 1, True)),
        ("(3) a. *owls", "a", "words", ("owls", 0, False)),
        ("4) 2 : owls", "", "words", ("owls", 2, False)),
        ("(1) + 2", "( )", "words", ("(1) + 2", 1, True)),
        ("1. Mai", "1.", "words", ("1. Mai", 1, True)),
        ("1. 5", "1 . 5", "chars", ("1. 5", 1, True)),
        ("J. Smith left", "", "words", ("J. Smith left", 1, True)),
        ("; a", ";", "words", ("; a", 1, True)),
        ("a # b", "#", "words", ("a # b", 1, True)),
    ],
)
def test_lines(line, known, tokenize, expected):
    assert list(read_cases([Item(1, "# a comment"), Item(3, line)], set(known.split()), tokenize)) == [
        Case(3, *expected)
    ]


def test_the_other_comments_of_nltk():
    assert list(read_cases([Item(1, "% one"), Item(2, ";; two"), Item(3, "owls")], {"owls"}, "words")) == [
        Case(3, "owls")
    ]
