"""`pcyk check`."""

import click

from pcyk.cli import options
from pcyk.cli.options import GrammarSource
from pcyk.cli.output import Output, note
from pcyk.engine.parser import Engine
from pcyk.grammar.reading import brief_warnings
from pcyk.topics.check.ambiguity import DEFAULT_MAX_LENGTH
from pcyk.topics.check.checkup import check
from pcyk.topics.check.wording import check_json, check_text


@click.command("check")
@options.grammar_options
@click.option("--all", "show_all", is_flag=True, help="Show every fault, not only the first few of each kind.")
@click.option(
    "--max-length",
    metavar="N",
    type=click.IntRange(min=0),
    default=DEFAULT_MAX_LENGTH,
    help=f"Look for ambiguity in sentences of up to N words.  [default: {DEFAULT_MAX_LENGTH}]",
)
@options.output_options("text", "json")
def command(source: GrammarSource, show_all: bool, max_length: int, output: Output) -> int:
    """Look for mistakes in a grammar, and for a shortest ambiguous sentence.

    Ambiguity is not a fault: the exit status is 1 only if something else is found.

    \b
        pcyk check my-grammar.yaml
    """
    checkup = check(Engine(source.load(quiet=True), source.limits), max_length)
    for message in checkup.notes if show_all else brief_warnings(checkup.notes):
        note(message)
    if output.format == "json":
        output.write_json(check_json(checkup))
    else:
        output.write(check_text(checkup, output.screen, show_all))
    return 1 if checkup.faults else 0
