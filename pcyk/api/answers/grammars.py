"""`pcyk grammars`."""

from pathlib import Path
from typing import Any

from pcyk.api.answer import Answer
from pcyk.bundled import bundled_files, bundled_parts
from pcyk.draw.terminal import Screen, paint, wrap
from pcyk.errors import InputError, Problem
from pcyk.grammar.reading import load_grammar


class ShelfAnswer(Answer):
    """The list of the bundled grammars."""

    def __init__(self) -> None:
        self.data = {name: load_grammar(file) for name, file in bundled_files("grammars").items()}

    def to_json(self) -> dict[str, Any]:
        listed = [
            {"name": name, "description": grammar.description, "examples": list(grammar.examples)}
            for name, grammar in self.data.items()
        ]
        return {"grammars": listed}

    def _as_text(self, screen: Screen) -> str:
        column, lines = max(map(len, self.data)) + 2, []
        for name, grammar in self.data.items():
            row = wrap(name.ljust(column) + grammar.description, screen.width, " " * column)
            lines.append(paint(name, "bold", screen.colour) + row[len(name) :])
        lines += [
            "",
            'Try one:         pcyk parse telescope "I saw the man with the telescope"',
            "Start your own:  pcyk grammars telescope -o my-grammar.yaml",
        ]
        return "\n".join(lines)


class CopyAnswer(Answer):
    """One bundled grammar's file, or one that it includes."""

    def __init__(self, name: str) -> None:
        files = bundled_files("grammars")
        key, parts = name.replace("\\", "/").removesuffix(".yaml"), bundled_parts()
        if key not in parts and Path(name).stem not in files:
            raise InputError(Problem(f'No grammar "{name}" comes with pcyk.', f"Choose one of: {', '.join(files)}."))
        self._file = parts.get(key) or files[Path(name).stem]

    def to_json(self) -> dict[str, Any]:
        return {"name": self._file.stem, "text": self._file.read_text(encoding="utf-8")}

    def _as_text(self, screen: Screen) -> bytes:
        return self._file.read_bytes()
