import random
import re
import textwrap

import nltk
import pytest

from pcyk.draw.terminal import display_width
from pcyk.draw.text_tree import LEFT_TO_RIGHT_MARK, draw_tree
from pcyk.draw.tree_reader import read_tree
from tests.draw.trees import AWKWARD, SCRIPTS, VERB_ATTACHMENT, build, deep

GO = ("S", "go")
DANGLING_ELSE = build(("S", "if", GO, "then", ("S", "if", GO, "then", GO), "else", GO))


def random_spec(rng, depth):
    parts = [
        random_spec(rng, depth - 1) if depth and rng.random() < 0.6 else rng.choice(["a", "owls", "猫头鹰", "e\u0301"])
        for _ in range(rng.choice([1, 1, 2, 2, 2, 3]))
    ]
    return (rng.choice(["S", "NP", "Determiner"]), *parts)


def assert_words_hang_from_branches(tree, drawing):
    *_, branches, words = drawing.replace(LEFT_TO_RIGHT_MARK, "").splitlines()
    found = list(re.finditer(r"\S+", words))
    assert [word[0] for word in found if word[0] != "ε"] == tree.words()
    for word in found:
        start = display_width(words[: word.start()])
        assert set(branches[start : start + display_width(word[0])]) & set("│┌┐┬┼")


@pytest.mark.parametrize("tree", [VERB_ATTACHMENT, DANGLING_ELSE, AWKWARD, SCRIPTS])
def test_words_are_in_order_under_their_branches(tree):
    assert_words_hang_from_branches(tree, draw_tree(tree, width=100))


def test_a_tree_is_drawn_exactly_when_it_fits():
    rng = random.Random(3)
    for _ in range(150):
        tree = build(random_spec(rng, 3))
        drawing = draw_tree(tree, width=1000)
        assert_words_hang_from_branches(tree, drawing)
        width = max(map(display_width, drawing.splitlines()))
        assert draw_tree(tree, width=width) == drawing != draw_tree(tree, width=width - 1)


def test_a_wide_tree_is_indented():
    tree = build(("S", ("NP", ("Det",), ("N", "astronomers")), ("VP", "gave", ("Prt", "up"))))
    assert draw_tree(tree, width=22, unicode=False).splitlines() == [
        "S",
        "|- NP",
        "|  |- Det  (empty)",
        "|  `- N  astronomers",
        "`- VP",
        "   |- gave",
        "   `- Prt  up",
    ]


def test_a_deep_tree_stays_within_the_width():
    lines = draw_tree(deep(2000), width=80).splitlines()
    assert sum(line.endswith(" a") for line in lines) == 2000
    assert max(map(len, lines)) <= 80


@pytest.mark.parametrize("width", [30, 100])
def test_colour_marks_only_the_highlight_and_moves_nothing(width):
    options = {"width": width, "highlight": {("VP", 1, 4)}}
    coloured = draw_tree(VERB_ATTACHMENT, colour=True, **options)
    assert re.findall(r"\x1b\[[\d;]+m(.*?)\x1b\[0m", coloured) == ["VP"]
    assert re.sub(r"\x1b\[[\d;]+m", "", coloured) == draw_tree(VERB_ATTACHMENT, **options)


def test_plain_consoles_and_control_characters():
    drawing = draw_tree(build(("S", ("Det",), "\x1b[2J")), width=80, unicode=False)
    assert drawing.isascii() and drawing.split()[-2:] == ["(empty)", r"\x1b[2J"]


def random_brackets(choose, depth):
    word = "".join(choose.choices("abc", k=choose.randint(1, 7)))
    if not depth or choose.random() < 0.2:
        return word
    children = (random_brackets(choose, depth - 1) for _ in range(choose.choice([1, 2, 2, 2, 3, 4])))
    return f"({word.upper()} {' '.join(children)})"


@pytest.mark.parametrize("unicode", [True, False])
def test_branches_are_those_of_nltk(unicode):
    for seed in range(60):
        brackets = f"(S {random_brackets(random.Random(seed), 3)} (X y))"
        tree, words = nltk.Tree.fromstring(brackets), []
        for place in tree.treepositions("leaves"):
            words.append(tree[place])
            tree[place] = len(words) - 1
        theirs = nltk.tree.TreePrettyPrinter(tree, words).text(unicodelines=unicode)
        expected = textwrap.dedent("\n".join(line.rstrip() for line in theirs.splitlines() if line.strip()))
        assert draw_tree(read_tree(brackets), width=1000, unicode=unicode) == expected
