"""`pcyk check`."""

from typing import Any

from pcyk.api.answer import Answer
from pcyk.draw.terminal import Screen
from pcyk.engine.parser import Engine
from pcyk.grammar.reading import brief_warnings
from pcyk.topics.check.ambiguity import DEFAULT_MAX_LENGTH
from pcyk.topics.check.checkup import check
from pcyk.topics.check.wording import check_json, check_text

__all__ = ["DEFAULT_MAX_LENGTH", "CheckAnswer"]


class CheckAnswer(Answer):
    def __init__(self, engine: Engine, max_length: int | None = None, everything: bool = False) -> None:
        self.data, self._everything = (
            check(engine, DEFAULT_MAX_LENGTH if max_length is None else max_length),
            everything,
        )
        remarks = self.data.notes if everything else brief_warnings(self.data.notes)
        self.ok, self.notes = not self.data.faults, [remark.worded("command") for remark in remarks]

    def to_json(self) -> dict[str, Any]:
        return check_json(self.data)

    def _as_text(self, screen: Screen) -> str:
        return check_text(self.data, screen, self._everything)
