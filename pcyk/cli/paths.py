"""File names as they are typed. No Windows shell expands `~` or `*.ptb`, so pcyk does.

click could expand every argument, but then the sentence "* left" would become the names of the files in the folder.
"""

import glob
import os
import stat
import sys
from collections.abc import Iterable
from contextlib import suppress
from pathlib import Path
from typing import IO, Any

import click


def with_home(name: str) -> str:
    return name if os.path.lexists(name) else os.path.expanduser(name)  # noqa: PTH111 - Path would rewrite the rest


def matching(name: str) -> list[str]:
    """The name itself if a file has it, or if none fits it. As in Windows, only * and ? are wildcards."""
    name = with_home(name)
    if os.path.lexists(name):
        return [name]
    return sorted(glob.glob(name.replace("[", "[[]"), recursive=True)) or [name]  # noqa: PTH207


def one_file(name: str) -> str:
    first, *others = matching(name)
    if others:
        raise click.BadParameter(f"{name} fits {len(others) + 1} files, such as {first}. Name just one.")
    return first


def many_files(context: click.Context, parameter: click.Parameter, names: tuple[str, ...]) -> tuple[str, ...]:
    return tuple(path for name in names for path in matching(name))


def refuse_to_overwrite(path: str, inputs: Iterable[str | Path]) -> None:
    if name := _same_file(_status(path), inputs):
        raise click.UsageError(f"-o would write over {name}, which this command reads. Give -o another name.")


def refuse_to_feed_back(inputs: Iterable[str | Path]) -> None:
    """After `>> FILE`, a command would read its own answers without end. After `> FILE`, the shell has emptied it."""
    if name := _same_file(_status(sys.stdout), inputs):
        raise click.UsageError(f"The output goes to {name}, which this command reads. Use -o with another name.")


def _same_file(output: os.stat_result | None, inputs: Iterable[str | Path]) -> str | None:
    for name in inputs if output else ():
        if output and (read := _status(sys.stdin if name == "-" else name)) and os.path.samestat(output, read):
            return "the file on standard input" if name == "-" else str(name)
    return None


def _status(file: str | Path | IO[Any] | None) -> os.stat_result | None:
    """None unless it is a regular file on a drive that tells files apart."""
    with suppress(OSError, ValueError):
        if file is not None:
            found = Path(file).stat() if isinstance(file, str | Path) else os.fstat(file.fileno())
            return found if stat.S_ISREG(found.st_mode) and found.st_ino else None
    return None
