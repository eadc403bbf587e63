"""Rows as CSV that is safe to open in a spreadsheet."""

import csv
import io
import re
from collections.abc import Container, Iterable

from pcyk.draw.terminal import printable

_FORMULA = re.compile(r"[=+\-@＝＋－＠]")
_NUMBER = re.compile(r"[+-]?[0-9]*[.,]?[0-9]+(?:[eE][+-]?[0-9]+)?|-Inf")


def csv_text(rows: Iterable[Iterable[object]]) -> str:
    text = io.StringIO()
    csv.writer(text, lineterminator="\n").writerows(rows)
    return text.getvalue()


def not_a_formula(text: str) -> str:
    """A spreadsheet would run `=1+1`, but shows `'=1+1` as text."""
    return printable("'" + text if _FORMULA.match(text) else text)


def carried_cells(cells: Iterable[str]) -> list[str]:
    """Cells of the user's own table, in which -0.5 has to stay a number."""
    return [cell if _NUMBER.fullmatch(cell) else not_a_formula(cell) for cell in cells]


def carried_names(names: Iterable[str], own: Container[str]) -> list[str]:
    """The headings of the user's columns, told apart from pcyk's `own`."""
    return carried_cells("input_" + name if name in own else name for name in names)
