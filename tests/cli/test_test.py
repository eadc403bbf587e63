import json
from pathlib import Path

import pytest


@pytest.fixture
def mark(cli):
    Path("g.txt").write_text("S -> N V | S and S\nN -> owls\nV -> hoot\n")

    def run(corpus, *options):
        Path("c.txt").write_text(corpus)
        return cli("test", "g.txt", "c.txt", *options)

    return run


def test_a_full_score_owns_up_to_unknown_words(mark):
    status, out, _ = mark("owls hoot\n* hoot owls\n*bats hoot\n2 : owls hoot and owls hoot and owls hoot\n")
    assert status == 0
    assert out.startswith("Passed 4 of 4 sentences (100%).\n1 sentence that must not parse has a word")


def test_each_failure_is_explained_and_none_stops_the_rest(mark):
    status, out, _ = mark("[owls hoot\nhoot owls\n* owls hoot\n3 : owls hoot\nowls hoot\n")
    assert status == 1
    for part in ("Line 1:", 'No sentence begins with "hoot"', "Expected no parse, but found 1.", "Its tree:"):
        assert part in out
    assert "Expected 3 trees, but found 1." in out
    assert out.count("\nPassed 1 of 5 sentences (20%).\n")


def test_json(mark):
    data = json.loads(mark("hoot\n* owls hoot\n[\n* bats\n", "--format", "json").out)
    assert (data["sentences"], data["passed"], data["failed"], data["passed_by_unknown_word"]) == (4, 1, 3, 1)
    first, second, third, _ = data["results"]
    assert first["no_parse"]["other_starts"] == ["V"]
    assert second["tree"] == "(S (N owls) (V hoot))"
    assert third["error"]


def test_bad_corpora(mark, cli):
    status, _, err = mark("# only a comment\n")
    assert (status, "no sentences" in err) == (2, True)
    status, _, err = cli("test", "g.txt", "stared")
    assert (status, "Did you mean starred?" in err) == (2, True)


def test_the_corpus_is_not_overwritten(mark):
    assert mark("owls hoot\n", "-o", "c.txt").status == 2
    assert Path("c.txt").read_text() == "owls hoot\n"


def test_a_bundled_path_falls_back_with_a_note(mark, cli):
    status, out, err = cli("test", "g.txt", "corpora/starred.txt")
    assert (status, "comes with pcyk" in err) == (0, True)
    assert cli("test", "g.txt", "starred")[1:] == (out, "")


def test_results_as_a_table_carry_the_other_columns(cli, mark):
    Path("items.csv").write_text("line,sentence\na,owls hoot\nb,*owls hoot\n=c,bats hoot\n")
    assert cli("test", "g.txt", "items.csv", "-o", "out.csv").status == 1
    assert Path("out.csv").read_text().splitlines() == [
        "line,sentence,expected,passed,count,unknown,error,input_line",
        "2,owls hoot,a parse,TRUE,,,,a",
        "3,owls hoot,no parse,FALSE,1,,,b",
        "4,bats hoot,a parse,FALSE,0,bats,,'=c",
    ]
