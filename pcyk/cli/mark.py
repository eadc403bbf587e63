"""`pcyk mark`."""

import click

from pcyk.api.answers.mark import MarkAnswer
from pcyk.api.parser import Parser
from pcyk.cli import options
from pcyk.cli.help import Command
from pcyk.cli.lines import check_column, show_lines
from pcyk.cli.options import GrammarSource
from pcyk.cli.output import Output
from pcyk.cli.paths import one_file
from pcyk.cli.typed_tree import tree_argument, tree_text
from pcyk.grammar.model import Tokenization


@click.command("mark", cls=Command)
@options.grammar_options
@tree_argument
@click.option("--input", "input_file", metavar="FILE", type=one_file, help="Mark each line, or each row of a table.")
@click.option("--column", metavar="NAME", help="The column of a CSV or TSV file that holds the trees.  [default: tree]")
@options.jobs_option
@options.output_options(*MarkAnswer.formats)
@options.tokenize_option
def command(
    source: GrammarSource,
    tree: str | None,
    input_file: str | None,
    column: str | None,
    jobs: int,
    output: Output,
    tokenize: Tokenization | None,
) -> int:
    """Say which reading a tree is, or what is wrong with it. TREE is in brackets, or is a file that holds them.

    \b
        pcyk mark telescope "[S [NP [Pron I]] [V saw] [^NP the man]]"
        pcyk mark english --input answers.csv -o marks.csv
    """
    if (tree is None) == (input_file is None):
        example = 'pcyk mark telescope "[S [^NP I] [^VP saw the man]]"'
        raise click.UsageError(f"Give a grammar and either a tree or --input FILE: {example}")
    check_column(column, input_file)
    if source.name == "-" and "-" in (tree, input_file):
        raise click.UsageError("The grammar and the trees cannot both come from standard input.")
    grammar = source.load()
    if input_file is not None:
        return show_lines(Parser(grammar, tokenize=tokenize), MarkAnswer, input_file, column, source, jobs, output)
    return output.show(grammar.mark(tree_text(tree or "", source.encoding, source.limits), tokenize=tokenize))
