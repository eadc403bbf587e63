import json
from pathlib import Path
from xml.etree import ElementTree

import pytest

SENTENCE = "I saw the man with the telescope"
QUESTION = "which book did the student read"


def texts(name):
    return [text.text for text in ElementTree.parse(name).findall(".//{*}text")]


@pytest.mark.parametrize(
    ("extension", "sign"), [("png", b"\x89PNG"), ("svg", b'"arrow"'), ("tex", b"roof"), ("html", b'"arrow"')]
)
def test_draw_writes_every_picture(cli, extension, sign):
    Path("tree.txt").write_text("[S [^NP_1 the owl]\n  [VP left t_1]]")
    assert cli("draw", "tree.txt", "-o", f"tree.{extension}") == (0, "", "")
    assert sign in Path(f"tree.{extension}").read_bytes()


def test_draw_folds_and_says_what_it_could_not(cli):
    status, out, err = cli("draw", "(S (NP (Det the) (N owl)) (VP left t_2))", "--triangles=NP,PP", "--format=square")
    assert (status, out) == (0, "[S [^NP the owl] [VP left t_2]]\n") and "no PP" in err and "t_2" in err


def test_a_clean_picture_has_nothing_but_the_tree(cli):
    assert "--reading 2" in cli("parse", "telescope", SENTENCE, "--clean", "--triangles", "NP,PP", "-o", "a.svg").err
    assert " ".join(texts("a.svg")) == "S NP I VP VP V saw NP the man PP with the telescope"
    assert "differs" not in Path("a.svg").read_text(encoding="utf-8")


def test_triangles_in_a_list_of_readings(cli):
    Path("lines.txt").write_text(SENTENCE)
    cli("parse", "telescope", SENTENCE, "--triangles", "PP", "-o", "a.svg")
    assert texts("a.svg").count("PP") == 2 and "P" not in texts("a.svg")
    assert cli("parse", "telescope", "--input", "lines.txt", "--triangles", "PP").out.count("╱") == 2


def test_only_a_clean_tree_has_traces_in_its_brackets(cli):
    assert "(NP )" in cli("parse", "english", QUESTION, "--format", "brackets").out
    assert "(NP )" in json.loads(cli("parse", "english", QUESTION, "--format", "json").out)["parses"][0]["tree"]
    tree = cli("parse", "english", QUESTION, "--clean", "--triangles", "NP", "--format", "square").out
    assert "[^NP_1 which book]" in tree and "[NP t_1]" in tree
    assert cli("mark", "english", tree).status == 0
    assert cli("draw", tree).out == cli("parse", "english", QUESTION, "--clean", "--triangles", "NP").out


@pytest.mark.parametrize(
    ("arguments", "says"),
    [
        (["--reading", "3"], "has 2 readings"),
        (["--clean", "--all"], "--reading N"),
        (["--clean", "--format", "json"], "does not write json"),
        (["--triangles", "np"], "Did you mean NP"),
        (["--triangles", "NP", "--format", "square"], "--clean"),
    ],
)
def test_what_cannot_be_drawn(cli, arguments, says):
    status, out, err = cli("parse", "telescope", SENTENCE, *arguments)
    assert (status, out) == (2, "") and says in err


def test_a_clean_tree_of_no_parse(cli):
    status, out, _ = cli("parse", "telescope", "saw I", "--clean")
    assert status == 1 and "No parse" in out
