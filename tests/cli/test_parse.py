import json
import math
import os
import signal
import subprocess
import sys
from decimal import Decimal
from pathlib import Path
from xml.etree import ElementTree

import nltk
import pytest

from pcyk.bundled import bundled_files
from pcyk.grammar.reading import load_grammar
from tests.engine.test_known_answers import OWLS

PCYK = [sys.executable, "-m", "pcyk"]
TWO_READINGS = "owls see owls near owls"


@pytest.fixture
def parse(cli):
    Path("owls.txt").write_text(OWLS.replace("; ", "\n"))
    return lambda *arguments: cli("parse", "owls.txt", *arguments)


def test_json_follows_the_contract(parse):
    status, out, err = parse(TWO_READINGS, "--format", "json")
    report = json.loads(out)
    assert (status, err, out.count("\n")) == (0, "", 1)
    assert (report["tokens"], report["unknown"], report["count"]) == (TWO_READINGS.split(), [], 2)
    assert report["log_prob"] == pytest.approx(math.log(0.7**3 * 0.6 * (0.4 + 0.3)))
    assert report["parses"][0] == {
        "rank": 1,
        "log_prob": pytest.approx(math.log(0.7**3 * 0.6 * 0.4)),
        "share": pytest.approx(4 / 7),
        "tree": "(S (NP owls) (VP (VP (V see) (NP owls)) (PP (P near) (NP owls))))",
        "meaning": None,
        "scopes": [],
    }


def test_text_shows_five_readings_and_how_to_see_the_rest(parse):
    out = parse("owls see owls" + " near owls" * 3).out
    assert "has 14 readings" in out
    assert "Reading 5:" in out
    assert "Reading 6" not in out
    assert "-k 14 or --all" in out
    assert "attaches to" in out.split("Where the readings differ:")[1]
    assert "\x1b" not in out


def test_all_lists_each_tree_once(parse):
    lines = parse("owls see owls" + " near owls" * 4, "--all", "--format", "brackets").out.splitlines()
    assert len(set(lines)) == len(lines) == 42
    assert nltk.Tree.fromstring(lines[-1]).leaves()[:3] == ["owls", "see", "owls"]


def test_all_gives_the_count_past_a_million(parse):
    status, out, err = parse("owls see owls" + " near owls" * 13, "--all")
    assert (status, out) == (2, "")
    assert "2,674,440 trees" in err
    assert "-k" in err


def test_all_with_a_cycle_says_what_it_leaves_out(cli):
    report = json.loads(cli("parse", "parens", "()()()()", "--all", "--format", "json").out)
    assert (report["count"], report["cycle"], len(report["parses"])) == ("infinite", ["S"], 5)
    assert "no node dominates another" in cli("parse", "parens", "()", "--all").out


def test_a_grammar_without_weights_prints_no_probability(cli):
    report = json.loads(cli("parse", "arithmetic", "1+2*3", "--format", "json").out)
    assert {report["log_prob"], *(each[key] for each in report["parses"] for key in ("log_prob", "share"))} == {None}
    assert "probab" not in cli("parse", "arithmetic", "1+2*3").out


def test_brackets_keep_their_share_of_the_whole(parse):
    report = json.loads(parse("owls see [NP owls near owls]", "--format", "json").out)
    assert (report["count"], report["whole"]["count"]) == (1, 2)
    assert report["share"] == report["parses"][0]["share"] == pytest.approx(3 / 7)


def test_no_parse_in_each_format(parse):
    assert parse("see owls", "--format", "brackets")[:2] == (1, "()\n")
    status, out, _ = parse("owsl see owls", "--format", "json")
    report = json.loads(out)
    assert (status, report["count"], report["log_prob"], report["unknown"]) == (1, 0, None, ["owsl"])
    assert report["no_parse"]["cause"] == "unknown_words"
    assert '"owls"' in parse("owsl see owls").out
    assert parse("p q r", "-o", "tree.svg").status == 1
    assert not Path("tree.svg").exists()


@pytest.mark.parametrize("name", ["tree.svg", "tree.tex", "tree.html"])
def test_a_picture_of_the_nearest_tree_says_that_it_is_no_parse(parse, name):
    assert parse("owls see <b>", "--tokenize", "space", "-o", name).status == 1
    picture = Path(name).read_text(encoding="utf-8")
    assert all(part in picture for part in ("No parse for", "not a parse", "NP"))
    assert "differs" in picture.rpartition("not a parse")[2]
    assert "see <b>" not in picture


@pytest.mark.parametrize("jobs", [1, 2])
def test_a_batch_goes_on_past_bad_lines(parse, jobs):
    lines = [TWO_READINGS.encode(), b"", b"owls [see", "совы видят сов".encode("cp1251"), b"see", b"owls see owls"]
    Path("in.txt").write_bytes(b"\r\n".join(lines))
    status, out, err = parse("--input", "in.txt", "--format", "json", "--jobs", jobs)
    assert [json.loads(line)["count"] for line in out.splitlines()] == [2, None, None, 0, 1]
    assert (status, "line 3" in err, "line 4" in err) == (2, True, True)


def test_the_extension_chooses_the_format(parse):
    for name in ("trees.svg", "trees.png", "trees.tex", "trees.html", "trees.json"):
        assert parse(TWO_READINGS, "-o", name) == (0, "", "")
    assert ElementTree.parse("trees.svg").getroot().tag.endswith("svg")
    assert Path("trees.png").read_bytes().startswith(b"\x89PNG")
    assert "\\begin{forest}" in Path("trees.tex").read_text()
    assert "attaches to" in Path("trees.html").read_text(encoding="utf-8")
    assert json.loads(Path("trees.json").read_text())["count"] == 2


