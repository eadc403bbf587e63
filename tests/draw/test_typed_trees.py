import random
import re
import subprocess
import sys
from xml.etree import ElementTree

import pytest

import pcyk
from pcyk.draw.sketch import brackets
from pcyk.draw.svg import text_width
from pcyk.draw.svg_tree import tree_svg
from pcyk.draw.text_tree import draw_tree
from pcyk.draw.tree_notation import penn, square
from pcyk.draw.tree_reader import read_tree
from tests.draw.tex import pdf_text
from tests.draw.trees import AWKWARD, SCRIPTS

QUESTION = (
    "[CP [^DP_1 which old book] [C' [C[+Q] [T_2 did]] [TP [^DP_3 the student] [T′ [T t_2]"
    " [vP [DP t_3] [v' [v ∅] [^VP read t_1 at 50%]]]]]]]"
)
HEBREW = "[CP [^NP_1 איזה ספר] [TP [T_2 קרא] [VP [^NP הילד הקטן] [V' [V t_2] [NP t_1]]]]]"


def arrows(text):
    return sorted((trace.start, " ".join(leaf.text for leaf in filler)) for trace, filler in read_tree(text).arrows)


@pytest.mark.parametrize(
    ("label", "parts"),
    [
        ("DP_1", ("DP", "1", "")),
        ("DP₁₂", ("DP", "12", "")),
        ("V_{tr}", ("V", "tr", "")),
        ("NP-SBJ-2", ("NP-SBJ", "2", "")),
        ("N’_i[+wh, num=sg]", ("N'", "i", "[+wh, num=sg]")),
        ("T[past]", ("T", "", "[past]")),
        ("NP{agr=[num=sg]}_2", ("NP", "2", "[agr=[num=sg]]")),
        ("_helper", ("_helper", "", "")),
    ],
)
def test_labels(label, parts):
    for text in (f"[{label} x]", f"({label} x)"):
        root = read_tree(text).root
        assert (root.text, root.index, root.features, root.words()) == (*parts, ["x"])


@pytest.mark.parametrize("notation", [penn, square])
@pytest.mark.parametrize("tree", [AWKWARD, SCRIPTS])
def test_what_parse_writes_is_read_back(tree, notation):
    assert read_tree(notation(tree)).root.words() == [word.replace("o\u0301", "ó") for word in tree.words()]


def test_brackets_without_labels_hold_only_words():
    assert read_tree("[[the owl] [sees [a mouse]]].").root.words() == ["the", "owl", "sees", "a", "mouse"]
    with pytest.raises(pcyk.PcykError, match="empty"):
        read_tree("[ ]")


def test_brackets_need_no_spaces():
    assert brackets(read_tree("[S[NP[Det the][N owl]][VP hoots]]").root) == "[S [NP [Det the] [N owl]] [VP hoots]]"


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        (QUESTION, [(6, "did"), (6, "the student"), (7, "which old book")]),
        ("[CP [DP_i who] [TP [DP_i t] [VP seems [TP t_i [VP to win]]]]]", [(1, "who"), (2, "t")]),
        ("[CP what_1 [S [VP buy t_1] and [VP sell <what>_1]]]", [(2, "what"), (4, "what")]),
        ("[S [NP a man t_1] [VP came] [^CP_1 who sang]]", [(2, "who sang")]),
        ("( (SBARQ (WHNP-1 who) (SQ (NP (-NONE- *T*-1)) (VP left))))", [(1, "who")]),
        ("[S [NP_1 who] [VP left __1]]", [(2, "who")]),
        ("[S [NP_1 she] [VP saw herself_1]]", []),
        ("[S [NP_1 the man t_1] [VP left t_2]]", []),
    ],
)
def test_arrows(text, expected):
    assert arrows(text) == expected


@pytest.mark.parametrize(
    ("text", "culprit"),
    [
        ("[S [NP [Det the [N owl]] [VP hoots]]", "[Det"),
        ("[S [NP owls] [VP hoot", "[VP"),
        ("(S (NP 猫) (VP hoot)))", ")"),
        ("[S [NP owls]] [VP hoot]]", "] [VP"),
        ("[S " + "[A a] " * 30 + "[B b", "[B"),
    ],
)
def test_an_unbalanced_bracket_is_pointed_at(text, culprit):
    with pytest.raises(pcyk.PcykError) as error:
        read_tree(text)
    _, line, caret, _ = str(error.value).splitlines()
    assert line.replace("猫", "..")[caret.index("^") :].startswith(culprit)


