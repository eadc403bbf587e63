import math

import pytest

from pcyk.teaching.corpus import Case, read_cases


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
        ("a # b", "#", "words", ("a # b", 1, True)),
    ],
)
def test_lines(line, known, tokenize, expected):
    assert list(read_cases(f"# a comment\n\n{line}\n", set(known.split()), tokenize)) == [Case(3, *expected)]
