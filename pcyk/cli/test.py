"""`pcyk test`."""

import click

from pcyk.api.answers.test import CorpusAnswer
from pcyk.cli import options
from pcyk.cli.help import Command
from pcyk.cli.lines import column_option
from pcyk.cli.options import GrammarSource
from pcyk.cli.output import Output
from pcyk.cli.paths import one_file
from pcyk.grammar.model import Tokenization


@click.command("test", cls=Command)
@options.grammar_options
@click.argument("corpus", type=one_file)
@click.option("--summary", is_flag=True, help="Give only the score, which is quicker.")
@column_option
@options.jobs_option
@options.output_options(*CorpusAnswer.formats)
@options.tokenize_option
def command(
    source: GrammarSource,
    corpus: str,
    summary: bool,
    column: str | None,
    jobs: int,
    output: Output,
    tokenize: Tokenization | None,
) -> int:
    """Mark a grammar against a list of sentences, and explain each failure.

    CORPUS is a file, or the name of one that comes with pcyk: pcyk test english starred. Its lines are like these:

    \b
        the dog barks              # must parse
        * the dog bark             # must not parse
        2 : I saw her duck         # must have exactly 2 trees
    """
    if corpus == source.name == "-":
        raise click.UsageError("The grammar and the corpus cannot both come from standard input.")
    return output.show(
        source.load().test(
            corpus,
            tokenize=tokenize,
            encoding=source.encoding,
            jobs=jobs,
            progress=True,
            column=column,
            summary=summary,
        )
    )
