import re
from pathlib import Path
from xml.etree import ElementTree

import pytest

from pcyk.draw.direction import runs_right_to_left

SENTENCES = {
    "Hebrew": ("הילד ראה כלב", True),
    "Arabic": ("رأى الولد كلبا", True),
    "Persian, with a Latin name first": ("Sara کتاب می\u200cخواند", True),
    "English, with a Hebrew word first": ("שלום means peace", False),
}


@pytest.fixture(params=SENTENCES)
def drawn(request, cli):
    """A command's output, and the words as they should stand from left to right."""
    sentence, is_mirrored = SENTENCES[request.param]
    a, b, c = words = sentence.split()
    Path("g.txt").write_text(f"S -> A P\nP -> B C\nA -> '{a}'\nB -> '{b}'\nC -> '{c}'", encoding="utf-8")

    def draw(command, format):
        outcome = cli(command, "g.txt", sentence, "--tokenize", "space", "--format", format)
        assert outcome.status == 0, outcome.err
        return outcome.out

    return draw, words[::-1] if is_mirrored else words, is_mirrored


@pytest.mark.parametrize("command", ["parse", "chart", "surprisal"])
def test_words_stand_in_reading_order(drawn, command):
    draw, words, _ = drawn
    texts = ElementTree.fromstring(draw(command, "svg")).findall(".//{*}text")
    assert [text.text for text in sorted(texts, key=lambda text: float(text.get("x"))) if text.text in words] == words


def test_latex_and_html_are_mirrored_too(drawn):
    draw, words, is_mirrored = drawn
    trees, table = (draw(command, "latex").partition("begin{document}")[2] for command in ("parse", "chart"))
    for text in (trees, table):  # the title, and the heads of the columns
        assert re.findall("|".join(word[:2] for word in words), text)[:3] == [word[:2] for word in words]
    assert ("reversed=true" in trees) == ('dir="rtl"' in draw("chart", "html")) == is_mirrored


def test_numbers_and_signs_have_no_vote():
    assert runs_right_to_left(["1", "+", "2", "«שלוש»", "."])
    assert not runs_right_to_left(["1", "+", "2"])


def test_the_title_is_embedded_in_its_direction(drawn):
    draw, words, is_mirrored = drawn
    title = ElementTree.fromstring(draw("parse", "svg")).find(".//{*}text").text
    assert title == (f"\u202b{' '.join(reversed(words))}\u202c" if is_mirrored else " ".join(words))
