"""Text that is safe to print, the columns it takes, and colour."""

import re
import textwrap
from collections.abc import Sequence
from typing import Literal, NamedTuple, TypeAlias

Style: TypeAlias = Literal["bold", "dim", "highlight", "good", "warning", "error"]

# A highlight is underlined too, so that it does not rest on colour alone.
_CODES: dict[Style, str] = {
    "bold": "1",
    "dim": "2",
    "highlight": "1;4;36",
    "good": "32",
    "warning": "33",
    "error": "1;31",
}

# Control characters, line separators, direction overrides, and halves of characters left by undecodable bytes.
_UNPRINTABLE = re.compile("[\x00-\x08\x0b-\x1f\x7f-\x9f\u2028-\u202e\u2066-\u2069\ud800-\udfff\ufffe\uffff]")


def printable(text: str) -> str:
    r"""Characters that would command the terminal, spelled out as `\x1b`. Newlines and tabs stay."""
    return _UNPRINTABLE.sub(lambda found: ascii(found[0])[1:-1], text)


def display_width(text: str) -> int:
    """Terminal columns of one printable, uncoloured line: two for a Chinese character, none for an accent."""
    if text.isascii():
        return len(text)
    from wcwidth import wcswidth

    width: int = wcswidth(text)
    return width if width >= 0 else len(text)


def paint(text: str, style: Style, colour: bool = True) -> str:
    return f"\x1b[{_CODES[style]}m{text}\x1b[0m" if colour and text else text


class Screen(NamedTuple):
    """What the place that text goes to can show."""

    width: int = 100
    colour: bool = False
    unicode: bool = True
    is_terminal: bool = False


def wrap(text: str, width: int, indent: str = "") -> str:
    """A paragraph broken at spaces, its later lines indented."""
    return textwrap.fill(text, max(width, 20), subsequent_indent=indent, break_long_words=False, break_on_hyphens=False)


def under_headline(paragraphs: Sequence[str], screen: Screen) -> str:
    """Wrapped paragraphs, the first of them bold."""
    headline, *rest = (wrap(paragraph, screen.width) for paragraph in paragraphs)
    return "\n".join([paint(headline, "bold", screen.colour), *rest]) + "\n"
