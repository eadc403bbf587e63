"""`pcyk draw`."""

import click

from pcyk.api.answers.draw import DrawAnswer, draw
from pcyk.cli import options
from pcyk.cli.help import Command
from pcyk.cli.output import Output
from pcyk.cli.typed_tree import tree_argument, tree_text
from pcyk.limits import Limits


@click.command("draw", cls=Command)
@tree_argument
@options.triangles_option
@options.output_options(*DrawAnswer.formats)
@options.encoding_option
@options.limit_option
def command(tree: str | None, triangles: tuple[str, ...], output: Output, encoding: str | None, limits: Limits) -> int:
    """Draw a tree, with no grammar. TREE is in brackets, or is a file that holds them.

    [^DP the old king] is a triangle, DP_1 has a subscript, and t_1 gets an arrow to the phrase with its index.

    \b
        pcyk draw "[CP [^DP_1 which book] [TP [^DP she] [VP [V read] t_1]]]" -o tree.png
    """
    if tree is None:
        raise click.UsageError('Give a tree in quotes, as in: pcyk draw "[S [NP owls] [VP hoot]]"')
    return output.show(draw(tree_text(tree, encoding, limits), triangles=triangles))
