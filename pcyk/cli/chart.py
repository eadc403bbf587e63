"""`pcyk chart`."""

import click

from pcyk.api.answers.chart import ChartAnswer
from pcyk.cli import options
from pcyk.cli.help import Command
from pcyk.cli.options import GrammarSource
from pcyk.cli.output import Output
from pcyk.grammar.model import Tokenization


@click.command("chart", cls=Command)
@options.grammar_options
@options.sentence_argument()
@click.option("--steps", is_flag=True, help="Tell how each cell is filled, split by split.")
@click.option(
    "--cell", metavar="I J", type=(int, int), help="Open the cell from gap I to gap J; 0 1 is the first word."
)
@click.option("--blank", is_flag=True, help="Leave the cells empty, for a worksheet.")
@click.option("--plain", is_flag=True, help="Leave out helpers and gaps, as a student would.")
@options.cnf_option
@options.features_option
@options.output_options(*ChartAnswer.formats)
@options.tokenize_option
def command(
    source: GrammarSource,
    sentence: str,
    steps: bool,
    cell: tuple[int, int] | None,
    blank: bool,
    plain: bool,
    cnf: bool,
    features: bool,
    output: Output,
    tokenize: Tokenization | None,
) -> int:
    """Show the CYK table: the categories that cover each stretch of a sentence, and how they are built.

    \b
        pcyk chart hopcroft baaba
        pcyk chart astronomers "astronomers saw stars with ears" --cell 1 5
        pcyk chart english "I saw her duck" --plain
        pcyk chart hopcroft baaba --blank -o worksheet.tex
    """
    forest = source.parser(sentence, tokenize, cnf=cnf).parse(sentence)
    return output.show(forest.chart(steps=steps, cell=cell, blank=blank, features=features, plain=plain))
