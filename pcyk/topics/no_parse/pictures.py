"""A diagnosis's trees as SVG, LaTeX and HTML. The first of the `lines` says that there is no parse."""

from collections.abc import Sequence

from pcyk.draw import svg
from pcyk.draw.latex import latex_document, latex_escape
from pcyk.draw.latex_tree import FOREST_PREAMBLE, brackets_latex, fits_forest, tree_latex
from pcyk.draw.page import html_page, notebook_frame
from pcyk.draw.pictures import COLUMN_GAP, FORMULA_HEIGHT, LINE_HEIGHT, MARGIN, WIDEST_FORMULA
from pcyk.draw.svg_tree import tree_drawing, tree_svg
from pcyk.topics.no_parse.figures import Figure


def figures_svg(figures: Sequence[Figure], lines: Sequence[str]) -> str:
    trees = [tree_drawing(sketch) for _, sketch in figures]
    widths = [max(tree.width, svg.text_width(each.heading)) for tree, each in zip(trees, figures, strict=True)]
    width = max(WIDEST_FORMULA, sum(widths) + COLUMN_GAP * (len(widths) - 1))
    elements, x, y = [], float(MARGIN), float(MARGIN)
    for index, line in enumerate(lines):
        for part in svg.wrap_text(line, width, bold=not index):
            elements.append(svg.text_element(part, MARGIN, y + svg.FONT_SIZE, anchor="start", bold=not index))
            y += FORMULA_HEIGHT
    y += LINE_HEIGHT
    for figure, tree, column in zip(figures, trees, widths, strict=True):
        elements.append(svg.text_element(figure.heading, x, y, anchor="start", fill=svg.MUTED))
        elements.append(tree.at(x + (column - tree.width) / 2, y + LINE_HEIGHT / 2))
        x += column + COLUMN_GAP
    height = y + LINE_HEIGHT / 2 + max(tree.height for tree in trees) + MARGIN
    return svg.svg_document(
        svg.Drawing("\n".join(elements), width + 2 * MARGIN, height), lines[0], css_class="no-parse"
    )


def figures_latex(figures: Sequence[Figure], lines: Sequence[str]) -> str:
    parts = [f"\\raggedright\\textbf{{{latex_escape(lines[0])}}}", *map(latex_escape, lines[1:])]
    for heading, sketch in figures:
        parts.append(f"\\bigskip\\textcolor{{pcykmuted}}{{{latex_escape(heading)}}}\\nopagebreak")
        parts.append(
            "\\begin{adjustbox}{max totalsize={\\linewidth}{0.7\\textheight}}\n"
            f"{tree_latex(sketch)}\n\\end{{adjustbox}}"
            if fits_forest(sketch)
            else brackets_latex(sketch)
        )
    return latex_document("\\par\n".join(parts), FOREST_PREAMBLE)


def figures_html(figures: Sequence[Figure], lines: Sequence[str]) -> str:
    return html_page("No parse", notebook_frame([figures_fragment(figures, lines)]))


def figures_fragment(figures: Sequence[Figure], lines: Sequence[str]) -> str:
    parts = [f"<p><b>{svg.escape(lines[0])}</b></p>", *(f"<p>{svg.escape(line)}</p>" for line in lines[1:])]
    parts += [
        '<figure style="display:inline-block;vertical-align:top;margin:0 2em 1em 0;max-width:100%;overflow-x:auto">'
        f'<figcaption style="color:{svg.MUTED}">{svg.escape(heading)}</figcaption>'
        f"{tree_svg(sketch)}</figure>"
        for heading, sketch in figures
    ]
    return "\n".join(parts)
