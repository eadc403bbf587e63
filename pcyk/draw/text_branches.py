"""A tree's labels and branches on a grid of characters.

It looks as NLTK's `pretty_print` does, which students know. Loading NLTK would add a third to a sentence's time.
"""

from collections import defaultdict
from dataclasses import dataclass, field
from itertools import accumulate

NARROWEST_COLUMN = 3


@dataclass(eq=False)
class Twig:
    """A label, or a leaf. Leaves stand in every other column of the grid, which leaves one for a fork between them."""

    text: str
    width: int  # terminal columns, whatever the text's length
    children: list["Twig"] = field(default_factory=list)
    height: int = 0
    column: int = 0
    leaf_columns: tuple[int, int] = (0, 0)  # the first and the last
    left: int = 0  # the terminal column where its text begins


def draw_branches(twigs: list[Twig], unicode: bool) -> tuple[list[str], int]:
    """The lines, and their width. `twigs` has children before their parents, and leaves in order."""
    _place(twigs)
    widths: dict[int, int] = {}
    for twig in sorted(twigs, key=lambda twig: twig.column):
        widths[twig.column] = max(widths.get(twig.column, NARROWEST_COLUMN), twig.width)
    edges = dict(zip(widths, accumulate((width + 1 for width in widths.values()), initial=0), strict=False))
    for twig in twigs:
        room = widths[twig.column]
        twig.left = edges[twig.column] + ("x" * twig.width).center(room).index("x")
    margin = min(twig.left for twig in twigs)
    stems = {column: edge + (widths[column] - 1) // 2 - margin for column, edge in edges.items()}

    # By how far a line is above the leaves: what begins at each place, with its width.
    lines: defaultdict[int, dict[int, tuple[str, int]]] = defaultdict(dict)
    for twig in twigs:
        twig.left -= margin
        lines[2 * twig.height][twig.left] = twig.text, twig.width
        for child in twig.children:
            for line in range(2 * child.height + 1, 2 * twig.height - 1):
                lines[line][stems[child.column]] = "│" if unicode else "|", 1
        if places := [stems[child.column] for child in twig.children]:
            fork = _fork(places, stems[twig.column], unicode)
            lines[2 * twig.height - 1][places[0]] = fork, len(fork)
    written = [_line(lines[line]) for line in sorted(lines, reverse=True)]
    return written, max(twig.left + twig.width for twig in twigs)


def _place(twigs: list[Twig]) -> None:
    leaves = 0
    for twig in twigs:
        if not twig.children:
            twig.column, leaves = 2 * leaves, leaves + 1
            twig.leaf_columns = twig.column, twig.column
            continue
        columns = [child.column for child in twig.children]
        twig.height = 1 + max(child.height for child in twig.children)
        twig.leaf_columns = twig.children[0].leaf_columns[0], twig.children[-1].leaf_columns[1]
        first, last, middle = columns[0], columns[-1], sum(twig.leaf_columns) // 2
        if not first < middle < last:
            middle = sum(columns) // len(columns)
        if last - first > 4 and middle % 2:  # a wide fork has a leaf's column to stand in, and needs none of its own
            middle += -1 if middle - 1 > first else 1
        twig.column = middle


def _fork(children: list[int], parent: int, unicode: bool) -> str:
    if len(children) == 1:
        return "│" if unicode else "|"
    bar, left, right, down, up, both = "─┌┐┬┴┼" if unicode else "_  _||"
    marks = dict.fromkeys(children, down) | {children[0]: left, children[-1]: right}
    marks[parent] = both if parent in marks else up
    return "".join(marks.get(place, bar) for place in range(children[0], children[-1] + 1))


def _line(pieces: dict[int, tuple[str, int]]) -> str:
    parts, end = list[str](), 0
    for place, (text, width) in sorted(pieces.items()):
        parts += " " * (place - end), text
        end = place + width
    return "".join(parts).rstrip(" ")
