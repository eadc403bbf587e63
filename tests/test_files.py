import codecs
import os
import stat
import subprocess
import sys
import threading
import unicodedata

import pytest

from pcyk.errors import InputError, LimitError
from pcyk.files import decode, numbered_lines, read_text, replacing, straighten_quotes
from pcyk.limits import MEGABYTE, Limits

TEXT = "V -> rompió | añadió\nN -> “Grüße” | coração | été à Noël\n"
SAVED = {
    "utf-8": TEXT.encode(),
    "utf-8 with a mark": TEXT.encode("utf-8-sig"),
    "utf-16": TEXT.encode("utf-16"),
    "utf-16 big-endian": codecs.BOM_UTF16_BE + TEXT.encode("utf-16-be"),
    "utf-16-le without a mark": TEXT.encode("utf-16-le"),
    "utf-16-be without a mark": TEXT.encode("utf-16-be"),
    "utf-32": TEXT.encode("utf-32"),
    "windows": TEXT.replace("\n", "\r\n").encode("cp1252"),
    "old line ends": TEXT.replace("\n", "\r").encode(),
    "no-break spaces": TEXT.replace(" ", "\xa0").encode(),
    "decomposed": unicodedata.normalize("NFD", TEXT).encode(),
    "pasted together": TEXT.splitlines(True)[0].encode() + TEXT.splitlines(True)[1].encode("cp1252"),
}


@pytest.mark.parametrize("data", SAVED.values(), ids=SAVED)
def test_every_way_of_saving_gives_the_same_text(data, tmp_path):
    (path := tmp_path / "file").write_bytes(data)
    assert read_text(path) == TEXT
    assert list(numbered_lines(path)) == [
        (n, line.strip()) for n, line in enumerate(TEXT.splitlines(), 1) if line.strip()
    ]


@pytest.mark.parametrize(
    "text",
    [
        "¿Qué pasó? ¡Sí!",
        "« où »",
        "ação",
        "päivää",
        "þú á það",
        "25°C, 1º, l’été, £5",
        "§§ 3-4",
        "öö",
        "«là»",
        "¡¿Y?!",
        "à 5 °",
    ],
)
def test_western_text_is_recognized(text):
    assert decode(text.encode("cp1252"), "file") == text


@pytest.mark.parametrize(
    ("text", "encoding"),
    [
        ("N -> сова", "cp1251"),
        ("P -> на", "cp1251"),
        ("N -> 猫", "shift_jis"),
        ("N -> ふくろう", "shift_jis"),
        ("N -> 我们", "gbk"),
        ("好", "gbk"),
        ("V -> '看' | '不'", "gbk"),
        ("不 来。", "gbk"),
        ("N -> 개", "euc_kr"),
        ("N -> café", "mac_roman"),
        ("N -> “owl”", "mac_roman"),
        ("N -> książka", "cp1250"),
    ],
)
def test_other_encodings_must_be_named(text, encoding):
    data = f"S -> N\n{text}\n".encode(encoding)
    with pytest.raises(InputError, match=r"(?s)file, line 2.*as encoding"):
        decode(data, "file")
    assert decode(data, "file", encoding) == f"S -> N\n{text}\n"


@pytest.mark.parametrize(
    ("data", "diagnosis"),
    [
        (b"PK\x03\x04\x14\x00", ".docx"),
        (b"{\\rtf1\\ansi S -> a}", "rich text"),
        (b"%PDF-1.7\n", "PDF"),
        (b"\x7fELF\x02\x01\x01" + bytes(40), "not a text file"),
        ("owls".encode("utf-16")[:-1], "cut short"),
    ],
)
def test_files_that_are_not_text(data, diagnosis):
    with pytest.raises(InputError, match=diagnosis):
        decode(data, "file")


@pytest.mark.parametrize("encoding", ["klingon", "hex", ""])
def test_unknown_encoding(encoding):
    with pytest.raises(InputError, match="knows no encoding"):
        decode(b"a", "file", encoding)


def test_missing_file_and_folder(tmp_path):
    with pytest.raises(InputError, match="no such file"):
        read_text(tmp_path / "absent")
    with pytest.raises(InputError, match="is a folder"):
        list(numbered_lines(tmp_path))


@pytest.mark.parametrize(("data", "lines"), [(b"", []), (b"\n", []), (b"a\r\n\r\n\nb", [(1, "a"), (4, "b")])])
def test_blank_lines_are_counted_but_not_yielded(data, lines, tmp_path):
    (path := tmp_path / "file").write_bytes(data)
    assert list(numbered_lines(path)) == lines


@pytest.mark.parametrize("encoding", ["utf-8", "utf-16"])
def test_size_limits_a_whole_text_but_only_one_streamed_line(encoding, tmp_path):
    # An odd length, so that chunks end inside letters and between the halves of a line end.
    (path := tmp_path / "file").write_bytes(("ñandúes\r\n" * 120_000).encode(encoding))
    with pytest.raises(LimitError, match="file_size="):
        read_text(path, limits=Limits(file_size=1))
    assert list(numbered_lines(path, limits=Limits(file_size=1))) == list(enumerate(["ñandúes"] * 120_000, 1))
    path.write_bytes(b"ok\n" + b"a" * 2 * MEGABYTE)
    with pytest.raises(LimitError, match="line 2"):
        list(numbered_lines(path, limits=Limits(file_size=1)))


def test_a_line_arrives_while_the_pipe_is_open(monkeypatch):
    reading, writing = os.pipe()
    with os.fdopen(reading) as pipe, os.fdopen(writing, "wb", buffering=0) as source:
        monkeypatch.setattr(sys, "stdin", pipe)
        (give_up := threading.Timer(5, source.close)).start()
        source.write(b"hi\n")
        line = next(numbered_lines("-"))
        give_up.cancel()
        assert (line, source.closed) == ((1, "hi"), False)


def test_straighten_quotes():
    assert straighten_quotes("“can’t” „so‘") == '"can\'t" "so\''


def test_a_failed_write_leaves_the_old_file(tmp_path):
    (path := tmp_path / "out").write_bytes(b"old")
    with pytest.raises(KeyboardInterrupt), replacing(path) as file:
        file.write(b"half")
        raise KeyboardInterrupt
    assert [(entry.name, entry.read_bytes()) for entry in tmp_path.iterdir()] == [("out", b"old")]


@pytest.mark.skipif(sys.platform == "win32", reason="needs POSIX modes and links")
def test_replacing_keeps_mode_and_link(tmp_path):
    (target := tmp_path / "target").write_bytes(b"old")
    target.chmod(0o640)
    (link := tmp_path / "link").symlink_to(target)
    with replacing(link) as file:
        file.write(b"new")
    assert (link.is_symlink(), target.read_bytes(), stat.S_IMODE(target.stat().st_mode)) == (True, b"new", 0o640)


@pytest.mark.parametrize(("name", "diagnosis"), [("absent/out", "no folder"), (".", "is a folder")])
def test_replacing_says_why_it_cannot(name, diagnosis, tmp_path):
    with pytest.raises(InputError, match=diagnosis), replacing(tmp_path / name):
        pass


@pytest.mark.skipif(sys.platform == "win32", reason="needs /dev/stdout")
def test_standard_output_sent_to_a_file_is_added_to(tmp_path):
    (log := tmp_path / "log").write_bytes(b"old ")
    script = "from pcyk.files import replacing\nwith replacing('/dev/stdout') as file: file.write(b'new')"
    with log.open("ab") as output:
        subprocess.run([sys.executable, "-c", script], stdout=output, check=True)
    assert log.read_bytes() == b"old new"
