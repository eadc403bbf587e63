"""One tree with nothing round it, to go into a handout."""

from pcyk.draw import svg
from pcyk.draw.latex import latex_document
from pcyk.draw.latex_tree import FOREST_PREAMBLE, brackets_latex, fits_forest, tree_latex
from pcyk.draw.page import html_page
from pcyk.draw.sketch import Sketch, brackets
from pcyk.draw.svg_tree import tree_drawing

MARGIN = 8


def bare_svg(sketch: Sketch) -> str:
    tree = tree_drawing(sketch)
    drawing = svg.Drawing(tree.at(MARGIN, MARGIN), tree.width + 2 * MARGIN, tree.height + 2 * MARGIN)
    return svg.svg_document(drawing, brackets(sketch.root), css_class="tree")


def bare_latex(sketch: Sketch) -> str:
    if not fits_forest(sketch):
        return latex_document(brackets_latex(sketch))
    opening = "\\begin{adjustbox}{max totalsize={\\linewidth}{0.95\\textheight}}"
    return latex_document(f"{opening}\n{tree_latex(sketch)}\n\\end{{adjustbox}}", FOREST_PREAMBLE)


def bare_html(sketch: Sketch) -> str:
    return html_page(" ".join(sketch.root.words()) or "Tree", bare_svg(sketch), "h1 { display: none; }\n")
