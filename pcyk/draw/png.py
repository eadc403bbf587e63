"""SVG to PNG, on any machine: pcyk brings the fonts for alphabets, and the system's fonts cover the rest."""

import math
import re
import tempfile
import unicodedata
from collections.abc import Iterator
from contextlib import contextmanager
from functools import cache
from pathlib import Path

from pcyk.draw.svg import FONT_SIZE, Drawing, svg_document, text_element
from pcyk.engine.budget import Budget
from pcyk.errors import PcykError

SHARP_ZOOM = 2.0
SMALLEST_LEGIBLE_ZOOM = 0.35
MOST_PIXELS = 32_000_000
LONGEST_SIDE = 16_000
PIXEL_SIZE = 12  # bytes, in all the renderer's copies

# Noto Sans in three styles (Latin, IPA, Greek, Cyrillic), FiraGO (Hebrew, Arabic, Devanagari, Thai), Noto Sans Math.
_BUNDLED_FONTS = ("notos", "notosbo", "notosit", "figo", "math")
_IN_NO_FONT = "\U0003fffd"
_END_OF_LATIN = "\u0250"
_HEBREW_OR_ARABIC_TEXT = re.compile("<text(?=[^<]*[\u0590-\u06ff])")


def svg_to_png(svg: str, budget: Budget | None = None) -> bytes:
    """Takes what `svg_document` returns. Two pixels to the unit, or fewer where the picture is large."""
    size = re.search(r'viewBox="0 0 (\d+) (\d+)"', svg)
    if size is None:
        raise ValueError("svg_to_png needs the viewBox that svg_document writes")
    width, height = map(int, size.groups())
    zoom = min(SHARP_ZOOM, LONGEST_SIDE / max(width, height), math.sqrt(MOST_PIXELS / (width * height)))
    if zoom < SMALLEST_LEGIBLE_ZOOM:
        raise PcykError(
            f"This picture is too large for PNG ({width:,} by {height:,} points): its text could not be read.\n"
            "  Save it as SVG, which has no such limit, or ask for less."
        )
    if budget:
        budget.check(width * height * SMALLEST_LEGIBLE_ZOOM**2 * PIXEL_SIZE, "This PNG picture", " SVG takes less.")
        zoom = min(zoom, math.sqrt(budget.room() / (width * height * PIXEL_SIZE)))
    with _font_files() as fonts:
        return _render(svg, zoom, fonts)


def missing_glyphs(text: str) -> list[str]:
    """A character from each script in `text` (or in a whole SVG) that a PNG made here would show as an empty box."""
    samples: dict[str, str] = {}
    for character in dict.fromkeys(text):
        if character >= _END_OF_LATIN and unicodedata.category(character).startswith(("L", "N", "S", "Co", "Cn")):
            samples.setdefault(unicodedata.name(character, "?").split()[0], character)
    if not samples:
        return []
    with _font_files() as fonts:
        empty_box = _render_character(_IN_NO_FONT, fonts)
        return [character for character in samples.values() if _render_character(character, fonts) == empty_box]


def _render_character(character: str, fonts: list[str]) -> bytes:
    drawing = Drawing(text_element(character, FONT_SIZE, FONT_SIZE), 2 * FONT_SIZE, 2 * FONT_SIZE)
    return _render(svg_document(drawing, "", css_class="sample"), 1, fonts)


def _render(svg: str, zoom: float, fonts: list[str]) -> bytes:
    import resvg_py

    # Left to choose, resvg takes the first font that has the letters, even a bold one.
    svg = _HEBREW_OR_ARABIC_TEXT.sub('<text font-family="FiraGO"', svg)
    # Reading the system's fonts takes longer than drawing, so it is left out where ours surely suffice.
    is_latin = all(character < _END_OF_LATIN or character in "ε′" for character in set(svg))
    return bytes(resvg_py.svg_to_bytes(svg_string=svg, zoom=zoom, font_files=fonts, skip_system_fonts=is_latin))


@contextmanager
def _font_files() -> Iterator[list[str]]:
    """resvg reads fonts only from files, and the font package holds them as bytes."""
    with tempfile.TemporaryDirectory(prefix="pcyk-fonts-", ignore_cleanup_errors=True) as folder:
        paths = {name: Path(folder, f"{name}.ttf") for name in _BUNDLED_FONTS}
        for name, path in paths.items():
            path.write_bytes(_font(name))
        yield [str(path) for path in paths.values()]


@cache
def _font(name: str) -> bytes:
    import pymupdf_fonts

    return bytes(pymupdf_fonts.myfont(name))
