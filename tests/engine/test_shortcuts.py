"""The quicker ways that only large grammars and long lists take, forced on small ones."""

import math
import random
from itertools import islice

import pytest

import pcyk
from pcyk.cnf import endings
from pcyk.draw.labels import full_label
from pcyk.draw.tree_notation import penn, square
from pcyk.engine import spelling_out
from pcyk.engine.expectations import expected_uses
from pcyk.engine.parser import Engine
from pcyk.topics.readings import wording
from tests.reference import Reference, all_strings, as_reference_tree, random_grammar

pytestmark = pytest.mark.filterwarnings("ignore:.*weights of")


def flat_grammar(seed):
    """Long rules over few categories, so that many begin or end alike."""
    choose = random.Random(seed)
    lines = ["S -> 'a' [0.3] | A [0.2]", "A -> 'a' [0.2] | 'b' [0.4]", "B -> 'b' [0.5]"]
    rules = {f"{choose.choice('SSA')} -> {' '.join(choose.choices('SAB', k=choose.randint(2, 5)))}" for _ in range(40)}
    return "\n".join([*lines, *(f"{rule} [{choose.uniform(0.001, 0.01):.5f}]" for rule in sorted(rules))])


def parser_sharing_endings(text, monkeypatch):
    with monkeypatch.context() as patch:
        patch.setattr(endings, "MANY_LONG_RULES", 0)
        parser = pcyk.Parser(pcyk.loads(text))
        assert len(parser._engine.compiled.symbols) < len(parser._engine.compiled.as_taught.symbols)
    return parser


@pytest.mark.parametrize("seed", range(6))
def test_shared_endings_keep_every_tree_and_weight(seed, monkeypatch):
    engine = parser_sharing_endings(flat_grammar(seed), monkeypatch)._engine
    for tokens in random.Random(seed).sample(all_strings(5, 4), 2):
        forest, reference = engine.parse(tokens), Reference(engine.grammar, tokens)
        assert forest.count == reference.count()
        assert math.exp(forest.log_total) == pytest.approx(reference.probability(), rel=1e-9, abs=0)
        expected = [weight for weight, _ in islice(reference.trees(), 8)]
        best = forest.best(8)
        assert [math.exp(reading.log_prob) for reading in best] == pytest.approx(expected, rel=1e-9, abs=0)
        assert len({as_reference_tree(reading.tree) for reading in best}) == len(best)


def uses_by_line(engine, tokens):
    uses = {}
    for rule, count in expected_uses(engine.parse(tokens)).uses:
        if rule.line:
            uses[rule.line] = uses.get(rule.line, 0) + count
    return uses


@pytest.mark.parametrize("seed", range(3))
def test_shared_endings_show_nowhere(seed, monkeypatch):
    shared, taught = (
        parser_sharing_endings(flat_grammar(seed), monkeypatch),
        pcyk.Parser(pcyk.loads(flat_grammar(seed))),
    )
    for question in ("chart", "ambiguities", "surprisal"):
        ours, theirs = (str(getattr(parser.parse("a b a b b"), question)()) for parser in (shared, taught))
        assert ours == theirs
    assert uses_by_line(shared._engine, "a b a b b") == pytest.approx(uses_by_line(taught._engine, "a b a b b"))


@pytest.mark.parametrize("seed", range(60))
def test_trees_spelled_out_at_once_are_those_found_one_by_one(seed, monkeypatch):
    monkeypatch.setattr(spelling_out, "BATCH_SIZE", [1, 1000, 10**6][seed % 3])
    engine, brackets = Engine(random_grammar(seed, helpers=seed % 2 == 1)), [penn, square][seed % 5 == 0]
    for tokens in [[], *random.Random(seed).sample(all_strings(4, 1), 3)]:
        forest = engine.parse(tokens).without_cycles
        if 0 < forest.count <= 300:
            expected = "".join(brackets(reading.tree, full_label) + "\n" for reading in forest.readings(shares=False))
            batches = forest.spelled_out(wording.long_list_notation(brackets))
            assert "".join(map(wording.batch_lines, batches)) == expected


@pytest.mark.parametrize(
    "grammar",
    [
        "S -> S S [0.4] | 'a\u202e(' [0.6]",
        "S[n=?x] -> S[n=?x] S[n=?x] | W[n=?x]\nW[n=1] -> 'a\u202e('\nW[n=2] -> 'a\u202e('",
        "_S -> _S X | X\nX -> X X | 'a\u202e('",
    ],
    ids=["weights", "features", "hidden start"],
)
def test_a_long_list_of_all_trees_is_the_list_of_the_best(grammar, monkeypatch):
    monkeypatch.setattr(wording, "MOST_TREES_COMPARED", 3)
    forest = pcyk.Parser(pcyk.loads(grammar)).parse(["a\u202e("] * 5)
    listed = forest.readings(None)._whole("brackets")
    assert listed == forest.readings(1000)._whole("brackets") and len(listed.splitlines()) == forest.count
