"""The TREES argument of `pcyk train` and `pcyk eval`."""

import click

from pcyk.cli.options import refuse_to_overwrite
from pcyk.cli.output import Output, note
from pcyk.limits import Limits
from pcyk.topics.treebank.reading import Treebank, read_treebank
from pcyk.topics.treebank.wording import skipped_files

trees_argument = click.argument("trees", nargs=-1, required=True)


def load_trees(names: tuple[str, ...], output: Output, encoding: str | None, limits: Limits) -> Treebank:
    treebank = read_treebank(names, encoding=encoding, limits=limits)
    if output.path:
        refuse_to_overwrite(str(output.path), treebank.files + treebank.skipped)
    if treebank.skipped:
        note(skipped_files(treebank.skipped))
    return treebank
