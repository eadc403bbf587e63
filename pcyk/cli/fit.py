"""`pcyk fit`."""

import sys
from pathlib import Path

import click

from pcyk.api.answer import as_bytes
from pcyk.api.answers.fit import MOST_ROUNDS, FitAnswer, read_examples
from pcyk.cli import options
from pcyk.cli.help import Command, WholeNumber
from pcyk.cli.lines import column_option
from pcyk.cli.options import GrammarSource
from pcyk.cli.output import Output, note
from pcyk.cli.paths import many_files, refuse_to_feed_back, refuse_to_overwrite, with_home
from pcyk.grammar.model import Tokenization


@click.command("fit", cls=Command)
@options.grammar_options
@click.argument("corpus", nargs=-1, required=True, callback=many_files)
@click.option(
    "--rounds",
    metavar="N",
    type=WholeNumber(1),
    help=f"How many rounds.  [default: until the weights settle, at most {MOST_ROUNDS}]",
)
@click.option(
    "--prior",
    metavar="N",
    type=click.FloatRange(min=0),
    default=1.0,
    help="The written weights count as N uses of each category; 0 is the textbook method.  [default: 1]",
)
@click.option("-o", "--output", "path", metavar="FILE", type=with_home, help="Save the grammar with its new weights.")
@click.option(
    "--format",
    metavar="NAME",
    type=click.Choice(FitAnswer.formats),
    default="text",
    help=f"Of the report: {options.formats_help(FitAnswer.formats)}",
)
@column_option
@options.jobs_option
@options.tokenize_option
def command(
    source: GrammarSource,
    corpus: tuple[str, ...],
    rounds: int | None,
    prior: float,
    path: str | None,
    format: str,
    column: str | None,
    jobs: int,
    tokenize: Tokenization | None,
) -> int:
    """Learn a grammar's weights from sentences, by inside-outside.

    \b
        pcyk fit telescope sentences.txt -o fitted.yaml

    CORPUS has one sentence a line, or is a file or folder of trees. Brackets say which reading was meant:

    \b
        I saw [the man with the telescope]
    """
    if [source.name, *corpus].count("-") > 1:
        raise click.UsageError("The grammar and the corpus cannot both come from standard input.")
    file = None if path in (None, "-") else Path(str(path))
    _protect(file, [source.name, *source.lexicon, *corpus])
    examples = read_examples(source.load()._engine, list(map(Path, corpus)), tokenize, source.encoding, column)
    _protect(file, list(map(str, examples.files)))
    if file and not file.parent.is_dir():  # before the long wait
        raise click.UsageError(f"There is no folder {file.parent}. Make it first, or save somewhere else.")
    answer = FitAnswer(examples, rounds, prior, jobs, progress=True)
    output = Output(format)
    if path == "-":
        output.stream([as_bytes(answer.text)])
        print(*answer.pieces(format, output.screen._replace(colour=False)), sep="", end="", file=sys.stderr)
        notes = [*answer.notes, *answer.notes_on_text()]
    else:
        notes = answer.write_grammar(file) if file else ["Nothing was saved. To keep these weights, add -o FILE."]
        output.show(answer)
    for message in notes:
        note(message)
    return 0


def _protect(file: Path | None, inputs: list[str]) -> None:
    refuse_to_feed_back(inputs)
    if file:
        refuse_to_overwrite(str(file), inputs)
