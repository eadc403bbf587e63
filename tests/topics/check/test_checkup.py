import math

import pytest

from pcyk.topics.check.checkup import check
from tests.reference import engine_for

AGREEING = "S -> N[n=?n] V[n=?n]; N[n=sg] -> owl; V[n=sg] -> hoots"


def checkup(rules, **options):
    return check(engine_for(rules, **options), 4)


@pytest.mark.parametrize(
    ("rules", "faults"),
    [
        ("S -> S S | a", []),
        ("S -> (A) B*; A -> a; B -> b", []),
        (AGREEING, []),
        ("S -> Np V | NP; NP -> owls; V -> hoot", [("undefined", 1, "Np")]),
        ("S -> a | a", [("duplicate", 1, "twice")]),
        ("S -> a; R -> r", [("unreachable", 2, "R cannot be reached")]),
        (
            "S -> B C | ε; C -> D; D -> a; R -> r; B -> B B",
            [("unproductive", 5, "B again"), *(("unreachable", line, "") for line in (2, 3, 4))],
        ),
        (
            "stmt -> id ':=' id | while ( expr ) stmt; "
            "expr -> term + term; term -> factor * factor; factor -> ( expr )",
            [("unproductive", 2, "expr"), ("unproductive", 3, "term"), ("unproductive", 4, "factor")],
        ),
        ("A -> B | x; B -> A", [("cycle", 1, "A -> B -> A")]),
        ("S -> x A S A | A S A | y; A -> ε | a", [("cycle", 1, "S -> S can")]),
        ("S -> x A*; A -> a | ε", [("cycle", 1, "S -> 'x' A*")]),
        ("S -> a; A -> A | b", [("unreachable", 2, "A")]),
        ("S -> A[n=?n]; A[n=?n] -> A[n=?n]; A[n=1] -> x; A[n=2] -> y", [("cycle", 2, "A -> A")]),
        (f"{AGREEING}; S -> V[n=pl]", [("unusable", 4, "no V has the features of V[n=pl]")]),
        (f"{AGREEING}; V[n=pl] -> hoot | sing", [("unusable", 4, "V[n=pl]")]),
        ("S -> N[n=?n] V[n=?n]; N[n=sg] -> owl; V[n=pl] -> hoot", [("unproductive", 1, "never agree")]),
        ("S -> a [0.5] | b [0.3]", [("sum", 1, "0.8")]),
        ("S -> a [0.33] | b [0.33] | S c [0.33]", []),
        ("S -> S S [0.5] | a [0.5]", []),
        ("S -> x T [1]; T -> a [0.4]; T -> T T [0.6]", [("endless", 3, "33.3%")]),
        ("S -> S S [0.9] | a [0.9]", [("sum", 1, "1.8"), ("divergent", 0, "without limit")]),
    ],
)
def test_faults(rules, faults):
    found = checkup(rules).faults
    assert [(fault.kind, fault.line) for fault in found] == [(kind, line) for kind, line, _ in faults]
    assert all(words in fault.cause for fault, (_, _, words) in zip(found, faults, strict=True))


@pytest.mark.parametrize(
    ("rules", "total", "endless", "clashes"),
    [
        # z = p z² + q has the least root q / p.
        ("S -> S S [0.6] | a [0.4]", 2 / 3, 1 / 3, 0),
        ("S -> a [0.5] | b [0.3]", 0.8, 0, 0),
        ("S -> S S [0.6] | a [0.2]", (1 - math.sqrt(0.52)) / 1.2, 1 / 3, 0),
        ("S -> N[n=?n] N[n=?n] [1]; N[n=sg] -> a [0.5]; N[n=pl] -> b [0.5]", 0.5, 0, 0.5),
        ("S[n=?n] -> S[n=?n] S[n=?n] [0.6]; S[n=sg] -> a [0.4]", 2 / 3, 1 / 3, 0),
    ],
)
def test_the_three_losses_are_told_apart(rules, total, endless, clashes):
    probability = checkup(rules).probability
    found = math.exp(probability.log_total), probability.endless, probability.clashes
    assert found == pytest.approx((total, endless, clashes), abs=1e-9)


def test_a_grammar_without_weights_loses_none():
    assert checkup("S -> S S | S S S | a").probability is None


def test_a_suggested_start_symbol_can_be_pasted_into_a_shell():
    (fault,) = checkup("S -> a; N' -> b").faults
    assert fault.remedy.endswith('''--start "N'"''')
