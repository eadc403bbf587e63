"""A sentence's readings side by side, with captions and their differences marked: SVG, PNG, LaTeX and HTML."""

import textwrap
from collections.abc import Collection, Sequence
from functools import partial
from itertools import count
from typing import NamedTuple

from pcyk.draw import svg
from pcyk.draw.direction import runs_right_to_left
from pcyk.draw.formulas import Line, composition_lines, line_latex, meaning_lines
from pcyk.draw.labels import differing, label_trees
from pcyk.draw.latex import latex_document, latex_escape
from pcyk.draw.latex_tree import FOREST_PREAMBLE, brackets_latex, fits_forest, tree_latex
from pcyk.draw.numbers import format_probability, format_share, plural
from pcyk.draw.page import html_page, notebook_frame, text_block
from pcyk.draw.parsed import sketch_of
from pcyk.draw.sketch import Sketch
from pcyk.draw.svg import Drawing
from pcyk.draw.svg_tree import highlight_box, tree_drawing, tree_svg
from pcyk.engine.tree import Reading

LEGEND = "Boxes mark the constituents in which these readings differ."
NO_READINGS = "No parse."

ROW_WIDTH = 1500
NARROWEST_TITLE = 480
MARGIN = 24
COLUMN_GAP = 40
ROW_GAP = 24
LINE_HEIGHT = 28
FORMULA_HEIGHT = 24
WIDEST_FORMULA = 640
ROOM_FOR_SYMBOLS = 1.2  # a line with ∀ in it may be set in another, wider font
TITLE_SIZE = 20
SMALL_SIZE = 13
LETTERS_IN_A_LATEX_TITLE = 55


class _Figure(NamedTuple):
    tree: Sketch
    heading: str
    detail: str
    lines: list[Line]  # what it means


def readings_svg(
    readings: Sequence[Reading],
    *,
    features: bool = False,
    composition: bool = False,
    title: str = "",
    triangles: Collection[str] = (),
) -> str:
    figures, has_boxes = _prepare(readings, features, composition, triangles)
    rows = _arrange([_draw_figure(figure) for figure in figures])
    if title:
        rows.insert(0, _draw_title(title, max([NARROWEST_TITLE, *(row.width for row in rows)])))
    if has_boxes:
        rows.append(_draw_legend())
    if not figures:
        rows.append(_draw_title(NO_READINGS, NARROWEST_TITLE))
    elements, y = [], float(MARGIN)
    for row in rows:
        elements.append(row.at(MARGIN, y))
        y += row.height + ROW_GAP
    drawing = Drawing("\n".join(elements), max(row.width for row in rows) + 2 * MARGIN, y - ROW_GAP + MARGIN)
    description = plural(len(figures), "parse tree") + (f": {title}" if title else "")
    return svg.svg_document(drawing, description, css_class="readings")


def readings_latex(
    readings: Sequence[Reading],
    *,
    features: bool = False,
    composition: bool = False,
    title: str = "",
    triangles: Collection[str] = (),
) -> str:
    """A whole document. Trees fill each line, and shrink where one would not fit on the page."""
    figures, has_boxes = _prepare(readings, features, composition, triangles)
    parts = [f"{{\\Large\\bfseries{_latex_title(title)}\\par}}\\bigskip"] if title else []
    parts.append("\\raggedright\\setlength{\\lineskip}{2em}")
    for figure in figures:
        caption = f"\\textbf{{{latex_escape(figure.heading)}}}"
        if figure.detail:
            caption += f"\\\\ \\textcolor{{pcykmuted}}{{\\small {latex_escape(figure.detail)}}}"
        if fits_forest(figure.tree):
            parts.append(
                "\\begin{adjustbox}{max totalsize={\\linewidth}{0.85\\textheight}, valign=t}\n"
                f"\\begin{{tabular}}{{@{{}}l@{{}}}}\n{caption}\\\\[1ex]\n"
                f"{tree_latex(figure.tree)}\n"
                "\\end{tabular}\n\\end{adjustbox}\\hspace{2.5em}%"
            )
        else:
            parts.append(f"\\par {caption} (too large to draw)\\par\n{brackets_latex(figure.tree)}")
        if figure.lines:
            parts.append("\n\\par\\medskip " + "\\par\n".join(map(line_latex, figure.lines)) + "\\par\\bigskip")
    if has_boxes:
        parts.append(f"\\par\\bigskip\\textcolor{{pcykmuted}}{{\\small {LEGEND}}}")
    if not figures:
        parts.append(NO_READINGS)
    return latex_document("\n".join(parts), FOREST_PREAMBLE)


