"""Why nothing parses, which is part of several commands' answers."""

from typing import Any

from pcyk.api.answer import Answer
from pcyk.draw.terminal import Screen
from pcyk.engine.forest import Forest
from pcyk.engine.parser import Engine
from pcyk.topics.no_parse.diagnosis import diagnose
from pcyk.topics.no_parse.wording import diagnosis_json, diagnosis_lines, diagnosis_text


class NoParseAnswer(Answer):
    ok = False

    def __init__(self, engine: Engine, forest: Forest) -> None:
        self.data = diagnose(engine, forest)

    @property
    def lines(self) -> list[str]:
        return diagnosis_lines(self.data)

    def to_json(self) -> dict[str, Any]:
        return diagnosis_json(self.data)

    def _as_text(self, screen: Screen) -> str:
        return diagnosis_text(self.data, screen)
