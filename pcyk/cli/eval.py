"""`pcyk eval`."""

import click

from pcyk.cli import options
from pcyk.cli.options import GrammarSource
from pcyk.cli.output import Output, note, with_progress
from pcyk.cli.trees import load_trees, trees_argument
from pcyk.engine.batch import map_in_order
from pcyk.errors import InputError, Problem
from pcyk.topics.treebank.scoring import add_scores, score_sentence
from pcyk.topics.treebank.wording import score_json, score_notes, score_text


@click.command("eval")
@options.grammar_options
@trees_argument
@click.option(
    "--max-length",
    metavar="N",
    type=click.IntRange(min=1),
    help="Score only sentences of at most N words, punctuation included.",
)
@options.jobs_option
@options.output_options("text", "json")
def command(source: GrammarSource, trees: tuple[str, ...], max_length: int | None, jobs: int, output: Output) -> int:
    """Parse the words of a treebank's trees, and score the best parses against the trees.

    \b
        pcyk eval learned.yaml test-trees/ --max-length 40
    """
    if source.name == "-" and "-" in trees:
        raise click.UsageError("The grammar and the trees cannot both come from standard input.")
    engine = source.engine()
    all_trees = load_trees(trees, output, source.encoding, source.limits).trees
    gold = [tree for tree in all_trees if max_length is None or tree.end <= max_length]
    if not gold:
        remedy = f"Give --max-length at least {min(tree.end for tree in all_trees)}, or leave it out."
        raise InputError(Problem("Every sentence is longer than --max-length allows.", remedy))
    # Longest first, so that a sentence too long for the memory is refused at once, not after an hour.
    gold.sort(key=lambda tree: -tree.end)
    score = add_scores(with_progress(map_in_order(score_sentence, engine, gold, jobs), "sentences", len(gold)))
    for message in score_notes(score):
        note(message)
    too_long = len(all_trees) - len(gold)
    if output.format == "json":
        output.write_json(score_json(score, too_long))
    else:
        output.write(score_text(score, too_long))
    return 0
