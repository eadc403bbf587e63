"""`pcyk parse`."""

import click

from pcyk.api.answer import PICTURES
from pcyk.api.answers.parse import ParseAnswer
from pcyk.api.arguments import known_triangles
from pcyk.api.forest import DEFAULT_K
from pcyk.cli import options
from pcyk.cli.help import Command, WholeNumber
from pcyk.cli.lines import check_sentence_or_input, column_option, show_lines
from pcyk.cli.options import GrammarSource
from pcyk.cli.output import Output
from pcyk.cli.paths import one_file
from pcyk.grammar.model import Tokenization

_CLEAN_FORMATS = ("text", "brackets", "square", *PICTURES)


@click.command("parse", cls=Command)
@options.grammar_options
@options.sentence_argument(required=False)
@click.option("-k", metavar="N", type=WholeNumber(1), help=f"List the N best readings.  [default: {DEFAULT_K}]")
@click.option("--all", "list_all", is_flag=True, help="List every reading, best first.")
@options.features_option
@click.option("--meanings", is_flag=True, help="Show the formula at every node.")
@options.triangles_option
@click.option("--clean", is_flag=True, help="Draw one tree with no captions or boxes, for a handout.")
@click.option("--reading", metavar="N", type=WholeNumber(1), help="As --clean, but draw the Nth best reading.")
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
    triangles: tuple[str, ...],
    clean: bool,
    reading: int | None,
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
    if clean or reading:
        if input_file or list_all or meanings or (k or 1) > 1:
            raise click.UsageError(
                "--clean draws one tree alone. Choose it with --reading N, and drop -k, --all, --meanings and --input."
            )
        if output.format not in _CLEAN_FORMATS:
            raise click.UsageError(f"--clean draws a tree, and does not write {output.format}.")
        forest = source.parser(sentence, tokenize, cnf=cnf).parse(sentence or "")
        return output.show(forest.draw(reading or 1, features=features, triangles=triangles))
    if triangles and output.format not in ("text", *PICTURES):
        raise click.UsageError("--triangles folds drawn trees. For one in brackets, add --clean --format square.")
    parser, k = source.parser(sentence, tokenize, cnf=cnf), None if list_all else k or DEFAULT_K
    if input_file is not None:
        folded = known_triangles(triangles, parser.grammar._written)
        settings = {"k": k, "features": features, "meanings": meanings, "triangles": folded}
        return show_lines(parser, ParseAnswer, input_file, column, source, jobs, output, **settings)
    return output.show(
        parser.parse(sentence or "").readings(k, features=features, meanings=meanings, triangles=triangles)
    )
