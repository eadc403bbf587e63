"""`pcyk grammars`."""

from pathlib import Path

import click

from pcyk.api.answers.grammars import CopyAnswer, ShelfAnswer
from pcyk.cli.help import Command
from pcyk.cli.output import Output
from pcyk.cli.paths import with_home
from pcyk.errors import InputError, Problem


@click.command("grammars", cls=Command)
@click.argument("name", required=False)
@click.option(
    "--format",
    "chosen",
    type=click.Choice(["text", "json"]),
    metavar="NAME",
    help="Of the list: text (the default), json.",
)
@click.option(
    "-o", "--output", "path", metavar="FILE", type=lambda name: Path(with_home(name)), help="Write to a new file."
)
def command(name: str | None, chosen: str | None, path: Path | None) -> int:
    """List the grammars that come with pcyk, or print one to start your own from.

    \b
        pcyk grammars
        pcyk grammars telescope -o my-grammar.yaml
    """
    if name is None:
        return Output(chosen or ("json" if path and path.suffix == ".json" else "text"), path).show(ShelfAnswer())
    copy = CopyAnswer(name)
    # The file that is there is most likely this grammar with a student's work added.
    if path and path.is_file():
        raise InputError(Problem(f"{path} is already there.", "Give -o another name, or delete that file first."))
    return Output(chosen or "text", path).show(copy)
