"""The trees that a diagnosis shows: the readings of a phrase, and the nearest tree with its repairs marked."""

from collections.abc import Sequence
from typing import NamedTuple

from pcyk.draw.labels import constituent
from pcyk.draw.numbers import format_share
from pcyk.draw.parsed import sketch_of
from pcyk.draw.sketch import Sketch
from pcyk.draw.terminal import Screen, paint, printable, wrap
from pcyk.draw.text_tree import draw_tree
from pcyk.topics.no_parse.diagnosis import Diagnosis
from pcyk.topics.no_parse.nearest import Nearest
from pcyk.topics.no_parse.repair_words import a_or_an

MOST_READINGS_DRAWN = 3
MARK = "*"  # so that a repair shows without colour too
BLANK = "___"


class Figure(NamedTuple):
    heading: str
    sketch: Sketch


def figures_of(diagnosis: Diagnosis) -> list[Figure]:
    figures = []
    if phrase := diagnosis.phrase:
        for rank, (tree, share) in enumerate(phrase.readings[:MOST_READINGS_DRAWN], 1):
            which = f", reading {rank}" + (f": {format_share(share)}" if share else "")
            heading = f"As {a_or_an(phrase.label)}" + which * (len(phrase.readings) > 1)
            figures.append(Figure(heading, sketch_of(tree, gaps=diagnosis.gaps)))
    if nearest := diagnosis.offered:
        figures.append(
            Figure(f"The nearest tree (not a parse; {MARK} marks the trouble)", _marked(nearest, diagnosis.gaps))
        )
    return figures


def _marked(nearest: Nearest, gaps: Sequence[str]) -> Sketch:
    marked = {node for repair in nearest.repairs for node in repair.marked}
    root, arrows = sketch_of(
        nearest.tree, lambda node: MARK * (constituent(node) in marked) + node.category.name, marked, gaps=gaps
    )
    blanks = [shape.leaves()[0] for shape in root.shapes() if shape.is_highlighted and shape.start == shape.end]
    for blank in blanks:  # A missing word is no trace, and no ε of the grammar's.
        blank.text, blank.index, blank.is_trace = BLANK, "", False
    return Sketch(root, [arrow for arrow in arrows if arrow.trace not in blanks])


def figures_text(figures: Sequence[Figure], screen: Screen) -> str:
    return "".join(
        f"\n{paint(wrap(printable(heading), screen.width), 'bold', screen.colour)}\n"
        f"{draw_tree(sketch, width=screen.width, colour=screen.colour, unicode=screen.unicode)}\n"
        for heading, sketch in figures
    )
