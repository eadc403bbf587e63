"""Writing a site's folder. A list of checksums in it tells pcyk's own files from those that it must not touch."""

import hashlib
import json
from pathlib import Path

from pcyk.errors import InputError, Problem
from pcyk.files import replacing

LIST = "pcyk-site.json"
_LEFT_BY_FILE_MANAGERS = (".DS_Store", "Thumbs.db", "desktop.ini")


def own_files(folder: Path) -> dict[str, str]:
    """The checksums of the files in the folder, which is refused unless pcyk wrote them all."""
    if folder.exists() and not folder.is_dir():
        raise InputError(Problem("This is a file, and a site is a folder.", "Give -o another name.", str(folder)))
    listed, found = _listed(folder), {}
    for path in folder.rglob("*"):
        name = path.relative_to(folder).as_posix()
        is_plain = not path.is_symlink()
        if is_plain and (path.is_dir() or path.name in _LEFT_BY_FILE_MANAGERS or (name == LIST and listed)):
            continue
        if is_plain and name in listed and (digest := _checksum(path.read_bytes())) in listed[name]:
            found[name] = digest
            continue
        what = "has changed since pcyk site wrote it" if name in listed else "pcyk site did not write"
        remedy = "Give -o a new or empty folder, or move that file out. Nothing was changed."
        raise InputError(Problem(f"This folder holds {name}, which {what}.", remedy, str(folder)))
    return found


def write_folder(folder: Path, files: dict[str, bytes]) -> None:
    old, new = own_files(folder), {name: _checksum(data) for name, data in files.items()}
    # If the writing is cut short, the list has both versions of each file, and the next run can finish it.
    _write_list(folder, old, new)
    for name, data in files.items():
        if old.get(name) != new[name]:
            _write(folder / name, data)
    for name in old.keys() - new.keys():
        (folder / name).unlink()
    _write_list(folder, new)


def _listed(folder: Path) -> dict[str, list[str]]:
    try:
        return {name: list(sums) for name, sums in json.loads((folder / LIST).read_bytes())["written"].items()}
    except (OSError, ValueError, LookupError, TypeError, AttributeError):
        return {}


def _write_list(folder: Path, *versions: dict[str, str]) -> None:
    written = {name: [each[name] for each in versions if name in each] for version in versions for name in version}
    _write(folder / LIST, json.dumps({"written": written}, indent=1).encode())


def _write(path: Path, data: bytes) -> None:
    path.parent.mkdir(parents=True, exist_ok=True)
    with replacing(path) as file:
        file.write(data)


def _checksum(data: bytes) -> str:
    return hashlib.sha256(data).hexdigest()
