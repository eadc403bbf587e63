"""The grammars that the page is given when it opens."""

from functools import cache
from typing import Any

from pcyk.api.workbench.question import Source
from pcyk.bundled import bundled_files
from pcyk.files import read_text
from pcyk.grammar.reading import locate_grammar, read_grammar
from pcyk.limits import Limits


def opening_grammar(name: str, start: str | None, normalize: bool, encoding: str | None, limits: Limits) -> Source:
    """A file is only read, not checked: the editor is the place to show its mistakes."""
    path, _, encoding, _ = locate_grammar(name, encoding)
    text = read_text(path, encoding=encoding, limits=limits)
    return Source(text, "grammar.yaml" if name == "-" else path.name, start or "", normalize)


@cache
def bundled_grammars() -> list[dict[str, Any]]:
    texts = {path: read_text(path) for path in bundled_files("grammars").values()}
    return [
        {"name": path.stem, "origin": path.name, "text": text, "description": read_grammar(text).description}
        for path, text in texts.items()
    ]
