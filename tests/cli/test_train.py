import os
import subprocess
import sys
from pathlib import Path

import pytest

TREE = "( (S (NP-SBJ (NNS owls)) (VP (VBP hoot))))\n"


def test_a_trained_grammar_parses_in_the_treebanks_labels(cli):
    assert cli("train", "treebank", "-o", "learned.yaml").status == 0
    assert Path("learned.yaml").read_text().startswith("# Learned by pcyk train from 60 trees")
    outcome = cli("parse", "learned.yaml", "The owl slept.", "-k", 1, "--format", "brackets")
    assert outcome == (0, "(ROOT (S (NP (DT The) (NN owl)) (VP (VBD slept)) (. .)))\n", "")


@pytest.mark.parametrize(
    ("flags", "present"),
    [
        ("", ["parent=", "unary=", "_before", "<unk", "_pieces"]),
        ("--plain", []),
        ("--plain --parent --markov 0", ["parent=", "_before"]),
        ("--no-parent --no-shapes --markov none", ["unary=", "_pieces"]),
    ],
)
def test_options_and_the_header_that_repeats_them(cli, flags, present):
    text = cli("train", "treebank", *flags.split()).out
    body = text.partition("\nstart:")[2]
    assert [mark for mark in ["parent=", "unary=", "_before", "<unk", "_pieces"] if mark in body] == present
    assert cli("train", "treebank", *text.partition("# Options:")[2].split("\n")[0].split()).out == text


def test_the_grammar_does_not_depend_on_string_hashes():
    command = [sys.executable, "-m", "pcyk", "train", "treebank"]
    outputs = {
        subprocess.run(command, env=os.environ | {"PYTHONHASHSEED": seed}, capture_output=True, check=True).stdout
        for seed in "12"
    }
    assert len(outputs) == 1


def test_a_malformed_tree_leaves_the_output_alone(cli):
    Path("a.ptb").write_text(TREE + TREE[:-2])
    Path("g.yaml").write_text("old")
    outcome = cli("train", "a.ptb", "-o", "g.yaml")
    assert (outcome.status, Path("g.yaml").read_text()) == (2, "old")
    assert "a.ptb, line 2" in outcome.err


@pytest.mark.parametrize(("source", "target"), [("in/a.txt", "in/a.txt"), ("in", "in/a.txt"), ("in", "in/README.txt")])
def test_inputs_are_never_overwritten(cli, source, target):
    Path("in").mkdir()
    for name in ("a.txt", "README.txt"):
        Path("in", name).write_text(TREE)
    outcome = cli("train", source, "-o", target)
    assert (outcome.status, Path(target).read_text()) == (2, TREE)
    assert "would write over" in outcome.err


def test_skipped_files_are_named(cli):
    Path("a.ptb").write_text(TREE)
    Path("LICENSE.txt").write_text("(c) nobody")
    outcome = cli("train", ".")
    assert outcome.status == 0
    assert "LICENSE.txt" in outcome.err


@pytest.mark.parametrize("arguments", [[], ["missing.ptb"], ["treebank", "--markov", "-1"], ["x" * 5000], [""]])
def test_bad_usage(cli, arguments):
    assert cli("train", *arguments).status == 2
