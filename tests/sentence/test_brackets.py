import pytest

from pcyk.draw.tree_notation import square
from pcyk.errors import InputError
from pcyk.sentence.tokens import Vocabulary
from tests.draw.trees import build

VOCABULARY = Vocabulary(
    ["I", "saw", "the", "a", "man", "old", "her", "duck", "'s", "<unk>"], ["S", "NP", "N'", "Det", "V", "I", "A"]
)


@pytest.mark.parametrize(
    ("text", "tokens", "brackets"),
    [
        ("I saw [the man]", "I saw the man", [(None, 2, 4)]),
        ("I saw her [V duck].", "I saw her duck", [("V", 3, 4)]),
        ("[NP [Det the] man]", "the man", [("NP", 0, 2), ("Det", 0, 1)]),
        ("[NP[Det the][N’ man]]", "the man", [("NP", 0, 2), ("Det", 0, 1), ("N'", 1, 2)]),
        ("[ the man ]", "the man", [(None, 0, 2)]),
        ("[ NP man ]", "NP man", [(None, 0, 2)]),
        ("[I saw her]", "I saw her", [(None, 0, 3)]),
        ("[A man] saw", "A man saw", [(None, 0, 2)]),
        ("the [A old] man", "the old man", [("A", 1, 2)]),
        ("[.A old] man", "old man", [("A", 0, 1)]),
        ("[.I saw] her", "saw her", [("I", 0, 1)]),
        ("[I] saw", "I saw", [(None, 0, 1)]),
        ("“I, [the man,] saw”", "I the man saw", [(None, 1, 3)]),
        ("[the man]'s duck", "the man 's duck", [(None, 0, 2)]),
        ("[NP [Det ] man]", "man", [("NP", 0, 1)]),
        ("[NP{num=sg} man]", "man", [("NP", 0, 1)]),
        ("[Kim saw] [NASA man]", "Kim saw NASA man", [(None, 0, 2), (None, 2, 4)]),
    ],
)
def test_brackets(text, tokens, brackets):
    sentence = VOCABULARY.read(text, "words")
    assert (sentence.tokens, list(sentence.brackets)) == (tuple(tokens.split()), brackets)


@pytest.mark.parametrize(
    "spec", [("S", ("NP", ("Det",), ("A", "old"), ("N'", "man")), ("I", ("V", "saw"))), ("S", ("A", "old"))]
)
def test_square_notation_can_be_pasted_back(spec):
    tree = build(spec)
    sentence = VOCABULARY.read(square(tree), "words")
    assert list(sentence.tokens) == tree.words()
    assert list(sentence.brackets) == [
        (node.category.name, node.start, node.end) for node in tree.nodes() if node.children
    ]


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("I saw [the man", r"(?s)\[ at character 7 .* never closed.*Add \]"),
        ("I saw] her", r"(?s)\] at character 6 .* closes nothing.*Add \["),
        ("I [] saw", "character 3 .* no words"),
        ("I [NP] saw", "character 3 .* no words"),
        ("I [,] saw", "character 3 .* no words"),
        ("[Np the man]", r"(?s)\"Np\".*Did you mean NP\?"),
        ("[NPP the man]", r"Did you mean NP\?"),
        ("[.Clause the man]", '"Clause", which is not a category'),
        ("[NP[num=sg] the man]", "features"),
    ],
)
def test_mistakes(text, message):
    with pytest.raises(InputError, match=message):
        VOCABULARY.read(text, "words")


def test_other_ways_of_splitting():
    vocabulary = Vocabulary("ab", ["S", "A"])
    assert vocabulary.read("a[ab][A b]", "chars").brackets == ((None, 1, 3), ("A", 3, 4))
    assert vocabulary.read("[A a b] b", "space").brackets == (("A", 0, 2),)


def test_brackets_as_words():
    assert Vocabulary("[]a").read("[a]]", "words").tokens == ("[", "a", "]", "]")
    assert Vocabulary(["a[1]"]).read("[ a[1] ]", "words").tokens == ("a[1]",)
    assert VOCABULARY.read(["[", "man"], "words").tokens == ("[", "man")


def test_deep_nesting():
    assert len(VOCABULARY.read("[S man " * 3000 + "]" * 3000, "words").brackets) == 3000
