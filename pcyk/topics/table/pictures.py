"""The CYK table as SVG, LaTeX and HTML. Bold type and shading only repeat the marks, so colour is never needed."""

from collections.abc import Iterator
from itertools import accumulate
from typing import Literal, NamedTuple

from pcyk.draw import svg
from pcyk.draw.direction import runs_right_to_left
from pcyk.draw.latex import latex_document, latex_escape
from pcyk.draw.numbers import format_probability
from pcyk.draw.page import html_page, text_block
from pcyk.draw.terminal import Screen
from pcyk.errors import InputError, Problem
from pcyk.topics.table import wording as words
from pcyk.topics.table.model import BackPointer, Entry, Label, Span, Table, span_name
from pcyk.topics.table.text import steps_text

FEW_ENTRIES = 100  # a larger table shows back-pointers only where they lead to a full parse
MOST_WAYS_DRAWN = 3
MOST_WAYS_ON_A_PAGE = 20
MOST_WORDS_IN_LATEX = 20

_SIZES = {"span": 11, "parsed": 15, "entry": 15, "helper": 13, "note": 12}
_COLOURS = {"span": svg.MUTED, "parsed": svg.BLUE, "entry": svg.INK, "helper": svg.INK, "note": svg.MUTED}
_LINE_SPACING, _PADDING, _MARGIN, _GUTTER = 1.35, 8, 20, 30
_BLANK_WIDTH, _BLANK_HEIGHT = 110, 80


class _Line(NamedTuple):
    text: str
    kind: Literal["span", "parsed", "entry", "helper", "note"]
    number: str = ""


def _boxes(table: Table) -> dict[Span, list[_Line]]:
    is_small = sum(map(len, table.cells.values())) <= FEW_ENTRIES
    boxes = {}
    for span in table.spans():
        entries, more = words.boxed(table.cell(*span))
        boxes[span] = box = [_Line(span_name(*span), "span")]
        for entry in entries:
            number = format_probability(entry.log_prob) if table.weighted else ""
            line = _Line(words.marked(entry), "parsed" if entry.in_parse else "entry", number)
            box.append(line._replace(kind="helper") if entry.label.helper else line)
            pointers = entry.back_pointers[: MOST_WAYS_DRAWN if is_small else entry.in_parse]
            box += [_Line(words.pointer_text(table, pointer, span[0]), "note") for pointer in pointers]
            if 0 < len(pointers) < len(entry.back_pointers):
                box.append(_Line(f"or {len(entry.back_pointers) - len(pointers):,} more", "note"))
        box += [_Line(f"and {more:,} more entries" if more > 1 else "and 1 more entry", "span")] * bool(more)
    return boxes


def _notes(table: Table) -> list[str]:
    empties = words.empty_lines(table)
    return [*words.outcome_lines(table), *words.legend(table), *[f"Empty: {'; '.join(empties)}"] * bool(empties)]


def table_svg(table: Table) -> str:
    boxes, tokens = _boxes(table), table.sentence.tokens
    widths = [max(svg.text_width(token, bold=True), _BLANK_WIDTH * table.is_blank) + 2 * _PADDING for token in tokens]
    heights = [float(_BLANK_HEIGHT if table.is_blank else 40)] * table.length
    for (start, end), box in boxes.items():
        widths[start] = max(widths[start], *(_line_width(line) + 2 * _PADDING for line in box))
        height = sum(_SIZES[line.kind] * _LINE_SPACING for line in box) + 1.5 * _PADDING
        heights[end - start - 1] = max(heights[end - start - 1], height)
    left = float(_MARGIN + _GUTTER)
    *lefts, right = accumulate(widths, initial=left)
    numbers_at = _MARGIN + 12.0
    if runs_right_to_left(tokens):
        lefts = [_MARGIN + right - x - width for x, width in zip(lefts, widths, strict=True)]
        numbers_at = right - 12
    tops = list(accumulate(heights, initial=float(_MARGIN + 26)))

    elements = []
    for index, token in enumerate(tokens):
        elements.append(svg.text_element(token, lefts[index] + widths[index] / 2, tops[0] - 10, bold=True))
        elements.append(svg.text_element(str(index + 1), numbers_at, tops[index] + 18, size=13, fill=svg.MUTED))
    for (start, end), box in boxes.items():
        row = end - start - 1
        in_parse = any(entry.in_parse for entry in table.cell(start, end))
        elements.append(_box_svg(box, widths[start], heights[row], in_parse).at(lefts[start], tops[row]))
    width, y = max(right, 460) + _MARGIN, tops[-1] + 8
    for line in (line for note in _notes(table) for line in svg.wrap_text(note, width - 2 * _MARGIN - _GUTTER, 13)):
        y += 19
        elements.append(svg.text_element(line, left, y, size=13, anchor="start"))
    drawing = svg.Drawing("\n".join(elements), width, y + _MARGIN)
    return svg.svg_document(drawing, words.title(table), css_class="pcyk-table")


