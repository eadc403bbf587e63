import json
import os
import subprocess
import sys
from pathlib import Path

import pytest


def test_generated_sentences_parse(cli):
    assert cli("generate", "english", "-n", 15, "--seed", 1, "--max-length", 8, "-o", "made.txt").status == 0
    lines = Path("made.txt").read_text().splitlines()
    assert len(lines) == 15
    assert max(len(line.split()) for line in lines) <= 8
    assert cli("parse", "english", "--input", "made.txt", "--tokenize", "space", "--format", "brackets").status == 0


def test_a_seed_holds_across_processes(cli):
    def run(hash_seed):
        command = [sys.executable, "-m", "pcyk", "generate", "english", "--seed", "7", "--max-length", "6"]
        return subprocess.check_output(command, env=os.environ | {"PYTHONHASHSEED": hash_seed}, text=True)

    assert run("1") == run("2") != cli("generate", "english", "--seed", -7, "--max-length", 6).out


def test_formats(cli):
    Path("g.yaml").write_text("tokenize: chars\nrules: |\n  S -> '(' _x ')'\n  _x -> N\n  N -> 猫", encoding="utf-8")
    tree = "(S -LRB- (N 猫) -RRB-)"
    assert cli("generate", "g.yaml", "-n", 2).out == "(猫)\n(猫)\n"
    assert cli("generate", "g.yaml", "-n", 1, "--format", "brackets").out == tree + "\n"
    data = json.loads(cli("generate", "g.yaml", "-n", 1, "--format", "json", "--trees").out)
    assert data == {"sentence": "(猫)", "tokens": ["(", "猫", ")"], "tree": tree}
    drawn = cli("generate", "g.yaml", "-n", 1, "--trees").out
    assert drawn.startswith("(猫)\n")
    assert "N" in drawn
    assert "_x" not in drawn


@pytest.mark.parametrize(
    ("grammar", "said"), [("S -> S S [1] | a [1]", "long sentences are favoured"), ("S -> S [1] | a [1]", "scaled")]
)
def test_divergent_weights_get_a_note(cli, grammar, said):
    Path("g.txt").write_text(grammar)
    status, out, err = cli("generate", "g.txt")
    assert (status, len(out.splitlines())) == (0, 10)
    assert said in err


def test_too_low_a_bound_leaves_no_file(cli):
    status, _, err = cli("generate", "astronomers", "--max-length", 2, "-o", "made.txt")
    assert status == 2
    assert "at least 3" in err
    assert not Path("made.txt").exists()