def _latex_title(title: str) -> str:
    if not runs_right_to_left(title.split()):
        return f"\\raggedright {latex_escape(title)}"
    # TeX sets words from the left, whatever their script.
    lines = textwrap.wrap(title, LETTERS_IN_A_LATEX_TITLE, break_long_words=False, break_on_hyphens=False)
    return "\\raggedleft " + "\\par ".join(latex_escape(" ".join(reversed(line.split()))) for line in lines)


def readings_html(
    readings: Sequence[Reading],
    *,
    features: bool = False,
    composition: bool = False,
    title: str = "",
    triangles: Collection[str] = (),
    notes: Sequence[str] = (),
) -> str:
    """A page that needs no other file. `notes` are blocks of plain text to go below the trees."""
    sentence = " ".join(readings[0].tree.words()) if readings else ""
    return html_page(
        title or sentence or "Readings",
        notebook_frame(
            [readings_fragment(readings, features=features, composition=composition, triangles=triangles, notes=notes)]
        ),
    )


def readings_fragment(
    readings: Sequence[Reading],
    *,
    features: bool = False,
    composition: bool = False,
    title: str = "",
    triangles: Collection[str] = (),
    notes: Sequence[str] = (),
) -> str:
    """Its styles are inline, which leaves the rest of a notebook alone."""
    figures, has_boxes = _prepare(readings, features, composition, triangles)
    parts = [f'<p dir="auto"><b>{svg.escape(title)}</b></p>'] if title else []
    parts.append('<div style="display:flex;flex-wrap:wrap;gap:1.5em 2em;align-items:flex-start">')
    parts += [
        '<figure style="margin:0;max-width:100%;overflow-x:auto"><figcaption style="margin-bottom:.5em">'
        f"<b>{svg.escape(figure.heading)}</b><br>"
        f'<small style="color:{svg.MUTED}">{svg.escape(figure.detail)}</small></figcaption>\n'
        f"{tree_svg(figure.tree)}{''.join(map(_line_html, figure.lines))}</figure>"
        for figure in figures
    ]
    parts.append("</div>")
    if has_boxes:
        parts.append(f'<p><small style="color:{svg.MUTED}">{LEGEND}</small></p>')
    if not figures:
        parts.append(f"<p>{NO_READINGS}</p>")
    parts += map(text_block, notes)
    return "\n".join(parts)


def _line_html(line: Line) -> str:
    label = f'<small style="color:{svg.MUTED}">{svg.escape(line.label)}</small>'
    return f'<p style="margin:.3em 0">{label} {svg.escape(line.text)}</p>'


def _prepare(
    readings: Sequence[Reading], features: bool, composition: bool, triangles: Collection[str]
) -> tuple[list[_Figure], bool]:
    """The figures, and whether any box shows in them."""
    readings = [reading.in_full(features) for reading in readings]
    trees = [reading.tree for reading in readings]
    figures, highlight = [], differing(trees)
    for reading, label in zip(readings, label_trees(trees, features), strict=True):
        share = "" if reading.share is None else f": {format_share(reading.share)}"
        detail = "" if reading.log_prob is None else f"probability {format_probability(reading.log_prob)}"
        lines = (composition_lines(reading) if composition else []) + meaning_lines(reading)
        sketch = sketch_of(reading.tree, label, highlight, gaps=reading.gaps, triangles=triangles)
        figures.append(_Figure(sketch, f"Reading {reading.rank}{share}", detail, lines))
    return figures, any(shape.is_highlighted for figure in figures for shape in figure.tree.root.shapes())


