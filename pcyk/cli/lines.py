"""--input, for the commands that answer each line of a file."""

from collections.abc import Iterator
from functools import partial
from typing import Any

import click

from pcyk.api.answer import PICTURES
from pcyk.api.lines import LineAnswer, answer_lines, read_items
from pcyk.api.parser import Parser
from pcyk.api.progress import with_progress
from pcyk.cli.options import GrammarSource
from pcyk.cli.output import Output, note, report_error
from pcyk.files import numbered_lines

column_option = click.option(
    "--column", metavar="NAME", help="The column of a CSV or TSV file that holds the sentences.  [default: sentence]"
)


def check_sentence_or_input(
    source: GrammarSource, sentence: str | None, input_file: str | None, column: str | None, output: Output
) -> None:
    if (sentence is None) == (input_file is None):
        example = f'{click.get_current_context().command_path} english "I saw her"'
        raise click.UsageError(f"Give a grammar and either a sentence or --input FILE: {example}")
    if input_file is not None and output.format in PICTURES:
        raise click.UsageError(f"--format {output.format} draws one sentence. Give the sentence instead of --input.")
    check_column(column, input_file)
    if input_file == source.name == "-":
        raise click.UsageError("The grammar and the sentences cannot both come from standard input.")


def check_column(column: str | None, input_file: str | None) -> None:
    if column is not None and input_file is None:
        raise click.UsageError("--column chooses a column of a table. Give the table with --input FILE.")


def show_lines(
    parser: Parser,
    kind: type[LineAnswer],
    path: str,
    column: str | None,
    source: GrammarSource,
    jobs: int,
    output: Output,
    **settings: Any,
) -> int:
    """Gives the exit status of the worst line."""
    lines = numbered_lines(path, encoding=source.encoding, limits=source.limits, trim=False)
    read = partial(read_items, lines, "standard input" if path == "-" else path, column, kind.content)
    answers = answer_lines(parser, kind, read, output.format, output.screen, jobs, **settings)
    status = 0

    def pieces() -> Iterator[str | bytes]:
        nonlocal status
        # Results that scroll past on the terminal are their own sign of progress.
        for written in with_progress(answers, not output.is_terminal):
            status = max(status, 2 if written.error else 0 if written.ok else 1)
            for message in written.notes:
                note(message)
            if written.error:
                report_error(written.error)
            yield from written.pieces

    output.stream(pieces())
    return status
