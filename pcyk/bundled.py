"""Where the grammars and corpora that come with pcyk are kept."""

from pathlib import Path
from typing import Literal

_PACKAGE = Path(__file__).resolve().parent
# A wheel carries the two folders inside the package; a checkout has them beside it.
_DATA = _PACKAGE / "data" if (_PACKAGE / "data").is_dir() else _PACKAGE.parent


def bundled_files(folder: Literal["grammars", "corpora"]) -> dict[str, Path]:
    """The folder's files, by name without the extension."""
    return {path.stem: path for path in sorted((_DATA / folder).glob("[!.]*.*"))}
