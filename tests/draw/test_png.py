import struct

import pytest
import resvg_py

from pcyk.draw.png import LONGEST_SIDE, missing_glyphs, svg_to_png
from pcyk.draw.svg import Drawing, svg_document, text_element
from pcyk.errors import PcykError


@pytest.fixture
def no_system_fonts(monkeypatch):
    render = resvg_py.svg_to_bytes
    monkeypatch.setattr(resvg_py, "svg_to_bytes", lambda **options: render(**options | {"skip_system_fonts": True}))


def picture(text, width=100, height=30):
    return svg_to_png(svg_document(Drawing(text_element(text, 50, 20), width, height), "", css_class="sample"))


def size(png):
    assert png.startswith(b"\x89PNG")
    return struct.unpack(">II", png[16:24])


def test_letters_show_on_a_machine_without_fonts(no_system_fonts):
    letters = ["", "a", "b", "é", "ε", "ʃ", "ж", "ש", "ל", "ب"]
    assert len(set(map(picture, letters))) == len(letters)


def test_missing_glyphs_are_told(no_system_fonts):
    assert missing_glyphs("owl rompió ʃ ε → ינשוף 猫头鹰 올빼미") == ["猫", "올"]


def test_size_is_bounded():
    assert size(picture("a")) == (200, 60)
    assert size(picture("a", width=2 * LONGEST_SIDE)) == (LONGEST_SIDE, 15)
    with pytest.raises(PcykError, match="SVG"):
        picture("a", 40_000, 40_000)
