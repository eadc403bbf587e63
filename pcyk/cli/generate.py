"""`pcyk generate`."""

import click

from pcyk.api.answers.generate import DEFAULT_MAX_LENGTH, GenerateAnswer
from pcyk.cli import options
from pcyk.cli.help import Command, WholeNumber
from pcyk.cli.options import GrammarSource
from pcyk.cli.output import Output


@click.command("generate", cls=Command)
@options.grammar_options
@click.option("-n", "number", metavar="N", type=WholeNumber(0), default=10, help="How many.  [default: 10]")
@click.option("--seed", metavar="N", type=int, help="Any whole number; the same one gives the same sentences.")
@click.option(
    "--max-length",
    metavar="N",
    type=WholeNumber(0),
    help=f"At most N words in a sentence.  [default: {DEFAULT_MAX_LENGTH}]",
)
@click.option("--trees", "with_trees", is_flag=True, help="Show the tree that each sentence was made with.")
@options.features_option
@options.output_options(*GenerateAnswer.formats)
def command(
    source: GrammarSource,
    number: int,
    seed: int | None,
    max_length: int | None,
    with_trees: bool,
    features: bool,
    output: Output,
) -> int:
    """Make up sentences with a grammar, each as often as its weight says. Odd ones show what the grammar lets through.

    \b
        pcyk generate english -n 5 --max-length 8
        pcyk generate my-grammar.yaml --seed 1 --trees
    """
    grammar = source.load()
    return output.show(grammar.generate(number, seed=seed, max_length=max_length, trees=with_trees, features=features))
