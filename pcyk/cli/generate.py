"""`pcyk generate`."""

from collections.abc import Iterator

import click

from pcyk.cli import options
from pcyk.cli.options import GrammarSource
from pcyk.cli.output import Output, json_text, note
from pcyk.draw.labels import full_label, plain_label
from pcyk.draw.terminal import paint, printable
from pcyk.draw.text_tree import draw_tree
from pcyk.draw.tree_notation import penn
from pcyk.topics.generate.sampling import DEFAULT_MAX_LENGTH, Generator, Sample

DIVERGES = (
    "The weights of this grammar's sentences add up without limit, so long sentences are favoured."
    " For shorter ones, lower --max-length or the weights of the recursive rules."
)
RESCALED = (
    "A cycle over the same words makes some sentences' weights infinite,"
    " so each category's weights were scaled down to sum to less than 1."
)


@click.command("generate")
@options.grammar_options
@click.option("-n", "number", metavar="N", type=click.IntRange(min=0), default=10, help="How many.  [default: 10]")
@click.option("--seed", metavar="N", type=int, help="Any whole number; the same one gives the same sentences.")
@click.option(
    "--max-length",
    metavar="N",
    type=click.IntRange(min=0),
    help=f"At most N words in a sentence.  [default: {DEFAULT_MAX_LENGTH}]",
)
@click.option("--trees", "with_trees", is_flag=True, help="Show the tree that each sentence was made with.")
@options.features_option
@options.output_options("text", "brackets", "json")
def command(
    source: GrammarSource,
    number: int,
    seed: int | None,
    max_length: int | None,
    with_trees: bool,
    features: bool,
    output: Output,
) -> int:
    """Make up sentences with a grammar, each as often as its weight says. Odd ones show what the grammar lets through.

    \b
        pcyk generate english -n 5 --max-length 8
        pcyk generate my-grammar.yaml --seed 1 --trees
    """
    engine = source.engine()
    generator = Generator(engine, max_length)
    if generator.rescaled or generator.diverges:
        note(RESCALED if generator.rescaled else DIVERGES)
    label, screen = full_label if features else plain_label, output.screen
    separator = "" if engine.grammar.tokenize == "chars" else " "
    empty = "ε" if screen.unicode else "(empty)"

    def lines(sample: Sample, is_first: bool) -> Iterator[str]:
        text, tree = separator.join(sample.tokens), sample.tree
        if output.format == "json":
            extra = {"tree": penn(tree, label)} if tree else {}
            yield json_text({"sentence": text, "tokens": sample.tokens, **extra})
        elif tree is None:
            # Another program would take ε for a word.
            yield printable(text) or (paint(empty, "dim", screen.colour) if output.is_terminal else "")
        elif output.format == "brackets":
            yield printable(penn(tree, label))
        else:
            yield ("" if is_first else "\n") + paint(printable(text) or empty, "bold", screen.colour)
            yield draw_tree(tree, width=screen.width, label=label, colour=screen.colour, unicode=screen.unicode)

    samples = generator.samples(seed, trees=with_trees or features or output.format == "brackets")
    output.stream(
        line + "\n" for index, sample in zip(range(number), samples, strict=False) for line in lines(sample, not index)
    )
    return 0
