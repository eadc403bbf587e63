import csv
import math
from xml.etree import ElementTree

import pytest

from pcyk.draw.terminal import Screen, display_width
from pcyk.sentence.model import Sentence
from pcyk.topics.surprisal.bits import Surprisal, WordSurprisal
from pcyk.topics.surprisal.plot import surprisal_svg
from pcyk.topics.surprisal.wording import surprisal_csv, surprisal_text


def data_for(pairs, end=0.0):
    tokens = tuple(word for word, _ in pairs)
    sentence = Sentence(" ".join(tokens), tokens, tuple((token,) for token in tokens))
    return Surprisal(sentence, tuple(WordSurprisal(*pair, None) for pair in pairs), end, None, None)


def test_bars_are_in_proportion_and_in_line():
    lines = surprisal_text(data_for([("猫头鹰", 8.0), ("hoot", 4.0)]), Screen(width=36)).splitlines()
    assert [line.count("█") for line in lines[1:4]] == [20, 10, 0]
    assert len({display_width(line.split(".")[0]) for line in lines[1:4]}) == 1
    assert max(map(display_width, lines)) <= 36


def test_a_plain_console_gets_plain_characters():
    text = surprisal_text(data_for([("a\x1b[2J", 1.3), ("b", math.inf)], None), Screen(unicode=False))
    assert text.isascii()
    assert "\x1b" not in text
    assert "###" in text


def test_csv_holds_no_formula():
    words = ["=1+1", "-ing", "@a", "+", 'a,"b"']
    table = list(csv.reader(surprisal_csv(data_for([(word, 1.0) for word in words])).splitlines()))
    assert [row[3] for row in table] == ["'=1+1", "'-ing", "'@a", "'+", 'a,"b"', "(end)"]


def test_the_plot_is_to_scale_and_safe_to_inline():
    root = ElementTree.fromstring(surprisal_svg(data_for([("<b>", 6.0), ('"&', 2.0), ("c", math.inf)], None)))
    assert {"<b>", '"&', "impossible"} <= set(root.itertext())
    assert not any({"id", "style"} & set(element.attrib) for element in root.iter())
    first, second, arrow = (element for element in root.iter() if element.get("class") == "bar")
    assert float(first.get("height")) == pytest.approx(3 * float(second.get("height")), rel=0.01)
    assert arrow.tag.endswith("path")


def test_a_long_plot_wraps():
    root = ElementTree.fromstring(surprisal_svg(data_for([("word", 0.0)] * 100)))
    assert int(root.get("width")) < 1100
    assert list(root.itertext()).count("word") == 100
