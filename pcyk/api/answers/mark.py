"""`pcyk mark`."""

from typing import Any

from pcyk.advice import Advice, raise_limit
from pcyk.api.answer import json_line
from pcyk.api.lines import LineAnswer
from pcyk.draw.spreadsheet import csv_text, not_a_formula
from pcyk.draw.terminal import Screen
from pcyk.draw.tree_reader import read_tree
from pcyk.engine.parser import Engine
from pcyk.grammar.model import Tokenization
from pcyk.sentence.items import TREES
from pcyk.topics.mark import wording
from pcyk.topics.mark.verdict import mark_tree
from pcyk.topics.readings.notes import sentence_notes


class MarkAnswer(LineAnswer):
    formats = ("text", "json", "csv")
    csv_heading = csv_text([wording.CSV_COLUMNS])
    content = TREES
    names_rows = True

    def __init__(self, engine: Engine, tree: str, tokenize: Tokenization | None = None) -> None:
        self._typed, self._verdict = " ".join(tree.split()), mark_tree(engine, read_tree(tree).root, tokenize)
        self.ok, self.notes = self._verdict.is_licensed, sentence_notes(self._verdict.sentence)
        self._is_brief = False
        if self.ok and self._verdict.rank is None:
            further = int(min(self._verdict.count, 10 * engine.limits.ranked))
            self.notes = [*self.notes, Advice(raise_limit("To look further for its rank, ", "ranked", further), ".")]

    @classmethod
    def of_line(cls, engine: Engine, line: str, tokenize: Tokenization | None, **settings: Any) -> "MarkAnswer":
        answer = cls(engine, line, tokenize)
        answer._is_brief = True
        return answer

    @classmethod
    def placeholder(cls, format: str, sentence: str, error: str) -> str:
        if format == "csv":
            cause = " ".join(line.strip() for line in error.splitlines() if line.strip() != "^")
            return csv_text([[not_a_formula(sentence), "FALSE", "", "", "", "", "", not_a_formula(cause)]])
        refused = {"tree": sentence, "licensed": False, "rank": None, "faults": [], "error": error}
        return json_line(refused) if format == "json" else "This is not marked, as it could not be read.\n"

    def to_json(self) -> dict[str, Any]:
        return {"tree": self._typed} | wording.verdict_json(self._verdict)

    def _as_text(self, screen: Screen) -> str:
        return wording.verdict_text(self._verdict, screen, self._is_brief)

    def _as_csv(self, screen: Screen) -> str:
        row = csv_text([map(not_a_formula, [self._typed, *wording.verdict_cells(self._verdict), ""])])
        return row if self._is_brief else self.csv_heading + row
