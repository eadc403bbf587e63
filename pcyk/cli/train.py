"""`pcyk train`."""

import dataclasses

import click

from pcyk.cli import options
from pcyk.cli.output import Output, note
from pcyk.cli.trees import load_trees, trees_argument
from pcyk.grammar.formats.writing import write_yaml
from pcyk.limits import Limits
from pcyk.topics.treebank.training import DEFAULT, PLAIN, train
from pcyk.topics.treebank.wording import grammar_header, training_summary


def _read_order(context: click.Context, parameter: click.Parameter, text: str | None) -> dict[str, int | None]:
    if text is None:
        return {}
    if text != "none" and not (text.isdecimal() and len(text) == 1):
        raise click.BadParameter("write a number from 0 to 9, or none to keep rules whole.")
    return {"markov": None if text == "none" else int(text)}


@click.command("train")
@trees_argument
@click.option(
    "--plain", is_flag=True, help="Only count rules and words. The next five options are then off unless given."
)
@click.option("--parent/--no-parent", default=None, help="Mark each phrase with its parent: NP[parent=S].")
@click.option("--splits/--no-splits", default=None, help="Mark telling words and first children: IN[word=of].")
@click.option(
    "--markov",
    "order",
    metavar="N|none",
    callback=_read_order,
    help=f"Break long rules up, so that a child depends on N sisters.  [default: {DEFAULT.markov}]",
)
@click.option("--shapes/--no-shapes", default=None, help="Guess unknown words from their capitals and endings.")
@click.option("--fallback/--no-fallback", default=None, help="Let any sentence parse, at worst as a row of pieces.")
@options.output_options("yaml")
@options.encoding_option
@options.limit_option
def command(
    trees: tuple[str, ...],
    plain: bool,
    order: dict[str, int | None],
    output: Output,
    encoding: str | None,
    limits: Limits,
    **switches: bool | None,
) -> int:
    """Learn a weighted grammar from files or folders of trees in Penn brackets.

    \b
        pcyk train treebank -o learned.yaml
        pcyk train my-trees/ --plain --parent -o learned.yaml

    `treebank` is a small one that comes with pcyk.
    """
    chosen = {name: value for name, value in switches.items() if value is not None} | order
    settings = dataclasses.replace(PLAIN if plain else DEFAULT, **chosen)  # type: ignore[arg-type]
    treebank = load_trees(trees, output, encoding, limits)
    grammar = train(treebank.trees, settings)
    output.write(write_yaml(grammar, comment=grammar_header(treebank, settings)))
    note(training_summary(treebank, grammar))
    return 0
