"""The TREE argument of `pcyk draw` and `pcyk mark`."""

import os

import click

from pcyk.cli.options import joined_words, protect
from pcyk.cli.paths import with_home
from pcyk.files import read_text
from pcyk.limits import Limits

tree_argument = click.argument(
    "tree", nargs=-1, metavar="[TREE]", callback=lambda context, parameter, words: joined_words(words)
)


def tree_text(tree: str, encoding: str | None, limits: Limits) -> str:
    """The brackets themselves, or those in the file that it names."""
    looks_like_a_file = not set(tree) & set("[]() ") and "." in tree
    if tree == "-" or looks_like_a_file or os.path.isfile(with_home(tree)):  # noqa: PTH113 - Path raises on a long name
        protect([with_home(tree)])
        return read_text(with_home(tree), encoding=encoding, limits=limits)
    return tree