def _draw_figure(figure: _Figure) -> Drawing:
    """A caption on a rule, and the tree below it."""
    tree = tree_drawing(figure.tree)
    caption_width = svg.text_width(figure.heading + "  ", bold=True) + svg.text_width(figure.detail, SMALL_SIZE)
    meaning = _draw_lines(figure.lines, max(tree.width, WIDEST_FORMULA))
    width, top = max(tree.width, caption_width, meaning.width), LINE_HEIGHT + 6
    elements = [
        svg.text_element(figure.heading, 0, svg.FONT_SIZE, anchor="start", bold=True),
        svg.text_element(figure.detail, width, svg.FONT_SIZE, anchor="end", size=SMALL_SIZE, fill=svg.MUTED),
        f'<path d="M0 {LINE_HEIGHT - 3}H{width:.1f}" stroke="{svg.FAINT}"/>',
        tree.at((width - tree.width) / 2, top),
        *([meaning.at(0, top + tree.height)] if figure.lines else []),
    ]
    return Drawing("\n".join(elements), width, top + tree.height + meaning.height)


def _draw_lines(lines: list[Line], widest: float) -> Drawing:
    """Labels in one column, and formulas in the next."""
    indent = max((svg.text_width(line.label + "  ", SMALL_SIZE) for line in lines), default=0)
    elements, width, y = [], 0.0, 0
    for line in lines:
        elements.append(
            svg.text_element(line.label, 0, y + FORMULA_HEIGHT, size=SMALL_SIZE, fill=svg.MUTED, anchor="start")
        )
        for part in svg.wrap_text(line.text, widest):
            y, width = y + FORMULA_HEIGHT, max(width, indent + svg.text_width(part) * ROOM_FOR_SYMBOLS)
            elements.append(svg.text_element(part, indent, y, anchor="start"))
    return Drawing("\n".join(elements), width, y and y + 6)


def _arrange(drawings: list[Drawing]) -> list[Drawing]:
    """Rows, filled from the left. Many drawings get longer rows, which keeps the picture roughly square."""
    limit = max(ROW_WIDTH, sum(drawing.width * drawing.height for drawing in drawings) ** 0.5)
    rows: list[Drawing] = []
    for drawing in drawings:
        if rows and (x := rows[-1].width + COLUMN_GAP) + drawing.width <= limit:
            row = rows.pop()
            rows.append(Drawing(row.elements + drawing.at(x, 0), x + drawing.width, max(row.height, drawing.height)))
        else:
            rows.append(drawing)
    return rows


def _draw_title(title: str, width: float) -> Drawing:
    lines = svg.wrap_text(title, width, TITLE_SIZE, bold=True)
    widest = max((svg.text_width(line, TITLE_SIZE, bold=True) for line in lines), default=0)
    is_mirrored = runs_right_to_left(title.split())
    draw = partial(svg.text_element, size=TITLE_SIZE, bold=True, right_to_left=is_mirrored)
    elements = [
        draw(line, widest, y, anchor="end") if is_mirrored else draw(line, 0, y, anchor="start")
        for line, y in zip(lines, count(TITLE_SIZE, LINE_HEIGHT))
    ]
    return Drawing("\n".join(elements), widest, len(lines) * LINE_HEIGHT - 6)


def _draw_legend() -> Drawing:
    text = svg.text_element(LEGEND, 30, 12, size=SMALL_SIZE, fill=svg.MUTED, anchor="start")
    return Drawing(highlight_box(1, 0, 21, 15) + text, 30 + svg.text_width(LEGEND, SMALL_SIZE), 16)
