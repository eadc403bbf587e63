"""A sentence's surprisals as a bar chart. The words read along the foot, and wrap as a line of text does."""

import math
from typing import NamedTuple

from pcyk.draw import svg
from pcyk.draw.direction import runs_right_to_left
from pcyk.draw.svg import Drawing, text_element, text_width
from pcyk.topics.surprisal.bits import Surprisal
from pcyk.topics.surprisal.wording import Row, highest_bits, rows, total_lines

MARGIN, AXIS_WIDTH, WIDEST_LINE, NARROWEST_LINE = 24, 34, 900, 340
NARROWEST_SLOT, BAR_WIDTH, WORD_GAP = 52, 32, 16
TALL_PLOT, SHORT_PLOT, HEADROOM, FOOT = 190, 110, 28, 44
SMALL, NOTE_SIZE, NOTE_HEIGHT = 12, 14, 20
LONGEST_LABEL = 40


class Scale(NamedTuple):
    step: int  # bits between grid lines
    top: int  # bits
    height: int

    def y(self, bits: float) -> float:
        return HEADROOM + self.height * (1 - bits / self.top)


def surprisal_svg(data: Surprisal) -> str:
    table = [row._replace(label=_shortened(row.label)) for row in rows(data)]
    lines = _broken_into_lines(table)
    highest = highest_bits(table)
    scale = _scale(highest, TALL_PLOT if len(lines) == 1 else SHORT_PLOT)
    width = max(NARROWEST_LINE, *(sum(map(_slot, line)) for line in lines))
    bits = [row.bits for row in table]
    peak = highest if highest and math.inf not in bits and bits.count(highest) == 1 else None

    parts = [text_element("Surprisal in bits", MARGIN, MARGIN + 14, size=18, anchor="start", bold=True)]
    y = MARGIN + 18.0
    notes = total_lines(data) + ["Pale bars are guessed words."] * bool(data.sentence.guessed)
    for note in svg.wrap_text(" ".join(notes), width + AXIS_WIDTH, NOTE_SIZE):
        y += NOTE_HEIGHT
        parts.append(text_element(note, MARGIN, y, size=NOTE_SIZE, fill=svg.MUTED, anchor="start"))
    y += 8
    for line in lines:
        stretch = width / sum(map(_slot, line)) if len(lines) == 1 else 1
        panel = _panel(line, scale, width, stretch, peak, runs_right_to_left(data.sentence.tokens))
        parts.append(panel.at(MARGIN + AXIS_WIDTH, y))
        y += panel.height
    drawing = Drawing("\n".join(parts), width + AXIS_WIDTH + 2 * MARGIN, y + MARGIN / 2)
    spoken = ", ".join(f"{row.label} {_figure(row)}" for row in table if row.bits is not None)
    return svg.svg_document(drawing, f"Surprisal in bits: {spoken}", css_class="surprisal")


def _shortened(label: str) -> str:
    return label if len(label) <= LONGEST_LABEL else label[: LONGEST_LABEL - 1] + "…"


def _slot(row: Row) -> float:
    widest = max(text_width(row.label, bold=True), text_width(_figure(row), SMALL, bold=True))
    return max(NARROWEST_SLOT, widest + WORD_GAP)


def _broken_into_lines(table: list[Row]) -> list[list[Row]]:
    """Lines of about the same width, so that the last one is not a stub."""
    whole = sum(map(_slot, table))
    share = whole / math.ceil(whole / WIDEST_LINE)
    lines: dict[int, list[Row]] = {}
    x = 0.0
    for row in table:
        lines.setdefault(int((x + _slot(row) / 2) / share), []).append(row)
        x += _slot(row)
    return list(lines.values())


def _scale(highest: float, height: int) -> Scale:
    steps = (digit * 10**power for power in range(308) for digit in (1, 2, 5))
    step = next(step for step in steps if highest <= step * (5 if height == TALL_PLOT else 4))
    return Scale(step, step * max(1, math.ceil(highest / step - 1e-9)), height)


def _panel(
    line: list[Row], scale: Scale, width: float, stretch: float, peak: float | None, is_mirrored: bool
) -> Drawing:
    parts = []
    for bits in range(0, scale.top + 1, scale.step):
        y, colour = scale.y(bits), svg.FAINT if bits else svg.MUTED
        parts.append(f'<path class="grid" d="M0 {y:.1f}H{width:.1f}" stroke="{colour}" stroke-width="0.8"/>')
        parts.append(text_element(str(bits), -8, y + 4, size=SMALL, fill=svg.MUTED, anchor="end"))
    x = 0.0
    for row in line:
        slot = _slot(row) * stretch
        middle = width - x - slot / 2 if is_mirrored else x + slot / 2
        parts.append(_column(row, middle, scale, stands_out=row.bits in (peak or math.inf, math.inf)))
        x += slot
    return Drawing("\n".join(parts), width, scale.y(0) + FOOT)


def _column(row: Row, x: float, scale: Scale, stands_out: bool) -> str:
    is_plain = row.kind == "word" and row.bits is not None
    colour = svg.ORANGE if stands_out else svg.BLUE if is_plain else svg.MUTED
    ink = svg.ORANGE if stands_out else svg.INK if is_plain else svg.MUTED
    word = text_element(row.label, x, scale.y(0) + 22, fill=ink, bold=stands_out)
    if row.bits is None:
        return word
    left, top, base = x - BAR_WIDTH / 2, scale.y(min(row.bits, scale.top)), scale.y(0)
    pale = f'fill="{svg.PALE_ORANGE if stands_out else svg.PALE_BLUE}" stroke="{colour}" stroke-width="1.2"'
    if row.bits == math.inf:
        # An arrow, as the bar would go on for ever.
        outline = f"M{left:.1f} {base:.1f}V{top + 18:.1f}h-7L{x:.1f} {top - 2:.1f}l{BAR_WIDTH / 2 + 7} 20h-7V{base:.1f}"
        bar = f'<path class="bar" d="{outline}" {pale}/>'
    else:
        paint = pale if row.guessed_as else f'fill="{colour}"'
        bar = f'<rect class="bar" x="{left:.1f}" y="{top:.1f}" width="{BAR_WIDTH}" height="{base - top:.1f}" {paint}/>'
    # The patch keeps grid lines from striking the figure through.
    patch = (
        f'<rect class="paper" x="{left:.1f}" y="{top - 18:.1f}" width="{BAR_WIDTH}" height="15" fill="{svg.PAPER}"/>'
    )
    return patch + bar + text_element(_figure(row), x, top - 6, size=SMALL, fill=ink, bold=stands_out) + word


def _figure(row: Row) -> str:
    return "" if row.bits is None else "impossible" if row.bits == math.inf else f"{row.bits:.1f}"
