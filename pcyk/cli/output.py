"""Where a command's results and notes go, and what the place can show."""

import codecs
import os
import shutil
import sys
from dataclasses import dataclass
from pathlib import Path

from pcyk.advice import worded
from pcyk.api.answer import Answer, Pieces, write_file
from pcyk.draw.terminal import Screen, Style, paint, printable
from pcyk.errors import InputError, Problem

PAGE_WIDTH = 100  # where there is no terminal to ask


def note(message: object, label: str = "Note", style: Style = "dim") -> None:
    """A line for the user on standard error."""
    colour = sys.stderr.isatty() and not os.environ.get("NO_COLOR")
    print(paint(f"{label}:", style, colour), printable(worded(message, "command")), file=sys.stderr)


def warn(message: object) -> None:
    note(message, "Warning", "warning")


def report_error(message: object) -> None:
    note(message, "Error", "error")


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
            is_terminal=self.is_terminal,
        )

    def show(self, answer: Answer) -> int:
        """Gives the exit status."""
        pieces = answer.pieces(self.format, self.screen)
        for message in answer.notes_for(self.format, self.screen):
            note(message)
        if pieces:
            self.stream(pieces)
        return 0 if answer.ok else 1

    def stream(self, pieces: Pieces) -> None:
        """Pieces as they come. A file appears only once all have come."""
        if self.format == "png" and self.is_terminal:
            raise InputError(Problem("A PNG picture cannot be shown in the terminal.", "Add -o picture.png."))
        if self.path:
            write_file(self.path, pieces)
            return
        for piece in pieces:
            if isinstance(piece, bytes):
                sys.stdout.buffer.write(piece)
            else:
                print(piece, end="", flush=True)
