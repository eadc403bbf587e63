"""From a question to its reply. This runs in a worker, which answers one question at a time."""

import json
import traceback
from collections.abc import Callable
from typing import Any

from pcyk.api.answer import EXTENSIONS, Answer, as_bytes
from pcyk.api.answers.cnf import CnfAnswer
from pcyk.api.answers.draw import draw
from pcyk.api.answers.surprisal import SurprisalAnswer
from pcyk.api.workbench import building_views, lesson_views, readings_view, trial_views
from pcyk.api.workbench.problems import error_json, problem_json, problems_of
from pcyk.api.workbench.question import Question, Refusal, Reply
from pcyk.api.workbench.work import Work, engine_for, work_on
from pcyk.draw.terminal import Screen
from pcyk.errors import MOST_PROBLEMS_SHOWN, PcykError, out_of_memory
from pcyk.files import clean_text
from pcyk.grammar.reading import brief_warnings
from pcyk.limits import Limits

MOST_EXAMPLES = 12
PICTURES = ("svg", "png", "tex")

VIEWS: dict[str, Callable[[Work, Question], dict[str, Any]]] = {
    "readings": readings_view.readings,
    "choices": readings_view.choices,
    "table": lesson_views.table,
    "practice": lesson_views.practice,
    "surprisal": lesson_views.surprisal_plot,
    "normal-form": lesson_views.normal_form,
    "check": lambda work, _: lesson_views.checkup(work.engine),
    "test": trial_views.marked_corpus,
    "fit": trial_views.fitted,
    "generate": trial_views.made_up,
    "build": building_views.exercise,
    "draft": building_views.draft,
    "mark": building_views.marked,
    "sheet": building_views.sheet,
}
DRAW = "draw"  # the one view that needs no grammar
DOWNLOADS: dict[str, tuple[Callable[[Work, Question], Answer], tuple[str, ...]]] = {
    "readings": (readings_view.KeptAnswer, PICTURES),
    "table": (lambda work, asked: work.chart(asked.features, asked.plain, asked.blank), PICTURES),
    "surprisal": (lambda work, _: SurprisalAnswer(work.engine, work.forest), ("svg", "png")),
    "normal-form": (lambda work, asked: CnfAnswer(lesson_views.to_convert(work, asked), work.engine.limits), ("yaml",)),
}


def reply_to(question: Question, limits: Limits) -> Reply:
    try:
        if question.view not in (*VIEWS, DRAW):
            raise Refusal(404, "The workbench has no such view.")
        return _download(question, limits) if question.format else json_reply(200, _view(question, limits))
    except PcykError as error:
        return refusal(error)
    except MemoryError:
        return json_reply(422, error_json(out_of_memory()))
    except Exception:  # a fault of pcyk's own must not take the worker with it
        traceback.print_exc()
        return json_reply(
            500,
            error_json(
                PcykError("pcyk itself went wrong here. Its terminal, or the browser's console, has the details.")
            ),
        )


def refusal(error: PcykError) -> Reply:
    return json_reply(error.status if isinstance(error, Refusal) else 422, error_json(error))


def _view(question: Question, limits: Limits) -> dict[str, Any]:
    """Mistakes in the grammar or the sentence are part of the answer, since the page shows them in their places."""
    if question.view == DRAW:
        return {"view": building_views.drawing(question.tree)}
    try:
        work = _work(question, limits)
    except PcykError as error:
        return {"mistakes": list(map(problem_json, problems_of(error)[:MOST_PROBLEMS_SHOWN]))}
    grammar = work.engine.grammar
    answer = {
        "mistakes": [],
        "warnings": list(map(problem_json, brief_warnings(grammar.warnings))),
        "description": grammar.description,
        "examples": grammar.examples[:MOST_EXAMPLES],
        "start": str(grammar.start),
        "has_features": any(rule.lhs.features for rule in grammar.rules),
        "files": [name for name, _ in grammar.included],
        "sentence": work.sentence,
    }
    try:
        return answer | {"view": VIEWS[question.view](work, question)}
    except PcykError as error:
        return answer | error_json(error)


def _download(question: Question, limits: Limits) -> Reply:
    if question.view == DRAW and question.format in PICTURES:
        answer = draw(question.tree)
    elif question.view in DOWNLOADS and question.format in DOWNLOADS[question.view][1]:
        answer = DOWNLOADS[question.view][0](_work(question, limits), question)
    else:
        raise Refusal(400, "This view cannot be saved in that format.")
    body = b"".join(map(as_bytes, answer.pieces(EXTENSIONS[f".{question.format}"], Screen())))
    return Reply(200, "application/octet-stream", body)


def _work(question: Question, limits: Limits) -> Work:
    engine = engine_for(question.source, limits)
    example = next(iter(engine.grammar.examples), "")
    return work_on(engine, example if question.sentence is None else clean_text(question.sentence))


def json_reply(status: int, data: dict[str, Any]) -> Reply:
    return Reply(status, "application/json", json.dumps(data, allow_nan=False).encode())
