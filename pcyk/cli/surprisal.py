"""`pcyk surprisal`."""

import click

from pcyk.api.answers.surprisal import SurprisalAnswer
from pcyk.api.parser import Parser
from pcyk.cli import options
from pcyk.cli.help import Command
from pcyk.cli.lines import check_sentence_or_input, column_option, show_lines
from pcyk.cli.options import GrammarSource
from pcyk.cli.output import Output
from pcyk.cli.paths import one_file
from pcyk.grammar.model import Tokenization


@click.command("surprisal", cls=Command)
@options.grammar_options
@options.sentence_argument(required=False)
@click.option(
    "--input", "input_file", metavar="FILE", type=one_file, help="Measure each line of a file; - is standard input."
)
@column_option
@options.jobs_option
@options.output_options(*SurprisalAnswer.formats)
@options.tokenize_option
def command(
    source: GrammarSource,
    sentence: str | None,
    input_file: str | None,
    column: str | None,
    jobs: int,
    output: Output,
    tokenize: Tokenization | None,
) -> int:
    """Show how unexpected each word is after the words before it. Each bit halves the probability.

    \b
        pcyk surprisal english "the horse raced past the barn fell"
        pcyk surprisal english "the horse raced past the barn fell" -o plot.png
        pcyk surprisal english --input sentences.txt -o table.csv
    """
    check_sentence_or_input(source, sentence, input_file, column, output)
    parser = Parser(source.load(), tokenize=tokenize)
    if input_file is not None:
        return show_lines(parser, SurprisalAnswer, input_file, column, source, jobs, output)
    return output.show(parser.parse(sentence or "").surprisal())
