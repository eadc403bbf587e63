"""What every command answers with, and the one place where a format is chosen."""

import json
import os
from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import TYPE_CHECKING, Any, ClassVar, TypeAlias

from pcyk.advice import Advice, PerFront
from pcyk.draw.terminal import Screen
from pcyk.errors import PcykError, UsageError
from pcyk.files import replacing

if TYPE_CHECKING:
    from pcyk.engine.budget import Budget

Pieces: TypeAlias = Iterable[str | bytes]  # text for the console to encode, or a document's bytes

EXTENSIONS = {
    ".txt": "text",
    ".json": "json",
    ".jsonl": "json",
    ".ptb": "brackets",
    ".mrg": "brackets",
    ".svg": "svg",
    ".png": "png",
    ".tex": "latex",
    ".html": "html",
    ".htm": "html",
    ".csv": "csv",
    ".conllu": "conllu",
    ".yaml": "yaml",
    ".yml": "yaml",
    ".cfg": "nltk",
    ".pcfg": "nltk",
}
PICTURES = ("svg", "png", "latex", "html")
_DOCUMENTS = (*PICTURES, "yaml", "nltk")  # UTF-8, whatever the console is


class Answer:
    """`str()` is the command's text, `to_json()` the object that it prints, and `save()` writes any of its formats.

    A subclass lists its `formats`, the default first, and has a method `_as_FORMAT(screen)` for each. That gives a
    whole text, or its pieces if they should stream. JSON comes from `to_json`, and PNG from the SVG.
    """

    formats: ClassVar[tuple[str, ...]] = ("text", "json")
    ok = True  # False where the command exits with 1
    notes: Sequence[str] = ()  # what the command says on standard error
    _budget: "Budget | None" = None  # the memory that a picture has to fit in

    def to_json(self) -> Any:
        raise NotImplementedError

    def save(self, path: str | os.PathLike[str], format: str | None = None) -> None:
        """The extension chooses the format. The file is written whole or not at all."""
        if not isinstance(path, str | os.PathLike):
            raise PcykError(f'save takes a file\'s name, such as "answer.json", and not {path!r}.')
        if format not in (None, *self.formats):
            raise UsageError(f"format is one of {', '.join(self.formats)}, and cannot be {format!r}.")
        if not (pieces := self.pieces(format or format_of(path, self.formats), Screen())):
            raise PcykError(f"There is nothing to draw. {self}")
        write_file(path, pieces)

    def pieces(self, format: str, screen: Screen) -> Pieces:
        """The answer in one of its formats; an empty list where there is nothing to draw."""
        written = getattr(self, f"_as_{format}")(screen)
        if isinstance(written, str):
            written = written if written.endswith("\n") else written + "\n"
            written = as_bytes(written) if format in _DOCUMENTS else written
        return [written] if isinstance(written, str | bytes) else written

    def notes_for(self, format: str, screen: Screen) -> list[str]:
        """The notes, and what this format cannot show."""
        if format == "png":
            from pcyk.draw.png import missing_glyphs

            if missing := " ".join(missing_glyphs(self._whole("svg"))):
                remark = f"No font here has letters such as {missing}, so they show as boxes. Save as SVG instead."
                return [*self.notes, remark]
        return list(self.notes)

    def _as_json(self, screen: Screen) -> Pieces:
        return [json_line(self.to_json())]

    def _as_png(self, screen: Screen) -> Pieces:
        from pcyk.draw.png import svg_to_png

        return [svg_to_png(svg, self._budget)] if (svg := self._whole("svg")) else []

    def _whole(self, format: str) -> str:
        return b"".join(map(as_bytes, self.pieces(format, Screen()))).decode()

    def __str__(self) -> str:
        return self._whole(self.formats[0]).removesuffix("\n")

    def __repr__(self) -> str:
        return str(self)

    def _repr_html_(self) -> str:
        from pcyk.draw.page import notebook_frame, text_block

        body = self._picture_html() or text_block(str(self))
        return notebook_frame([body, *map(text_block, self.notes)])

    def _picture_html(self) -> str:
        """What a notebook shows in place of the text, if anything."""
        return ""


def format_of(path: str | os.PathLike[str], formats: Sequence[str]) -> str:
    extension = Path(path).suffix.lower()
    if not extension or (extension == ".txt" and "text" not in formats):
        return formats[0]
    if EXTENSIONS.get(extension) not in formats:
        usable = ", ".join(known for known, name in EXTENSIONS.items() if name in formats)
        subject = PerFront("This command", "save")
        raise UsageError(Advice(subject, f" does not write {extension} files. End the name in one of: {usable}."))
    return EXTENSIONS[extension]


def json_line(data: object) -> str:
    """ASCII, which any console passes on unharmed."""
    return json.dumps(data, allow_nan=False) + "\n"


def as_bytes(piece: str | bytes) -> bytes:
    return piece if isinstance(piece, bytes) else piece.encode(errors="backslashreplace")


def write_file(path: str | os.PathLike[str], pieces: Pieces) -> None:
    with replacing(Path(path)) as file:
        file.writelines(map(as_bytes, pieces))
