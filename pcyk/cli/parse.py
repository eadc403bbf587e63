"""`pcyk parse`."""

import click

from pcyk.api.answers.parse import ParseAnswer
from pcyk.api.forest import DEFAULT_K
from pcyk.api.parser import Parser
from pcyk.cli import options
from pcyk.cli.lines import check_sentence_or_input, column_option, show_lines
from pcyk.cli.options import GrammarSource
from pcyk.cli.output import Output
from pcyk.cli.paths import one_file
from pcyk.grammar.model import Tokenization


@click.command("parse")
@options.grammar_options
@options.sentence_argument(required=False)
@click.option("-k", metavar="N", type=click.IntRange(min=1), help=f"List the N best readings.  [default: {DEFAULT_K}]")
@click.option("--all", "list_all", is_flag=True, help="List every reading, best first.")
@options.features_option
@click.option("--meanings", is_flag=True, help="Show the formula at every node.")
@options.cnf_option
@click.option(
    "--input", "input_file", metavar="FILE", type=one_file, help="Parse each line of a file; - is standard input."
)
@column_option
@options.jobs_option
@options.output_options(*ParseAnswer.formats)
@options.tokenize_option
def command(
    source: GrammarSource,
    sentence: str | None,
    k: int | None,
    list_all: bool,
    features: bool,
    meanings: bool,
    cnf: bool,
    input_file: str | None,
    column: str | None,
    jobs: int,
    output: Output,
    tokenize: Tokenization | None,
) -> int:
    """Count a sentence's readings and draw the best ones, or say why it has none.

    \b
        pcyk parse english "I saw the man with the telescope"
        pcyk parse english "I saw [NP the man with the telescope]" -o tree.png
        pcyk parse my-grammar.yaml --input sentences.txt --format json
    """
    check_sentence_or_input(source, sentence, input_file, column, output)
    if k and list_all:
        raise click.UsageError("Give either -k or --all.")
    parser, k = Parser(source.load(cnf=cnf), tokenize=tokenize), None if list_all else k or DEFAULT_K
    if input_file is not None:
        return show_lines(
            parser, ParseAnswer, input_file, column, source, jobs, output, k=k, features=features, meanings=meanings
        )
    return output.show(parser.parse(sentence or "").readings(k, features=features, meanings=meanings))
