"""`pcyk cnf`."""

import click

from pcyk.api.answers.cnf import STEPS, CnfAnswer
from pcyk.cli import options
from pcyk.cli.help import Command
from pcyk.cli.options import GrammarSource
from pcyk.cli.output import Output


@click.command("cnf", cls=Command)
@options.grammar_options
@click.option("--steps", is_flag=True, help="Show what each step finds, adds and removes.")
@click.option("--order", metavar="STEP,STEP,...", help=f"Take these steps, in this order: any of {', '.join(STEPS)}.")
@click.option("--sentence", metavar="TEXT", help="Convert only the rules that this sentence's trees show.")
@options.output_options(*CnfAnswer.formats)
def command(source: GrammarSource, steps: bool, order: str | None, sentence: str | None, output: Output) -> int:
    """Print a grammar in Chomsky normal form, which gives every sentence the same probability.

    \b
        pcyk cnf telescope -o normal.yaml
        pcyk cnf parens --steps
        pcyk cnf parens --order unit,empty,words,binarize
        pcyk cnf english --sentence "I saw her duck" --steps
    """
    return output.show(source.load().cnf(steps=steps, order=order, sentence=sentence))
