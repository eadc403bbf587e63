"""The Python that a site carries, in one archive: pcyk, its grammars, and the libraries installed beside it."""

import io
import zipfile
from collections.abc import Iterator
from importlib import metadata
from importlib.util import find_spec
from pathlib import Path

from pcyk.bundled import bundled_files, bundled_parts

# Each import name has its distribution, and the subpackages that pcyk uses; None for all.
_PACKAGES: dict[str, tuple[str, tuple[str, ...] | None]] = {
    "pcyk": ("", None),
    "yaml": ("PyYAML", None),
    "wcwidth": ("wcwidth", None),
    "nltk": ("nltk", ("sem", "tokenize", "tree")),
    "defusedxml": ("defusedxml", None),  # only some versions of NLTK need it
}
# These would import the whole of NLTK, which takes seconds and needs compiled modules.
_EMPTIED = ("nltk/__init__.py", "nltk/sem/__init__.py", "nltk/tokenize/__init__.py")


def python_archive() -> bytes:
    """The same bytes for the same files, so that a browser need not fetch it again."""
    packed = io.BytesIO()
    with zipfile.ZipFile(packed, "w") as archive:
        for name, data in _members():
            archive.writestr(zipfile.ZipInfo(name), b"" if name in _EMPTIED else data, zipfile.ZIP_DEFLATED)
    return packed.getvalue()


def _members() -> Iterator[tuple[str, bytes]]:
    for package, (distribution, wanted) in _PACKAGES.items():
        if not (spec := find_spec(package)) or not spec.origin:
            continue
        root = Path(spec.origin).parent
        for path in sorted(root.rglob("*.py")):
            folder = path.relative_to(root).parts[:-1]
            if wanted is None or not folder or folder[0] in wanted:
                yield path.relative_to(root.parent).as_posix(), path.read_bytes()
        for file in (metadata.files(distribution) or ()) if distribution else ():
            if file.name.upper().startswith("LICENSE") and Path(file.locate()).exists():
                yield f"licences/{distribution}/{file.name}", file.read_binary()
    for name, path in (bundled_files("grammars") | bundled_parts()).items():
        yield f"pcyk/data/grammars/{name}{path.suffix}", path.read_bytes()
