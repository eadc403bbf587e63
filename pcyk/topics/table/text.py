"""The CYK table for a terminal: a column for each word that a cell starts with, and a row for each length."""

from collections.abc import Iterator
from itertools import zip_longest

from pcyk.draw.numbers import format_probability, plural
from pcyk.draw.terminal import Screen, display_width, paint, printable, wrap
from pcyk.topics.table import wording as words
from pcyk.topics.table.model import Entry, Span, Table, span_name

MOST_ENTRIES_LISTED = 120
MOST_WAYS_LISTED = 3
BLANK_LINES, BLANK_WIDTH = 2, 9

_Line = tuple[str, bool]  # text, and whether it belongs to a full parse
_ASCII = str.maketrans("│─┌┬┐├┼┤└┴┘×", "|-+++++++++x")
# Keyed by the lines that leave a corner: up, down, left, right.
_CORNERS = {"dr": "┌", "dlr": "┬", "dl": "┐", "udr": "├", "udlr": "┼", "udl": "┤", "ur": "└", "ulr": "┴", "ul": "┘"}


def table_text(table: Table, screen: Screen, *, steps: bool = False) -> str:
    parts = [_heading(table, screen), *_grids(table, screen)]
    if keys := words.legend(table):
        parts.append("\n".join(keys))
    if steps:
        parts[1:1] = [steps_text(table, span, screen) for span in table.spans()]
    else:
        parts += _back_pointer_lists(table, screen)
    return _for_screen([*parts, *_empties(table)], screen)


def cell_text(table: Table, span: Span, screen: Screen, *, steps: bool = False) -> str:
    """One cell with every back-pointer, or with the story of its filling."""
    entries = table.cell(*span)
    if steps:
        return _for_screen([steps_text(table, span, screen)], screen)
    lines = [_cell_heading(table, span, screen)]
    for entry in entries:
        ways = plural(len(entry.back_pointers), "way")
        lines.append(printable(f"  {_entry_line(table, entry, table.weighted)}, built in {ways}:"))
        for pointer in entry.back_pointers:
            product = f"  {words.product_text(pointer)}" if table.weighted else ""
            lines.append(printable(f"    {words.pointer_text(table, pointer, span[0])}{product}"))
    body = "\n".join(lines if entries else [*lines, "  No category covers these words."])
    return _for_screen([body, *filter(None, ["\n".join(words.legend(table))] if entries else [])], screen)


def steps_text(table: Table, span: Span, screen: Screen) -> str:
    lines = [_cell_heading(table, span, screen)]
    for part in words.narration(table, *span):
        lines.append("  " + wrap(printable(part["text"]), screen.width - 2, "      "))
        lines += ["    " + wrap(printable(line), screen.width - 4, "        ") for line in part["lines"]]
    return "\n".join(lines)


def _for_screen(parts: list[str], screen: Screen) -> str:
    text = "\n\n".join(parts) + "\n"
    return text if screen.unicode else text.translate(_ASCII)


def _heading(table: Table, screen: Screen) -> str:
    headline, *rest = (
        wrap(printable(line), screen.width) for line in [words.title(table), *words.outcome_lines(table)]
    )
    return "\n".join([paint(headline, "bold", screen.colour), *rest])


def _cell_heading(table: Table, span: Span, screen: Screen) -> str:
    heading = printable(f'Cell {span_name(*span)} "{table.words(*span)}"')
    return paint(wrap(heading, screen.width, "      "), "bold", screen.colour)


def _entry_line(table: Table, entry: Entry, with_number: bool) -> str:
    return words.marked(entry) + (f" {format_probability(entry.log_prob)}" if with_number and table.weighted else "")


