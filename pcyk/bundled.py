"""Where the grammars and corpora that come with pcyk are kept."""

import os
from collections.abc import Collection
from pathlib import Path
from typing import Literal, NamedTuple, TypeAlias

Folder: TypeAlias = Literal["grammars", "corpora"]

_PACKAGE = Path(__file__).resolve().parent
# A wheel carries the two folders inside the package; a checkout has them beside it.
_DATA = _PACKAGE / "data" if (_PACKAGE / "data").is_dir() else _PACKAGE.parent


def bundled_files(folder: Folder, extensions: Collection[str] = (".yaml", ".txt")) -> dict[str, Path]:
    """The folder's files, by name without the extension."""
    return {path.stem: path for path in sorted((_DATA / folder).glob("[!.]*")) if path.suffix in extensions}


def bundled_parts() -> dict[str, Path]:
    """The files that bundled grammars include, by names such as english/verbs."""
    return {f"{path.parent.name}/{path.stem}": path for path in sorted((_DATA / "grammars").glob("*/[!.]*.yaml"))}


class Located(NamedTuple):
    path: Path
    origin: str  # what messages call it
    encoding: str | None
    note: str = ""


def locate(name: str, folder: Folder, encoding: str | None) -> Located | None:
    """A user's file, "-", a bundled name, or a checkout's path to a bundled file; None if it is none of these."""
    path = Path(name)
    if name == "-":
        return Located(path, "standard input", encoding)
    # Unlike Path's, these two do not raise on an overlong name.
    exists, is_folder = os.path.exists(name), os.path.isdir(name)  # noqa: PTH110, PTH112
    if not exists or is_folder:
        bundled = bundled_files(folder)
        if name in bundled:
            return Located(bundled[name], bundled[name].name, None)
        if path.stem in bundled and path == Path(folder, bundled[path.stem].name):
            kind = "grammar" if folder == "grammars" else "corpus"
            note = f"There is no file {name} here, so the {path.stem} {kind} that comes with pcyk is used."
            return Located(bundled[path.stem], name, None, note)
    return Located(path, name, encoding) if exists else None
