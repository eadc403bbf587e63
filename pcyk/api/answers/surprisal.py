"""`pcyk surprisal`."""

from typing import Any

from pcyk.api.answer import Pieces, json_line
from pcyk.api.answers.no_parse import NoParseAnswer
from pcyk.api.lines import LineAnswer
from pcyk.draw.terminal import Screen
from pcyk.engine.forest import Forest
from pcyk.engine.parser import Engine
from pcyk.topics.readings.notes import sentence_notes
from pcyk.topics.surprisal import wording
from pcyk.topics.surprisal.bits import prefix_weights, surprisal


class SurprisalAnswer(LineAnswer):
    formats = ("text", "csv", "json", "svg", "png")
    csv_heading = ",".join(wording.CSV_COLUMNS) + "\n"

    def __init__(self, engine: Engine, forest: Forest) -> None:
        self.data = surprisal(engine, forest)
        self.ok, self.notes = self.data.has_parse, _grammar_notes(engine) + sentence_notes(forest.sentence)
        self._parsed = engine, forest

    @classmethod
    def opening(cls, engine: Engine, format: str) -> tuple[str, list[str]]:
        prefix_weights(engine)  # a grammar that cannot be used is reported once, not at every line
        return super().opening(engine, format)[0], _grammar_notes(engine)

    @classmethod
    def placeholder(cls, format: str, sentence: str, error: str) -> str:
        return json_line({"sentence": sentence, "words": [], "end": None, "error": error}) if format == "json" else ""

    def as_line(self, number: int, format: str, screen: Screen) -> tuple[Pieces, list[str]]:
        notes = sentence_notes(self.data.sentence)
        if format != "csv":
            return self.pieces(format, screen), notes
        return [wording.surprisal_csv(self.data, number)], notes + (
            [] if self.ok else wording.total_lines(self.data)[-1:]
        )

    def notes_for(self, format: str, screen: Screen) -> list[str]:
        reason = [] if self.ok or format in ("text", "json") else [self._reason(screen).strip()]
        return super().notes_for(format, screen) + reason

    def to_json(self) -> dict[str, Any]:
        reason = {} if self.ok else {"no_parse": NoParseAnswer(*self._parsed).to_json()}
        return wording.surprisal_json(self.data) | reason

    def _reason(self, screen: Screen) -> str:
        return NoParseAnswer(*self._parsed)._as_text(screen)

    def _as_text(self, screen: Screen) -> str:
        if self.ok:
            return wording.surprisal_text(self.data, screen)
        return f"{wording.surprisal_bars(self.data, screen)}\n{self._reason(screen)}"

    def _as_csv(self, screen: Screen) -> str:
        return self.csv_heading + wording.surprisal_csv(self.data)

    def _as_svg(self, screen: Screen) -> str:
        from pcyk.topics.surprisal.plot import surprisal_svg

        return surprisal_svg(self.data)

    def _picture_html(self) -> str:
        return self._as_svg(Screen()) if self.ok else ""


def _grammar_notes(engine: Engine) -> list[str]:
    return [] if engine.grammar.weighted else [wording.EQUAL_SHARES]
