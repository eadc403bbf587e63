"""`pcyk test`."""

from collections.abc import Iterator

import click

from pcyk.cli import options
from pcyk.cli.options import GrammarSource
from pcyk.cli.output import Output, note, with_progress
from pcyk.grammar.model import Tokenization
from pcyk.topics.corpus.cases import load_corpus, run_case
from pcyk.topics.corpus.wording import failure_text, passed_text, results_json


@click.command("test")
@options.grammar_options
@click.argument("corpus")
@options.output_options("text", "json")
@options.tokenize_option
def command(source: GrammarSource, corpus: str, output: Output, tokenize: Tokenization | None) -> int:
    """Mark a grammar against a list of sentences, and explain each failure.

    CORPUS is a file, or the name of one that comes with pcyk: pcyk test english starred. Its lines are like these:

    \b
        the dog barks              # must parse
        * the dog bark             # must not parse
        2 : I saw her duck         # must have exactly 2 trees
    """
    if corpus == source.name == "-":
        raise click.UsageError("The grammar and the corpus cannot both come from standard input.")
    engine = source.engine()
    loaded = load_corpus(corpus, engine, tokenize, source.encoding)
    if loaded.note:
        note(loaded.note)
    results = [run_case(engine, case, tokenize) for case in with_progress(loaded.cases, "sentences", len(loaded.cases))]

    def pieces() -> Iterator[str]:
        yield from (failure_text(result, output.screen) + "\n" for result in results if not result.passed)
        yield passed_text(results, output.screen)

    if output.format == "json":
        output.write_json(results_json(loaded, results))
    else:
        output.stream(pieces())
    return 0 if all(result.passed for result in results) else 1
