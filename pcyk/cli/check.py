"""`pcyk check`."""

import click

from pcyk.api.answers.check import DEFAULT_MAX_LENGTH, CheckAnswer
from pcyk.cli import options
from pcyk.cli.help import Command, WholeNumber
from pcyk.cli.options import GrammarSource
from pcyk.cli.output import Output


@click.command("check", cls=Command)
@options.grammar_options
@click.option("--all", "show_all", is_flag=True, help="Show every fault, not only the first few of each kind.")
@click.option(
    "--max-length",
    metavar="N",
    type=WholeNumber(0),
    default=DEFAULT_MAX_LENGTH,
    help=f"Look for ambiguity in sentences of up to N words.  [default: {DEFAULT_MAX_LENGTH}]",
)
@options.output_options(*CheckAnswer.formats)
def command(source: GrammarSource, show_all: bool, max_length: int, output: Output) -> int:
    """Look for mistakes in a grammar, and for a shortest ambiguous sentence.

    Ambiguity is not a fault: the exit status is 1 only if something else is found.

    \b
        pcyk check my-grammar.yaml
    """
    return output.show(source.load(quiet=True).check(max_length=max_length, all=show_all))
