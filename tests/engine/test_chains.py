import pytest

from tests.reference import engine_for


@pytest.mark.parametrize("other", ["b", "a"])
def test_a_long_rule_beside_a_cycle_is_listed_without_cycles(other):
    # The prefix `A S` of the long rule has the same number as a node of the chains that avoid the cycle.
    engine = engine_for(f"S -> a | A S a | A; A -> S | B; B -> {other}")
    forest = engine.parse(["a", "a", "a"]).without_cycles

    def labels(reading):
        return " ".join(node.category.name for node in reading.tree.nodes())

    # S -> A S a at the top. Over one "a", an A is A-S, or else A-B; an S is S alone, or else S-A-B.
    firsts, seconds = (["A S", "A B"], ["S", "S A B"]) if other == "a" else (["A S"], ["S"])
    assert sorted(map(labels, forest.readings())) == sorted(f"S {a} {s}" for a in firsts for s in seconds)
