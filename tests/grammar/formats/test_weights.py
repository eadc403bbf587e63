import pytest

from pcyk.errors import GrammarError
from pcyk.grammar.reading import read_grammar


@pytest.mark.parametrize(
    ("text", "weights", "warnings"),
    [
        ("S -> a [.33] | b [.33] | c [.33]", [0.33, 0.33, 0.33], []),
        ("S -> a [1e-5] | b", [1e-5, 0.99999], []),
        ("S -> a [1/3] | b | c | d | e", [1 / 3, 1 / 6, 1 / 6, 1 / 6, 1 / 6], []),
        ("D -> the [.6] | [.4]", [0.6, 0.4], []),
        ("S -> a [.8]", [0.8], ["sum"]),
        ("S -> a [.8] | b [.8]", [0.8, 0.8], ["sum"]),
        ("S -> a [0] | b", [1], []),
        ("S -> a [.2] | b [.5] | 'a' [.3]", [0.5, 0.5], ["duplicate"]),
        ("S -> a | b | a", [0.5, 0.5], ["duplicate"]),
        ("S -> a | b | a [.1]", [0.1, 0.9], ["duplicate"]),
        ("rules:\n  N: {N N: 0.2}\nlexicon:\n  N: [a, b]", [0.2, 0.4, 0.4], []),
        ("N[n=sg] -> a | b\nN[n=pl] -> c [1]", [0.5, 0.5, 1], []),
        ("N[n=sg] -> a [.3]\nN[n=pl] -> c [.7]", [0.3, 0.7], []),
        ("N[n=sg] -> a [.3]\nN[n=pl] -> c [1]", [0.3, 1], ["sum"]),
        ("normalize: true\nrules:\n  S: a [3] | b [1]", [0.75, 0.25], []),
    ],
)
def test_weights(text, weights, warnings):
    grammar = read_grammar(text)
    assert [rule.weight for rule in grammar.rules] == pytest.approx(weights)
    assert [warning.kind for warning in grammar.warnings] == warnings


def test_normalizing_goes_by_the_left_side_as_written():
    grammar = read_grammar("N[n=sg] -> a [2] | b [1] | a [1]\nN[n=pl] -> c [5]", normalize=True)
    assert [rule.weight for rule in grammar.rules] == [0.75, 0.25, 1]


@pytest.mark.parametrize(
    ("right_side", "normalize", "message"),
    [
        ("a [3] | b [1]", False, "normalize"),
        ("a [.7] | a [.7]", False, "normalize"),
        ("a [.7] | b [.3] | c", False, "none is left"),
        ("a [3] | b", True, "a count"),
        ("a [nan]", False, "not a weight"),
        ("a [inf]", True, "not a weight"),
        ("a [1e999]", True, "too large"),
        ("a [1e308] | b [1e308]", True, "too large"),
        ("a [-0.5]", False, "below 0"),
        ("a [1/0]", False, "divides by zero"),
        ("a [1e-400]", False, "too small"),
        ("a [1e-300] | b [1e300]", True, "too small"),
        ("a [0,5]", False, "0.5"),
        ("a [50%]", False, "not a weight"),
        ("a [0]", False, "weight 0"),
    ],
)
def test_weights_that_cannot_be_used(right_side, normalize, message):
    with pytest.raises(GrammarError, match=message):
        read_grammar(f"S -> {right_side}", normalize=normalize)
