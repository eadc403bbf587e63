"""Pyodide, the Python that runs in a browser: from its project's own address, or copied from a folder."""

import hashlib
import json
from pathlib import Path
from typing import NamedTuple

from pcyk.errors import InputError, Problem

VERSION = "0.27.7"
USUAL_ADDRESS = f"https://cdn.jsdelivr.net/pyodide/v{VERSION}/full/"
_USUAL_SIZE = 16_900_000  # bytes, for the progress bar
_LOCK = "pyodide-lock.json"
_CORE = ("pyodide.js", "pyodide.asm.js", "pyodide.asm.wasm", "python_stdlib.zip", _LOCK)
_REMEDY = (
    f"Unpack pyodide-{VERSION}.tar.bz2 from https://github.com/pyodide/pyodide/releases, and name the folder in it."
    " Or leave out --runtime."
)


class Runtime(NamedTuple):
    address: str  # whole, or relative to the page
    size: int
    files: dict[str, bytes]


USUAL_RUNTIME = Runtime(USUAL_ADDRESS, _USUAL_SIZE, {})


def runtime_in(folder: Path) -> Runtime:
    """Only the files that the site needs: Python itself, and NumPy."""

    def fault(cause: str) -> InputError:
        return InputError(Problem(cause, _REMEDY, str(folder)))

    def read(name: str) -> bytes:
        if not (folder / name).is_file():
            raise fault(f"This folder lacks Pyodide's {name}." if folder.is_dir() else "There is no such folder.")
        return (folder / name).read_bytes()

    files = {name: read(name) for name in _CORE}
    try:
        lock = json.loads(files[_LOCK])
        version, numpy = lock["info"]["version"], lock["packages"]["numpy"]
        wheel, digest = Path(numpy["file_name"]).name, numpy["sha256"]
    except (ValueError, LookupError, TypeError):
        raise fault(f"Its {_LOCK} cannot be read.") from None
    if version != VERSION:
        raise fault(f"This is Pyodide {version}, and the site needs {VERSION}.")
    files[wheel] = read(wheel)
    if hashlib.sha256(files[wheel]).hexdigest() != digest:
        raise fault(f"{wheel} is damaged: its checksum is not the one in {_LOCK}.")
    return Runtime("runtime/", sum(map(len, files.values())), {f"runtime/{name}": data for name, data in files.items()})