def _line_width(line: _Line) -> float:
    width = svg.text_width(line.text, _SIZES[line.kind], line.kind == "parsed") + _PADDING * (line.kind == "note")
    return width + (svg.text_width(line.number, 13) + 12 if line.number else 0)


def _box_svg(box: list[_Line], width: float, height: float, in_parse: bool) -> svg.Drawing:
    fill = svg.PALE_BLUE if in_parse else svg.PAPER
    elements = [f'<rect width="{width:.1f}" height="{height:.1f}" fill="{fill}" stroke="{svg.MUTED}"/>']
    y = 1.0
    for text, kind, number in box:
        y += _SIZES[kind] * _LINE_SPACING
        x = _PADDING * (2 if kind == "note" else 1)
        size, colour = _SIZES[kind], _COLOURS[kind]
        elements.append(svg.text_element(text, x, y, size=size, fill=colour, anchor="start", bold=kind == "parsed"))
        if number:
            elements.append(svg.text_element(number, width - _PADDING, y, size=13, anchor="end"))
    return svg.Drawing("".join(elements), width, height)


def table_latex(table: Table) -> str:
    if table.length > MOST_WORDS_IN_LATEX:
        cause = f"A table for more than {MOST_WORDS_IN_LATEX} words would be too small to read on a page."
        raise InputError(Problem(cause, "Save it as SVG or HTML, or try a shorter sentence."))
    boxes, count = _boxes(table), table.length
    is_mirrored = runs_right_to_left(table.sentence.tokens)
    tokens = table.sentence.tokens[:: -1 if is_mirrored else 1]
    heads = (rf"\multicolumn{{1}}{{c}}{{\textbf{{{latex_escape(token)}}}}}" for token in tokens)
    rows = [rf"\multicolumn{{1}}{{r}}{{}} & {' & '.join(heads)} \\ \cline{{2-{count + 1}}}"]
    for length in range(1, count + 1):
        cells = [_box_latex(boxes[start, start + length], table.is_blank) for start in range(count - length + 1)]
        gaps = [r"\multicolumn{1}{l}{}"] * (length - 2) + [""] if is_mirrored and length > 1 else []
        row = [str(length), *gaps, *cells[:: -1 if is_mirrored else 1]]
        rows.append(" &\n".join(row) + rf" \\ \cline{{{len(gaps) + 2}-{len(row)}}}")
    grid = [
        r"\begin{adjustbox}{max totalsize={\textwidth}{0.85\textheight}}",
        rf"\begin{{tabular}}{{r|*{{{count}}}{{l|}}}}",
        *rows,
        r"\end{tabular}",
        r"\end{adjustbox}",
    ]
    notes = [rf"{latex_escape(note)}\par" for note in _notes(table)]
    return latex_document("\n".join([*(grid if count else []), r"\par\medskip\small", *notes]))


def _box_latex(box: list[_Line], is_blank: bool) -> str:
    styles = {
        "span": r"{\scriptsize\color{pcykmuted}%s}",
        "parsed": r"\textcolor{pcykblue}{\textbf{%s}}",
        "entry": "{%s}",
        "helper": r"{\small %s}",
        "note": r"{\scriptsize\quad %s}",
    }
    lines = [
        styles[kind] % latex_escape(text) + (rf"\ {{\small {number}}}" if number else "") for text, kind, number in box
    ]
    lines += [r"\rule{0pt}{14mm}\rule{22mm}{0pt}"] * is_blank
    return r"\begin{tabular}[t]{@{}l@{}}" + r" \\ ".join(lines) + r"\end{tabular}"


