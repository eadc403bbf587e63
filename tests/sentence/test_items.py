"""Files of sentences: plain lines, and tables as spreadsheets save them."""

import csv
import io
import json
import math
from pathlib import Path

import pytest

ROWS = [["1", "Owls, hoot", "a"], ["", "(2) hoot owls", "-0.5"]]
CSV = 'id,sentence,condition\n1,"Owls, hoot",a\n,(2) hoot owls,-0.5\n'
TSV = "id\tsentence\tcondition\n1\tOwls, hoot\ta\n\t(2) hoot owls\t-0.5\n"


@pytest.fixture
def run(cli):
    Path("g.pcfg").write_text("S -> 'owls' 'hoot' [0.25] | 'hoot' [0.75]")

    def invoke(command, name, text, *flags):
        Path(name).write_bytes(text if isinstance(text, bytes) else text.encode())
        return cli(command, "g.pcfg", *["--input"] * (command != "test"), name, *flags)

    return invoke


def objects(outcome):
    return [json.loads(line) for line in outcome.out.splitlines()]


@pytest.mark.parametrize(
    ("name", "text", "flags"),
    [
        ("items.csv", CSV, []),
        ("items.csv", CSV, ["--jobs", 2]),
        ("items.csv", CSV, ["--column", 2]),
        ("items.txt", CSV, []),
        ("items.tsv", TSV, []),
        ("items.txt", TSV.replace("\n", "\r\n").encode("utf-16"), []),
        ("items.tsv", TSV.replace("sentence", "Satz"), ["--column", "satz"]),
        ("ITEMS.CSV", "\ufeffsep=;\r\n" + TSV.replace("\t", ";").replace("sentence", " Sentence ") + ";;\r\n", []),
        ("items.csv", "Experiment 1,,\n\n" + CSV.replace("Owls, ", "Owls,\n"), []),
    ],
)
def test_the_sentence_column_is_read_and_the_others_carried(run, name, text, flags):
    outcome = run("parse", name, text, "--format", "json", *flags)
    found = [(each["sentence"], each["count"], each["columns"]) for each in objects(outcome)]
    assert found == [
        (row[1], count, {"id": row[0], "condition": row[2]}) for row, count in zip(ROWS, [1, 0], strict=True)
    ]
    assert "read as a table" in outcome.err


def test_parse_as_csv(run):
    first, second = csv.DictReader(io.StringIO(run("parse", "i.csv", CSV, "--format", "csv").out))
    assert float(first.pop("log_prob")) == pytest.approx(math.log(0.25))
    assert list(first.values()) == ["Owls, hoot", "1", "(S Owls hoot)", "", "1", "a"]
    assert (second["count"], second["log_prob"], second["condition"]) == ("0", "-Inf", "-0.5")


def test_each_row_of_surprisal_has_the_columns(run):
    text = "kind,sentence,note\nfiller,owls hoot,=1+1\n"
    rows = list(csv.DictReader(io.StringIO(run("surprisal", "i.csv", text, "--format", "csv").out)))
    assert [(row["kind"], row["input_kind"], row["note"]) for row in rows] == [
        (kind, "filler", "'=1+1") for kind in ("word", "word", "end")
    ]
    assert objects(run("surprisal", "i.csv", text, "--format", "json"))[0]["columns"]["note"] == "=1+1"


def test_a_corpus_can_be_a_table(run):
    text = "a\t#Owls hoot\nb\t*hoot owls\n"
    [data] = objects(run("test", "c.tsv", text, "--column", 2, "--format", "json"))
    assert [(each["passed"], each["columns"]) for each in data["results"]] == [(True, {"column_1": id}) for id in "ab"]


def test_a_corpus_of_plain_lines_opens_under_any_name(run):
    status, _, err = run("test", "c.csv", "owls, hoot\n* hoot owls\n")
    assert status == 0 and "--column" in err


def test_a_summary_has_no_explanations(run):
    assert run("test", "c.txt", "hoot owls\n", "--summary")[:2] == (1, "Passed 0 of 1 sentence (0%).\n")


@pytest.mark.parametrize("flags", [[], ["--column", "line"], ["--column", 3], ["--column", 0]])
def test_a_table_without_the_column_is_refused(run, flags):
    status, out, err = run("parse", "i.csv", "id,Satz\n1,owls hoot\n", *flags)
    assert (status, out) == (2, "") and '"id", "Satz"' in err and "--column" in err


@pytest.mark.parametrize(
    ("row", "cause"), [("2,owls, hoot,b", "4 cells"), ('2,"owls hoot,b', "never closed"), ("2,,b", "no sentence")]
)
def test_a_bad_row_costs_only_itself(run, row, cause):
    outcome = run("parse", "i.csv", f'id,sentence,c\n{row}\n3,hoot,c\n4,"owls, hoot",d\n', "--format", "json")
    assert [each["count"] for each in objects(outcome)] == [None, 1, 1]
    assert outcome.status == 2 and "line 2: " in outcome.err and cause in outcome.err


def test_a_quotation_in_a_tsv_swallows_nothing(run):
    [found] = objects(run("parse", "i.tsv", 'sentence\tid\n"Owls hoot\t7\n', "--format", "json"))
    assert (found["count"], found["columns"]) == (1, {"id": "7"})


@pytest.mark.parametrize("first", ["sentence", "sentence, please", "text,id"])
def test_plain_lines_lose_no_first_line(run, first):
    assert len(objects(run("parse", "s.txt", f"{first}\nhoot\n", "--format", "json"))) == 2


@pytest.mark.parametrize("command", ["parse", "surprisal"])
@pytest.mark.parametrize("text", ["1. Owls hoot\n(3a) owls hoot\n• hoot\n", "(i)\tOwls hoot\r\n\r\n b.\thoot\r\n"])
def test_numbers_are_stripped_with_one_note(run, command, text):
    status, _, err = run(command, "s.txt", text)
    assert status == 0 and err.count("number or bullet") == 1


def test_several_sentences_keep_the_output_in_step(run):
    status, out, err = run("parse", "s.txt", "Owls. Hoot.\nhoot\n", "--format", "brackets")
    assert (status, out) == (2, "()\n(S hoot)\n") and "line 1: These are 2 sentences" in err
