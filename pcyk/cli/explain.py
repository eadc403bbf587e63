"""`pcyk explain`."""

import click

from pcyk.cli import options
from pcyk.cli.options import GrammarSource
from pcyk.cli.output import Output
from pcyk.grammar.model import Tokenization
from pcyk.topics.ambiguity.choices import Explanation
from pcyk.topics.ambiguity.wording import explanation_json, explanation_text
from pcyk.topics.no_parse.diagnosis import diagnose
from pcyk.topics.no_parse.wording import diagnosis_json, diagnosis_text
from pcyk.topics.readings.wording import sentence_json


@click.command("explain")
@options.grammar_options
@options.sentence_argument()
@click.option("--all", "everything", is_flag=True, help="Show every point and option, not one screenful.")
@options.output_options("text", "json")
@options.tokenize_option
def command(
    source: GrammarSource, sentence: str, everything: bool, output: Output, tokenize: Tokenization | None
) -> int:
    """Say where a sentence is ambiguous: what attaches where, and which words have several classes.

    \b
        pcyk explain english "I saw her duck with the telescope"
    """
    engine = source.engine()
    forest = options.parse_with_notes(engine, sentence, tokenize)
    if not forest.has_parse:
        diagnosis = diagnose(engine, forest)
        if output.format == "json":
            output.write_json(
                sentence_json(forest) | {"constituents": [], "choices": [], "no_parse": diagnosis_json(diagnosis)}
            )
        else:
            output.write(diagnosis_text(diagnosis, output.screen))
        return 1
    if output.format == "json":
        output.write_json(explanation_json(Explanation(forest)))
    else:
        output.write(explanation_text(Explanation(forest), output.screen, everything))
    return 0
