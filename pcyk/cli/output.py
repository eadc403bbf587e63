"""Where a command's results and notes go, and what the place can show."""

import codecs
import json
import os
import shutil
import sys
from collections.abc import Iterable
from contextlib import nullcontext
from dataclasses import dataclass
from pathlib import Path
from typing import TypeVar

from pcyk.draw.terminal import Screen, Style, paint, printable
from pcyk.errors import InputError, Problem
from pcyk.files import replacing

T = TypeVar("T")

OUT_OF_MEMORY = "The computer ran out of memory. Try a shorter sentence or a smaller grammar."
PAGE_WIDTH = 100  # where there is no terminal to ask
PICTURES = ("svg", "png", "latex", "html")
_DOCUMENTS = (*PICTURES, "yaml", "nltk")  # written as UTF-8, whatever the console is


def note(message: object, label: str = "Note", style: Style = "dim") -> None:
    """A line for the user on standard error."""
    colour = sys.stderr.isatty() and not os.environ.get("NO_COLOR")
    print(paint(f"{label}:", style, colour), printable(str(message)), file=sys.stderr)


def warn(message: object) -> None:
    note(message, "Warning", "warning")


def report_error(message: object) -> None:
    note(message, "Error", "error")


def with_progress(items: Iterable[T], unit: str, total: int | None = None) -> Iterable[T]:
    """The same items, with a progress bar if standard error is a terminal."""
    if not sys.stderr.isatty():
        return items
    from tqdm import tqdm

    bar: Iterable[T] = tqdm(items, total=total, unit=f" {unit}", delay=0.5, leave=False)
    return bar


@dataclass(frozen=True)
class Output:
    format: str
    path: Path | None = None

    @property
    def is_terminal(self) -> bool:
        return self.path is None and sys.stdout.isatty()

    @property
    def screen(self) -> Screen:
        return Screen(
            width=PAGE_WIDTH if self.path else shutil.get_terminal_size((PAGE_WIDTH, 24)).columns,
            colour=self.is_terminal and not os.environ.get("NO_COLOR") and os.environ.get("TERM") != "dumb",
            unicode=self.path is not None or codecs.lookup(sys.stdout.encoding or "ascii").name.startswith("utf"),
        )

    def write(self, result: str | bytes) -> None:
        """A command's whole result. Text gets a final line end if it has none."""
        self.stream([result if isinstance(result, bytes) or result.endswith("\n") else result + "\n"])

    def write_json(self, data: object) -> None:
        self.write(json_text(data))

    def stream(self, pieces: Iterable[str | bytes]) -> None:
        """Pieces as they come. A file appears only once all have come."""
        if self.format == "png" and self.is_terminal:
            raise InputError(Problem("A PNG picture cannot be shown in the terminal.", "Add -o picture.png."))
        if self.path is None and self.format not in _DOCUMENTS:
            for piece in pieces:
                print(piece, end="", flush=True)
            return
        with replacing(self.path) if self.path else nullcontext(sys.stdout.buffer) as file:
            for piece in pieces:
                file.write(piece if isinstance(piece, bytes) else piece.encode(errors="backslashreplace"))


def json_text(data: object) -> str:
    """ASCII, which any console passes on unharmed."""
    return json.dumps(data, allow_nan=False)


def missing_font_notes(format_name: str, text: str) -> list[str]:
    """Only a PNG picture depends on this computer's fonts."""
    if format_name != "png":
        return []
    from pcyk.draw.png import missing_glyphs

    missing = " ".join(missing_glyphs(text))
    return (
        [f"No font here has letters such as {missing}, so they show as boxes. Save as SVG instead."] if missing else []
    )