def _grids(table: Table, screen: Screen) -> Iterator[str]:
    """One grid if it fits, if need be with less in its cells. Otherwise a few columns at a time."""
    for with_numbers, with_helpers in ((True, True), (True, False), (False, False)):
        boxes = {span: _box(table, span, with_numbers, with_helpers) for span in table.spans()}
        widths = [max(display_width(printable(token)), BLANK_WIDTH * table.is_blank) for token in table.sentence.tokens]
        for (start, _), box in boxes.items():
            widths[start] = max(widths[start], *(display_width(text) for text, _ in box))
        bands: list[list[int]] = []
        room = 0
        for column, width in enumerate(widths):
            if not bands or width + 3 > room:
                bands.append([])
                room = screen.width - len(str(table.length)) - 2
            bands[-1].append(column)
            room -= width + 3
        if len(bands) <= 1:
            break
    for band in bands:
        grid = "\n".join(_grid_lines(table, boxes, {column: widths[column] for column in band}, screen.colour))
        which = f"word {band[0] + 1}" if len(band) == 1 else f"words {band[0] + 1} to {band[-1] + 1}"
        yield grid if len(bands) == 1 else f"The cells that start at {which}:\n{grid}"


def _box(table: Table, span: Span, with_numbers: bool, with_helpers: bool) -> list[_Line]:
    named = [entry for entry in table.cell(*span) if with_helpers or not entry.label.helper]
    entries, more = words.boxed(named)
    helpers = len(table.cell(*span)) - len(named)
    lines = [(printable(_entry_line(table, entry, with_numbers)), entry.in_parse) for entry in entries]
    lines += [(f"{more:,} more", False)] * bool(more) + [(f"({plural(helpers, 'helper')})", False)] * bool(helpers)
    lines += [("", False)] * BLANK_LINES * table.is_blank
    return [(span_name(*span), False), *lines]


def _grid_lines(table: Table, boxes: dict[Span, list[_Line]], widths: dict[int, int], colour: bool) -> Iterator[str]:
    margin = len(str(table.length))

    def padded(line: _Line, column: int) -> str:
        text, in_parse = line
        return paint(text, "good", colour and in_parse) + " " * (widths[column] - display_width(text))

    def border(above: int, below: int) -> str:
        """Between rows of so many cells."""
        line = " " * (margin + 1)
        count = max(above, below)
        for place, width in enumerate([*list(widths.values())[:count], -2]):
            arms = "u" * (0 < above >= place) + "d" * (0 < below >= place) + "l" * (place > 0) + "r" * (place < count)
            line += _CORNERS[arms] + "─" * (width + 2)
        return line

    tokens = (padded((printable(table.sentence.tokens[column]), False), column) for column in widths)
    yield (" " * (margin + 3) + "   ".join(tokens)).rstrip()
    above = 0
    for length in range(1, table.length - min(widths) + 1):
        columns = [column for column in widths if column + length <= table.length]
        yield border(above, len(columns))
        row = zip_longest(*(boxes[column, column + length] for column in columns), fillvalue=("", False))
        for index, lines in enumerate(row):
            yield f"{'' if index else length:>{margin}} │ {' │ '.join(map(padded, lines, columns))} │"
        above = len(columns)
    yield border(above, 0)


def _back_pointer_lists(table: Table, screen: Screen) -> Iterator[str]:
    listed = [(span, entry) for span, cell in table.cells.items() for entry in cell]
    heading, total = "Back-pointers, the best first:", len(listed)
    if len(listed) > MOST_ENTRIES_LISTED:
        listed = [(span, entry) for span, entry in listed if entry.in_parse]
        heading = "Back-pointers of the entries that belong to a full parse, the best first:"
    if 0 < len(listed) <= MOST_ENTRIES_LISTED:
        lines = [heading]
        for span, entry in listed:
            ways = [words.pointer_text(table, pointer, span[0]) for pointer in entry.back_pointers[:MOST_WAYS_LISTED]]
            if (more := len(entry.back_pointers) - len(ways)) > 0:
                ways.append(f"{more:,} more")
            line = f"{span_name(*span)} {_entry_line(table, entry, True)} from {' | '.join(ways)}"
            lines.append("  " + wrap(printable(line), screen.width - 2, "        "))
        yield "\n".join(lines)
    if total > MOST_ENTRIES_LISTED:
        yield wrap(
            f"The table has {total:,} entries. To see all of one cell, add --cell 0 {table.length}.", screen.width
        )


def _empties(table: Table) -> list[str]:
    lines = [f"  {printable(line)}" for line in words.empty_lines(table)]
    return ["\n".join(["Empty constituents, each by its best rule:", *lines])] if lines else []
