"""`pcyk explain`."""

from functools import cached_property
from typing import Any

from pcyk.api.answer import Answer, Pieces
from pcyk.api.answers.no_parse import NoParseAnswer
from pcyk.draw.terminal import Screen
from pcyk.engine.forest import Forest
from pcyk.engine.parser import Engine
from pcyk.engine.tree import Reading
from pcyk.topics.ambiguity.choices import AmbiguityFinder
from pcyk.topics.ambiguity.wording import explanation_json, explanation_text
from pcyk.topics.meanings.synonyms import by_meaning
from pcyk.topics.meanings.wording import synonyms_json, synonyms_text, synonyms_verdict
from pcyk.topics.readings.notes import sentence_notes
from pcyk.topics.readings.summary import summarize
from pcyk.topics.readings.wording import summary_json, summary_text


class ExplainAnswer(Answer):
    """It keeps the finder, since only JSON needs every constituent counted."""

    def __init__(self, engine: Engine, forest: Forest, everything: bool) -> None:
        self.ok, self.notes = forest.has_parse, sentence_notes(forest.sentence)
        self._finder, self._everything = AmbiguityFinder(forest), everything
        self._no_parse = None if self.ok else NoParseAnswer(engine, forest)

    def to_json(self) -> dict[str, Any]:
        if self._no_parse:
            opening = summary_json(summarize(self._finder.forest))
            return opening | {"constituents": [], "choices": [], "no_parse": self._no_parse.to_json()}
        meanings = {"meanings": synonyms_json(self._by_meaning)} if self._by_meaning else {}
        return explanation_json(self._finder.explanation, self._finder.constituents) | meanings

    @cached_property
    def _by_meaning(self) -> list[list[Reading]]:
        return by_meaning(self._finder.forest)

    def _as_text(self, screen: Screen) -> str | Pieces:
        if self._no_parse:
            return self._no_parse.pieces("text", screen)
        text = explanation_text(self._finder.explanation, screen, self._everything)
        if not self._by_meaning:
            return text
        count = self._finder.explanation.summary.trees
        if count == 1 and synonyms_verdict(self._by_meaning, count):  # one tree with two scopes is ambiguous after all
            text = summary_text(self._finder.explanation.summary, screen)
        return f"{text}\n{synonyms_text(self._by_meaning, count, screen)}"
