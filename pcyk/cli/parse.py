"""`pcyk parse`."""

from collections.abc import Iterable, Iterator

import click

from pcyk.cli import options
from pcyk.cli.answers import Line, Request
from pcyk.cli.options import GrammarSource
from pcyk.cli.output import PICTURES, Output, note, report_error, with_progress
from pcyk.engine.batch import map_in_order
from pcyk.engine.parser import Engine
from pcyk.grammar.model import Tokenization

DEFAULT_K = 5


@click.command("parse")
@options.grammar_options
@options.sentence_argument(required=False)
@click.option("-k", metavar="N", type=click.IntRange(min=1), help=f"List the N best readings.  [default: {DEFAULT_K}]")
@click.option("--all", "list_all", is_flag=True, help="List every reading, best first.")
@options.features_option
@options.cnf_option
@click.option("--input", "input_file", metavar="FILE", help="Parse each line of a file; - is standard input.")
@options.jobs_option
@options.output_options("text", "brackets", "square", "json", *PICTURES)
@options.tokenize_option
def command(
    source: GrammarSource,
    sentence: str | None,
    k: int | None,
    list_all: bool,
    features: bool,
    cnf: bool,
    input_file: str | None,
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
    options.check_sentence_or_input(source, sentence, input_file, output)
    if k and list_all:
        raise click.UsageError("Give either -k or --all.")
    engine = source.engine(cnf)
    request = Request(output.format, None if list_all else k or DEFAULT_K, features, tokenize, output.screen)
    if input_file is not None:
        lines = options.input_lines(input_file, source)
        return _parse_lines(request, engine, lines, jobs, output)
    answer = request.answer(engine, sentence or "")
    for message in answer.notes:
        note(message)
    if answer.pieces:
        output.stream(answer.pieces)
    return answer.status


def _parse_lines(request: Request, engine: Engine, lines: Iterable[Line], jobs: int, output: Output) -> int:
    answers = map_in_order(request.answer_line if jobs == 1 else request.answer_line_whole, engine, lines, jobs)
    status = 0

    def pieces() -> Iterator[str | bytes]:
        nonlocal status
        # Results that scroll past on the terminal are their own sign of progress.
        shown = answers if output.is_terminal else with_progress(answers, "sentences")
        for index, (number, answer) in enumerate(shown):
            status = max(status, answer.status)
            for message in answer.notes:
                note(f"line {number}: {message}")
            if answer.error:
                report_error(answer.error)
            elif index and output.format == "text":
                yield "\n"
            yield from answer.pieces

    output.stream(pieces())
    return status
