import json
import math
from pathlib import Path

import pytest

from tests.reference import probability_of_pairs


def write(text):
    Path("g.txt").write_text(text.replace("; ", "\n"), encoding="utf-8")
    return "g.txt"


@pytest.mark.parametrize("name", ["normal.yaml", "normal.pcfg"])
@pytest.mark.parametrize("flags", [[], ["--steps"]])
def test_the_file_loads_again(cli, name, flags):
    assert cli("cnf", "parens", "-o", name, *flags) == (0, "", "")
    status, out, err = cli("parse", name, "()()()", "--tokenize", "chars", "--format", "json")
    assert (status, err) == (0, "")
    assert math.exp(json.loads(out)["log_prob"]) == pytest.approx(probability_of_pairs(3))


def test_merges_are_told_in_comments_and_json(cli):
    grammar = write("S -> A | B; A -> duck; B -> duck")
    assert "#   S -> 'duck' stands for 2 ways" in cli("cnf", grammar).out
    data = json.loads(cli("cnf", grammar, "--steps", "--format", "json").out)
    assert [(merge["step"], merge["ways"]) for merge in data["merges"]] == [("unit", 2)]
    assert data["grammar"]["rules"] == [{"text": "S -> 'duck'", "lhs": "S", "rhs": [{"word": "duck"}], "weight": None}]
    assert data["steps"][5]["unit_graph"] == {"S": ["A", "B"]}
    assert data["steps"][7]["removed"]["count"] == 2


def test_steps_show_what_they_found(cli):
    out = cli("cnf", "while", "--steps").out
    for line in ["Unproductive: Call", "Unreachable: Return", "Nullable: Statement", "Value leads to Name, Number"]:
        assert line in out
    assert "    - Statement -> ε\n" in out
    assert out.endswith("The result is in Chomsky normal form.\n")


def test_other_orders_show_what_goes_wrong(cli):
    out = cli("cnf", write("S -> A B; A -> a | ε; B -> b"), "--order", "unit,empty").out
    assert "not in Chomsky normal form.\n1 rule has a single category: S -> B." in out
    out = cli("cnf", write("S -> B C | ε; C -> D; D -> a; B -> B B"), "--order", "unreachable,unproductive").out
    assert "no sentence can use them: C, D." in out


def test_the_blow_up_is_a_lesson(cli):
    names = [f"N{number}" for number in range(40)]
    grammar = write("; ".join([f"X -> {' '.join(names)}", *(f"{name} -> w | ε" for name in names)]))
    status, out, err = cli("cnf", grammar, "--order", "empty,binarize")
    assert (status, err) == (0, "")
    assert f"{2**40 + 40:,} rules" in " ".join(out.split())
    assert json.loads(cli("cnf", grammar, "--order", "empty", "--format", "json").out)["stopped"]["step"] == "empty"
    assert cli("cnf", grammar, "--order", "empty", "-o", "normal.yaml").status == 2
    assert not Path("normal.yaml").exists()


def test_what_the_result_cannot_keep_is_told(cli):
    out = cli("cnf", write("S -> Name [.4] | N [.4]; Name -> 'Bill'; N -> bill")).out
    assert "do not sum to 1" in out


MERGED = pytest.mark.xfail(strict=True, reason="Known fault: the normal form puts both spellings in one category")


@pytest.mark.parametrize("flags", [[], pytest.param(["--cnf"], marks=MERGED)])
def test_a_first_word_with_two_spellings_keeps_its_probability(cli, flags):
    grammar = write("S -> Name [.4] | N [.6]; Name -> 'Bill'; N -> bill")
    assert "probability is 1." in cli("parse", grammar, "Bill", *flags).out


def test_both_remedies_for_too_many_copies_work(cli, tmp_path):
    (tmp_path / "g.txt").write_text("A -> B | a | d\nB -> C | b | e\nC -> c | f | g")
    refusal = cli("cnf", "g.txt", "--limit", "rules=10").err
    assert "would give 15 rules" in refusal
    order = refusal.split("--order ")[1].split()[0].strip('"')
    assert cli("cnf", "g.txt", "--limit", "rules=10", "--order", order, "-o", "binary.yaml").status == 0
    assert cli("parse", "binary.yaml", "g").status == 0
    assert "--limit rules=15" in refusal
    assert cli("cnf", "g.txt", "--limit", "rules=15").status == 0


def test_a_sentence_limits_the_conversion_to_its_own_rules(cli):
    assert cli("cnf", "english", "--sentence", "I saw her duck", "-o", "duck.yaml")[0] == 0
    assert "has 2 readings" in cli("parse", "duck.yaml", "I saw her duck").out
    assert cli("parse", "duck.yaml", "she smiled")[0] == 1
    assert "uses no rules" in cli("cnf", "telescope", "--sentence", "saw I").err


def test_a_sentence_is_parsed_in_the_normal_form_of_a_lexicon_too_large_to_convert(cli):
    written, normal = (
        json.loads(cli("parse", "english", "I saw her duck", "--format", "json", *flags).out)
        for flags in ([], ["--cnf"])
    )
    assert (normal["count"], normal["log_prob"]) == (2, pytest.approx(written["log_prob"]))
