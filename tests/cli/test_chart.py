import json
import math
import shutil
import subprocess
from pathlib import Path
from xml.etree import ElementTree

import pytest

from pcyk.draw.terminal import display_width

STARS = ("astronomers", "astronomers saw stars with ears")
ODD_WORDS = "<b> a^b $%& 猫头鹰"


@pytest.fixture
def odd(cli):
    Path("odd.txt").write_text("S -> PRP$ 'a^b' E '$%&' '猫头鹰' [1]\nPRP$ -> '<b>'\nE -> ε", encoding="utf-8")
    return "odd.txt", ODD_WORDS, "--tokenize", "space"


def test_json_has_the_non_empty_cells(cli):
    data = json.loads(cli("chart", *STARS, "--format", "json", "--steps").out)
    cells = {tuple(cell["span"]): cell["entries"] for cell in data["cells"]}
    assert (0, 2) not in cells
    [verb_phrase] = cells[1, 5]
    assert (verb_phrase["label"], verb_phrase["in_parse"], verb_phrase["ambiguous"]) == ("VP", True, True)
    pointers = [(pointer["split"], math.exp(pointer["log_prob"])) for pointer in verb_phrase["back_pointers"]]
    assert pointers == [(2, pytest.approx(0.7 * 0.4 * 0.18**2)), (3, pytest.approx(0.3 * 0.7 * 0.18**2))]
    assert len(data["steps"]) == 15
    unweighted = json.loads(cli("chart", "hopcroft", "baaba", "--format", "json", "--cell", 0, 1).out)
    assert [entry["log_prob"] for cell in unweighted["cells"] for entry in cell["entries"]] == [None]


def test_one_cell_and_its_steps(cli):
    assert "VP[1,3] PP[3,5]  0.3 × 0.126 × 0.18 = 0.006804" in cli("chart", *STARS, "--cell", 1, 5).out
    out = cli("chart", "hopcroft", "baaba", "--cell", 0, 3, "--steps").out
    assert "Split at 1: [0,1] has B; [1,3] has B.\n    No rule joins them." in out


def test_no_parse_still_gives_the_table(cli):
    status, out, _ = cli("chart", "astronomers", "astronomers saw comets")
    assert status == 1
    assert 'does not know "comets"' in out
    assert "NP 0.04" in out


@pytest.mark.parametrize("form", ["text", "html", "svg", "latex", "json"])
def test_a_blank_table_gives_nothing_away(cli, form):
    status, out, _ = cli("chart", *STARS, "--blank", "--format", form)
    assert (status, "stars" in out, "NP" in out, "parses" in out) == (0, True, False, False)
    assert cli("chart", "parens", "", "--format", form).status == 0


def test_a_wide_table_is_cut_into_bands(cli, monkeypatch):
    monkeypatch.setenv("COLUMNS", "40")
    out = cli("chart", "hopcroft", "baababaab").out
    assert max(map(len, out.splitlines())) <= 40
    grids = out.partition("Back-pointers")[0]
    assert all(f"│ [{start},{end}]" in grids for end in range(10) for start in range(end))


def test_cnf_uses_the_printed_symbols(cli):
    data = json.loads(cli("chart", "parens", "()", "--cnf", "--format", "json").out)
    assert [(entry["label"], entry["helper"]) for entry in data["cells"][-1]["entries"]] == [
        ("S0", False),
        ("S", False),
    ]


def test_words_stay_text(cli, odd):
    assert "<b>" not in cli("chart", *odd, "--format", "html", "--steps").out
    picture = ElementTree.fromstring(cli("chart", *odd, "--format", "svg").out)
    assert set(ODD_WORDS.split()) <= set(picture.itertext())
    rows = [line for line in cli("chart", *odd).out.splitlines() if line.count("│") == 5]
    assert len({display_width(row) for row in rows}) == 1


def test_png(cli):
    assert cli("chart", *STARS, "-o", "table.png").status == 0
    assert Path("table.png").read_bytes().startswith(b"\x89PNG")


@pytest.mark.skipif(not shutil.which("pdflatex"), reason="pdflatex is not installed")
def test_latex_compiles(cli, odd):
    cli("chart", *odd, "-o", "table.tex")
    subprocess.run(
        ["pdflatex", "-halt-on-error", "-interaction=batchmode", "table.tex"], check=True, capture_output=True
    )
    assert Path("table.pdf").exists()


@pytest.mark.parametrize(
    "flags", [["--cell", 3, 2], ["--cell", 0, 9], ["--blank", "--steps"], ["--steps", "--format", "svg"]]
)
def test_bad_requests(cli, flags):
    status, out, err = cli("chart", *STARS, *flags)
    assert (status, out, "Error" in err) == (2, "", True)


@pytest.mark.parametrize("flags", [[], ["--steps"], ["--cell", 0, 3], ["--format", "latex"], ["--format", "html"]])
def test_a_plain_table_has_no_helpers(cli, flags):
    Path("g.txt").write_text("S -> A Bee\nBee -> b\nA -> a _rest\n_rest -> Bee\n")
    status, out, _ = cli("chart", "g.txt", "a b b", "--plain", *flags)
    assert (status, "Bee" in out, "_rest" in out) == (0, True, False)
    assert flags or "_rest" in cli("chart", "g.txt", "a b b").out
