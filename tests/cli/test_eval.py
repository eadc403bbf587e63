import json
from pathlib import Path

import pytest

GRAMMAR = "S -> NP VP\nVP -> V | V NP\nNP -> N | N N\nN -> owls | mice\nV -> hoot | hunt"
# All 3 constituents right; 3 of 4 right, with NP for ADVP; no parse, and 3 missed.
TREES = """(S (NP (N owls)) (VP (V hoot)))
(S (NP (N owls)) (VP (V hunt) (ADVP (RB mice))))
(S (NP (N bats)) (VP (V hoot)))"""


@pytest.fixture
def evaluate(cli):
    Path("g.txt").write_text(GRAMMAR)
    Path("gold.ptb").write_text(TREES)
    return lambda *flags: cli("eval", "g.txt", "gold.ptb", *flags)


@pytest.mark.parametrize("jobs", [1, 2])
def test_json(evaluate, jobs):
    outcome = evaluate("--format", "json", "--jobs", jobs)
    found = json.loads(outcome.out)
    assert (outcome.status, found["sentences"], found["failed"]) == (0, 3, 1)
    assert [found[key] for key in ("precision", "recall", "f1")] == pytest.approx([600 / 7, 60, 1200 / 17])


def test_text_with_a_length_limit(evaluate):
    lines = evaluate("--max-length", 2).out.splitlines()
    assert lines[0] == "2 sentences, 1 with no parse. 1 longer one left out."
    assert [line.split()[:2] for line in lines[2:5]] == [
        ["Precision", "100.00%"],
        ["Recall", "50.00%"],
        ["F1", "66.67%"],
    ]


def test_a_limit_that_leaves_nothing(evaluate):
    outcome = evaluate("--max-length", 1)
    assert outcome.status == 2
    assert "at least 2" in outcome.err


@pytest.mark.parametrize(("tree", "hint"), [("(S (N bats))", "no parse"), ("(X (N owls) (V hoot))", "names its")])
def test_a_grammar_that_does_not_fit_the_trees_gets_a_hint(evaluate, tree, hint):
    Path("gold.ptb").write_text(tree)
    assert hint in evaluate().err
