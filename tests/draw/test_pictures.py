import re
from html.parser import HTMLParser
from xml.etree import ElementTree

import pytest

from pcyk.draw.pictures import (
    LEGEND,
    NO_READINGS,
    readings_fragment,
    readings_html,
    readings_latex,
    readings_svg,
)
from pcyk.draw.png import svg_to_png
from pcyk.engine.tree import Reading
from tests.draw.tex import pdf_text
from tests.draw.trees import AWKWARD, SCRIPTS, TELESCOPE, deep

UNWEIGHTED = [Reading(1, AWKWARD, None, None)]


class Page(HTMLParser):
    def __init__(self, text):
        super().__init__()
        self.tags, self.attributes, self.texts = set(), set(), []
        self.feed(text)

    def handle_starttag(self, tag, attributes):
        self.tags.add(tag)
        self.attributes.update(name for name, _ in attributes)

    def handle_data(self, text):
        self.texts.append(text.strip())


@pytest.mark.parametrize("render", [readings_svg, readings_latex, readings_html, readings_fragment])
def test_captions_and_highlights(render):
    picture = render(TELESCOPE, title="Who has it?").replace("\\%", "%")
    assert all(text in picture for text in ("Who has it?", "Reading 1: 62%", "Reading 2: 38%", LEGEND))
    assert len(re.findall("node differs|, differs", picture)) == 2
    assert "probability" not in render(UNWEIGHTED) and LEGEND not in render(UNWEIGHTED)
    assert NO_READINGS in render([])


def test_readings_stand_side_by_side_and_then_wrap():
    def size(count):
        root = ElementTree.fromstring(readings_svg(TELESCOPE[:1] * count))
        return int(root.get("width")), int(root.get("height"))

    assert size(2)[0] > size(1)[0] and size(2)[1] == size(1)[1]
    assert size(8)[0] < 4 * size(2)[0] and size(8)[1] > size(2)[1]
    assert svg_to_png(readings_svg(TELESCOPE)).startswith(b"\x89PNG")


def test_html_is_self_contained_and_text_stays_text():
    page = Page(readings_html(UNWEIGHTED, title="</title><i>", notes=["<script>a\n  b"]))
    assert {*AWKWARD.words(), "</title><i>", "<script>a\n  b"} <= set(page.texts)
    assert not page.tags & {"script", "i", "link"} and not page.attributes & {"src", "href"}


def test_a_tree_too_large_for_forest_is_written_in_brackets():
    document = readings_latex([Reading(1, deep(2000), None, None)])
    assert "\\begin{forest}" not in document and document.count("{[}S") == 2000


@pytest.mark.parametrize("engine", ["pdflatex", "xelatex"])
def test_latex_compiles_and_keeps_the_words(engine, tmp_path):
    readings = [*UNWEIGHTED, Reading(2, SCRIPTS, -2.0, 0.5), Reading(3, deep(60), None, None)]
    text = pdf_text(readings_latex(readings, title="[\\end{document} %"), engine, tmp_path)
    assert [word for word in [*AWKWARD.words(), "rompió", "\\end{document}"] if word not in text] == []
