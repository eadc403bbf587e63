import json
from pathlib import Path

import pytest

CORPUS = """\
I saw [the man with the telescope]
* I the
I saw a cat
I [saw the] man
saw I
I saw [you
I found you. I saw you.
"""


@pytest.fixture(autouse=True)
def corpus(cli):
    Path("lines.txt").write_text(CORPUS, encoding="utf-8")


def test_the_report_names_what_did_not_parse(cli):
    status, out, err = cli("fit", "telescope", "lines.txt", "--rounds", 2, "--format", "json", "-o", "new.yaml")
    report = json.loads(out)
    assert (status, report["sentences"], len(report["rounds"])) == (0, 3, 3)
    assert [(each["line"], each["kind"]) for each in report["skipped"]] == [
        (3, "unknown_words"),
        (4, "brackets"),
        (5, "no_parse"),
        (6, "refused"),
    ]
    assert "1 line marked as ungrammatical" in err
    assert "VP: V NP [0.9] | VP PP [0.1]" in Path("new.yaml").read_text(encoding="utf-8")  # (3 + 0.6) / (3 + 1)


def test_two_jobs_give_the_same(cli):
    assert cli("fit", "telescope", "lines.txt", "-o", "-", "--jobs", 2) == cli(
        "fit", "telescope", "lines.txt", "-o", "-"
    )


def test_a_text_file_of_trees_is_read_as_trees(cli):
    Path("trees.txt").write_text("(S (NP (Pron I))\n  (VP (V saw) (NP (Pron you))))\n", encoding="utf-8")
    status, out, err = cli("fit", "telescope", "trees.txt")
    assert (status, "Nothing was saved" in err) == (0, True)
    assert out.startswith("Learned from 1 sentence")


@pytest.mark.parametrize("target", ["mine.yaml", "lines.txt", "words.yaml", "nowhere/new.yaml"])
def test_nothing_that_is_read_is_written_over(cli, target):
    Path("mine.yaml").write_text("include: [telescope, words.yaml]\n", encoding="utf-8")
    Path("words.yaml").write_text("lexicon: {N: [cat]}\n", encoding="utf-8")
    before = {path: path.read_bytes() for path in Path().iterdir()}
    assert cli("fit", "mine.yaml", "lines.txt", "-o", target).status == 2
    assert {path: path.read_bytes() for path in Path().iterdir()} == before


def test_no_file_is_written_when_nothing_parses(cli):
    status, _, err = cli("fit", "astronomers", "lines.txt", "-o", "new.yaml")
    assert (status, "No sentence parses" in err, Path("new.yaml").exists()) == (2, True, False)
