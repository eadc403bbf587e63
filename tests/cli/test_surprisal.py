import csv
import json
import math
from pathlib import Path

import pytest


@pytest.fixture
def owls(cli):
    Path("owls.txt").write_text("S -> N V\nN -> owls [.75] | bats [.25]\nV -> hoot [.5] | fly [.5]")
    return lambda *arguments: cli("surprisal", "owls.txt", *arguments)


def test_json(owls):
    status, out, _ = owls("[N bats] fly", "--format", "json")
    data = json.loads(out)
    assert status == 0
    assert [(word["word"], word["surprisal"]) for word in data["words"]] == [
        ("bats", pytest.approx(2)),
        ("fly", pytest.approx(1)),
    ]
    assert (data["end"], data["total"], data["log_prob"]) == pytest.approx((0, 3, math.log(1 / 8)))
    assert (data["share"], data["brackets"]) == (1, {"surprisal": 0, "infinite": False})


def test_json_of_an_impossible_word(owls):
    status, out, _ = owls("bats owls fly", "--format", "json")
    data = json.loads(out)
    assert status == 1
    assert [(word["surprisal"], word["infinite"]) for word in data["words"]] == [
        (pytest.approx(2), False),
        (None, True),
        (None, False),
    ]
    assert data["end"] is data["total"] is None
    assert data["no_parse"]


def test_a_failure_is_explained(owls):
    status, out, _ = owls("bats hoots")
    assert status == 1
    assert "impossible" in out
    assert '"hoot"' in out


def test_a_table_goes_on_after_bad_lines(owls):
    Path("lines.txt").write_text("bats fly\n\n[bats fly\nfly\n")
    status, _, err = owls("--input", "lines.txt", "-o", "table.csv")
    table = list(csv.DictReader(Path("table.csv").read_text().splitlines()))
    assert [(row["sentence"], row["word"]) for row in table] == [
        *[("1", "bats"), ("1", "fly"), ("1", "(end)")],
        *[("4", "fly"), ("4", "(end)")],
    ]
    assert [row["surprisal"] for row in table[3:]] == ["Inf", ""]
    assert status == 2
    assert "line 3" in err
    assert "line 4" in err
    assert len(owls("--input", "lines.txt", "--format", "json").out.splitlines()) == 3


def test_pictures(owls):
    assert owls("bats fly", "-o", "plot.png").status == 0
    assert Path("plot.png").read_bytes().startswith(b"\x89PNG")
    assert owls("bats fly", "--format", "svg").out.startswith("<svg")
    assert owls("--input", "-", "--format", "svg").status == 2


def test_no_weights(cli):
    Path("g.txt").write_text("S -> a | b")
    _, out, err = cli("surprisal", "g.txt", "a")
    assert "equally likely" in err
    assert "1.00" in out


def test_divergence_and_its_remedy(cli):
    Path("g.txt").write_text("S -> S S [1] | a [1]")
    status, out, err = cli("surprisal", "g.txt", "a")
    assert (status, out) == (2, "")
    assert "without limit" in err
    assert cli("surprisal", "g.txt", "a", "--normalize").status == 0


def test_the_garden_path_peaks_at_its_last_word(cli):
    data = json.loads(cli("surprisal", "english", "the horse raced past the barn fell", "--format", "json").out)
    assert max(data["words"], key=lambda word: word["surprisal"])["word"] == "fell"
