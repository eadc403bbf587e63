"""What every picture is made of: the palette, text and its width, and the frame around it all."""

import html
import math
import unicodedata
from typing import Literal, NamedTuple

from pcyk.draw.terminal import printable

# Blue and orange stay apart in every common kind of colour blindness. Text colours have a contrast above 4.5.
PAPER = "#ffffff"
INK = "#1c2127"
MUTED = "#59636e"
FAINT = "#d5dae0"
BLUE = "#0b5cad"
PALE_BLUE = "#e3effb"
ORANGE = "#a84a00"
PALE_ORANGE = "#fdebd3"

FONT_FAMILY = "'Noto Sans', 'Segoe UI', 'Helvetica Neue', Arial, sans-serif"
FONT_SIZE = 16

# The reader's machine picks the font, so widths are estimates, in ems, that err on the wide side.
_WIDTHS = {
    **dict.fromkeys(" .,:;'!|ijl`", 0.29),
    **dict.fromkeys('"()-/[\\]{}IJfrt', 0.4),
    **dict.fromkeys("cksvxyz?", 0.53),
    **dict.fromkeys("&ADGHNOQUw", 0.78),
    **dict.fromkeys("%@MWmæœÆŒжмфшщыюЖМФШЩЫЮ—…→", 0.98),
}
_CAPITAL_WIDTH, _USUAL_WIDTH, _UNCERTAIN_WIDTH, _WIDE_WIDTH = 0.66, 0.61, 0.85, 1.05
_BOLD_FACTOR = 1.08
_SCRIPTS_OF_UNCERTAIN_WIDTH = range(0x900, 0x1D00)  # South and Southeast Asia, Georgia, Ethiopia, the Americas


class Drawing(NamedTuple):
    """SVG elements that fill a box whose top left corner is the origin."""

    elements: str
    width: float
    height: float

    def at(self, x: float, y: float) -> str:
        return f'<g transform="translate({x:.1f} {y:.1f})">{self.elements}</g>'


def escape(text: str) -> str:
    """For XML and HTML, in text or in an attribute. Characters that XML forbids are spelled out."""
    return html.escape(printable(text))


def text_width(text: str, size: float = FONT_SIZE, bold: bool = False) -> float:
    # `sum` rounds differently from one version of Python to the next.
    ems = math.fsum(map(_character_width, unicodedata.normalize("NFC", printable(text))))
    return ems * size * (_BOLD_FACTOR if bold else 1)


def wrap_text(text: str, width: float, size: float = FONT_SIZE, bold: bool = False) -> list[str]:
    """Lines broken at spaces. A word wider than `width` gets a line to itself."""
    lines: list[list[str]] = []
    room = 0.0
    for word in text.split():
        needed = text_width(word + " ", size, bold)
        if not lines or needed > room:
            lines.append([])
            room = width
        lines[-1].append(word)
        room -= needed
    return [" ".join(line) for line in lines]


def text_element(
    text: str,
    x: float,
    y: float,
    *,
    size: float = FONT_SIZE,
    fill: str = INK,
    anchor: Literal["start", "middle", "end"] = "middle",
    bold: bool = False,
    right_to_left: bool = False,
    attributes: str = "",
    after: str = "",
) -> str:
    """`y` is the baseline. `attributes`, and what comes `after` the text, are markup, and are not escaped."""
    settings = [
        attributes,
        f'x="{x:.1f}" y="{y:.1f}" text-anchor="{anchor}" fill="{fill}"',
        f'font-size="{size:g}"' if size != FONT_SIZE else "",
        'font-weight="bold"' if bold else "",
    ]
    content = escape(unicodedata.normalize("NFC", text))
    if right_to_left:  # the embedding keeps a full stop or a foreign word in its place
        content = f"&#x202b;{content}&#x202c;"
    return f"<text {' '.join(filter(None, settings))}>{content}{after}</text>"


def svg_document(drawing: Drawing, description: str, *, css_class: str, background: str | None = PAPER) -> str:
    """One `<svg>` element, which serves as a file or inside a page. Screen readers say the description."""
    width, height = round(drawing.width), round(drawing.height)
    paper = f'<rect class="paper" width="{width}" height="{height}" fill="{background}"/>' if background else ""
    return (
        f'<svg xmlns="http://www.w3.org/2000/svg" class="{css_class}" width="{width}" height="{height}"'
        f' viewBox="0 0 {width} {height}" font-family="{FONT_FAMILY}" font-size="{FONT_SIZE}"'
        f' role="img" aria-label="{escape(description)}">\n{paper}{drawing.elements}\n</svg>\n'
    )


def _character_width(character: str) -> float:
    if character in _WIDTHS:
        return _WIDTHS[character]
    if unicodedata.category(character) in ("Mn", "Me", "Cf"):
        return 0
    if unicodedata.east_asian_width(character) in ("W", "F"):
        return _WIDE_WIDTH
    if ord(character) in _SCRIPTS_OF_UNCERTAIN_WIDTH:
        return _UNCERTAIN_WIDTH
    return _CAPITAL_WIDTH if character.isupper() else _USUAL_WIDTH
