"""Why nothing parses, which is part of several commands' answers."""

from collections.abc import Callable
from typing import Any

from pcyk.api.answer import PICTURES, Answer, Pieces
from pcyk.draw.terminal import Screen
from pcyk.engine.forest import Forest
from pcyk.engine.parser import Engine
from pcyk.topics.no_parse import pictures
from pcyk.topics.no_parse.diagnosis import diagnose
from pcyk.topics.no_parse.figures import figures_of
from pcyk.topics.no_parse.wording import caption_lines, diagnosis_json, diagnosis_lines, diagnosis_text


class NoParseAnswer(Answer):
    formats = ("text", "json", *PICTURES)
    ok = False

    def __init__(self, engine: Engine, forest: Forest, brief: bool = False) -> None:
        self.data = diagnose(engine, forest, brief)
        self._budget = forest.layout.budget

    @property
    def lines(self) -> list[str]:
        return diagnosis_lines(self.data)

    def to_json(self) -> dict[str, Any]:
        return diagnosis_json(self.data)

    def _as_text(self, screen: Screen) -> str:
        return diagnosis_text(self.data, screen)

    def _drawn(self, draw: Callable[..., str]) -> str | Pieces:
        return draw(figures, caption_lines(self.data)) if (figures := figures_of(self.data)) else []

    def _as_svg(self, screen: Screen) -> str | Pieces:
        return self._drawn(pictures.figures_svg)

    def _as_latex(self, screen: Screen) -> str | Pieces:
        return self._drawn(pictures.figures_latex)

    def _as_html(self, screen: Screen) -> str | Pieces:
        return self._drawn(pictures.figures_html)

    def _picture_html(self) -> str:
        return pictures.figures_fragment(figures, self.lines) if (figures := figures_of(self.data)) else ""
