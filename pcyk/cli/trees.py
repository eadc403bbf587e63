"""The TREES argument of `pcyk train` and `pcyk eval`."""

import click

from pcyk.api.treebank import Treebank, load_trees
from pcyk.cli.output import Output
from pcyk.cli.paths import many_files, refuse_to_overwrite
from pcyk.limits import Limits

trees_argument = click.argument("trees", nargs=-1, required=True, callback=many_files)
skip_bad_option = click.option("--skip-bad", is_flag=True, help="Go on without malformed trees, and count them.")


def trees_to_read(
    names: tuple[str, ...], output: Output, encoding: str | None, limits: Limits, skip_bad: bool
) -> Treebank:
    treebank = load_trees(names, encoding, limits, skip_bad)
    if output.path:
        refuse_to_overwrite(str(output.path), treebank.files + treebank.skipped)
    return treebank
