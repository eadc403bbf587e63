"""`pcyk eval`."""

import click

from pcyk.api.treebank import EvalAnswer, evaluate
from pcyk.cli import options
from pcyk.cli.help import Command, WholeNumber
from pcyk.cli.options import GrammarSource
from pcyk.cli.output import Output
from pcyk.cli.trees import skip_bad_option, trees_argument, trees_to_read


@click.command("eval", cls=Command)
@options.grammar_options
@trees_argument
@click.option(
    "--max-length",
    metavar="N",
    type=WholeNumber(1),
    help="Score only sentences of at most N words, punctuation included.",
)
@skip_bad_option
@options.jobs_option
@options.output_options(*EvalAnswer.formats)
def command(
    source: GrammarSource, trees: tuple[str, ...], max_length: int | None, skip_bad: bool, jobs: int, output: Output
) -> int:
    """Parse the words of a treebank's trees, and score the best parses against the trees.

    \b
        pcyk eval learned.yaml test-trees/ --max-length 40
    """
    if source.name == "-" and "-" in trees:
        raise click.UsageError("The grammar and the trees cannot both come from standard input.")
    grammar, treebank = source.load(), trees_to_read(trees, output, source.encoding, source.limits, skip_bad)
    return output.show(evaluate(grammar, treebank, max_length=max_length, jobs=jobs, progress=True))
