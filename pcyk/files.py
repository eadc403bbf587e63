"""Text files as people really save them, and output that is written whole or not at all."""

import codecs
import io
import os
import re
import stat
import sys
import unicodedata
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from itertools import chain
from pathlib import Path
from typing import BinaryIO

from pcyk.advice import Advice, PerFront, Setting
from pcyk.errors import InputError, LimitError, Problem
from pcyk.limits import DEFAULT_LIMITS, MEGABYTE, Limits

_CHUNK = 2**16

# UTF-32 comes first, since its little-endian mark begins with UTF-16's.
_BYTE_ORDER_MARKS = {
    codecs.BOM_UTF32_LE: "utf-32-le",
    codecs.BOM_UTF32_BE: "utf-32-be",
    codecs.BOM_UTF16_LE: "utf-16-le",
    codecs.BOM_UTF16_BE: "utf-16-be",
}
_SAVE_AS_TEXT = "Save a copy as plain text (.txt, UTF-8), and use that."
_OTHER_FORMATS = {
    b"PK\x03\x04": ("a word processor's or spreadsheet's file (.docx, .odt, .xlsx) or a zip archive", _SAVE_AS_TEXT),
    b"\xd0\xcf\x11\xe0": ("a Word or Excel file (.doc, .xls)", _SAVE_AS_TEXT),
    b"{\\rtf": ("rich text (.rtf)", _SAVE_AS_TEXT + " In TextEdit, choose Format > Make Plain Text."),
    b"%PDF-": ("a PDF", "Copy its text into a text editor, save it as plain text, and use that."),
    b"\x1f\x8b": ("a compressed file (.gz)", "Unpack it first."),
}
_ENCODINGS = (
    "cp1250 (Central European), cp1251 (Cyrillic), cp1252 (Western), mac_roman, shift_jis, gbk, utf-16 and so on."
)
_NAME_THE_ENCODING = Advice(
    "Save it as UTF-8, or ",
    PerFront(
        f"name its encoding with --encoding: {_ENCODINGS}",
        f"pass one of these as encoding: {_ENCODINGS}",
        "start pcyk serve with --encoding and its name.",
    ),
)

_USUAL = bytes([ord("\n"), *range(ord(" "), ord("~") + 1)])
_LINE_END = re.compile("\r\n|[\r\x85\u2028\u2029]")
_ODD_SPACE = re.compile("[\v\f\xa0\u2000-\u200a\u202f\u205f\u3000]")
# Joiners are not here: they are part of Persian and Indic spelling. \x1a ended the files of DOS.
_INVISIBLE = re.compile("[\x1a\xad\u200b\u200e\u200f\u2060\ufeff]")
# On many European keyboards, the acute accent is nearer to hand than the apostrophe.
_STRAIGHT = str.maketrans("´‘’‚‛“”„‟", "'''''\"\"\"\"")
# What the error handler "surrogateescape" makes of bytes that are not UTF-8.
_NOT_UTF8 = re.compile("[\udc80-\udcff]")

# Any bytes can be read as Windows-1252, but other encodings then give what no Western language spells.
_ACCENTED = "À-ÖØ-öø-ÿŠŒŽšœžŸ"
_NOT_WESTERN = rf"""
    [\ufffdƒˆ˜¤¦¨¯¸\x00-\x08\x0e-\x19]
  | [{_ACCENTED}]{{4}}
  | (?<![A-Za-z{_ACCENTED}]) (?!þá|ÞÁ|Þá|þó|Þó|þú|Þú|öö|åå) [{_ACCENTED}]{{2,}} (?![A-Za-z{_ACCENTED}])
  | [a-z] [À-ÖØ-ÞŠŒŽŸ] | Ž [a-z]* Ž | [ÒÔ] [a-z]+ [ÓÕ]
  | [A-Za-z{_ACCENTED}] [†‡‰¬±¶¼½¾÷¢£¥§©¹³¿¡] [a-z{_ACCENTED}] | [a-z] [‡¹¿] | ‡ [a-z]
  | [{_ACCENTED}] [†‡‰¬±¶¼½¾÷×¢£¥§©®¹²³µ] | [†‡‰¬±¶¼½¾÷×¢£¥§©®¹²³µ°] [{_ACCENTED}]
  | â€ | (?<!\S) ” \w [^“”"]* $ | [ÂÃ] [\xa0-\xbf]
"""


def straighten_quotes(text: str) -> str:
    return text if text.isascii() else text.translate(_STRAIGHT)


def unusual_characters(text: str) -> str:
    """All but newlines and printable ASCII. In a long text, these are much quicker to search than the whole."""
    return text.encode(errors="surrogatepass").translate(None, _USUAL).decode(errors="surrogatepass")


