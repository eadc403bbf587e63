"""The tabs that try a grammar out: on a list of sentences, and by making sentences up."""

from typing import Any

from pcyk.advice import worded
from pcyk.api.answers.generate import GenerateAnswer
from pcyk.api.answers.test import CorpusAnswer
from pcyk.api.workbench.question import Question
from pcyk.api.workbench.work import Work
from pcyk.draw.terminal import Screen
from pcyk.errors import InputError, Problem
from pcyk.topics.corpus.wording import found_line, passed_text

MOST_LINES = 300
SENTENCES_MADE_UP = 12
_UNWRAPPED = Screen()._replace(width=10_000)


def marked_corpus(work: Work, question: Question) -> dict[str, Any]:
    """A failure is not diagnosed here: a click on it shows the reason, or the trees."""
    corpus = "\n".join(work.engine.grammar.examples) if question.corpus is None else question.corpus
    lines = corpus.split("\n")
    if (length := sum(bool(line.strip()) for line in lines)) > MOST_LINES:
        cause = f"The list has {length:,} lines, and the workbench tests at most {MOST_LINES}."
        raise InputError(Problem(cause, "Test a part of it, or use pcyk test on the command line."))
    if not any(line.strip() and not line.lstrip().startswith("#") for line in lines):
        return {"corpus": corpus, "headline": "Type some sentences", "summary": [], "results": []}
    answer = CorpusAnswer(work.engine, lines, None, None, jobs=1, progress=False, column=None, summary=True)
    headline, *summary = passed_text(answer.data, _UNWRAPPED).splitlines()
    return {
        "corpus": corpus,
        "headline": headline.removesuffix("."),
        "summary": summary + [worded(note, "page") for note in answer.notes],
        "results": [
            {
                "line": each.case.line,
                "sentence": each.case.sentence,
                "is_starred": each.case.trees == 0,
                "passed": each.passed,
                "found": "" if each.passed else f"{found_line(each)} {each.error}".strip(),
            }
            for each in answer.data
        ],
    }


def made_up(work: Work, question: Question) -> dict[str, Any]:
    answer = GenerateAnswer(work.engine, SENTENCES_MADE_UP, question.seed, question.max_length or None, False, False)
    return {"sentences": answer.sentences, "notes": [worded(note, "page") for note in answer.notes]}
