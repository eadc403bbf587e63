import pytest

import pcyk
from scripts.spoj_et import solve

HOPCROFT = "S -> AB\nS -> BC\nA -> BA\nA -> a\nB -> CC\nB -> b\nC -> AB\nC -> a\n# -> #\n"


def answers(text):
    return list(solve(text.splitlines()))


def test_instances_are_numbered_and_end_in_an_empty_line():
    # The second grammar gives an odd sign and then any number of a's; D has no rules.
    second = "X\nXAD\na|\nX -> XA\nX -> |\nX -> DD\nA -> a\nA -> a\n# -> #\n" + f"|{'a' * 49}\na|\nDD\n#\n"
    assert answers(f"S\nSABC\nab\n{HOPCROFT}baaba\nbaa\nbaaBa\n#\n\n{second}") == [
        "Instancia 1",
        "baaba e uma palavra valida",
        "baa nao e uma palavra valida",
        "baaBa nao e uma palavra valida",
        "",
        "Instancia 2",
        f"|{'a' * 49} e uma palavra valida",
        "a| nao e uma palavra valida",
        "DD nao e uma palavra valida",
        "",
    ]


def test_a_grammar_without_rules_accepts_nothing():
    assert answers("S S a\n# -> #\na\n#") == ["Instancia 1", "a nao e uma palavra valida", ""]


def test_a_missing_end_of_rules_is_an_error():
    with pytest.raises(pcyk.PcykError, match="Instance 1"):
        answers("S\nS\na\nS -> a\na\n#")