def test_no_file_is_lost(parse):
    Path("old.json").write_text("kept")
    assert parse("--input", "missing.txt", "-o", "old.json").status == 2
    assert parse(TWO_READINGS, "-o", "owls.txt").status == 2
    assert (Path("old.json").read_text(), Path("owls.txt").read_text()[:4]) == ("kept", "S ->")
    assert sorted(path.name for path in Path().iterdir()) == ["old.json", "owls.txt"]


@pytest.mark.parametrize(
    ("arguments", "remedy"),
    [
        ([], "--input"),
        (["owls", "-k", "2", "--all"], "either"),
        (["owls", "-k", "0"], "-k"),
        (["owls", "-o", "trees.pdf"], ".svg"),
        (["owls", "--limit", "speed=3"], "memory"),
        (["owls", "--start", "Np"], "NP"),
        (["--input", "owls.txt", "--format", "svg"], "one sentence"),
    ],
)
def test_bad_usage(parse, arguments, remedy):
    status, out, err = parse(*arguments)
    assert (status, out, remedy in err) == (2, "", True)


def test_a_tree_400_deep_prints(cli):
    Path("deep.txt").write_text("S -> a S [0.1] | a [0.9]")
    status, out, _ = cli("parse", "deep.txt", "a " * 400)
    assert (status, "probability 9e-400" in out) == (0, True)
    assert max(map(len, out.splitlines())) <= 100


def test_trees_that_differ_only_in_features_show_them(cli):
    Path("sheep.txt").write_text("S -> N V\nN[num=sg, per=3] -> sheep\nN[num=pl, per=3] -> sheep\nV[+past] -> slept")
    trees = cli("parse", "sheep.txt", "sheep slept", "--format", "brackets").out.splitlines()
    assert set(trees) == {f"(S (N[num={number}] sheep) (V slept))" for number in ("sg", "pl")}
    assert "V[+past]" in cli("parse", "sheep.txt", "sheep slept", "--features").out


@pytest.mark.parametrize("name", bundled_files("grammars"))
def test_each_bundled_grammar_loads_cleanly_and_parses_its_examples(cli, name):
    examples = load_grammar(name).examples
    Path("in.txt").write_text("\n".join(examples), encoding="utf-8")
    assert cli("grammars", name, "-o", "copy.yaml").status == 0
    status, out, err = cli("parse", "copy.yaml", "--input", "in.txt", "-k", 1, "--format", "brackets")
    assert (status, err, len(out.splitlines())) == (0, "", max(1, len(examples)))


def test_grammars_lists_names_and_keeps_a_students_file(cli):
    assert {"english", "telescope", "parens"} <= {line.split()[0] for line in cli("grammars").out.splitlines() if line}
    Path("mine.yaml").write_text("my work")
    assert cli("grammars", "telescope", "-o", "mine.yaml").status == 2
    assert Path("mine.yaml").read_text() == "my work"


def test_help_imports_neither_nltk_nor_numpy():
    result = subprocess.run([sys.executable, "-X", "importtime", *PCYK[1:], "--help"], capture_output=True, text=True)
    assert "surprisal" in result.stdout
    assert "click" in result.stderr
    assert "numpy" not in result.stderr
    assert "nltk" not in result.stderr


@pytest.mark.skipif(os.name == "nt", reason="needs POSIX signals")
@pytest.mark.parametrize("interrupted", [False, True])
def test_a_closed_pipe_and_ctrl_c_end_quietly(interrupted):
    command = [*PCYK, "parse", "arithmetic", "1" + "+1" * 13, "--all", "--format", "brackets"]
    pipes = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE}
    with subprocess.Popen(command, **pipes, preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL)) as process:
        assert process.stdout.readline().startswith(b"(E ")
        if interrupted:
            process.send_signal(signal.SIGINT)
            process.stdout.read()
        process.stdout.close()
        assert (process.stderr.read(), process.wait()) == (b"", 130 if interrupted else 141)


def test_other_processes_print_counts_of_any_length(cli, tmp_path):
    levels = "".join(f"E{level} -> E{level + 1} E{level + 1}\n" for level in range(14))
    (tmp_path / "g.txt").write_text(f"S -> a E0 | b\nE0 -> ε\n{levels}E14 -> ε | X\nX -> ε\n", encoding="utf-8")
    (tmp_path / "s.txt").write_text("a\n")
    outcome = cli("parse", "g.txt", "--input", "s.txt", "--jobs", 2, "-k", 1, "--format", "json")
    assert json.loads(outcome.out, parse_int=Decimal)["count"] == 2 ** (2**14) + 1


def test_a_sentence_that_looks_like_an_option_gets_a_hint(cli):
    outcome = cli("parse", "arithmetic", "- 1")
    assert outcome.status == 2
    assert "after two dashes" in outcome.err
    assert cli("parse", "arithmetic", "--", "- 1").status == 1


def test_an_empty_batch_says_so(parse):
    Path("in.txt").write_text("\n\n")
    assert parse("--input", "in.txt") == (0, "", "Note: The input holds no sentences.\n")


def test_a_sentence_that_an_ascii_locale_left_undecoded(cli):
    Path("child.txt").write_text("S -> niño", encoding="utf-8")
    typed = "niño".encode().decode("ascii", "surrogateescape")
    assert cli("parse", "child.txt", typed, "--format", "brackets").out == "(S niño)\n"
