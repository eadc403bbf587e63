"""One tree as code for LaTeX's `forest` package."""

import textwrap
from collections.abc import Set

from pcyk.draw.direction import runs_right_to_left
from pcyk.draw.labels import Constituent, Labeller, constituent
from pcyk.draw.latex import latex_escape
from pcyk.draw.svg_tree import LEVEL_HEIGHT, tree_drawing
from pcyk.draw.tree_notation import square
from pcyk.engine.tree import Leaf, Node

# TeX has no length above 16,383 points, and forest takes minutes over a very deep or very large tree.
GREATEST_WIDTH = 12_000
MOST_LEVELS = 40
MOST_NODES = 400

FOREST_PREAMBLE = r"""\usepackage[linguistics]{forest}
\forestset{
  word/.style={text=pcykblue},
  differs/.style={draw=pcykorange, fill=pcykpale, text=pcykorange, rounded corners=2pt, font=\bfseries,
    inner ysep=1pt, for children={edge={pcykorange, thick}}},
}
"""


def fits_forest(tree: Node, label: Labeller) -> bool:
    if sum(entering for _, entering in tree.walk()) > MOST_NODES:
        return False
    drawing = tree_drawing(tree, label, frozenset())
    return drawing.width <= GREATEST_WIDTH and drawing.height <= MOST_LEVELS * LEVEL_HEIGHT


def tree_latex(tree: Node, label: Labeller, highlight: Set[Constituent]) -> str:
    """A `forest` environment, which needs FOREST_PREAMBLE. Braces keep commas and equals signs as text."""
    parts = []
    depth = 0
    for item, entering in tree.walk():
        if isinstance(item, Leaf):
            parts.append(f" [{{{latex_escape(item.text)}}}, word]")
        elif entering:
            style = ", differs" if constituent(item) in highlight else ""
            parts.append(f"\n{'  ' * depth}[{{{latex_escape(label(item))}}}{style}")
            if not item.children:
                parts.append(f" [{{{latex_escape('ε')}}}]")
            depth += 1
        else:
            parts.append("]")
            depth -= 1
    if runs_right_to_left(tree.words()):
        parts.insert(1, ", for tree={reversed=true}")
    return f"\\begin{{forest}}{''.join(parts)}\n\\end{{forest}}"


def brackets_latex(tree: Node, label: Labeller) -> str:
    """A paragraph of labelled brackets, for a tree too large to draw."""
    lines = textwrap.wrap(square(tree, label).replace("]]", "] ]"), break_long_words=False, break_on_hyphens=False)
    return "{\\raggedright\\small\n" + "\n".join(map(latex_escape, lines)) + "\\par}"
