"""`pcyk explain`."""

import click

from pcyk.api.answers.explain import ExplainAnswer
from pcyk.api.parser import Parser
from pcyk.cli import options
from pcyk.cli.help import Command
from pcyk.cli.options import GrammarSource
from pcyk.cli.output import Output
from pcyk.grammar.model import Tokenization


@click.command("explain", cls=Command)
@options.grammar_options
@options.sentence_argument()
@click.option("--all", "everything", is_flag=True, help="Show every point and option, not one screenful.")
@options.output_options(*ExplainAnswer.formats)
@options.tokenize_option
def command(
    source: GrammarSource, sentence: str, everything: bool, output: Output, tokenize: Tokenization | None
) -> int:
    """Say where a sentence is ambiguous: what attaches where, and which words have several classes.

    \b
        pcyk explain english "I saw her duck with the telescope"
    """
    return output.show(Parser(source.load(), tokenize=tokenize).parse(sentence).ambiguities(all=everything))