def random_tree(rng, depth=0):
    index = rng.choice(["", "", "_1", "_2", "_3"])
    if depth and rng.random() < 0.2 * depth:
        return rng.choice(["t_1", "t_2", "t_3", "owl", "a", "extraordinarily", f"[^XP{index} an old t_1 owl]"])
    label = rng.choice(["X", "X'", "Complementizer"]) + index
    return f"[{label} {' '.join(random_tree(rng, depth + 1) for _ in range(rng.randint(1, 3)))}]"


@pytest.mark.parametrize("seed", range(60))
def test_no_arrow_crosses_any_text(seed):
    sketch = read_tree([QUESTION, HEBREW][seed] if seed < 2 else random_tree(random.Random(seed)))
    picture = ElementTree.fromstring(tree_svg(sketch))
    boxes = []
    for text in picture.findall(".//{*}text"):
        half = (text_width(text.text) + sum(text_width(part.text, int(part.get("font-size"))) for part in text)) / 2
        x, y = float(text.get("x")), float(text.get("y"))
        boxes.append((x - half, x + half, y - 13, y + 6))
    paths = [group[0].get("d") for group in picture.iter() if group.get("class") == "arrow"]
    assert len(paths) == len(sketch.arrows)
    for path in paths:
        found = re.match(r"M(\S+) (\S+)V(\S+?)q0 8 \S+ 8H(\S+?)q(\S+) .*?V([\d.]+)", path)
        source, top, turn, before, bend, tip = map(float, found.groups())
        target, lane = before + bend, turn + 8
        lines = [(source, source, top, lane), (*sorted((source, target)), lane, lane), (target, target, tip - 6, lane)]
        assert lane < int(picture.get("height"))
        assert not [1 for a in lines for b in boxes if a[0] < b[1] and b[0] < a[1] and a[2] < b[3] and b[2] < a[3]]
    again = read_tree(brackets(sketch.root))
    assert draw_tree(again, width=400).count("▲") <= len(again.arrows) == len(sketch.arrows)


def test_the_terminal_shows_triangles_and_arrows():
    sketch = read_tree("[S [^NP_1 the owl] [VP [V left] t_1]]")
    *_, roof, words, heads, lane = draw_tree(sketch, width=80).splitlines()
    assert roof.startswith("╱_____╲") and words.split() == ["the", "owl", "left", "t₁"] and heads.startswith("└──▲──┘")
    assert (lane.index("└"), lane.index("┘")) == (3, words.index("t₁"))
    assert draw_tree(sketch, width=80, unicode=False).isascii()
    assert "NP₁  △ the owl" in draw_tree(sketch, width=12)


def test_a_triangle_inside_a_triangle_is_folded_with_it():
    assert str(pcyk.draw("[S [^NP a [^PP] [^AP b]]]")).splitlines()[-1].split() == ["a", "PP", "b"]


def test_any_depth():
    answer = pcyk.draw("[S_1 a " * 3000 + "t_2" + "]" * 3000)
    assert len(answer.to_json()["tokens"]) == 3000 and "t_2" in answer.notes[0]
    assert all(answer._whole(format) for format in ("text", "svg", "latex"))


@pytest.mark.parametrize(("engine", "tree"), [("pdflatex", QUESTION), ("xelatex", f"[S {HEBREW} {QUESTION}]")])
def test_latex_compiles(engine, tree, tmp_path):
    text = pdf_text(pcyk.draw(tree)._whole("latex"), engine, tmp_path)
    assert all(part in text for part in ("which old book", "[+Q]", "50%"))


@pytest.mark.parametrize("first", ["", "import pcyk.draw.svg", "from pcyk import draw"])
def test_the_call_works_whether_or_not_the_package_is_imported(first):
    program = f"import pcyk\n{first}\nprint(pcyk.draw('[S a]').to_json()['tokens'], pcyk.draw.svg.FONT_SIZE > 0)"
    assert subprocess.check_output([sys.executable, "-c", program], text=True).strip() == "['a'] True"