def clean_text(text: str) -> str:
    """Unicode NFC, with one kind of line end, ordinary spaces and no invisible marks."""
    if text.isascii() and not any(odd in text for odd in "\r\v\f\x1a"):
        return text
    unusual = unusual_characters(text)
    for odd, plain in ((_LINE_END, "\n"), (_ODD_SPACE, " "), (_INVISIBLE, "")):
        if odd.search(unusual):
            text = odd.sub(plain, text)
    return unicodedata.normalize("NFC", text)


def decode(data: bytes, origin: str, encoding: str | None = None) -> str:
    """The clean text that a file's bytes hold. `origin` names the file in messages."""
    pieces = []
    for piece in _decode_chunks(iter([data]), origin, encoding, Limits(file_size=len(data) // MEGABYTE + 1)):
        if isinstance(piece, InputError):
            raise piece
        pieces.append(piece)
    return "".join(pieces)


def read_text(path: str | Path, *, encoding: str | None = None, limits: Limits = DEFAULT_LIMITS) -> str:
    """A whole file as clean text. The path "-" is standard input."""
    return decode(_read_bytes(path, limits), _origin(path), encoding)


def _read_bytes(path: str | Path, limits: Limits) -> bytes:
    data = bytearray()
    for chunk in _read_chunks(path):
        data += chunk
        if len(data) > limits.file_size * MEGABYTE:
            size = 0 if str(path) == "-" else Path(path).stat().st_size
            cause = f"{_origin(path)} is larger than {limits.file_size:,} MB, the most that pcyk reads from one file."
            raise LimitError(cause, "file_size", max(size // MEGABYTE + 1, 2 * limits.file_size))
    return bytes(data)


def numbered_lines(
    path: str | Path,
    *,
    encoding: str | None = None,
    limits: Limits = DEFAULT_LIMITS,
    whole: bool = False,
    trim: bool = True,
) -> Iterator[tuple[int, str | InputError]]:
    """Each line that is not blank, trimmed, as soon as it arrives; in place of one that cannot be decoded, its error.

    The limit on size applies to a line, or with `whole` to the file, which is then read at once. A table is not
    trimmed, as a tab at its edge stands for an empty cell.
    """
    chunks = iter([_read_bytes(path, limits)]) if whole else _read_chunks(path)
    pieces = _decode_chunks(chunks, _origin(path), encoding, limits)
    lines = (
        line
        for piece in pieces
        for line in (piece.removesuffix("\n").split("\n") if isinstance(piece, str) else [piece])
    )
    return (
        (number, line.strip() if trim and isinstance(line, str) else line)
        for number, line in enumerate(lines, 1)
        if not isinstance(line, str) or line.strip()
    )


def _origin(path: str | Path) -> str:
    return "standard input" if str(path) == "-" else str(path)


def _read_chunks(path: str | Path) -> Iterator[bytes]:
    try:
        if str(path) != "-":
            with Path(path).open("rb") as file:
                yield from iter(lambda: file.read1(_CHUNK), b"")
        elif sys.stdin is not None:
            # Unbuffered: Python aborts on its way out if a thread is waiting for a buffer.
            stream = getattr(sys.stdin.buffer, "raw", sys.stdin.buffer)
            yield from iter(lambda: stream.read(_CHUNK), b"")
    except FileNotFoundError:
        remedy = f"Check its spelling, and the folder: pcyk looked in {Path(path).absolute().parent}."
        raise InputError(Problem("There is no such file.", remedy, _origin(path))) from None
    except IsADirectoryError:
        raise InputError(Problem("This is a folder, not a file.", "Name a file inside it.", _origin(path))) from None
    except (OSError, ValueError) as error:
        raise InputError(Problem(f"The file cannot be read: {_reason(error)}.", origin=_origin(path))) from None


def _reason(error: Exception) -> str:
    return str(getattr(error, "strerror", None) or error).lower()


def _decode_chunks(
    chunks: Iterator[bytes], origin: str, encoding: str | None, limits: Limits
) -> Iterator[str | InputError]:
    """Clean text, in pieces that hold whole lines. An error stands for one line."""
    head = b""
    for chunk in chunks:
        head += chunk
        if len(head) >= 8 or b"\n" in head:
            break
    for signature, (kind, remedy) in _OTHER_FORMATS.items():
        if head.startswith(signature):
            raise InputError(Problem(f"This is {kind}, not plain text.", remedy, origin))
    codec = _choose_codec(head, encoding)
    decoder = codecs.getincrementaldecoder(codec or "utf-8")("strict" if codec else "surrogateescape")
    newlines = io.IncrementalNewlineDecoder(None, translate=True)
    unfinished: list[str] = []
    length, line = 0, 1
    for chunk, final in chain(((chunk, False) for chunk in chain([head], chunks)), [(b"", True)]):
        try:
            text = newlines.decode(decoder.decode(chunk, final), final)
        except UnicodeError:
            cause = f"The file is cut short, or its text is not in the encoding {encoding or codec}."
            raise InputError(Problem(cause, _NAME_THE_ENCODING, origin)) from None
        if "\0" in text:
            cause = "This is not a text file, or its encoding cannot be told."
            raise InputError(Problem(cause, _NAME_THE_ENCODING, origin))
        end = len(text) if final else text.rfind("\n") + 1
        if end or final:
            lines = "".join([*unfinished, text[:end]])
            unfinished, length = [], 0
            for piece in [lines] if codec or not _NOT_UTF8.search(lines) else _read_as_western(lines, origin, line):
                if piece := clean_text(piece) if isinstance(piece, str) else piece:
                    yield piece
            line += lines.count("\n")
        unfinished.append(text[end:])
        length += len(text) - end
        if length > limits.file_size * MEGABYTE:
            cause = f"{origin}, line {line}: The line is longer than {limits.file_size:,} MB."
            raise LimitError(cause, "file_size", 2 * limits.file_size + 1)


def _choose_codec(head: bytes, encoding: str | None) -> str | None:
    """None stands for UTF-8, or else Windows-1252. A byte-order mark is surer than what the user says."""
    if encoding is not None:
        try:
            "a".encode(encoding)
        except (LookupError, ValueError):
            names = "utf-8, utf-16, cp1252, cp1251, mac_roman, shift_jis or gbk"
            remedy = Advice("Give ", Setting("encoding"), f" a name such as {names}.")
            raise InputError(Problem(f'pcyk knows no encoding called "{encoding}".', remedy)) from None
    if head.startswith(codecs.BOM_UTF8):
        return "utf-8"
    for mark, codec in _BYTE_ORDER_MARKS.items():
        if head.startswith(mark):
            return codec
    if encoding is not None and codecs.lookup(encoding).name != "utf-16":
        return encoding
    # In UTF-16, spaces, line ends and Latin letters have a zero byte, always on the same side.
    even, odd = head[0:4096:2].count(0), head[1:4096:2].count(0)
    if max(even, odd) > 4 * min(even, odd) and max(even, odd) * 40 >= len(head[:4096]):
        return "utf-16-be" if even > odd else "utf-16-le"
    return encoding and "utf-16-le"


def _read_as_western(text: str, origin: str, first_line: int) -> Iterator[str | InputError]:
    """Line by line, since files that were pasted together mix UTF-8 with Windows-1252."""
    for number, line in enumerate(io.StringIO(text), first_line):
        if _NOT_UTF8.search(line):
            data = line.encode("utf-8", "surrogateescape")
            line = data.decode("cp1252", "replace")
            if re.search(_NOT_WESTERN, line, re.VERBOSE) or _is_double_byte(data):
                cause = "The file's encoding cannot be told: it is not UTF-8, and does not read as Western text."
                shown = "".join(letter if letter.isprintable() else " " for letter in line[:200])
                yield InputError(Problem(cause, _NAME_THE_ENCODING, origin, number, shown))
                continue
        yield line


def _is_double_byte(data: bytes) -> bool:
    """Whether all but its ASCII is pairs of bytes as GBK and EUC have them, which touch no Latin letter."""
    runs = re.findall(rb"[A-Za-z]?[\x80-\xff]+[A-Za-z]?", data)
    # A doubled sign or letter is Western too: §§, öö.
    return all(re.fullmatch(rb"(?:[\xa1-\xf7][\xa1-\xfe])+", run) and len(set(run)) > 1 for run in runs)


@contextmanager
def replacing(path: str | Path) -> Iterator[BinaryIO]:
    """A file to write to, which takes the place of `path` only if the block ends without an error."""
    path = Path(path)
    try:
        if path.is_dir():
            raise InputError(Problem("This is a folder, not a file.", "Add a file name to it.", str(path)))
        is_stream = str(path).startswith(("/dev/std", "/dev/fd/", "/proc/self/fd/"))
        if is_stream or (path.exists() and not path.is_file()):
            # A device or a pipe cannot be replaced. Appending keeps what the shell's >> has there already.
            with path.open("ab") as file:
                yield file
        else:
            with _replacing_file(Path(os.path.realpath(path))) as file:
                yield file
    except BrokenPipeError:
        raise
    except OSError as error:
        if isinstance(error, FileNotFoundError) and not path.parent.is_dir():
            cause, remedy = f"There is no folder {path.parent}.", "Make the folder first, or save somewhere else."
        else:
            cause, remedy = f"The file cannot be written: {_reason(error)}.", "Save it somewhere else."
        raise InputError(Problem(cause, remedy, str(path))) from None


@contextmanager
def _replacing_file(target: Path) -> Iterator[BinaryIO]:
    if target.exists() or target.is_symlink():
        target.open("ab").close()  # Renaming would succeed even over a file that is protected from writing.
    temporary = target.with_name(f".{target.name[:40]}.{os.urandom(6).hex()}.part")
    try:
        with temporary.open("xb") as file:
            if target.exists():
                temporary.chmod(stat.S_IMODE(target.stat().st_mode))
            yield file
            file.flush()
            os.fsync(file.fileno())
        temporary.replace(target)
    finally:
        with suppress(OSError):
            temporary.unlink()
