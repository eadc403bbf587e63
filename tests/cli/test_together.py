"""What must agree across the commands."""

import re
from pathlib import Path

import pytest

from pcyk.cli.main import COMMANDS, pcyk

MOVED = """
gaps: [moved]
rules: |
  S -> NP[moved=no] Rest[moved=np]
  Rest[moved=?m] -> N V NP[moved=?m]
  NP[moved=np] -> ε
  NP[moved=no] -> what
  N -> owls
  V -> eat
"""


@pytest.mark.parametrize("name", COMMANDS)
def test_help_lists_every_option_once(cli, name):
    listed = re.findall(r"^  (?:-\w, )?(--?[\w-]+)", cli(name, "--help").out, re.MULTILINE)
    options = [max(each.opts, key=len) for each in pcyk.get_command(None, name).params if each.opts[0][0] == "-"]
    assert not re.search(r"^  \[?(GRAMMAR|SENTENCE|TREE)\]?$", cli(name, "--help").out, re.MULTILINE)
    assert sorted(listed) == sorted([*options, "--help"])


def test_a_bad_number_is_refused_in_words(cli):
    status, _, err = cli("parse", "telescope", "I saw", "-k", "0")
    assert status == 2
    assert "write a whole number, 1 or more" in err


@pytest.mark.parametrize(
    "command",
    [
        ["parse", "g.yaml", "what owls eat"],
        ["parse", "g.yaml", "what owls owls eat"],
        ["mark", "g.yaml", "[S [NP what] [N owls] [V eat]]"],
        ["test", "g.yaml", "starred.txt"],
        ["generate", "g.yaml", "-n", "1", "--trees"],
    ],
)
def test_every_drawn_tree_follows_the_grammars_own_gaps(cli, command):
    Path("g.yaml").write_text(MOVED, encoding="utf-8")
    Path("starred.txt").write_text("* what owls eat")
    assert "t₁" in cli(*command).out


def test_a_generated_tree_can_be_marked(cli):
    tree = cli("generate", "telescope", "-n", 1, "--seed", 1, "--max-length", 6, "--format", "square").out
    assert tree.startswith("[S ")
    assert cli("mark", "telescope", tree).status == 0
