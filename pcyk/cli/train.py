"""`pcyk train`."""

from typing import Any

import click

from pcyk.api.answer import as_bytes
from pcyk.api.treebank import DEFAULT_MARKOV, train
from pcyk.cli import options
from pcyk.cli.help import Command
from pcyk.cli.output import Output, note
from pcyk.cli.trees import skip_bad_option, trees_argument, trees_to_read
from pcyk.limits import Limits


def _read_order(context: click.Context, parameter: click.Parameter, text: str | None) -> int | str | None:
    if text is None or text == "none":
        return text
    if not (text.isdecimal() and len(text) == 1):
        raise click.BadParameter("write a number from 0 to 9, or none to keep rules whole.")
    return int(text)


@click.command("train", cls=Command)
@trees_argument
@click.option(
    "--plain", is_flag=True, help="Only count rules and words. The next five options are then off unless given."
)
@click.option("--parent/--no-parent", default=None, help="Mark each phrase with its parent: NP[parent=S].")
@click.option("--splits/--no-splits", default=None, help="Mark telling words and first children: IN[word=of].")
@click.option(
    "--markov",
    metavar="N|none",
    callback=_read_order,
    help=f"Break long rules up, so that a child depends on N sisters.  [default: {DEFAULT_MARKOV}]",
)
@click.option("--shapes/--no-shapes", default=None, help="Guess unknown words from their capitals and endings.")
@click.option("--fallback/--no-fallback", default=None, help="Let any sentence parse, at worst as a row of pieces.")
@skip_bad_option
@options.output_options("yaml")
@options.encoding_option
@options.limit_option
def command(
    trees: tuple[str, ...], output: Output, encoding: str | None, limits: Limits, skip_bad: bool, **settings: Any
) -> int:
    """Learn a weighted grammar from files or folders of trees in Penn brackets.

    \b
        pcyk train treebank -o learned.yaml
        pcyk train my-trees/ --plain --parent -o learned.yaml

    `treebank` is a small one that comes with pcyk.
    """
    grammar = train(trees_to_read(trees, output, encoding, limits, skip_bad), limits=limits, **settings)
    output.stream([as_bytes(grammar.to_yaml())])
    for message in grammar.notes:
        note(message)
    return 0
