from itertools import pairwise
from xml.etree import ElementTree

import pytest

from pcyk.draw.svg import text_width
from pcyk.draw.svg_tree import tree_svg
from tests.draw.trees import AWKWARD, SCRIPTS, VERB_ATTACHMENT, build, deep

LONG_LABELS = build(("S", ("Complementizer", "a"), ("Complementizer", ("X", "猫头鹰猫头鹰"), "b"), "i" * 40))


def with_class(root, name):
    return [element for element in root.iter() if name in element.get("class", "").split()]


def span(element):
    return int(element.get("data-start")), int(element.get("data-end"))


def test_a_page_can_find_nodes_and_words():
    root = ElementTree.fromstring(tree_svg(VERB_ATTACHMENT, highlight={("VP", 1, 4)}))
    assert [span(node) for node in with_class(root, "node")] == [(n.start, n.end) for n in VERB_ATTACHMENT.nodes()]
    assert [span(node) for node in with_class(root, "node") if "differs" in node.get("class")] == [(1, 4)]
    assert [span(word) for word in with_class(root, "word")] == list(pairwise(range(8)))
    assert not any({"id", "style"} & set(element.attrib) for element in root.iter())


@pytest.mark.parametrize("tree", [VERB_ATTACHMENT, AWKWARD, SCRIPTS, LONG_LABELS, deep(2000)])
def test_words_run_left_to_right_and_no_texts_overlap(tree):
    root = ElementTree.fromstring(tree_svg(tree))
    places = [float(word.get("x")) for word in with_class(root, "word")]
    assert places == sorted(set(places)) and len(places) == len(tree.words())
    texts = sorted(
        (float(text.get("y")), float(text.get("x")), text_width(text.text) / 2) for text in root.findall(".//{*}text")
    )
    assert all(half <= x <= int(root.get("width")) - half and y < int(root.get("height")) for y, x, half in texts)
    assert all(a[0] != b[0] or a[1] + a[2] < b[1] - b[2] for a, b in pairwise(texts))


def test_text_stays_text():
    words = [*AWKWARD.words(), "]]>", "\x00\uffff\ud800"]
    root = ElementTree.fromstring(tree_svg(build(('"><script>', *words))))
    assert [word.text for word in with_class(root, "word")] == [*words[:-1], r"\x00\uffff\ud800"]
    assert with_class(root, "node")[0].get("data-label") == '"><script>'
