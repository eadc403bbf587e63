"""`pcyk chart`."""

from typing import Any

from pcyk.advice import Advice, Setting
from pcyk.api.answer import Answer, Pieces
from pcyk.draw.terminal import Screen
from pcyk.engine.forest import Forest
from pcyk.engine.parser import Engine
from pcyk.errors import PcykError, UsageError
from pcyk.topics.readings.notes import sentence_notes
from pcyk.topics.table.model import Span
from pcyk.topics.table.pictures import table_html, table_latex, table_svg
from pcyk.topics.table.plain import plain_table
from pcyk.topics.table.reader import blank_table, cyk_table
from pcyk.topics.table.text import cell_text, table_text
from pcyk.topics.table.wording import table_json

_BLANK, _STEPS, _CELL = Setting("blank"), Setting("steps"), Setting("cell")
STEP_SIZE = 1000  # bytes to write out one split of one cell


class ChartAnswer(Answer):
    formats = ("text", "html", "svg", "png", "latex", "json")

    def __init__(
        self,
        engine: Engine,
        forest: Forest,
        features: bool,
        steps: bool = False,
        cell: Span | None = None,
        blank: bool = False,
        plain: bool = False,
    ) -> None:
        if cell is not None and not (isinstance(cell, tuple | list) and list(map(type, cell)) == [int, int]):
            raise PcykError(f"cell is two gaps, such as (0, 1) for the first word, and cannot be {cell!r}.")
        if blank and (steps or cell):
            lead = "A blank table has nothing in its cells. Leave out "
            raise UsageError(Advice(lead, _BLANK, ", or ", _STEPS, " and ", _CELL, "."))
        if steps and not cell:
            forest.layout.budget.hold(self, STEP_SIZE * forest.layout.length**3 / 6)
        self._budget = forest.layout.budget
        fill = plain_table if plain else cyk_table
        self.data = blank_table(engine, forest) if blank else fill(engine, forest, features=features)
        self.ok, self.notes = blank or self.data.has_parse, sentence_notes(forest.sentence)
        self._steps, self._cell = steps, cell and (cell[0], cell[1])
        if cell:
            self.data.cell(*cell)  # refuses one that is not in the table

    def to_json(self) -> dict[str, Any]:
        return table_json(self.data, steps=self._steps, cell=self._cell)

    def pieces(self, format: str, screen: Screen) -> Pieces:
        if self._cell and format not in ("text", "json"):
            raise UsageError(
                Advice(_CELL, " is written as text or json. Leave out ", _CELL, " to draw the whole table.")
            )
        if self._steps and format not in ("text", "html", "json"):
            raise UsageError(
                Advice(_STEPS, " is written as text, html or json. Leave out ", _STEPS, " to draw the table.")
            )
        return super().pieces(format, screen)

    def _as_text(self, screen: Screen) -> str:
        if self._cell:
            return cell_text(self.data, self._cell, screen, steps=self._steps)
        return table_text(self.data, screen, steps=self._steps)

    def _as_html(self, screen: Screen) -> str:
        return table_html(self.data, steps=self._steps)

    def _as_svg(self, screen: Screen) -> str:
        return table_svg(self.data)

    def _as_latex(self, screen: Screen) -> str:
        return table_latex(self.data)

    def _picture_html(self) -> str:
        return "" if self._steps or self._cell else table_svg(self.data)
