"""What the page is given when it opens, and the grammar files that it asks for later."""

from functools import cache
from typing import Any

from pcyk.api.workbench.problems import error_json
from pcyk.api.workbench.question import MOST_READINGS, READINGS_AT_FIRST, Source
from pcyk.bundled import bundled_files, bundled_parts
from pcyk.errors import PcykError
from pcyk.files import read_text
from pcyk.grammar.reading import locate_grammar, read_grammar
from pcyk.limits import MEGABYTE, Limits

FORMAL_GRAMMARS = ("arithmetic", "formulas", "hopcroft", "opendsa", "parens", "while")


def opening_grammar(name: str, start: str | None, normalize: bool, encoding: str | None, limits: Limits) -> Source:
    """A file is only read, not checked: the editor is the place to show its mistakes."""
    path, _, encoding, _ = locate_grammar(name, encoding)
    text = read_text(path, encoding=encoding, limits=limits)
    return Source(text, "grammar.yaml" if name == "-" else path.name, start or "", normalize)


def start_json(opening: Source, limits: Limits, command: str) -> dict[str, Any]:
    return {
        "bundled": bundled_grammars(),
        "opening": {name: value for name, value in opening._asdict().items() if name != "files"},
        "readings_at_first": READINGS_AT_FIRST,
        "most_readings": MOST_READINGS,
        "largest_request": largest_request(limits),
        "too_large": error_json(PcykError(too_large(limits, command)))["error"],
    }


def too_large(limits: Limits, command: str) -> str:
    return (
        f"That is more than the workbench takes at once ({limits.file_size:,} MB).\n"
        f"Use the command line for it, or run pcyk {command} with a higher --limit file_size=N."
    )


def largest_request(limits: Limits) -> int:
    """In bytes: a grammar of the largest size, and room for what JSON adds to it."""
    return limits.file_size * MEGABYTE * 5 // 4


@cache
def bundled_grammars() -> list[dict[str, Any]]:
    texts = {path: read_text(path) for path in bundled_files("grammars").values()}
    return [
        {
            "name": path.stem,
            "origin": path.name,
            "text": text,
            "description": read_grammar(text).description,
            "is_formal": path.stem in FORMAL_GRAMMARS,
        }
        for path, text in texts.items()
    ]


@cache
def includable_files() -> dict[str, str]:
    """The texts that a grammar on the page can include, by the names that messages give them."""
    return {f"{name}.yaml": read_text(path) for name, path in (bundled_files("grammars") | bundled_parts()).items()}
