"""`pcyk cnf`."""

from collections.abc import Iterable
from functools import cached_property
from typing import Any

from pcyk.advice import FULL_STOP, Advice, Setting
from pcyk.api.answer import Answer, as_bytes
from pcyk.api.grammar import Grammar
from pcyk.cnf.convert import STANDARD_ORDER, STEPS, convert, read_order
from pcyk.cnf.forecast import foreseen_refusal
from pcyk.draw.terminal import Screen
from pcyk.errors import LimitError, PcykError
from pcyk.grammar import model
from pcyk.limits import Limits
from pcyk.topics.normal_form.wording import conversion_json, grammar_text, lesson_text

__all__ = ["STEPS", "CnfAnswer"]

_ONE_SENTENCE = Advice(" To convert only the rules that one sentence uses, ", Setting("sentence", "your sentence"), ".")


def _with_ways_round(too_many_copies: LimitError) -> LimitError:
    rest = ",".join(name for name in STANDARD_ORDER if name != "unit")
    keep = Advice(" For binary rules that keep the unit rules, ", Setting("order", rest), FULL_STOP)
    cause = Advice(too_many_copies.cause, _ONE_SENTENCE, keep)
    return LimitError(cause, too_many_copies.limit, too_many_copies.suggested)


class CnfAnswer(Answer):
    formats = ("text", "yaml", "nltk", "json")

    def __init__(
        self, written: model.Grammar, limits: Limits, steps: bool = False, order: str | Iterable[str] | None = None
    ) -> None:
        if order is not None and not isinstance(order, str):
            if not isinstance(order, Iterable):
                raise PcykError(f'order names steps, such as ["empty", "unit"], and cannot be {order!r}.')
            order = ",".join(map(str, order))
        self._limits, self._steps, self._is_lesson = limits, steps, steps or order is not None
        if not self._is_lesson and (refusal := foreseen_refusal(written, limits)):
            raise _with_ways_round(refusal)
        self.data = convert(written, limits, STANDARD_ORDER if order is None else read_order(order))
        if self.data.stopped and not self._is_lesson:
            step, error = self.data.stopped
            raise _with_ways_round(error) if step == "unit" else error

    @cached_property
    def grammar(self) -> Grammar:
        return Grammar(self.data.result, self._limits)

    def to_json(self) -> dict[str, Any]:
        return conversion_json(self.data, steps=self._steps)

    def _as_text(self, screen: Screen) -> str | bytes:
        # A grammar is UTF-8 whatever the console is, so that it loads again.
        return lesson_text(self.data, screen, steps=self._steps) if self._is_lesson else as_bytes(self._as_yaml(screen))

    def _as_yaml(self, screen: Screen, notation: str = "yaml") -> str:
        comment = screen._replace(width=98, colour=False)
        preface = lesson_text(self.data, comment, steps=self._steps, with_result=False) if self._is_lesson else ""
        return grammar_text(self.data, notation, preface)

    def _as_nltk(self, screen: Screen) -> str:
        return self._as_yaml(screen, "nltk")
