"""`pcyk surprisal`."""

import click

from pcyk.cli import options
from pcyk.cli.options import GrammarSource
from pcyk.cli.output import Output
from pcyk.grammar.model import Tokenization
from pcyk.render.surprisal import surprisal_json, surprisal_text
from pcyk.teaching.surprisal import surprisal


@click.command("surprisal")
@options.grammar_options
@options.sentence_argument()
@options.output_options("text", "json")
@options.tokenize_option
def command(source: GrammarSource, sentence: str, output: Output, tokenize: Tokenization | None) -> int:
    """Show how unexpected each word is, in bits."""
    engine = source.engine()
    data = surprisal(engine, options.parse_with_notes(engine, sentence, tokenize))
    if output.format == "json":
        output.write_json(surprisal_json(data))
    else:
        output.write(surprisal_text(data, output.screen))
    return 0 if data.has_parse else 1
