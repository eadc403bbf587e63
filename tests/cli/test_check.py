import json
from pathlib import Path


def test_ambiguity_alone_is_no_fault(cli):
    Path("g.txt").write_text("S -> S S | a\n")
    status, out, _ = cli("check", "g.txt")
    assert status == 0
    assert '"a a a" has 2 readings' in out
    assert "Reading 2" in out
    assert "No sentence of up to 2 words is ambiguous" in cli("check", "g.txt", "--max-length", 2).out


def test_many_faults_stay_brief_unless_all_are_asked_for(cli):
    Path("g.txt").write_text("S -> a\n" + "".join(f"X{number} -> x\n" for number in range(50)))
    status, out, err = cli("check", "g.txt")
    assert (status, err, out.count("cannot be reached")) == (1, "", 5)
    assert "45 more" in out
    assert cli("check", "g.txt", "--all").out.count("cannot be reached") == 50


def test_json(cli):
    Path("g.txt").write_text("S -> a [0.9]\nS -> S S [0.9]\n")
    data = json.loads(cli("check", "g.txt", "--format", "json").out)
    assert [(fault["kind"], fault["line"]) for fault in data["faults"]] == [("sum", 1), ("divergent", None)]
    assert data["probability"] == {"log_total": None, "diverges": True, "endless": None, "clashes": None}
    assert {parse["tree"] for parse in data["ambiguity"]["parses"]} == {
        "(S (S (S a) (S a)) (S a))",
        "(S (S a) (S (S a) (S a)))",
    }


def test_unused_words_are_a_fault_only_in_a_list_of_ones_own(cli):
    grammar = "include: [telescope, mine.txt]\nstart: Top\nrules: {Top: Det N}\n"
    Path("g.yaml").write_text(grammar)
    Path("mine.txt").write_text("Noun -> owl\n")
    causes = [fault["cause"] for fault in json.loads(cli("check", "g.yaml", "--format", "json").out)["faults"]]
    assert [name for name in ("Noun", "Pron", "V") if any(cause.startswith(f"{name} ") for cause in causes)] == ["Noun"]


def test_a_sentence_found_among_some_of_the_lemmas_is_named(cli, monkeypatch):
    monkeypatch.setattr("pcyk.topics.check.ambiguity.MOST_RULES_OF_LEMMAS", 1)
    paradigm = "paradigms: {noun: {forms: {all: lemma}, classes: {count: N}}}"
    Path("g.yaml").write_text(f"rules: {{S: S S | N}}\n{paradigm}\nlemmas: {{noun: {{owl 20: count, bat: count}}}}\n")
    assert 'The grammar is ambiguous: "owl owl owl" has 2 readings.' in cli("check", "g.yaml").out
