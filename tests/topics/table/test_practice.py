import pytest

from pcyk.engine.parser import Engine
from pcyk.errors import InputError
from pcyk.grammar.reading import load_grammar
from pcyk.topics.table.practice import judge_cell
from pcyk.topics.table.reader import cyk_table
from tests.reference import engine_for


def judge(engine, sentence, *question):
    return judge_cell(cyk_table(engine, engine.parse(sentence)), *question)


def test_the_textbook_cells_are_right():
    engine = Engine(load_grammar("hopcroft"))
    assert judge(engine, "baaba", 0, 2, ["A", " S", "S", ""]).correct
    assert judge(engine, "baaba", 0, 3, []).correct
    with pytest.raises(InputError, match="no cell 2 9"):
        judge(engine, "baaba", 2, 9, [])


def test_what_is_missing_and_what_is_wrong():
    verdict = judge(Engine(load_grammar("hopcroft")), "baaba", 0, 2, ["A", "B", "s"])
    assert (verdict.correct, verdict.right) == (False, ["A"])
    assert verdict.missing == [("S", "Split at 1: which rule joins B in [0,1] and C in [1,2]?")]
    assert "B -> C C, which would need C in [0,1]." in verdict.wrong[0][1]
    assert "Did you mean S?" in verdict.wrong[1][1]


def test_hints_for_words_unit_rules_and_empty_children():
    engine = engine_for("S -> NP; NP -> D N; D -> the | ε; N -> owls")
    hints = dict(judge(engine, "owls", 0, 1, []).missing)
    assert "lexicon" in hints["N"]
    assert "an empty D" in hints["NP"]
    assert "only NP" in hints["S"]


@pytest.mark.parametrize(
    ("sentence", "cell", "name", "reason"),
    [
        ("owls hoots", (0, 2), "S", "features do not fit"),
        ("owls hoots", (0, 1), "V", 'does not list "owls" as V'),
        ("owls hoots", (0, 1), "S", "needs more than one word"),
        ("owls hoots", (0, 2), "N", "cannot cover several words"),
        ("owls [hoot hoot]", (0, 2), "S", "crosses the brackets"),
    ],
)
def test_why_an_answer_is_wrong(sentence, cell, name, reason):
    engine = engine_for("S -> N[n=?n] V[n=?n]; N[n=pl] -> owls; V[n=sg] -> hoots; V[n=pl] -> hoot")
    assert reason in dict(judge(engine, sentence, *cell, [name]).wrong)[name]


@pytest.mark.parametrize("answer", [[], ["A_B"], ["(A_B)"]])
def test_helpers_may_be_given_or_left_out(answer):
    assert judge(engine_for("S -> A B C; A -> a; B -> b; C -> c"), "a b", 0, 2, answer).correct