_STYLE = f"""\
body {{ max-width: none; }}
.scroll {{ overflow-x: auto; }}
table {{ border-collapse: collapse; }}
th {{ padding: .25rem .6rem; }}
th[scope=row], .span {{ color: {svg.MUTED}; font-size: .75rem; font-weight: normal; vertical-align: top; }}
td {{ padding: .3rem .6rem .5rem; border: 1px solid {svg.MUTED}; vertical-align: top; white-space: nowrap; }}
td {{ direction: ltr; }}
.blank td {{ min-width: 6rem; height: 4.5rem; }}
td:has(.parsed) {{ background: {svg.PALE_BLUE}; }}
summary {{ cursor: pointer; }}
.parsed bdi {{ color: {svg.BLUE}; font-weight: bold; }}
td ul {{ margin: 0 0 .25rem; padding-left: 1.1rem; list-style: none; color: {svg.MUTED}; font-size: .8rem; }}
td a {{ color: inherit; }}
:target {{ outline: 2px solid {svg.ORANGE}; background: {svg.PALE_ORANGE}; }}
.notes p {{ margin: .25rem 0; }}
"""


def table_html(table: Table, *, steps: bool = False) -> str:
    """Each back-pointer's children are links to their entries."""
    places = ((entry.label, span) for span, cell in table.cells.items() for entry in cell)
    ids = {place: f"e{number}" for number, place in enumerate(places)}
    rows = ["<tr><th></th>" + "".join(f'<th scope="col">{svg.escape(t)}</th>' for t in table.sentence.tokens) + "</tr>"]
    for length in range(1, table.length + 1):
        spans = ((start, start + length) for start in range(table.length - length + 1))
        cells = "".join(f"<td>{''.join(_cell_html(table, span, ids))}</td>" for span in spans)
        rows.append(f'<tr><th scope="row">{length}</th>{cells}</tr>')
    direction = ' dir="rtl"' if runs_right_to_left(table.sentence.tokens) else ""
    body = [
        f'<div class="notes">{"".join(f"<p>{svg.escape(note)}</p>" for note in _notes(table))}</div>',
        f'<div class="scroll" tabindex="0"><table class="{"blank" if table.is_blank else "filled"}"{direction}>',
        *rows,
        "</table></div>",
        *(text_block(steps_text(table, span, Screen())) for span in table.spans() if steps),
    ]
    return html_page(words.title(table), "\n".join(body), _STYLE)


def _cell_html(table: Table, span: Span, ids: dict[tuple[Label, Span], str]) -> Iterator[str]:
    def way(entry: Entry, pointer: BackPointer) -> str:
        children = []
        for child in pointer.children:
            text = svg.escape(words.pointer_text(table, pointer._replace(children=(child,)), span[0]))
            target = ids.get((child.label, (child.start, child.end)))
            children.append(f'<a href="#{target}">{text}</a>' if target else text)
        number = f" {format_probability(pointer.log_prob)}" if table.weighted and entry.ambiguous else ""
        return f"<li>{' '.join(children) or svg.escape(words.pointer_text(table, pointer, span[0]))}{number}</li>"

    yield f'<div class="span">{span_name(*span)}</div>'
    for entry in table.cell(*span):
        yield f'<details id="{ids[entry.label, span]}"{" open" * (len(ids) <= FEW_ENTRIES)}>'
        yield f'<summary class="{"parsed" if entry.in_parse else "other"}"><bdi>{svg.escape(words.marked(entry))}</bdi>'
        yield f" {format_probability(entry.log_prob) if table.weighted else ''}</summary><ul>"
        yield from (way(entry, pointer) for pointer in entry.back_pointers[:MOST_WAYS_ON_A_PAGE])
        if (more := len(entry.back_pointers) - MOST_WAYS_ON_A_PAGE) > 0:
            yield f"<li>or {more:,} more</li>"
        yield "</ul></details>"
